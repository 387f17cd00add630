import type { EChartsOption } from 'echarts';
import { type Part, partOf, partsOf } from '../../builders/echarts/serialize/parts.js';
import type { Size } from '../../builders/shared/text.js';
import { groupBy, sum } from '../../builders/shared/utils.js';
import { Report } from '../diagnostics.js';
import { FEWER_MARKS, overLimit } from '../limits.js';

/** ECharts takes some kilobytes for each. */
const MOST_SHAPES = 200_000;
/** Up to here, a series for each colour costs nothing worth saving. */
const FEW_SERIES = 100;

/** The option for one picture: nothing moves, and a race stands at its end with no controls. */
export function stillOf(option: EChartsOption, size: Size): EChartsOption {
  const { timeline, options } = option;
  return {
    ...option,
    animation: false,
    series: joinScenes(option).map((series) => ({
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

/** Refuses a picture with too many marks that are each a shape of their own. A line, or a large series, is one path. */
export function limitShapes(option: EChartsOption): void {
  const isOnePath = ({ type, large, showSymbol }: Part): unknown => large || (type === 'line' && !showSymbol);
  const lists = partsOf(option.series).flatMap((series) =>
    isOnePath(series) ? [] : [series.data, series.links],
  );
  const count = sum(lists.map((list) => (Array.isArray(list) ? list.length : 0)));
  if (count > MOST_SHAPES)
    new Report().fail(
      'limit',
      'dimensions',
      overLimit(count, 'shapes in one picture', MOST_SHAPES, FEWER_MARKS),
    );
}

type RenderItem = (item: { dataIndex: number }, api: unknown) => unknown;

/** A series costs ECharts ten times what a shape does. With no legend to name them, those of a scene can be one. */
function joinScenes(option: EChartsOption): Part[] {
  const all = partsOf(option.series);
  if (all.length <= FEW_SERIES || option.options || partsOf(option.legend).length > 0) return all;
  const isScene = ({ type, coordinateSystem, labelLayout }: Part): boolean =>
    type === 'custom' && coordinateSystem === 'none' && !labelLayout;
  const groups = groupBy(all, (series) => (isScene(series) ? series.z : series));
  return [...groups.values()].map((group) => {
    if (group.length === 1) return group[0];
    const items = group.flatMap(({ data, renderItem }) =>
      (data as unknown[]).map((_, dataIndex) => ({ dataIndex, render: renderItem as RenderItem })),
    );
    const renderItem: RenderItem = ({ dataIndex }, api) => items[dataIndex].render(items[dataIndex], api);
    return { ...group[0], data: items.map(() => 0), renderItem };
  });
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
