import { inProject } from '../sandbox-worker.js';
import { contents, HOME, pagesIn } from './contents.js';
import { blocks, type Generated, oneLine, readPage, titleOf } from './markdown.js';

/** A page's first paragraph of prose, without its links. */
function openingOf(page: string): string {
  const paragraphs = readPage(page)
    .replace(/^(`{3,})[^]*?^\1/gm, '')
    .split(/\n{2,}/);
  const first = paragraphs.find((text) => /^[^#!<|-]/.test(text.trim())) ?? '';
  return oneLine(first).replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');
}

export const summaryOf = (page: string): string => openingOf(page).split(/(?<=\.) /)[0];

/** The manual's contents for a language model, in the form of llms.txt. Its links are to the Markdown beside it. */
export function llmsText(): Generated {
  const chapters = contents.map((chapter) =>
    blocks(
      `## ${chapter.title}`,
      pagesIn(chapter)
        .map((page) => `- [${titleOf(page)}](${page}.md): ${summaryOf(page)}`)
        .join('\n'),
    ),
  );
  const advice =
    'A chart is a JSON document with a `chartType`, a `dataset` of flat rows, `dimensions` to group by and `measures` to plot. ' +
    "A type's `chartType` is the name of its file under types/. Check a document with `validate`, and never invent rows.";
  return [
    inProject('docs/llms.txt'),
    `${blocks('# chartfold', `> ${openingOf(HOME)}`, advice, ...chapters)}\n`,
  ];
}
