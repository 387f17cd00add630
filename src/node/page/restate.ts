// How a document's fields read rows that are groups already. Exported pages and databases both write such documents.
import { isMeasureName } from '../../data/fields.js';
import { pathOf } from '../../document/conform.js';
import type { Dimension, Measure } from '../../document/types/fields.js';
import type { Expression, PlannedMeasure, QueryPlan } from '../../query/plan.js';
import { formulaOfParts } from './parts.js';
import { declaring, type Survey, withLeaves } from './survey.js';

/** Gives the column that holds a figure of each group. */
export type Store = (figure: Expression, name: string) => string;

/** How a measure is worked out from grouped rows. */
export type Restating = (
  measure: PlannedMeasure,
  field: Measure,
  store: Store,
) => Partial<Measure> | undefined;

/** Each group carries only what its mark shows. That is enough where sums add up, or where no groups are combined. */
export const byFigures: Restating = ({ id, figure }, { aggregate }, store) => {
  const name = figure.kind === 'aggregate' ? figure.name : undefined;
  const column = store(figure, id);
  const how =
    name === 'sum' ? aggregate : name === 'count' ? 'sum' : name === 'min' || name === 'max' ? name : 'mean';
  return { field: column === id ? undefined : column, formula: undefined, aggregate: how };
};

/** Each group carries the sums and counts behind its figure, from which a total of ratios or means comes out right. */
export const byParts: Restating = (measure, field, store) => {
  const { figure } = measure;
  if (figure.kind === 'aggregate' && ['sum', 'count', 'min', 'max'].includes(figure.name))
    return byFigures(measure, field, store);
  const formula = formulaOfParts(figure, (part) => store(part, 'part'));
  return formula === undefined ? undefined : { field: undefined, formula, aggregate: undefined };
};

/** A store that puts each figure into `figures`, under a name that no field and none of `others` has. */
export const storeIn =
  (figures: Map<string, Expression>, { dimensions, measures }: QueryPlan, others: readonly string[]): Store =>
  (figure, wanted) => {
    const isTaken = (name: string): boolean =>
      figures.has(name) ||
      others.includes(name) ||
      [...dimensions, ...(name === wanted && wanted !== 'part' ? [] : measures)].some(
        ({ id }) => id === name,
      );
    let name = wanted;
    for (let n = 2; isTaken(name); n++) name = `${wanted} ${n}`;
    figures.set(name, figure);
    return name;
  };

/** The fields, with a change for each of the plan's. `isAsked`: the query step has to group them again. */
export function restatedFields(
  { document, written = document, fields, plan }: Survey & { written?: Survey['document'] },
  declarations: readonly (Partial<Dimension> | undefined)[],
  changes: readonly Partial<Measure>[],
  isAsked: boolean,
): { dimensions: Dimension[]; measures: Measure[] } {
  const [dimensions, measures] = [fields.dimensions, fields.measures as Measure[]];
  /** A list that was left to be inferred is written out. */
  function each<Field extends Dimension | Measure>(
    listed: readonly Field[],
    resolved: readonly Field[],
    restate: (field: Field) => Field,
  ): Field[] {
    if (listed.length === 0) return resolved.map(restate);
    const queue = [...resolved] as (Field & { path: string })[];
    return withLeaves(listed, (leaf) => {
      const place = queue.findIndex(({ path }) => path === pathOf(leaf) || !pathOf(leaf));
      return place < 0 ? [] : queue.splice(place, 1).map(restate);
    });
  }
  return {
    dimensions: each<Dimension>(document.dimensions, dimensions, (field) => ({
      ...declaring(field),
      ...(!isMeasureName(field.id) && { field: undefined, formula: undefined }),
      ...declarations[plan.dimensions.findIndex(({ id }) => id === field.id)],
    })),
    measures: asWritten(
      each(document.measures, measures, (field) => {
        const change = changes[plan.measures.findIndex(({ id }) => id === field.id)];
        // A list is grouped only for a measure that names its column and its aggregate.
        const named = isAsked && !change.formula && { field: change.field ?? field.id };
        return { ...declaring(field), numFormat: field.numFormat ?? {}, ...change, ...named };
      }),
      written.measures,
    ),
  };
}

/** A chart type may have made two measures of one, and does so again when it meets the one with its window. */
function asWritten(measures: readonly Measure[], written: readonly Measure[]): Measure[] {
  const windows = new Map<string, Measure['window']>();
  withLeaves(written, (leaf) => (windows.set(pathOf(leaf), leaf.window), []));
  const seen = new Set<string>();
  return withLeaves(measures, (leaf) => {
    const path = pathOf(leaf);
    if (!windows.has(path)) return [leaf];
    return seen.has(path) ? [] : (seen.add(path), [{ ...leaf, window: windows.get(path) }]);
  });
}
