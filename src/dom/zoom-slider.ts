import { fractionOf, type Point, runsBack } from '../../builders/layout/geometry.js';
import type { Axis, Insets, Span } from '../../builders/model/index.js';
import { withOpacity } from '../../builders/shared/color.js';
import { baseAxis, baseName } from '../../builders/shared/panels.js';
import { clamp } from '../../builders/shared/utils.js';
import { type Drag, onDrag } from './drag.js';
import { create, FILL, setAttributes, type Styles } from './nodes.js';
import type { Ui } from './ui.js';
import { leastSpan, type Zoomable } from './zoom.js';

const THICKNESS = 24;
const GRIP = 24;
/** What the slider takes from the chart. */
export const SLIDER_ROOM = THICKNESS + 10;

type Grip = 'start' | 'end' | 'both';

/** The span with one end, or both, moved as far as the axis allows. */
export function moveSpan({ start, end }: Span, grip: Grip, by: number, least: number): Span {
  if (grip === 'start') return { start: clamp(start + by, 0, end - least), end };
  if (grip === 'end') return { start, end: Math.min(1, Math.max(end + by, start + least)) };
  if (by >= 1 - end) return { start: 1 - (end - start), end: 1 };
  const moved = Math.max(by, -start);
  return { start: start + moved, end: end + moved };
}

/** The highest mark at each step along the axis, as a CSS shape. */
function outlineOf(panel: Zoomable, place: (along: number, height: number) => string): string {
  const STEPS = 160;
  const axis = baseAxis(panel);
  const heights = new Float64Array(STEPS + 1).fill(NaN);
  if (panel.kind === 'cartesian') {
    const scale = panel.frame[panel.horizontal ? 'x' : 'y'];
    for (const { positions, ends, secondary } of panel.series) {
      const own = (secondary && panel.frame.y2) || scale;
      for (let i = 0; i < ends.length; i++) {
        const [step, height] = [Math.round(fractionOf(axis, positions[i]) * STEPS), fractionOf(own, ends[i])];
        if (!Number.isNaN(ends[i]) && !(heights[step] > height)) heights[step] = height;
      }
    }
  }
  const steps = [...heights.keys()].filter((step) => !Number.isNaN(heights[step]));
  const corners = steps.map((step) => place(step / STEPS, clamp(heights[step], 0, 1)));
  const [first = 0, last = 0] = [steps[0], steps.at(-1)];
  return `polygon(${[place(first / STEPS, 0), ...corners, place(last / STEPS, 0)]})`;
}

/** A track that stands for the whole base axis, with a window on it. The pointer and the keyboard both move it. */
export class ZoomSlider {
  readonly element = create('div', { position: 'absolute', borderRadius: '4px', touchAction: 'none' });
  readonly #outline = create('div', FILL);
  readonly #grips: Record<Grip, HTMLElement>;
  #span: Span = { start: 0, end: 1 };
  #texts = ['', ''];
  #panel: Zoomable | undefined;

  constructor(
    private readonly onChange: (span: Span) => void,
    signal: AbortSignal,
  ) {
    const grip = (name: Grip): HTMLElement => {
      const element = create(
        'div',
        { position: 'absolute', boxSizing: 'border-box', display: 'grid', placeItems: 'center' },
        { role: 'slider', tabindex: '0', 'aria-valuemin': '0', 'aria-valuemax': '100' },
      );
      if (name !== 'both') element.append(create('div', { boxSizing: 'border-box', borderRadius: '4px' }));
      element.onkeydown = (event) => this.#onKey(name, event);
      return element;
    };
    this.#grips = { both: grip('both'), start: grip('start'), end: grip('end') };
    this.element.append(this.#outline, ...Object.values(this.#grips));
    this.element.ondblclick = () => onChange({ start: 0, end: 1 });
    onDrag(this.element, (point) => this.#startDrag(point), signal);
  }

  /** `panel` is whole, and `area` is what the panels fill: the slider lies just outside it. */
  show(panel: Zoomable, area: Insets, { theme, say }: Ui): void {
    const isNew = panel !== this.#panel;
    this.#panel = panel;
    const upright = this.#upright;
    const accent = theme.accentColor ?? theme.colorScheme[0];
    const px = (length: number): string => `${length}px`;
    const sized = (along: string, across: string): Styles =>
      upright ? { height: along, width: across } : { width: along, height: across };
    Object.assign(this.element.style, sized('auto', px(THICKNESS)), {
      inset: upright
        ? `${area.top + 4}px ${area.right - SLIDER_ROOM}px ${area.bottom + 4}px auto`
        : `auto ${area.right + 4}px ${area.bottom - SLIDER_ROOM}px ${area.left + 4}px`,
      backgroundColor: withOpacity(theme.textSecondary, 0.1),
    });
    this.#outline.style.backgroundColor = withOpacity(theme.textSecondary, 0.28);
    if (isNew)
      this.#outline.style.clipPath = outlineOf(panel, (along, height) =>
        upright
          ? `${height * 100}% ${this.#onScreen(along) * 100}%`
          : `${this.#onScreen(along) * 100}% ${100 - height * 100}%`,
      );
    const words = { start: 'zoomStart', end: 'zoomEnd', both: 'zoomPart' } as const;
    for (const [name, grip] of Object.entries(this.#grips) as [Grip, HTMLElement][]) {
      setAttributes(grip, {
        'aria-label': say(words[name]),
        'aria-orientation': upright ? 'vertical' : 'horizontal',
      });
      Object.assign(grip.style, sized(px(GRIP), '100%'), {
        cursor: name === 'both' ? 'grab' : upright ? 'ns-resize' : 'ew-resize',
        backgroundColor: name === 'both' ? withOpacity(accent, 0.2) : '',
      });
      Object.assign((grip.firstChild as HTMLElement | null)?.style ?? {}, sized('9px', '100%'), {
        backgroundColor: theme.surfaceColor,
        border: `1.5px solid ${accent}`,
      });
    }
  }

  /** `texts` name the two ends for a screen reader. */
  setSpan(span: Span, texts = this.#texts): void {
    [this.#span, this.#texts] = [span, texts];
    const [start, end] = [span.start, span.end].map((share) => this.#onScreen(share) * 100);
    const place = (name: Grip, at: string, value: number, text: string): void => {
      const grip = this.#grips[name];
      grip.style.inset = this.#upright ? `${at} auto auto 0` : `0 auto auto ${at}`;
      setAttributes(grip, { 'aria-valuenow': Math.round(value * 100), 'aria-valuetext': text });
    };
    place('start', `calc(${start}% - ${GRIP / 2}px)`, span.start, texts[0]);
    place('end', `calc(${end}% - ${GRIP / 2}px)`, span.end, texts[1]);
    place('both', `${Math.min(start, end)}%`, (span.start + span.end) / 2, texts.join(' – '));
    this.#grips.both.style[this.#upright ? 'height' : 'width'] = `${Math.abs(end - start)}%`;
  }

  get #upright(): boolean {
    return baseName(this.#panel!) === 'y';
  }

  get #axis(): Axis {
    return baseAxis(this.#panel!);
  }

  get #length(): number {
    return this.#upright ? this.element.offsetHeight : this.element.offsetWidth;
  }

  /** From a share of the axis to one of the track, and back. */
  #onScreen(share: number): number {
    return runsBack(this.#axis, baseName(this.#panel!)) ? 1 - share : share;
  }

  #startDrag(from: Point): Drag {
    const shareAt = ({ x, y }: Point): number => this.#onScreen((this.#upright ? y : x) / this.#length);
    const least = leastSpan(this.#axis);
    let span = this.#span;
    // Grips are wider than they look, and overlap when the window is narrow, so the place decides.
    const [before, after] = [span.start - shareAt(from), shareAt(from) - span.end].map(
      (share) => share * this.#length,
    );
    const inwards = Math.min(GRIP / 2, ((span.end - span.start) * this.#length) / 4);
    const outside = Math.max(before, after);
    const grip =
      outside > GRIP / 2 ? undefined : outside < -inwards ? 'both' : before > after ? 'start' : 'end';
    // A press on the bare track brings the window there.
    if (!grip)
      this.onChange((span = moveSpan(span, 'both', shareAt(from) - (span.start + span.end) / 2, least)));
    return {
      move: (point) => this.onChange(moveSpan(span, grip ?? 'both', shareAt(point) - shareAt(from), least)),
    };
  }

  #onKey(grip: Grip, event: KeyboardEvent): void {
    const [span, least] = [this.#span, leastSpan(this.#axis)];
    const step = Math.max(least / 2, (span.end - span.start) / 20);
    const onwards = step * (this.#onScreen(1) - this.#onScreen(0));
    const down = this.#upright ? onwards : -step;
    const page = Math.max(step, (span.end - span.start) / 2);
    const moves: Record<string, number | undefined> = {
      ...{ ArrowRight: onwards, ArrowLeft: -onwards, ArrowDown: down, ArrowUp: -down },
      ...{ PageUp: page, PageDown: -page, Home: -1, End: 1 },
    };
    const by = moves[event.key];
    if (by === undefined) return;
    event.preventDefault();
    this.onChange(moveSpan(span, grip, by, least));
  }
}
