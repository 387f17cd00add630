import type { Axis, CartesianPanel, ChartModel, Marks, Panel } from '../model/index.js';

export interface MarkRef {
  panel: Panel;
  marks: Marks;
  index: number;
}

/** Every run of marks in a panel. */
export function marksOf(panel: Panel): Marks[] {
  if ('runs' in panel) return panel.runs;
  if (panel.kind === 'pie') return [...new Set(panel.slices.map(({ marks }) => marks))];
  return panel.kind === 'heatmap' ? panel.rows : panel.series;
}

/** The first place in an ascending column that holds `value` or more. */
export function lowerBound(column: ArrayLike<number>, value: number): number {
  let [low, high] = [0, column.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (column[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The marks that a panel has in one of its categories. */
export const marksInCategory = (panel: CartesianPanel, category: number): MarkRef[] =>
  panel.series.flatMap((marks) => {
    const index = lowerBound(marks.categories, category);
    return marks.categories[index] === category && !Number.isNaN(marks.ends[index])
      ? { panel, marks, index }
      : [];
  });

export const countOf = (runs: readonly Marks[]): number => runs.reduce((sum, { count }) => sum + count, 0);

export const markCount = ({ panels }: ChartModel): number => countOf(panels.flatMap(marksOf));

/** Categories are linked by their place, which means something only on the same axis. */
export function isLinked({ linkage, panels }: ChartModel): boolean {
  const baseOf = (panel: Panel): Axis | undefined =>
    panel.kind === 'cartesian' ? panel.frame[panel.horizontal ? 'y' : 'x'] : undefined;
  const base = linkage && panels[0] && baseOf(panels[0]);
  return base !== undefined && panels.every((panel) => baseOf(panel) === base);
}
