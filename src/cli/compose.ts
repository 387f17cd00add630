import { listOf } from '../../builders/shared/utils.js';
import { type Recommendation, recommend } from '../advice/recommend.js';
import { readDataset } from '../data/dataset.js';
import type { ReadResult } from '../data/read/types.js';
import { type Diagnostic, Report } from '../diagnostics.js';
import { catalog } from '../charts/generated/catalog.js';
import { isEntries } from '../document/conform.js';
import type { Dimension, Measure } from '../document/types/fields.js';
import type { Options } from '../document/types/options.js';
import type { AnyVSeed, ChartType } from '../document/types/vseed.js';
import { parseFields } from './fields.js';
import { parseFilter } from './filter.js';
import type { Input } from './input.js';

export interface ChartFlags {
  type?: ChartType;
  dimension?: string[];
  measure?: string[];
  filter?: string[];
  title?: string;
  theme?: string;
  locale?: string;
}

type Wanted = Partial<Pick<AnyVSeed, 'chartType' | 'dimensions' | 'measures' | 'filter'>>;

const present = <Part extends object>(part: Part): Partial<Part> =>
  Object.fromEntries(Object.entries(part).filter(([, value]) => value !== undefined)) as Partial<Part>;

/** The document to draw: the input's or a recommended one, under what the flags say. */
export function compose(
  { document, table }: Input,
  flags: ChartFlags,
  note: (diagnostic: Diagnostic) => void,
): AnyVSeed {
  const { type: chartType, dimension, measure, filter, title, theme, locale } = flags;
  const keys =
    (dimension ?? measure ?? filter)
      ? readDataset(table ?? document!.dataset, new Report()).columns.map(({ key }) => key)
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
  const base = document ?? complete(table!, wanted, note);
  return { ...base, ...wanted, ...present({ title, theme, locale }) } as AnyVSeed;
}

/** Chooses what the flags leave open. */
function complete(
  table: ReadResult,
  wanted: Wanted,
  note: (diagnostic: Diagnostic) => void,
): Partial<AnyVSeed> {
  const choices = recommend({ columns: candidates(table, wanted), rows: table.rows });
  const choice = wanted.chartType ? nearest(choices, wanted.chartType) : fittest(choices, wanted);
  const chartType = wanted.chartType ?? choice?.chartType ?? 'column';
  if (choice && !wanted.chartType)
    note({
      severity: 'info',
      code: 'chosen-type',
      path: '',
      message: `Chose "${chartType}": ${choice.reason}`,
    });

  // A plain table shows every column, not those that another type would pick.

  const chosen: Partial<AnyVSeed> = (catalog[chartType].reads === 'rows' ? undefined : choice?.vseed) ?? {};
  const { dimensions = chosen.dimensions, measures = chosen.measures } = wanted;
  const filter = listOf<unknown>(wanted.filter);
  const isUsed = usage([...(dimensions ?? []), ...(measures ?? [])], filter);
  const first = table.columns.find(({ key }) => key === dimensions?.[0].id);
  return present({
    chartType,
    dimensions,
    measures,
    title: (wanted.dimensions ?? wanted.measures ?? wanted.filter) ? undefined : chosen.title,
    ...(dimensions?.[0].timeUnit
      ? {}
      : first?.type === 'date'
        ? inTimeOrder(first.key, chartType, choices)
        : ranked(chosen, chartType, wanted)),
    // Without the other columns, none is inferred as a dimension, or published in a page.
    dataset: { columns: table.columns.filter((column) => !measures || isUsed(column)), rows: table.rows },
  });
}

/** Tests whether some fields or a filter may read a column. A bare value in a filter may be in any. */
function usage(
  fields: readonly (Dimension | Measure)[],
  filter: readonly unknown[],
): (column: ReadResult['columns'][number]) => boolean {
  const formulas = fields.map(({ formula }) => formula ?? '').join();
  const needsDates = fields.some((field) =>
    /\b(?:first|last)\b/i.test(field.formula ?? (field as Measure).aggregate ?? ''),
  );
  const filters = (key: string, selector: unknown): boolean =>
    !isEntries(selector) || key in selector || listOf(selector.field).includes(key);
  return ({ key, type }) =>
    fields.some(({ id, field = id }) => field === key) ||
    formulas.includes(key.replaceAll(']', ']]')) ||
    (needsDates && type === 'date') ||
    filter.some((selector) => filters(key, selector));
}

/** Dates go in order, and on a time axis where some recommendation puts them on one. */
function inTimeOrder(id: string, chartType: ChartType, choices: readonly Recommendation[]): Options {
  const { group, reads, takesTimeAxis } = catalog[chartType];
  if (group === 'Races' || reads === 'days' || reads === 'points') return {};
  const isSpaced = choices.some(
    ({ vseed }) => (vseed as AnyVSeed).xAxis?.type === 'time' && vseed.dimensions?.[0].id === id,
  );
  return isSpaced && takesTimeAxis ? { xAxis: { type: 'time' } } : { sort: { order: 'asc' } };
}

/** The order of a recommended ranking, if it is of the same fields. A dimension that was asked for is shown whole. */
function ranked(chosen: Partial<AnyVSeed>, chartType: ChartType, { dimensions, measures }: Wanted): Options {
  const { sort, topN, subtitle } = chosen;
  if (!leadsBoth(dimensions, chosen.dimensions) || !leadsBoth(measures, chosen.measures)) return {};
  if (!topN || dimensions) return { sort };
  // Leaving out the smallest parts would misstate the shares of the rest, so those are gathered.
  return catalog[chartType].reads === 'parts' ? { sort, topN: { count: 7 } } : { sort, topN, subtitle };
}

type Fields = readonly { id: string }[] | undefined;

/** Whether a choice starts with the field that the flags start with, if they name any. */
const leadsBoth = (given: Fields, own: Fields): boolean => !given || given[0].id === own?.[0].id;

/** The columns to choose from. Those that the flags name play the part that they were given. */
function candidates({ columns }: ReadResult, { dimensions, measures }: Wanted): ReadResult['columns'] {
  const isNumeric = ({ type }: ReadResult['columns'][number]): boolean => type !== 'text' && type !== 'date';
  const named = (fields: Fields = []): ReadResult['columns'] =>
    [...new Set(fields.map(({ id }) => id))].flatMap((id) => columns.find(({ key }) => key === id) ?? []);
  const [by, of] = [named(dimensions), named(measures)];
  return [
    ...by.map((column) => (isNumeric(column) ? { ...column, type: 'text' as const } : column)),
    ...of.filter(isNumeric),
    ...columns.filter(
      (column) =>
        !by.includes(column) && !of.includes(column) && !(isNumeric(column) ? measures : dimensions),
    ),
  ];
}

const needsRawRows = (type: ChartType): boolean =>
  ['samples', 'bins', 'points'].includes(catalog[type].reads);

/** The best choice that has a place for every field that was named. */
function fittest(
  choices: readonly Recommendation[],
  { dimensions, measures }: Wanted,
): Recommendation | undefined {
  const combines = measures?.some(({ aggregate, formula, window }) => aggregate ?? formula ?? window);
  const usable = choices.filter(({ chartType }) => {
    return (
      !(combines && needsRawRows(chartType)) &&
      (catalog[chartType].group !== 'Tables' || !(dimensions ?? measures))
    );
  });
  const fits = (given: Fields, own: Fields): boolean =>
    !given || (given.length === own?.length && leadsBoth(given, own));
  return (
    usable.find(({ vseed }) => fits(dimensions, vseed.dimensions) && fits(measures, vseed.measures)) ??
    usable.find(({ chartType }) => catalog[chartType].reads === 'categories') ??
    usable[0]
  );
}

/** The choice whose fields suit a type best. */
function nearest(choices: readonly Recommendation[], type: ChartType): Recommendation | undefined {
  const own = catalog[type];
  const isFlat = own.reads === 'parts' || own.reads === 'names';
  const likeness = ({ chartType, vseed: { dimensions = [], measures = [] } }: Recommendation): number => {
    const other = catalog[chartType];
    if (chartType === type) return 9;
    if (measures.length === 0) return -2;
    const isOverTime = other.group === 'Time';
    if (own.group === 'Races') return dimensions.length + (isOverTime ? 2 : 0);
    if (own.reads === 'days') return Number(isOverTime);
    if (other.reads === own.reads && other.group !== 'Races' && !isFlat) return 8;
    if (needsRawRows(chartType)) return -1;
    if (!isFlat) return dimensions.length / measures.length;
    return dimensions.length === 1 && !isOverTime ? 1 / measures.length : 0;
  };
  return choices.toSorted((a, b) => likeness(b) - likeness(a))[0];
}
