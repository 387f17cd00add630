import { groupBy } from '../../../builders/shared/utils.js';
import { pick } from '../../data/grouping.js';
import { quote } from '../../diagnostics.js';
import { aggregate } from '../../reshape/aggregate.js';
import { rowsAt, type SeriesData } from '../../reshape/series-data.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';
import { measureReader } from '../../resolve/marks/fields.js';
import { rowByRow } from '../common/row-by-row.js';

/** The bars of one series that lie in one lane. `data.values` are their ends. */
export interface Lane {
  data: SeriesData;
  starts: Float64Array;
  lane: number;
}

/** More lanes than this would leave every bar too thin to see. */
const MOST_LANES = 8;

/** A bar for each row; or for each category, where the measures have an aggregate or one measure gives both ends. */
function barsOf(given: SeriesData, context: ChartContext): Omit<Lane, 'lane'> {
  const { source, plan, encoding } = context.reshaped;
  const [start] = plan.on('x0');
  if (!start) {
    const { values } = source.measure(given.measure!.id);
    const extreme = (how: 'min' | 'max'): Float64Array =>
      given.values.map((_, i) => aggregate(values, rowsAt(given, i), how));
    return { data: { ...given, values: extreme('max') }, starts: extreme('min') };
  }
  const data = encoding.rows === 'samples' ? rowByRow(given, context) : given;
  const read = measureReader(start, source);
  return { data, starts: data.values.map((_, i) => read(data, i)) };
}

/** A facet's bars. Those of a category that overlap go in lanes, one under another. */
export function lanesOf({ series }: VisibleFacet, context: ChartContext): Lane[] {
  const { reshaped, report } = context;
  const all = series.map((data) => barsOf(data, context));
  const bars = all.flatMap(({ data, starts }, layer) =>
    [...starts.keys()].flatMap((index) => {
      const [from, to] = [starts[index], data.values[index]];
      if (Number.isNaN(from) !== Number.isNaN(to)) {
        const { id, path } = Number.isNaN(to) ? data.measure! : reshaped.plan.on('x0')[0];
        const row = reshaped.source.datasetIndex(rowsAt(data, index)[0]);
        report.warn(
          'undrawable-value',
          path,
          `Row ${row} has no ${quote(id)}, and a bar needs both ends, so rows like it are left out.`,
        );
      }
      const category = data.categories[index];
      return Number.isNaN(from + to)
        ? []
        : { layer, index, category, low: Math.min(from, to), high: Math.max(from, to), lane: 0 };
    }),
  );

  for (const own of groupBy(bars, ({ category }) => category).values()) {
    const reached: number[] = [];
    for (const bar of own.sort((a, b) => a.low - b.low)) {
      const free = reached.findIndex((end) => end <= bar.low);
      if (free < 0 && reached.length === MOST_LANES) {
        const fix =
          'Give the rows a dimension that tells them apart, or give the two measures an "aggregate".';
        report.warn(
          'no-room',
          'dimensions',
          `Over ${MOST_LANES} bars of one category overlap, so some hide others. ${fix}`,
        );
      }
      bar.lane =
        free >= 0
          ? free
          : reached.length < MOST_LANES
            ? reached.length
            : reached.indexOf(Math.min(...reached));
      reached[bar.lane] = Math.max(bar.high, reached[bar.lane] ?? -Infinity);
    }
  }

  return [...groupBy(bars, ({ layer, lane }) => layer * MOST_LANES + lane).values()].map((own) => {
    const [{ layer, lane }] = own;
    const { data, starts } = all[layer];
    const kept = own.map(({ index }) => index);
    const [categories, buckets] = [data.categories, data.buckets].map((column) => pick(column, kept));
    // The detail key is part of a series' id, which each lane needs one of.
    const detailKey = data.detailKey * MOST_LANES + lane;
    return {
      lane,
      starts: pick(starts, kept),
      data: { ...data, detailKey, categories, buckets, values: pick(data.values, kept) },
    };
  });
}
