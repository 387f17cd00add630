import type { Feature, Geometry, Position } from 'geojson';
import { feature } from 'topojson-client';
import type { Topology } from 'topojson-specification';
import { groupBy, listOf } from '../../../builders/shared/utils.js';
import { wordsOf } from '../../data/detect.js';
import { didYouMean, quote, Report } from '../../diagnostics.js';
import { isEntries } from '../../document/conform.js';
import { type Region, registeredMaps } from './registry.js';

/** How `registerMap` reads its data. */
export interface RegisterMapOptions {
  /** The properties that rows name a region by. Default: every name and code. A feature's `id` always counts. */
  nameProperty?: string | readonly string[];
  /** The object of a TopoJSON file to draw. Default: the one with the most regions. */
  object?: string;
}

type Refuse = (message: string) => never;

/** Makes a map that documents can name, from GeoJSON or TopoJSON. Its outlines are copied at this call. */
export function registerMap(name: string, data: object, options: RegisterMapOptions = {}): void {
  const refuse: Refuse = (message) => new Report().fail('bad-map', 'registerMap', message);
  if (typeof name !== 'string' || !name) refuse(`A map's name is text, not ${quote(name)}.`);
  const features = featuresOf(data, options.object, refuse);
  const keys = nameKeys(features, listOf(options.nameProperty), refuse);
  const text = (cell: unknown): string =>
    typeof cell === 'string' || typeof cell === 'number' ? String(cell) : '';
  const parts = features.map(({ id, properties, geometry }, i) => ({
    names: [...keys.map((key) => text(properties?.[key])), text(id)],
    ...shapeOf(geometry, (problem) => refuse(`Feature ${i} ${problem}`)),
  }));
  // A region may come as one feature for each of its islands.
  const drawn = parts.filter(({ polygons, point }) => polygons.length > 0 || point);
  const regions = [...groupBy(drawn, ({ names }) => names.join('\0')).values()].map((own, i): Region => ({
    ...own[0],
    id: String(i),
    polygons: own.flatMap(({ polygons }) => polygons),
  }));
  if (regions.length === 0) refuse('It holds no polygon or point, so it has no region to draw.');
  registeredMaps.set(name, regions);
}

function featuresOf(data: unknown, object: string | undefined, refuse: Refuse): Feature[] {
  const given = isEntries(data) ? data : {};
  if (given.type === 'Feature') return [data as Feature];
  if (given.type === 'FeatureCollection' && Array.isArray(given.features) && given.features.every(isEntries))
    return given.features as unknown as Feature[];
  if (given.type !== 'Topology' || !isEntries(given.objects))
    return refuse(`A map is a parsed GeoJSON FeatureCollection or TopoJSON Topology, not ${quote(data)}.`);
  const topology = data as Topology;
  const sizeOf = (key: string): number => Object(topology.objects[key]).geometries?.length ?? 1;
  const keys = Object.keys(topology.objects).sort((a, b) => sizeOf(b) - sizeOf(a));
  const key = object ?? keys[0];
  if (!keys.includes(key))
    refuse(`It has no object ${quote(key)}. It has ${keys.map(quote).join(', ') || 'none'}.`);
  try {
    const read = feature(topology, topology.objects[key]);
    return 'features' in read ? read.features : [read];
  } catch {
    return refuse(`The object ${quote(key)} is not valid TopoJSON: its arcs cannot be read.`);
  }
}

const NAME = /^(?:name|nom|nombre|label|title|名称)$/;
const NAME_OR_CODE = /name|\b(?:nom|code|iso\w*|id|geoid|fips|postal|abbrev|adcode)\b/;

/** The properties that name a feature, its usual name first. */
function nameKeys(features: readonly Feature[], asked: readonly string[], refuse: Refuse): readonly string[] {
  const keys = [...new Set(features.flatMap(({ properties }) => Object.keys(properties ?? {})))];
  for (const key of asked)
    if (!keys.includes(key))
      refuse(`No feature has the property ${quote(key)}.${didYouMean(String(key), keys)}`);
  if (asked.length > 0) return asked;
  const isUnique = (key: string): boolean => {
    const cells = features
      .map(({ properties }) => properties?.[key])
      .filter((cell) => typeof cell === 'string');
    return new Set(cells).size === features.length;
  };
  const rank = (key: string): number =>
    [NAME.test(wordsOf(key)), isUnique(key), NAME_OR_CODE.test(wordsOf(key))].indexOf(true);
  return keys.filter((key) => rank(key) >= 0).sort((a, b) => rank(a) - rank(b));
}

/** A checked copy of a geometry's polygons, or its point. Lines enclose nothing, and are skipped. */
export function shapeOf(geometry: Geometry | null, refuse: Refuse): Pick<Region, 'polygons' | 'point'> {
  const each = <Item>(list: Item[]): Item[] =>
    Array.isArray(list) ? list : refuse(`has ${quote(list)} where a list of coordinates belongs.`);
  const position = (given: Position): Position =>
    Number.isFinite(each(given)[0]) && Number.isFinite(given[1])
      ? [given[0], given[1]]
      : refuse(`has a position that is not two numbers: ${given.slice(0, 2).map(quote).join(', ')}.`);
  const ring = (given: Position[]): Position[] => {
    const points = each(given).map(position);
    return String(points[0]) === String(points.at(-1)) ? points : [...points, points[0]];
  };
  const polygonsOf = (all: Position[][][]): Position[][][] =>
    each(all)
      .map((rings) =>
        each(rings)
          .map(ring)
          .filter(({ length }) => length > 3),
      )
      .filter(({ length }) => length > 0);
  switch (geometry?.type) {
    case 'Point':
      return { polygons: [], point: position(geometry.coordinates) };
    case 'Polygon':
      return { polygons: polygonsOf([geometry.coordinates]) };
    case 'MultiPolygon':
      return { polygons: polygonsOf(geometry.coordinates) };
    case 'GeometryCollection':
      return { polygons: each(geometry.geometries).flatMap((part) => shapeOf(part, refuse).polygons) };
    default:
      return { polygons: [] };
  }
}
