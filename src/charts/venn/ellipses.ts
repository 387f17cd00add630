/** Ellipses whose overlaps have given areas. Circles can do that for two sets, and only by chance for three. */
import type { Point } from '../../../builders/layout/geometry.js';
import { range, sum } from '../../../builders/shared/utils.js';
import type { Ellipse } from './model.js';

const SIDES = 120;
const CIRCLE = range(0, SIDES).map((i) => [Math.cos, Math.sin].map((of) => of((i / SIDES) * 2 * Math.PI)));

export function rimOf({ x, y, a, b, turn }: Ellipse): Point[] {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return CIRCLE.map(([u, v]) => ({ x: x + a * u * cos - b * v * sin, y: y + a * u * sin + b * v * cos }));
}

/** About how far a point lies outside an ellipse; negative within. */
export function gaugeOf({ x, y, a, b, turn }: Ellipse): (point: Point) => number {
  const [cos, sin, least] = [Math.cos(turn), Math.sin(turn), Math.min(a, b)];
  return (point) => {
    const [dx, dy] = [point.x - x, point.y - y];
    return (Math.sqrt(((dx * cos + dy * sin) / a) ** 2 + ((dy * cos - dx * sin) / b) ** 2) - 1) * least;
  };
}

/** Visits each piece of each rim, cut where it crosses another, with the zones on its inner and its outer side. */
function eachEdge(
  ellipses: readonly Ellipse[],
  visit: (from: Point, to: Point, inner: number, outer: number) => void,
): void {
  const gauges = ellipses.map(gaugeOf);
  ellipses.forEach((ellipse, own) => {
    const rim = rimOf(ellipse);
    const depths = gauges.map((gauge, other) => (other === own ? [] : rim.map(gauge)));
    rim.forEach((start, i) => {
      const next = (i + 1) % SIDES;
      let [from, outer] = [start, 0];
      const cuts: [share: number, bit: number][] = [];
      depths.forEach((depth, other) => {
        if (depth[i] < 0) outer |= 1 << other;
        if (depth[i] < 0 !== depth[next] < 0) cuts.push([depth[i] / (depth[i] - depth[next]), 1 << other]);
      });
      for (const [share, bit] of cuts.sort((p, q) => p[0] - q[0])) {
        const to = {
          x: start.x + (rim[next].x - start.x) * share,
          y: start.y + (rim[next].y - start.y) * share,
        };
        visit(from, to, outer | (1 << own), outer);
        [from, outer] = [to, outer ^ bit];
      }
      visit(from, rim[next], outer | (1 << own), outer);
    });
  });
}

/** The area of each zone, by its mask. */
export function areasOf(ellipses: readonly Ellipse[]): number[] {
  const areas = new Array<number>(1 << ellipses.length).fill(0);
  eachEdge(ellipses, (from, to, inner, outer) => {
    const swept = (from.x * to.y - to.x * from.y) / 2;
    areas[inner] += swept;
    areas[outer] -= swept;
  });
  return areas.with(0, 0);
}

/** The rings round a zone. Its holes run the other way. */
export function ringsOf(ellipses: readonly Ellipse[], mask: number): Point[][] {
  const edges = new Set<Point[]>();
  eachEdge(ellipses, (from, to, inner, outer) => {
    if (inner === mask) edges.add([from, to]);
    else if (outer === mask) edges.add([to, from]);
  });
  const rings: Point[][] = [];
  for (const first of edges) {
    const ring: Point[] = [];
    for (let edge = first; edges.delete(edge);) {
      ring.push(edge[0]);
      const [, end] = edge;
      const gap = ([start]: Point[]): number => Math.hypot(start.x - end.x, start.y - end.y);
      edge = [...edges].reduce((nearest, one) => (gap(one) < gap(nearest) ? one : nearest), first);
    }
    if (ring.length > 2) rings.push(ring);
  }
  return rings;
}

/** How far apart two circles lie when they share an area. */
function distanceFor(r: number, s: number, shared: number): number {
  if (shared <= 0) return r + s + 0.03;
  if (shared >= Math.PI * Math.min(r, s) ** 2 * (1 - 1e-9)) return Math.abs(r - s) * 0.7;
  const cap = (own: number, other: number, distance: number): number => {
    const angle = Math.acos(
      Math.max(-1, Math.min(1, (distance ** 2 + own ** 2 - other ** 2) / (2 * distance * own))),
    );
    return own ** 2 * (angle - Math.sin(2 * angle) / 2);
  };
  let [near, far] = [Math.abs(r - s), r + s];
  for (let round = 0; round < 40; round++) {
    const middle = (near + far) / 2;
    if (cap(r, s, middle) + cap(s, r, middle) > shared) near = middle;
    else far = middle;
  }
  return near;
}

/** Circles with the right area each, and the right overlap in each pair as far as a triangle allows. */
function circlesFor(shares: readonly number[]): Ellipse[] {
  const holding = (mask: number): number => sum(shares.filter((_, zone) => (zone & mask) === mask));
  // Equal sets would have one rim, and no side of it would be the inner one.
  const radii = range(0, Math.log2(shares.length)).map(
    (i) => Math.sqrt(holding(1 << i) / Math.PI) * (1 - i * 1e-4),
  );
  const apart = (i: number, j: number): number =>
    distanceFor(radii[i], radii[j], holding((1 << i) | (1 << j)));
  const centers = [{ x: 0, y: 0 }];
  if (radii.length > 1) centers.push({ x: apart(0, 1), y: 0 });
  if (radii.length > 2) {
    const [first, second] = [apart(0, 2), apart(1, 2)];
    // Two sets that share nothing may lie further apart, to make room for the third.
    if (holding(3) === 0) centers[1].x = Math.max(centers[1].x, Math.abs(first - second));
    const base = centers[1].x;
    const x = base > 1e-3 ? (first ** 2 - second ** 2 + base ** 2) / (2 * base) : first;
    // A set that shares nothing with the second goes to the first's far side, rather than through it.
    const within = x > first && holding(6) === 0 ? -first : Math.max(-first, Math.min(first, x));
    centers.push({ x: within, y: Math.sqrt(Math.max(0, first ** 2 - x ** 2)) });
  }
  return centers.map((center, i) => ({ ...center, a: radii[i], b: radii[i], turn: 0 }));
}

/** Solves a small system whose matrix is positive definite. Each row ends in its right-hand side. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[i] / pivot[i];
      row.forEach((_, column) => (row[column] -= factor * pivot[column]));
    }
  });
  return rows.map((row, i) => row.at(-1)! / row[i]);
}

/** No zone is wrong by more than this share of the whole, in a drawing that counts as true. */
export const TOLERANCE = 0.005;

export const errorOf = (ellipses: readonly Ellipse[], shares: readonly number[]): number =>
  Math.max(...areasOf(ellipses).map((area, mask) => Math.abs(area - shares[mask])));

/** Moves and stretches circles, keeping their areas, by Levenberg and Marquardt's method. It stretches no more than it must. */
function refine(circles: readonly Ellipse[], shares: readonly number[], nudge: number): Ellipse[] {
  const shapesOf = (values: number[]): Ellipse[] =>
    circles.map(({ a: radius }, i) => {
      const [x, y, u, v] = values.slice(i * 4);
      const stretch = Math.exp(Math.min(1.2, Math.hypot(u, v)));
      return { x, y, a: radius * stretch, b: radius / stretch, turn: Math.atan2(v, u) / 2 };
    });
  const missesOf = (values: number[]): number[] => [
    ...areasOf(shapesOf(values)).map((area, mask) => (area - shares[mask]) * (shares[mask] > 0 ? 1 : 3)),
    ...values.map((value, i) => (i % 4 < 2 ? 0 : value * 0.002)),
  ];
  const dot = (p: number[], q: number[]): number => p.reduce((total, part, i) => total + part * q[i], 0);
  let values = circles
    .flatMap(({ x, y }) => [x, y, 0, 0])
    .map((value, i) => value + nudge * Math.sin(i * i + nudge * 100));
  let [misses, damping] = [missesOf(values), 0.01];
  for (
    let round = 0;
    round < 30 && damping < 100 && Math.max(...misses.slice(0, shares.length).map(Math.abs)) > TOLERANCE / 10;
    round++
  ) {
    const slopes = values.map((value, i) =>
      missesOf(values.with(i, value + 1e-4)).map((miss, k) => (miss - misses[k]) / 1e-4),
    );
    for (; damping < 100; damping *= 5) {
      const steps = solve(
        slopes.map((row, i) => [
          ...slopes.map((other, j) => dot(row, other) + (i === j ? damping : 0)),
          -dot(row, misses),
        ]),
      );
      const moved = values.map((value, i) => value + steps[i]);
      const left = missesOf(moved);
      if (!(dot(left, left) < dot(misses, misses))) continue;
      [values, misses, damping] = [moved, left, damping / 4];
      break;
    }
  }
  return shapesOf(values);
}

/** `shares` has each zone's share of the whole, by its mask. The ellipses cover an area of 1. */
export function fitEllipses(shares: readonly number[]): Ellipse[] {
  const circles = circlesFor(shares);
  let best = circles;
  for (const nudge of [0.001, 0.1, 0.25]) {
    if (errorOf(best, shares) <= (best === circles ? TOLERANCE / 3 : TOLERANCE)) break;
    const refined = refine(circles, shares, nudge);
    if (errorOf(refined, shares) < errorOf(best, shares)) best = refined;
  }
  return best;
}
