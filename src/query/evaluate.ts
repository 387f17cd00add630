import { plainText } from '../data/columns.js';
import { readTime } from '../data/dates.js';
import { readNumber } from '../data/numbers.js';
import { withoutDust } from './dust.js';
import type { Aggregation, Arithmetic, Comparison, Expression } from './plan.js';

type Column = Extract<Expression, { kind: 'column' }>;
type Call = Extract<Expression, { kind: 'call' }>;
type Reader<At, Value> = (at: At) => Value;

/** Where an expression's values come from. `At` is a row where it names columns, and a set of groups where it aggregates. */
export interface Scope<At> {
  number(leaf: Column | Aggregation): Reader<At, number>;
  cell?(leaf: Column): Reader<At, unknown>;
  /** Orders two expressions by time, where they are dates. */
  byTime?(left: Expression, right: Expression): Reader<At, number> | undefined;
}

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);

const ARITHMETIC: Record<Arithmetic, (a: number, b: number) => number> = {
  '+': (a, b) => withoutDust(a + b, Math.abs(a) + Math.abs(b)),
  '-': (a, b) => withoutDust(a - b, Math.abs(a) + Math.abs(b)),
  '*': (a, b) => finite(a * b),
  '/': (a, b) => finite(a / b),
  '%': (a, b) => a % b,
  '^': (a, b) => (Number.isNaN(a) ? NaN : finite(a ** b)),
};

export const COMPARISONS: Record<Comparison, (difference: number) => boolean> = {
  '=': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};

const isCondition = ({ name }: Call): boolean => name in COMPARISONS || ['and', 'or', 'not'].includes(name);
const isNull = (expression: Expression): boolean =>
  expression.kind === 'literal' && expression.value === null;
const NULL: Expression = { kind: 'literal', value: null };

/** Whether an expression gives numbers whatever its columns hold. */
export function isNumeric(expression: Expression): boolean {
  if (expression.kind === 'literal') return typeof expression.value === 'number';
  if (expression.kind !== 'call') return expression.kind === 'aggregate';
  return !['if', 'coalesce', 'concat', 'date'].includes(expression.name);
}

export const numberIn = (cell: unknown): number =>
  typeof cell === 'boolean' ? Number(cell) : readNumber(cell);

/** Halves go away from zero, as on paper: 1.005 is 1.01, though its double is a hair less. */
function round(value: number, decimals: number): number {
  const scale = 10 ** Math.trunc(decimals);
  const scaled = Math.abs(value * scale);
  return (
    finite((Math.sign(value) * Math.round(scaled < 1e14 ? Number(scaled.toPrecision(15)) : scaled)) / scale) +
    0
  );
}

/** An expression as numbers: NaN where it has none, and 1 or 0 for a condition. */
export function numberReader<At>(expression: Expression, scope: Scope<At>): Reader<At, number> {
  if (expression.kind === 'literal') {
    const value = numberIn(expression.value);
    return () => value;
  }
  if (expression.kind !== 'call') return scope.number(expression);
  const { name, inputs } = expression;
  if (name in COMPARISONS) return comparison(name as Comparison, inputs, scope);
  if (name === 'concat' || name === 'date') {
    const read = cellReader(expression, scope);
    return (at) => readNumber(read(at));
  }
  const all = inputs.map((input) => numberReader(input, scope));
  const [a, b, c] = all;
  switch (name) {
    case 'negate':
      return (at) => 0 - a(at);
    case 'not':
      return (at) => 1 - Math.abs(Math.sign(a(at)));
    // As in SQL, one side may settle it though the other is missing.
    case 'and':
      return (at) => {
        const [x, y] = [a(at), b(at)];
        return x === 0 || y === 0 ? 0 : x && y ? 1 : NaN;
      };
    case 'or':
      return (at) => {
        const [x, y] = [a(at), b(at)];
        return x || y ? 1 : x + y;
      };
    case 'if':
      return (at) => (a(at) ? b(at) : c ? c(at) : NaN);
    case 'coalesce':
      return (at) => all.reduce((found, read) => (Number.isNaN(found) ? read(at) : found), NaN);
    case 'abs':
      return (at) => Math.abs(a(at));
    case 'sqrt':
      return (at) => Math.sqrt(a(at));
    case 'round':
      return (at) => round(a(at), b ? b(at) : 0);
    case 'log':
      return (at) => finite(b ? Math.log10(a(at)) / finite(Math.log10(b(at))) : Math.log(a(at)));
    default: {
      const combine = ARITHMETIC[name as Arithmetic];
      return (at) => combine(a(at), b(at));
    }
  }
}

/** An expression as values of any type, with null where it has none. */
export function cellReader<At>(expression: Expression, scope: Scope<At>): Reader<At, unknown> {
  if (expression.kind === 'literal') return () => expression.value;
  if (expression.kind === 'column') return scope.cell!(expression);
  if (expression.kind === 'aggregate' || isNumeric(expression)) {
    const read = numberReader(expression, scope);
    const isBoolean = expression.kind === 'call' && isCondition(expression);
    return (at) => {
      const value = read(at);
      return Number.isNaN(value) ? null : isBoolean ? value !== 0 : value;
    };
  }
  const { name, inputs } = expression;
  if (name === 'date') {
    const parts = inputs.map((input) => numberReader(input, scope));
    return (at) => {
      const text = parts.map((read, i) => String(read(at)).padStart(i > 0 ? 2 : 4, '0')).join('-');
      return /^\d{4}-\d\d-\d\d$/.test(text) && readTime(text) ? text : null;
    };
  }
  if (name === 'if') {
    const holds = numberReader(inputs[0], scope);
    const [yes, no] = [inputs[1], inputs[2] ?? NULL].map((input) => cellReader(input, scope));
    return (at) => (holds(at) ? yes(at) : no(at));
  }
  const all = inputs.map((input) => cellReader(input, scope));
  return name === 'concat'
    ? (at) => all.reduce((text, read) => text + plainText(read(at) ?? ''), '')
    : (at) => all.reduce<unknown>((found, read) => (found === null || found === '' ? read(at) : found), null);
}

function comparison<At>(name: Comparison, [left, right]: Expression[], scope: Scope<At>): Reader<At, number> {
  const holds = COMPARISONS[name];
  if ((name === '=' || name === '!=') && (isNull(left) || isNull(right))) {
    const read = cellReader(isNull(left) ? right : left, scope);
    return (at) => Number(holds(Number(read(at) !== null)));
  }
  const differ = scope.byTime?.(left, right) ?? difference(left, right, scope);
  return (at) => {
    const by = differ(at);
    return Number.isNaN(by) ? NaN : Number(holds(by));
  };
}

/** Numbers compare by size, even where they are written as text, and anything else as text. */
function difference<At>(left: Expression, right: Expression, scope: Scope<At>): Reader<At, number> {
  if (isNumeric(left) || isNumeric(right)) {
    const [a, b] = [numberReader(left, scope), numberReader(right, scope)];
    return (at) => a(at) - b(at);
  }
  const [a, b] = [cellReader(left, scope), cellReader(right, scope)];
  const isText = [left, right].some((side) => side.kind === 'literal' && Number.isNaN(numberIn(side.value)));
  return (at) => {
    const [x, y] = [a(at), b(at)];
    if (x === null || y === null) return NaN;
    if (x === y) return 0;
    const by = isText ? NaN : numberIn(x) - numberIn(y);
    return Number.isNaN(by) ? Number(plainText(x) > plainText(y)) - Number(plainText(x) < plainText(y)) : by;
  };
}
