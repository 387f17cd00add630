import { sum } from '../../builders/shared/utils.js';
import { type Font, INVISIBLE, type Run, runsOf, SQUARE } from './fonts.js';

const NO_WIDTH = /\p{Mn}/u;
const USUAL_EMS = 0.6;

/** The size in pixels and the face of a CSS `font`. */
export function parseFont(font: string): Font & { size: number } {
  const [, style = '', size = 12, family = ''] = /^(.*?)([\d.]+)px\s*(.*)$/.exec(font) ?? [];
  return { family, isBold: /bold|[6-9]00/.test(style), size: Number(size) };
}

/** The width of a run in ems. An SVG's viewer may have fonts that this machine lacks, so those get a usual width. */
export function emsOf({ text, face }: Run): number {
  let ems = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    if (INVISIBLE.test(character) || NO_WIDTH.test(character)) continue;
    ems += face.advance(code) ?? (SQUARE.test(character) || code > 0xffff ? 1 : USUAL_EMS);
  }
  return ems;
}

/** The width of a line in the fonts that a PNG draws it in. Without this, ECharts guesses. */
export function measureText(text = '', css = ''): { width: number } {
  const font = parseFont(css);
  return { width: sum(runsOf(String(text), font).map(emsOf)) * font.size };
}
