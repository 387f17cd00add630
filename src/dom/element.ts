import type { Filter } from '../document/types/selectors.js';
import type { AnyVSeed, VSeed } from '../document/types/vseed.js';
import type { ChartSettings, MountedChart, Question } from './api.js';
import { type ChartEvents, type EventName, eventNames } from './events.js';
import { mount } from './mount.js';
import { removeCopies } from './stage.js';

type Dashed<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name;

/** The events of `<chart-fold>`, by their names in the DOM. */
export type ChartFoldEventMap = {
  [Name in EventName as `chart-${Dashed<Name>}`]: CustomEvent<ChartEvents[Name]>;
};

/** `<chart-fold>`. It fires each chart event as a `CustomEvent`, such as `chart-click` or `chart-dimension-hover`. */
export interface ChartFoldElement extends HTMLElement, ChartSettings {
  /** The document to show. An attribute of the same name takes it as JSON. */
  vseed: VSeed | AnyVSeed | Question | undefined;
  /** Setting it selects those marks. The reader's choices come as `chart-select` events. */
  selection?: Filter | null;
  /** Present while the element is in a page and has a document. */
  readonly chart: MountedChart | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'chart-fold': ChartFoldElement;
  }
  // The events bubble, so any element, the document and the window can listen.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends ChartFoldEventMap {}
}

const ATTRIBUTES = ['link', 'selectable', 'toolbar', 'loading'];
const PROPERTIES = [...ATTRIBUTES, 'query', 'selection'];

/** Text that is not JSON is passed on as it is, so that the chart says what is wrong with it. */
function parsed(vseed: unknown): VSeed {
  try {
    return (typeof vseed === 'string' ? JSON.parse(vseed) : vseed) as VSeed;
  } catch {
    return vseed as VSeed;
  }
}

/** A sheet serves only the document that it was made for, and is dropped on a move to another. jsdom has none. */
function addStyles({ shadowRoot, ownerDocument: { defaultView } }: HTMLElement): void {
  if (!defaultView || shadowRoot?.adoptedStyleSheets?.length !== 0) return;
  const styles = new defaultView.CSSStyleSheet();
  styles.replaceSync(':host{display:block}:host([hidden]){display:none}');
  shadowRoot.adoptedStyleSheets = [styles];
}

/** Does nothing on a server, or when the element is defined already. */
export function defineElement(): void {
  if (typeof customElements === 'undefined' || customElements.get('chart-fold')) return;

  class ChartFold extends HTMLElement implements ChartFoldElement {
    static readonly observedAttributes = ['vseed', ...ATTRIBUTES];
    readonly #values: ChartSettings & Pick<ChartFoldElement, 'selection'> = {};
    #vseed: ChartFoldElement['vseed'];
    #chart: MountedChart | undefined;

    static {
      for (const name of PROPERTIES)
        Object.defineProperty(this.prototype, name, {
          get(this: ChartFold) {
            return Reflect.get(this.#values, name);
          },
          set(this: ChartFold, value) {
            if (value === Reflect.get(this.#values, name)) return;
            Reflect.set(this.#values, name, value);
            void (name === 'selection'
              ? this.#chart?.select(value)
              : this.#chart?.configure({ [name]: value }));
          },
        });
    }

    constructor() {
      super();
      // The shadow holds only the default style, which the page's own rules beat. The chart is a plain child.
      this.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
      // A value that was set before the element was defined hides the accessor.
      for (const name of ['vseed', ...PROPERTIES]) {
        const early = Object.getOwnPropertyDescriptor(this, name);
        if (!early || !Reflect.deleteProperty(this, name)) continue;
        if (name === 'vseed') this.#vseed = parsed(early.value) ?? undefined;
        else Reflect.set(this, name, early.value);
      }
    }

    get chart(): MountedChart | undefined {
      return this.#chart;
    }

    get vseed(): ChartFoldElement['vseed'] {
      return this.#vseed;
    }

    set vseed(vseed: ChartFoldElement['vseed']) {
      this.#vseed = parsed(vseed) ?? undefined;
      if (this.#vseed !== undefined) void this.#chart?.update(this.#vseed);
      this.#settle();
    }

    attributeChangedCallback(name: string, _last: string | null, text: string | null): void {
      // Frameworks write a flag that is off as "false".
      const isText = name === 'vseed' || name === 'link';
      Reflect.set(this, name, text === null ? undefined : isText ? text : text !== 'false');
    }

    connectedCallback(): void {
      addStyles(this);
      if (!this.#chart) removeCopies(this);
      this.#settle();
    }

    disconnectedCallback(): void {
      // An element that is only being moved is back by then, and keeps its chart.
      queueMicrotask(() => this.#settle());
    }

    #settle(): void {
      if (!this.isConnected || this.#vseed === undefined) {
        this.#chart?.dispose();
        this.#chart = undefined;
      } else if (!this.#chart) {
        this.#chart = mount(this, this.#vseed, this.#values);
        if (this.#values.selection !== undefined) void this.#chart.select(this.#values.selection);
        for (const name of eventNames) {
          const type = `chart-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
          this.#chart.on(name, (detail) =>
            this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
          );
        }
      }
    }
  }
  customElements.define('chart-fold', ChartFold);
}
