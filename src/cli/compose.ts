import { readDataset } from '../data/dataset.js';
import { type Diagnostic, Report } from '../diagnostics.js';
import { type Entries, isEntries } from '../document/conform.js';
import { datasetIn } from '../document/forgive.js';
import type { Dimension, Measure } from '../document/types/fields.js';
import type { AnyVSeed, ChartType } from '../document/types/vseed.js';
import { choose, type Wanted } from './choose.js';
import { parseFields } from './fields.js';
import { parseFilter } from './filter.js';
import type { Input } from './input.js';
import type { Need } from './long-file.js';
import { withColumns, withUsedColumns } from './table.js';

export interface ChartFlags {
  type?: ChartType;
  dimension?: string[];
  measure?: string[];
  filter?: string[];
  title?: string;
  theme?: string;
  locale?: string;
}

const present = <Part extends object>(part: Part): Partial<Part> =>
  Object.fromEntries(Object.entries(part).filter(([, value]) => value !== undefined)) as Partial<Part>;

/** The document to draw: the input's or a recommended one, under what the flags say. */
export function compose(
  { document, table, long }: Input,
  flags: ChartFlags,
  note: (diagnostic: Diagnostic) => void,
): AnyVSeed {
  const { type: chartType, dimension, measure, filter, title, theme, locale } = flags;
  const keys =
    (dimension ?? measure ?? filter)
      ? (long?.keys ?? readDataset(table ?? datasetIn(document!), new Report()).columns.map(({ key }) => key))
      : [];
  const dimensions = parseFields<Dimension>(dimension, 'Dimension', keys);
  const measures = parseFields<Measure>(measure, 'Measure', keys);
  const names = [...keys, ...[...(dimensions ?? []), ...(measures ?? [])].map(({ id }) => id)];
  const wanted = present({
    chartType,
    dimensions,
    measures,
    filter: filter?.flatMap((text) => parseFilter(text, names)) as Wanted['filter'],
  });
  const file = (long ?? table)!;
  const own = document ? { ...document, ...wanted } : withUsedColumns(choose(file, wanted, note), file);
  return {
    ...present(document && long ? withColumns(own, long) : own),
    ...present({ title, theme, locale }),
  } as AnyVSeed;
}

/** Which columns of a file the chart may read, judged by whether their names occur. Undefined where it needs whole rows. */
export function needOf(
  document: Entries | undefined,
  { type, dimension, measure, filter }: ChartFlags,
): Need | undefined {
  const isPlain = (fields: unknown): boolean =>
    Array.isArray(fields) &&
    fields.length > 0 &&
    fields.every((field) => isEntries(field) && !field.children);
  const written = JSON.stringify(
    [document && { ...document, dataset: undefined }, dimension, measure, filter].filter(Boolean),
  ).toLowerCase();
  // Code, bare values and the figures that go by time read columns without naming them.
  const readsAny =
    /"code":|\b(?:first|last)\b|"selector":/.test(written) ||
    (document?.filter !== undefined && !written.includes('"field":'));
  const declares = document
    ? isPlain(document.dimensions) && isPlain(document.measures)
    : Boolean(dimension && measure);
  if (readsAny || (type ?? document?.chartType) === 'table' || (document && !declares)) return undefined;
  return (key) => {
    const name = JSON.stringify(key).slice(1, -1).toLowerCase();
    return (
      written.includes(name) || written.includes(name.replaceAll(']', ']]')) || (declares ? false : undefined)
    );
  };
}
