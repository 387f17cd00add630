import { clamp, groupBy } from '../../../builders/shared/utils.js';
import { Extent } from '../../resolve/scales/extent.js';
import type { Spark } from '../model.js';
import { element } from './markup.js';

/** Every spark is drawn in this box, and stretched to its place. */
const [WIDTH, HEIGHT] = [200, 100];

type Point = readonly [number, number];

const round = (value: number): number => Math.round(value * 10) / 10;
const through = (points: readonly Point[]): string =>
  `M${points.map((point) => point.map(round).join(' ')).join('L')}`;
const box = (x: number, width: number, from: number, to: number): string =>
  `M${round(x)} ${round(from)}h${round(width)}V${round(to)}h${-round(width)}z`;
const dots = (points: readonly Point[]): string => points.map((point) => `${through([point])}h0`).join('');
const path = (name: string, d: string): string => (d ? element('path', { class: name, d }) : '');

function scaleOf(values: readonly number[], from: number, to: number): (value: number) => number {
  const { min, max } = new Extent().addAll(values);
  return (value) => from + (max > min ? (value - min) / (max - min) : 0.5) * (to - from);
}

/** Of the points at one place along, the lowest and the highest are kept. */
function thinned(points: Point[]): Point[] {
  if (points.length <= 2 * WIDTH) return points;
  return [...groupBy(points, ([x]) => Math.round(x)).values()].flatMap((some) => {
    const { min, max } = new Extent().addAll(some.map(([, y]) => y));
    return [min, max].map((end) => some.find(([, y]) => y === end)!).sort((a, b) => a[0] - b[0]);
  });
}

function series({
  shape,
  values,
  positions = values.map((_, i) => i),
  spans = [],
}: Extract<Spark, { values: unknown }>): string {
  const known = values.filter((value): value is number => Number.isFinite(value));
  const y = scaleOf(shape === 'line' ? known : [0, ...known], HEIGHT, 0);
  const step = shape === 'bars' ? WIDTH / values.length : 0;
  const x = scaleOf(positions, step / 2, WIDTH - step / 2);
  const points = values.map((value, i): Point | undefined =>
    Number.isFinite(value) ? [x(positions[i]), y(value!)] : undefined,
  );
  const shaded = path('shade', spans.map(([from, to]) => box(x(from), x(to) - x(from), 0, HEIGHT)).join(''));
  if (shape === 'bars')
    return (
      shaded +
      path(
        'solid',
        thinned(points.filter((point) => point !== undefined))
          .map(([at, top]) => box(at - step * 0.4, Math.max(0.5, step * 0.8), y(0), top))
          .join(''),
      )
    );
  if (shape === 'ticks')
    return (
      path('faint', `M0 ${HEIGHT}H${WIDTH}`) +
      path('line', values.map((value, i) => (value ? `M${round(x(positions[i]))} 0V${HEIGHT}` : '')).join(''))
    );
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (point) runs.at(-1)!.push(point);
    else runs.push([]);
  }
  const drawn = runs.filter((run) => run.length > 0).map(thinned);
  const areas = drawn.map((run) => `${through([[run[0][0], y(0)], ...run, [run.at(-1)![0], y(0)]])}z`);
  const marked = drawn
    .filter((run, i) => run.length === 1 || i === drawn.length - 1)
    .map((run) => run.at(-1)!);
  return (
    shaded +
    (shape === 'area' ? path('shade', areas.join('')) : '') +
    path('line', drawn.map(through).join('')) +
    path('dots', dots(marked))
  );
}

function drawing(spark: Spark): string {
  if ('values' in spark) return series(spark);
  if (spark.shape === 'scatter') {
    const [x, y] = [
      scaleOf(
        spark.points.map(([at]) => at),
        0,
        WIDTH,
      ),
      scaleOf(
        spark.points.map(([, at]) => at),
        HEIGHT,
        0,
      ),
    ];
    return path('dots', dots(spark.points.map(([across, up]) => [x(across), y(up)])));
  }
  const share = clamp(spark.share || 0, 0, 1);
  if (spark.shape === 'progress')
    return path('shade', box(0, WIDTH, 25, 75)) + path('solid', box(0, WIDTH * share, 25, 75));
  const angle = Math.min(share, 0.999) * 2 * Math.PI;
  const end = [round(50 + 50 * Math.sin(angle)), round(50 - 50 * Math.cos(angle))].join(' ');
  return (
    element('circle', { class: 'shade', cx: 50, cy: 50, r: 50 }) +
    path('solid', `M50 50V0A50 50 0 ${Number(share > 0.5)} 1 ${end}z`)
  );
}

/** With no label, it only adorns the figure beside it. */
export const sparkHtml = (spark: Spark, label?: string): string =>
  element(
    'svg',
    {
      class: `spark ${spark.shape === 'pie' ? 'round' : 'long'}`,
      viewBox: `0 0 ${spark.shape === 'pie' ? HEIGHT : WIDTH} ${HEIGHT}`,
      preserveAspectRatio: 'none',
      ...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': 'true' }),
    },
    drawing(spark),
  );

/** A spark as a file, which has no page to take its look from. */
export function sparkDocument(spark: Spark, color: string): string {
  const isRound = spark.shape === 'pie';
  const style = `*{fill:${color};vector-effect:non-scaling-stroke}.line,.dots,.faint{fill:none;stroke:${color};stroke-width:1.4;stroke-linecap:round;stroke-linejoin:round}.dots{stroke-width:4.5}.shade,.faint{opacity:.18}`;
  const box = {
    width: isRound ? 18 : 72,
    height: 18,
    viewBox: isRound ? `0 0 ${HEIGHT} ${HEIGHT}` : `-8 -18 ${WIDTH + 16} ${HEIGHT + 36}`,
  };
  return `${element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...box, preserveAspectRatio: 'none' }, element('style', {}, style), drawing(spark))}\n`;
}
