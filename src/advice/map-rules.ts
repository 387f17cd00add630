import { bestMapFor } from '../data/places.js';
import { valuesOf } from './categories.js';
import type { Category } from './fields.js';
import { type Idea, named, partCount } from './idea.js';
import type { Profile } from './profile.js';
import { isPlace } from './quantities.js';

const MOST_POINTS = 50_000;
const FEWEST_REGIONS = 5;

function holdsRegions(category: Category): boolean {
  if (partCount(category) < FEWEST_REGIONS || category.size > 400 || category.role === 'unit') return false;
  const { values } = category.column();
  const parts =
    category.wholes.length > 0
      ? values.filter((_, code) => !category.wholes.includes(code))
      : valuesOf(category);
  return bestMapFor(parts, category.id).share >= 0.8;
}

/** Points where each row has coordinates, and shaded regions where a column names countries or US states. */
export function* onMap({ coordinates, categories, quantities, names, grain, rows }: Profile): Iterable<Idea> {
  const of = quantities.filter((quantity) => !isPlace(quantity)).slice(0, 1);
  if (coordinates && rows <= MOST_POINTS && (of.length === 0 || !grain?.categories.length)) {
    const [longitude, latitude] = coordinates;
    // A map says little of places that lie within one town, for want of streets.
    const isWide = Math.max(longitude.max - longitude.min, latitude.max - latitude.min) > 4;
    const sized = of.filter(({ min }) => min >= 0);
    yield {
      chartType: 'map',
      score: isWide && rows > 25 ? (sized[0]?.combine === 'sum' ? 89.5 : 90.5) : 70,
      reason: `${named(longitude, latitude)} put each row on the globe.`,
      title: sized.length > 0 ? `${sized[0].label} by place` : `${rows.toLocaleString('en-US')} places`,
      by: names ? [names] : [],
      of: [{ ...longitude, encoding: 'longitude' }, { ...latitude, encoding: 'latitude' }, ...sized],
      raw: true,
    };
  }
  const regions = categories.slice(0, 12).find(holdsRegions);
  if (regions && (of.length > 0 || regions.size < rows))
    yield {
      chartType: 'map',
      score: 75,
      reason: `${named(regions)} names places, so a map shows where the figures are high.`,
      by: [regions],
      of,
    };
}
