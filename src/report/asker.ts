// Answers each question of a report for the first time, from the whole data.

import type { ChartModel } from '../../builders/model/index.js';
import { listOf, memoize } from '../../builders/shared/utils.js';
import { compile } from '../compile.js';
import type { DimensionColumn } from '../data/columns.js';
import { holdsYears } from '../data/meaning.js';
import { type Source, sourceOf, subset } from '../data/source.js';
import { type Diagnostic, didYouMean, quote, Report } from '../diagnostics.js';
import { checkDocument } from '../document/check.js';
import { type Entries, isEntries } from '../document/conform.js';
import type { NumFormat } from '../document/types/formats.js';
import type { VSeed } from '../document/types/vseed.js';
import { Builder } from '../echarts-builder.js';
import { fullKit } from '../full-kit.js';
import { datasetOf } from '../node/page/narrowed.js';
import type { Expression } from '../query/plan.js';
import { calendarOf } from '../query/plan-query.js';
import { Rows } from '../query/rows.js';
import { inlineOf } from './answers/cards.js';
import { type Format, formatted, readFormats, splitAtBars } from './answers/formats.js';
import { readFormula, unreadColumn, valueOf } from './answers/formula.js';
import type { Question, QuestionOf } from './answers/question.js';
import { SeriesColors, type Slots } from './colors.js';
import { type Data, type Datasets, renumbered } from './data/datasets.js';
import { keyCellsOf } from './data/filters.js';
import type { Params } from './data/params.js';
import { choiceText, type Filter, readFragment, selectedRows } from './data/selection.js';
import type { Findings } from './findings.js';
import type { Inline, Region } from './model.js';

/** A question with its first answer. */
export interface Asked {
  line: number;
  /** Absent where no data has a say. A document that follows filters has no dataset of its own. */
  question?: Question;
  /** What it is asked of, where filters may change that. */
  data?: Data;
}

export interface AskedFigure extends Asked {
  question: QuestionOf<'chart' | 'table' | 'cards'>;
  model: ChartModel;
  /** As the document itself draws all the rows, before any filter's default. */
  whole: ChartModel;
  diagnostics: Diagnostic[];
  /** The rows of `model`, unless the document holds its own. */
  source?: Source;
  /** The place in the theme's palette of each series, which it keeps under any filter. */
  slots?: Slots;
}

export interface AskedValue extends Asked {
  answer: Inline;
}

export interface Setting {
  datasets: Datasets;
  params: Params;
  filters: readonly Filter[];
  values: Entries;
  region: Region;
  /** The name of the theme that is drawn, and its colours. */
  theme: string;
  palette: readonly string[];
  findings: Findings;
}

const KINDS = new Map<string, 'table' | 'cards'>([
  ['table', 'table'],
  ['pivotTable', 'table'],
  ['kpi', 'cards'],
]);

export class Asker {
  readonly #colors: SeriesColors;

  constructor(private readonly setting: Setting) {
    this.#colors = new SeriesColors(setting.palette);
  }

  readonly keysOf = memoize(({ rows }: Data) =>
    memoize((filter: Filter): DimensionColumn => keyCellsOf(filter, rows)),
  );

  /** The rows that the filters' defaults leave. */
  readonly #atFirst = memoize((data: Data): Rows => {
    const { rows } = data;
    const filters = this.setting.filters.filter(
      (filter) => filter.default.length > 0 && rows.source.has(filter.field),
    );
    if (filters.length === 0) return rows;
    const keys = new Map(filters.map((filter) => [filter.field, this.keysOf(data)(filter)]));
    const some = selectedRows(rows.count, keys, readFragment('', filters), filters);
    return new Rows(renumbered(subset(rows.source, some)), rows.calendar);
  });

  modelOf(document: VSeed, source: Source | undefined, report = new Report()): ChartModel {
    const { region, theme } = this.setting;
    const themed = { ...document, theme: document.theme ?? theme };
    return compile(themed, { kit: fullKit, locale: region.locale, source }, report);
  }

  async figure(written: Entries, line: number, isUnfiltered = false): Promise<AskedFigure> {
    const { datasets, params, region, findings, filters } = this.setting;
    const { dataset, theme, ...rest } = params.fill(written);
    const data = await datasets.of(dataset, line);
    let document = {
      ...region,
      ...rest,
      dataset: [],
      theme: theme === 'auto' ? undefined : (theme ?? undefined),
    } as unknown as VSeed;
    const kind = KINDS.get(checkDocument(document, new Report()).chartType) ?? 'chart';
    const hasCode = JSON.stringify(rest).includes('"dynamicFilter"');
    if (hasCode && filters.length > 0 && !isUnfiltered)
      findings.warn(
        line,
        'not-applicable',
        'Filter code runs once, on all the rows, so this chart does not follow the filters. Mark it "unfiltered".',
      );
    if (data.remote) {
      const filter = [...listOf(rest.filter ?? undefined), ...data.remote.filter];
      document = await data.remote.answer({ ...document, filter: filter.length > 0 ? filter : undefined });
    } else if (hasCode) {
      const { source } = data.rows;
      const builder = new Builder({
        ...document,
        dataset: datasetOf(
          source,
          source.columns.map(({ key }) => key),
        ),
      });
      await builder.prepare();
      document = builder.vseed;
    }
    const hasOwnRows = data.remote !== undefined || hasCode;
    const follows = !hasOwnRows && !isUnfiltered;
    const all = hasOwnRows ? undefined : data.rows.source;
    const source = follows ? this.#atFirst(data).source : all;

    let report = new Report();
    const whole = this.modelOf(document, all, report);
    let model = whole;
    const slots = kind === 'chart' ? this.#colors.slotsOf(model, document) : undefined;
    if (source !== all || !this.#colors.agree(model, slots))
      model = this.modelOf(this.#colors.applied(document, slots), source, (report = new Report()));
    findings.adopt(line, report.diagnostics);
    return {
      line,
      question: { kind, document },
      data: follows ? data : undefined,
      model,
      whole,
      source,
      slots,
      diagnostics: report.diagnostics,
    };
  }

  /** What stands between `{{` and `}}`. */
  async value(written: string, line: number, isNamed = false): Promise<AskedValue> {
    const { datasets, params, filters, values, region } = this.setting;
    const [subject, ...formats] = splitAtBars(written);
    const format = readFormats(formats);
    if (!isNamed && Object.hasOwn(values, subject)) {
      const named = values[subject];
      if (!isEntries(named)) return this.value([String(named), ...formats].join(' | '), line, true);
      const { question, data, model } = await this.figure({ chartType: 'kpi', ...named }, line);
      if (model.chartType !== 'kpi' && model.chartType !== 'sparkline')
        new Report().fail(
          'bad-value',
          `values.${subject}`,
          `Only a kpi or a sparkline can stand in a sentence, not a ${model.chartType}.`,
        );
      return {
        line,
        data,
        question: { kind: 'figure', document: question.document, format },
        answer: inlineOf(model, format, region),
      };
    }
    const param = formats.length === 0 ? params.textOf(subject) : undefined;
    if (param !== undefined) return { line, answer: { kind: 'text', text: param } };
    const filter = filters.find(({ field }) => subject === field || subject === `[${field}]`);
    if (filter && formats.length === 0) {
      const text = choiceText(filter, readFragment('', filters), region.locale);
      return { line, question: { kind: 'choice', field: filter.field }, answer: { kind: 'text', text } };
    }
    if (format.part)
      new Report().fail(
        'bad-format',
        '',
        `${quote(format.part)} is a part of a kpi or a sparkline under "values".`,
      );

    const [, name, rest = subject] = /^([^\s:()'"[]+):\s*([^]*)$/.exec(subject) ?? [];
    const formula = params.inFormula(params.values.has(rest) ? `$${rest}` : rest);
    // Arithmetic on params needs no data.
    const isBare = name === undefined && !/[\p{L}[]/u.test(formula.replace(/'[^']*'/g, ''));
    const data = isBare
      ? { rows: new Rows(sourceOf([{}], [], true), calendarOf(region)) }
      : datasets.named(name);
    const figure = this.#read(formula, data.rows);
    const { currency, type } = format.number ?? {};
    const own = currency || type ? undefined : inherited(figure, data.rows.source);
    const full: Format = {
      ...format,
      number: own || format.number ? { ...own, ...format.number } : undefined,
    };
    if (data.remote) return { line, answer: formatted(await this.#remoteValue(formula, data), full, region) };

    const unread = unreadColumn(figure, data.rows);
    if (unread) {
      const message = `Cells of ${quote(unread.name)} that are no numbers, such as ${quote(unread.cell)}, are left out: ${unread.count} in all.`;
      if (unread.count === data.rows.count)
        new Report().fail('bad-formula', '', `${quote(unread.name)} holds no numbers.`);
      this.setting.findings.warn(line, 'unreadable-number', message);
    }
    const answer = formatted(valueOf(figure, this.#atFirst(data)), full, region);
    return { line, data, question: { kind: 'formula', formula, format: full }, answer };
  }

  #read(formula: string, rows: Rows): Expression {
    try {
      return readFormula(formula, rows);
    } catch (error) {
      const { values, params } = this.setting;
      const hint = didYouMean(formula, [...Object.keys(values), ...params.values.keys()]);
      return new Report().fail(
        'bad-formula',
        '',
        hint ? `There is no value ${quote(formula)}.${hint}` : (error as Error).message,
      );
    }
  }

  async #remoteValue(formula: string, { remote }: Data): Promise<unknown> {
    const measures = [{ id: 'the value', formula }];
    const { region } = this.setting;
    const filter = remote!.filter.length > 0 ? remote!.filter : undefined;
    const [panel] = this.modelOf(
      await remote!.answer({ chartType: 'kpi', measures, filter, ...region }),
      undefined,
    ).panels;
    const value = panel?.kind === 'kpi' ? panel.figures[0]?.value : undefined;
    return Number.isFinite(value) ? value : null;
  }
}

/** A total of prices is written as a price, and the latest of some years as a year. */
function inherited(figure: Expression, source: Source): NumFormat | undefined {
  const input =
    figure.kind !== 'aggregate' ? figure : figure.name.startsWith('count') ? undefined : figure.input;
  if (input?.kind !== 'column') return undefined;
  const isYear = holdsYears(source.dimension(input.name).values.slice(0, 200), input.name);
  return isYear
    ? { thousandSeparator: false }
    : source.columns.find(({ key }) => key === input.name)?.numFormat;
}
