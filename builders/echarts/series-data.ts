import type { CartesianPanel, Series } from '../model/index.js';

export type Value = number | null | (number | null)[];

export interface SeriesData {
  values: Value[];
  /** The mark at a data index, or -1 for a gap that was added. */
  markOf(dataIndex: number): number;
}

const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);

/**
 * A series' numbers as ECharts reads them: bare values where it has every category, else pairs. A line gets a gap
 * where it lacks a category. A stack over time gets one for each, because ECharts stacks those by index.
 */
export function seriesData(
  series: Series,
  panel: CartesianPanel,
  column: Float64Array = series.lengths,
): SeriesData {
  const { count, categories } = series;
  const base = panel.horizontal ? panel.frame.y : panel.frame.x;
  const ids = base.kind === 'band' ? base.ids : undefined;
  const positions = ids ? categories.map((place) => ids[place]) : series.positions;
  const stops = base.kind === 'band' ? undefined : base.stops?.positions;
  // Shares and moved positions carry the true value along, for whoever reads the option or its events.
  const addsValue = column === series.lengths && column !== series.values && base.kind !== 'linear';
  const pair = (position: number, mark: number): Value => {
    const [at, length] = [orNull(position), mark < 0 ? null : orNull(column[mark])];
    const both = panel.horizontal ? [length, at] : [at, length];
    return addsValue ? [...both, length === null ? null : series.values[mark]] : both;
  };
  const fillsAll = stops !== undefined && series.stack !== undefined;
  const breaks = series.mark === 'line' && !series.bridges;
  const isWhole = count === (base.kind === 'band' ? base.labels.length : stops?.length);

  if (isWhole || !(fillsAll || breaks)) {
    const values = new Array<Value>(count);
    if (isWhole && base.kind === 'band' && !addsValue && !ids)
      for (let i = 0; i < count; i++) values[i] = orNull(column[i]);
    else for (let i = 0; i < count; i++) values[i] = pair(positions[i], i);
    return { values, markOf: (dataIndex) => dataIndex };
  }
  const values: Value[] = [];
  const marks: number[] = [];
  const addGaps = (from: number, to: number): void => {
    for (let category = from; category < (fillsAll ? to : Math.min(to, from + 1)); category++) {
      values.push(pair((stops ?? ids)?.[category] ?? category, -1));
      marks.push(-1);
    }
  };
  for (let i = 0; i < count; i++) {
    if (i > 0 || fillsAll) addGaps(i > 0 ? categories[i - 1] + 1 : 0, categories[i]);
    values.push(pair(positions[i], i));
    marks.push(i);
  }
  if (fillsAll) addGaps(count > 0 ? categories[count - 1] + 1 : 0, stops.length);
  return { values, markOf: (dataIndex) => marks[dataIndex] };
}

/** The values, with those that have options of their own as objects. */
export function withItems<Item extends object>(
  { values, markOf }: SeriesData,
  itemAt: ((mark: number) => Item | undefined) | undefined,
): (Value | (Item & { value: Value }))[] {
  if (!itemAt) return values;
  return values.map((value, dataIndex) => {
    const item = markOf(dataIndex) < 0 ? undefined : itemAt(markOf(dataIndex));
    return item ? { value, ...item } : value;
  });
}
