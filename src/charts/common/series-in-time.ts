import { internCells } from '../../data/columns.js';
import { type DimensionField, isMeasureName } from '../../data/fields.js';
import { crossGroupings, indexesTo, pick } from '../../data/grouping.js';
import { calendarNames, datePartOf, namesClock, typeOf } from '../../data/meaning.js';
import { readNumber } from '../../data/numbers.js';
import type { Source } from '../../data/source.js';
import { wordTimes } from '../../format/time-words.js';
import { finestUnit, timelineOf } from '../../format/time.js';
import type { Channel } from '../../reshape/channel.js';
import { type DimensionPool, type Dimensions, firstOf, shaping } from '../../reshape/encoding.js';
import type { RowSelection } from '../../reshape/reshape.js';
import { inOrderOf, inSequence, sequenceOf } from '../../reshape/sequence.js';
import type { ChartContext } from '../../resolve/context.js';
import { periodOf, wordUnitOf } from '../../resolve/scales/calendar-ticks.js';

/** Whether a dimension's values follow one another in time. Those of a cycle, such as `dayOfWeek`, have no latest. */
export function holdsTime({ id, timeUnit, timeFormat }: DimensionField, source: Source): boolean {
  if (isMeasureName(id)) return false;
  if (timeUnit) return !timeUnit.includes('Of');
  return (
    timeFormat !== undefined ||
    namesClock(id) ||
    typeOf(id, source) === 'date' ||
    calendarNames(source.dimension(id).values)?.period === 12
  );
}

const PARTS = ['year', 'quarter', 'month', 'week', 'day'];

/** The dimension of time; or several that are the parts of one date, the longest first. */
export function timeAmong(fields: Dimensions, source: Source): Dimensions {
  const times = fields.filter((field) => holdsTime(field, source));
  const placeOf = ({ id, timeUnit }: DimensionField): number =>
    PARTS.indexOf(timeUnit ?? datePartOf(id) ?? '');
  return times.every((field) => placeOf(field) >= 0)
    ? times.sort((a, b) => placeOf(a) - placeOf(b))
    : times.slice(0, 1);
}

/** The dimensions that are columns and may shape marks. */
export const freeIn = ({ listed }: DimensionPool): Dimensions =>
  shaping(listed).filter(({ id }) => !isMeasureName(id));

const ROW_NUMBER: DimensionField = { id: '__Row__', alias: '#', path: 'dimensions', groups: [] };

/** What a run of values goes along: the dimension on the x axis, else time, else the first one, else the rows' own order. */
export function alongTime(pool: DimensionPool): Dimensions {
  const free = freeIn(pool).filter(({ encoding }) => encoding !== 'color' && encoding !== 'detail');
  return firstOf(pool.onOrLike('xAxis'), timeAmong(free, pool.source), free.slice(0, 1), [ROW_NUMBER]);
}

/** Numbers the rows, where `alongTime` has found no dimension. Each series counts its own. */
export function numberRows({ source, encoding }: RowSelection): Source {
  if (!encoding.category.includes(ROW_NUMBER)) return source;
  const columns = [...encoding.color, ...encoding.row, ...encoding.column].flatMap(({ id }) =>
    isMeasureName(id) ? [] : source.dimension(id),
  );
  const series = crossGroupings(columns, source.count);
  const counts = new Int32Array(series.firstRows.length);
  const ordinals = series.codes.map((code) => ++counts[code]);
  const numbers = internCells(source.count, (row) => ordinals[row]);
  return { ...source, dimension: (key) => (key === ROW_NUMBER.id ? numbers : source.dimension(key)) };
}

/** A channel's keys from the earliest to the latest, also where a year and a month are dimensions of their own. */
export function inTimeOrder(channel: Channel, selection: RowSelection): number[] {
  if (channel.fields.length < 2) return inSequence(channel, selection, true);
  return channel.fields.reduceRight((keys, field) => {
    const sequence = sequenceOf([field], selection);
    const placeOf = (code: number): number => (sequence && !sequence.wraps ? sequence.places[code] : code);
    const places = Float64Array.from(keys, (key) => placeOf(channel.codeOf(key, field)));
    return inOrderOf(places).map((place) => keys[place]);
  }, indexesTo(channel.size));
}

/** Some categories as steps in time. */
export interface Steps {
  /** Ascending. Dates and numbers are spaced truly, and names evenly. */
  positions: Float64Array;
  /** Present where the steps are dates. */
  clocks?: Float64Array;
  textAt(place: number): string;
}

export function stepsOf(keys: readonly number[], { reshaped, language }: ChartContext): Steps {
  const { category } = reshaped.channels;
  const asWritten = (place: number): string => category.label(keys[place], ' ');
  if (!reshaped.timed) return { positions: Float64Array.from(keys.keys()), textAt: asWritten };
  const [field] = category.fields;
  const values = category.valuesOf(field);
  if (reshaped.numbered)
    return { positions: Float64Array.from(keys, (key) => readNumber(values[key])), textAt: asWritten };

  const timeline = timelineOf(values, language.timeZone);
  const positions = pick(timeline.positions, keys);
  const clocks = positions.map(timeline.clockOf);
  const first = values[keys[0]];
  const isForMachines =
    first instanceof Date || /^\d{4}-\d\d(?:-|$)|^\d{10}|^[a-z]{3} \d\d?,? \d{4}/i.test(String(first));
  if (field.timeFormat || !isForMachines) return { positions, clocks, textAt: asWritten };
  const unit = /^\d{4}-\d\d$/.test(String(first))
    ? 'month'
    : wordUnitOf(field.timeUnit ? undefined : periodOf(clocks), finestUnit(clocks));
  return { positions, clocks, textAt: (place) => wordTimes([clocks[place]], unit, language.locale)[0] };
}
