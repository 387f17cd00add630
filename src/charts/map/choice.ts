import {
  bestMapFor,
  type BuiltInMap,
  builtInPlaces,
  fitOf,
  type Gazetteer,
  gazetteerOf,
} from '../../data/places.js';
import { type Region, registeredMaps } from './registry.js';

const gazetteers = new WeakMap<Region[], Gazetteer>();

/** The map that a document's `map` key means. A registered one comes before a built-in one. */
export function mapNamed(name: string | undefined): string | undefined {
  if (name === undefined || registeredMaps.has(name)) return name;
  const letters = name.toLowerCase().replace(/[^a-z]/g, '');
  return /^(?:usa?|unitedstates|(?:usa?)?states)$/.test(letters)
    ? 'usStates'
    : letters === 'world'
      ? 'world'
      : undefined;
}

export function placesOn(map: string, locale: string): Gazetteer {
  const regions = registeredMaps.get(map);
  if (!regions) return builtInPlaces(locale)[map as BuiltInMap];
  if (!gazetteers.has(regions)) gazetteers.set(regions, gazetteerOf(regions));
  return gazetteers.get(regions)!;
}

/** The map that the document names, else the one that most of a column's values lie on; and their share. */
export function chooseMap(
  asked: string | undefined,
  values: readonly unknown[],
  key: string,
  locale: string,
): { map: string; share: number } {
  const named = mapNamed(asked);
  if (named) return { map: named, share: fitOf(values, 'code', placesOn(named, locale)) };
  const registered = [...registeredMaps.keys()].map((map) => ({
    map,
    share: fitOf(values, key, placesOn(map, locale)),
  }));
  return [bestMapFor(values, key, locale), ...registered].reduce((best, one) =>
    one.share > best.share ? one : best,
  );
}
