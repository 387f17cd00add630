// What a page takes along so that its charts and figures can be drawn again.

import { memoize } from '../../builders/shared/utils.js';
import { mapsOf } from '../charts/map/registry.js';
import { readDataset } from '../data/dataset.js';
import { crossGroupings } from '../data/grouping.js';
import type { Source } from '../data/source.js';
import { ChartfoldError, Report } from '../diagnostics.js';
import { checkDocument } from '../document/check.js';
import { themeRegistry } from '../document/themes.js';
import type { VSeed } from '../document/types/vseed.js';
import { likenessOfModels } from '../node/page/likeness.js';
import { onlyShown, readsInOwnWay } from '../node/page/shown.js';
import { type Survey, survey } from '../node/page/survey.js';
import { isPeriodUnit } from '../query/periods.js';
import { calendarOf } from '../query/plan-query.js';
import { Rows } from '../query/rows.js';
import { picksCell, readFormula, timelineFor } from './answers/formula.js';
import type { Question } from './answers/question.js';
import type { Asked, AskedFigure } from './asker.js';
import { type Composition, isFault } from './compose.js';
import type { Data } from './data/datasets.js';
import { datasetFrom, type Extract as Extracted } from './data/extract.js';
import { Extractor } from './data/extractor.js';
import { describeFilter, filterTypeOf } from './data/filters.js';
import type { Filter } from './data/selection.js';
import type { Content, Part } from './page/content.js';

/** Each column that a click filters by makes every chart's data finer, so together they may have only so many combinations. */
const MOST_COMBINATIONS = 200;

const isFigure = (asked: Asked): asked is AskedFigure => 'model' in asked;

export class Carrier {
  readonly filters: Filter[];
  readonly parts: Part[] = [];
  readonly #clicksFilter: boolean;

  constructor(private readonly composition: Composition) {
    const { settings, layout, filters, figures, values } = composition;
    const all = [...figures.values(), ...values.values()].filter((asked) => !isFault(asked)) as Asked[];
    this.#clicksFilter = settings.crossFilter ?? (filters.length > 0 || layout === 'dashboard');
    this.filters = [...filters];
    if (this.#clicksFilter) this.#addClickFilters(all);
  }

  /** Its number among the parts, or nothing where it can never change. */
  readonly add = memoize((asked: Asked): number | undefined => {
    const { question, data } = asked;
    const follows = data !== undefined && this.filters.some(({ field }) => data.rows.source.has(field));
    if (!question || (!follows && !['chart', 'table', 'choice'].includes(question.kind))) return undefined;
    const part =
      question.kind === 'choice'
        ? { question }
        : follows
          ? this.#filtered(question, data, asked)
          : this.#fixed(asked as AskedFigure);
    return this.parts.push({ ...part, slots: isFigure(asked) ? asked.slots : undefined }) - 1;
  });

  get content(): Content {
    const { layout, region, themes, figures } = this.composition;
    const maps = [...figures.values()].flatMap((asked) => (isFault(asked) ? [] : mapsOf(asked.whole)));
    const named = this.parts.flatMap(
      ({ question }) => ('document' in question && question.document.theme) || [],
    );
    const own = named.flatMap((name) =>
      themeRegistry.has(name) ? [[name, themeRegistry.get(name)!] as const] : [],
    );
    return {
      layout,
      region,
      themes,
      ownThemes: own,
      maps: [...new Map(maps)],
      filters: this.filters,
      parts: this.parts,
    };
  }

  readonly #survey = memoize((document: VSeed) =>
    memoize((source: Source): Survey => survey(document, source)),
  );

  /** The plain columns of a chart's dimensions, by their ids. */
  #columnsOf({ plan }: Survey, periods: boolean): [id: string, column: string][] {
    return plan.dimensions.flatMap(({ id, input, timeUnit, bin }) =>
      input.kind === 'column' && !bin && (!timeUnit || (periods && isPeriodUnit(timeUnit)))
        ? [[id, input.name]]
        : [],
    );
  }

  #addClickFilters(all: readonly Asked[]): void {
    for (const { question, data } of all) {
      if (
        question?.kind !== 'chart' ||
        !data ||
        !all.some((other) => other.question !== question && other.data === data)
      )
        continue;
      const { source } = data.rows;
      for (const [, field] of this.#columnsOf(this.#survey(question.document)(source), false)) {
        if (this.filters.some((filter) => filter.field === field) || !source.has(field)) continue;
        const others = this.filters.filter((filter) => !filter.hasControl && source.has(filter.field));
        const columns = [field, ...others.map((filter) => filter.field)].map((name) =>
          source.dimension(name),
        );
        const combinations = crossGroupings(columns, source.count).firstRows.length;
        if (
          combinations > MOST_COMBINATIONS ||
          columns[0].values.length < 2 ||
          filterTypeOf(field, source) !== 'choice'
        )
          continue;
        this.filters.push({
          ...describeFilter(
            { field, type: 'choice' },
            [data.rows],
            this.composition.region.locale,
            new Report(),
          ),
          hasControl: false,
        });
      }
    }
  }

  readonly #extractorOf = memoize((data: Data): Extractor => {
    const { asker, region } = this.composition;
    const own = this.filters.filter(({ field }) => data.rows.source.has(field));
    return new Extractor(
      data.rows,
      new Map(own.map((filter) => [filter.field, asker.keysOf(data)(filter)])),
      region.locale,
    );
  });

  readonly #plainExtractorOf = memoize((source: Source): Extractor => {
    const { region } = this.composition;
    return new Extractor(new Rows(source, calendarOf(region)), new Map(), region.locale);
  });

  #fixed(asked: AskedFigure): Part {
    const { question, source, line } = asked;
    if (!source) return { question };
    const { document, extract } = this.#extracted(
      question.document,
      this.#plainExtractorOf(source),
      source,
      asked,
    );
    const report = new Report();
    const least = onlyShown({ ...document, dataset: datasetFrom(extract) } as VSeed, report);
    if (report.diagnostics.length > 0) this.#tellOfRows(line);
    return { question: { ...question, document: least } };
  }

  #filtered(question: Question, data: Data, asked: Asked): Part {
    const { rows } = data;
    const extractor = this.#extractorOf(data);
    if (question.kind === 'formula') {
      const figure = readFormula(question.formula, rows);
      const grouped = picksCell(figure, rows) ? undefined : extractor.groupedFormula(figure);
      if (grouped) return { question: { ...question, formula: grouped.formula }, extract: grouped.extract };
      this.#tellOfRows(asked.line);
      return { question, extract: extractor.rowsOfFormula([figure, timelineFor(figure, rows) ?? figure]) };
    }
    const own = question as Extract<Question, { document: VSeed }>;
    const { document, extract, isGrouped } = this.#extracted(own.document, extractor, rows.source, asked);
    const { plan } = this.#survey(own.document)(rows.source);
    if (
      !isGrouped &&
      plan.measures.some(
        ({ input, figure }) => !input || (figure.kind === 'aggregate' && figure.name !== 'sum'),
      )
    )
      this.#tellOfRows(asked.line);
    const picks = this.#columnsOf(this.#survey(own.document)(rows.source), true).filter(([id, field]) => {
      const { type } = this.filters.find((filter) => filter.field === field) ?? {};
      const unit = plan.dimensions.find((dimension) => dimension.id === id)!.timeUnit;
      return type === 'choice'
        ? !unit
        : type === 'date' &&
            !['week', 'hour', 'minute'].includes(unit ?? '') &&
            plan.calendar.fiscalYearStart === 1;
    });
    return {
      question: { ...own, document: { ...document, dataset: [] } },
      extract,
      picks: this.#clicksFilter && own.kind === 'chart' ? picks : undefined,
    };
  }

  /** The coarsest data that is seen to draw the same as the whole. */
  #extracted(
    document: VSeed,
    extractor: Extractor,
    source: Source,
    asked: Asked,
  ): { document: VSeed; extract: Extracted; isGrouped?: boolean } {
    const { asker } = this.composition;
    const { measures } = checkDocument(document, new Report());
    // A type that adapts a measure with a window may make two of it, and has to do so again in the page.
    const windows =
      readsInOwnWay(document) && measures.some(({ window }) => window)
        ? measures.map(({ window }) => window)
        : undefined;
    const plain = windows
      ? ({ ...document, measures: measures.map((measure) => ({ ...measure, window: undefined })) } as VSeed)
      : document;
    const surveyed = this.#survey(plain)(source);
    const rewindowed = <Found extends { document: VSeed } | undefined>(found: Found): Found =>
      found && windows
        ? {
            ...found,
            document: {
              ...found.document,
              measures: found.document.measures!.map((measure, i) => ({ ...measure, window: windows[i] })),
            },
          }
        : found;
    const whole = isFigure(asked) ? asked.whole : asker.modelOf(document, source);
    let likeness: string | undefined;
    const isAlike = (candidate: { document: VSeed; extract: Extracted }): boolean => {
      try {
        const model = asker.modelOf(
          candidate.document,
          readDataset(datasetFrom(candidate.extract), new Report()),
        );
        return likenessOfModels([model], document) === (likeness ??= likenessOfModels([whole], document));
      } catch (error) {
        if (error instanceof ChartfoldError) return false;
        throw error;
      }
    };
    const grouped = rewindowed(extractor.groupedDocument(surveyed));
    if (grouped && isAlike(grouped)) return { ...grouped, isGrouped: true };
    const single = rewindowed(extractor.rowsOfDocument(surveyed));
    return !readsInOwnWay(document) || isAlike(single)
      ? single
      : { document, extract: extractor.everything() };
  }

  #tellOfRows(line: number): void {
    const message =
      'The page holds single rows of the columns that this reads, as groups would not give the same figures. A static page holds none.';
    this.composition.findings.add('info', line, 'source-rows', message);
  }
}
