import type { ChartModel, FigurePanel } from '../model/index.js';
import { calendarFigures } from './calendar-figures.js';
import type { BuildContext, Rect } from './canvas.js';
import { cloudFigures } from './cloud-figures.js';
import type { Figure } from './figure.js';
import { gaugeFigures } from './gauge-figures.js';
import { treeFigures } from './tree-figures.js';

/**
 * Gives a panel's figures in a plot. A renderer asks once it knows the true size, and again for each mark,
 * so the last answer is kept. At a known size, a cloud or a gauge that is short of room says so.
 */
export function figuresOf(
  panel: FigurePanel,
  plot: Rect,
  { surface }: ChartModel,
  { canvas, warn }: BuildContext,
): (plot: Rect) => Figure[] {
  let last: { key: string; figures: Figure[] } | undefined;
  const layOut = (rect: Rect): Figure[] => {
    if (panel.kind === 'tree') return treeFigures(panel, rect, surface);
    if (panel.kind === 'cloud') return cloudFigures(panel, rect);
    return panel.kind === 'gauge' ? gaugeFigures(panel, rect) : calendarFigures(panel, rect);
  };
  const figuresIn = (rect: Rect): Figure[] => {
    const key = [rect.x, rect.y, rect.width, rect.height].join();
    if (last?.key !== key) last = { key, figures: layOut(rect) };
    return last.figures;
  };
  if (panel.kind === 'cloud' && canvas.known && figuresIn(plot).length < panel.words.length) {
    const message = `There is room for ${figuresIn(plot).length} of ${panel.words.length} words. Draw the chart larger, or lower "maxWords".`;
    warn('no-room', 'maxWords', message);
  }
  if (
    panel.kind === 'gauge' &&
    canvas.known &&
    panel.dials.length > 1 &&
    panel.runs[0].labels?.selective === false
  ) {
    if (!figuresIn(plot).some(({ texts }) => texts.length > 0))
      warn(
        'no-room',
        'dimensions',
        `${panel.dials.length} dials are too small to be read. Draw the chart larger, or set "topN".`,
      );
  }
  return figuresIn;
}
