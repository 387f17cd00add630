import { listOf } from '../../builders/shared/utils.js';
import { plainText } from '../data/columns.js';
import { quote, type Report } from '../diagnostics.js';
import { type Entries, isEntries } from '../document/conform.js';
import type { Operator } from '../document/types/selectors.js';
import type { Scalar } from '../document/types/values.js';
import { operators } from '../resolve/selection/selectors.js';
import type { Key, Predicate, Schema } from './plan.js';

/** What a filter's field stands for, or why it stands for nothing. */
export type KeyFinder = (field: string, condition?: Entries) => Key | string;

/** The filters of an `or`. A partial row for a column of that name has no objects among its values. */
export function alternativesOf(selector: unknown): readonly unknown[] | undefined {
  const { or } = Object(selector) as Entries;
  return Array.isArray(or) &&
    or.some((part) => Array.isArray(part) || (isEntries(part) && !(part instanceof Date)))
    ? or
    : undefined;
}

const DEEPEST = 16;

const plainValue = (value: unknown): Scalar | null =>
  value === null || value === undefined
    ? null
    : typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
      ? value
      : plainText(value);

const joined = (kind: 'all' | 'any', parts: Predicate[]): Predicate =>
  parts.length === 1 ? parts[0] : { kind, parts };

/** Bare values and partial rows are alternatives, and conditions must all hold. An entry with a mistake is skipped. */
export function planFilter(
  selectors: unknown,
  schema: Schema,
  findKey: KeyFinder,
  report: Report,
  root = 'filter',
): Predicate | undefined {
  const [alternatives, conditions, bare]: [Predicate[], Predicate[], unknown[]] = [[], [], []];
  listOf(selectors).forEach((selector, i) => {
    const path = Array.isArray(selectors) ? `${root}[${i}]` : root;
    const skip = (problem: string, code = 'bad-selector'): void =>
      report.warn(code, path, `${problem} This entry is skipped, so it filters nothing out.`);
    const add = (list: Predicate[], kind: 'all' | 'any', tests: [string, Operator, unknown][]): void => {
      const parts: Predicate[] = [];
      for (const [field, operator, value] of tests) {
        const key = findKey(field, list === conditions ? (selector as Entries) : undefined);
        if (typeof key === 'string') return skip(key, 'unknown-field');
        parts.push({ kind: 'test', key, operator, values: listOf(value ?? null).map(plainValue) });
      }
      if (parts.length > 0) list.push(joined(kind, parts));
    };

    if (selector === null || selector === undefined) return;
    if (typeof selector !== 'object' || selector instanceof Date) return void bare.push(selector);
    if (!isEntries(selector)) return skip('A list inside a list is not a selector.');
    const filters = alternativesOf(selector);
    if (filters) {
      if (path.split('.or').length > DEEPEST) return skip(`An "or" may nest ${DEEPEST} deep.`);
      const parts = filters.map((one, place) =>
        planFilter(one, schema, findKey, report, `${path}.or[${place}]`),
      );
      // An alternative with no test lets every row pass.
      if (!parts.includes(undefined)) conditions.push(joined('any', parts as Predicate[]));
      return;
    }
    const operator = (selector.operator ?? selector.op ?? undefined) as Operator | undefined;
    if (!('field' in selector) || (operator === undefined && schema.has('field'))) {
      const entries = Object.entries(selector);
      return add(
        alternatives,
        'all',
        entries.map(([field, value]) => [field, 'in', value]),
      );
    }
    const isPresence = Object.keys(selector).length === 1;
    const problem = isPresence ? undefined : faultOf(selector, operator);
    if (problem) return skip(problem);
    add(
      conditions,
      'any',
      listOf(selector.field).map((field) => [plainText(field), operator ?? '!=', selector.value]),
    );
  });
  if (bare.length > 0) {
    const values = bare.map(plainValue);
    for (const name of schema.names)
      alternatives.push({ kind: 'test', key: { input: { kind: 'column', name } }, operator: 'in', values });
  }
  const parts = alternatives.length > 0 ? [joined('any', alternatives), ...conditions] : conditions;
  return parts.length > 0 ? joined('all', parts) : undefined;
}

function faultOf({ value }: Entries, operator: unknown): string | undefined {
  const known = `Use one of ${Object.keys(operators).join(', ')}.`;
  if (operator === undefined) return `It has a "field" but no "operator". ${known}`;
  if (typeof operator !== 'string' || !Object.hasOwn(operators, operator))
    return `${quote(operator)} is not an operator. ${known}`;
  if (value === undefined) return `${quote(operator)} needs a "value".`;
  const count = listOf(value).length;
  if (operator === 'between') return count === 2 ? undefined : '"between" needs a value of [low, high].';
  return count === 1 || operator.endsWith('in')
    ? undefined
    : `${quote(operator)} takes one value. Use "in" or "not in" for a list.`;
}
