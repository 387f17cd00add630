import { countUpTo } from './quantiles.js';

const MOST_BINS = 10_000;

/**
 * The edges of a histogram's bins, which cover `min` to `max`. `binStep` beats `binCount`; with neither,
 * the edges are round. `whole` samples get whole steps, and a last bin that is no fuller for its right edge. Undefined when that takes more than `MOST_BINS`.
 */
export function binEdges(
  min: number,
  max: number,
  samples: number,
  { binCount, binStep, whole }: { binCount?: number; binStep?: number; whole?: boolean } = {},
): number[] | undefined {
  if (binStep && binStep > 0) return multiples(min, max, binStep, whole);
  // A lone value has no range to divide, so it gets one of its own order of size.
  const span = max - min || 10 ** Math.floor(Math.log10(Math.abs(min) || 1));
  if (binCount && binCount >= 1) {
    const count = Math.round(binCount);
    if (count > MOST_BINS) return undefined;
    const edges = Array.from({ length: count + 1 }, (_, i) => tidy(min + (span * i) / count, span / count));
    edges[0] = min;
    if (max > min) edges[count] = max;
    return edges;
  }
  // Sturges' rule suits small samples, and Rice's shows more of the shape of large ones.
  const count = Math.min(40, Math.max(Math.log2(samples || 1) + 1, 2 * Math.cbrt(samples)));
  return multiples(min, max, Math.max(max > min ? roundStep(span / count) : span, whole ? 1 : 0), whole);
}

/** Bins hold their left edge, and the last holds both. Values beyond the edges go to the nearest bin. */
export function binOf(edges: ArrayLike<number>, value: number): number {
  return Math.max(0, Math.min(edges.length - 2, countUpTo(edges, value) - 1));
}

function multiples(min: number, max: number, step: number, passesMax = false): number[] | undefined {
  const edge = (index: number): number => tidy(index * step, step);
  let [first, last] = [Math.round(min / step), Math.round(max / step)];
  if (edge(first) > min) first--;
  if (edge(last) < max || (passesMax && edge(last) === max)) last++;
  const count = Math.max(1, last - first);
  return count <= MOST_BINS ? Array.from({ length: count + 1 }, (_, i) => edge(first + i)) : undefined;
}

/** The nearest of 1, 2 and 5 times a power of ten. */
function roundStep(step: number): number {
  const power = Math.floor(Math.log10(step));
  const lead = step / 10 ** power;
  return Number(`${lead > 7.07 ? 10 : lead > 3.16 ? 5 : lead > 1.41 ? 2 : 1}e${power}`);
}

/** Drops the rounding error of the arithmetic: 3 × 0.1 gives 0.3. */
function tidy(value: number, step: number): number {
  const decimals = 10 - Math.floor(Math.log10(step));
  const rounded = Number(
    (decimals >= 0 && decimals <= 100 ? +value.toFixed(decimals) : value).toPrecision(15),
  );
  return Math.abs(rounded - value) < step / 1000 ? rounded : value;
}
