import type { Axis, CartesianPanel, ChartModel, HeatmapPanel, Marks, Panel } from '../model/index.js';
import { lowerBound } from './utils.js';

export interface MarkRef {
  panel: Panel;
  marks: Marks;
  index: number;
}

/** Every run of marks in a panel. */
export function marksOf(panel: Panel): Marks[] {
  if ('runs' in panel) return panel.runs;

  return 'rows' in panel ? panel.rows : panel.series;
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

export const baseName = (panel: CartesianPanel | HeatmapPanel): 'x' | 'y' =>
  panel.kind === 'cartesian' && panel.horizontal ? 'y' : 'x';

export const baseAxis = (panel: CartesianPanel | HeatmapPanel): Axis => panel.frame[baseName(panel)];
