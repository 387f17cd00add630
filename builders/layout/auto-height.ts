import type { ChartModel } from '../model/index.js';
import { clamp, sum } from '../shared/utils.js';
import { layoutChart } from './chart.js';
import { fitTable, NOTE_HEIGHT } from './table-fit.js';

/** The height at which a chart of some width has room for every bar, panel and row. */
export function autoHeight(model: ChartModel, width: number, most: number): number {
  const layoutAt = (height: number) =>
    layoutChart(model, { canvas: { width, height, known: true }, warn() {} });
  const usual = Math.round(clamp(width * 0.625, 300, 600));
  if (model.table) {
    const { inner } = layoutAt(usual);
    const table = { ...model.table, look: { ...model.table.look, heights: 'grow' as const } };
    const room = { width: width - inner.left - inner.right, height: most };
    const { heights, hiddenColumns } = fitTable(
      model.table.look.heights === 'fill' ? table : model.table,
      room,
    );
    return Math.min(
      most,
      Math.ceil(sum(heights) + inner.top + inner.bottom + (hiddenColumns ? NOTE_HEIGHT : 0)),
    );
  }
  let height = usual;
  // A taller chart may wrap its panels differently, or move its names, so the answer takes a few rounds.
  for (let round = 0; round < 4; round++) {
    const { model: fitted, plot, axesFits } = layoutAt(height);
    const needs = fitted.panels.map((panel) => {
      if ('heightAt' in panel) return panel.heightAt!(plot.width);
      if (!('frame' in panel) || panel.frame.y.kind !== 'band') return fitted.panels.length > 1 ? 110 : 0;
      const { labels, above } = panel.frame.y;
      const isLong = above ?? axesFits.get(panel)!.axes.y!.limit;
      const bars = 'slots' in panel ? panel.slots.count : 1;
      return labels.length * Math.max(22, bars * 15 + (isLong ? 22 : 7));
    });
    const lack = Math.max(0, ...needs) - plot.height;
    const knowsHeight = fitted.panels.some((panel) => 'heightAt' in panel);
    if (lack < 1 && !(round === 0 && (knowsHeight || isListOfBars(fitted)))) break;
    height = Math.ceil(
      clamp(height + lack * fitted.facets.rows, knowsHeight ? 16 : Math.min(usual, 200), most),
    );
  }
  return height;
}

/** A few bars need less than the usual height. */
const isListOfBars = ({ panels, colorItems }: ChartModel): boolean =>
  panels.length === 1 &&
  panels[0].kind === 'cartesian' &&
  panels[0].frame.y.kind === 'band' &&
  colorItems.length < 8;
