import type { Fence } from '../language/translator.js';

/** A fenced block, with the places of its first and last line among those of the text, from 0. */
export interface FoundFence extends Omit<Fence, 'line'> {
  first: number;
  last: number;
}

/** The fences at the top level of a text. One that is never closed runs to the end. */
export function fencesIn(lines: readonly string[]): FoundFence[] {
  const fences: FoundFence[] = [];
  for (let first = 0; first < lines.length; first++) {
    const [, marks, language, info] = /^ {0,3}(`{3,}(?!.*`)|~{3,}) *(\S*)(.*)$/.exec(lines[first]) ?? [];
    if (!marks) continue;
    const closes = (line: string): boolean =>
      /^(?:`+|~+)$/.test(line.trim()) && line.trim().startsWith(marks);
    let last = first + 1;
    while (last < lines.length && !closes(lines[last])) last++;
    fences.push({ language, info: info.trim(), body: lines.slice(first + 1, last).join('\n'), first, last });
    first = last;
  }
  return fences;
}

/** The lines, with each one that is outside the fences changed. */
export function mapProse(
  lines: readonly string[],
  fences: readonly FoundFence[],
  change: (line: string) => string,
): string[] {
  const isFenced = new Uint8Array(lines.length);
  for (const { first, last } of fences) isFenced.fill(1, first, last + 1);
  return lines.map((line, i) => (isFenced[i] ? line : change(line)));
}
