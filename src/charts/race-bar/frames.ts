import type { PlayerFrame } from '../../../builders/model/index.js';
import { frameOf, narrowed, partOfFrame, type Resolve } from '../../features/races/frames.js';
import { maxCountOf } from '../../features/races/player.js';
import type { MeasureGroup } from '../../reshape/measures.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';

/** The places of the leading categories, by their totals. A `sort` by anything but a measure fixes their order. */
function leaders(facets: readonly VisibleFacet[], context: ChartContext): number[] {
  const { sort } = context.reshaped;
  const totals = new Map<number, number>();
  for (const { categories, values } of facets.flatMap(({ series }) => series))
    values.forEach(
      (value, i) =>
        Number.isNaN(value) || totals.set(categories[i], (totals.get(categories[i]) ?? 0) + value),
    );
  const byValue =
    !sort?.customOrder?.length && context.reshaped.plan.plotted.some(({ id }) => id === sort?.orderBy);
  const direction = byValue && sort!.order !== 'desc' ? 1 : -1;
  const ranked = [...totals.keys()]
    .sort((a, b) => (totals.get(a)! - totals.get(b)!) * direction || a - b)
    .slice(0, maxCountOf(context));
  return sort && Object.keys(sort).length > 0 && !byValue ? ranked.sort((a, b) => a - b) : ranked;
}

export function rankedFrames(context: ChartContext, resolve: Resolve): PlayerFrame[] {
  const { reshaped } = context;
  return reshaped.frameKeys.map((key) => {
    const facets = partOfFrame(context.facets, key, context);
    const shown = reshaped.plan.groups.map((group): [MeasureGroup, number[]] => [
      group,
      leaders(
        facets.filter((facet) => facet.group === group),
        context,
      ),
    ]);
    return frameOf(context, key, resolve(narrowed(context, facets, new Map(shown))));
  });
}
