import type { Report } from './diagnostics.js';

export const limits = {
  rows: 5_000_000,
  cells: 20_000_000,
  gaps: 2_000_000,
  series: 10_000,
  panels: 1_000,
  depth: 32,
  codeBytes: 100 * 1024,
  fileBytes: 256 * 1024 * 1024,
};

/** Beyond this, sums and pixel arithmetic overflow. */
export const LARGEST = 1e290;

export const FEWER_MARKS =
  'Set "topN", group dates with "timeUnit", or encode the dimension with many values as "tooltip".';

const remedies = {
  rows: 'Aggregate or filter the rows first.',
  cells: 'Cells are categories × series: use fewer of either, or set "topN".',
  gaps: FEWER_MARKS,
  series: 'Encode the dimension with many values as "tooltip", or put it on the category axis.',
  panels: 'Use "row" and "column" dimensions with fewer values.',
};

export function enforceLimit(
  limit: keyof typeof remedies,
  count: number,
  path: string,
  report: Report,
): void {
  if (count > limits[limit])
    report.fail('limit', path, overLimit(count, limit, limits[limit], remedies[limit]));
}

export function overLimit(count: number, what: string, limit: number, remedy: string): string {
  const [found, most] = [count, limit].map((n) => n.toLocaleString('en-US'));
  return `${found} ${what} are over the limit of ${most}. ${remedy}`;
}
