import type { EChartsOption } from 'echarts';
import { type Part, partOf, partsOf } from '../../builders/echarts/serialize/parts.js';
import type { Size } from '../../builders/shared/text.js';
import { densityLayers, type Pixel } from './density.js';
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
    series: withDensity(joinScenes(option), option, size).map((series) => ({
      ...series,
      animation: false,
      progressive: 0,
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

function pixelOf(axes: unknown, index: unknown, length: number): Pixel | undefined {
  const axis = partsOf(axes)[Number(index ?? 0)];
  if (!axis || axis.type === 'category') return undefined;
  const place = axis.type === 'log' ? Math.log : Number;
  const [min, max] = [place(axis.min as number), place(axis.max as number)];
  return (value) => Math.round(((place(value) - min) / (max - min)) * length);
}

/** The series, with each large scatter in layers. Those that are added go last, so that the others keep their indexes. */
function withDensity(all: Part[], option: EChartsOption, size: Size): Part[] {
  const added: Part[] = [];
  const firsts = all.map((series) => {
    const column = pixelOf(option.xAxis, series.xAxisIndex, size.width);
    const row = pixelOf(option.yAxis, series.yAxisIndex, size.height);
    if (series.type !== 'scatter' || !column || !row || !(series.data instanceof Float64Array)) return series;
    const cell = Math.max(1, (Number(series.symbolSize) || 3) - 1);
    const [first = [], ...rest] = densityLayers(series.data, column, row, cell);
    added.push(
      ...rest.map((data, depth) => ({ ...series, id: `${String(series.id)} layer ${depth}`, data })),
    );
    return { ...series, data: first };
  });
  return [...firsts, ...added];
}
