import { clamp } from '../../../builders/shared/utils.js';

/** From `first` up to, but not including, `end`. */
export interface Stretch {
  first: number;
  end: number;
}

/** Up to so many rows or columns, all are in the page, where they can be searched and printed. */
export const [ALL_ROWS, ALL_COLUMNS] = [200, 40];

/** Browsers stop making an element taller not far above this. */
const TALLEST = 8_000_000;

const SPARE_ROWS = 10;

const covers = (held: Stretch | undefined, first: number, end: number): held is Stretch =>
  held !== undefined && held.first <= first && held.end >= end;

/** The rows to have in the page at a scroll position, and the blank heights round them. `held` stands while it will do. */
export function rowWindow(
  count: number,
  rowHeight: number,
  { scrollTop, height }: { scrollTop: number; height: number },
  held?: Stretch,
): { rows: Stretch; above: number; below: number } {
  if (count <= ALL_ROWS) return { rows: held ?? { first: 0, end: count }, above: 0, below: 0 };
  const full = count * rowHeight;
  const shown = Math.min(full, TALLEST);
  const scrolled = clamp(scrollTop, 0, Math.max(0, shown - height));
  // Past the tallest element, a pixel of scrolling passes more than a pixel of rows.
  const passed = full > shown ? (scrolled * (full - height)) / (shown - height) : scrolled;
  const [first, end] = [
    Math.floor(passed / rowHeight),
    Math.min(count, Math.ceil((passed + height) / rowHeight)),
  ];
  const spare = full > shown ? 0 : SPARE_ROWS;
  const near = (by: number): [number, number] => [Math.max(0, first - by), Math.min(count, end + by)];
  const rows = covers(held, ...near(spare / 5)) ? held : { first: near(spare)[0], end: near(spare)[1] };
  const above = Math.max(0, scrolled - passed + rows.first * rowHeight);
  return { rows, above, below: Math.max(0, shown - above - (rows.end - rows.first) * rowHeight) };
}

/** The same for columns. `edges` holds the left edge of each, and the right edge of the last. */
export function columnWindow(
  edges: readonly number[],
  scrollLeft: number,
  width: number,
  held?: Stretch,
): Stretch {
  const count = edges.length - 1;
  if (count <= ALL_COLUMNS) return held ?? { first: 0, end: count };
  const upTo = (x: number): number => edges.findLastIndex((edge) => edge <= x);
  const [first, end] = [clamp(upTo(scrollLeft), 0, count - 1), Math.min(count, upTo(scrollLeft + width) + 1)];
  return covers(held, first, end) ? held : { first: Math.max(0, first - 3), end: Math.min(count, end + 3) };
}
