// The twin of `query/evaluate.ts`: each expression means in SQL what it means there.

import { plainText } from '../../data/columns.js';
import { BLANK, readNumber } from '../../data/numbers.js';
import { COMPARISONS, isNumeric, numberIn } from '../../query/evaluate.js';
import { type Aggregation, type Comparison, type Expression, partsOf } from '../../query/plan.js';
import type { Rows } from '../../query/rows.js';
import { spanOf } from '../../query/times.js';
import { type Dialect, isTime, type Value } from '../engine.js';
import { fail } from '../errors.js';
import type { Relation } from '../relation.js';
import type { Session } from '../session.js';
import { bounded } from './select.js';
import { Clock, type Time } from './times.js';

type Call = Extract<Expression, { kind: 'call' }>;

const DIGITS = String.raw`(?:\d{1,30}(?:\.\d*)?|[1-9]\d{0,2}(?:,\d{3}){1,9}(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d\d?)?`;
const WRITTEN = `^ *[-+]?[$€£¥]?${DIGITS} ?[$€£¥%kKM]? *$`;
const SCALES = { '%': '/ 100', '[kK]': '* 1000', M: '* 1000000' };

const isNull = (expression: Expression): boolean =>
  expression.kind === 'literal' && expression.value === null;

/** Compiles the expressions of a plan. `sample` shows how the columns of text write their dates. */
export class Expressions {
  readonly dialect: Dialect;
  readonly clock: Clock;
  readonly bind: Session['bind'];

  constructor(
    session: Session,
    readonly relation: Relation,
    readonly sample: Rows,
    readonly timeline?: Expression,
  ) {
    [this.dialect, this.bind] = [session.engine.dialect, session.bind];
    const zone = sample.calendar.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
    this.clock = new Clock(zone, this.dialect, session);
  }

  /** An expression as values of its own kind. */
  value(expression: Expression): Value {
    const { dialect } = this;
    const none: Value = { kind: 'number', sql: dialect.double('NULL') };
    if (expression.kind === 'column') return this.relation.columns.get(expression.name) ?? none;
    if (expression.kind === 'literal') {
      const { value } = expression;
      if (typeof value === 'string') return { kind: 'text', sql: this.bind(value) };
      return { kind: typeof value === 'boolean' ? 'boolean' : 'number', sql: this.number(expression) };
    }
    if (expression.kind === 'aggregate') return { kind: 'number', sql: this.number(expression) };
    const { name, inputs } = expression;
    if (isNumeric(expression)) {
      const isCondition = name in COMPARISONS || ['and', 'or', 'not'].includes(name);
      return { kind: isCondition ? 'boolean' : 'number', sql: this.#withoutDust(expression) };
    }
    if (name === 'date') return { kind: 'date', sql: bounded(this.#date(inputs)) };
    if (name === 'concat') {
      const parts = inputs.map((input) => `coalesce(${this.text(this.value(input))}, '')`);
      return { kind: 'text', sql: bounded(`(${parts.join(' || ')})`) };
    }
    const choices = name === 'if' ? inputs.slice(1) : inputs;
    const values = choices.map((input) => (isNull(input) ? undefined : this.value(input)));
    const kinds = new Set(values.flatMap((value) => value?.kind.replace('integer', 'number') ?? []));
    const kind = (kinds.size > 1 ? 'text' : ([...kinds][0] ?? 'number')) as Value['kind'];
    if (kind === 'number' || kind === 'boolean') return { kind, sql: this.number(expression) };
    const parts = values.map((value) => (!value ? 'NULL' : kind === 'text' ? this.text(value) : value.sql));
    if (name === 'if')
      return {
        kind,
        sql: bounded(`CASE WHEN ${this.#holds(inputs[0])} THEN ${parts[0]} ELSE ${parts[1] ?? 'NULL'} END`),
      };
    const filled = parts.map((part, i) =>
      kind === 'text' && i < parts.length - 1 ? `NULLIF(${part}, '')` : part,
    );
    return { kind, sql: bounded(`coalesce(${filled.join(', ')})`) };
  }

  /** An expression as a double, with 1 or 0 for a condition. */
  number(expression: Expression): string {
    if (expression.kind === 'literal') {
      const number = numberIn(expression.value);
      return Number.isNaN(number) ? this.dialect.double('NULL') : this.bind(number);
    }
    if (expression.kind === 'aggregate') return this.dialect.double(this.#aggregate(expression));
    if (expression.kind === 'column' || expression.name === 'concat' || expression.name === 'date')
      return this.numberIn(this.value(expression));
    return bounded(this.#call(expression));
  }

  numberIn(value: Value): string {
    const { dialect, bind } = this;
    const { kind, sql } = value;
    if (kind !== 'text')
      return kind === 'integer' ? dialect.double(sql) : isTime(value) ? dialect.double('NULL') : sql;
    const shaped = `CASE WHEN ${dialect.matches(sql, bind(WRITTEN))} THEN ${sql} END`;
    const digits = dialect.double(dialect.strip(shaped, bind('[^-0-9.eE]')));
    const scaled = Object.entries(SCALES).map(
      ([sign, scale]) => `WHEN ${dialect.matches(sql, bind(sign))} THEN ${digits} ${scale}`,
    );
    return `CASE ${scaled.join(' ')} ELSE ${digits} END`;
  }

  text(value: Value): string {
    const { dialect } = this;
    const { kind, sql } = value;
    if (kind === 'text') return sql;
    if (kind === 'boolean') return `CASE ${sql} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`;
    if (kind === 'date') return dialect.isoDate(sql);
    return kind === 'number' ? dialect.strip(dialect.text(sql), this.bind('\\.0$')) : dialect.text(sql);
  }

  /** The value, or NULL where its text says that there is none, as "n/a" does. */
  filled(value: Value): string {
    if (value.kind !== 'text') return value.sql;
    const isBlank = this.dialect.matches(`trim(${value.sql})`, this.bind(BLANK.source));
    return `CASE WHEN NOT ${isBlank} THEN ${value.sql} END`;
  }

  time(expression: Expression): Time | undefined {
    const value = this.value(expression);
    if (isTime(value)) return value;
    if (partsOf(expression).some(({ kind }) => kind === 'aggregate')) return undefined;
    return this.clock.timeOf(value, this.sample.interned(expression).values);
  }

  holdsDates(expression: Expression): boolean {
    if (partsOf(expression).some(({ kind }) => kind === 'aggregate')) return false;
    return isTime(this.value(expression)) || this.sample.holdsDates(expression);
  }

  /** The same as `time`, where dates must be ordered in SQL. */
  #orderedTime(expression: Expression): Time {
    const fix = 'Store them as dates or as YYYY-MM-DD, or cast them in a view.';
    const problem = `The database cannot put dates such as "${this.sample.interned(expression).values.find(Boolean)}" in order.`;
    return this.time(expression) ?? fail('not-applicable', 'measures', `${problem} ${fix}`);
  }

  #holds(expression: Expression): string {
    return `${this.number(expression)} <> 0`;
  }

  /** 0.1 + 0.2 is 0.3 wherever it is grouped by or compared. */
  #withoutDust(expression: Expression): string {
    const sql = this.number(expression);
    if (expression.kind !== 'call' || (expression.name !== '+' && expression.name !== '-')) return sql;
    const near = `floor(${sql} * 1e9 + 0.5) / 1e9`;
    return `CASE WHEN abs(${sql}) < 1e6 AND abs(${near} - ${sql}) < 1e-15 * (1 + abs(${sql})) THEN ${near} ELSE ${sql} END`;
  }

  #call({ name, inputs }: Call): string {
    const { dialect } = this;
    if (name in COMPARISONS) return dialect.flag(this.#comparison(name as Comparison, inputs));
    const all = inputs.map((input) => this.number(input));
    const [a, b, c = 'NULL'] = all;
    const log = (number: string): string => `ln(CASE WHEN ${number} > 0 THEN ${number} END)`;
    switch (name) {
      case 'negate':
        return `(0 - ${a})`;
      case 'not':
        return dialect.flag(`${a} = 0`);
      case 'and':
      case 'or':
        return dialect.flag(`(${a} <> 0 ${name.toUpperCase()} ${b} <> 0)`);
      case 'if':
        return `CASE WHEN ${a} <> 0 THEN ${b} ELSE ${c} END`;
      case 'coalesce':
      case 'abs':
        return `${name}(${all.join(', ')})`;
      case 'sqrt':
        return `sqrt(CASE WHEN ${a} >= 0 THEN ${a} END)`;
      case 'log':
        return b ? `(${log(a)} / NULLIF(${log(b)}, 0))` : log(a);
      case 'round': {
        // Halves go away from zero, and 1.005 is one though its double is a hair less.
        const scale = b ? `power(10, trunc(${b}))` : '1';
        return `(sign(${a}) * floor(abs(${a}) * ${scale} * (1 + 1e-15) + 0.5) / ${scale})`;
      }
      case '/':
        return `(${a} / NULLIF(${b}, 0))`;
      case '%':
        return dialect.remainder(a, `NULLIF(${b}, 0)`);
      case '^':
        return `power(CASE WHEN ${a} > 0 OR ${a} = 0 AND ${b} >= 0 OR ${a} < 0 AND ${b} = floor(${b}) THEN ${a} END, ${b})`;
      default:
        return `(${a} ${name} ${b})`;
    }
  }

  #comparison(name: Comparison, [left, right]: Expression[]): string {
    const compared = (a: string, b: string): string => `(${a} ${name === '!=' ? '<>' : name} ${b})`;
    if ((name === '=' || name === '!=') && (isNull(left) || isNull(right)))
      return `(${this.value(isNull(left) ? right : left).sql} IS ${name === '=' ? '' : 'NOT '}NULL)`;
    const byTime = this.#timesOf(left, right);
    if (byTime) return compared(...byTime);
    const [a, b] = [this.value(left), this.value(right)];
    const asNumbers = compared(this.numberIn(a), this.numberIn(b));
    const isNumber = ({ kind }: Value): boolean => ['number', 'integer', 'boolean'].includes(kind);
    if (isNumeric(left) || isNumeric(right) || (isNumber(a) && isNumber(b))) return asNumbers;
    const [x, y] = [this.text(a), this.text(b)];
    const asText = compared(name.endsWith('=') && !/[<>]/.test(name) ? x : this.dialect.bytewise(x), y);
    const isText = [left, right].some(
      (side) => side.kind === 'literal' && Number.isNaN(numberIn(side.value)),
    );
    return isText ? asText : `coalesce(${asNumbers}, ${asText})`;
  }

  /** Two numbers that compare as the expressions do by time, where those are dates. */
  #timesOf(left: Expression, right: Expression): [string, string] | undefined {
    const { dialect, clock } = this;
    if (left.kind === 'literal' && right.kind !== 'literal')
      return this.#timesOf(right, left)?.reverse() as [string, string] | undefined;
    if (right.kind === 'literal') {
      const holdsDates = this.holdsDates(left);
      const span =
        holdsDates || Number.isNaN(readNumber(right.value)) ? spanOf(plainText(right.value)) : undefined;
      const time = span && (holdsDates ? this.#orderedTime(left) : this.time(left));
      if (!time) return undefined;
      const [isFrom, isUpTo] = clock.within(time, span).map((condition) => dialect.flag(`(${condition})`));
      return [`(${isFrom} - ${isUpTo})`, '0'];
    }
    if (!this.holdsDates(left) || !this.holdsDates(right)) return undefined;
    const times = [left, right].map((side) => this.#orderedTime(side));
    const areInstants = times.every(({ kind }) => kind === 'instant');
    return times.map((time) => dialect.epoch(areInstants ? time.sql : clock.wall(time))) as [string, string];
  }

  #date(inputs: Expression[]): string {
    const { dialect } = this;
    const [y, m, d] = inputs.map((input) => this.number(input));
    const divides = (by: number): string => `floor(${y} / ${by}) * ${by} = ${y}`;
    const february = `CASE WHEN ${divides(400)} OR ${divides(4)} AND NOT ${divides(100)} THEN 29 ELSE 28 END`;
    const days = `CASE WHEN ${m} = 2 THEN ${february} WHEN ${m} IN (4, 6, 9, 11) THEN 30 ELSE 31 END`;
    const isIn = (part: string, most: string): string =>
      `${part} = floor(${part}) AND ${part} BETWEEN 1 AND ${most}`;
    const exists = [isIn(y, '9999'), isIn(m, '12'), isIn(d, days)].join(' AND ');
    return `CASE WHEN ${exists} THEN ${dialect.makeDate(y, m, d)} END`;
  }

  #aggregate({ name, input }: Aggregation): string {
    const { dialect } = this;
    if (!input) return 'count(*)';
    const value = this.value(input);
    if (name === 'count') return `count(${this.filled(value)})`;
    if (name === 'countDistinct')
      return dialect.distinct(value.kind === 'text' ? `NULLIF(${value.sql}, '')` : value.sql);
    const number = this.number(input);
    if (name === 'sum' || name === 'mean')
      return `${name === 'sum' ? name : 'avg'}(${value.exact ?? number})`;
    if (name === 'min' || name === 'max') return `${name}(${number})`;
    if (name === 'stdev') return dialect.deviation(number);
    if (name !== 'first' && name !== 'last')
      return dialect.quantile(number, name === 'median' ? 0.5 : Number(name.slice(1)) / 100);
    const time = this.timeline && dialect.epoch(this.#orderedTime(this.timeline).sql);
    // A row with no time is the last resort.
    const byTime = time ? [`coalesce(${time}, ${name === 'first' ? '' : '-'}1e300)`] : [];
    return dialect.pick(number, [...byTime, this.relation.ordinal ?? number], name);
  }
}
