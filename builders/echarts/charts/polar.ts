import type { BarSeriesOption, LineSeriesOption } from 'echarts';
import type { PlacedLabel } from '../../layout/label-plan.js';
import { fitPolar, type PolarFit } from '../../layout/polar-fit.js';
import type { BarSeries, LineSeries, PolarPanel } from '../../model/index.js';
import { paintAt } from '../../shared/series.js';
import { linearParts } from '../axes.js';
import { type DrawChart, drawPanels } from '../chart.js';
import type { Component, Drawing, PanelBuilder } from '../drawing.js';
import { defuse } from '../finish.js';
import { type LabelOption, seriesLabels } from '../labels.js';
import { lineOptions } from '../lines.js';
import { seriesMotion } from '../motion.js';
import { fontOf, lineStyleOf, sliceOptions } from '../paint.js';
import { placementOf } from '../placement.js';
import { pointAt, pointItems, pointLabels, pointOptions } from '../points.js';
import { type SeriesItems, withItems } from '../series-items.js';

const polar: PanelBuilder<PolarPanel> = (panel, drawing) => {
  const fit = fitPolar(panel, drawing.layout);
  const polarIndex = addPolarAxes(panel, fit, drawing);
  if (drawing.model.motion.appear?.effect === 'scale') {
    const message = 'ECharts cannot scale a rose or a radar in, so it sweeps round instead.';
    drawing.context.warn('unsupported-key', 'animation.params.appear.effects', message);
  }
  for (const series of panel.series) {
    const placed = fit.labels.get(series);
    const data = series.mark === 'bar' ? petalData(series) : ringData(series, panel.angle.labels.length);
    drawing.addSeries(
      {
        // Under the id of a column or a line, ECharts would go on drawing that one's shapes.
        id: `polar ${series.id}`,
        name: drawing.names[series.colorIndex],
        coordinateSystem: 'polar',
        polarIndex,
        stack: series.stack,
        ...seriesMotion(drawing, panel, [series]),
        ...(series.mark === 'bar' ? petals(series, data, placed, panel) : ring(series, data, placed)),
      } as BarSeriesOption | LineSeriesOption,
      (dataIndex) =>
        data.markOf(dataIndex) < 0 ? undefined : { panel, marks: series, index: data.markOf(dataIndex) },
    );
  }
};

function addPolarAxes(
  panel: PolarPanel,
  { radius: share, names, ticks }: PolarFit,
  drawing: Drawing,
): number {
  const { angle, radius } = panel;
  // A polar system has no box of its own, so only a matrix cell can keep it clear of the legend.
  const { coordinateSystem, coord } = placementOf(panel, drawing, true);
  const polarIndex = drawing.add('polar', {
    coordinateSystem,
    coord,
    center: ['50%', '50%'],
    radius: `${(share * 100).toFixed(1)}%`,
  } as Component<'polar'>);
  const count = angle.labels.length;
  const spokes = [...angle.labels.keys()].filter((i) => i % (names?.stride ?? Math.ceil(count / 24)) === 0);
  const label = names && {
    ...fontOf(angle.label!),
    margin: names.gap,
    // ECharts takes a pixel off, and would cut the widest name.
    width: names.maxWidth + 2,
    overflow: 'truncate',
    ellipsis: '…',
  };
  const off = { show: false };
  drawing.add('angleAxis', {
    polarIndex,
    axisLine: off,
    splitLine: angle.grid ? { show: true, lineStyle: lineStyleOf(angle.grid) } : off,
    // A radar's line runs on to the first spoke again, which only an axis of numbers lets it reach.
    ...(panel.series.some(({ mark }) => mark === 'line')
      ? {
          type: 'value',
          min: 0,
          max: count,
          axisTick: { ...off, customValues: spokes },
          axisLabel: label
            ? { ...label, customValues: spokes, formatter: (i: number) => angle.labels[i] }
            : off,
        }
      : {
          type: 'category',
          data: angle.labels.map(defuse),
          axisTick: off,
          axisLabel: label ? { ...label, interval: names.stride - 1 } : off,
        }),
  } as Component<'angleAxis'>);
  const parts = linearParts(radius, { ticks });
  drawing.add('radiusAxis', {
    polarIndex,
    ...parts,
    // A rose would hide the scale behind its petals.
    z: ticks.length > 0 && !angle.grid ? 5 : 0,
    axisLine: off,
    axisTick: { ...off, customValues: radius.ticks.map(({ at }) => at) },
    splitLine: { lineStyle: lineStyleOf(radius.grid!) },
    axisLabel:
      ticks.length > 0
        ? {
            ...fontOf(radius.label!),
            ...parts.axisLabel,
            fontSize: radius.label!.fontSize - 1,
            margin: 4,
            textBorderColor: drawing.model.surface,
            textBorderWidth: 2,
          }
        : off,
  } as Component<'radiusAxis'>);
  return polarIndex;
}

const petalData = ({ lengths, categories }: BarSeries): SeriesItems => ({
  values: Array.from(lengths, (length, i) => [Number.isNaN(length) ? null : length, categories[i]]),
  markOf: (dataIndex) => dataIndex,
});

function petals(
  series: BarSeries,
  data: SeriesItems,
  placed: PlacedLabel[] | undefined,
  panel: PolarPanel,
): BarSeriesOption {
  const { bar } = series;
  const { labelAt, label, labelLayout } = seriesLabels({
    labels: series.labels,
    placed,
    fillAt: (index) => paintAt(bar, index),
  });
  const onSector = (own: LabelOption): object => ({
    ...own,
    rotate: 0,
    ...(own.position && { position: own.position === 'inside' ? 'middle' : 'outside' }),
  });
  const { itemStyle, emphasis } = sliceOptions(panel.look);
  const itemAt = (index: number): object => ({
    itemStyle: { color: paintAt(bar, index).color },
    ...(labelAt(index) && { label: onSector(labelAt(index)!) }),
  });
  return {
    type: 'bar',
    barCategoryGap: '0%',
    barGap: '0%',
    itemStyle: { ...itemStyle, color: bar.base.color },
    emphasis,
    label: label && onSector(label),
    labelLayout,
    data: withItems(data, itemAt),
  } as BarSeriesOption;
}

/** Every spoke, and the first once more to close the ring. */
function ringData({ lengths, categories }: LineSeries, count: number): SeriesItems {
  const marks = new Int32Array(count + 1).fill(-1);
  categories.forEach((category, i) => (marks[category] = Number.isNaN(lengths[i]) ? -1 : i));
  const values = Array.from(marks, (_, spoke) => [
    marks[spoke % count] < 0 ? null : lengths[marks[spoke % count]],
    spoke,
  ]);
  return { values, markOf: (dataIndex) => marks[dataIndex] };
}

function ring(series: LineSeries, data: SeriesItems, placed: PlacedLabel[] | undefined): LineSeriesOption {
  const { labelAt, ...labels } = pointLabels(series, placed, data.markOf);
  const baseShown = series.point.base.visible ?? series.count <= 30;
  const items: unknown[] = withItems(
    data,
    pointItems(series, labelAt, (index) => pointAt(series, index).visible ?? baseShown, baseShown),
  );
  items[items.length - 1] = { value: data.values.at(-1), symbol: 'none' };
  const appearance = lineOptions(series, 'top');
  return {
    ...appearance,
    // The fill reaches to the centre, which is not zero where values are negative.
    areaStyle: appearance.areaStyle && { ...appearance.areaStyle, origin: 'start' },
    ...labels,
    ...pointOptions(series.point.base, baseShown),
    showAllSymbol: true,
    data: items,
  } as LineSeriesOption;
}

export const draw: DrawChart = drawPanels(polar);
