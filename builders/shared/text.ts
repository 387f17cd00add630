import type { TextStyle } from '../model/index.js';

export interface Size {
  width: number;
  height: number;
}

export type Font = Pick<TextStyle, 'fontSize' | 'fontWeight'>;

/** Helvetica's advance for each printable ASCII character from the space on, in hundredths of an em. */
// prettier-ignore
const ADVANCES = [
  28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
  102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
  33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
];

const isBold = ({ fontWeight }: Font): boolean =>
  Number(fontWeight) >= 600 || String(fontWeight).startsWith('bold');

/** An estimate that needs no canvas. It errs on the wide side: any other character counts a full em. */
export function lineWidth(line: string, font: Font): number {
  let width = 0;
  for (let i = 0; i < line.length; i++) width += ADVANCES[line.charCodeAt(i) - 32] ?? 100;
  return (width / 100) * font.fontSize * (isBold(font) ? 1.09 : 1.02);
}

export const lineHeight = ({ fontSize }: Font): number => Math.round(fontSize * 1.2);

export function textSize(text: string, font: Font): Size {
  if (!text.includes('\n')) return { width: lineWidth(text, font), height: lineHeight(font) };
  const lines = text.split('\n');
  return {
    width: lines.reduce((widest, line) => Math.max(widest, lineWidth(line, font)), 0),
    height: lines.length * lineHeight(font),
  };
}

/** The longest start of the line that fits. */
function headOf(line: string, width: number, font: Font): string {
  let head = '';
  for (const character of line) {
    if ((width -= lineWidth(character, font)) < 0) break;
    head += character;
  }
  return head;
}

/** The text on one line, ending in an ellipsis if it is wider than `width`. */
export function shorten(text: string, width: number, font: Font): string {
  const line = text.replace(/\s*[\r\n]\s*/g, ' ');
  return lineWidth(line, font) <= width ? line : `${headOf(line, width - font.fontSize, font).trimEnd()}…`;
}

/** The same with the ellipsis in the middle, for names that differ only at their ends. */
export function shortenMiddle(text: string, width: number, font: Font): string {
  if (lineWidth(text, font) <= width) return text;
  const reverse = (line: string): string => [...line].reverse().join('');
  const tail = reverse(headOf(reverse(text), (width - font.fontSize) / 2, font)).trimStart();
  return shorten(text, width - lineWidth(tail, font), font) + tail;
}

/** Breaks at spaces, and inside a word only when it is too wide by itself. */
export function wrap(text: string, width: number, font: Font, maxLines = 50, cut = shorten): string[] {
  const lines: string[] = [];
  for (let rest = text.trim(); rest;) {
    if (lines.length === maxLines - 1) return [...lines, cut(rest, width, font)];
    const [paragraph] = rest.split('\n', 1);
    let line = headOf(paragraph, width, font) || paragraph.slice(0, 1);
    const space = paragraph.lastIndexOf(' ', line.length);
    if (line.length < paragraph.length && space > 0) line = line.slice(0, space);
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}
