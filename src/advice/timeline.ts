import { isAside, isTelling, valuesOf } from './categories.js';
import type { Category, Period } from './fields.js';
import { grouped, stepOf, unitFor } from './periods.js';
import type { Profile } from './profile.js';
import { isBalance, isHeadline, isMoney, isPlace, pairOf } from './quantities.js';

/** How the rows of a table lie in time. */
export interface Timeline {
  time: Period;
  /** The rows are events, to be summed, counted or averaged for each period. */
  isLog: boolean;
  series?: Category;
}

/** What readings come from. */
const SENDER = /\b(?:device|sensor|host|hostname|station|server|instance|node|symbol|ticker|machine|room)\b/;
const LOG_ENTRY = /^(?:ip|client ip|(?:http |req |request )?method|path|endpoint|(?:log )?level|severity)$/;
const OPENING = /\b(?:created|opened|submitted|reported|occurred|filed)\b/;

export function timelineOf(profile: Profile): Timeline {
  const { periods, categories, quantities, grain, rows, areRecords } = profile;
  const [[period], [first]] = [periods, quantities];
  const { dates, size } = period;
  const isFlow = !first || (first.combine === 'sum' && !first.level);
  const sender = categories.find(({ words, size }) => SENDER.test(words) && size <= 60 && size * 5 <= rows);
  // Figures come by the clock. Events of several kinds come when they will, even if that is about once a day.
  const isOnTheClock = dates && stepOf(period) && dates.least >= dates.usual * 0.89;
  const isKind = (one: Category): boolean => (one.size <= 60 || one.size * 3 <= rows) && !isAside(one);
  const areMixed = !isOnTheClock && categories.some(isKind);
  const areEvents = areRecords || (areMixed && (isFlow || size > 500));
  const areFigures = !sender && (isFlow ? stepOf(period) && !areEvents : size <= 60 || !areEvents);
  if (grain?.time && (grain.categories.length > 0 || !dates || areFigures || rows <= 12)) {
    const most = isFlow ? 800 : first.level && grain.categories.length > 0 ? Infinity : 5000;
    const time = dates && size > most ? grouped(period, unitFor(period, isFlow ? 240 : 1000)) : period;
    const series = grain.categories.find(({ role }) => role !== 'unit') ?? grain.categories[0];
    return { time, isLog: false, series };
  }
  const isYears = dates && dates.least > 360;
  if (first && isBalance(first) && dates && !isYears) {
    const unit = unitFor(period, 1500);
    return { time: grouped(period, unit === 'minute' || unit === 'hour' ? 'day' : unit), isLog: true };
  }
  const time = dates && !isYears ? groupedEvents(period, rows, isFlow ? 62 : 200) : period;
  const fits = (category: Category): boolean =>
    category.role !== 'id' &&
    category.role !== 'unit' &&
    category.size <= 60 &&
    category.filled >= (first?.filled ?? 1) * 0.8 &&
    valuesOf(category).length > 1 &&
    rows >= time.size * Math.min(category.size, 5) * (isFlow ? 3 : 1);
  const candidates = pairOf(quantities) ? [] : categories.filter(fits);
  const series =
    (isFlow ? undefined : sender) ??
    candidates.find(isTelling) ??
    (categories.length === 1 || !isFlow ? candidates[0] : undefined);
  return { time, isLog: true, series };
}

/** A period needs a few events to say anything, but a month's events are still shown by the day, and a few days' by the hour. */
function groupedEvents(period: Period, rows: number, most: number): Period {
  const coarse = grouped(period, unitFor(period, Math.max(31, Math.min(most, rows / 4))));
  return coarse.size < 7 ? grouped(period, unitFor(period, Math.max(31, Math.min(400, rows / 4)))) : coarse;
}

/** The first question for a server's log or a list of tickets is how many there were, whatever numbers each has. */
export function countsEvents({ categories, quantities, periods: [time], grain, rows }: Profile): boolean {
  if (grain?.categories.length) return false;
  const isLog = categories.some(({ words }) => LOG_ENTRY.test(words));
  const areCases = OPENING.test(time.words) && rows > 30 && (time.size < rows || !time.dates?.regular);
  const isAmount = (quantity: (typeof quantities)[number]): boolean =>
    isMoney(quantity) ||
    isHeadline(quantity) ||
    /\b(?:count|total|requests|hits|views|quantity)\b/.test(quantity.words);
  return (
    quantities.every(isPlace) ||
    ((isLog || (areCases && categories.some(isTelling))) && !quantities.some(isAmount))
  );
}
