import { sum } from '../../builders/shared/utils.js';
import { namesPlaces } from './categories.js';
import type { Category, Quantity } from './fields.js';
import { isPlace } from './quantities.js';

const TOTAL =
  /^(?:(?:grand |overall )?totals?|tot|_t|all|overall|sum|world|worldwide|global|wld|owid_wrl|both sexes|summe|gesamt|insgesamt|totale|totaal|ensemble|итого|合计|总计|全国|合計|総計|합계)[:：]?$|^(?:all|total,? all) (?:\w+ )?\w+s$/i;
const SUBTOTAL = /^(?:sub-? ?)?total\b|\b(?:sub-? ?)?total$|小计/i;
/** What statistical offices list among countries. */
const GROUP_OF_COUNTRIES = new RegExp(
  [
    String.raw`(?<!^south )\bafrica\b|\b(?:asia|europe|oceania|americas|middle east|european union|euro (?:area|zone))\b`,
    String.raw`\b(?:north|northern|south|latin|central) america\b|\b(?:income|countries|economies|regions|small states|dividend|world|oecd|ida|ibrd|situations|international)\b`,
    String.raw`^(?:(?:eu|ea|eea|g)[- ]?\d+(?:_\d+)?|eu|efta|de_tot|fx|owid_\w+)$`,
  ].join('|'),
  'i',
);
/** Countries whose offices list the nation above its regions. */
const NATION =
  /^(?:united states|us|usa|canada|australia|united kingdom|uk|england|deutschland|france|india|japan|brasil)$/i;

/** Marks the values that sum up others. Their names say so, and where the quantity adds up, its figures must not deny it. */
export function findWholes(category: Category, quantity: Quantity | undefined): void {
  if (!quantity || isPlace(quantity) || category.size < 3 || category.size > 5000) return;
  const { codes, values } = category.column();
  const names = values.map((value) => String(value).trim());
  const sums = new Array<number>(values.length).fill(0);
  const numbers = quantity.values();
  for (let row = 0; row < codes.length; row++) sums[codes[row]] += numbers[row] || 0;
  const adds = quantity.combine === 'sum' && quantity.min >= 0;
  const where = (test: (name: string, code: number) => boolean): number[] =>
    names.flatMap((name, code) => (test(name, code) ? code : []));

  const largest = Math.max(...sums);
  const half = sum(sums) / 2;
  // Half of everything may be chance among a few parts, or among shares.
  const isHalf = (code: number): boolean =>
    names.length > 8 && half !== 50 && half !== 0.5 && half > 0 && Math.abs(sums[code] / half - 1) < 1e-4;
  // Reports end in a row of totals with no name, which also counts the rows that were not exported.
  const isUnnamedTotal = (code: number): boolean =>
    values[code] === null &&
    quantity.min >= 0 &&
    sums[code] >= half * 0.998 &&
    codes.indexOf(code) === codes.lastIndexOf(code);
  const isNation = (name: string, code: number): boolean =>
    NATION.test(name) &&
    names.length > 3 &&
    Math.abs(sums[code] / half - 1) < 0.02 &&
    names.filter((other) => NATION.test(other)).length === 1;
  const areSexes = names.toSorted().join() === 'F,M,T';
  const totals = where((name, code) =>
    TOTAL.test(name.replace(/^[^:]+: (?=total$)/i, ''))
      ? !adds || sums[code] >= largest * 0.9
      : isHalf(code) || isUnnamedTotal(code) || isNation(name, code) || (areSexes && name === 'T'),
  );
  const subtotals = where((name) => !TOTAL.test(name) && SUBTOTAL.test(name));
  const amongCountries = namesPlaces(category) || names.includes('World');
  const groups = amongCountries ? where((name) => GROUP_OF_COUNTRIES.test(name)) : [];
  // Where most values are continents or totals, those are the parts.
  const few = (found: number[]): number[] => (found.length * 2 < names.length ? found : []);
  // In a long list of titles, "Total Recall" is one more.
  const isLarge = (code: number): boolean => names.length <= 100 || (adds && sums[code] >= largest * 0.9);
  // A spreadsheet's pivot follows each "North" with a "North Total".
  const known = new Set(names);
  const areOfOthers = subtotals.every((code) => known.has(names[code].replace(SUBTOTAL, '').trim()));
  const labelled = where((name) => /^total: ./i.test(name));
  const wholes = [
    ...new Set([
      ...totals,
      ...labelled,
      ...(areOfOthers ? subtotals : few(subtotals).filter(isLarge)),
      ...few(groups),
    ]),
  ];
  category.wholes =
    wholes.length < names.length - (labelled.length > 0 ? 0 : 1) ? wholes : totals.slice(0, 1);
  category.hasTotal = totals.length > 0;
}
