import { isMeasureName } from '../../data/fields.js';
import { indexesTo } from '../../data/grouping.js';
import { sourceOf } from '../../data/source.js';
import { pathOf } from '../../document/conform.js';
import type { Dimension, Measure } from '../../document/types/fields.js';
import type { VSeed } from '../../document/types/vseed.js';
import { queryKeys } from '../../features/query-keys.js';
import { figureReader, recencyTest } from '../../query/answer.js';
import { derivedRows, describeFields } from '../../query/derived.js';
import { groupRows } from '../../query/groups.js';
import { needsGroups } from '../../query/index.js';
import { readKey } from '../../query/keys.js';
import { layoutOf } from '../../query/layout.js';
import type { Expression, PlannedMeasure } from '../../query/plan.js';
import { Rows } from '../../query/rows.js';
import { datasetOf } from './narrowed.js';
import { formulaOfParts } from './parts.js';
import { columnsNamed, withRowsMoved } from './references.js';
import { standInsOf } from './stand-ins.js';
import { declaring, survey, withLeaves } from './survey.js';

/** How a measure is worked out from grouped rows. `store` gives the column that holds a figure of each group. */
type Restating = (measure: PlannedMeasure, field: Measure, store: Store) => Partial<Measure> | undefined;
type Store = (figure: Expression, name: string) => string;

/** Each group carries only what its mark shows. That is enough where sums add up, or where no groups are combined. */
const byFigures: Restating = ({ id, figure }, { aggregate }, store) => {
  const name = figure.kind === 'aggregate' ? figure.name : undefined;
  const column = store(figure, id);
  const how =
    name === 'sum' ? aggregate : name === 'count' ? 'sum' : name === 'min' || name === 'max' ? name : 'mean';
  return { field: column === id ? undefined : column, formula: undefined, aggregate: how };
};

/** Each group carries the sums and counts behind its figure, from which a total of ratios or means comes out right. */
const byParts: Restating = (measure, field, store) => {
  const { figure } = measure;
  if (figure.kind === 'aggregate' && ['sum', 'count', 'min', 'max'].includes(figure.name))
    return byFigures(measure, field, store);
  const formula = formulaOfParts(figure, (part) => store(part, 'part'));
  return formula === undefined ? undefined : { field: undefined, formula, aggregate: undefined };
};

/**
 * The ways to write a document with a row for each group, the one that tells least first. None is sure to draw the
 * same, as a total of medians needs every row. Undefined: the chart shows single rows, or no two rows are combined.
 */
export function groupings(vseed: VSeed): VSeed[] | undefined {
  const { document, chart, input, fields, plan } = survey(vseed);
  const { source, options, language } = input;
  const rows = new Rows(source, plan.calendar);
  const keys = plan.dimensions.map((key) => readKey(key, rows));
  const described = describeFields(fields, plan, keys, language.locale);
  const layout = layoutOf(chart, plan, {
    ...input,
    fields: described,
    source: derivedRows(plan, keys, rows),
  });
  const isAsked = queryKeys(document).length > 0 && needsGroups(plan, described, layout);
  if (layout.rows !== 'repeats' && !isAsked) return undefined;

  const ids = [...plan.dimensions, ...plan.measures].map(({ id }) => id);
  const others = [...new Set(columnsNamed(options, source))].filter((key) => !ids.includes(key));
  const groups = groupRows([...keys, ...others.map((key) => source.dimension(key))], rows, plan.timeline);
  if (groups.count === rows.count && !isAsked) return undefined;

  // A window looks back at periods that are not drawn, and each page has last periods of its own.
  const needsAll = options.page !== undefined || plan.measures.some(({ window }) => window);
  const kept = indexesTo(groups.count).filter(needsAll ? () => true : recencyTest(plan, groups.keys));
  const places = new Int32Array(rows.count).fill(-1);
  kept.forEach((group, place) => groups.rowsOf(group).forEach((row) => (places[row] = place)));
  const standIns = plan.dimensions.map((key, i) => standInsOf(key, groups.keys[i], rows));

  const restate = (restating: Restating): VSeed[] => {
    const cells = new Map<string, (group: number) => unknown>();
    [...plan.dimensions.map(({ id }) => id), ...others].forEach((key, i) => {
      const { codes, values } = groups.keys[i];
      cells.set(key, (group) => (standIns[i]?.values ?? values)[codes[group]]);
    });
    const store: Store = (figure, wanted) => {
      let name = wanted;
      for (let n = 2; cells.has(name) || (name !== wanted && ids.includes(name)); n++)
        name = `${wanted} ${n}`;
      const read = figureReader(figure, groups);
      cells.set(name, (group) => read(Int32Array.of(group)));
      return name;
    };
    const changes = plan.measures.map((measure) =>
      restating(measure, fields.measures.find(({ id }) => id === measure.id) as Measure, store),
    );
    if (changes.includes(undefined)) return [];

    const dimensions = withLeaves<Dimension>(document.dimensions, (leaf) => {
      const field = fields.dimensions.find(({ path }) => path === pathOf(leaf));
      if (!field || isMeasureName(field.id)) return field ? [leaf] : [];
      const { declaration } = standIns[plan.dimensions.findIndex(({ id }) => id === field.id)];
      return [{ ...declaring(field), field: undefined, formula: undefined, ...declaration }];
    });
    const measures = withLeaves<Measure>(document.measures, (leaf) => {
      const field = fields.measures.find(({ path }) => path === pathOf(leaf));
      if (!field) return [];
      const change = changes[plan.measures.findIndex(({ id }) => id === field.id)]!;
      // A list is grouped only for a measure that names its column and its aggregate.
      const named = isAsked && !change.formula && { field: change.field ?? field.id };
      return [{ ...declaring(field as Measure), numFormat: field.numFormat ?? {}, ...change, ...named }];
    });
    const table = kept.map((group) =>
      Object.fromEntries([...cells].map(([key, cellOf]) => [key, cellOf(group)])),
    );
    const columns = source.columns.filter(({ key }) => cells.has(key));
    const dataset = datasetOf({ ...sourceOf(table, columns, false), declared: source.declared }, [
      ...cells.keys(),
    ]);
    const moved = withRowsMoved(
      document.options,
      (row) => (places[row] >= 0 ? places[row] : undefined),
      (name) => ids.includes(name),
    );
    return [{ ...moved, chartType: document.chartType, dimensions, measures, dataset } as VSeed];
  };
  return [byFigures, byParts].flatMap(restate);
}
