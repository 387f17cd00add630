import { readFragment, type Selection, writeFragment } from '../data/selection.js';
import type { Scheme } from '../themes.js';
import type { Content, Part } from './content.js';

const root = document.documentElement;

/** What the reader has chosen: the filters, which the address keeps, and the colour scheme. */
export class State {
  selection: Selection;
  /** By field, the chart whose click set it. That chart keeps all its marks. */
  origins: ReadonlyMap<string, Part> = new Map();
  readonly #listeners: (() => void)[] = [];

  constructor(private readonly content: Content) {
    this.selection = readFragment(location.hash, content.filters);
    addEventListener('hashchange', () => this.#follow());
    // The address is the filters', so a link within the page only scrolls.
    document.addEventListener('click', (event) => {
      const href = (event.target as Element).closest('a')?.getAttribute('href');
      if (
        !href?.startsWith('#') ||
        (location.protocol !== 'about:' && (href.includes('=') || !this.#fragment))
      )
        return;
      event.preventDefault();
      if (href.includes('=')) this.select(readFragment(href, content.filters));
      else document.getElementById(decodeURIComponent(href.slice(1)))?.scrollIntoView();
    });
    if (content.themes.followsSystem)
      matchMedia('(prefers-color-scheme: dark)').addEventListener('change', ({ matches }) =>
        this.setScheme(matches ? 'dark' : 'light'),
      );
  }

  get scheme(): Scheme {
    return root.dataset.scheme as Scheme;
  }

  get #fragment(): string {
    return writeFragment(this.selection, this.content.filters);
  }

  /** Calls a listener now, and after each change. */
  watch(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  setScheme(scheme: Scheme): void {
    root.dataset.scheme = scheme;
    this.#tell();
  }

  /** `origin` is the chart that was clicked. */
  select(selection: Selection, origin?: Part): void {
    const before = this.#fragment;
    this.#take(selection, origin);
    if (this.#fragment === before) return;
    try {
      history.pushState(
        null,
        '',
        location.href.replace(/#.*|$/, () => (this.#fragment ? `#${this.#fragment}` : '')),
      );
    } catch {
      // A page in a sandboxed frame has no address of its own.
    }
  }

  #follow(): void {
    this.#take(readFragment(location.hash, this.content.filters));
  }

  #take(selection: Selection, origin?: Part): void {
    const isKept = (field: string): boolean =>
      String(selection.get(field)) === String(this.selection.get(field));
    this.origins = new Map(
      [...selection.keys()].flatMap((field) => {
        const part = isKept(field) ? this.origins.get(field) : origin;
        return part ? [[field, part] as const] : [];
      }),
    );
    this.selection = selection;
    this.#tell();
  }

  #tell(): void {
    for (const listener of this.#listeners) listener();
  }
}
