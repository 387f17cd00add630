import { sum } from '../../../builders/shared/utils.js';
import type { Report } from '../../diagnostics.js';
import { FEWER_MARKS, overLimit } from '../../limits.js';
import type { ChartContext } from '../../resolve/context.js';
import type { Hooks } from '../definition.js';

/** What some families draw at most. Each lies far past what can be read, and short of what takes many seconds. */
const mostDrawn = {
  stages: 1_000,
  'colours in the legend': 2_000,
  'days with a value': 60_000,
  'years in all panels': 1_000,
  'points with no row': 100_000,
  'places and routes': 50_000,
  'corners of outlines in all panels': 2_000_000,
  'Venn diagrams': 36,
  names: 2_000,
  levels: 12,
  arrows: 400,
  'layers that arrows cross': 1_200,
};

export function limitDrawn(
  what: keyof typeof mostDrawn,
  count: number,
  { chart, report }: { chart: { name: string }; report: Report },
  remedy = FEWER_MARKS,
): void {
  if (count > mostDrawn[what])
    report.fail(
      'limit',
      'dimensions',
      overLimit(count, what, mostDrawn[what], `A ${chart.name} cannot show so many. ${remedy}`),
    );
}

/** A type that runs every series through every category draws far more points than there are rows where few meet. */
function limitFilledPoints(context: ChartContext): void {
  const { categories, facets } = context.reshaped;
  const missing = facets.flatMap(({ series, group }) =>
    series.map(({ values }) => categories.get(group)!.length - values.length),
  );
  limitDrawn('points with no row', sum(missing), context);
}

/** The same hooks, for a type that fills in the points that have no row. */
export function filling<Chart extends Hooks<'resolve'>>(hooks: Chart): Chart {
  return {
    ...hooks,
    resolve(context) {
      limitFilledPoints(context);
      return hooks.resolve(context);
    },
  };
}
