import { sum } from '../../builders/shared/utils.js';
import { looselyEqual, naturalRanks } from '../data/compare.js';
import { MEASURE_VALUE } from '../data/fields.js';
import { crossGroupings, groupStarts, indexesTo, sortByGroup } from '../data/grouping.js';
import type { PeriodUnit } from '../document/types/query.js';
import { finestUnit, timelineOf } from '../format/time.js';
import { inOrderOf, sequenceOf } from '../reshape/sequence.js';
import type { ChartInput } from '../resolve/context.js';
import { periodOf } from '../resolve/scales/calendar-ticks.js';
import type { Cells } from './cells.js';
import type { Steps } from './keys.js';
import { isPeriodUnit, periodFinder } from './periods.js';
import type { QueryPlan } from './plan.js';

/** The line that a window runs along. */
export interface Track {
  /** Each cell's place, a whole number that is one more for the next period or category. NaN where it has none. */
  places: Float64Array;
  /** Set where the places are numbers of periods or bins. */
  steps?: Steps;
}

export interface TrackInput extends Pick<ChartInput, 'options' | 'language' | 'fields' | 'source'> {
  plan: QueryPlan;
  cells: Cells;
  /** A measure's value over some cells, before its window. */
  valueOf(id: string, cells: Int32Array): number;
}

const sequenceIn = (index: number, input: TrackInput): ReturnType<typeof sequenceOf> => {
  const field = input.fields.dimensions.find(({ id }) => id === input.plan.dimensions[index].id)!;
  return sequenceOf([field], {
    ...input,
    source: { ...input.source, dimension: () => input.cells.keys[index] },
  });
};

/** Whether a dimension's values are dates or periods, which can be moved by the calendar. */
export function isDated(index: number, input: TrackInput): boolean {
  const { steps } = input.cells.keys[index];
  return steps ? isPeriodUnit(steps.unit) : sequenceIn(index, input)?.kind === 'dates';
}

/** Time runs forwards, and other categories as they are drawn. `byCalendar`: even single days are to be numbered. */
export function trackOf(along: readonly number[], input: TrackInput, byCalendar = false): Track {
  const { cells, plan, options, language } = input;
  const keys = along.map((index) => cells.keys[index]);
  const { codes, firstRows } = crossGroupings(keys, cells.count);
  const spreadOut = (places: ArrayLike<number>): Float64Array =>
    Float64Array.from(codes, (code) => places[code]);
  const [key] = keys.length === 1 ? keys : [];
  if (key?.steps)
    return { places: spreadOut(key.values.map((value) => (value as number) ?? NaN)), steps: key.steps };

  const sequence = key && sequenceIn(along[0], input);
  let order = sequence && !sequence.wraps ? inOrderOf(sequence.places) : indexesTo(firstRows.length);
  if (sequence?.kind === 'dates') {
    // Dates that stand for months or weeks are counted as those, so that one which is absent is not passed over.
    order = order.filter((code) => !Number.isNaN(sequence.places[code]));
    const clocks = sequence.places.map(timelineOf(key.values, language.timeZone).clockOf);
    const sorted = Float64Array.from(order, (code) => clocks[code]);
    const period = periodOf(sorted) ?? finestUnit(sorted);
    if (isPeriodUnit(period) && (byCalendar || ['year', 'quarter', 'month', 'week'].includes(period))) {
      const unit: PeriodUnit = period;
      return { places: spreadOut(clocks.map(periodFinder(unit, plan.calendar))), steps: { unit } };
    }
  } else if (options.sort ?? options.topN) order = asDrawn(order, along, { codes, firstRows }, input);
  const places = new Float64Array(firstRows.length).fill(NaN);
  order.forEach((code, place) => (places[code] = place));
  return { places: spreadOut(places) };
}

/** The categories in the order of `sort`, with those that `topN` gathers at the end. */
function asDrawn(
  order: number[],
  along: readonly number[],
  grouping: { codes: Int32Array; firstRows: readonly number[] },
  { cells, plan, options: { sort, topN }, language, source, valueOf }: TrackInput,
): number[] {
  const [sorted, starts] = [sortByGroup(grouping), groupStarts(grouping.codes, grouping.firstRows.length)];
  const cellsOf = (code: number): Int32Array => sorted.subarray(starts[code], starts[code + 1]);
  const totalOf = (code: number): number =>
    sum(plan.measures.map(({ id }) => valueOf(id, cellsOf(code)) || 0));
  const by = (codes: number[], score: (code: number) => number, direction = 1): number[] => {
    const scores = Float64Array.from(codes, (code) => score(code) * direction);
    return inOrderOf(scores).map((place) => codes[place]);
  };
  const codeIn = (index: number, code: number): number => cells.keys[index].codes[grouping.firstRows[code]];

  const { customOrder, orderBy } = sort ?? {};
  const direction = sort?.order === 'desc' ? -1 : 1;
  const named = along.filter((index) => !orderBy || plan.dimensions[index].id === orderBy);
  if (customOrder?.length) {
    order = by(order, (code) => {
      const values = along.map((index) => cells.keys[index].values[codeIn(index, code)]);
      const place = customOrder.findIndex((name) => values.some((value) => looselyEqual(value, name)));
      return place < 0 ? NaN : place;
    });
  } else if (sort && Object.keys(sort).length > 0 && named.length > 0) {
    for (const index of named.toReversed()) {
      const { values } = cells.keys[index];
      const ranks = naturalRanks(values, language.locale);
      order = by(
        order,
        (code) => (values[codeIn(index, code)] === null ? NaN : ranks[codeIn(index, code)]),
        direction,
      );
    }
  } else if (orderBy === MEASURE_VALUE) order = by(order, totalOf, direction);
  else if (orderBy && source.has(orderBy))
    order = by(order, (code) => valueOf(orderBy, cellsOf(code)), direction);

  if (!topN || topN.of === 'series' || order.length <= topN.count + Number(topN.other !== false))
    return order;
  const kept = new Set(by(order, totalOf, -1).slice(0, topN.count));
  return by(order, (code) => Number(!kept.has(code)));
}
