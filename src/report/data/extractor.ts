// Works out the least data from which a chart or a figure can be drawn again under any filter.

import { memoize } from '../../../builders/shared/utils.js';
import { type DimensionColumn, internCells } from '../../data/columns.js';
import { crossGroupings, indexesTo, indexesWhere } from '../../data/grouping.js';
import { isBlank } from '../../data/numbers.js';
import type { Entries } from '../../document/conform.js';
import type { Measure } from '../../document/types/fields.js';
import type { VSeed } from '../../document/types/vseed.js';
import { queryKeys } from '../../features/query-keys.js';
import { columnsRead, settled, targetsOf } from '../../node/page/narrowed.js';
import { formulaOfParts } from '../../node/page/parts.js';
import { columnsNamed } from '../../node/page/references.js';
import { restatedFields } from '../../node/page/restate.js';
import type { Survey } from '../../node/page/survey.js';
import { derivedRows, describeFields } from '../../query/derived.js';
import { filterRows } from '../../query/filter.js';
import { groupRows } from '../../query/groups.js';
import { needsGroups } from '../../query/index.js';
import { type KeyColumn, readKey } from '../../query/keys.js';
import { layoutOf } from '../../query/layout.js';
import {
  type Aggregation,
  bySignature,
  type Expression,
  type Key,
  partsOf,
  type Predicate,
  signatureOf,
} from '../../query/plan.js';
import { Rows } from '../../query/rows.js';
import type { Extract, Grain } from './extract.js';

/** The rows that agree in the filters' columns and in some more. */
interface Cube {
  grain: Grain;
  cellsOf(key: KeyColumn): unknown[];
  figuresOf(part: Aggregation): unknown[];
}

/** A column of an extract: a key that rows are grouped by, or a figure of each group. */
type Wanted = Map<string, KeyColumn | Aggregation>;

const column = (name: string): Key => ({ input: { kind: 'column', name } });

export class Extractor {
  /** `keys` has each filter's value in each row. */
  constructor(
    private readonly rows: Rows,
    private readonly keys: ReadonlyMap<string, DimensionColumn>,
    private readonly locale: string,
  ) {}

  /** A formula over groups. Undefined where it needs single rows. */
  groupedFormula(figure: Expression): { formula: string; extract: Extract } | undefined {
    const wanted: Wanted = new Map();
    // A count of no rows is 0, though a sum of no counts is missing.
    const formula = this.#restate(figure, wanted, [])?.replace(
      /sum\(\[(part \d+)\]\)/g,
      (total, name: string) =>
        (wanted.get(name) as Aggregation | undefined)?.name === 'count' ? `coalesce(${total}, 0)` : total,
    );
    return formula === undefined ? undefined : { formula, extract: this.#grouped(wanted) };
  }

  rowsOfFormula(expressions: readonly Expression[]): Extract {
    return this.#ungrouped(
      expressions.flatMap(partsOf).flatMap((part) => (part.kind === 'column' ? part.name : [])),
    );
  }

  /** A document over groups, which is likely but not sure to draw the same. Undefined where it needs single rows. */
  groupedDocument(surveyed: Survey): { document: VSeed; extract: Extract } | undefined {
    const { document, chart, input, fields, plan } = surveyed;
    const rows = this.#rowsIn(JSON.stringify(plan.calendar));
    // Equal parts of a range move with the filter, which groups could not follow.
    if (plan.dimensions.some(({ bin }) => bin?.count && !bin.step)) return undefined;
    const keys = plan.dimensions.map(({ input: own, timeUnit, bin }) =>
      this.#keysOf(rows)({ input: own, timeUnit, bin }),
    );
    const described = describeFields(fields, plan, keys, this.locale);
    const layout = layoutOf(chart, plan, {
      ...input,
      fields: described,
      source: derivedRows(plan, keys, rows),
    });
    const isAsked = queryKeys(document).length > 0 && needsGroups(plan, described, layout);
    if (layout.rows !== 'repeats' && !isAsked) return undefined;

    const wanted: Wanted = new Map(plan.dimensions.map(({ id }, i) => [id, keys[i]]));
    const ids = plan.measures.map(({ id }) => id);
    for (const name of this.#named(input.options))
      if (!wanted.has(name) && !ids.includes(name)) wanted.set(name, this.#keysOf(rows)(column(name)));
    const changes = plan.measures.map(({ id, figure }): Partial<Measure> | undefined => {
      const name = figure.kind === 'aggregate' && figure.name;
      if (!wanted.has(id) && (name === 'sum' || name === 'count' || name === 'min' || name === 'max')) {
        wanted.set(id, figure as Aggregation);
        return { field: undefined, formula: undefined, aggregate: name === 'count' ? 'sum' : name };
      }
      const formula = this.#restate(figure, wanted, ids);
      return formula === undefined ? undefined : { field: undefined, formula, aggregate: undefined };
    });
    if (changes.includes(undefined)) return undefined;

    const settling = keys.map(({ steps }) =>
      steps?.unit === 'bin' ? { bin: { step: steps.step } } : { timeUnit: steps?.unit },
    );
    return {
      document: {
        ...unfiltered(document),
        ...restatedFields(surveyed, settling, changes as Partial<Measure>[], isAsked),
      } as unknown as VSeed,
      extract: this.#grouped(wanted, plan.filter),
    };
  }

  rowsOfDocument({ document, input, declared, plan }: Survey): { document: VSeed; extract: Extract } {
    return {
      document: {
        ...unfiltered(document),
        dimensions: settled(document.dimensions, declared.dimensions),
        measures: settled(document.measures, declared.measures as Measure[]),
      } as unknown as VSeed,
      extract: this.#ungrouped(
        [...columnsRead(plan), ...targetsOf(declared), ...this.#named(input.options)],
        plan.filter,
      ),
    };
  }

  everything(): Extract {
    return this.#ungrouped(this.rows.source.columns.map(({ key }) => key));
  }

  #named(options: Survey['input']['options']): string[] {
    const { source } = this.rows;
    return [...columnsNamed(options, source), ...(options.page ? [options.page.field] : [])].filter(
      source.has,
    );
  }

  #restate(figure: Expression, wanted: Wanted, taken: readonly string[]): string | undefined {
    const store = (what: KeyColumn | Aggregation): string => {
      let n = 1;
      while (wanted.has(`part ${n}`) || taken.includes(`part ${n}`)) n++;
      wanted.set(`part ${n}`, what);
      return `part ${n}`;
    };
    return formulaOfParts(figure, store, ({ name, input }) =>
      name === 'countDistinct' ? `countDistinct([${store(this.#numbered(input!))}])` : undefined,
    );
  }

  /** What is only counted need not be named. */
  readonly #numbered = bySignature((input: Expression): KeyColumn => {
    const key = this.rows.interned(input);
    return { ...key, values: key.values.map((value, code) => (isBlank(value) ? null : code)) };
  });

  readonly #rowsIn = memoize((calendar: string): Rows =>
    calendar === JSON.stringify(this.rows.calendar)
      ? this.rows
      : new Rows(this.rows.source, JSON.parse(calendar) as Rows['calendar']),
  );

  /** Each period is stood for by its latest cell, so that it is still known how far the last one has come. */
  readonly #keysOf = memoize((rows: Rows) =>
    bySignature((key: Key): KeyColumn => {
      const own = readKey(key, rows);
      const { steps, codes, values } = own;
      if (!steps) return own;
      if (steps.unit === 'bin')
        return {
          ...own,
          values: values.map((bin) =>
            bin === null ? null : steps.start + ((bin as number) + 0.5) * steps.step,
          ),
        };
      const [{ clocks }, latest, cellAt] = [rows.times(key.input), [...own.firstRows], rows.cells(key.input)];
      codes.forEach((code, row) => clocks[row] > clocks[latest[code]] && (latest[code] = row));
      return { ...own, values: latest.map((row, code) => (values[code] === null ? null : cellAt(row))) };
    }),
  );

  /** By a predicate as JSON: whether each row passes it. */
  readonly #passing = memoize((filter: string): DimensionColumn => {
    const passes = new Uint8Array(this.rows.count).fill(Number(!filter));
    if (filter)
      for (const row of filterRows(JSON.parse(filter) as Predicate, this.rows, this.locale)) passes[row] = 1;
    return internCells(passes.length, (row) => passes[row]);
  });

  #grainAt(rows: ArrayLike<number>): Grain {
    const keys = [...this.keys].map(([field, { codes, values }]) => {
      const own = internCells(rows.length, (i) => values[codes[rows[i]]]);
      return [field, { codes: Array.from(own.codes), values: own.values }] as const;
    });
    return { count: rows.length, keys: new Map(keys) };
  }

  readonly #byFilters = memoize((filter: string) => {
    const grouping = crossGroupings([...this.keys.values(), this.#passing(filter)], this.rows.count);
    return { ...grouping, values: [] };
  });

  readonly #cubes = new Map<string, Cube>();
  readonly #keyNumbers = new Map<KeyColumn, number>();

  #cube(keys: readonly KeyColumn[], filter: string): Cube {
    const byFilters = this.#byFilters(filter);
    // A key that the filters settle makes no group finer, so charts by filtered columns share one cube.
    const finer = keys.filter(({ codes }) =>
      codes.some((code, row) => code !== codes[byFilters.firstRows[byFilters.codes[row]]]),
    );
    for (const key of finer) if (!this.#keyNumbers.has(key)) this.#keyNumbers.set(key, this.#keyNumbers.size);
    const name = `${finer
      .map((key) => this.#keyNumbers.get(key))
      .sort()
      .join()} ${filter}`;
    const known = this.#cubes.get(name);
    if (known) return known;

    const groups = groupRows(
      [{ ...byFilters, values: indexesTo(byFilters.firstRows.length) }, ...finer],
      this.rows,
      undefined,
    );
    const { codes, values } = this.#passing(filter);
    const kept = indexesTo(groups.count).filter((group) => values[codes[groups.rowsOf(group)[0]]]);
    const firsts = kept.map((group) => groups.rowsOf(group)[0]);
    const one = new Int32Array(1);
    const cube: Cube = {
      grain: this.#grainAt(firsts),
      cellsOf: memoize((key: KeyColumn) => firsts.map((row) => key.values[key.codes[row]])),
      figuresOf: bySignature((part: Aggregation) =>
        kept.map((group) => withoutTail(groups.aggregate(part, one.fill(group)))),
      ),
    };
    this.#cubes.set(name, cube);
    return cube;
  }

  #grouped(wanted: Wanted, filter?: Predicate): Extract {
    const isKey = (what: KeyColumn | Aggregation): what is KeyColumn => 'codes' in what;
    const cube = this.#cube([...wanted.values()].filter(isKey), JSON.stringify(filter) ?? '');
    const { columns, declared } = this.rows.source;
    return {
      grain: cube.grain,
      declared,
      columns: [...wanted].map(([key, what]) => {
        const isOwn =
          isKey(what) ||
          (what.name !== 'count' && what.input && signatureOf(what.input) === signatureOf(column(key).input));
        return (
          (isOwn && columns.find((one) => one.key === key)) || {
            key,
            type: isKey(what) ? undefined : 'number',
          }
        );
      }),
      cells: [...wanted.values()].map((what) => (isKey(what) ? cube.cellsOf(what) : cube.figuresOf(what))),
    };
  }

  readonly #single = memoize((filter: string) => {
    const { codes, values } = this.#passing(filter);
    const rows = indexesWhere(this.rows.count, (row) => values[codes[row]] === 1);
    const cellsOf = memoize((key: string) => Array.from(rows, (row) => this.rows.source.cell(row, key)));
    return { grain: this.#grainAt(rows), cellsOf };
  });

  #ungrouped(names: readonly string[], filter?: Predicate): Extract {
    const { source } = this.rows;
    const { grain, cellsOf } = this.#single(JSON.stringify(filter) ?? '');
    const keys = [...new Set([...source.columns.map(({ key }) => key), ...names])].filter(
      (key) => names.includes(key) && source.has(key),
    );
    const columns = keys.map((key) => source.columns.find((one) => one.key === key) ?? { key });
    return { grain, columns, cells: keys.map(cellsOf), declared: source.declared };
  }
}

/** A sum's last digits are noise, which does not compress. */
const withoutTail = (value: number): number | null =>
  Number.isNaN(value) ? null : Number.isInteger(value) ? value : Number(value.toPrecision(15));

/** The options of a document whose own filter has been applied. It still has to go through the query step. */
const unfiltered = (document: Survey['document']): Entries => ({
  ...document.options,
  chartType: document.chartType,
  filter: undefined,
  missing: document.options.missing ?? (queryKeys(document).length > 0 ? 'gap' : undefined),
});
