import { didYouMean, quote } from '../diagnostics.js';
import type { Condition, Operator } from '../document/types/selectors.js';
import { fail } from './messages.js';

const CONDITION = /^(.+?)(?:\s*(>=|<=|!=|==|=|>|<)\s*|\s+(not in|in|between|contains)\s+)(.*)$/is;

/** Quotes keep a value as it is written, commas too. */
function valueOf(text: string): string | number | null {
  const bare = text.trim();
  if (/^(['"]).*\1$/s.test(bare)) return bare.slice(1, -1);
  return bare === 'null' ? null : String(Number(bare)) === bare ? Number(bare) : bare;
}

/** What `--filter` says: a condition such as `revenue>=50` or `region in East,West`, or a selector in JSON. */
export function parseFilter(text: string, names: readonly string[]): unknown[] {
  if (/^\s*(?:\{|\[\s*[{"])/.test(text)) {
    try {
      return [JSON.parse(text)].flat();
    } catch (error) {
      return fail('usage', '--filter', `${quote(text)} is not JSON: ${(error as Error).message}`);
    }
  }
  // A name may itself hold "in" or a sign, so the longest one that starts the text is tried first.
  const lead = names.filter((name) => text.startsWith(name)).sort((a, b) => b.length - a.length)[0];
  const byName = lead === undefined ? null : CONDITION.exec(`_${text.slice(lead.length)}`);
  const [, name, sign, word, rest] =
    (byName?.[1] === '_' ? byName.with(1, lead) : CONDITION.exec(text)) ?? [];
  if (name === undefined) {
    const forms =
      '"region=West", "revenue>=50", "region in East,West", "at between 2030-01,2030-06" or "name contains oak"';
    return fail('usage', '--filter', `${quote(text)} is not a condition such as ${forms}.`);
  }
  const bare = name.trim().replace(/^\[(.*)\]$/s, '$1');
  const field =
    names.find((key) => key === bare) ?? names.find((key) => key.toLowerCase() === bare.toLowerCase());
  if (field === undefined)
    return fail('unknown-field', '--filter', `There is no column ${quote(bare)}.${didYouMean(bare, names)}`);
  const operator = (sign?.replace('==', '=') ?? word.toLowerCase()) as Operator;
  const listed = operator === 'between' ? rest.replace(/\s+and\s+/i, ',') : rest;
  const isList = operator === 'between' || operator.endsWith('in');
  const value = isList ? (listed.match(/\s*(?:'[^']*'|"[^"]*"|[^,]+)/g) ?? []).map(valueOf) : valueOf(rest);
  return [{ field, operator, value } satisfies Condition];
}
