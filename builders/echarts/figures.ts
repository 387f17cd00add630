import type { CustomSeriesOption } from 'echarts';
import type { Rect } from '../layout/canvas.js';
import type { Figure, Lettering } from '../layout/figure.js';
import { layOutFigures, reportCrowding } from '../layout/figures.js';
import type { FigurePanel, Marks } from '../model/index.js';
import { lineHeight, type Size } from '../shared/text.js';
import type { Drawing, PanelBuilder } from './drawing.js';
import { defuse } from './finish.js';
import { timings } from './motion.js';
import { placementOf } from './placement.js';
import { type Element, elementOf, sketcher } from './sketch.js';

function textElement(
  { text, x, y, style, align, angle = 0, halo, background }: Lettering,
  { model }: Drawing,
): Element {
  return {
    type: 'text',
    x,
    y,
    rotation: -angle,
    style: {
      text: defuse(text),
      fill: style.color,
      fontSize: style.fontSize,
      fontWeight: style.fontWeight,
      fontFamily: model.fontFamily,
      lineHeight: lineHeight(style),
      align,
      verticalAlign: 'middle',
      ...(halo && { stroke: halo.color, lineWidth: halo.width }),
      ...(background && { backgroundColor: background, padding: [0, 4], borderRadius: 2 }),
    },
  };
}

function shapeElement(shape: NonNullable<Figure['shape']>, drawing: Drawing, size: Size): Element {
  if (shape.kind !== 'sector') return elementOf(shape, drawing, size);
  const { center, radii, angles, color, stroke } = shape;
  return {
    type: 'sector',
    shape: {
      cx: center.x,
      cy: center.y,
      r0: radii[0],
      r: radii[1],
      startAngle: angles[0],
      endAngle: angles[1],
    },
    style: { fill: color, stroke: stroke?.color ?? 'none', lineWidth: stroke?.width ?? 0, lineJoin: 'round' },
  };
}

/** A figure, and its place in the drawing order. */
type Layered = readonly [figure: Figure, order: number];

function byMark(figures: readonly Figure[]): Map<Marks | undefined, Layered[][]> {
  const runs = new Map<Marks | undefined, Layered[][]>();
  figures.forEach((figure, order) => {
    const { marks, index = 0 } = figure.mark ?? {};
    if (!runs.has(marks)) runs.set(marks, []);
    (runs.get(marks)![index] ??= []).push([figure, order]);
  });
  return runs;
}

/**
 * A custom series for each run of marks, and one for what is around them. ECharts' own series fall short here:
 * its treemap cuts numbers, and its sunburst and gauge cannot keep clear of a title or sit in a panel.
 */
export const figures: PanelBuilder<FigurePanel> = (panel, drawing) => {
  const { model, layout, context } = drawing;
  // The headers of a grid of panels come with its placement.
  placementOf(panel, drawing);
  // ECharts asks for one mark at a time, so the last layout is kept.
  let last: { key: string; all: Figure[]; runs: ReturnType<typeof byMark> } | undefined;
  const layOut = (plot: Rect): NonNullable<typeof last> => {
    const key = [plot.x, plot.y, plot.width, plot.height].join();
    if (last?.key === key) return last;
    const all = layOutFigures(panel, plot, model.surface);
    return (last = { key, all, runs: byMark(all) });
  };
  reportCrowding(panel, () => layOut(layout.plotRect(panel)).all, context);
  // A day rises above its neighbours. A branch stays beneath its children.
  const hover =
    panel.kind === 'calendar' ? { style: { shadowBlur: 6, shadowColor: panel.cell.hoverShadow } } : undefined;
  const seriesOf = (marks: Marks | undefined): CustomSeriesOption => ({
    type: 'custom',
    coordinateSystem: 'none',
    progressive: 0,
    ...(drawing.option.animation && (timings(model, marks?.count) as object)),
    renderItem: sketcher(panel, drawing, (plot, dataIndex, size) => {
      const { all, runs } = layOut(plot);
      const enter = { enterFrom: { style: { opacity: 0 } } };
      return (runs.get(marks)?.[dataIndex] ?? []).flatMap(([{ shape, texts }, z2]) => [
        ...(shape
          ? [
              {
                ...shapeElement(shape, drawing, size),
                ...enter,
                z2,
                transition: 'shape',
                emphasis: hover ?? { z2 },
              },
            ]
          : []),
        ...texts.map((text) => ({
          ...textElement(text, drawing),
          ...enter,
          z2: all.length,
          transition: marks?.labels?.animate === false ? [] : ['x', 'y'],
        })),
      ]);
    }),
  });
  if (panel.kind === 'calendar' || panel.kind === 'gauge')
    drawing.addSeries({
      ...seriesOf(undefined),
      id: `ground ${panel.row}.${panel.column}`,
      silent: true,
      data: [[]],
    });
  for (const marks of panel.runs) {
    drawing.addSeries(
      {
        ...seriesOf(marks),
        id: marks.id,
        name: drawing.names[marks.colorIndex],
        itemStyle: { color: marks.color },
        data: Array.from(marks.values),
      },
      (index) => ({ panel, marks, index }),
    );
  }
};
