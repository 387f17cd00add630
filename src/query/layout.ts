import type { AnyDefinition } from '../charts/definition.js';
import { type DimensionField, isMeasureName } from '../data/fields.js';
import { Report } from '../diagnostics.js';
import { assignDimensions, CATEGORY_LIKE } from '../reshape/encoding.js';
import { planMeasures } from '../reshape/measures.js';
import { sequenceOf } from '../reshape/sequence.js';
import type { ChartInput } from '../resolve/context.js';
import { PERIOD_UNITS } from './periods.js';
import type { QueryPlan } from './plan.js';

/** What a chart type makes of the dimensions, which are named by their places in the plan. */
export interface Layout {
  /** Rows that fall on one mark are combined or are its samples, or each row is a mark or a line of a list. */
  rows: 'repeats' | 'samples' | 'points';
  /** The categories, along which windows run and gaps are filled. */
  along: number[];
  /** The others that tell marks apart: series, panels and frames. */
  series: number[];
  /** The frames of a race. */
  played?: number;
  /** Whether a cell with no row has a place of its own: on an axis, in a table's grid, or nowhere. */
  places: 'axis' | 'grid' | 'none';
}

export function layoutOf(chart: AnyDefinition, plan: QueryPlan, input: ChartInput): Layout {
  const { fields, source, language } = input;
  const real = fields.dimensions.filter(({ id }) => !isMeasureName(id));
  const indexesOf = (some: readonly DimensionField[]): number[] =>
    [...new Set(some.map((field) => plan.dimensions.findIndex(({ id }) => id === field.id)))].filter(
      (i) => i >= 0,
    );
  const fineness = ({ timeUnit }: DimensionField): number =>
    timeUnit ? (PERIOD_UNITS as readonly string[]).indexOf(timeUnit) + 1 || Infinity : 0;
  const timeOf = (some: readonly DimensionField[]): DimensionField | undefined =>
    some.filter(({ timeUnit }) => timeUnit).sort((a, b) => fineness(b) - fineness(a) || 0)[0] ??
    some.find((field) => !isMeasureName(field.id) && sequenceOf([field], input)?.kind === 'dates');
  const split = (category: readonly DimensionField[], shaping: readonly DimensionField[]) => {
    const along = indexesOf(category);
    return { along, series: indexesOf(shaping).filter((index) => !along.includes(index)) };
  };

  if ('resolveModel' in chart) {
    const time = timeOf(real);
    const down = chart.stubsOf?.(input) ?? [];
    const first = real.find(({ encoding }) => CATEGORY_LIKE.includes(encoding)) ?? real[0];
    return {
      rows: chart.stubsOf ? 'repeats' : 'points',
      ...split(time ? [time] : down.length > 0 ? down : real.filter((field) => field === first), real),
      places: chart.stubsOf ? 'grid' : 'none',
    };
  }
  // What is wrong with the measures is told when they are planned for good.
  const multi = planMeasures(fields, chart, source, new Report()).groups.some(
    ({ measures }) => measures.length > 1,
  );
  const { category, color, detail, row, column, player, rows, sparse } = assignDimensions(
    fields,
    chart,
    multi,
    language.words.measureName,
    source,
  );
  const panels = [...row, ...column, ...player];
  const free = real.filter((field) => !panels.includes(field));
  const named = indexesOf(category).length > 0 ? category : rows === 'repeats' ? [] : free;
  const time = sparse ? undefined : timeOf(named);
  return {
    rows,
    ...split(time ? [time] : named, [...named, ...color, ...detail, ...panels]),
    played: indexesOf(player)[0],
    places: sparse || indexesOf(category).length === 0 ? 'none' : 'axis',
  };
}
