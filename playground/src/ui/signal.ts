/** A value that tells its watchers when it changes. */
export class Signal<Value> {
  readonly #watchers = new Set<(value: Value) => void>();
  #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#value = value;
    for (const watcher of this.#watchers) watcher(this.#value);
  }

  /** Calls now, and after each change to the parts that `pick` lists. */
  watch(watcher: (value: Value) => void, pick: (value: Value) => unknown[] = (value) => [value]): void {
    let last = pick(this.#value);
    this.#watchers.add((value) => {
      const parts = pick(value);
      if (parts.every((part, i) => part === last[i])) return;
      last = parts;
      watcher(value);
    });
    watcher(this.#value);
  }
}

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
export const prefersDark = new Signal(darkQuery.matches);
darkQuery.addEventListener('change', ({ matches }) => (prefersDark.value = matches));

export const prefersStill = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
