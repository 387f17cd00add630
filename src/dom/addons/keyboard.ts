import type { ECharts } from 'echarts/core';
import type { Series } from '../../../builders/model/index.js';
import { type MarkRef, marksInCategory } from '../../../builders/shared/panels.js';
import type { Addon, Live } from '../addon.js';
import type { Hit } from '../echarts/pointer.js';
import type { Parts } from '../echarts/view.js';
import type { EventName } from '../events.js';
import { create } from '../nodes.js';
import { LegendKeys, PlayerKeys } from './key-controls.js';
import { boxOf, hideTooltip, showTooltip } from './pointing.js';
import { sharedBy } from './shared.js';
import { Walk } from './walk.js';
import { say } from './words.js';

const JUMPS: Record<string, number | undefined> = {
  Home: -Infinity,
  End: Infinity,
  PageUp: -10,
  PageDown: 10,
};
const ARROWS: Record<string, ['x' | 'y', number] | undefined> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowUp: ['y', -1],
  ArrowDown: ['y', 1],
};

/** Between a mark and its ring, in pixels. */
const RING_GAP = 4;

function hitOn(mark: MarkRef): Hit {
  const { panel, marks, index } = mark;
  const isInCategory = panel.kind === 'cartesian' && panel.hover === 'category';
  return {
    mark,
    shaped: mark,
    category: isInCategory ? marksInCategory(panel, (marks as Series).categories[index]) : [],
  };
}

export const attach = (live: Live): Addon => new Keyboard(live);

/** Does by keys what the pointer does on the canvas. It joins when a chart first has the focus. */
class Keyboard implements Addon {
  readonly #ring = create('div', {
    position: 'absolute',
    boxSizing: 'border-box',
    borderRadius: '4px',
    pointerEvents: 'none',
  });
  readonly #voice = create(
    'div',
    { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' },
    { role: 'status', 'aria-live': 'polite' },
  );
  readonly #controls = [new LegendKeys(), new PlayerKeys()];
  #walk: Walk | undefined;
  #instance: ECharts | undefined;
  /** The last key, while a mark is shown for it. */
  #event: Event | undefined;

  constructor(private readonly live: Live) {
    const { root } = live.stage;
    for (const type of ['focusout', 'pointerdown'])
      root.addEventListener(type, (event) => this.#leave(event), true);
    this.drawn();
  }

  get #parts(): Parts | undefined {
    return this.live.stage.view?.parts;
  }

  drawn(): void {
    const parts = this.#parts;
    if (!parts) return;
    const { instance, host } = parts.view;
    if (instance !== this.#instance) instance.on('timelineplaychanged', () => this.#showControls());
    if (this.#voice.parentNode !== host.element) host.element.append(this.#voice);
    this.#instance = instance;
    this.#showControls();
    if (this.#event) this.#point(parts, this.#event);
  }

  heard(name: EventName): void {
    // ECharts is still handling its action, and a selection has yet to be painted.
    if (name === 'frame' || name === 'zoom' || name === 'select') queueMicrotask(() => this.drawn());
  }

  pressed(event: KeyboardEvent): void {
    const [parts, { key }] = [this.#parts, event];
    if (!parts || event.target !== parts.view.host.element || event.altKey) return;
    if (key === 'Escape') return this.#leave(event);
    const walk = this.#walkIn(parts);
    const [jump, arrow, { panel } = { panel: walk.model.panels[0] }] = [JUMPS[key], ARROWS[key], walk.mark];
    if (key === 'Enter' || key === ' ') {
      if (!walk.mark || !this.#event) return;
      event.preventDefault();
      return parts.pointer.click(hitOn(walk.mark), event);
    }
    if (!jump && !arrow) return;
    event.preventDefault();
    const base = panel?.kind === 'cartesian' && panel.horizontal ? 'y' : 'x';
    // The first arrow shows where the walk is.
    if (jump) walk.along(jump);
    else if (!this.#event) walk.along(0);
    else walk[arrow![0] === base ? 'along' : 'across'](arrow![1]);
    if (walk.model.player)
      parts.view.instance.dispatchAction({ type: 'timelinePlayChange', playState: false });
    this.#point(parts, event);
  }

  #walkIn({ view: { drawing } }: Parts): Walk {
    if (this.#walk?.model !== drawing.model) this.#walk = new Walk(drawing.model, this.#walk);
    return this.#walk;
  }

  #showControls(): void {
    const parts = this.#parts;
    if (parts) for (const control of this.#controls) control.show(parts, parts.showing.ui);
  }

  #point(parts: Parts, event: Event): void {
    const [{ view, pointer, showing }, { mark }] = [parts, this.#walkIn(parts)];
    if (!mark) return this.#leave(event);
    this.#event = event;
    pointer.hover(hitOn(mark), event);
    showTooltip(view, mark);
    const box = boxOf(view, mark);
    if (box) {
      const { textPrimary, surfaceColor } = showing.ui.theme;
      const gap = box.width === 0 ? 2 * RING_GAP : RING_GAP;
      const [left, top, width, height] = [
        box.x - gap,
        box.y - gap,
        box.width + 2 * gap,
        box.height + 2 * gap,
      ].map((length) => `${length}px`);
      Object.assign(this.#ring.style, {
        left,
        top,
        width,
        height,
        border: `2px solid ${textPrimary}`,
        outline: `1px solid ${surfaceColor}`,
      });
      view.host.element.append(this.#ring);
    } else this.#ring.remove();

    const { title, heading, lines } = mark.marks.tooltipAt(mark.index);
    const isSelected = sharedBy(this.live).isSelected?.(mark);
    const phrases = [
      mark.panel.name,
      title,
      heading,
      ...lines.map(({ name, value }) => `${name}: ${value}`),
      isSelected && say('selected', showing.ui),
    ];
    const text = [...new Set(phrases.filter(Boolean))].join(', ');
    if (this.#voice.textContent !== text) this.#voice.textContent = text;
  }

  #leave(event: Event): void {
    const parts = this.#parts;
    if (!this.#event) return;
    this.#event = undefined;
    this.#ring.remove();
    this.#voice.textContent = '';
    if (!parts) return;
    parts.pointer.hover({ category: [] }, event);
    hideTooltip(parts.view);
  }
}
