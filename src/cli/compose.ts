import { type Recommendation, recommend } from '../advice/recommend.js';
import { readDataset } from '../data/dataset.js';
import type { ReadResult } from '../data/read/types.js';
import { type Diagnostic, Report } from '../diagnostics.js';
import { chartTypeSpecs } from '../document/chart-types.js';
import type { Dimension, Measure } from '../document/types/fields.js';
import type { AnyVSeed, ChartType } from '../document/types/vseed.js';
import { parseFields } from './fields.js';
import type { Input } from './input.js';

export interface ChartFlags {
  type?: ChartType;
  dimension?: string[];
  measure?: string[];
  title?: string;
  theme?: string;
  locale?: string;
}

type Wanted = Partial<Pick<AnyVSeed, 'chartType' | 'dimensions' | 'measures'>>;

const present = <Part extends object>(part: Part): Partial<Part> =>
  Object.fromEntries(Object.entries(part).filter(([, value]) => value !== undefined)) as Partial<Part>;

/** The document to draw: the input's or a recommended one, under what the flags say. */
export function compose(
  { document, table }: Input,
  flags: ChartFlags,
  note: (diagnostic: Diagnostic) => void,
): AnyVSeed {
  const { type: chartType, dimension, measure, title, theme, locale } = flags;
  const keys =
    (dimension ?? measure)
      ? readDataset(table ?? document!.dataset, new Report()).columns.map(({ key }) => key)
      : [];
  const wanted = present({
    chartType,
    dimensions: parseFields<Dimension>(dimension, 'Dimension', keys),
    measures: parseFields<Measure>(measure, 'Measure', keys),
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

  const chosen: Partial<AnyVSeed> =
    chartTypeSpecs[chartType].family === 'table' && choice?.chartType !== chartType
      ? {}
      : { ...choice?.vseed };
  const { dimensions = chosen.dimensions, measures = chosen.measures } = wanted;
  const isRanked =
    chosen.sort?.orderBy !== undefined &&
    dimensions?.[0].id === chosen.dimensions?.[0].id &&
    (!wanted.measures || measures?.[0].id === chosen.measures?.[0].id);
  // Leaving out the smallest parts would misstate the shares of the rest.
  const isCut = isRanked && !wanted.dimensions && chartTypeSpecs[chartType].arrangement === 'categories';
  const isDated = table.columns.some(({ key, type }) => type === 'date' && key === dimensions?.[0].id);
  const isSpaced =
    isDated &&
    choices.some(
      ({ vseed }) =>
        (vseed as AnyVSeed).xAxis?.type === 'time' && vseed.dimensions?.[0].id === dimensions?.[0].id,
    );
  const { family, horizontal } = chartTypeSpecs[chartType];
  const used = new Set([...(dimensions ?? []), ...(measures ?? [])].map(({ id }) => id));
  return present({
    chartType,
    dimensions,
    measures,
    title: (wanted.dimensions ?? wanted.measures) ? undefined : chosen.title,
    sort: isRanked
      ? chosen.sort
      : isDated && !chartType.startsWith('race')
        ? { order: 'asc' as const }
        : undefined,
    xAxis:
      isSpaced && family === 'cartesian' && !horizontal && !chartType.startsWith('race')
        ? { type: 'time' as const }
        : undefined,
    ...(isCut
      ? { topN: chosen.topN, subtitle: chosen.subtitle }
      : { topN: chosen.topN && !wanted.dimensions ? { count: 8 } : undefined }),
    // Without the other columns, none is inferred as a dimension, or published in a page.
    dataset: { columns: table.columns.filter(({ key }) => !measures || used.has(key)), rows: table.rows },
  });
}

/** The columns to choose from. Those that the flags name play the part that they were given. */
function candidates({ columns }: ReadResult, { dimensions, measures }: Wanted): ReadResult['columns'] {
  const isNumeric = ({ type }: ReadResult['columns'][number]): boolean => type !== 'text' && type !== 'date';
  const named = (fields: readonly { id: string }[] = []): ReadResult['columns'] =>
    fields.map(({ id }) => columns.find(({ key }) => key === id)!);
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

/** The best choice that has a place for every field that was named. */
function fittest(
  choices: readonly Recommendation[],
  { dimensions, measures }: Wanted,
): Recommendation | undefined {
  const combines = measures?.some(({ aggregate }) => aggregate);
  const usable = choices.filter(({ chartType }) => {
    const { samples, arrangement, family } = chartTypeSpecs[chartType];
    return (
      !(combines && (samples || arrangement === 'points')) &&
      (family !== 'table' || !(dimensions ?? measures))
    );
  });
  const fits = (given: readonly { id: string }[] | undefined, own: readonly { id: string }[] = []): boolean =>
    !given || (given.length === own.length && given[0].id === own[0].id);
  return (
    usable.find(({ vseed }) => fits(dimensions, vseed.dimensions) && fits(measures, vseed.measures)) ??
    usable.find(
      ({ chartType }) =>
        chartTypeSpecs[chartType].arrangement === 'categories' && !chartTypeSpecs[chartType].samples,
    ) ??
    usable[0]
  );
}

/** The choice whose fields suit a type best. */
function nearest(choices: readonly Recommendation[], type: ChartType): Recommendation | undefined {
  const spec = chartTypeSpecs[type];
  const likeness = ({ chartType, vseed }: Recommendation): number => {
    const other = chartTypeSpecs[chartType];
    const count = vseed.dimensions?.length ?? 0;
    if (chartType === type) return 9;
    if (other.arrangement === spec.arrangement && other.samples === spec.samples && other.family !== 'table')
      return 8;
    if (other.samples || other.arrangement === 'points' || other.family === 'table') return -1;
    return spec.arrangement === 'parts'
      ? Number(count === 1) * (vseed.measures?.length === 1 ? 2 : 1)
      : count;
  };
  return choices.toSorted((a, b) => likeness(b) - likeness(a))[0];
}
