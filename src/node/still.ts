import type { EChartsOption } from 'echarts';
import { type Part, partOf, partsOf } from '../../builders/echarts/freeze/parts.js';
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

/** A large scatter series is one path, so points within a pixel of another add nothing to it but megabytes. */
function visibleData(series: Part, option: EChartsOption, { width, height }: Size): unknown {
  if (series.type !== 'scatter' || !series.large) return series.data;
  const cellOf = (axes: unknown, index: unknown, length: number): ((value: number) => number) => {
    const axis = partsOf(axes)[Number(index ?? 0)];
    const place = axis.type === 'log' ? Math.log : Number;
    const [min, max] = [place(axis.min as number), place(axis.max as number)];
    return (value) => Math.round(((place(value) - min) / (max - min)) * length);
  };
  const [column, row] = [
    cellOf(option.xAxis, series.xAxisIndex, width),
    cellOf(option.yAxis, series.yAxisIndex, height),
  ];
  const taken = new Set<number>();
  return (series.data as number[][]).filter((point) => {
    const [x, y] = [column(point?.[0]), row(point?.[1])];
    const isInside = x >= 0 && x <= width && y >= 0 && y <= height;
    return !isInside || taken.size < taken.add(y * (width + 1) + x).size;
  });
}
