// Writes the outlines of the built-in maps, from world-atlas and us-atlas. Run it with `npx tsx scripts/outlines.ts`.
import { readFileSync, writeFileSync } from 'node:fs';
import { geoArea, geoCentroid, geoDistance } from 'd3-geo';
import type { Polygon as GeoPolygon } from 'geojson';
import { feature, mergeArcs } from 'topojson-client';
import type { GeometryCollection, MultiPolygon, Polygon, Topology } from 'topojson-specification';
import { builtInPlaces, type Gazetteer } from '../src/data/places.js';
import { inProject } from './sandbox-worker.js';

type Spot = [longitude: number, latitude: number];
/** Rings of arc numbers. */
type Piece = number[][];

/** Natural Earth draws these apart, and ISO 3166 counts them with a country. The glacier belongs to none. */
const JOINED: Record<string, string> = {
  Somaliland: 'SO',
  'N. Cyprus': 'CY',
  'Indian Ocean Ter.': 'CX',
  'Siachen Glacier': '',
};

/** The reverse: pieces within so many degrees of a spot, which have a code of their own or lie in another country's. */
const PARTED: [from: string, to: string, spot: Spot, reach: number][] = [
  ['FR', 'GF', [-53, 4], 3],
  ['FR', 'MQ', [-61, 14.6], 0.6],
  ['FR', 'GP', [-61.5, 16.2], 0.8],
  ['FR', 'RE', [55.5, -21.1], 1],
  ['FR', 'YT', [45.1, -12.8], 1],
  ['NL', 'BQ', [-66, 15], 6],
  ['NO', 'SJ', [18, 79], 6],
  ['NO', 'SJ', [-8.4, 71], 1],
  ['NZ', 'TK', [-172, -9], 2],
  ['CX', 'CC', [96.9, -12.2], 1],
  ['RU', 'UA', [34.3, 45.3], 1],
];

/** The countries that are too small for the source's scale. */
const SPOTS: Record<string, Spot> = {
  BV: [3.4, -54.4],
  GI: [-5.35, 36.14],
  TV: [179.2, -8.5],
  UM: [166.6, 19.3],
};

/** Douglas and Peucker's method. An arc's ends stay, so neighbours still share their border. */
function simplify(points: Spot[], tolerance: number, least: number): Spot[] {
  const [[ax, ay], [bx, by]] = [points[0], points.at(-1)!];
  const length = Math.hypot(bx - ax, by - ay);
  const offsets = points.map(([x, y]) =>
    length ? Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / length : Math.hypot(x - ax, y - ay),
  );
  const furthest = offsets.indexOf(Math.max(...offsets));
  // A long, straight border along a parallel would be drawn as a great circle.
  const isLong = Math.abs(bx - ax) > 4;
  if (points.length < 3 || (offsets[furthest] <= tolerance && least <= 0 && !isLong))
    return [points[0], points.at(-1)!];
  const cut = offsets[furthest] > tolerance / 100 ? furthest : points.length >> 1;
  const [head, tail] = [points.slice(0, cut + 1), points.slice(cut)].map((half) =>
    simplify(half, tolerance, least - 1),
  );
  return [...head, ...tail.slice(1)];
}

interface Recipe {
  file: string;
  object: string;
  places: Gazetteer;
  /** In degrees: how far an outline may stray, and the grid of its points. */
  tolerance: number;
  step: number;
  /** In km². A smaller island is left out, unless it is its region's largest. */
  leastIsland: number;
}

function outlines({ file, object, places, tolerance, step, leastIsland }: Recipe, isWorld: boolean): string {
  const source = JSON.parse(readFileSync(inProject(`node_modules/${file}`), 'utf8')) as Topology;
  const shapeOf = (arcs: Piece): GeoPolygon => feature(source, { type: 'Polygon', arcs }).geometry;
  const regions = new Map<string, Piece[]>();
  const add = (id: string, pieces: Piece[]) => regions.set(id, [...(regions.get(id) ?? []), ...pieces]);
  for (const shape of (source.objects[object] as GeometryCollection).geometries as (
    Polygon | MultiPolygon
  )[]) {
    const { name } = shape.properties as { name: string };
    add(
      JOINED[name] ?? places.find(shape.id ?? name)!.id,
      shape.type === 'Polygon' ? [shape.arcs] : shape.arcs,
    );
  }
  for (const [from, to, spot, reach] of isWorld ? PARTED : []) {
    const pieces = regions.get(from)!;
    const moved = pieces.filter(
      (piece) => geoDistance(geoCentroid(shapeOf(piece)), spot) < (reach * Math.PI) / 180,
    );
    if (moved.length === 0) throw new Error(`${from} has no piece for ${to}.`);
    regions.set(
      from,
      pieces.filter((piece) => !moved.includes(piece)),
    );
    add(to, moved);
  }
  for (const id of isWorld ? ['SO', 'CY', 'UA'] : [])
    regions.set(id, mergeArcs(source, [{ type: 'MultiPolygon', arcs: regions.get(id)! }]).arcs);

  const arcs: Spot[][] = [];
  const numbers = new Map<number, number>();
  const keep = (arc: number, ring: number[]): number => {
    const own = arc < 0 ? ~arc : arc;
    if (!numbers.has(own)) {
      const { coordinates } = feature(source, { type: 'LineString', arcs: [own] }).geometry;
      const grid = simplify(coordinates as Spot[], tolerance, 3 - ring.length).map((spot) =>
        spot.map((part) => Math.round(part / step)),
      );
      const deltas = grid.map(([x, y], i): Spot => (i ? [x - grid[i - 1][0], y - grid[i - 1][1]] : [x, y]));
      numbers.set(own, arcs.push(deltas) - 1);
    }
    return arc < 0 ? ~numbers.get(own)! : numbers.get(own)!;
  };
  const areaOf = (piece: Piece): number => geoArea(shapeOf(piece)) * 6371 ** 2;
  const geometries = [
    ...[...regions].map(([id, pieces]) => ({
      type: 'MultiPolygon',
      id,
      arcs: pieces
        .sort((a, b) => areaOf(b) - areaOf(a))
        .filter((piece, i) => i === 0 || areaOf(piece) >= leastIsland)
        .map((piece) => piece.map((ring) => ring.map((arc) => keep(arc, ring)))),
    })),
    ...Object.entries(isWorld ? SPOTS : {}).map(([id, spot]) => ({
      type: 'Point',
      id,
      coordinates: spot.map((part) => Math.round(part / step)),
    })),
  ];
  const objects = { regions: { type: 'GeometryCollection', geometries } };
  return JSON.stringify({
    type: 'Topology',
    transform: { scale: [step, step], translate: [0, 0] },
    objects,
    arcs,
  });
}

const { world, usStates } = builtInPlaces();
const recipes: Record<string, Recipe> = {
  world: {
    file: 'world-atlas/countries-50m.json',
    object: 'countries',
    places: world,
    tolerance: 0.06,
    step: 0.02,
    leastIsland: 400,
  },
  'us-states': {
    file: 'us-atlas/states-10m.json',
    object: 'states',
    places: usStates,
    tolerance: 0.02,
    step: 0.01,
    leastIsland: 100,
  },
};
for (const [name, recipe] of Object.entries(recipes))
  writeFileSync(
    inProject(`src/charts/map/outlines/${name}.generated.json`),
    outlines(recipe, name === 'world'),
  );
