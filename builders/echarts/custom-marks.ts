import type { CustomSeriesOption } from 'echarts';
import type { Rect } from '../layout/canvas.js';
import { LABEL_DISTANCE } from '../layout/label-plan.js';
import { barRect, barShapes } from '../layout/mark-shapes.js';
import type { Shape } from '../layout/shapes.js';
import type { BarSeries, BoxSeries, Fill, PointSeries } from '../model/index.js';
import { fillAtMiddle } from '../shared/color.js';
import { paintAt } from '../shared/series.js';
import { type Element, elementOf, itemRenderer } from './custom-series.js';
import { defuse } from './finish.js';
import { insideLabel, labelOption } from './labels.js';
import type { SeriesBuilder, SeriesContext } from './series-builder.js';

/** Marks that ECharts has no series for, or whose own series lacks options that the DSL has. */
interface CustomMarks {
  /** Each mark's numbers, its position first. */
  data: number[][];
  shapes(index: number, plot: Rect): Shape[];
  /** What a label sits on or beside. */
  body(index: number, plot: Rect): Rect;
  fillAt(index: number): Fill;
}

export function addCustomMarks(
  series: BarSeries | BoxSeries | PointSeries,
  { data, shapes, body, fillAt }: CustomMarks,
  { panel, drawing, common, add }: SeriesContext,
): void {
  const { labels } = series;
  const placed = new Map(
    drawing.layout.axesFits
      .get(panel)!
      .labels.get(series)
      ?.map((label) => [label.index, label]),
  );
  const marks = [...data.keys()].filter((index) => !Number.isNaN(series.ends[index]));
  const width = data.reduce((most, { length }) => Math.max(most, length), 2);

  const labelElements = (index: number, plot: Rect): Element[] => {
    const own = placed.get(index);
    if (!labels || !own) return [];
    const appearance = {
      ...labelOption(labels, () => ''),
      ...(own.side === 'inside' && insideLabel(labels, fillAt(index))),
    };
    const {
      color: fill,
      textBorderColor: stroke,
      textBorderWidth: lineWidth,
      fontSize,
      fontWeight,
      backgroundColor,
      padding,
    } = appearance;
    const style = {
      text: defuse(own.text),
      fill,
      stroke,
      lineWidth,
      fontSize,
      fontWeight,
      backgroundColor,
      padding,
      fontFamily: drawing.model.fontFamily,
    };
    return [
      {
        type: 'rect',
        shape: body(index, plot),
        style: { fill: 'none' },
        textConfig: { position: own.side, distance: LABEL_DISTANCE },
        textContent: { type: 'text', style },
      },
    ];
  };
  const { crosshair } = panel.frame.x;
  const hoverBand = (index: number, plot: Rect): Element[] =>
    crosshair && panel.hover === 'mark'
      ? [
          {
            type: 'rect',
            silent: true,
            shape: { ...body(index, plot), y: plot.y, height: plot.height },
            style: { fill: 'none' },
            emphasis: { style: { fill: crosshair.color } },
          },
        ]
      : [];
  add(
    {
      ...common,
      stack: undefined,
      type: 'custom',
      itemStyle: { color: series.color },
      encode: {
        [panel.horizontal ? 'y' : 'x']: 0,
        [panel.horizontal ? 'x' : 'y']: Array.from({ length: width - 1 }, (_, i) => i + 1),
      },
      labelLayout: labels && { hideOverlap: labels.hideOverlap && ![...placed.values()][0]?.isClear },
      data: marks.map((index) => data[index]),
      renderItem: itemRenderer(panel, drawing, (plot, dataIndex, size) => {
        const index = marks[dataIndex];
        const drawn = shapes(index, plot).map((shape) => ({
          ...elementOf(shape, drawing, size),
          transition: 'shape',
        }));
        return [...hoverBand(index, plot), ...drawn, ...labelElements(index, plot)];
      }),
    } as CustomSeriesOption,
    (dataIndex) => marks[dataIndex],
  );
}

export const customBars: SeriesBuilder<BarSeries> = (series, context) =>
  addCustomMarks(
    series,
    {
      data: Array.from(series.lengths, (length, i) => [series.positions[i], length]),
      shapes: (index, plot) => barShapes(series, index, context.panel, plot),
      body: (index, plot) => barRect(series, index, context.panel, plot),
      fillAt: (index) => fillAtMiddle(paintAt(series.bar, index)),
    },
    context,
  );
