import type { BuildContext, Canvas } from '../builders/layout/canvas.js';
import type { ChartModel } from '../builders/model/index.js';
import { buildContext } from './build-context.js';
import { compile } from './compile.js';
import { rowsOf } from './data/dataset.js';
import { ChartfoldError, type Diagnostic, Report } from './diagnostics.js';
import { datasetIn } from './document/forgive.js';
import type { AnyVSeed, VSeed } from './document/types/vseed.js';
import { intl } from './format/intl.js';
import type { Kit } from './kit.js';
import type { PrepareOptions } from './sandbox/types.js';

/** What `build` and `buildSpec` take. */
export interface BuildOptions {
  /** The size in pixels that the chart will be drawn at. With both, labels and margins are fitted to it. */
  width?: number;
  /** The height that goes with `width`. */
  height?: number;
  /**
   * Gives an ECharts option with no functions, which survives JSON. It is fitted to the size, or else to
   * 800 × 500, and whatever is lost becomes a diagnostic. The VChart entry warns that it has no such form.
   */
  serializable?: boolean;
}

/** A series that has a colour of its own. */
export interface ColorItem {
  /** What identifies the series. */
  id: string;
  /** Its name, as the legend shows it. */
  alias: string;
}

/** What a `Builder` does, whichever renderer it builds for. */
export abstract class BaseBuilder<Spec> {
  #vseed: VSeed;
  #model: ChartModel | undefined;
  #diagnostics: Diagnostic[] = [];
  #isPrepared = false;
  #assignments = 0;
  readonly #defaultLocale = intl.getLocale();
  /** What was found on the way to each model, to which `buildSpec` adds. */
  readonly #found = new WeakMap<ChartModel, Diagnostic[]>();

  readonly #kit: Kit;

  constructor(vseed: VSeed | AnyVSeed, kit: Kit) {
    this.#kit = kit;
    this.#vseed = vseed as VSeed;
  }

  /** Vue leaves an object with a tag of its own unwrapped. Private members cannot be reached through its proxies. */
  get [Symbol.toStringTag](): string {
    return 'Builder';
  }

  protected abstract render(model: ChartModel, context: BuildContext, options: BuildOptions): Spec;

  protected serialize(spec: Spec, _canvas: Canvas, report: Report): Spec {
    const message =
      'This spec holds functions, which JSON drops. Send the document instead, or build an ECharts option.';
    report.warn('not-serializable', 'build.serializable', message);
    return spec;
  }

  /** The document. After `prepare()`, it is a copy that holds the filters' results. */
  get vseed(): VSeed {
    return this.#vseed;
  }

  set vseed(vseed: VSeed | AnyVSeed) {
    this.#vseed = vseed as VSeed;
    this.#model = undefined;
    this.#diagnostics = [];
    this.#isPrepared = false;
    this.#assignments++;
  }

  /** What the last build skipped or changed, or why it failed. */
  get diagnostics(): Diagnostic[] {
    return this.#diagnostics;
  }

  /** Whether `prepare()` has finished for this document. */
  get isPrepared(): boolean {
    return this.#isPrepared;
  }

  /** Runs the document's `dynamicFilter` code in a sandbox, and in a browser fetches a map's outlines. A filter that fails becomes a diagnostic of the next build. */
  async prepare(options?: PrepareOptions): Promise<void> {
    const [vseed, assignments] = [this.#vseed, this.#assignments];
    const prepared =
      (await this.#kit.features.filterCode?.prepare(vseed, () => rowsOf(datasetIn(vseed)), options)) ?? vseed;
    await this.#kit.charts[vseed?.chartType]?.load?.();
    // Another document may have been assigned in the meantime.
    if (this.#assignments !== assignments) return;
    // An aborted call must not undo one that finished.
    if (options?.signal?.aborted && this.#vseed !== vseed) return;
    this.#vseed = prepared;
    this.#isPrepared = true;
  }

  /** The renderer's spec for the document. Throws a `ChartfoldError` when no chart is possible. */
  build(options?: BuildOptions): Spec {
    return this.buildSpec(this.buildAdvanced(), options);
  }

  /** The first half of `build()`: the chart with every decision made, for any renderer. */
  buildAdvanced(): ChartModel {
    this.#model = undefined;
    const model = this.#reporting([], (report) =>
      compile(this.#vseed, { kit: this.#kit, locale: this.#defaultLocale }, report),
    );
    this.#found.set(model, this.#diagnostics);
    return (this.#model = model);
  }

  /** The second half of `build()`: the renderer's spec for a model from `buildAdvanced()`. */
  buildSpec(model: ChartModel, options: BuildOptions = {}): Spec {
    this.#model = model;
    return this.#reporting(this.#found.get(model) ?? [], (report) => {
      const context = buildContext(options, report);
      if (!options.serializable) return this.render(model, context, options);
      // Without functions, nothing can be judged again once the true size is known.
      const canvas = { ...context.canvas, known: true };
      // Nor can a tooltip look up the points that thinning would leave out.
      const spec = this.render(model, { ...context, canvas, keepsPoints: true }, options);
      return this.serialize(spec, context.canvas, report);
    });
  }

  /** The series of the last build, in legend order. */
  getColorItems(): ColorItem[] {
    return this.#model?.colorItems.map(({ id, alias }) => ({ id, alias })) ?? [];
  }

  /** The series of the last build, by id. */
  getColorIdMap(): Record<string, ColorItem> {
    return Object.fromEntries(this.getColorItems().map((item) => [item.id, item]));
  }

  /** Each series' colour by its id; undefined before a build, and when colour is continuous. */
  getColorValueMap(): Record<string, string> | undefined {
    const model = this.#model;
    return model && !model.ramp
      ? Object.fromEntries(model.colorItems.map(({ id, color }) => [id, color]))
      : undefined;
  }

  #reporting<Result>(earlier: readonly Diagnostic[], work: (report: Report) => Result): Result {
    const report = new Report();
    earlier.forEach((diagnostic) => report.add(diagnostic));
    this.#diagnostics = report.diagnostics;
    try {
      return work(report);
    } catch (error) {
      if (error instanceof ChartfoldError) this.#diagnostics = error.diagnostics;
      throw error;
    }
  }
}
