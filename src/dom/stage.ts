import type { Size } from '../../builders/shared/text.js';
import type { Ui } from './ui.js';
import { create, FILL } from './nodes.js';
import type { CreateView, View, ViewHost } from './view.js';

/** The size of a chart whose element has none of its own. */
const USUAL: Size = { width: 640, height: 400 };

const MARKER = 'data-chartfold';

/** A copy of an element's markup holds a dead copy of its chart, which would push a live one out of the element. */
export function removeCopies(element: Element): void {
  for (const child of [...element.children]) if (child.hasAttribute(MARKER)) child.remove();
}

/** The elements of a mounted chart: one view or one message at a time, with room for controls round it. */
export class Stage {
  readonly root = create(
    'div',
    {
      position: 'relative',
      display: 'flex',
      flexDirection: 'column',
      // The layout is worked out from the left, and a right-to-left page would also move each minus sign.
      direction: 'ltr',
      width: '100%',
      height: '100%',
    },
    { [MARKER]: '' },
  );
  readonly #area = create('div', { position: 'relative', flex: '1', minHeight: '0' });
  readonly #observer: ResizeObserver | undefined;
  #shown: { createView: CreateView; view: View } | undefined;
  #controls: (HTMLElement | undefined)[] = [];
  #frame = 0;
  #measured: Size | undefined;

  constructor(element: Element, onResize: () => void) {
    this.root.append(this.#area);
    removeCopies(element);
    element.append(this.root);
    // jsdom lays nothing out.
    if (typeof ResizeObserver !== 'function') return;
    const check = (): void => {
      const last = this.#measured;
      const { width, height } = last ? this.measure() : USUAL;
      if (last && (width !== last.width || height !== last.height)) onResize();
    };
    // Measuring may change the element's height, which an observer's own callback must not do.
    this.#observer = new ResizeObserver(() => {
      cancelAnimationFrame(this.#frame);
      this.#frame = requestAnimationFrame(check);
    });
    for (const observed of [element, this.#area]) this.#observer.observe(observed);
  }

  get view(): View | undefined {
    return this.#shown?.view;
  }

  /** While the element is not displayed, its last size stands. */
  measure(): Size {
    const { width, height } = this.#measured ?? USUAL;
    // Only an element with no height of its own is given one, so the chart never keeps another from shrinking.
    this.root.style.height = '100%';
    if (this.#area.clientHeight === 0) this.root.style.height = `${USUAL.height}px`;
    return (this.#measured = {
      width: this.#area.clientWidth || width,
      height: this.#area.clientHeight || height,
    });
  }

  /** The view that is shown, if it is of this kind; else a new one in its place. */
  viewOf(createView: CreateView, host: Omit<ViewHost, 'element'>): View {
    if (this.#shown?.createView === createView) return this.#shown.view;
    const element = create('div', FILL);
    this.#replace(element);
    return (this.#shown = { createView, view: createView({ ...host, element }) }).view;
  }

  /** What stands above and below the view. A control that is there already is left alone, and keeps the focus. */
  setControls(above?: HTMLElement, below?: HTMLElement): void {
    for (const control of this.#controls) if (control !== above && control !== below) control?.remove();
    this.#controls = [above, below];
    if (above && !above.parentNode) this.#area.before(above);
    if (below && !below.parentNode) this.#area.after(below);
  }

  paint({ theme }: Ui): void {
    this.root.style.backgroundColor = theme.backgroundColor;
  }

  /** Shows something in place of a view. */
  showMessage(message: HTMLElement): void {
    this.#replace(message);
    this.measure();
  }

  dispose(): void {
    this.#observer?.disconnect();
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#replace();
    this.root.remove();
  }

  #replace(...content: HTMLElement[]): void {
    this.#shown?.view.dispose();
    this.#shown = undefined;
    this.#area.replaceChildren(...content);
  }
}
