import type { ChartModel } from '../../builders/model/index.js';
import { compile } from '../compile.js';
import { type Diagnostic, Report } from '../diagnostics.js';
import { checkDocument } from '../document/check.js';
import { isEntries } from '../document/conform.js';
import { mergeOptions } from '../document/merge.js';
import { findTheme } from '../document/themes.js';
import type { Row } from '../document/types/dataset.js';
import type { VSeed } from '../document/types/vseed.js';
import { queryKeys } from '../features/query-keys.js';
import { intl } from '../format/intl.js';
import type { PrepareOptions } from '../sandbox/types.js';
import type { Addon, Compile } from './addon.js';
import type { AppendOptions } from './api.js';
import type { StepEvent } from './events.js';
import { Filtering } from './filtering.js';
import { holds, keepRows, type KeptRows } from './kept-rows.js';
import { loadModules, type Modules } from './modules.js';
import type { Pages } from './pager.js';
import { isSame } from './same.js';
import { type Ui, uiOf } from './ui.js';

/** What the reader's system asks for. */
export interface Preferences {
  dark: boolean;
  still: boolean;
}

export interface Compiled {
  model: ChartModel;
  vseed: VSeed;
  /** What was asked, where `vseed` is a query's answer. */
  question?: VSeed;
  modules: Modules;
  ui: Ui;
  pages: Pages | undefined;
  /** The model is a table that stands in for the document's chart. */
  standsIn: boolean;
  diagnostics: Diagnostic[];
  rowAt(index: number): Row;
}

/** A mounted chart's document, with the reader's choices on top of it, and the rows that were read for it. */
export class Compilation {
  /** The ids of the series that are switched off. */
  hidden: ReadonlySet<string> = new Set();
  turnedTo: StepEvent | undefined;
  /** The reader has asked for a chart's data as a table. */
  asTable = false;
  /** A copy of what the chart was given, which is a new object after each update. */
  vseed!: VSeed;
  /** Rows that wait to join a document's. */
  readonly appended: (AppendOptions & { to: VSeed; rows: unknown })[] = [];
  /** The document whose filters ran last, which an add-on may have changed, and the same with their results. */
  #preparing!: VSeed;
  #prepared!: Promise<VSeed>;
  readonly #filtering: Filtering;
  rows: KeptRows | undefined;
  /** The type that is shown, from which another may morph. */
  shownType: string | undefined;

  constructor(vseed: VSeed, limits: Omit<PrepareOptions, 'signal'>) {
    this.#filtering = new Filtering(limits);
    this.assign(vseed);
  }

  /** `hasWaited`: other updates may have come in between, so the difference from the last document tells nothing. */
  assign(given: VSeed, hasWaited = false): void {
    // A copy, so that the next update can tell what has changed in a document that is edited in place.
    const [last, vseed] = [this.vseed, isEntries(given) ? { ...given } : given];
    const [before, after] = [last, vseed].map((one) => Object(one) as Partial<VSeed> & Row);
    const changed =
      !hasWaited && holds(this.rows, after.dataset)
        ? Object.keys({ ...before, ...after }).filter((key) => !isSame(before[key], after[key]))
        : [];
    // Rows may have been edited in place. Only a switch of type or theme is taken to say that they were not.
    if (changed.length === 0 || changed.some((key) => key !== 'chartType' && key !== 'theme')) {
      this.rows = undefined;
      if (changed.length === 0 || !this.#filtering.hasSeen(after.dataset)) this.#filtering.forget();
    }
    if (before.page?.field !== after.page?.field || before.page?.currentValue !== after.page?.currentValue)
      this.turnedTo = undefined;
    this.#prepare((this.vseed = vseed));
  }

  #prepare(vseed: VSeed): void {
    [this.#preparing, this.#prepared] = [vseed, this.#filtering.prepare(vseed)];
  }

  /** Stops the document's filters. */
  abort(): void {
    this.#filtering.abort();
  }

  ui(preferences: Preferences): Ui {
    return uiOf(themed(this.vseed, preferences), intl.getLocale());
  }

  /** Gives nothing when the signal says that the result is no longer wanted. */
  compile(preferences: Preferences, signal: AbortSignal, addons: readonly Addon[]): ReturnType<Compile> {
    return addons.reduceRight<Compile>(
      (next, addon) => (vseed) => addon.compile?.(vseed, next, signal) ?? next(vseed),
      (vseed) => this.#compile(vseed, preferences, signal),
    )(this.vseed);
  }

  async #compile(given: VSeed, preferences: Preferences, signal: AbortSignal): ReturnType<Compile> {
    if (signal.aborted) return undefined;
    if (given !== this.#preparing) {
      if (given.dataset !== this.#preparing.dataset) this.#filtering.forget();
      this.#prepare(given);
    }
    const [withResults, modules, table] = await Promise.all([
      this.#prepared,
      this.#loadModules(given, preferences),
      this.asTable ? loadModules('table', {}, false) : undefined,
    ]);
    if (signal.aborted) return undefined;
    const prepared = themed(withResults, preferences);
    const ui = this.ui(preferences);
    const found = new Report();
    const document = checkDocument(prepared, found);
    const rows = (this.rows = keepRows(document.dataset, this.rows, found));
    // A filter may leave a page with no rows, and a page may be a period.
    const queried = ui.page?.pager
      ? modules.kit.features.queries?.pagedRows(document, rows.source, ui.language)
      : undefined;
    const pages = modules.pager?.pagesOf(prepared, queried?.named ?? rows.source, ui, this.turnedTo);
    // The rows are picked here, because `currentValue` cannot name every page: null there means the first.
    const isTurned = pages !== undefined && this.turnedTo !== undefined && pages.current >= 0;
    const source = isTurned ? modules.pager!.rowsOfPage(queried?.source ?? rows.source, pages) : rows.source;
    const vseed = isTurned
      ? ({ ...prepared, page: { ...prepared.page, currentValue: undefined } } as VSeed)
      : prepared;

    const attempt = (shown = vseed, { kit } = modules): [ChartModel, Report] => {
      const report = new Report();
      found.diagnostics.forEach((diagnostic) => report.add(diagnostic));
      return [compile(shown, { kit, locale: intl.getLocale(), hidden: this.hidden, source }, report), report];
    };
    let [model, report] = attempt();
    // With no legend to bring a series back, none may stay hidden.
    if (!model.legend?.interactive && model.colorItems.some(({ hidden }) => hidden)) {
      this.hidden = new Set();
      [model, report] = attempt();
    }
    const standsIn = table !== undefined && model.panels.length > 0;
    if (standsIn)
      [model] = attempt({ ...vseed, chartType: 'table' } as VSeed, {
        ...table,
        kit: { ...modules.kit, charts: table.kit.charts },
      });

    if (preferences.still)
      model = {
        ...model,
        motion: { morph: false },
        player: model.player && { ...model.player, autoPlay: false },
      };
    return { model, vseed, modules, ui, pages, standsIn, diagnostics: report.diagnostics, rowAt: rows.rowAt };
  }

  /** A theme may switch a feature on, so its options count too. */
  async #loadModules(vseed: VSeed, preferences: Preferences): Promise<Modules> {
    const report = new Report();
    const { chartType, options, ...fields } = checkDocument(themed(vseed, preferences), report);
    const { config } = findTheme(options.theme, report);
    const mayMorph = this.shownType !== undefined && this.shownType !== chartType;
    const merged = mergeOptions(config[chartType], options);
    return loadModules(chartType, merged, mayMorph, queryKeys({ ...fields, options: merged }).length > 0);
  }
}

const themed = (vseed: VSeed, { dark }: Preferences): VSeed =>
  vseed?.theme === 'auto' ? { ...vseed, theme: dark ? 'dark' : 'light' } : vseed;
