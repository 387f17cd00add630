import MarkdownIt, { type StateBlock, type StateInline, type Token } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { Syntax } from './translator.js';

/** Stands for the bar of `{{ formula | format }}` while tables are split into cells. It is no character of Unicode. */
const BAR = '\ufdd0';

export const withBars = (text: string): string => text.replaceAll(BAR, '|');

const syntaxOf = (state: StateInline): Syntax => state.env.syntax as Syntax;

/** A line of three colons or more. The tree is made later, by a stack, so containers nest with the same count. */
function marker(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  const start = state.bMarks[line] + state.tShift[line];
  if (state.sCount[line] - state.blkIndent >= 4 || !state.src.startsWith(':::', start)) return false;
  if (silent) return true;
  const token = state.push('marker', '', 0);
  token.info = state.src
    .slice(start, state.eMarks[line])
    .replace(/^:+/, '')
    .replace(/ :{3,}\s*$/, '')
    .trim();
  token.map = [line, (state.line = line + 1)];
  return true;
}

const LONGEST_VALUE = 2200;

function value(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (!src.startsWith('{{', pos) || syntaxOf(state).values === false) return false;
  const length = src.slice(pos, Math.min(posMax, pos + LONGEST_VALUE)).indexOf('}}');
  if (length < 0) return false;
  if (!silent) state.push('value', '', 0).content = src.slice(pos + 2, pos + length);
  state.pos += length + 2;
  return true;
}

function translated(state: StateInline, silent: boolean): boolean {
  const match = '[_'.includes(state.src[state.pos]) && syntaxOf(state).inline?.(state.src, state.pos);
  if (!match || match.end > state.posMax || match.end <= state.pos) return false;
  if (!silent) state.push('translated', '', 0).meta = { inlines: match.inlines };
  state.pos = match.end;
  return true;
}

const parser = new MarkdownIt({ html: false, linkify: true }).use(footnotes);
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.block.ruler.before('table', 'marker', marker, {
  alt: ['paragraph', 'reference', 'blockquote', 'list'],
});
parser.inline.ruler.after('backticks', 'value', value);
parser.inline.ruler.after('backticks', 'translated', translated);

const guarded = (markdown: string, { values }: Syntax): string =>
  values === false ? markdown : markdown.replace(/\{\{[^{}\n]*\}\}/g, (part) => part.replace(/\\?\|/g, BAR));

export const blockTokens = (markdown: string, syntax: Syntax): Token[] =>
  parser.parse(guarded(markdown, syntax), { syntax });

export const inlineTokens = (markdown: string, syntax: Syntax): Token[] =>
  parser.parseInline(markdown, { syntax })[0]?.children ?? [];
