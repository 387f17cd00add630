import { plainText } from '../data/columns.js';
import { type Category, type Field, ranked } from './fields.js';
import { countCombinations } from './grain.js';

/** What people split a total by. */
const TELLING =
  /\b(?:region|channel|category|segment|product|project|country|department|team|type|plan|platform|level|severity|store|priority|status|medium|party)\b|地区|渠道|类别/;
const ASIDE =
  /\b(?:flags?|notes?|comments?|footnotes?|url|link|memo|description|details|(?:obs|observation|conf) status)\b/;
const PLACE = /\b(?:country|countries|entity|geo|location|area|economy|nation)\b/;
const UNIT_OF_MEASURE = /^(?:units?|uom)\b/;

export const isTelling = (category: Category): boolean => TELLING.test(category.words) && !isAside(category);

export const isAside = ({ words }: Field): boolean => ASIDE.test(words);

export const namesPlaces = ({ words }: Field): boolean => PLACE.test(words);

export const isUnitOfMeasure = ({ words }: Field): boolean => UNIT_OF_MEASURE.test(words);

export const isCurrency = ({ words }: Field): boolean =>
  /\b(?:currency|wae?hrung|währung|devise)\b/.test(words);

/** Whether the column names what the numbers measure, and not their unit or how often they were taken. */
export const isIndicator = (category: Category): boolean =>
  category.role === 'unit' &&
  !isCurrency(category) &&
  !/unit|uom|freq|scal|adj|transformation/.test(category.words);

/** The values of a category, but for a missing one. */
export const valuesOf = ({ column }: Category): string[] =>
  column().values.flatMap((value) => (value === null ? [] : plainText(value)));

/** A currency may be left out where the amount is, as on the further lines of an order. */
export const isConstant = (category: Category): boolean =>
  category.size === 1 || (category.size === 2 && isCurrency(category) && valuesOf(category).length === 1);

/** The categories to group by, the most useful first. `areFigures`: the numbers are of whatever the other columns say. */
export function leadingCategories(all: readonly Category[], rows: number, areFigures: boolean): Category[] {
  const decides = (one: Category, other: Category): boolean =>
    countCombinations([one, other], rows) === one.size;
  const categories = all.filter((category) => {
    if (!category.isCode || isCurrency(category) || category.size > rows * 0.95) return true;
    const name = all.find(
      (other) => !other.isCode && other.size === category.size && decides(other, category),
    );
    if (name && category.role === 'unit') name.role = 'unit';
    return !name;
  });
  // Whatever decides the unit names an indicator, whatever it is called.
  const unit = areFigures && categories.find(isUnitOfMeasure);
  for (const category of categories) {
    if (unit && category.role !== 'id' && !namesPlaces(category) && decides(category, unit))
      category.role = 'unit';
  }
  return ranked(categories, (category) => {
    const { role, size } = category;
    if (role === 'id' || isAside(category) || (size === 2 && valuesOf(category).length === 1)) return 5;
    if (role === 'unit') return isIndicator(category) ? 4 : 4.5;
    if (areFigures && namesPlaces(category)) return role ? -0.5 : -1;
    // Two bars say less than several.
    const ofSize = size > 60 ? 2 : size === 2 && rows > 50 && !areFigures && !isTelling(category) ? 0.25 : 0;
    return ofSize + Number(category.filled < 0.6) + (role ? 1.5 : isTelling(category) ? 0 : 0.5);
  });
}

/** What the columns with one value say of all the numbers: the indicator's name, and the rest, such as its unit. */
export function captionOf(constants: readonly Category[]): { subject?: string; about: string[] } {
  const told = constants.filter(
    (category) =>
      (category.role === 'unit' || namesPlaces(category) || /^(?:item|commodity)$/.test(category.words)) &&
      !/freq|parent/.test(category.words) &&
      (isCurrency(category) || !/\bcode\b/.test(category.words)),
  );
  const readable = told.filter((category) => !category.isCode || isCurrency(category));
  const textOf = (category: Category): string =>
    isCurrency(category) ? valuesOf(category)[0].toUpperCase() : valuesOf(category)[0];
  const indicators = readable.filter(isIndicator).map(textOf);
  // A name in words goes before its code in capitals.
  const subject = ranked(indicators, (text) => Number(/^[A-Z]+$/.test(text))).find((text) => text.length > 3);
  const texts = (readable.some(({ role }) => role === 'unit') ? readable : told).map(textOf);
  return { subject, about: [...new Set(texts)].filter((text) => text.length > 1 && !/^units?$/i.test(text)) };
}
