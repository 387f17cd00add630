import { groupBy, sum } from '../../../builders/shared/utils.js';
import { whiskersOf } from '../../charts/box-plot/boxes.js';
import type { Distribution } from '../../data/source.js';
import type { VSeed } from '../../document/types/vseed.js';
import { restatedFields } from '../../node/page/restate.js';
import type { BoxValues } from '../../stats/quantiles.js';
import { carried, cellOf, numberOf } from '../compile/cells.js';
import type { SqlKey } from '../compile/keys.js';
import { select } from '../compile/select.js';
import type { Question } from '../question.js';
import { documentOf } from './document.js';
import { restatedMeasures, rowOf } from './grouped.js';
import { fetchGroups, identityOf, orNull } from './groups.js';
import { dimensionKeys, otherColumns, withRecency } from './keys.js';
import { answerRows } from './rows.js';
import { fetchSpread, identityIn, samplesIn, shapingOf, tellOfSpread } from './samples.js';
import { gatherRest, rankedPlaces, selectionOf } from './top.js';
import { cellCheck } from './warnings.js';

const LEAST_SPREAD = 100;

/** A row for each box, with its five numbers and its outliers. */
export async function answerBoxes(question: Question): Promise<VSeed> {
  const {
    plan,
    sql,
    session,
    report,
    document,
    input: { options },
  } = question;
  const {
    dialect,
    relation: { ordinal },
  } = sql;
  const { changes, figures } = restatedMeasures(question);
  const recent = await withRecency(await dimensionKeys(question), question);
  // Boxes cannot be merged, so the database has to gather even a few categories, and to read every date.
  const hasWrittenDates = recent.keys.some(({ steps, declaration }) => !steps && declaration.timeUnit);
  if (hasWrittenDates || (options.topN && rankedPlaces(recent.keys, question).length === 0))
    return answerRows(question);
  const gathering = await gatherRest(recent.keys, recent.shown ?? [], question, 0);
  const shaping = shapingOf(question);
  const others = otherColumns(question);
  const named = [
    ...plan.dimensions.map(({ id }, place) => ({
      id,
      key: (gathering ?? recent).keys[place],
      isKey: shaping.includes(place),
    })),
    ...[...others.keys].map(([id, key]) => ({ id, key, isKey: id === options.page?.field })),
  ];
  const [own, beside] = [true, false].map((wanted) => named.filter(({ isKey }) => isKey === wanted));
  const keys = [...own.map(({ key }) => key), ...(gathering ? [gathering.flag] : [])];

  const plotted = plan.measures.filter(({ id }) =>
    selectionOf(question)!.plan.plotted.some((one) => one.id === id),
  );
  const check = cellCheck(question);
  const firsts = beside.map(({ key }) => dialect.pick(carried(key, dialect), [ordinal ?? key.sql], 'first'));
  const sums = others.summed.map((name) => `sum(${sql.number({ kind: 'column', name })})`);
  const least = plotted.map(({ input }) => `min(${sql.number(input!)})`);
  const groups = await fetchGroups(
    { keys, figures: [...figures.values()], extras: [...firsts, ...sums, ...least, ...check.extras] },
    question,
  );
  check.report(groups.map(({ extras }) => extras.slice(firsts.length + sums.length + least.length)));

  const distributions: Record<string, Distribution> = {};
  for (const [i, { id, path, input }] of plotted.entries()) {
    const number = sql.number(input!);
    const isLog = options.yAxis?.log;
    if (isLog && groups.some(({ extras }) => numberOf(extras[firsts.length + sums.length + i]) <= 0))
      report.warn(
        'undrawable-value',
        path,
        'A log axis shows only values above 0, so the others are left out.',
      );
    const samples = samplesIn(number, keys, isLog ? [`${number} > 0`] : [], question);
    const boxes = await fetchBoxes(samples, keys, groups.length, path, question);
    distributions[id] = { boxes: groups.map(({ cells }) => boxes.get(identityOf(cells)) ?? null) };
    if (document.chartType !== 'violin') continue;
    const isLong = sum(groups.map(({ count }) => count)) > session.maxRows;
    const most = isLong
      ? Math.max(LEAST_SPREAD, Math.floor(session.maxRows / groups.length))
      : session.maxRows;
    const spreads = await fetchSpread(
      samples,
      keys,
      (size) => `(${most} / ${dialect.double(size)})`,
      question,
    );
    distributions[id].samples = groups.map(({ cells }) => spreads.get(identityOf(cells)) ?? null);
    if (groups.some(({ count }) => count > most)) tellOfSpread(path, question);
  }

  const rows = groups.map((group) => ({
    ...rowOf(
      group,
      own.map(({ id }) => id),
      keys,
      gathering,
    ),
    ...Object.fromEntries(beside.map(({ id, key }, i) => [id, key.standIn(cellOf(group.extras[i], key))])),
    ...Object.fromEntries(
      others.summed.map((name, i) => [name, orNull(numberOf(group.extras[firsts.length + i]))]),
    ),
    ...Object.fromEntries([...figures.keys()].map((name, i) => [name, orNull(group.figures[i])])),
  }));
  const fields = restatedFields(
    question,
    recent.keys.map(({ declaration }) => declaration),
    changes,
    false,
  );
  const columns = [...named.map(({ id }) => id), ...others.summed, ...figures.keys()];
  return documentOf(
    { ...fields, columns, rows, answer: { rows: 'marks', rest: gathering?.rest, distributions } },
    question,
  );
}

/** The twin of `summarize`. Outliers too many to draw are thinned to the least and the greatest of each stretch. */
async function fetchBoxes(
  samples: string,
  keys: readonly SqlKey[],
  boxCount: number,
  path: string,
  question: Question,
): Promise<Map<string, BoxValues>> {
  const {
    sql: { dialect, bind },
    session,
    report,
  } = question;
  const whiskers = whiskersOf(question.input);
  const [x, n] = [`v.v${keys.length}`, keys.length];
  const names = keys.map((_, i) => `v.v${i}`);
  // NULL would match nothing, and engines cannot hash a join that lets it.
  const joint = `(${[`'='`, ...names.map((name) => `coalesce(${dialect.text(`length(${dialect.text(name)})`)} || ':' || ${dialect.text(name)}, '-')`)].join(' || ')})`;
  const shares = [
    0.25,
    0.5,
    0.75,
    ...(typeof whiskers === 'number' ? [] : whiskers.map((share) => Math.min(1, Math.max(0, share)))),
  ];
  const quartiles = select({
    columns: [joint, `min(${x})`, `max(${x})`, ...shares.map((share) => dialect.quantile(x, share))],
    from: `(${samples}) AS v`,
    groups: 1,
    prefix: 'q',
  });
  const [min, max, q1, median, q3, ...ends] = [1, 2, 3, 4, 5, 6, 7].map((i) => `q.q${i}`);
  const reach = `(${q3} - ${q1}) * ${bind((typeof whiskers === 'number' ? whiskers : 0) + 1e-12)}`;
  const [low, high] = typeof whiskers === 'number' ? [q1, q3] : ends;
  const isOutlier = `(${x} < ${low} - ${reach} OR ${x} > ${high} + ${reach})`;
  const fetch = (stretch: string, limit?: number): Promise<unknown[][]> =>
    session.run(
      select({
        columns: [
          ...names,
          `CASE WHEN ${isOutlier} THEN ${stretch} END`,
          'count(*)',
          `min(${x})`,
          `max(${x})`,
          ...[q1, median, q3].map((one) => `min(${one})`),
        ],
        from: `(${samples}) AS v\nJOIN (${quartiles}) AS q ON ${joint} = q.q0`,
        groups: n + 1,
        limit,
      }),
    );

  const isBeyond = (row: unknown[]): boolean => row[n] !== null;
  let found = await fetch(x, boxCount + session.maxRows + 1);
  const isThinned = sum(found.filter(isBeyond).map((row) => numberOf(row[n + 1]))) > session.maxRows;
  if (isThinned) {
    const stretches = Math.min(session.width, Math.ceil(session.maxRows / boxCount / 2));
    found = await fetch(`floor((${x} - ${min}) / NULLIF(${max} - ${min}, 0) * ${stretches})`);
    const message = `There are over ${session.maxRows.toLocaleString('en-US')} outliers, so those that would cover one another were not fetched.`;
    report.add({ severity: 'info', code: 'thinned', path, message });
  }
  const boxes = [...groupBy(found, (row) => identityIn(row, keys))].map(
    ([identity, own]): [string, BoxValues] => {
      const numbersIn = (row: unknown[]): number[] => row.slice(n + 1).map(numberOf);
      const [, , , first, middle, third] = numbersIn(own[0]);
      const [, least = first, greatest = third] = numbersIn(own.find((row) => !isBeyond(row)) ?? []);
      const outliers = own
        .filter(isBeyond)
        .map(numbersIn)
        .flatMap(([count, from, to]) =>
          isThinned ? [...new Set([from, to])] : new Array<number>(count).fill(from),
        );
      return [
        identity,
        {
          min: Math.min(first, least),
          q1: first,
          median: middle,
          q3: third,
          max: Math.max(third, greatest),
          outliers: outliers.sort((a, b) => a - b),
        },
      ];
    },
  );
  return new Map(boxes);
}
