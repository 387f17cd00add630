import type { Setting } from '../../resolve/context.js';
import {
  domainOf,
  type LinearScale,
  scaleOf,
  type ScaleRequest,
  type Span,
  spanOf,
} from '../../resolve/scales/linear.js';
import { type Domain, roundStep, tidy } from '../../resolve/scales/ticks.js';

/** Two scales side by side, with their zeros level; their ticks too, where both are free to round. */
export function pairedScales(
  requests: readonly [ScaleRequest, ScaleRequest],
  setting: Setting,
): LinearScale[] {
  const spans = requests.map((request) => spanOf(request, setting));
  const canAlign = spans.every(
    ({ min, max, intervals }, i) =>
      min <= 0 && max >= 0 && intervals.length === 0 && !requests[i].options.log,
  );
  const isFree = ({ round }: Span): boolean => round[0] && round[1];
  const domains =
    canAlign && spans.every(isFree)
      ? alignedDomains(spans, requests[0].steps)
      : spans.map((span, i) => domainOf(span, requests[i]));
  if (canAlign && !spans.every(isFree)) {
    // Each in turn stretches an end that the document left open, until the zeros meet.
    for (const [own, other] of [
      [1, 0],
      [0, 1],
    ]) {
      const { min, max } = domains[own];
      const below = domains[other].min / (domains[other].min - domains[other].max);
      const ownBelow = min / (min - max);
      const isOpen = (end: 'min' | 'max'): boolean =>
        typeof (requests[own].options[end] ?? true) === 'boolean' && !requests[own].percent;
      const stretched =
        below > ownBelow + 1e-9 && below < 1 && isOpen('min')
          ? { min: (-max * below) / (1 - below), max }
          : below < ownBelow - 1e-9 && below > 0 && isOpen('max')
            ? { min, max: (-min * (1 - below)) / below }
            : undefined;
      if (stretched)
        domains[own] = domainOf({ ...spans[own], ...stretched, round: [false, false] }, requests[own]);
    }
  }
  return domains.map((domain, i) => scaleOf(domain, spans[i], requests[i], setting));
}

/** Two domains whose zeros and ticks line up, wasting as little of either as round steps allow. */
function alignedDomains(
  spans: readonly { min: number; max: number; leastStep: number }[],
  most: number,
): Domain[] {
  const [hasBelow, hasAbove] = [spans.some(({ min }) => min < 0), spans.some(({ max }) => max > 0)];
  let best: Domain[] = [];
  let bestUse = -1;
  for (let count = Math.max(2, most - 2); count <= most + 1; count++) {
    for (
      let below = hasAbove ? Number(hasBelow) : count;
      below <= (hasBelow ? count - Number(hasAbove) : 0);
      below++
    ) {
      const above = count - below;
      const domains = spans.map(({ min, max, leastStep }) => {
        const step = roundStep(Math.max(below && -min / below, above && max / above, leastStep));
        const ticks = Array.from({ length: count + 1 }, (_, i) => tidy((i - below) * step));
        return { min: ticks[0], max: ticks[count], ticks };
      });
      const use = domains.reduce(
        (product, { min, max }, i) => (product * (spans[i].max - spans[i].min)) / (max - min),
        1,
      );
      if (use > bestUse) [best, bestUse] = [domains, use];
    }
  }
  return best;
}
