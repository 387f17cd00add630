interface Spring {
  source: number;
  target: number;
}

/** The turn that spreads points most evenly over a disc. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** How many pushes between two nodes a whole layout may take. Past it, each round takes a sample of them. */
const BUDGET = 2e7;
const ROUNDS = 250;

/**
 * Places nodes so that linked ones are near, from 0 to 1 along x and y. Nodes push each other away, links pull,
 * and the moves shrink from round to round. Nothing is random, so the same links always give the same places.
 */
export function settle(count: number, springs: readonly Spring[]): [xs: number[], ys: number[]] {
  // Engines differ in the last digits of a sine, which the rounds would magnify.
  const [xs, ys] = [Math.cos, Math.sin].map((wave) =>
    Float64Array.from({ length: count }, (_, i) => Math.fround(Math.sqrt(i + 0.5) * wave(i * GOLDEN_ANGLE))),
  );
  const degrees = new Int32Array(count);
  for (const { source, target } of springs) for (const end of [source, target]) degrees[end]++;
  const stride = Math.ceil((count * count * ROUNDS) / BUDGET);
  const [dxs, dys] = [new Float64Array(count), new Float64Array(count)];
  for (let round = 0; round < ROUNDS; round++) {
    for (let i = 0; i < count; i++) {
      // The pull to the middle keeps separate parts in view. It is weaker along x, as plots are wide.
      let [dx, dy] = [-0.25 * xs[i], -0.45 * ys[i]];
      for (let j = (round + i) % stride; j < count; j += stride) {
        const x = xs[i] - xs[j];
        const y = ys[i] - ys[j];
        const push = stride / (x * x + y * y + 0.01);
        dx += x * push;
        dy += y * push;
      }
      dxs[i] = dx;
      dys[i] = dy;
    }
    for (const { source, target } of springs) {
      const x = xs[target] - xs[source];
      const y = ys[target] - ys[source];
      // Links between busy nodes are slack, or a cluster would shrink to a dot.
      const pull = (0.6 * Math.sqrt(x * x + y * y)) / Math.min(degrees[source], degrees[target]);
      dxs[source] += x * pull;
      dys[source] += y * pull;
      dxs[target] -= x * pull;
      dys[target] -= y * pull;
    }
    const heat = 1 - round / ROUNDS;
    const longest = 0.01 + 0.4 * Math.sqrt(count) * heat * heat * heat;
    for (let i = 0; i < count; i++) {
      const step = Math.min(0.3, longest / Math.sqrt(dxs[i] * dxs[i] + dys[i] * dys[i]));
      xs[i] += dxs[i] * step;
      ys[i] += dys[i] * step;
    }
  }
  return [toUnit(xs), toUnit(ys)];
}

/** From 0 to 1. Places that lie nearly in a line stay so, round the middle. */
function toUnit(places: Float64Array): number[] {
  const sorted = places.toSorted();
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  return Array.from(places, (place) => 0.5 + (place - (low + high) / 2) / Math.max(high - low, 1.5));
}
