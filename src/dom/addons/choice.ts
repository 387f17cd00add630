import { groupBy } from '../../../builders/shared/utils.js';
import { Edges, type Item, keyOf, type Place, type Places } from './places.js';

/** Some values of a field. Where `isRange`, they are its two ends. */
export interface Term {
  id: string;
  values: unknown[];
  isRange?: boolean;
}

/** Alternatives, in each of which all terms hold. It names no mark, so it outlasts a change of data. */
export type Choice = Term[][];

type PlaceTest = (place: Place) => boolean;

const order = (value: unknown): number => keyOf(value) as number;

export const ascending = (values: readonly unknown[]): unknown[] =>
  values.toSorted((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));

function termTest({ id, values, isRange }: Term): PlaceTest {
  const [keys, low, high] = [new Set(values.map(keyOf)), order(values[0]), order(values[1])];
  return isRange
    ? (place) => place[id] !== null && order(place[id]) >= low && order(place[id]) <= high
    : (place) => keys.has(keyOf(place[id]));
}

export function testOf(choice: Choice): PlaceTest {
  // A freehand brush may list thousands of points, which are looked up rather than tried in turn.
  const isExact = (terms: Term[]): boolean => terms.every(({ values }) => values.length === 1);
  const exact = [
    ...groupBy(choice.filter(isExact), (terms) => JSON.stringify(terms.map(({ id }) => id))).values(),
  ];
  const tests = [
    ...exact.map((group): PlaceTest => {
      const names = new Set(group.map((terms) => nameOf(terms.map(({ values }) => values[0]))));
      return (place) => names.has(nameOf(group[0].map(({ id }) => place[id])));
    }),
    ...choice
      .filter((terms) => !isExact(terms))
      .map((terms): PlaceTest => {
        const parts = terms.map(termTest);
        return (place) => parts.every((part) => part(place));
      }),
  ];
  return (place) => tests.some((test) => test(place));
}

const nameOf = (values: readonly unknown[]): string =>
  JSON.stringify(values.map((value) => [typeof keyOf(value), String(keyOf(value))]));

/** Equal for places that are the same. */
export const placeName = (place: Place): string => nameOf(Object.entries(place).flat());

const distinct = (places: readonly Place[], id: string): unknown[] => [
  ...new Map(places.map((place) => [keyOf(place[id]), place[id]])).values(),
];

/** Exactly some places: as a list of values for each field where that says the same, else one by one. */
export function exactChoice(given: readonly Place[]): Choice {
  const places = [...new Map(given.map((place) => [placeName(place), place])).values()];
  return [...groupBy(places, (place) => JSON.stringify(Object.keys(place))).values()].flatMap((group) => {
    const ids = Object.keys(group[0]);
    const terms = ids.map((id) => ({ id, values: distinct(group, id) }));
    return terms.reduce((count, { values }) => count * values.length, 1) === group.length
      ? [terms]
      : group.map((place) => ids.map((id) => ({ id, values: [place[id]] })));
  });
}

const CYCLES: readonly unknown[] = ['monthOfYear', 'dayOfWeek', 'hourOfDay'];

export const isCycle = (unit: unknown): boolean => CYCLES.includes(unit);

/** Whether what lies between two of a field's values lies between them on the chart too. */
function isOrdered(id: string, values: readonly unknown[], { ref }: Item, places: Places): boolean {
  const { timeUnit, bin } = places.field(id);
  if (values.includes(null) || isCycle(timeUnit)) return false;
  if (timeUnit || bin || values[0] instanceof Edges) return true;
  const isPlaced = (value: unknown): boolean =>
    typeof value === 'number' || value instanceof Date || /^\d{4}-\d\d-\d\d/.test(String(value));
  return (
    ref?.panel.kind === 'cartesian' &&
    ref.panel.frame[ref.panel.horizontal ? 'y' : 'x'].kind !== 'band' &&
    values.every(isPlaced)
  );
}

/** What a brush means by the marks that it touches: ranges where it can be, and no word on a field that it takes whole. */
export function brushChoice(touched: readonly Item[], shown: readonly Item[], places: Places): Choice {
  if (touched.length === 0) return [];
  const own = touched.map(({ place }) => place);
  const { colorItems, interaction } = places.compiled.model;
  const hasHidden = colorItems.some(({ hidden }) => hidden);
  const count = (terms: Term[]): number => {
    const test = testOf([terms]);
    return shown.filter(({ place }) => test(place)).length;
  };
  let terms = Object.keys(own[0]).map((id): Term => {
    const values = distinct(own, id);
    if (values.length < 2 || !isOrdered(id, values, touched[0], places)) return { id, values };
    const sorted = ascending(values);
    return { id, values: [sorted[0], sorted.at(-1)], isRange: true };
  });
  if (count(terms) !== touched.length) return exactChoice(own);
  // A list that keeps no further mark out, such as all the series, would only keep out rows that come later.
  for (const term of terms.toReversed()) {
    const others = terms.filter((other) => other !== term);
    const isNeeded =
      term.isRange || hasHidden || (interaction?.categoryFields.includes(term.id) && term === terms[0]);
    if (!isNeeded && others.length > 0 && count(others) === touched.length) terms = others;
  }
  return [terms];
}
