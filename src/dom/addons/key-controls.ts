import type { Parts } from '../echarts/view.js';
import { create, setAttributes, type Styles } from '../nodes.js';
import { controlStyles, type Ui } from '../ui.js';
import { say } from './words.js';

const BAR: Styles = {
  position: 'absolute',
  zIndex: '1',
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '6px',
  padding: '8px',
};

/** A bar over the chart that is unseen until it has the focus. */
function bar(inset: string, role: string): HTMLElement {
  const element = create(
    'div',
    { ...BAR, inset, clipPath: 'inset(50%)', maxHeight: '50%', overflow: 'auto' },
    { role },
  );
  element.addEventListener('focusin', () => (element.style.clipPath = 'none'));
  element.addEventListener('focusout', () => (element.style.clipPath = 'inset(50%)'));
  return element;
}

function place(element: HTMLElement, { view }: Parts, label: string, ui: Ui): void {
  element.ariaLabel = label;
  element.style.backgroundColor = ui.theme.surfaceColor;
  if (element.parentNode !== view.host.element) view.host.element.append(element);
}

const MOVES: Record<string, number | undefined> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** The legend is on the canvas, so the keyboard gets buttons that stand for its entries. They are one stop of Tab. */
export class LegendKeys {
  readonly #element = bar('0 0 auto', 'toolbar');
  #current = 0;

  constructor() {
    this.#element.onkeydown = (event) => {
      const [buttons, move] = [this.#buttons, MOVES[event.key]];
      if (!move) return;
      event.preventDefault();
      buttons[this.#current].tabIndex = -1;
      this.#current = (this.#current + move + buttons.length) % buttons.length;
      Object.assign(buttons[this.#current], { tabIndex: 0 }).focus();
    };
  }

  get #buttons(): HTMLButtonElement[] {
    return [...this.#element.children] as HTMLButtonElement[];
  }

  show(parts: Parts, ui: Ui): void {
    const { instance, drawing } = parts.view;
    const { legend, colorItems } = drawing.model;
    // Names on the marks may have taken the legend's place, and then nothing else could bring a series back.
    if (!legend?.interactive || !drawing.option.legend || colorItems.length === 0)
      return this.#element.remove();
    // Buttons are kept, and with them the focus.
    for (const extra of this.#buttons.slice(colorItems.length)) extra.remove();
    this.#current = Math.min(this.#current, colorItems.length - 1);
    const buttons = this.#buttons;
    colorItems.forEach(({ alias, color, hidden }, i) => {
      const button = buttons[i] ?? this.#element.appendChild(create('button', {}, { type: 'button' }));
      button.textContent = alias;
      setAttributes(button, { 'aria-pressed': String(!hidden), tabindex: i === this.#current ? 0 : -1 });
      Object.assign(button.style, controlStyles(ui), {
        borderLeft: `6px solid ${hidden ? ui.theme.axisLineColor : color}`,
        textDecoration: hidden ? 'line-through' : 'none',
      });
      button.onclick = () => instance.dispatchAction({ type: 'legendToggleSelect', name: drawing.names[i] });
    });
    place(this.#element, parts, say('legend', ui), ui);
  }
}

/** The same for a race's player: a button that plays or pauses, and a slider of the frames. */
export class PlayerKeys {
  readonly #element = bar('auto 0 0', 'group');
  readonly #button = create('button', {}, { type: 'button' });
  readonly #slider = create('input', { flex: '1' }, { type: 'range', min: '0' });

  constructor() {
    this.#element.append(this.#button, this.#slider);
  }

  show(parts: Parts, ui: Ui): void {
    const { view, controls } = parts;
    const { player } = view.drawing.model;
    if (!player || player.frames.length < 2) return this.#element.remove();
    const isPlaying = controls.isPlaying ?? player.autoPlay;
    const play = (playState: boolean): void =>
      view.instance.dispatchAction({ type: 'timelinePlayChange', playState });
    this.#button.textContent = say(isPlaying ? 'pause' : 'play', ui);
    this.#button.onclick = () => play(!isPlaying);
    Object.assign(this.#button.style, controlStyles(ui), { minWidth: '64px' });
    setAttributes(this.#slider, {
      max: player.frames.length - 1,
      'aria-label': say('frame', ui),
      'aria-valuetext': player.frames[controls.frame].label,
    });
    this.#slider.valueAsNumber = controls.frame;
    this.#slider.style.accentColor = player.trackColor;
    this.#slider.oninput = () => {
      const currentIndex = this.#slider.valueAsNumber;
      play(false);
      view.instance.dispatchAction({ type: 'timelineChange', currentIndex });
    };
    place(this.#element, parts, say('player', ui), ui);
  }
}
