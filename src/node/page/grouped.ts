import { indexesTo } from '../../data/grouping.js';
import { sourceOf } from '../../data/source.js';
import type { Measure } from '../../document/types/fields.js';
import type { VSeed } from '../../document/types/vseed.js';
import { queryKeys } from '../../features/query-keys.js';
import { figureReader, recencyTest } from '../../query/answer.js';
import { derivedRows, describeFields } from '../../query/derived.js';
import { groupRows } from '../../query/groups.js';
import { needsGroups } from '../../query/index.js';
import { readKey } from '../../query/keys.js';
import { layoutOf } from '../../query/layout.js';
import type { Expression } from '../../query/plan.js';
import { Rows } from '../../query/rows.js';
import { Extent } from '../../resolve/scales/extent.js';
import { datasetOf } from './narrowed.js';
import { columnsNamed, withRowsMoved } from './references.js';
import { byFigures, byParts, restatedFields, type Restating, storeIn } from './restate.js';
import { standInsOf } from './stand-ins.js';
import { survey } from './survey.js';

/**
 * The ways to write a document with a row for each group, the one that tells least first. None is sure to draw the
 * same, as a total of medians needs every row. Undefined: the chart shows single rows, or no two rows are combined.
 */
export function groupings(vseed: VSeed): VSeed[] | undefined {
  const surveyed = survey(vseed);
  const { document, chart, input, fields, plan } = surveyed;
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
  const standIns = plan.dimensions.map((key, i) =>
    standInsOf(key, groups.keys[i], plan.calendar, () => new Extent().addAll(rows.numbers(key.input)).max),
  );

  const restate = (restating: Restating): VSeed[] => {
    const cells = new Map<string, (group: number) => unknown>();
    [...plan.dimensions.map(({ id }) => id), ...others].forEach((key, i) => {
      const { codes, values } = groups.keys[i];
      cells.set(key, (group) => (standIns[i]?.values ?? values)[codes[group]]);
    });
    const figures = new Map<string, Expression>();
    const store = storeIn(figures, plan, others);
    const changes = plan.measures.map((measure) =>
      restating(measure, fields.measures.find(({ id }) => id === measure.id) as Measure, store),
    );
    if (!changes.every((change) => change !== undefined)) return [];
    for (const [name, figure] of figures) {
      const read = figureReader(figure, groups);
      cells.set(name, (group) => read(Int32Array.of(group)));
    }

    const declarations = standIns.map(({ declaration }) => declaration);
    const { dimensions, measures } = restatedFields(surveyed, declarations, changes, isAsked);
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
