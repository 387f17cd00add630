import type { SeriesOption } from 'echarts';
import { graphic } from 'echarts/core';
import type { Drawing, MarkRef } from '../../../builders/echarts/drawing.js';
import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import { rectBetween } from '../../../builders/layout/shapes.js';
import type { Brush } from '../../../builders/model/index.js';
import { withOpacity } from '../../../builders/shared/color.js';
import { markCount } from '../../../builders/shared/panels.js';
import { clamp } from '../../../builders/shared/utils.js';
import { type Drag, onDrag } from '../drag.js';
import { brushedSeries, type BrushSelection } from './brush-style.js';
import { contains, markGraphics, userMarks, type ViewContext } from './context.js';
import { markBoxes } from './hits.js';
import { cornersOf, isInside, outlineOf, touches } from './outlines.js';

/** With more marks than this, they take their new style when the drag ends. */
const MOST_RESTYLED_LIVE = 3000;

function boxOf(points: readonly Point[]): Rect {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return rectBetween({ x: Math.min(...xs), y: Math.min(...ys) }, { x: Math.max(...xs), y: Math.max(...ys) });
}

/** The marks that some areas touch. ECharts' own brush knows neither lines nor slices. */
function marksIn(areas: readonly Point[][], view: ViewContext): MarkRef[] {
  const { model, layout } = view.drawing;
  const bounds = boxOf(areas.flat());
  const isTouched = (outline: Point[]): boolean => areas.some((area) => touches(outline, area));
  const found: MarkRef[] = [];
  for (const panel of model.panels) {
    if (panel.kind !== 'cartesian') continue;
    const plot = layout.plotRect(panel);
    // Marks run on past the plot where an axis cuts them off.
    const near = [plot, bounds].map(({ x, y, width, height }) => [
      x - 0.5,
      y - 0.5,
      x + width + 0.5,
      y + height + 0.5,
    ]);
    const [left, top] = [0, 1].map((side) => Math.max(near[0][side], near[1][side]));
    const [right, bottom] = [2, 3].map((side) => Math.min(near[0][side], near[1][side]));
    if (left > right || top > bottom) continue;
    for (const marks of panel.series) {
      const boxAt = markBoxes(marks, panel, plot);
      for (let index = 0; index < marks.count; index++) {
        if (Number.isNaN(marks.ends[index])) continue;
        const box = boxAt(index);
        const isNear =
          box.x <= right && box.x + box.width >= left && box.y <= bottom && box.y + box.height >= top;
        if (isNear && isTouched(cornersOf(box))) found.push({ panel, marks, index });
      }
    }
  }
  if (model.panels.every(({ kind }) => kind === 'cartesian')) return found;
  const shaped = markGraphics(view).filter((one) => isTouched(outlineOf(one.graphic)));
  return [...new Map(shaped.map(({ mark }) => [`${mark.marks.id} ${mark.index}`, mark])).values()];
}

/** Lets a drag select marks. */
export class Brusher {
  /** Undefined while there is no area. */
  selection: BrushSelection | undefined;
  /** As fractions of the bounds, so that they follow a resize. */
  #areas: Point[][] = [];
  readonly #covers = new graphic.Group({ silent: true });

  constructor(
    private readonly view: ViewContext,
    private readonly repaint: () => void,
  ) {
    const canvas = view.instance.getZr();
    canvas.add(this.#covers);
    canvas.on('click', ({ offsetX: x, offsetY: y }) => {
      if (this.#areas.length === 0 || !this.#brush?.removeOnClick || !contains(this.#bounds, { x, y }))
        return;
      this.clear();
      this.#tell(undefined, true);
      // ECharts is still handling the click.
      queueMicrotask(repaint);
    });
    onDrag(
      view.holder,
      (point, { shiftKey }) => (shiftKey ? undefined : this.#startDrag(point)),
      view.signal,
    );
  }

  /** Drops the selection, and says so if there was one. The caller draws the marks again. */
  clear(): void {
    if (this.#areas.length === 0) return;
    [this.#areas, this.selection] = [[], undefined];
    this.#covers.removeAll();
    this.view.host.emit('brush', () => ({ marks: [], rows: [] }));
  }

  /** Some series, with the brush's styles on the marks inside and outside the selection. */
  restyle(series: SeriesOption[], drawing: Drawing): SeriesOption[] {
    return this.#brush ? brushedSeries(series, drawing, this.selection!, this.#brush) : series;
  }

  /** A brush along one axis leaves the other way to a finger that scrolls the page. */
  get touchAction(): string | undefined {
    return this.#brush && { x: 'pan-y', y: 'pan-x', rect: 'none', polygon: 'none' }[this.#brush.shape];
  }

  drawAreas(): void {
    this.#covers.removeAll();
    for (const area of this.#inPixels()) {
      const { color } = this.#brush!;
      const style = { fill: withOpacity(color, 0.1), stroke: withOpacity(color, 0.8), lineWidth: 1 };
      // A layer of their own spares drawing the marks again at each move.
      this.#covers.add(
        new graphic.Polygon({ shape: { points: area.map(({ x, y }) => [x, y]) }, style, zlevel: 9 }),
      );
    }
  }

  get #brush(): Brush | undefined {
    return this.view.drawing.model.interaction?.brush;
  }

  /** Round all the plots, with a little more, so that a mark on the edge can be caught. */
  get #bounds(): Rect {
    const { model, layout } = this.view.drawing;
    const { x, y, width, height } = boxOf(model.panels.flatMap((panel) => cornersOf(layout.plotRect(panel))));
    return { x: x - 4, y: y - 4, width: width + 8, height: height + 8 };
  }

  #inPixels(): Point[][] {
    const { x, y, width, height } = this.#bounds;
    return this.#areas.map((area) =>
      area.map((point) => ({ x: x + point.x * width, y: y + point.y * height })),
    );
  }

  #startDrag(start: Point): Drag | undefined {
    const [brush, bounds, { model }] = [this.#brush, this.#bounds, this.view.drawing];
    if (!brush || model.panels.length === 0 || !contains(bounds, start)) return undefined;
    const shareOf = ({ x, y }: Point): Point => ({
      x: clamp((x - bounds.x) / bounds.width, 0, 1),
      y: clamp((y - bounds.y) / bounds.height, 0, 1),
    });
    const from = shareOf(start);
    const held = this.#areas.findLast((area) => isInside(from, area));
    const others = held || brush.multiple ? this.#areas.filter((area) => area !== held) : [];
    const path = [from];
    const isLive = markCount(model) <= MOST_RESTYLED_LIVE;
    return {
      move: (point) => {
        // A race holds still for it.
        if (model.player && path.length === 1)
          this.view.instance.dispatchAction({ type: 'timelinePlayChange', playState: false });
        path.push(shareOf(point));
        this.#areas = [...others, held ? moved(held, from, shareOf(point)) : areaOf(brush.shape, path)];
        this.drawAreas();
        if (isLive) this.#tell(this.#select(), false);
      },
      end: () => {
        if (this.#areas.length === 0) return;
        const marks = this.#select();
        this.view.host.emit('brush', () => userMarks(marks, this.view));
        this.#tell(marks, true);
      },
    };
  }

  #tell(marks: MarkRef[] | undefined, isDone: boolean): void {
    this.view.host.addons.forEach((addon) => addon.brushed?.(marks, isDone));
  }

  #select(): MarkRef[] {
    const marks = marksIn(this.#inPixels(), this.view);
    const [last, selection] = [this.selection, new Map<string, Uint8Array>()];
    for (const { marks: run, index } of marks) {
      if (!selection.has(run.id)) selection.set(run.id, new Uint8Array(run.count));
      selection.get(run.id)![index] = 1;
    }
    this.selection = selection;
    const isSame =
      last?.size === selection.size &&
      [...selection].every(([id, flags]) => last.get(id)?.every((flag, i) => flag === flags[i]));
    if (!isSame) this.repaint();
    return marks;
  }
}

function areaOf(shape: Brush['shape'], path: readonly Point[]): Point[] {
  if (shape === 'polygon') return [...path];
  const across = { rect: {}, x: { y: 0, height: 1 }, y: { x: 0, width: 1 } }[shape];
  return cornersOf({ ...rectBetween(path[0], path.at(-1)!), ...across });
}

/** An area that was dragged, as far as the bounds allow. */
function moved(area: readonly Point[], from: Point, to: Point): Point[] {
  const { x, y, width, height } = boxOf(area);
  const [dx, dy] = [clamp(to.x - from.x, -x, 1 - x - width), clamp(to.y - from.y, -y, 1 - y - height)];
  return area.map((point) => ({ x: point.x + dx, y: point.y + dy }));
}
