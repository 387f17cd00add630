// The twin of `query/keys.ts`: the periods and bins have the same numbers here as there.

import { memoize } from '../../../builders/shared/utils.js';
import { DAY } from '../../data/dates.js';
import type { Dimension } from '../../document/types/fields.js';
import type { CycleUnit, PeriodUnit } from '../../document/types/query.js';
import { standInsOf } from '../../node/page/stand-ins.js';
import { binSteps, type Steps } from '../../query/keys.js';
import { autoUnit, isPeriodUnit, LENGTHS, modulo, MONTHS, periodStart } from '../../query/periods.js';
import type { Key } from '../../query/plan.js';
import { HOUR } from '../../query/times.js';
import type { Value } from '../engine.js';
import type { Session } from '../session.js';
import { type Cell, numberOf } from './cells.js';
import type { Expressions } from './expressions.js';
import { select } from './select.js';
import type { Time } from './times.js';

/** What a statement groups by for a key. */
export interface SqlKey extends Value {
  /** Set where the values are the numbers of periods or bins. */
  steps?: Steps;
  /** The cell of the answered document for a value, and the keys under which it falls into the same group again. */
  standIn(cell: Cell): Cell;
  declaration: Partial<Dimension>;
}

export const plainKey = (value: Value, declaration = {}): SqlKey => ({
  ...value,
  standIn: (cell) => cell,
  declaration,
});

/** How many days show whether dates are finer than a unit. */
const DAYS_SEEN = 2000;

/** A key in SQL. What the plan leaves to the data, such as the range of bins, is asked of the rows that pass `where`. */
export async function compileKey(
  key: Key,
  where: readonly string[],
  sql: Expressions,
  session: Session,
): Promise<SqlKey> {
  const { input, timeUnit, bin } = key;
  const { dialect, clock, bind, sample, relation } = sql;
  const { from } = relation;
  const rangeOf = async (number: string): Promise<number[]> =>
    (await session.run(select({ columns: [`min(${number})`, `max(${number})`], from, where })))[0].map(
      numberOf,
    );
  const stepped = (number: string, steps: Steps, max = NaN): SqlKey => {
    const standIns = (values: Cell[]) => standInsOf(key, { values, steps }, sample.calendar, () => max);
    return {
      kind: 'number',
      sql: number,
      steps,
      standIn: memoize((cell: Cell) => standIns([cell]).values[0] as Cell),
      declaration: standIns([]).declaration ?? { bin },
    };
  };

  if (bin) {
    const number = sql.number(input);
    const [min, max] = bin.step ? [] : await rangeOf(number);
    const { steps, count } = binSteps(bin, { min, max, isEmpty: !(min <= max) });
    const place = `floor((${number} - ${bind(steps.start)}) / ${bind(steps.step)} + 1e-9)`;
    const last = count < Infinity && bind(count - 1);
    return stepped(last ? `CASE WHEN ${place} > ${last} THEN ${last} ELSE ${place} END` : place, steps, max);
  }
  const time = timeUnit && sql.time(input);
  // Dates in a form that SQL cannot read are grouped as they are written, and go into periods when they are drawn.
  if (!time) return plainKey(sql.value(input), { timeUnit });

  let unit = timeUnit;
  if (unit === 'auto') {
    const ms = dialect.epoch(clock.wall(time));
    const columns = [`floor(${ms} / ${DAY})`, `min(${ms})`, `max(${ms})`];
    const days = select({ columns, from, where, groups: 1 });
    const ends = ['g.c1', 'g.c2', 'min(g.c1) OVER ()', 'max(g.c2) OVER ()'];
    const seen = await session.run(select({ columns: ends, from: `(${days}) AS g`, limit: DAYS_SEEN }));
    unit = autoUnit(Float64Array.from(seen.flat(), numberOf), sample.calendar);
  }
  if (time.kind !== 'instant' || (unit !== 'hour' && unit !== 'minute'))
    return stepped(periodOf(time, unit, sql), { unit });
  // By the clock, the hour that autumn repeats would be one period of twice the length.
  const latest = sample.times(input).instants?.findLast(Number.isFinite) ?? Date.now();
  const lead = modulo(clock.offsetAt(latest), LENGTHS[unit]!);
  clock.isUsed = true;
  return stepped(`floor((${dialect.epoch(time.sql)} + ${lead}) / ${LENGTHS[unit]})`, { unit, lead });
}

function periodOf(
  time: Time,
  unit: PeriodUnit | CycleUnit,
  { dialect, clock, bind, sample }: Expressions,
): string {
  const { calendar } = sample;
  const wall = clock.wall(time);
  const counted = (length: number, origin = 0): string =>
    `floor((${dialect.epoch(wall)} - ${bind(origin)}) / ${length})`;
  const isFiscal = calendar.fiscalYearStart > 1;
  const month = isFiscal
    ? `(${dialect.month(wall)} - ${bind(calendar.fiscalYearStart - 1)})`
    : dialect.month(wall);
  if (isPeriodUnit(unit)) {
    if (unit === 'month') return month;
    return MONTHS[unit]
      ? `floor(${month} / ${MONTHS[unit]})`
      : counted(LENGTHS[unit]!, periodStart(0, unit, calendar));
  }
  const [number, size] = {
    monthOfYear: [month, 12] as const,
    dayOfWeek: [counted(DAY, periodStart(0, 'week', calendar)), 7] as const,
    hourOfDay: [counted(HOUR), 24] as const,
  }[unit];
  return `(${number} - floor(${number} / ${size}) * ${size})`;
}
