import type { Marks, Panel } from '../model/index.js';

/** Every run of marks in a panel. */
export function marksOf(panel: Panel): Marks[] {
  if (panel.kind === 'pie') return [...new Set(panel.slices.map(({ marks }) => marks))];
  return panel.kind === 'heatmap' ? panel.rows : panel.series;
}
