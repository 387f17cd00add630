import type { Rect } from '../../../builders/layout/canvas.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { CellPicture, TableCell } from '../../../builders/model/index.js';
import { strengthen } from '../../../builders/shared/color.js';
import { lineWidth } from '../../../builders/shared/text.js';
import { clamp, groupBy, lazy, spread } from '../../../builders/shared/utils.js';
import { type DimensionField, isMeasureName, type MeasureField } from '../../data/fields.js';
import { crossGroupings, indexesTo } from '../../data/grouping.js';
import { reportSummedRates, reportUnknownField } from '../../data/misreads.js';
import { quote } from '../../diagnostics.js';
import type { CellSparkline } from '../../document/types/indicators.js';
import { figureOf } from '../../reshape/aggregate.js';
import { findBuckets, rowsOfBucket } from '../../reshape/buckets.js';
import { inOrderOf, sequenceOf } from '../../reshape/sequence.js';
import type { ChartInput } from '../../resolve/context.js';
import { changeOf } from '../common/change.js';
import { say } from '../common/say.js';
import { holdsTime } from '../common/series-in-time.js';
import { type Outline, rangeOf, type Spark, sparkShapes } from '../sparkline/spark.js';
import { holdsLists, listIn, sampledLists } from './cell-lists.js';
import type { TableSetting } from './setting.js';

type Run = Pick<Spark, 'positions' | 'values' | 'span'>;

/** Where a measure's cells get their runs of values from. */
interface Runs {
  of(rows: Int32Array): Run | undefined;
  /** The rows of each body cell. */
  cells(): Int32Array[];
}

/** A measure whose cells hold pictures. */
export interface Pictured {
  /** The last value of some rows' run, which is the cell's own. */
  figure(rows: Int32Array): number;
  /** A total of pairs may lie far outside their scale, so it has only its text. */
  cell(rows: Int32Array, isTotal?: boolean): Partial<Pick<TableCell, 'text' | 'picture'>>;
}

const optionsOf = ({ sparkline }: MeasureField): CellSparkline =>
  typeof sparkline === 'object' ? sparkline : {};

/** The dimension that a measure's sparklines run along, if they are not lists. It then heads no row or column. */
export function overOf(
  measure: MeasureField,
  { fields, source, report }: ChartInput,
): DimensionField | undefined {
  if (!measure.sparkline || holdsLists(measure.id, source)) return undefined;
  const { over } = optionsOf(measure);
  const dimensions = fields.dimensions.filter(({ id }) => !isMeasureName(id));
  const found =
    over === undefined
      ? (dimensions.findLast((field) => holdsTime(field, source)) ?? dimensions.at(-1))
      : dimensions.find(({ id }) => id === over);
  const path = `${measure.path}.sparkline`;
  if (!found && over !== undefined)
    reportUnknownField(over, `${path}.over`, 'the cells hold numbers alone', source, report);
  else if (!found)
    report.warn(
      'unsuitable-data',
      path,
      `A sparkline needs lists in the cells of ${quote(measure.id)}, or a dimension to run along.`,
    );
  return found;
}

/** The lists of several rows need not cover the same steps, so only one row has a run. */
function listRuns(measure: MeasureField, { source }: ChartInput): Runs {
  return {
    cells: () => indexesTo(source.count).map((row) => Int32Array.of(row)),
    of(rows) {
      const values = rows.length === 1 ? listIn(source.cell(rows[0], measure.id)) : undefined;
      return values && { values, positions: values.map((_, i) => i), span: [0, values.length - 1] };
    },
  };
}

function dimensionRuns(
  measure: MeasureField,
  over: DimensionField,
  others: readonly DimensionField[],
  input: ChartInput,
): Runs {
  const { source, report } = input;
  const { codes, values } = source.dimension(over.id);
  const sequence = sequenceOf([over], input);
  const places =
    sequence && !sequence.wraps
      ? sequence.places
      : Float64Array.from(values, (value, code) => (value === null ? NaN : code));
  const known = inOrderOf(places).filter((code) => !Number.isNaN(places[code]));
  if (known.length < values.length) {
    const message = `${quote(values[places.findIndex(Number.isNaN)])} has no place along ${quote(over.id)}, so rows like it are left out of the sparklines.`;
    report.warn('undrawable-value', over.path, message);
  }
  const cross = (some: readonly DimensionField[]) =>
    crossGroupings(
      some.map(({ id }) => source.dimension(id)),
      source.count,
    );
  if (!measure.aggregate && cross([...others, over]).firstRows.length < source.count) {
    const fix = 'Set "aggregate" to sum, mean, min, max, count or median.';
    report.warn(
      'repeated-rows',
      measure.path,
      `Several rows fall on one point of ${quote(measure.id)}, so they are summed. ${fix}`,
    );
    reportSummedRates([measure], 'a point', input);
  }
  const figure = figureOf(measure, source);
  return {
    cells() {
      const grouping = cross(others);
      const buckets = findBuckets(grouping, grouping);
      return grouping.firstRows.map((_, cell) => rowsOfBucket(buckets, cell));
    },
    of(rows) {
      const steps = [...groupBy(rows, (row) => codes[row])]
        .filter(([code]) => !Number.isNaN(places[code]))
        .sort(([a], [b]) => places[a] - places[b]);
      return {
        positions: Float64Array.from(steps, ([code]) => places[code]),
        values: Float64Array.from(steps, ([, own]) => figure(Int32Array.from(own))),
        span: [places[known[0]], places[known.at(-1)!]],
      };
    },
  };
}

/** A ring at the value before, and a line from it to an arrowhead at the value after. */
function pairShapes(
  pair: readonly number[],
  [min, max]: Spark['range'],
  color: string,
  rect: Rect,
): Outline[] {
  const size = clamp(rect.height / 4, 2, 4);
  const y = rect.y + rect.height / 2;
  const [from, to] = pair.map(
    (value) => rect.x + size + (min < max ? (value - min) / (max - min) : 0.5) * (rect.width - 2 * size),
  );
  const stroke = { color, width: 1.5, dash: [] };
  const ring: Outline = { kind: 'circle', center: { x: from, y }, radius: size - 1, stroke };
  const way = Math.sign(pair[1] - pair[0]);
  if (way === 0) return [ring];
  const back = to - way * size * 1.6;
  const head: Outline = {
    kind: 'polygon',
    points: [
      { x: to, y },
      { x: back, y: y - size },
      { x: back, y: y + size },
    ],
    fill: solid(color),
  };
  const start = from + way * (size - 1);
  // In a short move the head would cover the ring.
  if ((back - start) * way <= 0) return [head];
  return [ring, { kind: 'polyline', points: [start, back].map((x) => ({ x, y })), stroke }, head];
}

const endsOf = (run: Run | undefined): [first: number, last: number] => [
  run?.values.find(Number.isFinite) ?? NaN,
  run?.values.findLast(Number.isFinite) ?? NaN,
];

/** Undefined for a measure whose cells hold plain numbers. `setting.fields` lacks the dimension that it runs along. */
export function picturesOf(
  measure: MeasureField,
  over: DimensionField | undefined,
  setting: TableSetting,
): Pictured | undefined {
  const { source, fields, theme, language, tableStyle } = setting;
  const lists = measure.sparkline === false ? [] : sampledLists(measure.id, source);
  if (!over && !lists.some(({ length }) => length > 1)) return undefined;
  const others = fields.dimensions.filter(({ id }) => !isMeasureName(id));
  const runs = over ? dimensionRuns(measure, over, others, setting) : listRuns(measure, setting);
  const { type = !over && lists.every(({ length }) => length <= 2) ? 'pair' : 'line' } = optionsOf(measure);
  const format = setting.format(measure);
  const textOf = ([first, last]: readonly number[]): string =>
    type === 'pair' ? `${format(first)} → ${format(last)}` : format(last);
  const color = strengthen(theme.accentColor ?? theme.colorScheme[0], theme.surfaceColor, 3.1);

  // The pictures of a column end at one place, and its pairs share one scale.
  const column = lazy(() => {
    const cells = runs.cells();
    const ends = (type === 'pair' ? cells : spread(cells.length, 200).map((i) => cells[i])).map((rows) =>
      endsOf(runs.of(rows)),
    );
    const widths = spread(ends.length, 200).map((i) =>
      Number.isNaN(ends[i][1]) ? 0 : lineWidth(textOf(ends[i]), tableStyle.total),
    );
    return { textWidth: Math.max(0, ...widths), range: rangeOf([Float64Array.from(ends.flat())], 'line') };
  });

  return {
    figure: over ? (rows) => endsOf(runs.of(rows))[1] : figureOf(measure, source),
    cell(rows, isTotal) {
      const run = runs.of(rows);
      const ends = endsOf(run);
      if (!run || Number.isNaN(ends[1]) || run.values.filter(Number.isFinite).length < 2) return {};
      const text = textOf(ends);
      if (type === 'pair' && isTotal) return { text };
      const { textWidth, range } = column();
      const change = changeOf(ends, measure, setting)!;
      const [first, last] = ends.map(format);
      const spark = type === 'pair' ? undefined : { ...run, type, range: rangeOf([run.values], type), color };
      const picture: CellPicture = {
        description: say(
          language,
          `From ${first} to ${last}, ${change.text}`,
          `从${first}到${last}，${change.text}`,
        ),
        textWidth: Math.max(textWidth, lineWidth(text, tableStyle.total)),
        shapes: (rect) => (spark ? sparkShapes(spark, rect) : pairShapes(ends, range, change.color, rect)),
      };
      return { text, picture };
    },
  };
}
