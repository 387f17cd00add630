import type { EChartsOption } from 'echarts';
import { type Part, partOf, partsOf } from '../../builders/echarts/freeze/parts.js';
import type { Size } from '../../builders/shared/text.js';

/** The option for one picture: nothing moves, and a race stands at its end with no controls. */
export function stillOf(option: EChartsOption, size: Size): EChartsOption {
  const { timeline, options } = option;
  return {
    ...option,
    animation: false,
    series: partsOf(option.series).map((series) => {
      const data = visibleData(series, option, size);
      return {
        ...series,
        animation: false,
        progressive: 0,
        // Thinned points are no longer evenly spaced, as ECharts' sampling assumes.
        ...(data !== series.data && { data, sampling: undefined }),
      };
    }),
    ...(options && {
      timeline: { ...partOf(timeline), show: false, autoPlay: false, currentIndex: options.length - 1 },
    }),
  } as EChartsOption;
}

type Point = (number | null)[];

/** From a value to its pixel along an axis of numbers or times. */
type Pixel = (value: number | null) => number;

function pixelOf(axes: unknown, index: unknown, length: number): Pixel | undefined {
  const axis = partsOf(axes)[Number(index ?? 0)];
  if (!axis || axis.type === 'category') return undefined;
  const place = axis.type === 'log' ? Math.log : Number;
  const [min, max] = [place(axis.min as number), place(axis.max as number)];
  return (value) => Math.round(((place(value ?? NaN) - min) / (max - min)) * length);
}

/** Of a very long series, the points that a picture can show. The rest would cost ECharts hundreds of megabytes. */
function visibleData(series: Part, option: EChartsOption, size: Size): unknown {
  const points = series.data as Point[];
  const column = pixelOf(option.xAxis, series.xAxisIndex, size.width);
  const row = pixelOf(option.yAxis, series.yAxisIndex, size.height);
  if (!column || !row) return points;
  if (series.type === 'line' && series.sampling) return envelopeOf(points, column);
  if (series.type !== 'scatter' || !series.large) return points;
  // A large scatter series is one path, so a point on top of another adds nothing.
  const taken = new Set<number>();
  return points.filter((point) => {
    const [x, y] = [column(point[0]), row(point[1])];
    const isInside = x >= 0 && x <= size.width && y >= 0 && y <= size.height;
    return !isInside || taken.size < taken.add(y * (size.width + 1) + x).size;
  });
}

/** The first, lowest, highest and last point in each column of pixels draw the same line as all of them. */
function envelopeOf(points: readonly Point[], column: Pixel): Point[] {
  const kept: Point[] = [];
  for (let first = 0, last = 0; first < points.length; first = ++last) {
    const [x, isGap] = [column(points[first][0]), points[first][1] === null];
    let [low, high] = [first, first];
    while (
      points[last + 1] &&
      column(points[last + 1][0]) === x &&
      (points[last + 1][1] === null) === isGap
    ) {
      const value = points[++last][1]!;
      if (value < points[low][1]!) low = last;
      if (value > points[high][1]!) high = last;
    }
    for (const index of new Set([first, low, high, last].sort((a, b) => a - b))) kept.push(points[index]);
  }
  return kept;
}
