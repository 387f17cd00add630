import { withOpacity } from '../../../builders/shared/color.js';
import type { Live } from '../addon.js';
import { create, FILL } from '../nodes.js';
import { say } from './words.js';

/** In milliseconds. What comes sooner needs no sign. */
const PATIENCE = 200;

export const prefersStill = (): boolean =>
  !!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;

function pulse(element: HTMLElement): Animation | undefined {
  const timing = { duration: 900, delay: PATIENCE, fill: 'backwards' } as const;
  return prefersStill()
    ? undefined
    : element.animate?.({ opacity: [0.25, 1] }, { ...timing, iterations: Infinity, direction: 'alternate' });
}

/** Faint lines where a chart will be. They have no lengths that could be taken for data. */
function placeholder(live: Live): HTMLElement {
  const ui = live.ui();
  const { textSecondary, fontFamily } = ui.theme;
  const element = create(
    'div',
    {
      ...FILL,
      display: 'grid',
      placeItems: 'center',
      margin: '24px',
      font: `13px ${fontFamily}`,
      color: textSecondary,
    },
    { role: 'status' },
  );
  const rule = `1px solid ${withOpacity(textSecondary, 0.15)}`;
  for (const inset of ['0', '33.3% 0'])
    element.append(create('div', { position: 'absolute', inset, borderTop: rule, borderBottom: rule }));
  element.append(`${say('loading', ui)}…`);
  return element;
}

/** How many add-ons of a chart are waiting. */
const waits = new WeakMap<Live, number>();

/** The sign that a chart waits for rows: a line along its top, and a placeholder while it has nothing to show. */
export class Busy {
  #line: HTMLElement | undefined;
  #pulse: Animation | undefined;

  constructor(private readonly live: Live) {
    live.signal.addEventListener('abort', () => this.end());
  }

  start(): void {
    if (this.#line) return;
    const backgroundColor = withOpacity(this.live.ui().theme.colorScheme[0], 0.7);
    this.#line = create('div', {
      position: 'absolute',
      inset: '0 0 auto',
      height: '2px',
      zIndex: '1',
      backgroundColor,
    });
    this.live.stage.root.append(this.#line);
    this.#pulse = pulse(this.#line);
    this.#count(1);
  }

  /** Puts the placeholder in the place of whatever is shown. */
  blank(): void {
    const { live } = this;
    live.compiled = undefined;
    Object.assign(live.chart, { diagnostics: [] });
    live.stage.setControls();
    live.stage.paint(live.ui());
    live.stage.showMessage(placeholder(live));
  }

  end(): void {
    if (!this.#line) return;
    this.#pulse?.cancel();
    this.#line.remove();
    this.#line = undefined;
    this.#count(-1);
  }

  #count(change: number): void {
    const count = (waits.get(this.live) ?? 0) + change;
    waits.set(this.live, count);
    if (count > 0) this.live.stage.root.setAttribute('aria-busy', 'true');
    else this.live.stage.root.removeAttribute('aria-busy');
  }
}
