import type { Measure } from '../../document/types/fields.js';
import type { VSeed } from '../../document/types/vseed.js';
import { formulaOfParts } from '../../node/page/parts.js';
import { byFigures, byParts, restatedFields, storeIn } from '../../node/page/restate.js';
import type { Answered, Total } from '../../query/answered.js';
import type { Expression, PlannedMeasure } from '../../query/plan.js';
import { carried, type Cell, numberOf } from '../compile/cells.js';
import type { SqlKey } from '../compile/keys.js';
import type { Question } from '../question.js';
import type { PlainRow } from '../sample.js';
import { documentOf } from './document.js';
import { fetchGroups, type Group, orNull } from './groups.js';
import { dimensionKeys, otherColumns, withRecency } from './keys.js';
import { grandTotal, isList, listOrder } from './rows.js';
import { longLineOf, thinning } from './thin.js';
import { type Gathering, gatherRest } from './top.js';
import { fetchTotals } from './totals.js';
import { cellCheck, warnOfCut, warnOfRepeats } from './warnings.js';

const isIndivisible = ({ figure }: PlannedMeasure): boolean => formulaOfParts(figure, () => '') === undefined;

/** How each measure reads the groups, and the figure in each column that they read. */
export function restatedMeasures({ plan, fields, others }: Question): {
  changes: Partial<Measure>[];
  figures: Map<string, Expression>;
} {
  const figures = new Map<string, Expression>();
  const store = storeIn(figures, plan, others);
  const changes = plan.measures.map((measure) => {
    const field = fields.measures.find(({ id }) => id === measure.id) as Measure;
    // A measure that is worked out from parts has its own column too, for whoever reads the rows.
    const own = byFigures(measure, field, store)!;
    // A formula that sums has asked for it, and gets no warning of repeated rows.
    if (!measure.input) own.aggregate ??= 'sum';
    return own.aggregate === 'mean' && !isIndivisible(measure) ? byParts(measure, field, store)! : own;
  });
  return { changes, figures };
}

/** A group's cells under some names. The last key tells the rest, where that is gathered. */
export function rowOf(
  { cells }: Group,
  names: readonly string[],
  keys: readonly SqlKey[],
  gathering?: Gathering,
): PlainRow {
  const row = Object.fromEntries(names.map((name, i) => [name, keys[i].standIn(cells[i])]));
  return gathering && cells.at(-1) ? { ...row, ...gathering.rest } : row;
}

/** A chart whose rows are combined: a row for each group, and the totals that those cannot give. */
export async function answerGrouped(question: Question): Promise<VSeed> {
  const { plan, layout, sql, session, isAsked } = question;
  const { changes, figures } = restatedMeasures(question);
  const indivisible = plan.measures.filter(isIndivisible);
  const others = otherColumns(question);
  const recent = await withRecency(await dimensionKeys(question), question);
  const line = await longLineOf(recent.keys, question);
  // Lines that are thinned can no longer be ranked or added up, however few they are.
  const gathering = recent.shown && (await gatherRest(recent.keys, recent.shown, question, line && 0));
  const keys = [
    ...(gathering ?? recent).keys,
    ...others.keys.values(),
    ...(gathering ? [gathering.flag] : []),
  ];
  const thinned = line && thinning(line, question);
  const isCut =
    layout.rows === 'points' &&
    !plan.measures.some(({ window }) => window) &&
    !plan.dimensions.some(({ last }) => last);

  const check = cellCheck(question);
  const spans = others.summed.map((name) => sql.number({ kind: 'column', name }));
  const extras = [
    thinned?.extras ?? [],
    check.extras,
    spans.flatMap((n) => [`min(${n})`, `max(${n})`, `sum(${n})`]),
  ];
  const extrasOf = (part: number, group: Group): unknown[] =>
    group.extras.slice(extras.slice(0, part).flat().length);
  const order =
    !isCut || keys.length === 0
      ? []
      : isList(question)
        ? listOrder(question, keys)
        : [sql.dialect.hash(keys.map((key) => carried(key, sql.dialect)))];
  const request = { keys, figures: [...figures.values()], extras: extras.flat(), narrow: thinned?.narrow };
  let groups = await fetchGroups(
    {
      ...request,
      limit: isCut ? session.maxRows + 1 : undefined,
      isLast: indivisible.length === 0 && !isCut,
    },
    question,
  );
  const isOver = isCut && groups.length > session.maxRows;
  if (isOver) {
    groups =
      order.length > 0
        ? await fetchGroups({ ...request, order, limit: session.maxRows }, question)
        : groups.slice(0, -1);
    warnOfCut('groups', undefined, !isList(question), question);
  }
  check.report(groups.map((group) => extrasOf(1, group)));
  warnOfRepeats(groups, question, ({ cells }) => gathering !== undefined && cells.at(-1) === true);

  const names = [...plan.dimensions.map(({ id }) => id), ...others.keys.keys()];
  const summed = others.summed.map((name, i) =>
    summedCells(
      name,
      groups.map((group) =>
        extrasOf(2, group)
          .slice(3 * i)
          .map(numberOf),
      ),
      question,
    ),
  );
  const rows = groups.map((group, row) => ({
    ...rowOf(group, names, keys, gathering),
    ...Object.fromEntries([...figures.keys()].map((name, i) => [name, orNull(group.figures[i])])),
    ...Object.fromEntries(others.summed.map((name, i) => [name, summed[i][row]])),
  }));
  const totals: Total[] = isOver ? await grandTotal(rows.length, question) : [];
  const answer: Answered = {
    rows: isAsked ? 'groups' : 'marks',
    rest: gathering?.rest,
    indivisible: indivisible.map(({ id }) => id),
    totals,
  };
  // The points that thinning leaves are no run of periods, between which the others would be gaps.
  const declarations = keys.map(({ declaration }, i) =>
    thinned && i === layout.along[0] ? { timeUnit: undefined } : declaration,
  );
  const fields = restatedFields(question, declarations, changes, false);
  const vseed = documentOf(
    { ...fields, columns: [...names, ...figures.keys(), ...others.summed], rows, answer },
    question,
  );
  if (indivisible.length > 0 && !thinned && !isOver)
    await fetchTotals(vseed, totals, indivisible, { groups, keys }, question);
  return vseed;
}

/** The number that a group's rows share. A sort goes by the sums, unless every group has such a number. */
function summedCells(name: string, spans: readonly number[][], { input: { options } }: Question): Cell[] {
  const isSorted = [options.sort?.orderBy, options.sortLegend?.orderBy].includes(name);
  const isIndex = !spans.some(([min, max]) => min < max);
  return spans.map(([min, max, total]) => orNull(isSorted && !isIndex ? total : min === max ? min : NaN));
}
