import { readNumber } from '../../../data/numbers.js';
import { type Entries, isEntries } from '../../../document/conform.js';
import type { Alignment, Block, Inline, Spark } from '../../model.js';
import { holdsNumbers, numbersIn, plain, signedChange, titled } from '../figures.js';
import { columnIn, keysOf, textOf } from '../rows.js';
import { numberText } from './formats.js';
import { rowsIn } from './spec.js';

export const isProgress = (sparkType: unknown): boolean => sparkType === 'pct' || sparkType === 'pct_bar';

/** A progress bar takes a share, or over 1 a percentage. */
export const shareOf = (value: number): number => (value > 1 ? value / 100 : value);

export const sparkOf = (sparkType: unknown, list: unknown): Spark => ({
  shape: sparkType === 'bar' ? 'bars' : sparkType === 'area' ? 'area' : 'line',
  values: numbersIn(list),
});

/** A cell is a value, or `{ value, bold, italic }`. */
const valueOf = (cell: unknown): unknown => (isEntries(cell) ? cell.value : cell);

function content(value: unknown, column: Entries, currency: unknown): Inline[] {
  const { fmt, sparkType, higherIsBetter, id } = column;
  // With no format, a whole number may be a year or an id.
  const write = (number: number): string =>
    fmt === undefined && Math.abs(number) < 1e4
      ? String(Number(number.toPrecision(12)))
      : numberText(number, fmt ?? (Number.isInteger(number) ? 'num0' : 'num2'), currency);
  const number =
    typeof value === 'number' || fmt !== undefined || isProgress(sparkType) ? readNumber(value) : NaN;
  if (isProgress(sparkType) && !Number.isNaN(number)) {
    const text = numberText(shareOf(number), 'pct0', currency);
    return [
      { kind: 'spark', spark: { shape: 'progress', share: shareOf(number) }, label: text },
      ...plain(` ${text}`),
    ];
  }
  if (!Array.isArray(value)) return plain(Number.isNaN(number) ? textOf(value) : write(number));
  if (column.type !== 'sparkline') return plain(value.map(textOf).join(', '));
  const [start, end] = value.map(readNumber);
  if (sparkType !== 'dumbbell')
    return [
      {
        kind: 'spark',
        spark: sparkOf(sparkType, value),
        label: `${textOf(column.title ?? id)}: ${value.slice(0, 30).map(textOf).join(', ')}`,
      },
    ];
  if (Number.isNaN(start + end)) return [];
  return [
    ...plain(`${write(start)} `),
    { kind: 'change', ...signedChange(end - start, write(end), higherIsBetter !== false) },
  ];
}

function styled(cell: unknown, column: Entries, currency: unknown): Inline[] {
  const { bold, italic } = { ...column, ...(isEntries(cell) && cell) } as Entries;
  const inner = content(valueOf(cell), column, currency);
  const slanted: Inline[] = italic ? [{ kind: 'styled', style: 'em', children: inner }] : inner;
  return bold ? [{ kind: 'styled', style: 'strong', children: slanted }] : slanted;
}

/** Where each number lies between the least and the greatest of its column. */
function shadesOf(values: unknown[], higherIsBetter: unknown): (number | undefined)[] {
  const numbers = numbersIn(values);
  const known = numbers.filter((value) => value !== null).sort((a, b) => a - b);
  const [least, width] = [known[0], known.at(-1)! - known[0]];
  return numbers.map((value) => {
    if (value === null) return undefined;
    const place = width > 0 ? (value - least) / width : 0.5;
    return higherIsBetter === false ? 1 - place : place;
  });
}

export function tableOf(spec: Entries, line: number): Block {
  const data = rowsIn(spec);
  const listed: unknown[] =
    Array.isArray(spec.columns) && spec.columns.length > 0 ? spec.columns : keysOf(data);
  const columns = listed.map((column): Entries => (isEntries(column) ? column : { id: column }));
  const keys = columns.map(({ id }) => columnIn(data, id, 'columns'));
  const values = keys.map((key) => data.rows.map((row) => valueOf(row[key])));
  const shades = columns.map(({ type, higherIsBetter }, i) =>
    type === 'heatmap' ? shadesOf(values[i], higherIsBetter) : undefined,
  );
  const alignOf = ({ align, type }: Entries, i: number): Alignment | undefined =>
    (['left', 'center', 'right'] as const).find((side) => side === align) ??
    (type !== 'sparkline' && holdsNumbers(values[i]) ? 'right' : undefined);
  return {
    kind: 'table',
    line,
    isData: true,
    ...titled(spec.title),
    head: columns.map(({ title, id }) => plain(textOf(title ?? id))),
    rows: data.rows.map((row) =>
      columns.map((column, i) => styled(row[keys[i]], column, column.currency ?? spec.currency)),
    ),
    align: columns.map(alignOf),
    shades: shades.some(Boolean)
      ? data.rows.map((_, row) => shades.map((column) => column?.[row]))
      : undefined,
  };
}
