import type { MarkRef } from '../../../builders/shared/panels.js';
import type { FilterEntry } from '../../document/types/selectors.js';
import type { Live } from '../addon.js';
import { create } from '../nodes.js';

/** What the add-ons of one chart tell each other. Any of them may be absent. */
export class Shared {
  /** The click that has just opened a level, and so selects nothing. */
  drilledBy?: Event;
  clearSelection?: () => unknown;
  isSelected?: (mark: MarkRef) => boolean;
  /** The link's palette has grown. */
  recolor?: () => unknown;
  /** `isDone` is false while a brush is still moving. */
  onNarrow?: (isDone: boolean) => void;
  /** Whether the filters of other charts are applied to this one. */
  isNarrowed = false;
  readonly #filters = { drill: [] as FilterEntry[], selection: [] as FilterEntry[] };
  readonly #bar = create('div', {
    display: 'flex',
    alignItems: 'center',
    gap: '8px',
    flex: 'none',
    padding: '6px 8px 0',
  });

  constructor(private readonly live: Live) {}

  /** A link makes a chart selectable, unless it says that it is not. */
  get isSelectable(): boolean {
    const { settings, compilation } = this.live;
    return settings.selectable ?? compilation.vseed?.selectable ?? !!settings.link;
  }

  /** Keeps the rows that the reader has narrowed the chart to. */
  get filter(): FilterEntry[] {
    return [...this.#filters.drill, ...this.#filters.selection];
  }

  narrow(by: 'drill' | 'selection', filter: FilterEntry[], isDone = true): void {
    this.#filters[by] = filter;
    this.onNarrow?.(isDone);
  }

  /** Puts a control at one end of the bar above the chart, or takes it out. An empty bar takes no room. */
  place(control: HTMLElement, end: 'prepend' | 'append' | undefined): void {
    const bar = this.#bar;
    if (!end) control.remove();
    else if (!control.parentNode) bar[end](control);
    if (!bar.firstChild) bar.remove();
    else if (!bar.parentNode) this.live.stage.root.prepend(bar);
  }
}

const all = new WeakMap<Live, Shared>();

export function sharedBy(live: Live): Shared {
  if (!all.has(live)) all.set(live, new Shared(live));
  return all.get(live)!;
}
