import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import type { SceneItem } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { SceneView, Stroke, TextStyle } from '../../../builders/model/index.js';
import { withOpacity } from '../../../builders/shared/color.js';
import { clamp, groupBy, sum } from '../../../builders/shared/utils.js';
import { arrowAlong } from '../common/arrows.js';
import type { Atlas } from './atlas.js';
import { KEY_HEIGHT, keyItems, type SizeKey } from './key.js';
import { areaOf, labelPlaces, type Placed } from './labels.js';
import type { MapPanel, Route } from './model.js';
import type { View, Viewer } from './projection.js';

/** What the panels of a map share. */
export interface Look {
  atlas: Atlas;
  viewer: Viewer;
  /** The colour of regions that have no mark. */
  ground: string;
  keyText: TextStyle;
  /** What the key calls that colour. */
  noData?: string;
  sizes?: SizeKey;
  /** In the fullest panel. */
  mostMarks: number;
  /** The sum of that panel's weights. */
  mostWeight: number;
}

const areaIn = (parts: Point[][][]): number => sum(parts.map(([ring]) => areaOf(ring)));
const line = (color: string, width: number): Stroke => ({ color, width, dash: [] });

/** The land, then regions, routes and dots, then names and the key. */
export function layOutMap(
  panel: MapPanel,
  look: Look,
  { plot, surface, isShown }: SceneView,
  hasKey: boolean,
): SceneItem[] {
  const { atlas, viewer, mostMarks } = look;
  const keyHeight = (look.noData ?? look.sizes) && plot.height > 110 && plot.width > 150 ? KEY_HEIGHT : 0;
  const frame = { ...plot, height: plot.height - keyHeight };
  const span = Math.sqrt(frame.width * frame.height);
  const [places, routes] = [panel.places.filter(isShown), panel.routes.filter(isShown)];
  const isSized = panel.places.some(({ weight }) => weight !== undefined);
  const shades = panel.places.some(({ region }) => region !== undefined);
  // Sizes are areas and widths from zero. More marks get less each.
  const largest = clamp((span * 0.2) / Math.sqrt(look.mostWeight || 1), span / 70, span / 18);
  const plain = clamp((span * 0.1) / Math.sqrt(mostMarks), 1.2, Math.max(2, span / 130));
  const widest = clamp(span / 10 / Math.sqrt(mostMarks), 2.5, span / 60);
  const radiusOf = (weight?: number): number =>
    weight === undefined ? plain : Math.max(1, largest * Math.sqrt(weight));
  const widthOf = (weight?: number): number =>
    weight === undefined ? Math.min(1.5, widest / 3) : Math.max(0.5, widest * weight);

  const view = viewer.viewAt(
    frame,
    Math.min(span / 6, Math.max(isSized ? largest + 2 : 0, span / (shades || mostMarks > 30 ? 50 : 12))),
  );
  // Among many small regions, only those that are far smaller than the rest become dots.
  const areas = places.flatMap(({ region }) =>
    region === undefined ? [] : areaIn(view.outlineOf(atlas.lands.get(region)!)),
  );
  const usual = areas.length > 60 ? areas.toSorted((a, b) => a - b)[areas.length >> 1] : Infinity;
  const speck = Math.min(clamp(span / 190, 1.6, 3.5), Math.max(1, Math.sqrt(usual) / 2));
  const leastArea = Math.min(speck ** 2, Math.max(0.1, usual / 6));
  const move = ({ x, y }: Point): Point => ({ x: x + plot.x, y: y + plot.y });
  const outlineOf = (id: string): Point[][][] =>
    view.outlineOf(atlas.lands.get(id)!).map((rings) => rings.map((ring) => ring.map(move)));
  const border = line(surface, clamp(span / Math.sqrt(atlas.lands.size) / 70, 0.2, 1));

  // The territories that a map of the states has no place for stand in a column at its corner.
  let insets = 0;
  const insetAt = (): Point => ({ x: frame.width - 44, y: frame.height - 8 - 15 * insets++ });
  const leaving = groupBy(
    routes.flatMap(({ ends }) => [ends, ends.toReversed()]),
    ([from]) => String(from),
  );
  const neighboursOf = (at: number[]): Point[] | undefined =>
    leaving
      .get(String(at))
      ?.flatMap(([, to]) => view.pointOf(to) ?? [])
      .map(move);
  const placed = places.flatMap((mark): Placed[] => {
    const at = view.pointOf(mark.at) ?? (atlas.surface === 'usa' ? insetAt() : undefined);
    const parts = mark.region === undefined ? [] : outlineOf(mark.region);
    const isSeen = areaIn(parts) >= leastArea;
    if (!isSeen && !at) return [];
    return [
      {
        mark,
        center: move(at ?? { x: 0, y: 0 }),
        ...(isSeen
          ? { parts, radius: 0 }
          : { radius: shades ? speck : radiusOf(mark.weight), neighbours: neighboursOf(mark.at) }),
      },
    ];
  });
  const opacity = shades || routes.length > 0 ? 1 : isSized ? 0.7 : 0.85;
  const placeItem = ({ mark, center, radius, parts }: Placed): SceneItem => ({
    mark,
    texts: [],
    shape: parts
      ? { kind: 'path', parts, fill: solid(mark.color), stroke: border }
      : {
          kind: 'circle',
          center,
          radius,
          fill: { color: mark.color, opacity },
          stroke: line(surface, radius > 2 || shades ? 0.6 : 0),
        },
  });

  const shaded = new Set(placed.flatMap(({ mark, parts }) => (parts ? mark.region : [])));
  const showsPole = places.some(({ at: [, latitude] }) => latitude < -58);
  const bare = [...atlas.lands.keys()].filter((id) => !shaded.has(id) && (id !== 'AQ' || showsPole));
  const ground = bare.flatMap(outlineOf);
  const marked = new Set(places.map(({ region }) => region));
  const lacksData = bare.some((id) => !marked.has(id) && view.outlineOf(atlas.lands.get(id)!).length > 0);
  const dots = placed.filter(({ parts }) => !parts).sort((a, b) => b.radius - a.radius);
  const keyRow: Rect = { ...frame, y: frame.y + frame.height, height: keyHeight };
  const sample = (weight: number): number =>
    panel.routes.length > 0 ? widthOf(weight) : radiusOf(weight) * 2;
  return [
    { shape: { kind: 'path', parts: ground, fill: solid(look.ground), stroke: border }, texts: [] },
    ...placed.filter(({ parts }) => parts).map(placeItem),
    ...routes
      .toSorted((a, b) => b.size - a.size)
      .flatMap((route) => routeItems(route, view, move, widthOf(route.weight), mostMarks)),
    ...dots.map(placeItem),
    ...labelPlaces(placed, frame),
    ...(hasKey && keyHeight
      ? keyItems(
          { ...look, noData: lacksData ? look.noData : undefined },
          keyRow,
          sample,
          panel.routes.length > 0,
        )
      : []),
  ];
}

/** Above this many routes, arrows would only be clutter. */
const MOST_ARROWS = 60;

/** A route bows a little to its right, so that the way back is seen too. */
function routeItems(
  mark: Route,
  view: View,
  move: (point: Point) => Point,
  width: number,
  count: number,
): SceneItem[] {
  const [from, to] = mark.ends.map(view.pointOf);
  const isDirect = !mark.isTravelled && from && to && (from.x !== to.x || from.y !== to.y);
  const way = isDirect ? [[from, to]] : view.trace({ type: 'LineString', coordinates: mark.ends });
  const pieces = way.map((piece) => piece.map(move));
  if (pieces.length === 0) return [];
  const lines = pieces.length === 1 ? [bowed(pieces[0])] : pieces;
  const color = withOpacity(mark.color, clamp(5 / Math.sqrt(count), 0.25, 0.7));
  const route: SceneItem = {
    mark,
    shape: { kind: 'path', parts: [lines], stroke: line(color, width) },
    texts: [],
  };
  if (count > MOST_ARROWS) return [route];
  const last = lines.at(-1)!;
  return [
    route,
    {
      mark,
      shape: arrowAlong(
        last.slice(0, Math.max(2, Math.ceil(last.length * 0.65))),
        5 + width * 1.6,
        mark.color,
      ),
      texts: [],
    },
  ];
}

const BOW_STEPS = 16;

function bowed(points: Point[]): Point[] {
  const [from, to] = [points[0], points.at(-1)!];
  const reach = [0];
  points
    .slice(1)
    .forEach(({ x, y }, i) => reach.push(reach[i] + Math.hypot(x - points[i].x, y - points[i].y)));
  return Array.from({ length: BOW_STEPS + 1 }, (_, step) => {
    const share = step / BOW_STEPS;
    const length = share * reach.at(-1)!;
    const next = Math.max(
      1,
      reach.findIndex((one) => one >= length),
    );
    const [a, b, part] = [
      points[next - 1],
      points[next],
      (length - reach[next - 1]) / (reach[next] - reach[next - 1]),
    ];
    const bow = share * (1 - share) * 0.16;
    return {
      x: a.x + (b.x - a.x) * part - (to.y - from.y) * bow,
      y: a.y + (b.y - a.y) * part + (to.x - from.x) * bow,
    };
  });
}
