import { timesOf } from '../data/dates.js';
import type { DimensionField } from '../data/fields.js';
import { indexesTo } from '../data/grouping.js';
import { calendarNames, namesClock, namesId, typeOf } from '../data/meaning.js';
import { readNumber } from '../data/numbers.js';
import type { Source } from '../data/source.js';
import { timelineOf } from '../format/time.js';
import { measureValues } from './aggregate.js';
import type { Channel } from './channel.js';
import type { RowSelection } from './reshape.js';

/** A dimension whose values have an order of their own. */
export interface Sequence {
  kind: 'dates' | 'numbers' | 'names';
  /** Where each distinct value lies. NaN for one that has no place. */
  places: Float64Array;
  /** The values wrap round as they stand, as the months of a fiscal year do, and sorting would break their run. */
  wraps?: boolean;
}

/** Periods that have an order and no date: `FY2023`, `2019/20`, `09:30`. */
const PERIOD = /^(?:FY ?\d{2,4}|(?:FY ?)?(?:19|20)\d\d[-/–]\d\d|[0-2]?\d:[0-5]\d)$/;

/** The sequence on a channel, where it has one dimension and that is one. */
export function sequenceOf(
  fields: readonly DimensionField[],
  { source, language }: Pick<RowSelection, 'source' | 'language'>,
): Sequence | undefined {
  if (fields.length !== 1) return undefined;
  const [{ id, timeFormat }] = fields;
  const { values } = source.dimension(id);
  const names = calendarNames(values, language.locale);
  if (names) {
    const places = Float64Array.from(names.places, (place) => (place < names.period ? place : NaN));
    return { kind: 'names', places, wraps: wrapsRound(places, names.period) };
  }
  const type = timeFormat ? 'date' : typeOf(id, source);
  // "30 Dec" may come before "2 Jan" or after it, and only the rows' own order can tell.
  if (type === 'date' && !timesOf(values).yearless)
    return { kind: 'dates', places: timelineOf(values, language.timeZone).positions };
  if (type === 'text' && values.every((value) => PERIOD.test(String(value)))) {
    const places = Float64Array.from(values, (value) =>
      parseFloat(String(value).replace(/^\D+/, '').replace(/\D/, '.')),
    );
    return { kind: 'names', places, wraps: String(values[0]).includes(':') && wrapsRound(places, 24) };
  }
  if (type !== 'number' || namesId(id)) return undefined;
  const places = Float64Array.from(values, readNumber);
  return { kind: 'numbers', places, wraps: namesClock(id) && wrapsRound(places) };
}

/** Whether places rise but for one step back, which goes on into the next period and stops short of the first place. */
function wrapsRound(places: Float64Array, period = 0): boolean {
  const falls = [...places.keys()].filter((i) => places[i] < places[i - 1]);
  const [fall] = falls;
  return falls.length === 1 && places.at(-1)! < places[0] && places[fall] + period - places[fall - 1] <= 3;
}

/** The least distance between ascending places, else `alone`. */
export function leastGap(places: Float64Array, alone: number): number {
  let least = Infinity;
  for (let i = 1; i < places.length; i++)
    if (places[i] > places[i - 1]) least = Math.min(least, places[i] - places[i - 1]);
  return least < Infinity ? least : alone;
}

/** Whether numbers never fall, or with -1 never rise. NaN is passed over. */
export function runs(numbers: Float64Array, direction = 1): boolean {
  let last = -Infinity;
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i] * direction;
    if (number < last) return false;
    if (number > last) last = number;
  }
  return true;
}

/** Whether the rows were put in an order on purpose: latest first, or ranked by a measure or by the total. */
export function isArranged(
  { places }: Sequence,
  { id }: DimensionField,
  { source, plan }: RowSelection,
): boolean {
  if (runs(places)) return false;
  if (runs(places, -1)) return true;
  const columns = plan.plotted.map((measure) => measureValues(measure, source));
  return [columns, ...columns.map((column) => [column])].some((own) => {
    const totals = totalsBy(id, own, source);
    return runs(totals) !== runs(totals, -1);
  });
}

function totalsBy(id: string, columns: Float64Array[], source: Source): Float64Array {
  const { codes, values } = source.dimension(id);
  const totals = new Float64Array(values.length);
  for (const column of columns)
    for (let row = 0; row < codes.length; row++) totals[codes[row]] += column[row] || 0;
  return totals;
}

/** The indexes of some places, ascending. What has no place goes last. */
export function inOrderOf(places: Float64Array): number[] {
  const indexes = indexesTo(places.length);
  if (runs(places)) return indexes;
  const scores = places.map((place) => (Number.isNaN(place) ? Infinity : place));
  return indexes.sort((a, b) => scores[a] - scores[b] || 0);
}

/** A channel's keys with dates, weekdays and months in calendar order. A line also sorts numbers, and never runs back. */
export function inSequence({ fields, size }: Channel, selection: RowSelection, isLine = false): number[] {
  const sequence = sequenceOf(fields, selection);
  const stands =
    !sequence ||
    sequence.wraps ||
    sequence.places.length !== size ||
    (!isLine && (sequence.kind === 'numbers' || isArranged(sequence, fields[0], selection)));
  return stands ? indexesTo(size) : inOrderOf(sequence.places);
}
