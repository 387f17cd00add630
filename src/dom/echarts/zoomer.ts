import type { MarkRef } from '../../../builders/echarts/drawing.js';
import { type Point, runsBack } from '../../../builders/layout/geometry.js';
import type { ChartModel, Span } from '../../../builders/model/index.js';
import { baseAxis, baseName } from '../../../builders/shared/panels.js';
import { clamp } from '../../../builders/shared/utils.js';
import { onDrag, pointIn } from '../drag.js';
import type { ZoomEvent } from '../events.js';
import { type Fingers, onPinch } from '../pinch.js';
import type { Ui } from '../ui.js';
import { moveSpan, SLIDER_ROOM, ZoomSlider } from '../zoom-slider.js';
import { carriedSpan, isZoomable, leastSpan, type Zoomable, zoomModel } from '../zoom.js';
import { categoryOf, contains, type ViewContext } from './context.js';

const zoomingPanel = ({ interaction, player, panels }: ChartModel): Zoomable | undefined =>
  interaction?.zoom && !player ? panels.find(isZoomable) : undefined;

/** Which part of the base axis is shown, and the ways to change that. */
export class Zoomer {
  span: Span = { start: 0, end: 1 };
  /** What the document asked for, so that an update that asks for the same leaves the reader's choice. */
  #asked: Span | undefined;
  /** The first panel of the whole model, while the chart zooms. */
  whole: Zoomable | undefined;
  #slider: ZoomSlider | undefined;
  #view: ViewContext | undefined;
  #frame = 0;

  constructor(private readonly redraw: () => void) {}

  /** The model to draw: the part that is shown, with room for the slider. */
  apply(model: ChartModel): ChartModel {
    const whole = zoomingPanel(model);
    if (!whole) return model;
    const side = baseName(whole) === 'y' ? 'right' : 'bottom';
    const padding = { ...model.padding, [side]: model.padding[side] + SLIDER_ROOM };
    return { ...zoomModel(model, this.#spanFor(model)), padding };
  }

  /** Takes up a model that is about to be shown. */
  follow(model: ChartModel): void {
    [this.span, this.#asked, this.whole] = [
      this.#spanFor(model),
      model.interaction?.zoom,
      zoomingPanel(model),
    ];
  }

  attach(view: ViewContext): void {
    const { holder, signal } = (this.#view = view);
    this.#slider = new ZoomSlider((span) => this.change(span), signal);
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(this.#frame);
      this.#frame = 0;
      this.#slider!.element.remove();
    });
    holder.addEventListener('wheel', (event) => this.#onWheel(event), { signal, passive: false });
    onPinch(holder, (fingers) => this.#startPinch(fingers), signal);
    onDrag(
      holder,
      (from, { shiftKey }) => {
        const [shareAt, span] = [this.#ruler(from), this.span];
        if (!shareAt || (view.drawing.model.interaction?.brush && !shiftKey)) return undefined;
        const by = (point: Point): number => (shareAt(from) - shareAt(point)) * (span.end - span.start);
        return { move: (point) => this.change(moveSpan(span, 'both', by(point), 0)) };
      },
      signal,
    );
  }

  /** The way that a finger may still scroll the page. */
  get touchAction(): string {
    return !this.whole ? '' : baseName(this.whole) === 'x' ? 'pan-y' : 'pan-x';
  }

  showSlider(ui: Ui): void {
    const [slider, { host, drawing }] = [this.#slider!, this.#view!];
    if (!this.whole) return slider.element.remove();
    const { area } = drawing.layout;
    const axis = baseAxis(drawing.model.panels.find(isZoomable)!);
    if (!slider.element.parentNode) host.element.append(slider.element);
    slider.show(this.whole, area, ui);
    slider.setSpan(
      this.span,
      axis.kind === 'band'
        ? [axis.labels[0], axis.labels.at(-1)!]
        : [axis.textAt(axis.min), axis.textAt(axis.max)],
    );
  }

  #spanFor(model: ChartModel): Span {
    const [{ zoom: asked, continues } = {}, whole] = [model.interaction, zoomingPanel(model)];
    if (asked && (asked.start !== this.#asked?.start || asked.end !== this.#asked.end)) return asked;
    return continues && whole && this.whole && whole !== this.whole
      ? carriedSpan(this.span, baseAxis(this.whole), baseAxis(whole))
      : this.span;
  }

  /** What is under each finger stays under it. */
  #startPinch([a, b]: Fingers): ((fingers: Fingers) => void) | undefined {
    const [shareAt, { start, end }] = [this.#ruler({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }), this.span];
    if (!shareAt) return undefined;
    const middle = start + ((end - start) * (shareAt(a) + shareAt(b))) / 2;
    const gap = (one: Point, other: Point): number =>
      Math.max(1, Math.hypot(one.x - other.x, one.y - other.y));
    return ([c, d]) => {
      if (!this.whole) return;
      const length = clamp(((end - start) * gap(a, b)) / gap(c, d), leastSpan(baseAxis(this.whole)), 1);
      const from = clamp(middle - (length * (shareAt(c) + shareAt(d))) / 2, 0, 1 - length);
      this.change({ start: from, end: from + length });
    };
  }

  /** From a point to its share of the plot that `origin` is in, along the base axis. */
  #ruler(origin: Point): ((point: Point) => number) | undefined {
    const { model, layout } = this.#view!.drawing;
    const plot = model.panels.map((panel) => layout.plotRect(panel)).find((rect) => contains(rect, origin));
    if (!this.whole || !plot) return undefined;
    const name = baseName(this.whole);
    const isBack = runsBack(baseAxis(this.whole), name);
    return (point) => {
      const share = (point[name] - plot[name]) / (name === 'x' ? plot.width : plot.height);
      return isBack ? 1 - share : share;
    };
  }

  /** A bare wheel is left to scroll the page. A pinch on a trackpad comes as a wheel with Ctrl. */
  #onWheel(event: WheelEvent): void {
    const point = pointIn(this.#view!.holder, event);
    const share = event.ctrlKey || event.metaKey ? this.#ruler(point)?.(point) : undefined;
    if (share === undefined) return;
    event.preventDefault();
    const { start, end } = this.span;
    const factor = Math.exp(clamp(event.deltaY, -40, 40) / 120);
    const length = clamp((end - start) * factor, leastSpan(baseAxis(this.whole!)), 1);
    const from = clamp(start + (end - start - length) * share, 0, 1 - length);
    this.change({ start: from, end: from + length });
  }

  change(span: Span): void {
    if (span.start === this.span.start && span.end === this.span.end) return;
    this.span = span;
    this.#slider!.setSpan(span);
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (!this.whole) return;
      this.redraw();
      this.#view!.host.emit('zoom', () => ({ ...this.span, ...this.#ends() }));
    });
  }

  #ends(): Pick<ZoomEvent, 'from' | 'to'> {
    const view = this.#view!;
    const panels = view.drawing.model.panels.filter(isZoomable);
    const axis = baseAxis(panels[0]);
    if (axis.kind !== 'band' && !axis.stops) return { from: axis.min, to: axis.max };
    const ends = panels.flatMap((panel) =>
      (panel.kind === 'cartesian' ? panel.series : panel.rows).flatMap((marks) => {
        const at = (index: number): number =>
          ('positions' in marks ? marks.positions : marks.categories)[index];
        // A line keeps a point or two beyond each edge.
        const isShown = (index: number): boolean =>
          axis.kind === 'band' || (at(index) >= axis.min && at(index) <= axis.max);
        const { categories } = marks;
        return [categories.findIndex((_, i) => isShown(i)), categories.findLastIndex((_, i) => isShown(i))]
          .filter((index) => index >= 0)
          .map((index) => ({ at: at(index), mark: { panel, marks, index } }));
      }),
    );
    ends.sort((a, b) => a.at - b.at);
    const valuesOf = (mark: MarkRef | undefined): Record<string, unknown> =>
      mark ? categoryOf(mark, view) : {};
    return { from: valuesOf(ends[0]?.mark), to: valuesOf(ends.at(-1)?.mark) };
  }
}
