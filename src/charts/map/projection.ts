import {
  geoAlbersUsa,
  geoAzimuthalEqualArea,
  geoClipRectangle,
  geoEqualEarth,
  geoIdentity,
  geoPath,
  type GeoProjection,
} from 'd3-geo';
import type {
  Geometry,
  GeometryCollection,
  LineString,
  MultiPoint,
  Point as Spot,
  Polygon,
  Position,
} from 'geojson';
import type { Point } from '../../../builders/layout/geometry.js';
import type { Size } from '../../../builders/shared/text.js';
import { clamp, memoize } from '../../../builders/shared/utils.js';
import { Extent } from '../../resolve/scales/extent.js';
import type { Atlas, Land } from './atlas.js';

/** A map at one size. Pixels are from the corner of its plot. */
export interface View {
  /** Undefined outside the plot. */
  pointOf(at: Position): Point | undefined;
  /** What lies in the plot of a line, or of a polygon's rings. */
  trace(geometry: Geometry): Point[][];
  /** The rings of each of a land's polygons. */
  outlineOf(land: Land): Point[][][];
}

export type Outline = Spot | MultiPoint | LineString | Polygon;

/** What a map has to show. */
export interface Focus {
  lands: readonly Land[];
  /** Points, and the lines of routes. */
  others: readonly Outline[];
}

const collect = (geometries: Geometry[]): GeometryCollection => ({ type: 'GeometryCollection', geometries });
const shapesOf = (lands: Iterable<Land>): Outline[] =>
  [...lands].flatMap(({ mainland, center }): Outline[] => [
    ...mainland,
    { type: 'Point', coordinates: center },
  ]);

const positionsOf = (shape: Outline): Position[] =>
  shape.type === 'Point'
    ? [shape.coordinates]
    : shape.type === 'Polygon'
      ? shape.coordinates[0]
      : shape.coordinates;

/** The middle and the extent of some shapes, in degrees. They may lie across the 180th meridian. */
function rangeOf(shapes: readonly Outline[]): { x: number; y: number; across: number; up: number } {
  const positions = shapes.flatMap(positionsOf);
  const xs = Float64Array.from(positions, ([x]) => (x + 720) % 360).sort();
  const { min, max } = new Extent().addAll(positions.map(([, y]) => y));
  // They span the circle less its widest gap.
  let [west, gap] = [xs[0], xs[0] + 360 - xs.at(-1)!];
  xs.forEach((x, i) => x - xs[i - 1] > gap && ([west, gap] = [x, x - xs[i - 1]]));
  return { x: west + (360 - gap) / 2, y: (min + max) / 2, across: 360 - gap, up: max - min };
}

/** Equal Earth suits a wide view, and a projection about the view's middle distorts a narrow one less. */
function frameOnGlobe(shapes: Outline[], leastSpan: number): [GeoProjection, Outline[]] {
  const { x, y, across, up } = rangeOf(shapes);
  // Cut at the Bering Strait, the world keeps Siberia whole.
  if (across > 150 || up > 120) return [geoEqualEarth().rotate([across > 180 ? -11 : -x, 0]), shapes];
  const around = [-0.5, 0.5].map((side) => [
    x + side * leastSpan,
    clamp(y + side * leastSpan * 0.6, -90, 90),
  ]);
  return [
    geoAzimuthalEqualArea().rotate([-x, -y]).clipAngle(120),
    [...shapes, { type: 'MultiPoint', coordinates: around }],
  ];
}

/** The projection for some data, and what its view is fitted to. */
function frameOf(
  { lands, surface, leastSpan }: Atlas,
  focus: Focus,
  isWhole: boolean,
): [GeoProjection, Outline[]] {
  const everything = (): Outline[] => shapesOf([...lands.values()].filter(({ id }) => id !== 'AQ'));
  const own = [...shapesOf(focus.lands), ...focus.others];
  if (surface === 'globe') return frameOnGlobe(isWhole ? [...everything(), ...own] : own, leastSpan);
  if (surface === 'plane') {
    // Metres run north, and the pixels of a file that was projected for a screen run down.
    const isPixels = [...lands.values()].every(({ center }) => center.every((part) => Math.abs(part) < 5000));
    return [geoIdentity().reflectY(!isPixels) as unknown as GeoProjection, [...everything(), ...own]];
  }
  const isContiguous = ([x, y]: Position): boolean => x > -126 && x < -66 && y > 24 && y < 50;
  return !isWhole && own.flatMap(positionsOf).every(isContiguous)
    ? frameOnGlobe(own, leastSpan)
    : [geoAlbersUsa(), everything()];
}

/** Points nearer than this many pixels to the last one add nothing that can be seen. */
const GRAIN = 0.7;

export interface Viewer {
  /** The view's height over its width. */
  aspect: number;
  /** Panels are of one size, and share a view. `margin` is kept clear round the data. A view lasts until the next. */
  viewAt(size: Size, margin: number): View;
}

export function viewerOf(atlas: Atlas, focus: Focus, isWhole: boolean): Viewer {
  const [projection, shapes] = frameOf(atlas, focus, isWhole);
  const [[left, top], [right, bottom]] = geoPath(projection.scale(1000).translate([0, 0])).bounds(
    collect(shapes),
  );
  const [width, height] = [right - left || 1, bottom - top || 1];
  let last: { key: string; view: View } | undefined;

  function viewOf(size: Size, margin: number): View {
    const zoom = Math.max(
      1e-9,
      Math.min((size.width - 2 * margin) / width, (size.height - 2 * margin) / height),
    );
    projection
      .scale(1000 * zoom)
      .translate([
        size.width / 2 - (zoom * (left + right)) / 2,
        size.height / 2 - (zoom * (top + bottom)) / 2,
      ]);
    const clip = geoClipRectangle(0, 0, size.width, size.height);
    let lines: Point[][] = [];
    const lineTo = (x: number, y: number): void => {
      const line = lines.at(-1)!;
      const before = line.at(-1);
      if (!before || Math.abs(x - before.x) + Math.abs(y - before.y) > GRAIN) line.push({ x, y });
    };
    const path = geoPath(
      { stream: (sink) => projection.stream(clip(sink)) },
      { moveTo: (x, y) => void lines.push([{ x, y }]), lineTo, closePath() {}, beginPath() {}, arc() {} },
    );
    const trace = (geometry: Geometry): Point[][] => {
      lines = [];
      path(geometry);
      return lines.filter(({ length }) => length > 1);
    };
    return {
      trace,
      outlineOf: memoize(({ polygons }: Land) => polygons.map(trace).filter(({ length }) => length > 0)),
      pointOf([longitude, latitude]) {
        const [x, y] = projection([longitude, latitude]) ?? [NaN, NaN];
        return x >= 0 && x <= size.width && y >= 0 && y <= size.height ? { x, y } : undefined;
      },
    };
  }

  return {
    aspect: height / width,
    viewAt(size, margin) {
      const key = [size.width, size.height, margin].join();
      if (last?.key !== key) last = { key, view: viewOf(size, margin) };
      return last.view;
    },
  };
}
