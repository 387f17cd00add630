import { geoAlbersUsa, geoContains } from 'd3-geo';
import type { Position } from 'geojson';
import { groupBy, memoize, spread } from '../../../builders/shared/utils.js';
import { internCells, plainText } from '../../data/columns.js';
import type { DimensionField } from '../../data/fields.js';
import { indexesWhere } from '../../data/grouping.js';
import { readNumber } from '../../data/numbers.js';
import type { BuiltInMap, Place } from '../../data/places.js';
import { type Source, subset } from '../../data/source.js';
import { didYouMean, quote } from '../../diagnostics.js';
import { valueTexts } from '../../format/language.js';
import { Channel } from '../../reshape/channel.js';
import type { RowSelection } from '../../reshape/reshape.js';
import type { ChartInput } from '../../resolve/context.js';
import { limitDrawn } from '../common/crowding.js';
import { type Atlas, builtInAtlas, type Land, registeredAtlas } from './atlas.js';
import { chooseMap, mapNamed, placesOn } from './choice.js';
import { isCoordinate } from './fields.js';
import type { Outlines } from './outlines/at-hand.js';
import { registeredMaps } from './registry.js';

/** Where a mark lies, or a route ends. */
export interface Site {
  /** The same for the same place, however a row spells it. */
  key: string;
  name: string;
  /** A shorter name, for a small region. */
  code?: string;
  at: Position;
  land?: Land;
}

export interface Locator {
  atlas: Atlas;
  /** The name of its map. */
  map: string;
  /** The site of a category, and the one that its route leads to. */
  locate(key: number): [from: Site, to?: Site] | undefined;
  /** Warns of what `locate` could not place. */
  reportLost(): void;
}

type Setting = Pick<ChartInput, 'options' | 'language' | 'report'>;

function atlasNamed(map: string, outlines: Outlines, { report }: Setting): Atlas {
  const regions = registeredMaps.get(map);
  if (regions) return registeredAtlas(regions);
  const message = `The outlines of ${quote(map)} are not loaded, as a browser fetches them only for a map. Call await builder.prepare() before build(), or use { map } from "chartfold/lean".`;
  const topologies = outlines.get() ?? report.fail('missing-module', 'chartType', message);
  return builtInAtlas(topologies[map as BuiltInMap], map as BuiltInMap);
}

/** Whether nearly all of some points lie in the states. A few may be offshore, or in a territory. */
function areInStates(spots: readonly Position[], states: () => Atlas): boolean {
  const project = geoAlbersUsa();
  if (spots.length === 0 || spots.filter(([x, y]) => project([x, y])).length < spots.length * 0.98)
    return false;
  const polygons = [...states().lands.values()].flatMap((land) => land.polygons);
  const sample = spread(spots.length, 30).map((i) => spots[i]);
  return (
    sample.filter(([x, y]) => polygons.some((polygon) => geoContains(polygon, [x, y]))).length >=
    sample.length * 0.8
  );
}

const isBlank = (cell: unknown): boolean => cell === null || cell === '';

/** Undefined where no field gives a place, which a warning then says. */
export function locatorOf(category: Channel, outlines: Outlines, context: Setting): Locator | undefined {
  const { options, language, report } = context;
  const [source, target, ...coordinates] = [
    'source',
    'target',
    'longitude',
    'latitude',
    'longitude2',
    'latitude2',
  ].map((channel) => category.real.find(({ encoding }) => encoding === channel));
  const cellOf = (key: number, field: DimensionField): unknown =>
    category.valuesOf(field)[category.codeOf(key, field)];
  const spotOf = (key: number, end = 0): Position =>
    coordinates.slice(end, end + 2).map((field) => readNumber(cellOf(key, field!)));
  const keys = Array.from({ length: category.size }, (_, key) => key);
  const hasPoints = coordinates[1] !== undefined;

  if (options.map !== undefined && !mapNamed(options.map)) {
    const names = ['world', 'usStates', ...registeredMaps.keys()];
    const fix =
      didYouMean(options.map, names) || ` Use ${names.map(quote).join(' or ')}, or call registerMap first.`;
    report.warn('unknown-map', 'map', `No map is called ${quote(options.map)}.${fix}`);
  }
  const states = (): Atlas => atlasNamed('usStates', outlines, context);
  const spots = (): Position[] =>
    keys
      .flatMap((key) => (coordinates[3] ? [spotOf(key), spotOf(key, 2)] : [spotOf(key)]))
      .filter(([x, y]) => !Number.isNaN(x + y));
  const named = [source, target].flatMap((field) => (field ? category.valuesOf(field) : []));
  const { map, share } = hasPoints
    ? { map: mapNamed(options.map) ?? (areInStates(spots(), states) ? 'usStates' : 'world'), share: 1 }
    : chooseMap(options.map, named, source?.id ?? '', language.locale);
  const { places, find } = placesOn(map, language.locale);
  const hint = (cell: unknown): string => {
    const text = plainText(cell);
    if (/^\d+$/.test(text)) return '';
    const names = places.flatMap((place) => place.names.filter((name) => name.length > 3));
    return names.includes(text)
      ? ' Several regions have that name, so use their codes.'
      : didYouMean(text, names);
  };
  if (!hasPoints && (!source || share === 0)) {
    const has = source
      ? `, and ${quote(source.id)} holds ${quote(plainText(named[0]))}.${hint(named[0])}`
      : '.';
    const message = `A map needs a dimension of countries or US states, or fields encoded "longitude" and "latitude"${has} Other regions need registerMap.`;
    report.warn('unsuitable-data', source?.path ?? 'dimensions', message);
    return undefined;
  }

  const atlas = atlasNamed(map, outlines, context);
  const project = geoAlbersUsa();
  const isOnMap = ([x, y]: Position): boolean =>
    atlas.surface === 'plane'
      ? Math.abs(x) + Math.abs(y) < 1e12
      : Math.abs(x) <= 360 && Math.abs(y) <= 90 && (atlas.surface === 'globe' || !!project([x, y]));
  const [unmatched, astray] = [new Map<string, DimensionField>(), new Set<string>()];

  const pointAt = (key: number, field: DimensionField | undefined, end: number): Site | undefined => {
    const at = spotOf(key, end);
    const name = field && !isBlank(cellOf(key, field)) ? category.text(key, field) : '';
    if (isOnMap(at)) return { key: `${at} ${name}`, name, at };
    const given = coordinates.slice(end, end + 2).map((one) => category.text(key, one!));
    astray.add(`${name && `${quote(name)} at `}longitude ${given[0]}, latitude ${given[1]}`);
    return undefined;
  };
  const siteOf = memoize((place: Place): Site => {
    const land = atlas.lands.get(place.id)!;
    return {
      key: place.id,
      name: place.names.find(Boolean)!,
      code: atlas.surface === 'usa' ? place.id : undefined,
      at: land.center,
      land,
    };
  });
  const placeOf = memoize(find);
  const regionAt = (key: number, field: DimensionField): Site | undefined => {
    const [place, text] = [placeOf(cellOf(key, field)), category.text(key, field)];
    if (!place) return void unmatched.set(text, field);
    // A code is spelt out, and a name stays as the rows have it.
    return /^[A-Z\d_-]+$|^[a-z]{2,3}$/.test(text) ? siteOf(place) : { ...siteOf(place), name: text };
  };
  const starts = hasPoints ? keys.map((key) => pointAt(key, source, 0)) : [];
  const pointsByName = new Map(starts.map((site) => [site?.name, site]));
  const endOf = (key: number): Site | undefined =>
    coordinates[3]
      ? pointAt(key, target, 2)
      : (pointsByName.get(category.text(key, target!)) ?? regionAt(key, target!));

  return {
    atlas,
    map,
    locate(key) {
      const from = hasPoints ? starts[key] : regionAt(key, source!);
      const isRoute = coordinates[3]
        ? !isBlank(cellOf(key, coordinates[3]))
        : target && !isBlank(cellOf(key, target));
      if (!from || !isRoute) return from && [from];
      const to = endOf(key);
      return to && [from, to];
    },
    reportLost() {
      const [lost, off] = [[...unmatched.keys()], [...astray]];
      const more = (count: number): string =>
        count > 0 ? ` So ${count === 1 ? 'is 1 other' : `are ${count} others`}.` : '';
      const told = lost
        .slice(0, 5)
        .map((text) => `${quote(text)} is no place on the map ${quote(map)}, and is left out.${hint(text)}`);
      if (lost.length > 0)
        report.warn('unknown-region', unmatched.get(lost[0])!.path, told.join(' ') + more(lost.length - 5));
      const fix =
        atlas.surface === 'usa'
          ? 'Set "map" to "world" to show places outside the 50 states.'
          : 'Latitudes run from -90 to 90; are the two swapped?';
      if (off.length > 0)
        report.warn(
          'out-of-range',
          coordinates[1]!.path,
          `The point ${off[0]} is off the map, and is left out.${more(off.length - 1)} ${fix}`,
        );
    },
  };
}

/**
 * The rows that have a place on the map, with one spelling for each region. The others, such as a total for the world,
 * must not stretch its colours.
 */
export function rowsOnMap(outlines: Outlines, selection: RowSelection): Source {
  const { source, encoding, language } = selection;
  if (source.count === 0) return source;
  const texts = memoize((field: DimensionField) =>
    valueTexts(field, source.dimension(field.id).values, language),
  );
  const category = new Channel(encoding.category, { source, measures: [], texts });
  limitDrawn('places and routes', category.size, { ...selection, chart: { name: 'map' } });
  const locator = locatorOf(category, outlines, selection);
  if (!locator) return source;
  const isFound = Array.from({ length: category.size }, (_, key) => locator.locate(key) !== undefined);
  locator.reportLost();
  if (!isFound.includes(true)) return source;
  const found = subset(
    source,
    indexesWhere(source.count, (row) => isFound[category.keyAt(row, 0)]),
  );
  if (category.real.some(isCoordinate)) return found;
  const { find } = placesOn(locator.map, language.locale);
  const respelt = memoize((key: string) => {
    const { codes, values } = found.dimension(key);
    const spellings = groupBy(values, (cell) => find(cell) ?? cell);
    const firsts = values.map((cell) => spellings.get(find(cell) ?? cell)![0]);
    return internCells(found.count, (row) => firsts[codes[row]]);
  });
  const isPlace = (key: string): boolean => category.real.some(({ id }) => id === key);
  return { ...found, dimension: (key) => (isPlace(key) ? respelt(key) : found.dimension(key)) };
}
