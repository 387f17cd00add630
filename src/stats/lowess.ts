import { band, unitScale, type Fit } from './fit.js';
import { countBelow } from './quantiles.js';

/** The share of the points that each local line sees. */
const SPAN = 0.5;
/** More points than this are pooled with their neighbours, which bounds the cost of each local line. */
const MOST_KNOTS = 500;

/** Points at about the same x: how many, their mean y, and their squared distance from that mean. */
interface Knot {
  u: number;
  y: number;
  count: number;
  scatter: number;
}

/** Locally weighted regression: at each x, a line through the nearest points, with tricube weights. */
export function lowessFit(xs: ArrayLike<number>, ys: ArrayLike<number>): Fit | undefined {
  const scale = unitScale(xs);
  if (!scale || xs.length < 3) return undefined;
  const knots = pool(new Float64Array(xs).map(scale), ys);
  const neighbours = Math.max(4, Math.ceil(xs.length * SPAN));

  let [squares, freedom] = [0, xs.length];
  for (const { u, y, count, scatter } of knots) {
    const { estimate, leverage, ownWeight } = localLine(knots, u, neighbours);
    squares += scatter + count * (y - estimate) ** 2;
    freedom -= count * (2 * ownWeight - leverage);
  }
  return {
    at: (x) => localLine(knots, scale(x), neighbours).estimate,
    margin(x, level) {
      const { estimate, leverage } = localLine(knots, scale(x), neighbours);
      return band(estimate, (squares / freedom) * leverage, level, freedom);
    },
  };
}

function pool(us: Float64Array, ys: ArrayLike<number>): Knot[] {
  const sorted = us.slice().sort();
  const stride = Math.ceil(us.length / MOST_KNOTS);
  // A knot also ends at a gap, so that a sparse tail is not averaged into one point.
  const ends: number[] = [];
  for (let i = 0, start = 0; i < sorted.length; i++) {
    if (sorted[i + 1] === sorted[i]) continue;
    if (i + 1 - start < stride && sorted[i + 1] - sorted[start] < 4 / MOST_KNOTS) continue;
    ends.push(sorted[i]);
    start = i + 1;
  }
  const knots = ends.map(() => ({ u: 0, y: 0, count: 0, scatter: 0 }));
  for (let i = 0; i < us.length; i++) {
    const knot = knots[countBelow(ends, us[i])];
    const distance = ys[i] - knot.y;
    knot.count++;
    knot.u += (us[i] - knot.u) / knot.count;
    knot.y += distance / knot.count;
    knot.scatter += distance * (ys[i] - knot.y);
  }
  return knots;
}

/** The estimate is a weighted sum of the ys. `leverage` sums the squared weights; `ownWeight` is that of a point at `u`. */
function localLine(knots: Knot[], u: number, neighbours: number) {
  const { near, radius } = nearest(knots, u, neighbours);
  const weights = near.map((knot) => cube(1 - cube(Math.abs(knot.u - u) / radius)));
  const sum = (of: (knot: Knot) => number): number =>
    near.reduce((total, knot, i) => total + weights[i] * knot.count * of(knot), 0);
  const total = sum(() => 1);
  const centre = sum((knot) => knot.u) / total;
  const spread = sum((knot) => (knot.u - centre) ** 2);
  const lean = spread > 0 ? (u - centre) / spread : 0;

  let [estimate, leverage] = [0, 0];
  near.forEach((knot, i) => {
    const weight = weights[i] * (1 / total + lean * (knot.u - centre));
    estimate += knot.count * weight * knot.y;
    leverage += knot.count * weight ** 2;
  });
  return { estimate, leverage, ownWeight: 1 / total + lean * (u - centre) };
}

/** The knots that hold the nearest points. The furthest has next to no weight, so a line takes at least three. */
function nearest(knots: Knot[], u: number, neighbours: number): { near: Knot[]; radius: number } {
  let end = knots.findIndex((knot) => knot.u >= u);
  if (end < 0) end = knots.length;
  let [start, points, radius] = [end, 0, 0];
  while (end - start < knots.length && (points < neighbours || end - start < 3)) {
    const goLeft = end === knots.length || (start > 0 && u - knots[start - 1].u <= knots[end].u - u);
    const knot = knots[goLeft ? --start : end++];
    points += knot.count;
    radius = Math.abs(knot.u - u);
  }
  return { near: knots.slice(start, end), radius: radius * (1 + 1e-6) };
}

function cube(value: number): number {
  return value * value * value;
}
