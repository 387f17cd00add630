import type { FigurePanel } from '../model/index.js';
import { calendarFigures } from './calendar-figures.js';
import type { BuildContext, Rect } from './canvas.js';
import { cloudFigures } from './cloud-figures.js';
import type { Figure } from './figure.js';
import { gaugeFigures } from './gauge-figures.js';
import { treeFigures } from './tree-figures.js';

/** A panel's figures in a plot. `surface` is the colour behind them. */
export function layOutFigures(panel: FigurePanel, plot: Rect, surface: string): Figure[] {
  if (panel.kind === 'tree') return treeFigures(panel, plot, surface);
  if (panel.kind === 'cloud') return cloudFigures(panel, plot);
  return panel.kind === 'gauge' ? gaugeFigures(panel, plot) : calendarFigures(panel, plot);
}

/** At a known size, a cloud or a gauge that is short of room says so. */
export function reportCrowding(
  panel: FigurePanel,
  figures: () => Figure[],
  { canvas, warn }: BuildContext,
): void {
  if (!canvas.known) return;
  if (panel.kind === 'cloud' && figures().length < panel.words.length) {
    const message = `There is room for ${figures().length} of ${panel.words.length} words. Draw the chart larger, or lower "maxWords".`;
    warn('no-room', 'maxWords', message);
  }
  const isLabelled = panel.runs[0]?.labels?.selective === false;
  if (
    panel.kind === 'gauge' &&
    isLabelled &&
    panel.dials.length > 1 &&
    figures().every(({ texts }) => texts.length === 0)
  ) {
    const message = `${panel.dials.length} dials are too small to be read. Draw the chart larger, or set "topN".`;
    warn('no-room', 'dimensions', message);
  }
}
