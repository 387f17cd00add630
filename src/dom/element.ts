import type { AnyVSeed, VSeed } from '../document/types/vseed.js';
import { eventNames } from './events.js';
import { mount, type MountedChart } from './mount.js';

/** `<chart-fold>`. It fires each chart event as a `CustomEvent`, such as `chart-click` or `chart-dimension-hover`. */
export interface ChartFoldElement extends HTMLElement {
  /** The document to show. An attribute of the same name takes it as JSON. */
  vseed: VSeed | AnyVSeed | undefined;
  /** Present while the element is in a page and has a document. */
  readonly chart: MountedChart | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'chart-fold': ChartFoldElement;
  }
}

/** Text that is not JSON is passed on as it is, so that the chart says what is wrong with it. */
function parsed(vseed: unknown): VSeed {
  try {
    return (typeof vseed === 'string' ? JSON.parse(vseed) : vseed) as VSeed;
  } catch {
    return vseed as VSeed;
  }
}

/** Does nothing on a server, or when the element is defined already. */
export function defineElement(): void {
  if (typeof customElements === 'undefined' || customElements.get('chart-fold')) return;
  const styles = new CSSStyleSheet();
  styles.replaceSync(':host{display:block}:host([hidden]){display:none}');

  class ChartFold extends HTMLElement implements ChartFoldElement {
    static readonly observedAttributes = ['vseed'];
    #vseed: ChartFoldElement['vseed'];
    #chart: MountedChart | undefined;

    constructor() {
      super();
      // The shadow holds only the default style, which the page's own rules beat. The chart is a plain child.
      const shadow = this.attachShadow({ mode: 'open' });
      shadow.adoptedStyleSheets = [styles];
      shadow.append(document.createElement('slot'));
      // A value that was set before the element was defined hides the accessor.
      const early = Object.getOwnPropertyDescriptor(this, 'vseed');
      if (early && Reflect.deleteProperty(this, 'vseed')) this.#vseed = early.value;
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

    attributeChangedCallback(_name: string, _last: string | null, json: string | null): void {
      this.vseed = parsed(json);
    }

    connectedCallback(): void {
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
        this.#chart = mount(this, this.#vseed);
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
