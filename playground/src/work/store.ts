import { registerTheme, type VSeed } from 'chartfold';
import { examples } from '../data/examples.js';
import { prefersDark, Signal } from '../ui/signal.js';
import { announce } from '../ui/toast.js';
import { History } from './history.js';
import type { Work } from './work.js';

export const CUSTOM_THEME = 'custom';

export const work = new Signal<Work>({
  name: 'Iowa’s electricity',
  vseed: examples.get('area')!,
  renderer: 'echarts',
});

// It is the first watcher, so the theme is there before anything is drawn with it.
work.watch(
  ({ tokens = {} }) => registerTheme(CUSTOM_THEME, tokens),
  ({ tokens }) => [tokens],
);

/** Counts the times that other work was opened. The editor's history starts again at each. */
export const openings = new Signal(0);

let isEdited = false;

export const history = new History<Work>();

/** The parts that change at each key press, or all through a drag. */
const RUNS = ['text', 'filter', 'tokens'];

export function change(parts: Partial<Work>): void {
  const kind = Object.keys(parts).join();
  history.record(work.value, RUNS.includes(kind) ? kind : undefined);
  complete(parts);
}

/** Adds to the last change what follows from it, as a document does from its text. */
export function complete(parts: Partial<Work>): void {
  isEdited = true;
  work.value = { ...work.value, ...parts };
}

/** Undoes or redoes a change. */
export function travel(to: 'past' | 'future'): void {
  const next = history.move(to, work.value);
  if (next) load(next, true);
}

/** Changes keys of the document, from anywhere but the editor. An undefined value removes its key. */
export function edit(keys: Record<string, unknown>): void {
  const entries = Object.entries({ ...work.value.vseed, ...keys }).filter(([, value]) => value !== undefined);
  change({ vseed: Object.fromEntries(entries) as unknown as VSeed, text: undefined });
}

/** Replaces the work. `isOwn`: it exists nowhere else, so replacing it in turn can be undone. */
export function load(next: Work, isOwn: boolean): void {
  work.value = next;
  openings.value++;
  isEdited = isOwn;
}

/** Shows other work in the studio. */
export function open(next: Pick<Work, 'name' | 'vseed'> & Partial<Work>, isOwn = false): void {
  const [last, wasEdited] = [work.value, isEdited];
  // Before the first opening there is only the example that nobody chose.
  if (wasEdited || openings.value > 0) history.record(last);
  load({ ...next, renderer: next.renderer ?? last.renderer, tokens: next.tokens ?? last.tokens }, isOwn);
  if (wasEdited)
    announce(`Opened “${next.name}” in place of your chart.`, () => {
      history.record(work.value);
      load(last, true);
    });
  location.hash = 'studio';
}

/** The document as it is drawn: one that names no theme follows the page. */
export function shownDocument(): VSeed {
  const { vseed } = work.value;
  return (vseed.theme ?? 'auto') === 'auto'
    ? { ...vseed, theme: prefersDark.value ? 'dark' : 'light' }
    : vseed;
}
