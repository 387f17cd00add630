// A question as plain data, which survives JSON. Every name in it is a column of the table.

import type { Aggregate, Bin, DimensionTimeUnit, Window } from '../document/types/query.js';
import type { Operator } from '../document/types/selectors.js';
import type { Scalar } from '../document/types/values.js';

export type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';
export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '^';
export type FunctionName = 'if' | 'coalesce' | 'abs' | 'round' | 'log' | 'sqrt' | 'concat' | 'date';
export type Operation = Comparison | Arithmetic | FunctionName | 'and' | 'or' | 'not' | 'negate';

/** One number from some rows. Missing values are left out. */
export interface Aggregation {
  kind: 'aggregate';
  name: Exclude<Aggregate, 'avg'>;
  /** It holds no aggregation. Absent: the rows are counted. */
  input?: Expression;
}

export type Expression =
  | { kind: 'literal'; value: Scalar | null }
  | { kind: 'column'; name: string }
  | { kind: 'call'; name: Operation; inputs: Expression[] }
  | Aggregation;

/** What a row's value is taken from: an expression, or the period or bin that it falls in. */
export interface Key {
  input: Expression;
  timeUnit?: DimensionTimeUnit;
  bin?: Bin;
}

export interface Test {
  kind: 'test';
  key: Key;
  operator: Operator;
  /** One value, two for `between`, any number for `in` and `not in`. A `Date` has become ISO text. */
  values: (Scalar | null)[];
}

export type Predicate = Test | { kind: 'all' | 'any'; parts: Predicate[] };

export interface PlannedDimension extends Key {
  id: string;
  /** Where the document declares it. */
  path: string;
  last?: number;
}

export interface PlannedMeasure {
  id: string;
  path: string;
  /** Its value for a set of rows. Every column in it is inside an aggregation. */
  figure: Expression;
  /** Its value in one row, where it has one. */
  input?: Expression;
  window?: Window;
}

export interface Calendar {
  /** Absent: the runtime's. */
  timeZone?: string;
  /** From 1 for Monday to 7 for Sunday. */
  weekStart: number;
  /** From 1 for January. */
  fiscalYearStart: number;
}

export interface QueryPlan {
  filter?: Predicate;
  dimensions: PlannedDimension[];
  measures: PlannedMeasure[];
  /** The dates that `first` and `last` go by. Absent: the order of the rows. */
  timeline?: Expression;
  calendar: Calendar;
  missing: 'gap' | 'zero' | 'connect';
}

/** What planning has to know of a table. */
export interface Schema {
  /** The names to suggest, and to search for a bare value or a timeline. */
  names: readonly string[];
  has(name: string): boolean;
  holdsDates(name: string): boolean;
}

/** An expression and all that are inside it. */
export const partsOf = (expression: Expression): Expression[] => [
  expression,
  ...(expression.kind === 'call'
    ? expression.inputs.flatMap(partsOf)
    : expression.kind === 'aggregate' && expression.input
      ? partsOf(expression.input)
      : []),
];

export const aggregationsOf = (expression: Expression): Aggregation[] =>
  partsOf(expression).filter((part) => part.kind === 'aggregate');

/** Equal for parts of a plan that say the same. */
export const signatureOf = (part: Expression | Key): string => JSON.stringify(part);

/** Remembers what was worked out for each part of a plan, however often the part is written. */
export function bySignature<Part extends Expression | Key, Value>(
  compute: (part: Part) => Value,
): (part: Part) => Value {
  const known = new Map<Part | string, Value>();
  return (part) => {
    if (!known.has(part)) {
      const signature = signatureOf(part);
      if (!known.has(signature)) known.set(signature, compute(part));
      known.set(part, known.get(signature)!);
    }
    return known.get(part)!;
  };
}
