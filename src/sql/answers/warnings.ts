import { groupBy, sum } from '../../../builders/shared/utils.js';
import { quote } from '../../diagnostics.js';
import { numericColumns, reportRepeats } from '../../query/warnings.js';
import { numberOf } from '../compile/cells.js';
import type { Question } from '../question.js';
import { type Group, identityOf } from './groups.js';

/** Counts the cells that hold no number or no date, as a part of a statement that groups. */
export interface CellCheck {
  extras: string[];
  /** `found` has what the extras gave for each group. */
  report(found: readonly unknown[][]): void;
}

export function cellCheck({ plan, sql, report }: Question): CellCheck {
  const checks: { noun: 'number' | 'date'; path: string; name: string; unread: string }[] = [];
  const numbers = [
    ...plan.dimensions.map(({ path, input, bin }) => ({
      path,
      names: numericColumns(input, bin !== undefined),
    })),
    ...plan.measures.map(({ path, figure }) => ({ path, names: numericColumns(figure, true) })),
  ];
  const unreadBy = (read: string, text: string): string => `CASE WHEN ${read} IS NULL THEN ${text} END`;
  for (const { path, names } of numbers)
    for (const name of new Set(names)) {
      const value = sql.relation.columns.get(name);
      if (value && !['number', 'integer', 'boolean'].includes(value.kind))
        checks.push({
          noun: 'number',
          path,
          name,
          unread: unreadBy(sql.numberIn(value), sql.filled({ kind: 'text', sql: sql.text(value) })),
        });
    }
  for (const { id, path, input, timeUnit } of plan.dimensions) {
    const [value, time] = [sql.value(input), timeUnit && sql.time(input)];
    if (time && time.sql !== value.sql)
      checks.push({
        noun: 'date',
        path,
        name: id,
        unread: unreadBy(time.sql, sql.filled({ kind: 'text', sql: sql.text(value) })),
      });
  }
  return {
    extras: checks.flatMap(({ unread }) => [`count(${unread})`, `min(${unread})`]),
    report: (found) =>
      checks.forEach(({ noun, path, name }, i) => {
        const count = sum(found.map((extras) => numberOf(extras[2 * i])));
        const cell = found.find((extras) => numberOf(extras[2 * i]) > 0)?.[2 * i + 1];
        const outcome = `it is ${noun === 'date' ? 'in no period' : 'left out'}${count > 1 ? `, as are ${count - 1} more such cells` : ''}`;
        if (count > 0)
          report.warn(
            `unreadable-${noun}`,
            path,
            `${quote(cell)} in ${quote(name)} is not a ${noun} that the database can read, so ${outcome}.`,
          );
      }),
  };
}

/** Warns of the measures that name no aggregate, where several rows fall on one mark. */
export function warnOfRepeats(
  groups: readonly Group[],
  { plan, layout, sampled }: Question,
  isRest: (group: Group) => boolean,
): void {
  const shaping = [...layout.along, ...layout.series];
  const marks = groupBy(
    groups.filter((group) => !isRest(group)),
    ({ cells }) => identityOf(shaping.map((place) => cells[place])),
  );
  if (![...marks.values()].some((own) => own.length > 1 || own[0].count > 1)) return;
  const summed = plan.measures.flatMap(({ id, input }) => (input ? id : []));
  reportRepeats(
    sampled.fields.measures.filter(({ id, aggregate }) => !aggregate && summed.includes(id)),
    sampled,
  );
}

export function warnOfCut(
  what: 'rows' | 'groups',
  count: number | undefined,
  isSampled: boolean,
  { session, report }: Question,
): void {
  const [most, all] = [session.maxRows, count].map((number) => number?.toLocaleString('en-US'));
  const some = `${most} of ${all ? `the ${all}` : 'the'} ${what}`;
  const fix = 'Add a "filter", group the rows, or raise "maxRows".';
  if (isSampled)
    report.warn(
      'sampled',
      'dataset',
      `Only a random sample is drawn: ${some}. Lines and figures that are worked out from the marks are those of the sample. ${fix}`,
    );
  else
    report.warn(
      'cut',
      'dataset',
      `The list is cut: only the first ${some} are shown. A total is that of all, and any other summary that of those shown. ${fix}`,
    );
}
