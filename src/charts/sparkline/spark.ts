import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import { type NoteShape, rectBetween, type Shape, solid } from '../../../builders/layout/shapes.js';
import { clamp } from '../../../builders/shared/utils.js';
import { leastGap } from '../../reshape/sequence.js';
import { Extent } from '../../resolve/scales/extent.js';

export type Outline = Exclude<Shape, NoteShape>;

/** A run of values with no axes: a sparkline, a figure's trend, or what a table's cell holds. */
export interface Spark {
  type: 'line' | 'area' | 'bar';
  /** Ascending. */
  positions: Float64Array;
  /** NaN is a gap. */
  values: Float64Array;
  /** The positions at its left and right, and the values at its foot and its top. */
  span: readonly [number, number];
  range: readonly [number, number];
  color: string;
  /** Its last value is of a period that is not yet complete. */
  isOpen?: boolean;
}

/** A line fits its values. An area or a bar has a length, and so starts at zero. */
export function rangeOf(columns: readonly Float64Array[], type: Spark['type']): Spark['range'] {
  const extent = new Extent().addAll(type === 'line' ? [] : [0]);
  for (const column of columns) extent.addAll(column);
  return [extent.min, extent.max];
}

const dotRadius = ({ height }: Rect): number => clamp(height / 9, 1.5, 3.5);

const barStep = ({ positions, span: [first, last] }: Spark, width: number): number =>
  width / ((last - first) / leastGap(positions, last - first || 1) + 1);

/** From a position and a value to pixels. There is room at the edges for a dot or half a bar. */
export function sparkProjector(spark: Spark, rect: Rect): (position: number, value: number) => Point {
  const { type, span, range } = spark;
  const down = type === 'bar' ? 0 : Math.min(dotRadius(rect) + 0.5, rect.height / 2);
  const across = type === 'bar' ? barStep(spark, rect.width) / 2 : Math.min(down, rect.width / 2);
  const share = (at: number, [from, to]: Spark['span'], level: number): number =>
    from < to ? (at - from) / (to - from) : level;
  return (position, value) => ({
    x: rect.x + across + share(position, span, 0.5) * (rect.width - 2 * across),
    y: rect.y + down + (1 - share(value, range, type === 'line' ? 0.5 : 0)) * (rect.height - 2 * down),
  });
}

/** The stretches between gaps. Of the points in one column of pixels, the lowest, the highest and the last are kept. */
function stretchesOf(spark: Spark, rect: Rect): Point[][] {
  const project = sparkProjector(spark, rect);
  const stretches: Point[][] = [[]];
  let column: Point[] = [];
  const flush = (): void => {
    const top = column.reduce((one, other) => (other.y < one.y ? other : one), column[0]);
    const foot = column.reduce((one, other) => (other.y > one.y ? other : one), column[0]);
    stretches.at(-1)!.push(...column.filter((one) => one === top || one === foot || one === column.at(-1)));
    column = [];
  };
  spark.values.forEach((value, i) => {
    const point = project(spark.positions[i], value);
    if (Number.isNaN(value) || Math.floor(point.x) !== Math.floor(column[0]?.x)) flush();
    if (!Number.isNaN(value)) column.push(point);
    else if (stretches.at(-1)!.length > 0) stretches.push([]);
  });
  flush();
  return stretches.filter(({ length }) => length > 0);
}

function barShapes(spark: Spark, points: readonly Point[], floor: number, rect: Rect): Outline[] {
  const step = barStep(spark, rect.width);
  const half = clamp(step * (step > 3 ? 0.38 : 0.5), 0.5, 16);
  return points.map(({ x, y }, i) => {
    // A zero keeps a hairline, which tells it from a gap.
    const tip = Math.abs(y - floor) < 0.5 ? floor + (floor > rect.y + 0.5 ? -0.5 : 0.5) : y;
    const opacity = spark.isOpen && i === points.length - 1 ? 0.35 : 1;
    return {
      kind: 'rect',
      rect: rectBetween({ x: x - half, y: floor }, { x: x + half, y: tip }),
      fill: { color: spark.color, opacity },
    };
  });
}

export function sparkShapes(spark: Spark, rect: Rect): Outline[] {
  const { type, color, isOpen } = spark;
  const stretches = stretchesOf(spark, rect);
  if (stretches.length === 0) return [];
  const floor = sparkProjector(spark, rect)(0, 0).y;
  if (type === 'bar') return barShapes(spark, stretches.flat(), floor, rect);

  const isDense = spark.values.length > rect.width / 2;
  const stroke = { color, width: isDense ? 1 : clamp(rect.height / 14, 1.25, 2), dash: [] };
  const last = stretches.at(-1)!;
  const end = last.at(-1)!;
  const areas = (type === 'area' ? stretches : []).map((points): Outline => ({
    kind: 'polygon',
    points: [{ x: points[0].x, y: floor }, ...points, { x: points.at(-1)!.x, y: floor }],
    fill: { color, opacity: 0.2 },
  }));
  const lines = stretches
    .map((points) => (isOpen && points === last ? points.slice(0, -1) : points))
    .flatMap((points): Outline[] =>
      points.length > 1
        ? [{ kind: 'polyline', points, stroke }]
        : points.map((center) => ({ kind: 'circle', center, radius: stroke.width, fill: solid(color) })),
    );
  const dot = { kind: 'circle', center: end, radius: dotRadius(rect) } as const;
  if (!isOpen) return [...areas, ...lines, { ...dot, fill: solid(color) }];
  return [
    ...areas,
    ...lines,
    { kind: 'polyline', points: last.slice(-2), stroke: { ...stroke, dash: [2, 3] } },
    { ...dot, radius: dot.radius - 0.5, stroke: { ...stroke, width: 1.25 } },
  ];
}
