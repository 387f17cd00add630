import { quote, type Report } from '../../diagnostics.js';
import { readNumber } from '../numbers.js';
import type { RawTable } from './types.js';

const TOTAL =
  /^(?:(?:grand )?totals?|sum|summe|gesamt|totale|totaal|итого|合计|总计|合計|総計|합계)\s*[:：]?$/i;

export const namesTotal = (cell: unknown): boolean => TOTAL.test(String(cell));

/** Leaves out a last row that adds up the others, which would be drawn as one more category. */
export function dropTotalRow({ columns, placeOf }: RawTable, report: Report): void {
  const last = (columns[0]?.cells.length ?? 0) - 1;
  const label = columns.map(({ cells }) => cells[last]).find(namesTotal);
  if (label === undefined || last < 2) return;

  const addsUp = columns.some(({ cells }) => {
    const total = readNumber(cells[last]);
    const sum = total ? cells.reduce<number>((sum, cell) => sum + (readNumber(cell) || 0), -total) : NaN;
    // The figures above may have been rounded.
    return Math.abs(sum - total) <= Math.abs(total) * 0.002;
  });
  // A value that other rows have too, as the sex "Total" in a table of figures, is no closing row.
  if (!addsUp && columns.some(({ cells }) => cells[last] === label && cells.indexOf(label) < last)) return;
  const outcome = addsUp
    ? 'adds up the rows above and was left out'
    : 'is not the sum of the rows above, so it was kept as data';
  report.warn('total-row', placeOf(last), `The row ${quote(label)} ${outcome}.`);
  if (addsUp) for (const { cells } of columns) cells.pop();
}
