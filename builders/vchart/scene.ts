import type { Point } from '../layout/geometry.js';
import {
  boundsOf,
  type Path,
  reportCrowding,
  type SceneItem,
  type SceneText,
  type Sector,
} from '../layout/scene.js';
import { type Shape, solid } from '../layout/shapes.js';
import type { MarkItem, Panel, Scene } from '../model/index.js';
import { textSize } from '../shared/text.js';
import { addShapes, degrees, LAYERS, outlineOf, rectOutline, type TextShape } from './custom-marks.js';
import type { Drawing, Part, Row } from './drawing.js';
import { centered } from './labels.js';
import { seriesMotion } from './motion.js';
import { fillOf, PAINT_KEYS, strokeOf } from './paint.js';
import { addRegion, idOf } from './placement.js';
import { perView, type View, viewAt } from './view.js';

const isShown = (mark: MarkItem | undefined, { hidden }: View): boolean =>
  !mark || !hidden.has(mark.marks.colorIndex);

/** A symbol with an outline of its own is drawn about its middle, and scaled to its longer side. */
function symbolOf(path: Path): Part & { x: number; y: number } {
  const { x: left, y: top, width, height } = boundsOf(path.parts.flat(2));
  const [x, y] = [left + width / 2, top + height / 2];
  // VChart closes a symbol's outline, so an open line goes back the way that it came.
  const closed = (line: Point[]): Point[] => (path.fill ? line : [...line, ...line.toReversed().slice(1)]);
  const parts = path.parts.map((lines) =>
    lines.map((line) => closed(line).map((point) => ({ x: point.x - x, y: point.y - y }))),
  );
  return {
    x,
    y,
    symbolType: outlineOf({ ...path, parts }),
    size: Math.max(width, height),
    ...(!path.fill && { fill: false }),
  };
}

/** A mark's attributes, from the corner of its plot. A word is hovered through an unseen box. */
function markAttributes({ shape, texts: [word] }: SceneItem): Part & { x: number; y: number } {
  if (shape?.kind === 'sector') {
    const { center, radii, angles, color, stroke } = shape;
    const outline = stroke ? strokeOf(stroke) : { stroke: false };
    return {
      ...center,
      innerRadius: radii[0],
      outerRadius: radii[1],
      startAngle: angles[0],
      endAngle: angles[1],
      fill: color,
      ...outline,
    };
  }
  const paint = {
    symbolType: 'rect',
    angle: 0,
    ...(shape?.fill && fillOf(shape.fill)),
    ...(shape?.stroke ? strokeOf(shape.stroke) : { stroke: false }),
  };
  if (!shape) {
    const { width, height } = textSize(word.text, word.style);
    return { ...paint, x: word.x, y: word.y, size: [width, height], fill: 'transparent' };
  }
  if (shape.kind === 'path') return { ...paint, ...symbolOf(shape) };
  if (shape.kind === 'circle')
    return { ...paint, ...shape.center, symbolType: 'circle', size: shape.radius * 2 };
  if (shape.kind === 'rect') {
    const { x, y, width, height } = shape.rect;
    const rounded = shape.radii && {
      symbolType: rectOutline({ x: -width / 2, y: -height / 2, width, height }, shape.radii),
      size: Math.max(width, height),
    };
    return { ...paint, x: x + width / 2, y: y + height / 2, size: [width, height], ...(rounded || {}) };
  }
  const [from, to] = shape.points;
  return {
    ...paint,
    x: (from.x + to.x) / 2,
    y: (from.y + to.y) / 2,
    size: [Math.hypot(to.x - from.x, to.y - from.y), shape.stroke!.width],
    angle: degrees(Math.atan2(to.y - from.y, to.x - from.x)),
    fill: shape.stroke!.color,
    stroke: false,
  };
}

/** VChart fills a path over its own stroke, which would hide the borders between its parts. */
function layersOf({ parts, fill, stroke }: Path): Path[] {
  if (!fill || !stroke) return [{ kind: 'path', parts, fill, stroke }];
  const borders = parts.map((rings) => rings.map((ring) => [...ring, ring[0]]));
  return [
    { kind: 'path', parts, fill },
    { kind: 'path', parts: borders, stroke },
  ];
}

function polygonOf({ center, radii, angles: [from, to], color }: Sector): Shape {
  const arc = (radius: number) =>
    Array.from({ length: 61 }, (_, step) => from + ((to - from) * step) / 60).map((angle) => ({
      x: center.x + radius * Math.cos(angle),
      y: center.y + radius * Math.sin(angle),
    }));
  return { kind: 'polygon', points: [...arc(radii[1]), ...arc(radii[0]).reverse()], fill: solid(color) };
}

function textShape({ text, x, y, style, align, angle, halo, background }: SceneText): TextShape {
  const size = textSize(text, style);
  const shift = { left: 0.5, center: 0, right: -0.5 }[align] * size.width;
  const box = centered({ x: x + shift, y }, size);
  return {
    kind: 'note',
    note: { text, style },
    box,
    flush: align === 'center' ? undefined : align,
    angle,
    halo,
    background,
  };
}

const keyOf = ({ marks, index }: MarkItem): string => `${marks.id}.${index}`;
const ARC_KEYS = ['innerRadius', 'outerRadius', 'startAngle', 'endAngle'];
const SYMBOL_KEYS = ['symbolType', 'size', 'angle'];

/**
 * Sectors are the arcs of a pie series, and other marks the symbols of a scatter series, each put where the shared
 * layout says. So both renderers draw one picture, and tooltips, events and the legend work as for any series.
 */
export function addScene(panel: Panel, scene: Scene, drawing: Drawing): void {
  const { model, layout, context } = drawing;
  const { surface } = model;
  reportCrowding(
    scene,
    () => scene.layOut({ plot: layout.plotRect(panel), surface, isShown: () => true }),
    context,
  );
  const sortedIn = perView((view) => {
    const all = scene
      .layOut({ plot: view.plotOf(panel), surface, isShown: (mark) => isShown(mark, view) })
      .filter(({ mark }) => isShown(mark, view));
    // A mark is its first scene item. Any others, such as an arrowhead, are drawn with what is around the marks.
    const own = new Map<string, SceneItem>();
    const around: (Shape | Path)[] = [];
    for (const item of all) {
      const { mark, shape } = item;
      if (mark && !own.has(keyOf(mark))) own.set(keyOf(mark), item);
      else if (shape?.kind === 'path') around.push(...layersOf(shape));
      else if (shape) around.push(shape.kind === 'sector' ? polygonOf(shape) : shape);
    }
    return { own, around, texts: all.flatMap(({ texts }) => texts).map(textShape) };
  });

  const { isRound, hoverShadow } = scene;
  const style = drawing.encode(
    ['x', 'y', ...PAINT_KEYS, ...(isRound ? ARC_KEYS : SYMBOL_KEYS)],
    (row, view) => {
      const item = sortedIn(view).own.get(row.key as string);
      if (!item) return { visible: false, x: 0, y: 0 };
      const [{ x, y, ...attributes }, plot] = [markAttributes(item), view.plotOf(panel)];
      return { visible: true, fillOpacity: 1, ...attributes, x: x - plot.x, y: y - plot.y };
    },
  );
  // Rows are drawn in order, so parents come before their children, and links before nodes.
  const order = new Map(
    [...sortedIn(viewAt(layout, layout.canvas)).own.keys()].map((key, place) => [key, place]),
  );
  const rows = scene.runs.flatMap((marks) => {
    const rowAt = drawing.rowMaker(panel, marks);
    return Array.from(marks.values, (_, index): Row & { key: string } => ({
      ...rowAt(index),
      key: `${marks.id}.${index}`,
    }));
  });
  const hover = hoverShadow ? { shadowBlur: 6, shadowColor: hoverShadow, zIndex: 1 } : { fillOpacity: 0.85 };
  const type = isRound ? 'pie' : 'scatter';
  drawing.addSeries(
    {
      type,
      id: idOf(panel, `${type} figures`),
      regionId: addRegion(panel, drawing),
      dataKey: 'key',
      ...(isRound ? { categoryField: 'key', valueField: 'value' } : { xField: 'index', yField: 'value' }),
      ...seriesMotion(type, panel, drawing),
      ...(isRound &&
        drawing.spec.animation === true && {
          animationAppear: { preset: 'fadeIn', duration: model.motion.appear?.duration ?? 0 },
        }),
      [isRound ? 'pie' : 'point']: { style, state: { hover } },
    },
    rows.sort((a, b) => (order.get(a.key) ?? rows.length) - (order.get(b.key) ?? rows.length)),
  );
  const around = (isLine: boolean) => (view: View) =>
    sortedIn(view).around.filter(({ kind }) => (kind === 'polyline') === isLine);
  addShapes(idOf(panel, 'ground'), LAYERS.under, drawing, around(false), 'nothing');
  addShapes(idOf(panel, 'labels'), LAYERS.text, drawing, (view) => [
    ...around(true)(view),
    ...sortedIn(view).texts,
  ]);
}
