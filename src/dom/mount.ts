import type { ECharts } from 'echarts/core';
import { buildContext } from '../build-context.js';
import { ChartfoldError, type Diagnostic, quote, Report } from '../diagnostics.js';
import type { AnyVSeed, VSeed } from '../document/types/vseed.js';
import type { PrepareOptions } from '../sandbox/types.js';
import { Backlog } from './backlog.js';
import { Compilation, type Compiled, type Preferences } from './compilation.js';
import { Emitter } from './emitter.js';
import type { EventName, EventQuery, Handler } from './events.js';
import { loadView } from './modules.js';
import { hasCanvas } from './nodes.js';
import { Pager } from './pager.js';
import { Stage } from './stage.js';
import { TableSwitch } from './table-switch.js';
import type { ViewHost } from './view.js';

export interface MountOptions {
  /** Limits for the document's `dynamicFilter` code. */
  prepare?: Omit<PrepareOptions, 'signal'>;
}

/** A chart in an element. */
export interface MountedChart {
  /** Resolves once the latest document, or its error message, is shown. It never rejects. */
  readonly ready: Promise<void>;
  /** ECharts itself. Undefined before `ready`, and while a table or an error is shown. */
  readonly instance: ECharts | undefined;
  /** What the last drawing skipped or changed, or why it failed. */
  readonly diagnostics: Diagnostic[];
  /** Shows another document. Of several overlapping updates the last wins, and all resolve when it is shown. */
  update(vseed: VSeed | AnyVSeed): Promise<void>;
  /** Returns a function that unsubscribes. */
  on<Name extends EventName>(name: Name, handler: Handler<Name>): () => void;
  on<Name extends EventName>(name: Name, query: EventQuery<Name>, handler: Handler<Name>): () => void;
  /** Unsubscribes a handler, or all of an event's. */
  off<Name extends EventName>(name: Name, handler?: Handler<Name>): void;
  /** Takes the chart out of its element, and releases all that it holds. */
  dispose(): void;
}

const mounted = new WeakMap<Element, MountedChart>();

/** Draws a document in an element, and keeps it fitted to the element's size. */
export function mount(
  element: HTMLElement,
  vseed: VSeed | AnyVSeed,
  options: MountOptions = {},
): MountedChart {
  if (element?.nodeType !== 1)
    new Report().fail(
      'bad-value',
      'mount',
      `The first argument is ${quote(element)}, not an element of the page.`,
    );
  mounted.get(element)?.dispose();
  return new LiveChart(element, vseed as VSeed, options);
}

/** What has changed since the last drawing. Each includes those before it. */
const Change = { none: 0, size: 1, theme: 2, marks: 3 } as const;

class LiveChart implements MountedChart {
  ready = Promise.resolve();
  diagnostics: Diagnostic[] = [];
  readonly #events = new Emitter();
  // jsdom has no media queries.
  readonly #dark = globalThis.matchMedia?.('(prefers-color-scheme: dark)');
  readonly #still = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
  readonly #life = new AbortController();
  #backlog = new Backlog();
  readonly #stage: Stage;
  readonly #pager: Pager;
  readonly #tableSwitch: TableSwitch;
  #compilation: Compilation | undefined;
  #compiled: Compiled | undefined;
  #change: number = Change.none;
  /** Present while drawings are being made. */
  #drawing: AbortController | undefined;

  constructor(element: HTMLElement, vseed: VSeed, { prepare = {} }: MountOptions) {
    mounted.set(element, this);
    this.#life.signal.addEventListener('abort', () => mounted.delete(element));
    this.#backlog.holds(vseed);
    this.#compilation = new Compilation(vseed, prepare);
    this.#stage = new Stage(element, () => (this.#compiled ?? this.#drawing) && this.#request(Change.size));
    this.#pager = new Pager((page) => {
      this.#compilation!.turnedTo = page;
      this.#request(Change.marks);
      this.#events.emit('page', () => page);
    });
    this.#tableSwitch = new TableSwitch((toTable) => {
      this.#compilation!.asTable = toTable;
      this.#request(Change.marks);
    });
    for (const query of [this.#dark, this.#still])
      query?.addEventListener?.('change', () => this.#request(Change.theme), { signal: this.#life.signal });
    this.#request(Change.marks);
  }

  /** Vue leaves an object with a tag of its own unwrapped. Private members cannot be reached through its proxies. */
  get [Symbol.toStringTag](): string {
    return 'MountedChart';
  }

  get instance(): ECharts | undefined {
    return this.#stage.view?.instance;
  }

  update(vseed: VSeed | AnyVSeed): Promise<void> {
    if (!this.#compilation || this.#backlog.holds(vseed as VSeed)) return this.ready;
    this.#compilation.assign(vseed as VSeed);
    this.#request(Change.marks);
    return this.ready;
  }

  on<Name extends EventName>(
    name: Name,
    ...rest: [Handler<Name>] | [EventQuery<Name>, Handler<Name>]
  ): () => void {
    const [query, handler] = rest.length === 1 ? [{}, rest[0]] : rest;
    return this.#events.on(name, query ?? {}, handler);
  }

  off<Name extends EventName>(name: Name, handler?: Handler<Name>): void {
    this.#events.off(name, handler);
  }

  dispose(): void {
    this.#life.abort();
    this.#drawing?.abort();
    this.#compilation?.abort();
    this.#compilation = this.#compiled = undefined;
    this.#backlog = new Backlog();
    this.#events.off();
    this.#stage.dispose();
  }

  #request(change: number): void {
    if (this.#life.signal.aborted) return;
    this.#change = Math.max(this.#change, change);
    if (this.#drawing) this.#drawing.abort();
    else this.ready = this.#drawUntilCurrent();
  }

  async #drawUntilCurrent(): Promise<void> {
    while (this.#change !== Change.none && this.#compilation) {
      const { signal } = (this.#drawing = new AbortController());
      // With no canvas nobody watches, and a test should find the chart as it ends.
      const preferences = { dark: !!this.#dark?.matches, still: !!this.#still?.matches || !hasCanvas() };
      let failure: Error | undefined;
      try {
        await this.#draw(this.#compilation, preferences, signal);
      } catch (error) {
        failure = error instanceof Error ? error : new Error(String(error));
      }
      if (signal.aborted) continue;
      this.#change = Change.none;
      if (failure) this.#fail(failure, this.#compilation, preferences);
      const next = this.#backlog.next();
      if (!next) continue;
      this.#compilation.assign(next, true);
      this.#change = Change.marks;
    }
    this.#drawing = undefined;
  }

  async #draw(compilation: Compilation, preferences: Preferences, signal: AbortSignal): Promise<void> {
    const compiled =
      this.#change === Change.size ? this.#compiled : await compilation.compile(preferences, signal);
    if (!compiled) return;
    const { model, vseed, modules, ui, pages, standsIn } = compiled;
    const createView = await loadView(model.table !== undefined);
    if (signal.aborted) return;

    this.#stage.paint(ui);
    const hasSwitch = standsIn || model.panels.length > 0;
    this.#stage.setControls(hasSwitch ? this.#tableSwitch.element : undefined, pages && this.#pager.element);
    if (hasSwitch) this.#tableSwitch.show(standsIn, ui);
    if (pages) this.#pager.show(pages, ui);
    const report = new Report();
    compiled.diagnostics.forEach((diagnostic) => report.add(diagnostic));
    const context = buildContext(this.#stage.measure(), report);
    const view = this.#stage.viewOf(createView, this.#host());
    await view.show({ model, vseed, modules, ui, context, signal, isNew: this.#change === Change.marks });
    if (signal.aborted) return;
    this.#compiled = compiled;
    compilation.shownType = model.chartType;
    this.diagnostics = report.diagnostics;
  }

  #host(): Omit<ViewHost, 'element'> {
    return {
      emit: (name, make) => this.#events.emit(name, make),
      markOf: (datum) => ({ ...datum, rows: datum.rowIndexes.map((row) => this.#compiled!.rowAt(row)) }),
      hide: (ids) => {
        this.#compilation!.hidden = ids;
        this.#request(Change.marks);
      },
    };
  }

  #fail(error: Error, compilation: Compilation, preferences: Preferences): void {
    const { message } = error;
    const ui = compilation.ui(preferences);
    this.#compiled = undefined;
    this.diagnostics =
      error instanceof ChartfoldError
        ? error.diagnostics
        : [{ severity: 'error', code: 'draw-failed', path: '', message }];
    this.#stage.setControls();
    this.#stage.paint(ui);
    this.#stage.showError(message, ui);
    this.#events.emit('error', () => ({ message, error, diagnostics: this.diagnostics }));
  }
}
