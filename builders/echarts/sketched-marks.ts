import type { CustomSeriesOption } from 'echarts';
import type { Rect } from '../layout/canvas.js';
import { projector } from '../layout/geometry.js';
import { LABEL_DISTANCE, topOf } from '../layout/label-plan.js';
import { barRect, barShapes, boxShapes, headRect, lollipopShapes } from '../layout/mark-shapes.js';
import { rectBetween, type Shape } from '../layout/shapes.js';
import type { BarSeries, BoxSeries, Fill, PointSeries } from '../model/index.js';
import { fillAtMiddle } from '../shared/color.js';
import { paintAt } from '../shared/series.js';
import { defuse } from './finish.js';
import { insideLabel, labelOption } from './labels.js';
import type { SeriesBuilder, SeriesContext } from './series-builder.js';
import { type Element, elementOf, sketcher } from './sketch.js';

/** Marks that ECharts has no series for, or whose own series lacks options that the DSL has. */
interface Sketched {
  /** Each mark's numbers, its position first. */
  data: number[][];
  shapes(index: number, plot: Rect): Shape[];
  /** What a label sits on or beside. */
  body(index: number, plot: Rect): Rect;
  fillAt(index: number): Fill;
}

function addSketched(
  series: BarSeries | BoxSeries | PointSeries,
  { data, shapes, body, fillAt }: Sketched,
  { panel, drawing, common, add }: SeriesContext,
): void {
  const { labels } = series;
  const placed = new Map(
    drawing.layout.frames
      .get(panel)!
      .labels.get(series)
      ?.map((label) => [label.index, label]),
  );
  const marks = [...data.keys()].filter((index) => !Number.isNaN(series.ends[index]));
  const width = data.reduce((most, { length }) => Math.max(most, length), 2);

  const labelElements = (index: number, plot: Rect): Element[] => {
    const own = placed.get(index);
    if (!labels || !own) return [];
    const look = {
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
    } = look;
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
      labelLayout: labels && { hideOverlap: labels.hideOverlap },
      data: marks.map((index) => data[index]),
      renderItem: sketcher(panel, drawing, (plot, dataIndex, size) => {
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

export const sketchedBars: SeriesBuilder<BarSeries> = (series, context) =>
  addSketched(
    series,
    {
      data: Array.from(series.lengths, (length, i) => [series.positions[i], length]),
      shapes: (index, plot) => barShapes(series, index, context.panel, plot),
      body: (index, plot) => barRect(series, index, context.panel, plot),
      fillAt: (index) => fillAtMiddle(paintAt(series.bar, index)),
    },
    context,
  );

export const boxes: SeriesBuilder<BoxSeries> = (series, context) =>
  addSketched(
    series,
    {
      data: series.boxes.map((box, i) => {
        // Every outlier is drawn; the data holds the outermost ones, so that it stays a small table.
        const outliers = box?.outliers.map(({ at }) => at) ?? [];
        const listed = outliers.length > 20 ? [...outliers.slice(0, 10), ...outliers.slice(-10)] : outliers;
        return box ? [series.positions[i], box.min, box.q1, box.median, box.q3, box.max, ...listed] : [];
      }),
      shapes: (index, plot) => boxShapes(series, index, context.panel, plot),
      body(index, plot) {
        const box = series.boxes[index]!;
        const [low, high] = [box.min, topOf(box)].map((y) =>
          projector(context.panel, plot)({ x: series.positions[index], y, slot: series.slot }),
        );
        return rectBetween(low, high);
      },
      fillAt: (index) => paintAt(series.box, index),
    },
    context,
  );

export const lollipops: SeriesBuilder<PointSeries> = (series, context) =>
  addSketched(
    series,
    {
      data: Array.from(series.lengths, (length, i) => [series.positions[i], length]),
      shapes: (index, plot) => lollipopShapes(series, index, context.panel, plot),
      body: (index, plot) => headRect(series, index, context.panel, plot),
      fillAt: (index) => paintAt(series.point, index),
    },
    context,
  );
