import type { ChartModel, Marks, Panel } from '../model/index.js';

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

export const markCount = ({ panels }: ChartModel): number =>
  panels.flatMap(marksOf).reduce((sum, { count }) => sum + count, 0);

/** Categories are linked by their place, which means something only on the same axis. */
export function isLinked({ linkage, panels }: ChartModel): boolean {
  const bases = new Set(
    panels.map((panel) =>
      panel.kind === 'cartesian' ? panel.frame[panel.horizontal ? 'y' : 'x'] : undefined,
    ),
  );
  return linkage !== undefined && bases.size === 1 && !bases.has(undefined);
}
