import type { CartesianPanel, Series } from '../model/index.js';
import { narrowsAt } from '../shared/series.js';
import { lowerBound } from '../shared/utils.js';
import { MANY } from './series-builder.js';

export type Value = number | null | (number | null)[];

export interface SeriesItems {
  values: Value[];
  /** The mark at a data index, or -1 for a gap that was added. */
  markOf(dataIndex: number): number;
}

const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);

/**
 * A series' numbers as ECharts reads them: bare values where it has every category, else pairs. A line gets a gap
 * where it lacks a category. A stack over time gets one for each, because ECharts stacks those by index.
 * `kept`: the only categories to give, where the series is thinned.
 */
export function seriesItems(
  series: Series,
  panel: CartesianPanel,
  column: Float64Array = series.lengths,
  kept?: Int32Array,
): SeriesItems {
  const { count, categories } = series;
  const base = panel.horizontal ? panel.frame.y : panel.frame.x;
  const ids = base.kind === 'band' ? base.ids : undefined;
  const positions = ids ? categories.map((place) => ids[place]) : series.positions;
  const stops = base.kind === 'band' ? undefined : base.stops?.positions;
  // Shares and moved positions carry the true value along, for whoever reads the option or its events.
  const addsValue = column === series.lengths && column !== series.values && base.kind !== 'linear';
  const narrows = narrowsAt(series, panel);
  const pair = (position: number, mark: number, absent: 0 | null = null): Value => {
    const at = orNull(position);
    const length = mark < 0 ? absent : orNull(column[mark]);
    if (!addsValue) return panel.horizontal ? [length, at] : [at, length];
    const value = length === null || mark < 0 ? length : series.values[mark];
    return panel.horizontal ? [length, at, value] : [at, length, value];
  };
  const fillsAll = (stops ?? narrows) !== undefined && series.stack !== undefined;
  const breaks = series.mark === 'line' && !series.bridges;
  const total = base.kind === 'band' ? base.labels.length : stops?.length;
  const isWhole = count === total;

  if (!kept && (isWhole || !(fillsAll || breaks))) {
    const markOf = (dataIndex: number): number => dataIndex;
    if (isWhole && base.kind === 'band' && !addsValue && !ids) return { values: bareValues(column), markOf };
    const values = new Array<Value>(count);
    for (let i = 0; i < count; i++) values[i] = pair(positions[i], i);
    return { values, markOf };
  }
  const values: Value[] = [];
  const marks: number[] = [];
  const data = { values, markOf: (dataIndex: number) => marks[dataIndex] };
  const addMark = (mark: number): void => {
    values.push(pair(positions[mark], mark));
    marks.push(mark);
  };
  const addGaps = (from: number, to: number): void => {
    for (let category = from; category < (fillsAll ? to : Math.min(to, from + 1)); category++) {
      values.push(pair((stops ?? ids)?.[category] ?? category, -1, narrows?.(category) ? 0 : null));
      marks.push(-1);
    }
  };
  if (kept) {
    for (const category of kept) {
      const mark = lowerBound(categories, category);
      if (categories[mark] === category) addMark(mark);
      else if (fillsAll || breaks) addGaps(category, category + 1);
    }
    return data;
  }
  for (let i = 0; i < count; i++) {
    if (i > 0 || fillsAll) addGaps(i > 0 ? categories[i - 1] + 1 : 0, categories[i]);
    addMark(i);
  }
  if (fillsAll) addGaps(count > 0 ? categories[count - 1] + 1 : 0, total!);
  return data;
}

function bareValues(column: Float64Array): Value[] {
  const values = new Array<number>(column.length);
  for (let i = 0; i < column.length; i++) {
    // An array that may hold null boxes each of its numbers, so one with gaps is made apart.
    if (Number.isNaN(column[i])) return Array.from(column, orNull);
    values[i] = column[i];
  }
  return values;
}

/** A large series' points as x, y, x, y and so on, which ECharts takes in without an array for each. */
export function flatPoints({ count, positions, lengths }: Series): Float64Array {
  const flat = new Float64Array(count * 2);
  for (let i = 0; i < count; i++) {
    flat[i * 2] = positions[i];
    flat[i * 2 + 1] = lengths[i];
  }
  return flat;
}

/** A long series on an axis of time or numbers as flat points, where it needs no gaps added and no values carried. */
export function flatItems(
  series: Series,
  { horizontal, frame: { x } }: CartesianPanel,
  kept: Int32Array | undefined,
): (SeriesItems & { flat: { dimensions: string[]; data: Float64Array } }) | undefined {
  if (kept || horizontal || x.kind === 'band' || series.count <= MANY || series.lengths !== series.values)
    return undefined;
  if (series.stack !== undefined && series.count !== x.stops?.positions.length) return undefined;
  return {
    values: [],
    markOf: (dataIndex) => dataIndex,
    flat: { dimensions: ['x', 'y'], data: flatPoints(series) },
  };
}

export const pairsOf = (flat: Float64Array): Value[] =>
  Array.from({ length: flat.length / 2 }, (_, i) => [orNull(flat[i * 2]), orNull(flat[i * 2 + 1])]);

/** The values, with those that have options of their own as objects. */
export function withItems<Item extends object>(
  { values, markOf }: SeriesItems,
  itemAt: ((mark: number) => Item | undefined) | undefined,
): (Value | (Item & { value: Value }))[] {
  if (!itemAt) return values;
  let items: (Value | (Item & { value: Value }))[] = values;
  for (let dataIndex = 0; dataIndex < values.length; dataIndex++) {
    const mark = markOf(dataIndex);
    const item = mark < 0 ? undefined : itemAt(mark);
    if (!item) continue;
    if (items === values) items = values.slice();
    items[dataIndex] = Object.assign({ value: values[dataIndex] }, item);
  }
  return items;
}
