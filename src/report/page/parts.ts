// Keeps each chart, table and value up with the filters: those in view at once, and the rest in their turn.

import { datasetFrom } from '../data/extract.js';
import { choiceText, readFragment, selectedRows, type Selection } from '../data/selection.js';
import type { Content, Part } from './content.js';
import type { State } from './state.js';
import type { Connect, Draw, Place } from './view.js';

const choices: Connect =
  ({ element, part: { question }, content, state }) =>
  () => {
    const filter = content.filters.find(({ field }) => 'field' in question && field === question.field)!;
    element.textContent = choiceText(filter, state.selection, content.region.locale);
  };

async function moduleFor({ question: { kind } }: Part): Promise<{ connect: Connect }> {
  if (kind === 'choice') return { connect: choices };
  if (kind === 'chart') return import('./charts.js');
  return kind === 'formula' ? import('./formulas.js') : import('./figures.js');
}

class LivePart {
  isInView = false;
  readonly #written: string;
  /** What the element shows, or soon will. */
  #shown: string;
  #draw: Promise<Draw> | undefined;

  constructor(readonly place: Place) {
    const { content } = place;
    this.#shown = this.#written = this.#signature(readFragment('', content.filters), content.themes.first);
  }

  get isChart(): boolean {
    return this.place.part.question.kind === 'chart';
  }

  get #selection(): Selection {
    const { state, part } = this.place;
    return new Map([...state.selection].filter(([field]) => state.origins.get(field) !== part));
  }

  #signature(selection: Selection, scheme: string): string {
    const { extract, question } = this.place.part;
    const own = [...selection].filter(
      ([field]) => extract?.grain.keys.has(field) ?? (question.kind === 'choice' && question.field === field),
    );
    return JSON.stringify([own.sort(), (this.isChart || question.kind === 'table') && scheme]);
  }

  get isStale(): boolean {
    return this.#shown !== this.#signature(this.#selection, this.place.state.scheme);
  }

  /** A chart or a table comes alive when it is seen, though nothing has changed. */
  get isDue(): boolean {
    return (
      this.isStale ||
      (this.isInView && !this.#draw && ['chart', 'table'].includes(this.place.part.question.kind))
    );
  }

  async update(): Promise<void> {
    const { element, part, content, state } = this.place;
    const [selection, { scheme }] = [this.#selection, state];
    const signature = (this.#shown = this.#signature(selection, scheme));
    try {
      const draw = await (this.#draw ??= moduleFor(part).then(({ connect }) => connect(this.place)));
      if (this.#shown !== signature) return;
      const { extract } = part;
      await draw(
        extract &&
          datasetFrom(
            extract,
            selectedRows(extract.grain.count, extract.grain.keys, selection, content.filters),
          ),
        scheme,
      );
    } catch (error) {
      const fault = Object.assign(document.createElement('span'), {
        className: 'fault',
        role: 'alert',
        textContent: (error as Error).message,
      });
      element.replaceChildren(fault);
    }
    if (this.#shown !== signature) return;
    element.classList.remove('stale');
    element.classList.toggle('changed', signature !== this.#written);
  }
}

/** The charts out of view wait so long after a change, in case another follows. */
const REST_MS = 250;

export function connectParts(content: Content, state: State): void {
  const parts = new Map(
    [...document.querySelectorAll<HTMLElement>('[data-part]')].map((element) => [
      element as Element,
      new LivePart({ element, part: content.parts[Number(element.dataset.part)], content, state }),
    ]),
  );
  const main = document.querySelector('main')!;
  let [timer, running] = [0, 0];

  async function run(some: readonly LivePart[]): Promise<void> {
    if (some.length === 0) return;
    main.ariaBusy = String(++running > 0);
    await Promise.all(some.map((part) => part.update()));
    main.ariaBusy = String(--running > 0);
  }

  /** So that the whole page is right when it is printed. */
  async function catchUp(): Promise<void> {
    const next = [...parts.values()].find(({ isStale }) => isStale);
    if (!next) return;
    const own = timer;
    await next.update();
    if (timer === own) timer = window.setTimeout(catchUp, 20);
  }

  function refresh(): void {
    const due = [...parts.values()].filter(({ isDue }) => isDue);
    const waits = (part: LivePart): boolean => part.isChart && !part.isInView;
    for (const part of due.filter(waits)) part.place.element.classList.add('stale');
    clearTimeout(timer);
    timer = window.setTimeout(catchUp, REST_MS);
    void run(due.filter((part) => !waits(part)));
  }

  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) parts.get(target)!.isInView = isIntersecting;
      refresh();
    },
    { rootMargin: '100px' },
  );
  for (const element of parts.keys()) observer.observe(element);
  state.watch(refresh);
}
