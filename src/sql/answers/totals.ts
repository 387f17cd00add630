// A median or a distinct count of several groups cannot be had from theirs. So the chart is built once to see which
// groups it combines, and the database is asked for those. That may change what it combines, as with `topN`.

import type { ChartModel } from '../../../builders/model/index.js';
import { marksOf } from '../../../builders/shared/panels.js';
import { groupBy, spread } from '../../../builders/shared/utils.js';
import { compile } from '../../compile.js';
import { readDataset } from '../../data/dataset.js';
import { indexesTo } from '../../data/grouping.js';
import { Report } from '../../diagnostics.js';
import { checkDocument } from '../../document/check.js';
import type { Table } from '../../document/types/dataset.js';
import type { VSeed } from '../../document/types/vseed.js';
import { resolveLanguage } from '../../format/language.js';
import { fullKit } from '../../full-kit.js';
import type { Total } from '../../query/answered.js';
import type { PlannedMeasure } from '../../query/plan.js';
import { allOf, anyOf, isAmong, unless } from '../compile/cells.js';
import type { Value } from '../engine.js';
import type { Question } from '../question.js';
import { fetchGroups, type Group, identityOf, orNull } from './groups.js';

const MOST_ROUNDS = 5;
const [SERIES_HIDDEN, PAGES_TURNED] = [12, 50];
/** The totals of a table that has more cells lie within these of its edges, or repeat a level that does. */
const [MOST_LINES, MOST_COLUMNS] = [20_000, 500];

/** Reads all that a model works out only when it is shown. */
function readAll({ panels, table }: ChartModel): void {
  for (const marks of panels.flatMap(marksOf)) for (let i = 0; i < marks.count; i++) marks.tooltipAt(i);
  if (!table) return;
  const columns = spread(table.columns.length, MOST_COLUMNS);
  for (const row of spread(table.rowCount, MOST_LINES))
    for (const column of columns) table.value(row, column);
  if (table.pivot)
    for (const column of spread(table.columns.length, 20)) table.sorted(table.stubs.length + column, true);
}

/** The sets of rows that a document combines and has no total for: as it is, with a series hidden, and on other pages. */
function combinedIn(vseed: VSeed, locale: string): number[][] {
  const sets = new Map<string, number[]>();
  const table = vseed.dataset as Table;
  const dataset = {
    ...table,
    answer: { ...table.answer, onCombined: (rows: number[]) => sets.set(rows.join(), rows) },
  };
  const source = readDataset(dataset, new Report());
  function build(changes: object, hidden: string[] = []): ChartModel {
    const model = compile(
      { ...vseed, dataset, ...changes },
      { kit: fullKit, locale, hidden: new Set(hidden), source },
      new Report(),
    );
    readAll(model);
    return model;
  }
  const { legend, colorItems } = build({});
  if (legend?.interactive && colorItems.length <= SERIES_HIDDEN)
    for (const { id } of colorItems) build({}, [id]);
  const { page } = vseed;
  if (page?.pager) {
    const { named } = fullKit.features.queries!.pagedRows(
      checkDocument(vseed, new Report()),
      source,
      resolveLanguage(vseed, locale, new Report()),
    );
    const { values } = named.dimension(page.field);
    for (const place of spread(values.length, PAGES_TURNED))
      build({ page: { ...page, currentValue: values[place] } });
  }
  return [...sets.values()].filter(({ length }) => length > 1);
}

/** Sets that one statement answers: each agrees in the keys at `fixed`, and no two have the same values there. */
interface Batch {
  fixed: number[];
  sets: Map<string, number[]>;
  /** Set where the sets leave out some groups that have their values. */
  isPartial?: boolean;
}

function batchesOf(sets: readonly number[][], groups: readonly Group[]): Batch[] {
  const places = indexesTo(groups[0].cells.length);
  const fixedIn = (rows: number[]): number[] =>
    places.filter((place) => rows.every((row) => groups[row].cells[place] === groups[rows[0]].cells[place]));
  return [...groupBy(sets, (rows) => fixedIn(rows).join()).values()].flatMap((own) => {
    const fixed = fixedIn(own[0]);
    const identityAt = (row: number): string => identityOf(fixed.map((place) => groups[row].cells[place]));
    const slices = groupBy(indexesTo(groups.length), identityAt);
    const partial: Batch[] = [];
    let hasWhole = false;
    for (const rows of own) {
      const identity = identityAt(rows[0]);
      if (slices.get(identity)!.length === rows.length) hasWhole = true;
      else {
        const batch = partial.find((one) => !one.sets.has(identity)) ?? {
          fixed,
          sets: new Map(),
          isPartial: true,
        };
        if (batch.sets.set(identity, rows).size === 1) partial.push(batch);
      }
    }
    // A whole level costs no more than a part of it, and serves a reader who sorts or turns the page.
    const level = new Map([...slices].filter(([, rows]) => rows.length > 1));
    return hasWhole ? [{ fixed, sets: level }, ...partial] : partial;
  });
}

/** Holds for the rows of a batch's sets, among those that have their fixed values. */
function conditionOf(
  { fixed, sets }: Batch,
  groups: readonly Group[],
  keys: readonly Value[],
  { sql, session }: Question,
): string {
  const inside = new Set([...sets.values()].flat());
  const members = [...inside].map((row) => groups[row].cells);
  const outside = groups.flatMap(({ cells }, row) =>
    !inside.has(row) && sets.has(identityOf(fixed.map((place) => cells[place]))) ? [cells] : [],
  );
  const [listed, others] = members.length <= outside.length ? [members, outside] : [outside, members];
  const among = (place: number, some: typeof members): string =>
    isAmong(
      keys[place],
      some.map((cells) => cells[place]),
      sql.dialect,
      session,
    );
  const telling = keys.findIndex((_, place) => {
    const values = new Set(listed.map((cells) => cells[place]));
    return !others.some((cells) => values.has(cells[place]));
  });
  const byOthers = groupBy(listed, (cells) => identityOf(cells.slice(1)));
  const condition =
    telling >= 0
      ? among(telling, listed)
      : anyOf([...byOthers.values()].map((some) => allOf(keys.map((_, place) => among(place, some)))));
  return listed === members ? condition : unless(condition);
}

/** Adds to `totals`, which the document holds, until it has all that the chart shows. Each of its rows is one of `groups`. */
export async function fetchTotals(
  vseed: VSeed,
  totals: Total[],
  measures: readonly PlannedMeasure[],
  { groups, keys }: { groups: readonly Group[]; keys: readonly Value[] },
  question: Question,
): Promise<void> {
  const figures = measures.map(({ figure }) => figure);
  for (let round = 0; round < MOST_ROUNDS && groups.length > 1; round++) {
    const wanted = combinedIn(vseed, question.input.language.locale);
    if (wanted.length === 0) return;
    for (const batch of batchesOf(wanted, groups)) {
      const where = batch.isPartial ? [conditionOf(batch, groups, keys, question)] : [];
      const found = await fetchGroups(
        { keys: batch.fixed.map((place) => keys[place]), figures, where },
        question,
      );
      const figuresOf = new Map(found.map((group) => [identityOf(group.cells), group.figures]));
      for (const [identity, rows] of batch.sets) {
        const own = figuresOf.get(identity) ?? [];
        totals.push({ rows, values: Object.fromEntries(measures.map(({ id }, i) => [id, orNull(own[i])])) });
      }
    }
  }
}
