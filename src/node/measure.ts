import { escapeHtml } from '../../builders/shared/tooltip-html.js';
import { memoize } from '../../builders/shared/utils.js';
import { familiesFor, FOREIGN, OWN_FONT, parseSvg, SQUARE } from './fonts.js';

const EM = 100;
const BLOCK = 128;
const NO_WIDTH = /[\p{Cc}\p{Cf}\p{Cs}\p{Mn}\ufffe\uffff]/u;
const NEVER_DRAWN = '\u{10fffd}';

/** The outlines that resvg draws for each piece of markup: one path for each colour in it. */
function outlines(pieces: readonly string[], families: string, weight = 'normal'): string[][] {
  const texts = pieces.map((piece, i) => `<text id="t${i}" xml:space="preserve">${piece}</text>`);
  const font = `font-size="${EM}" font-weight="${weight}" font-family="${escapeHtml(families)}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><g ${font}>${texts.join('')}</g></svg>`;
  const found = pieces.map((): string[] => []);
  let piece = 0;
  for (const [, id, path] of parseSvg(svg, families !== OWN_FONT)
    .toString()
    .matchAll(/ id="t(\d+)"| d="([^"]*)"/g)) {
    if (id) piece = Number(id);
    else found[piece].push(path);
  }
  return found;
}

/** The advances, in ems, of a block of characters: how far each pushes the bar that follows it. */
const advancesOf = memoize((key: string): number[] => {
  const [block, weight, families] = JSON.parse(key) as [number, string, string];
  const characters = Array.from({ length: BLOCK }, (_, i) => String.fromCodePoint(block * BLOCK + i));
  const probes = ['', ...characters].map(
    (one) => `|${NO_WIDTH.test(one) ? '' : escapeHtml(one)}<tspan fill="red">|</tspan>`,
  );
  const [start, ...ends] = outlines(probes, families, weight).map((paths) =>
    parseFloat(paths.at(-1)?.slice(1) ?? ''),
  );
  return ends.map((end) => (end >= start ? (end - start) / EM : 1));
});

/** The width of a line in the font that a PNG draws it in. Without this, ECharts guesses. */
export function measureText(text = '', font = ''): { width: number } {
  const [, style = '', size = 12, fontFamily = ''] = /^(.*?)([\d.]+)px\s*(.*)$/.exec(font) ?? [];
  const weight = /bold|[6-9]00/.test(style) ? 'bold' : 'normal';
  const families = familiesFor(fontFamily, text);
  const blockOf = memoize((block: number) => advancesOf(JSON.stringify([block, weight, families])));
  let ems = 0;
  for (const character of String(text)) {
    const code = character.codePointAt(0)!;
    if (NO_WIDTH.test(character)) continue;
    ems += SQUARE.test(character) || code > 0xffff ? 1 : blockOf(Math.floor(code / BLOCK))[code % BLOCK];
  }
  return { width: ems * Number(size) };
}

/** Some of the characters of a text that no installed font can draw. */
export function missingGlyphs(text: string, families: string): string[] {
  const foreign = [...new Set(text)]
    .filter((one) => FOREIGN.test(one) && !NO_WIDTH.test(one) && one.trim())
    .slice(0, 60);
  if (foreign.length === 0) return [];
  const [[box], ...drawn] = outlines([NEVER_DRAWN, ...foreign], families);
  return foreign.filter((_, i) => drawn[i].length === 0 || drawn[i][0] === box);
}
