import { readColor } from '../../builders/shared/color.js';
import { didYouMean, quote, type Report } from '../diagnostics.js';
import { LARGEST, limits } from '../limits.js';
import generated from './rules.generated.json' with { type: 'json' };

/** Generated from the documented types by `npm run generate`. A string is a plain type or another rule's name. */
type Rule = string | FullRule;

interface FullRule {
  type?: string;
  anyOf?: Rule[];
  enum?: unknown[];
  min?: number;
  max?: number;
  pattern?: string;
  format?: string;
  items?: Rule;
  keys?: Record<string, Rule>;
  required?: string[];
}

export type Entries = Record<string, unknown>;

const rules = generated as Record<string, Rule>;

const PATH = Symbol('path');

/** Where a checked object stood in the document. Dropped list entries and theme defaults do not shift it. */
export function pathOf(checked: object, key?: string): string {
  const path = (checked as { [PATH]?: string })[PATH] ?? '';
  return key === undefined ? path : child(path, key);
}

const child = (path: string, key: string): string => (path ? `${path}.${key}` : key);

export function isEntries(value: unknown): value is Entries {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * A clean copy of `value` that obeys a rule. Each part that does not is left out with a warning,
 * so one slip never costs the rest.
 */
export function conform<T>(value: unknown, rule: Rule, path: string, report: Report): T | undefined {
  return visit(value, rule, path, report, 0) as T | undefined;
}

const expanded = new Map<Rule, FullRule[]>();

function choicesOf(rule: Rule): FullRule[] {
  let choices = expanded.get(rule);
  if (!choices) {
    if (typeof rule === 'string') choices = rule in rules ? choicesOf(rules[rule]) : [{ type: rule }];
    else choices = rule.anyOf?.flatMap(choicesOf) ?? [rule];
    expanded.set(rule, choices);
  }
  return choices;
}

function visit(value: unknown, rule: Rule, path: string, report: Report, depth: number): unknown {
  if (value === null || value === undefined) return undefined;
  const choices = choicesOf(rule);
  const type = Array.isArray(value) ? 'array' : typeof value;
  for (const choice of choices) {
    // A bad selector must match nothing, not vanish and so match everything: its compiler checks it.
    if (choice.type === 'selector') return value;
    if (choice.type !== type) continue;
    if (type === 'object') return visitObject(value as Entries, choice, path, report, depth + 1);
    if (type === 'array') {
      const items = (value as unknown[]).map((item, i) =>
        visit(item, choice.items!, `${path}[${i}]`, report, depth),
      );
      return items.filter((item) => item !== undefined);
    }
    const clean = cleanScalar(value, choice);
    if (clean !== undefined) return clean;
  }
  const names = choices.flatMap((choice) => choice.enum ?? []).map(String);
  const hint = typeof value === 'string' ? didYouMean(value, names) : '';
  const wanted = [...new Set(choices.map(describe))].join(' or ');
  const isHuge = Number.isFinite(value) && Math.abs(value as number) > LARGEST;
  const problem = isHuge ? 'too large to compute with' : `not ${wanted}`;
  report.warn('bad-value', path, `${quote(value)} is ${problem}, so it is skipped.${hint}`);
  return choices[0].format === 'filter' ? { [PATH]: path } : undefined;
}

function visitObject(
  value: Entries,
  rule: FullRule,
  path: string,
  report: Report,
  depth: number,
): Entries | undefined {
  if (depth > limits.depth)
    report.fail('limit', path, `This is nested over ${limits.depth} deep. Flatten the groups.`);
  const { keys, items, required = [] } = rule;
  // Free keys are users' names, and may be "__proto__".
  const clean: Entries = keys ? {} : Object.create(null);
  for (const key of Object.keys(value)) {
    const keyRule = keys ? Object.hasOwn(keys, key) && keys[key] : items;
    if (keyRule) {
      const result = visit(value[key], keyRule, child(path, key), report, depth);
      if (result !== undefined) clean[key] = result;
    } else if (value[key] !== null && value[key] !== undefined) {
      const hint = didYouMean(key, Object.keys(keys ?? {}));
      report.warn(
        'unknown-key',
        child(path, key),
        `${quote(key)} is not an option here, so it is skipped.${hint}`,
      );
    }
  }
  const missing = required.find((key) => clean[key] === undefined);
  if (missing === undefined) return Object.assign(clean, { [PATH]: path });
  report.warn('missing-key', path, `It needs a valid ${quote(missing)}, so it is skipped.`);
  return undefined;
}

/** Colours and fonts end up in SVG attributes and CSS, so only their own characters pass. */
const formats: Record<string, { wanted: string; read(text: string): string | undefined }> = {
  color: { wanted: 'a colour', read: readColor },
  colors: {
    wanted: 'a colour',
    read(text) {
      const colors = splitColors(text).map(readColor);
      return colors.includes(undefined) ? undefined : colors.join(',');
    },
  },
  font: {
    wanted: 'a list of font names',
    read: (text) => (/^[\p{L}\p{N} ,.'"_-]+$/u.test(text) ? text.replaceAll('"', "'") : undefined),
  },
};

/** Splits at the commas between colours, not at those inside `rgb()`. */
export const splitColors = (text: string): string[] => text.split(/,(?![^(]*\))/);

function cleanScalar(
  value: unknown,
  { enum: names, min = -LARGEST, max = LARGEST, pattern, format }: FullRule,
): unknown {
  if (names) return names.includes(value) ? value : undefined;
  if (typeof value === 'number')
    return value >= min && value <= max ? (Math.abs(value) * LARGEST < 1 ? 0 : value) : undefined;
  if (typeof value !== 'string') return value;
  if (pattern) return new RegExp(pattern).test(value) ? value : undefined;
  return format ? formats[format].read(value) : value;
}

function describe({ type, enum: names, min, max, pattern, format }: FullRule): string {
  if (names) return `one of ${names.join(', ')}`;
  if (type === 'number')
    return `a number${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : ` to ${max}`}`;
  if (type === 'string')
    return format ? formats[format].wanted : pattern ? `text that matches ${pattern}` : 'text';
  return type === 'boolean' ? 'true or false' : type === 'array' ? 'a list' : 'an object';
}
