import type { ECharts } from 'echarts/core';
import { memoize } from '../../builders/shared/utils.js';
import { buildContext } from '../build-context.js';
import { ChartfoldError, type Diagnostic, quote, Report } from '../diagnostics.js';
import type { Filter } from '../document/types/selectors.js';
import type { AnyVSeed, VSeed } from '../document/types/vseed.js';
import { addonLoaders, type AddonName, isOn, type Live, loadAddons } from './addon.js';
import type {
  AppendOptions,
  ChartSettings,
  ImageOptions,
  MountedChart,
  MountOptions,
  Question,
  Story,
  StoryStep,
} from './api.js';
import { Backlog } from './backlog.js';
import { Compilation, type Preferences } from './compilation.js';
import { Emitter } from './emitter.js';
import type { EventName, EventQuery, Handler } from './events.js';
import { lives } from './lives.js';
import { errorMessage } from './message.js';
import { loadView } from './modules.js';
import { hasCanvas } from './nodes.js';
import type { Pager } from './pager.js';
import { Stage } from './stage.js';
import { TableSwitch } from './table-switch.js';

export type { MountedChart, MountOptions };

const mounted = new WeakMap<Element, MountedChart>();

/** Draws a document in an element, and keeps it fitted to the element's size. */
export function mount(
  element: HTMLElement,
  vseed: VSeed | AnyVSeed | Question,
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
  #pager: Pager | undefined;
  readonly #tableSwitch: TableSwitch;
  /** Undefined once the chart is disposed of, which lets its rows go. */
  #live: Live | undefined;
  #change: number = Change.none;
  /** Present while drawings are being made. */
  #drawing: AbortController | undefined;

  constructor(element: HTMLElement, vseed: VSeed, { prepare = {}, ...settings }: MountOptions) {
    mounted.set(element, this);
    this.#life.signal.addEventListener('abort', () => mounted.delete(element));
    this.#backlog.holds(vseed);
    this.#stage = new Stage(
      element,
      () => (this.#live?.compiled ?? this.#drawing) && this.#request(Change.size),
    );
    this.#tableSwitch = new TableSwitch((toTable) => {
      this.#live!.compilation.asTable = toTable;
      this.#request(Change.marks);
    });
    this.#live = {
      chart: this,
      stage: this.#stage,
      compilation: new Compilation(vseed, prepare),
      settings,
      addons: [],
      signal: this.#life.signal,
      emit: (name, make) => {
        this.#live?.addons.forEach((addon) => addon.heard?.(name, make));
        this.#events.emit(name, make);
      },
      ui: () => this.#live!.compilation.ui(this.#preferences()),
      use: memoize(async (name: AddonName) => {
        const [{ attach }, live] = [await addonLoaders[name](), this.#live];
        return live ? (live.addons[Object.keys(addonLoaders).indexOf(name)] = attach(live)) : {};
      }),
      redraw: () => this.#request(Change.marks),
    };
    lives.set(this, this.#live);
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

  update(vseed: VSeed | AnyVSeed | Question): Promise<void> {
    if (!this.#live || this.#backlog.holds(vseed as VSeed)) return this.ready;
    this.#live.compilation.assign(vseed as VSeed);
    return this.#request(Change.marks);
  }

  configure(settings: ChartSettings): Promise<void> {
    if (this.#live) Object.assign(this.#live.settings, settings);
    return this.#request(Change.theme);
  }

  select(selector?: Filter | null): Promise<void> {
    if (this.#live) this.#live.toSelect = selector ?? null;
    return this.#request(Change.size);
  }

  append(rows: readonly object[], options?: AppendOptions): Promise<void> {
    const compilation = this.#live?.compilation;
    // The caller may empty its list for the next rows.
    compilation?.appended.push({ ...options, to: compilation.vseed, rows: rows?.slice?.() ?? rows });
    return this.#request(Change.marks);
  }

  async toImage(options?: ImageOptions): Promise<Blob> {
    return (await import('./addons/image.js')).toImage(this, options);
  }

  async toCSV(): Promise<string> {
    return (await import('./addons/csv.js')).toCSV(this);
  }

  play(steps: StoryStep): Story {
    const told = import('./addons/story.js').then(({ tell }) => tell(this, steps));
    const [pause, resume, seek, cancel] = (['pause', 'resume', 'seek', 'cancel'] as const).map(
      (name) => (time?: number) => told.then((story) => story[name](time!)),
    );
    return { finished: told.then(({ finished }) => finished), pause, resume, seek, cancel };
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
    this.#live?.compilation.abort();
    this.#live = this.#pager = undefined;
    lives.delete(this);
    this.#backlog = new Backlog();
    this.#events.off();
    this.#stage.dispose();
  }

  #request(change: number): Promise<void> {
    this.#change = Math.max(this.#change, change);
    if (this.#drawing) this.#drawing.abort();
    else if (this.#live) this.ready = this.#drawUntilCurrent(this.#live);
    return this.ready;
  }

  #preferences(): Preferences {
    // With no canvas nobody watches, and a test should find the chart as it ends.
    return { dark: !!this.#dark?.matches, still: !!this.#still?.matches || !hasCanvas() };
  }

  async #drawUntilCurrent(live: Live): Promise<void> {
    while (this.#change !== Change.none && this.#live) {
      const { signal } = (this.#drawing = new AbortController());
      let failure: Error | undefined;
      try {
        await this.#draw(live, signal);
      } catch (error) {
        failure = error instanceof Error ? error : new Error(String(error));
      }
      if (signal.aborted) continue;
      this.#change = Change.none;
      if (failure) this.#fail(failure, live);
      try {
        live.addons.forEach((addon) => addon.drawn?.());
      } catch (error) {
        // The chart is there, and has to go on taking updates.
        console.error(error);
      }
      const next = this.#backlog.next();
      if (!next) continue;
      live.compilation.assign(next, true);
      this.#change = Change.marks;
    }
    this.#drawing = undefined;
  }

  async #draw(live: Live, signal: AbortSignal): Promise<void> {
    const { compilation, addons, emit, use } = live;
    await loadAddons(live);
    if (signal.aborted) return;
    const compiled =
      this.#change === Change.size
        ? live.compiled
        : await compilation.compile(this.#preferences(), signal, addons);
    if (!compiled) return;
    const { model, vseed, modules, ui, pages, standsIn } = compiled;
    const createView = await loadView(model.table !== undefined);
    if (signal.aborted) return;

    this.#stage.paint(ui);
    const hasSwitch = (standsIn || model.panels.length > 0) && !isOn(live, 'toolbar');
    const pager = pages && (this.#pager ??= new modules.pager!.Pager(live));
    this.#stage.setControls(hasSwitch ? this.#tableSwitch.element : undefined, pager?.element);
    if (hasSwitch) this.#tableSwitch.show(standsIn, ui);
    pager?.show(pages!, ui);
    const report = new Report();
    compiled.diagnostics.forEach((diagnostic) => report.add(diagnostic));
    const context = buildContext(this.#stage.measure(), report);
    const view = this.#stage.viewOf(createView, {
      emit,
      addons,
      use,
      markOf: (datum) => ({ ...datum, rows: datum.rowIndexes.map((row) => live.compiled!.rowAt(row)) }),
      hide(ids) {
        compilation.hidden = ids;
        live.redraw();
      },
    });
    await view.show({ model, vseed, modules, ui, context, signal, isNew: this.#change === Change.marks });
    if (signal.aborted) return;
    live.compiled = compiled;
    compilation.shownType = model.chartType;
    this.diagnostics = report.diagnostics;
  }

  #fail(error: Error, live: Live): void {
    const { message } = error;
    const ui = live.ui();
    live.compiled = undefined;
    this.diagnostics =
      error instanceof ChartfoldError
        ? error.diagnostics
        : [{ severity: 'error', code: 'draw-failed', path: '', message }];
    this.#stage.setControls();
    this.#stage.paint(ui);
    this.#stage.showMessage(errorMessage(message, ui));
    this.#events.emit('error', () => ({ message, error, diagnostics: this.diagnostics }));
  }
}
