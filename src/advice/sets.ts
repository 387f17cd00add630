import { readTime } from '../data/dates.js';
import { inScaleOrder, isAnswer } from './answers.js';
import type { Quantity } from './fields.js';

/** Columns that hold one quantity, each for another period or another answer. */
export interface ColumnSet {
  kind: 'periods' | 'answers';
  /** In order, each with the period or the answer as its alias. */
  members: Quantity[];
  /** What the names have in common, as `sales` in `sales 2023`. */
  subject: string;
  /** `year`, `month` and so on. */
  unit: string;
  /** The column that has the figure for the whole year, beside those for its months. */
  summary?: Quantity;
}

const YEAR_IN_NAME = /^(.*?)[ (]*(?:fy|yr?|x)?((?:19|20)\d\d)(?: \[yr\d+\])?[ )]*(\D*)$/i;

function periodIn({ id, label }: Quantity): { subject: string; alias: string; order: number } | undefined {
  const [, hour, minute] = /^([01]?\d|2[0-4]):([0-5]\d)$/.exec(id) ?? [];
  if (hour) return { subject: '', alias: id, order: +hour * 60 + +minute };
  const time = /^\d{1,3}$|^\d{5,7}$|^\d{9,}$/.test(id) ? undefined : readTime(id);
  if (time) return { subject: '', alias: id.trim(), order: time.ms };
  const counted = /^(q|quarter|w|week|month|day) ?(\d\d?)$/i.exec(label);
  if (counted) return { subject: '', alias: label, order: +counted[2] };
  const [, before, year, after] = YEAR_IN_NAME.exec(label) ?? [];
  return year ? { subject: `${before} ${after}`.trim(), alias: year, order: readTime(year)!.ms } : undefined;
}

function unitOf([first, second]: readonly Quantity[]): string {
  const name = first.alias!;
  if (/^\d{4}$/.test(name)) return 'year';
  if (/^\d\d?:\d\d$/.test(name)) return 'time';
  if (/q(?:uarter)? ?\d/i.test(name)) return 'quarter';
  if (/w(?:eek)? ?\d/i.test(name)) return 'week';
  const days = ((readTime(second.alias)?.ms ?? NaN) - (readTime(name)?.ms ?? NaN)) / 86_400_000;
  return /^month/i.test(name) || Math.abs(days) > 27 ? 'month' : 'day';
}

function periodSet(quantities: readonly Quantity[], indicator = ''): ColumnSet | undefined {
  const dated = quantities.flatMap((quantity) => {
    const period = periodIn(quantity);
    return period ? { quantity, ...period } : [];
  });
  const subject = dated.find(
    (one) => dated.filter((other) => other.subject === one.subject).length >= 3,
  )?.subject;
  if (subject === undefined) return undefined;
  const own = dated.filter((one) => one.subject === subject);
  // Months with no year stay as they are, since a fiscal year may start with any.
  if (own.every(({ alias }) => /\d/.test(alias))) own.sort((a, b) => a.order - b.order);
  const members = own.map(({ quantity, alias }) => ({ ...quantity, alias }));
  // A survey's questions are numbered too, and run past four.
  if (members.some(({ alias }) => /^q ?(?:[5-9]|\d\d)$/i.test(alias))) return undefined;
  const summary = quantities.find(({ words }) =>
    /^(?:j d|ann|annual|year|total|avg|average|mean)\b/.test(words),
  );
  return { kind: 'periods', members, subject: subject || indicator, unit: unitOf(members), summary };
}

function answerSet(quantities: readonly Quantity[]): ColumnSet | undefined {
  const candidates = quantities.filter(
    ({ label, min, words }) => min >= 0 && isAnswer(label) && !/\b(?:net|total|score|rating)\b/.test(words),
  );
  // Beside "Neutral", a column called "Average" is a score.
  const order = [candidates, candidates.filter(({ words }) => words !== 'average')]
    .map((some) => inScaleOrder(some.map(({ label }) => label)))
    .find(Boolean);
  const members = order?.map((alias) => ({
    ...candidates.find(({ label }) => label === alias)!,
    alias,
    combine: 'sum' as const,
  }));
  return members && { kind: 'answers', members, subject: '', unit: 'answer' };
}

/** `indicator` is what another column says that the numbers are. */
export const columnSetOf = (quantities: readonly Quantity[], indicator?: string): ColumnSet | undefined =>
  periodSet(quantities, indicator) ?? answerSet(quantities);

/** The last period that most rows have reached, for charts that have no place for time. */
export function latestOf({ members, subject }: ColumnSet): Quantity {
  const fullest = Math.max(...members.map(({ filled }) => filled));
  const latest = members.findLast(({ filled }) => filled >= fullest * 0.6)!;
  const name = `${subject || 'Value'} in ${latest.alias}`;
  return { ...latest, label: name, alias: name };
}
