import { listOf } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { DAY, readTime } from '../../data/dates.js';
import type { PeriodUnit } from '../../document/types/query.js';
import type { RowCondition, Operator, FilterEntry, Filter } from '../../document/types/selectors.js';
import type { Scalar } from '../../document/types/values.js';
import { ascending, type Choice, isCycle, type Term } from './choice.js';
import { Edges, type Places } from './places.js';

const plain = (value: unknown): Scalar | null =>
  value === null || ['string', 'number', 'boolean'].includes(typeof value)
    ? (value as Scalar)
    : plainText(value);

/** Lists of conditions, of which one must hold. */
const anyOf = (lists: FilterEntry[][]): FilterEntry[] => (lists.length === 1 ? lists[0] : [{ or: lists }]);

/** A document's filter with more entries that must hold. */
export function withFilter<Document extends { filter?: Filter }>(
  vseed: Document,
  more: readonly FilterEntry[],
): Document {
  return more.length === 0 ? vseed : { ...vseed, filter: [...listOf(vseed.filter ?? undefined), ...more] };
}

/** The unit that `auto` has come to, from the names of its periods. */
function unitOf(names: readonly string[]): PeriodUnit {
  const [name] = names;
  if (!/^\d{4}-\d\d/.test(name)) return name.includes('Q') ? 'quarter' : 'year';
  if (name.length === 7) return 'month';
  const [longer, shorter, length] =
    name.length === 10 ? (['week', 'day', 7 * DAY] as const) : (['hour', 'minute', DAY / 24] as const);
  const times = names.map((one) => readTime(one)!.ms);
  return times.length > 1 && times.every((time) => (time - times[0]) % length === 0) ? longer : shorter;
}

/** The first and the last moment of a period, as a filter reads them. A calendar year, quarter, month or day names itself. */
function endsOf(name: string, unit: PeriodUnit, fiscalYearStart = 1): [string, string] {
  const iso = (ms: number, length: number): string => new Date(ms).toISOString().slice(0, length);
  const [, year, quarter] = /^FY(\d+)\/\d+(?: Q(\d))?$/.exec(name) ?? [];
  if (year) {
    const first = fiscalYearStart - 1 + (quarter ? 3 * (Number(quarter) - 1) : 0);
    const [from, to] = [first, first + (quarter ? 2 : 11)].map((month) =>
      iso(Date.UTC(Number(year), month), 7),
    );
    return [from, to];
  }
  const start = readTime(name)?.ms ?? NaN;
  if (unit === 'week') return [name, iso(start + 6 * DAY, 10)];
  if (unit !== 'hour' && unit !== 'minute') return [name, name];
  return [name, iso(start + (unit === 'hour' ? 3_600_000 : 60_000) - 1, name.endsWith('Z') ? 24 : 23)];
}

/** The bin that starts at a value. Where the data has set the width, the bins that are shown tell it. */
function edgesOf(low: number, id: string, places: Places): Edges {
  const { step, count } = places.field(id).bin!;
  const lows = ascending(places.values(id).filter((value) => typeof value === 'number')) as number[];
  const width =
    step || lows.reduce((least, one, i) => (i > 0 ? Math.min(least, one - lows[i - 1]) : least), Infinity);
  const isLast = !step && !!count && low === lows.at(-1);
  return new Edges(low, isLast ? Infinity : Number((low + width).toPrecision(12)), isLast);
}

/** Whether a value stands for the categories that `topN` has gathered. */
export function isOther(id: string, value: unknown, places: Places): boolean {
  const { question, vseed, ui, rowAt } = places.compiled;
  const { topN } = (question ?? vseed) as { topN?: { other?: unknown } };
  if (value !== ((typeof topN?.other === 'string' && topN.other) || ui.language.words.other)) return false;
  const { field = id, formula } = places.field(id);
  const rows = places.all.find(({ place }) => place[id] === value)?.origin.rowIndexes ?? [];
  return topN ? topN.other !== false : !formula && rows.some((row) => rowAt(row)[field] !== value);
}

/** A term as conditions on the dataset's columns, so that any document on the same rows can use them. */
function conditionsOf({ id, values, isRange }: Term, places: Places): FilterEntry[] {
  const { id: declared, field = declared, formula, timeUnit, bin } = places.field(id);
  const on = (operator: Operator, value: RowCondition['value']): RowCondition => ({
    field,
    ...(formula !== undefined && { formula }),
    ...(isCycle(timeUnit) && { timeUnit }),
    operator,
    value,
  });
  if (values.some((value) => isOther(id, value, places))) {
    const rest = places.values(id).filter((value) => !values.includes(value));
    if (!bin) return [{ ...on('not in', rest.map(plain)), ...(timeUnit && { timeUnit }) }];
    return rest.map((low) => ({
      or: [[on('<', low as number)], [on('>=', edgesOf(low as number, id, places).high)]],
    }));
  }
  const spans = isRange ? [values] : values.map((value) => [value, value]);
  const each = (between: (from: never, to: never) => FilterEntry[]): FilterEntry[] =>
    anyOf(
      spans.map(([from, to]) => (from === null ? [on('in', [null])] : between(from as never, to as never))),
    );
  if (timeUnit && !isCycle(timeUnit)) {
    const names = [...places.values(id), ...values].filter((value) => value !== null) as string[];
    const unit =
      timeUnit === 'auto' && names.length > 0 ? unitOf([...new Set(names)]) : (timeUnit as PeriodUnit);
    const { fiscalYearStart } = places.compiled.question ?? places.compiled.vseed;
    return each((from, to) => [
      on('between', [endsOf(from, unit, fiscalYearStart)[0], endsOf(to, unit, fiscalYearStart)[1]]),
    ]);
  }
  if ((bin && !timeUnit) || values[0] instanceof Edges)
    return each((from: number | Edges, to: number | Edges) => {
      const { high, isLast } = to instanceof Edges ? to : edgesOf(to, id, places);
      return [on('>=', from.valueOf()), ...(high < Infinity ? [on(isLast ? '<=' : '<', high)] : [])];
    });
  return [on(isRange ? 'between' : 'in', values.map(plain))];
}

/** A document's `filter` that keeps the rows of a choice. Its entries must all hold, so it can be added to another. */
export const filterOf = (choice: Choice, places: Places): FilterEntry[] =>
  choice.length === 0
    ? []
    : anyOf(choice.map((terms) => terms.flatMap((term) => conditionsOf(term, places))));
