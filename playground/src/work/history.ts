import { Signal } from '../ui/signal.js';

const MOST_STEPS = 100;

/** Changes of one kind that come closer together than this, in milliseconds, are one step. */
const PAUSE_MS = 1000;

/** The values that undo and redo bring back. They are never changed in place, so keeping one copies nothing. */
export class History<Value> {
  readonly steps = new Signal<{ past: Value[]; future: Value[] }>({ past: [], future: [] });
  #last: { kind: string | undefined; time: number } | undefined;
  #isInOneTask = false;

  /** Keeps a value that is about to be replaced. `kind` names a run of changes, such as typing. */
  record(value: Value, kind?: string): void {
    const [last, time] = [this.#last, performance.now()];
    const continues =
      this.#isInOneTask || (kind !== undefined && kind === last?.kind && time - last.time < PAUSE_MS);
    if (!this.#isInOneTask) this.#last = { kind, time };
    this.#isInOneTask = true;
    queueMicrotask(() => (this.#isInOneTask = false));
    if (!continues)
      this.steps.value = { past: [...this.steps.value.past, value].slice(-MOST_STEPS), future: [] };
  }

  /** Trades the current value for the one before it or after it, if there is one. */
  move(to: 'past' | 'future', current: Value): Value | undefined {
    const [steps, from] = [this.steps.value, to === 'past' ? 'future' : 'past'] as const;
    const value = steps[to].at(-1);
    if (value === undefined) return undefined;
    this.#last = undefined;
    this.steps.value = { ...steps, [to]: steps[to].slice(0, -1), [from]: [...steps[from], current] };
    return value;
  }
}
