import { geoArea, geoCentroid } from 'd3-geo';
import type { FeatureCollection, MultiPolygon, Point, Polygon, Position } from 'geojson';
import { feature } from 'topojson-client';
import type { Topology } from 'topojson-specification';
import { sum } from '../../../builders/shared/utils.js';
import type { BuiltInMap } from '../../data/places.js';
import type { Region } from './registry.js';

/** A region as it is drawn. */
export interface Land {
  id: string;
  /** The largest first, and wound as d3 expects. */
  polygons: Polygon[];
  /** Those that a view of it has to hold, without far and small islands. */
  mainland: Polygon[];
  center: Position;
}

export interface Atlas {
  lands: ReadonlyMap<string, Land>;
  /** `plane`: its coordinates are projected already. */
  surface: 'globe' | 'usa' | 'plane';
  /** The fewest degrees that a view spans, so that a lone place has some surroundings. */
  leastSpan: number;
}

/** Twice the area of a ring in the plane, with the sign of its winding. */
export const shoelace = (ring: readonly Position[]): number =>
  sum(ring.map(([x, y], i) => x * ring.at(i - 1)![1] - y * ring.at(i - 1)![0]));

const reversed = (rings: Position[][]): Position[][] => rings.map((ring) => ring.toReversed());

function measured(rings: Position[][], isPlane: boolean): { polygon: Polygon; area: number } {
  const [outer] = rings;
  const turn = Math.sign(shoelace(outer));
  // Files disagree on which way rings run. One that circles a pole has no winding in the plane.
  const isPolar = !isPlane && outer.some(([, latitude]) => Math.abs(latitude) > 89);
  const coordinates = rings.map((ring, i) =>
    i && !isPolar && Math.sign(shoelace(ring)) === turn ? ring.toReversed() : ring,
  );
  const polygon: Polygon = { type: 'Polygon', coordinates };
  const area = isPlane ? Math.abs(shoelace(outer)) : geoArea(polygon);
  if (isPlane ? turn < 0 : area > 2 * Math.PI) polygon.coordinates = reversed(coordinates);
  return { polygon, area: isPlane ? area : Math.min(area, 4 * Math.PI - area) };
}

function landOf({ id, polygons: given, point }: Omit<Region, 'names'>, isPlane: boolean): Land {
  const pieces = given.map((rings) => measured(rings, isPlane)).sort((a, b) => b.area - a.area);
  const polygons = pieces.map(({ polygon }) => polygon);
  const mainland = polygons.filter((_, i) => pieces[i].area >= pieces[0].area / 10);
  const [ring] = polygons[0]?.coordinates ?? [[point!]];
  const mean = (): Position => [0, 1].map((axis) => sum(ring.map((spot) => spot[axis])) / ring.length);
  return {
    id,
    polygons,
    mainland,
    center: isPlane || !(pieces[0]?.area > 1e-9) ? mean() : geoCentroid(polygons[0]),
  };
}

const atlases = new WeakMap<object, Atlas>();

function atlasOf(source: object, regionsOf: () => Omit<Region, 'names'>[], builtIn?: BuiltInMap): Atlas {
  if (!atlases.has(source)) {
    const regions = regionsOf();
    const isOffGlobe = ([x, y]: Position): boolean => Math.abs(x) > 360 || Math.abs(y) > 90.01;
    const isPlane = regions.some(({ polygons, point }) =>
      (point ? [point] : polygons.flat(2)).some(isOffGlobe),
    );
    const lands = new Map(regions.map((region) => [region.id, landOf(region, isPlane)]));
    atlases.set(source, {
      lands,
      surface: isPlane ? 'plane' : builtIn === 'usStates' ? 'usa' : 'globe',
      leastSpan: builtIn ? 10 : 0.02,
    });
  }
  return atlases.get(source)!;
}

export const registeredAtlas = (regions: Region[]): Atlas => atlasOf(regions, () => regions);

export function builtInAtlas(topology: Topology, name: BuiltInMap): Atlas {
  const read = () =>
    (feature(topology, topology.objects.regions) as FeatureCollection<MultiPolygon | Point>).features.map(
      ({ id, geometry }) =>
        geometry.type === 'Point'
          ? { id: String(id), polygons: [], point: geometry.coordinates }
          : { id: String(id), polygons: geometry.coordinates },
    );
  return atlasOf(topology, read, name);
}
