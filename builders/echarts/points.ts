import type { ScatterSeriesOption } from 'echarts';
import type { PlacedLabel } from '../layout/label-plan.js';
import type { LineSeries, PointPaint, PointSeries } from '../model/index.js';
import { paintAt } from '../shared/series.js';
import { type SeriesLabels, seriesLabels } from './labels.js';
import { itemStyleOf } from './paint.js';
import { MANY, type MarkBuilder, type SeriesBuilder } from './series-builder.js';
import { flatPoints, seriesItems, withItems } from './series-items.js';

/** A point that is not shown keeps its place, for its label and for hovering. */
export function pointOptions(
  paint: PointPaint,
  shown: boolean,
): { symbolSize: number; itemStyle: ReturnType<typeof itemStyleOf> } {
  return { symbolSize: paint.size, itemStyle: { ...itemStyleOf(paint), ...(!shown && { opacity: 0 }) } };
}

export const pointAt = ({ point }: LineSeries | PointSeries, index: number): PointPaint =>
  paintAt(point, index);

/** The options that set one point apart from its series, if any. */
export function pointItems(
  series: LineSeries | PointSeries,
  labelAt: SeriesLabels['labelAt'],
  isShown: (index: number) => boolean,
  baseShown: boolean,
): (index: number) => object | undefined {
  return (index) => {
    const [paint, label, shown] = [pointAt(series, index), labelAt(index), isShown(index)];
    const appearance =
      paint !== series.point.base || shown !== baseShown ? pointOptions(paint, shown) : undefined;
    return (appearance ?? label) && { ...appearance, ...(label && { label }) };
  };
}

export function pointLabels(
  series: LineSeries | PointSeries,
  placed: readonly PlacedLabel[] | undefined,
  markOf: (dataIndex: number) => number,
): SeriesLabels {
  const { labels } = series;
  const fill = series.mark !== 'line' ? undefined : series.band?.stream ? series.band.paint : series.area;
  const area = labels?.position === 'inside' && fill?.visible && !fill.gradient ? fill : undefined;
  return seriesLabels({
    labels,
    placed,
    fillAt: (index) => area ?? pointAt(series, index),
    onFill: area !== undefined,
    markOf,
  });
}

const addPoints: SeriesBuilder<PointSeries> = (series, { panel, drawing, common, add, crowd }) => {
  const { point, sizes, keys } = series;
  const placed = drawing.layout.axesFits.get(panel)!.labels.get(series);
  // Points have no gaps to add, so a data index is a mark's.
  const markOf = (dataIndex: number): number => dataIndex;
  const { labelAt, ...labels } = pointLabels(series, placed, markOf);
  const baseShown = point.base.visible ?? true;
  const styled = pointItems(series, labelAt, (index) => pointAt(series, index).visible ?? true, baseShown);
  // A style that sets a point's size beats the size measure.
  const sized = (index: number): object => ({
    ...styled(index),
    ...(pointAt(series, index).size === point.base.size && { symbolSize: sizes![index] }),
  });
  const styleAt = sizes ? sized : point.at || labels.label ? styled : undefined;
  const itemAt = keys ? (index: number) => ({ id: keys[index], ...styleAt?.(index) }) : styleAt;
  const isLarge = !itemAt && panel.hover === 'mark' && series.count > 100 && crowd >= MANY * 5;
  add(
    {
      type: 'scatter',
      ...common,
      z: 4,
      ...labels,
      ...pointOptions(point.base, baseShown),
      emphasis: { itemStyle: { opacity: 1 } },
      ...(isLarge
        ? { large: true, largeThreshold: 0, dimensions: ['x', 'y'], data: flatPoints(series) }
        : { data: withItems(seriesItems(series, panel), itemAt) }),
    } as ScatterSeriesOption,
    markOf,
  );
};

export const points: MarkBuilder<PointSeries> = { add: addPoints };
