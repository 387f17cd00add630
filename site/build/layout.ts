import { type Chapter, contents, HOME, pagesIn } from '../../scripts/manual/contents.js';
import { summaryOf } from '../../scripts/manual/llms.js';
import { escapeHtml, type Page, pathFrom } from './render.js';

export interface Site {
  pages: Map<string, Page>;
  script: string;
  styles: string[];
}

const TOP_LINKS = { tutorial: 'Tutorial', recipes: 'Recipes', 'chart-types': 'Chart types', api: 'API' };
const order = contents.flatMap(pagesIn);

/** A page with the site's header, contents and outline round it. */
export function layOut({ name, html, sections }: Page, { pages, script, styles }: Site): string {
  const to = (file: string): string => pathFrom(name, file);
  const titleOf = (page: string): string => escapeHtml(pages.get(page)!.sections[0].heading);
  const link = (page: string, text = titleOf(page)): string =>
    `<a href="${to(`${page}.html`)}"${page === name ? ' aria-current="page"' : ''}>${text}</a>`;
  const list = (items: string[]): string => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
  const chapterList = ({ title, pages: own, parts = [] }: Chapter): string =>
    list([
      ...own.map((page) => (titleOf(page) === title ? link(page, 'Gallery') : link(page))),
      ...parts.map(
        (part) =>
          `<details${part.pages.includes(name) ? ' open' : ''}><summary>${part.title}</summary>${chapterList(part)}</details>`,
      ),
    ]);

  const isHome = name === HOME;
  // An entry of the API is looked up by its names, which are a level further down.
  const deepest = name.startsWith('api/') ? 3 : 2;
  const outline = sections
    .filter(({ level }) => level > 1 && level <= deepest)
    .map(({ level, id, heading }) => `<a class="level-${level}" href="#${id}">${escapeHtml(heading)}</a>`);
  const neighbours = Object.entries({ Previous: -1, Next: 1 }).map(([word, step]) => {
    const page = order[order.indexOf(name) + step];
    return page ? link(page, `<small>${word}</small>${titleOf(page)}`) : '<span></span>';
  });

  return `<!doctype html>
<html lang="en" data-root="${to('.') || '.'}/">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="description" content="${escapeHtml(summaryOf(name).replaceAll('`', ''))}">
<title>${isHome ? `chartfold · ${titleOf(name)}` : `${titleOf(name)} · chartfold`}</title>
<link rel="icon" href="${to('logo.svg')}">
<link rel="alternate" type="text/markdown" href="${to(`${name}.md`)}">
${styles.map((file) => `<link rel="stylesheet" href="${to(file)}">`).join('\n')}
<script type="module" src="${to(script)}"></script>
</head>
<body data-page="${name}">
<a class="skip" href="#content">Skip to the content</a>
<header>
<button class="menu" popovertarget="contents" aria-label="Contents"></button>
<a class="brand" href="${to(`${HOME}.html`)}"><img src="${to('logo.svg')}" alt="">chartfold</a>
<button class="find">Search<kbd>/</kbd></button>
<nav aria-label="Main">${Object.entries(TOP_LINKS)
    .map(([page, text]) => link(page, text))
    .join('')}</nav>
<a class="play" href="${to('playground/index.html')}">Playground</a>
</header>
<div class="columns">
<nav id="contents" popover aria-label="Contents">${contents.map((chapter) => `<p>${chapter.title}</p>${chapterList(chapter)}`).join('')}</nav>
<main id="content">
<article>${html}</article>
${isHome ? '' : `<nav class="neighbours" aria-label="Previous and next">${neighbours.join('')}</nav>`}
</main>
${isHome || outline.length < 2 ? '' : `<nav class="outline" aria-label="On this page"><p>On this page</p>${list(outline)}</nav>`}
</div>
<dialog aria-label="Search">
<input type="search" placeholder="Search the manual" aria-label="Search the manual" autocomplete="off">
<p role="status"></p>
<ul></ul>
</dialog>
</body>
</html>
`;
}
