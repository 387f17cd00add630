import { crossGroupings } from '../../data/grouping.js';
import type { Distribution } from '../../data/source.js';
import { quote } from '../../diagnostics.js';
import { aggregate, measureValues } from '../../reshape/aggregate.js';
import type { PlottedMeasure } from '../../reshape/measures.js';
import { sampleCount } from '../../reshape/samples.js';
import { rowsAt, type SeriesData } from '../../reshape/series-data.js';
import { binEdges, binOf } from '../../stats/bins.js';
import { Extent } from '../../resolve/scales/extent.js';
import type { ChartContext } from '../../resolve/context.js';

export interface Bins {
  /** The edges of each bin, ascending. */
  lows: Float64Array;
  highs: Float64Array;
  /** A row's bin, or -1. */
  binAt(row: number): number;
  /** The rows are bins already, and the measure is their height. */
  ready: boolean;
  /** Where bins hold whole numbers, the least of those in each, and how many. */
  wholes?: { firsts: readonly number[]; step: number };
}

export function findBins(measure: PlottedMeasure, context: ChartContext): Bins {
  const [[x0], [x1]] = [context.reshaped.plan.on('x0'), context.reshaped.plan.on('x1')];
  if (x0 && x1 && !['value', 'x0', 'x1'].includes(measure.encoding!)) return readyBins(x0.id, x1.id, context);
  if (measure.encoding !== 'value' && (x0 || x1)) {
    context.report.warn(
      'missing-channel',
      'measures',
      `Ready bins need measures encoded x0, x1 and yAxis, so ${quote(measure.id)} is binned as raw samples.`,
    );
  }
  return sampleBins(measure, context);
}

/** The edges of the bins for some samples. */
export function edgesOf(
  { min, max, whole, count }: NonNullable<Distribution['extent']>,
  { options, report }: Pick<ChartContext, 'options' | 'report'>,
): number[] {
  const { binCount, binStep } = options;
  let edges =
    binStep === undefined || binStep > 0
      ? binEdges(min, max, count, { binCount: binCount && Math.round(binCount), binStep, whole })
      : undefined;
  if (!edges) {
    const key = binStep === undefined ? 'binCount' : 'binStep';
    report.warn(
      'bad-value',
      key,
      `${options[key]} does not give 1 to 10,000 bins for values from ${min} to ${max}, so the bins are chosen from the data.`,
    );
    edges = binEdges(min, max, count, { whole })!;
  }
  return edges;
}

function extentOf(values: Float64Array): NonNullable<Distribution['extent']> {
  const extent = new Extent().addAll(values);
  const { min, max } = extent.isEmpty ? { min: 0, max: 1 } : extent;
  return {
    min,
    max,
    whole: extent.whole,
    count: values.reduce((sum, value) => sum + Number(!Number.isNaN(value)), 0),
  };
}

function sampleBins({ id }: PlottedMeasure, context: ChartContext): Bins {
  const { source } = context.reshaped;
  const { values } = source.measure(id);
  const extent = source.distributions?.[id]?.extent ?? extentOf(values);
  const [all, { max, whole }] = [edgesOf(extent, context), extent];
  const step = all[1] - all[0];
  const holdsWholes = whole && all.every(Number.isSafeInteger) && max < all.at(-1)!;
  // A bin of one number stands on it, where between two ticks it could be either.
  const drawn = holdsWholes && step === 1 ? all.map((edge) => edge - 0.5) : all;
  return {
    lows: Float64Array.from(drawn.slice(0, -1)),
    highs: Float64Array.from(drawn.slice(1)),
    binAt: (row) => (Number.isNaN(values[row]) ? -1 : binOf(all, values[row])),
    ready: false,
    wholes: holdsWholes ? { firsts: all.slice(0, -1), step } : undefined,
  };
}

function readyBins(lowId: string, highId: string, { reshaped: { source }, report }: ChartContext): Bins {
  const [lows, highs] = [lowId, highId].map((id) => source.measure(id).values);
  const { codes, firstRows } = crossGroupings(
    [source.dimension(lowId), source.dimension(highId)],
    source.count,
  );
  const valid = firstRows.filter((row) => lows[row] < highs[row]).sort((a, b) => lows[a] - lows[b]);
  if (valid.length < firstRows.length) {
    report.warn(
      'undrawable-value',
      'measures',
      `In some rows ${quote(lowId)} is not a number below ${quote(highId)}, so they are left out.`,
    );
  }
  const places = new Map(valid.map((row, bin) => [codes[row], bin]));
  return {
    lows: Float64Array.from(valid, (row) => lows[row]),
    highs: Float64Array.from(valid, (row) => highs[row]),
    binAt: (row) => places.get(codes[row]) ?? -1,
    ready: true,
  };
}

/** Splits a series' one mark, which holds all of its rows, into a mark for each bin that has any. */
export function binSeries(
  data: SeriesData,
  bins: Bins,
  height: PlottedMeasure,
  { reshaped }: ChartContext,
): SeriesData {
  const members = Array.from(bins.lows, (): number[] => []);
  for (const row of rowsAt(data, 0)) members[bins.binAt(row)]?.push(row);
  const categories = Int32Array.from([...members.keys()].filter((bin) => members[bin].length > 0));
  const starts = new Int32Array(categories.length + 1);
  categories.forEach((bin, i) => (starts[i + 1] = starts[i] + members[bin].length));
  const table = {
    order: Int32Array.from(members.flat()),
    starts,
    categories,
    partitions: Int32Array.of(0, categories.length),
  };

  const measure = data.measure!;
  const cells = measureValues(bins.ready ? measure : { id: measure.id }, reshaped.source);
  const heightOf = (rows: Int32Array): number =>
    bins.ready ? aggregate(cells, rows, measure.aggregate) : sampleCount(measure.id, reshaped.source, rows);
  return {
    ...data,
    measure: height,
    binned: { measure, cells },
    table,
    categories,
    buckets: categories.map((_, i) => i),
    values: Float64Array.from(categories, (_, i) => heightOf(table.order.subarray(starts[i], starts[i + 1]))),
  };
}
