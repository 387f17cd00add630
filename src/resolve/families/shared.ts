import type { TextStyle } from '../../../builders/model/index.js';
import { readNumber } from '../../data/numbers.js';
import type { LinearAxis } from '../../document/types/axes.js';
import type { MeasureGroup } from '../../reshape/measures.js';
import { ruleValues } from '../annotations/rules.js';
import type { Layer } from '../layers.js';
import { Extent } from '../scales/extent.js';
import type { Scene, VisiblePane } from '../scene.js';

/** Resolves the panes of each measure group together, as they share scales. */
export function byGroup<Panel>(
  { panes, shape }: Scene,
  resolve: (panes: VisiblePane[], group: MeasureGroup, index: number) => Panel[],
): Panel[] {
  return shape.plan.groups.flatMap((group, index) =>
    resolve(
      panes.filter((pane) => pane.group === group),
      group,
      index,
    ),
  );
}

export function layersExtent(layers: readonly Layer[]): Extent {
  const extent = new Extent();
  for (const { ends, starts, floating, boxes, band } of layers) {
    extent.addAll(ends);
    if (band) extent.addAll(band.lows).addAll(band.highs);
    if (floating) extent.addAll(starts!);
    for (const box of boxes ?? [])
      if (box) extent.addAll([box.min, box.q1, box.q3, box.max]).addAll(box.outliers);
  }
  return extent;
}

/** Widens an extent to some values and to the annotation lines on its axis, as far as the axis can show them. */
export function widen(
  extent: Extent,
  values: readonly number[],
  axis: 'x' | 'y' | undefined,
  { log }: LinearAxis,
  scene: Scene,
): Extent {
  const all = [...values, ...(axis ? ruleValues(axis, scene).map(readNumber) : [])];
  return extent.addAll(all.filter((value) => Number.isFinite(value) && (!log || value > 0)));
}

/** Panels are smaller than a whole chart, and have room for fewer ticks. */
export function tickSteps(axis: 'x' | 'y', { grid: { facets } }: Scene): number {
  const count = axis === 'x' ? facets.columns : facets.rows;
  return count === 1 ? 6 : count === 2 ? 4 : count <= 4 ? 3 : 2;
}

/** The text of a scale that is no axis: a calendar's months, a dial's ends. */
export const scaleText = ({ look }: Scene): TextStyle => ({
  color: look.axisLabelColor ?? look.textSecondary,
  fontSize: look.axisLabelFontSize ?? look.axisFontSize ?? 11,
  fontWeight: look.axisLabelFontWeight ?? 400,
});
