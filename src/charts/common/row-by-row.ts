import { pick } from '../../data/grouping.js';
import { overLimit } from '../../limits.js';
import { measureAt, rowsAt, type SeriesData } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';

/** Each is a shape of its own, which has to find its place among the others. */
const MOST_MARKS = 50_000;

/** Refuses more rows than can each have a mark. */
export function limitRows({ reshaped, chart, report }: ChartContext, remedy: string): void {
  const count = reshaped.source.count * reshaped.plan.plotted.length;
  if (count > MOST_MARKS)
    report.fail(
      'limit',
      'dataset',
      overLimit(count, 'marks', MOST_MARKS, `A ${chart.name} draws every row. ${remedy}`),
    );
}

/** The series with a mark for each of its rows, several to a category. */
export function rowByRow(data: SeriesData, { reshaped }: ChartContext): SeriesData {
  const [rows, marks, values]: number[][] = [[], [], []];
  data.buckets.forEach((_, mark) => {
    const cells = reshaped.source.measure(measureAt(data, mark).id).values;
    for (const row of rowsAt(data, mark)) {
      rows.push(row);
      marks.push(mark);
      values.push(cells[row]);
    }
  });
  const starts = new Int32Array(rows.length + 1).map((_, i) => i);
  const categories = pick(data.categories, marks);
  return {
    ...data,
    categories,
    values: Float64Array.from(values),
    buckets: starts.subarray(0, -1),
    measures: data.measures && marks.map((mark) => data.measures![mark]),
    table: { order: Int32Array.from(rows), starts, categories, partitions: Int32Array.of(0, rows.length) },
  };
}
