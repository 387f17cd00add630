import type { CustomSeriesOption } from 'echarts';
import type { Rect } from '../../layout/canvas.js';
import { type Path, reportCrowding, type SceneItem, type SceneText } from '../../layout/scene.js';
import type { Marks, ScenePanel } from '../../model/index.js';
import { lineHeight, type Size } from '../../shared/text.js';
import { listOf } from '../../shared/utils.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { type Element, elementOf, itemRenderer } from '../custom-series.js';
import type { Drawing, PanelBuilder } from '../drawing.js';
import { defuse } from '../finish.js';
import { timings } from '../motion.js';
import { placementOf } from '../placement.js';

type Piece = Exclude<SceneItem['shape'], Path | undefined>;

function textElement(
  { text, x, y, style, align, angle = 0, halo, background }: SceneText,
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

/** ECharts' `graphic` component, which a serializable option draws with, has no paths. So they are polygons and lines. */
function piecesOf({ parts, fill, stroke }: Path): Piece[] {
  if (!fill) return parts.flat().map((points) => ({ kind: 'polyline', points, stroke }));
  return parts.flatMap((rings): Piece[] => {
    const [[start]] = rings;
    if (rings.length === 1) return [{ kind: 'polygon', points: rings[0], fill, stroke }];
    // One polygon goes to each hole and back, by ways that have no width.
    const points = rings.flatMap((ring) => [...ring, ring[0], start]);
    return [
      { kind: 'polygon', points, fill },
      ...rings.map((ring): Piece => ({ kind: 'polygon', points: ring, stroke })),
    ];
  });
}

function shapeElement(shape: Piece, drawing: Drawing, size: Size): Element {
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

/** A scene item, and its place in the drawing order. */
type Layered = readonly [item: SceneItem, order: number];

function byMark(items: readonly SceneItem[]): Map<Marks | undefined, Layered[][]> {
  const runs = new Map<Marks | undefined, Layered[][]>();
  items.forEach((item, order) => {
    const { marks, index = 0 } = item.mark ?? {};
    if (!runs.has(marks)) runs.set(marks, []);
    (runs.get(marks)![index] ??= []).push([item, order]);
  });
  return runs;
}

/**
 * A custom series for each run of marks, and one for what is around them. ECharts' own series fall short here:
 * its treemap cuts numbers, and its sunburst and gauge cannot keep clear of a title or sit in a panel.
 */
const scene: PanelBuilder<ScenePanel> = (panel, drawing) => {
  const { model, layout, context } = drawing;
  // The headers of a grid of panels come with its placement.
  placementOf(panel, drawing);
  // ECharts asks for one mark at a time, so the last layout is kept.
  let last: { key: string; all: SceneItem[]; runs: ReturnType<typeof byMark> } | undefined;
  const layOut = (plot: Rect): NonNullable<typeof last> => {
    const key = [plot.x, plot.y, plot.width, plot.height].join();
    if (last?.key === key) return last;
    const all = panel.layOut({ plot, surface: model.surface, isShown: () => true });
    return (last = { key, all, runs: byMark(all) });
  };
  reportCrowding(panel, () => layOut(layout.plotRect(panel)).all, context);
  const hover = panel.hoverShadow ? { style: { shadowBlur: 6, shadowColor: panel.hoverShadow } } : undefined;
  const seriesOf = (marks: Marks | undefined): CustomSeriesOption => ({
    type: 'custom',
    coordinateSystem: 'none',
    progressive: 0,
    ...(drawing.option.animation && (timings(model, marks?.count) as object)),
    renderItem: itemRenderer(panel, drawing, (plot, dataIndex, size) => {
      const { all, runs } = layOut(plot);
      const enter = { enterFrom: { style: { opacity: 0 } } };
      return (runs.get(marks)?.[dataIndex] ?? []).flatMap(([{ shape, texts }, z2]) => [
        ...(shape?.kind === 'path' ? piecesOf(shape) : listOf(shape)).map((piece) => ({
          ...shapeElement(piece, drawing, size),
          ...enter,
          z2,
          // The points of one outline are not those of the next.
          transition: piece === shape ? 'shape' : [],
          emphasis: hover ?? { z2 },
        })),
        ...texts.map((text) => ({
          ...textElement(text, drawing),
          ...enter,
          z2: all.length,
          transition: marks?.labels?.animate === false ? [] : ['x', 'y'],
        })),
      ]);
    }),
  });
  if (panel.hasGround)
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

export const draw: DrawChart = drawPanels(scene);
