import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import Slugger from 'github-slugger';
import hljs from 'highlight.js/lib/common';
import MarkdownIt, { type Token } from 'markdown-it';
import { readPage } from '../../scripts/manual/markdown.js';
import { inProject } from '../../scripts/sandbox-worker.js';

/** What stands under one heading. */
export interface Section {
  level: number;
  id: string;
  heading: string;
  text: string;
}

export interface Page {
  name: string;
  html: string;
  sections: Section[];
  /** The targets of its links and images, as they are written. */
  links: string[];
}

const markdown = new MarkdownIt({
  html: true,
  highlight: (code, language) => (hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : ''),
});
export const { escapeHtml } = markdown.utils;

export const isExternal = (target: string): boolean => /^[a-z]+:/.test(target);

/** The way from a page to a file of the site. */
export const pathFrom = (page: string, file: string): string =>
  posix.relative(`/${posix.dirname(page)}`, `/${file}`);

/** A link as the site has it: pages are HTML, and examples/ lies beside them instead of beside docs/. */
function onSite(target: string, page: string): string {
  if (isExternal(target) || target.startsWith('#')) return target;
  const [path, hash] = target.split(/(?=#)/);
  const file = posix.join('docs', posix.dirname(page), path);
  return pathFrom(page, file.replace(/^docs\/(.*)\.md$/, '$1.html').replace(/^docs\//, '')) + (hash ?? '');
}

const textOf = ({ children }: Token): string =>
  (children ?? [])
    .map(({ type, content }) =>
      type === 'text' || type === 'code_inline' ? content : /break|html/.test(type) ? ' ' : '',
    )
    .join('');

/** The image that is all of the paragraph which opens at a token. */
function loneImage(tokens: Token[], at: number): Token | undefined {
  const parts = tokens[at]?.type === 'paragraph_open' ? tokens[at + 1].children! : [];
  return parts.length === 1 && parts[0].type === 'image' ? parts[0] : undefined;
}

/** Whether the table that opens at a token is one of the reference's tables of keys, by its first two headers. */
const isKeyTable = (tokens: Token[], at: number): boolean =>
  tokens[at + 4].content === 'Key' && tokens[at + 7]?.content === 'Takes';

function isDocument({ type, info, content }: Token): boolean {
  if (type !== 'fence' || info !== 'json' || !content.includes('"chartType"')) return false;
  try {
    const { chartType, dataset } = JSON.parse(content);
    return Boolean(chartType) && Array.isArray(dataset?.rows ?? dataset);
  } catch {
    return false;
  }
}

/** A place for a live chart. Its picture, if it has one, shows until the chart is drawn. */
const figure = (source: string, picture = ''): string =>
  `<figure class="chart" ${source}><div class="stage">${picture}</div><figcaption></figcaption></figure>`;

export function renderPage(name: string): Page {
  const tokens = markdown.parse(readPage(name), {});
  const render = (part: Token[]): string => markdown.renderer.render(part, markdown.options, {});
  const slugger = new Slugger();
  const [sections, links]: [Section[], string[]] = [[], []];

  tokens.forEach((token, i) => {
    if (token.type !== 'inline') return;
    const before = tokens[i - 1];
    if (before.type === 'heading_open') {
      const heading = textOf(token);
      const id = slugger.slug(heading);
      before.attrSet('id', id);
      sections.push({ level: Number(before.tag[1]), id, heading, text: '' });
    } else sections.at(-1)!.text += `${textOf(token)} `;
    for (const part of token.children!) {
      const key = part.type === 'image' ? 'src' : 'href';
      const target = part.attrGet(key)?.toString();
      if (!target) continue;
      links.push(target);
      part.attrSet(key, onSite(target, name));
      if (key === 'src') part.attrSet('loading', 'lazy');
    }
  });

  function blockAt(i: number): string {
    const token = tokens[i];
    const plain = render([token]);
    if (token.type === 'heading_close' && token.tag !== 'h1')
      return `<a class="anchor" href="#${tokens[i - 2].attrGet('id')}" aria-label="Link to this section"></a>${plain}`;
    // What scrolls sideways has to be reached by the keyboard.
    if (token.type === 'table_open')
      return `<div class="table${isKeyTable(tokens, i) ? ' keys' : ''}" tabindex="0">${plain}`;
    if (token.type === 'table_close') return `${plain}</div>`;
    if (token.type === 'fence') {
      const code = `<div class="code">${plain.replace('<pre', '<pre tabindex="0"')}</div>`;
      const isPictured = loneImage(tokens, i - 3) ?? loneImage(tokens, i + 1);
      if (!isDocument(token) || isPictured) return code;
      return `<div class="sample">${figure(`data-json="${escapeHtml(token.content)}"`)}${code}</div>`;
    }
    // A figure takes the place of its picture's paragraph.
    const image = [i, i - 1, i - 2].map((at) => loneImage(tokens, at)).find(Boolean);
    const example = `examples/${/pictures\/(.+)\.png$/.exec(String(image?.attrGet('src')))?.[1]}.json`;
    if (!image || !existsSync(inProject(example))) return plain;
    return token.type === 'inline' ? figure(`data-file="${pathFrom(name, example)}"`, plain) : '';
  }

  return { name, html: tokens.map((_, i) => blockAt(i)).join(''), sections, links };
}
