import type { ChartModel } from '../../builders/model/index.js';
import { compile } from '../compile.js';
import { rowsOf } from '../data/dataset.js';
import { type Diagnostic, Report } from '../diagnostics.js';
import { checkDocument } from '../document/check.js';
import { isEntries } from '../document/conform.js';
import { mergeOptions } from '../document/merge.js';
import { findTheme } from '../document/themes.js';
import type { Row } from '../document/types/dataset.js';
import type { FilterResult } from '../document/types/selectors.js';
import type { VSeed } from '../document/types/vseed.js';
import { intl } from '../format/intl.js';
import { prepareDocument } from '../sandbox/prepare.js';
import type { PrepareOptions } from '../sandbox/types.js';
import type { StepEvent } from './events.js';
import { holds, keepRows, type KeptRows } from './kept-rows.js';
import { loadModules, type Modules } from './modules.js';
import { type Pages, pagesOf, rowsOfPage } from './pager.js';
import { type Ui, uiOf } from './ui.js';

/** What the reader's system asks for. */
export interface Preferences {
  dark: boolean;
  still: boolean;
}

export interface Compiled {
  model: ChartModel;
  vseed: VSeed;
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
  #vseed!: VSeed;
  #prepared!: Promise<VSeed>;
  #preparing = new AbortController();
  #rows: KeptRows | undefined;
  /** What filter code has found in those rows. */
  #results = new Map<string, FilterResult<unknown>>();
  /** The type that is shown, from which another may morph. */
  shownType: string | undefined;

  constructor(
    vseed: VSeed,
    private readonly limits: Omit<PrepareOptions, 'signal'>,
  ) {
    this.assign(vseed);
  }

  assign(given: VSeed): void {
    // A copy, so that the next update can tell what has changed in a document that is edited in place.
    const [last, vseed] = [this.#vseed, isEntries(given) ? { ...given } : given];
    const [before, after] = [last, vseed].map((one) => Object(one) as Partial<VSeed> & Row);
    // An update that changes nothing else can only mean that the rows were edited in place.
    const isEdited = Object.keys({ ...before, ...after }).every((key) => before[key] === after[key]);
    if (isEdited || !holds(this.#rows, after.dataset)) [this.#rows, this.#results] = [undefined, new Map()];
    if (before.page?.field !== after.page?.field || before.page?.currentValue !== after.page?.currentValue)
      this.turnedTo = undefined;
    this.#vseed = vseed;
    this.abort();
    const { signal } = (this.#preparing = new AbortController());
    this.#prepared = prepareDocument(
      vseed,
      () => rowsOf(vseed.dataset),
      { ...this.limits, signal },
      this.#results,
    );
    // If another document comes first, nobody awaits this one.
    this.#prepared.catch(() => undefined);
  }

  /** Stops the document's filters. */
  abort(): void {
    this.#preparing.abort();
  }

  ui(preferences: Preferences): Ui {
    return uiOf(themed(this.#vseed, preferences), intl.getLocale());
  }

  /** Gives nothing when the signal says that the result is no longer wanted. */
  async compile(preferences: Preferences, signal: AbortSignal): Promise<Compiled | undefined> {
    const [withResults, modules, table] = await Promise.all([
      this.#prepared,
      this.#loadModules(preferences),
      this.asTable ? loadModules('table', {}, false) : undefined,
    ]);
    if (signal.aborted) return undefined;
    const prepared = themed(withResults, preferences);
    const ui = this.ui(preferences);
    const found = new Report();
    const rows = (this.#rows = keepRows(checkDocument(prepared, found).dataset, this.#rows, found));
    const pages = pagesOf(prepared, rows.source, ui, this.turnedTo);
    // The rows are picked here, because `currentValue` cannot name every page: null there means the first.
    const isTurned = pages !== undefined && this.turnedTo !== undefined && pages.current >= 0;
    const source = isTurned ? rowsOfPage(rows.source, pages) : rows.source;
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
    if (standsIn) [model] = attempt({ ...vseed, chartType: 'table' } as VSeed, table);

    if (preferences.still)
      model = {
        ...model,
        motion: { morph: false },
        player: model.player && { ...model.player, autoPlay: false },
      };
    return { model, vseed, modules, ui, pages, standsIn, diagnostics: report.diagnostics, rowAt: rows.rowAt };
  }

  /** A theme may switch a feature on, so its options count too. */
  async #loadModules(preferences: Preferences): Promise<Modules> {
    const report = new Report();
    const { chartType, options } = checkDocument(themed(this.#vseed, preferences), report);
    const { config } = findTheme(options.theme, report);
    const mayMorph = this.shownType !== undefined && this.shownType !== chartType;
    return loadModules(chartType, mergeOptions(config[chartType], options), mayMorph);
  }
}

const themed = (vseed: VSeed, { dark }: Preferences): VSeed =>
  vseed?.theme === 'auto' ? { ...vseed, theme: dark ? 'dark' : 'light' } : vseed;
