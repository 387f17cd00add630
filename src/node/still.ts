import type { EChartsOption } from 'echarts';
import { type Part, partOf, partsOf } from '../../builders/echarts/serialize/parts.js';
import type { Size } from '../../builders/shared/text.js';

/** The option for one picture: nothing moves, and a race stands at its end with no controls. */
export function stillOf(option: EChartsOption, size: Size): EChartsOption {
  const { timeline, options } = option;
  return {
    ...option,
    animation: false,
    series: partsOf(option.series).map((series) => ({
      ...series,
      animation: false,
      progressive: 0,
      data: visibleData(series, option, size),
    })),
    ...(options && {
      timeline: { ...partOf(timeline), show: false, autoPlay: false, currentIndex: options.length - 1 },
    }),
  } as EChartsOption;
}

/** From a value to its pixel along an axis of numbers or times. */
type Pixel = (value: number) => number;

function pixelOf(axes: unknown, index: unknown, length: number): Pixel | undefined {
  const axis = partsOf(axes)[Number(index ?? 0)];
  if (!axis || axis.type === 'category') return undefined;
  const place = axis.type === 'log' ? Math.log : Number;
  const [min, max] = [place(axis.min as number), place(axis.max as number)];
  return (value) => Math.round(((place(value) - min) / (max - min)) * length);
}

/** Of a large scatter series, the points that a picture can show: it is one path, so a point on top of another adds nothing. */
function visibleData(series: Part, option: EChartsOption, size: Size): unknown {
  const { data } = series;
  const column = pixelOf(option.xAxis, series.xAxisIndex, size.width);
  const row = pixelOf(option.yAxis, series.yAxisIndex, size.height);
  if (!column || !row || !(data instanceof Float64Array)) return data;
  const taken = new Set<number>();
  const kept: number[] = [];
  for (let i = 0; i < data.length; i += 2) {
    const [x, y] = [column(data[i]), row(data[i + 1])];
    const isInside = x >= 0 && x <= size.width && y >= 0 && y <= size.height;
    if (!isInside || taken.size < taken.add(y * (size.width + 1) + x).size) kept.push(data[i], data[i + 1]);
  }
  return Float64Array.from(kept);
}
