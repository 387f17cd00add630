import { canvasOf } from '../../builders/layout/canvas.js';
import { layoutChart } from '../../builders/layout/chart.js';
import type { Axis, CartesianPanel, ChartModel, Series } from '../../builders/model/index.js';
import { compile } from '../compile.js';
import { isYearless, timeReader } from '../data/dates.js';
import { ChartfoldError, type Diagnostic, quote, Report } from '../diagnostics.js';
import { intl } from '../format/intl.js';
import { fullKit } from '../full-kit.js';

const MOST_SLICES = 8;
const MOST_COLORS = 12;
/** A measure this many times smaller than another is a few pixels tall beside it. */
const UNLIKE = 25;

type Advise = (code: string, path: string, message: string) => void;

/**
 * Everything that a build would report about a document, and advice at severity `info`.
 * It takes any value, and never throws.
 */
export function validate(vseed: unknown): Diagnostic[] {
  const report = new Report();
  try {
    const model = compile(vseed, { kit: fullKit, locale: intl.getLocale() }, report);
    layoutChart(model, { canvas: canvasOf({}), warn: (...problem) => report.warn(...problem) });
    adviseOn(model, report);
  } catch (error) {
    if (error instanceof ChartfoldError) return error.diagnostics;
    const cause = error instanceof Error ? error.message : quote(error);
    report.add({
      severity: 'error',
      code: 'bad-document',
      path: '',
      message: `It could not be read: ${cause}`,
    });
  }
  return report.diagnostics;
}

/** Adds what may mislead, or be hard to read, in a chart that can be drawn. */
export function adviseOn(model: ChartModel, report: Report): void {
  const advise: Advise = (code, path, message) => report.add({ severity: 'info', code, path, message });
  adviseOnColors(model, advise);
  for (const panel of model.panels) {
    if (panel.kind !== 'cartesian') continue;
    for (const check of [adviseOnBaseline, adviseOnDates, adviseOnScales]) check(panel, advise);
  }
}

function adviseOnColors({ panels, colorItems, legend, player }: ChartModel, advise: Advise): void {
  // A race with no legend shows a few marks at a time, each with its name.
  if (player && !legend) return;
  const slices = Math.max(0, ...panels.map((panel) => (panel.kind === 'pie' ? panel.slices.length : 0)));
  if (slices > MOST_SLICES) {
    const fix = `Set "topN": { "count": ${MOST_SLICES - 2} }, or use "bar".`;
    advise('many-slices', 'chartType', `${slices} slices are too many to compare. ${fix}`);
  } else if (colorItems.length > MOST_COLORS && (legend || panels.some(({ kind }) => kind === 'cartesian'))) {
    const fix = 'Filter the rows, give that dimension the encoding "row" or "column", or use "heatmap".';
    advise(
      'many-series',
      'dimensions',
      `${colorItems.length} series are too many to tell apart by colour. ${fix}`,
    );
  }
}

const baseOf = ({ frame, horizontal }: CartesianPanel): Axis => (horizontal ? frame.y : frame.x);

function valueAxisOf(
  { frame, horizontal }: CartesianPanel,
  { secondary }: Series,
): { axis: Axis; path: string } {
  if (frame.y2)
    return secondary ? { axis: frame.y2, path: 'secondaryYAxis' } : { axis: frame.y, path: 'primaryYAxis' };
  return horizontal ? { axis: frame.x, path: 'xAxis' } : { axis: frame.y, path: 'yAxis' };
}

function adviseOnBaseline(panel: CartesianPanel, advise: Advise): void {
  for (const series of panel.series) {
    const { axis, path } = valueAxisOf(panel, series);
    if (series.mark !== 'bar' || series.floating || axis.kind === 'band') continue;
    if (axis.min <= 0 && axis.max >= 0) continue;
    const start = axis.textAt(axis.min > 0 ? axis.min : axis.max);
    const fix = axis.kind === 'log' ? 'Use a linear axis' : 'Let the axis include zero';
    advise(
      'no-zero-baseline',
      path,
      `Bars start at ${start}, so their lengths misstate the values. ${fix}, or use "line".`,
    );
  }
}

function adviseOnDates(panel: CartesianPanel, advise: Advise): void {
  const axis = baseOf(panel);
  if (axis.kind !== 'band' || axis.labels.length < 3) return;
  const times: number[] = [];
  const readTime = timeReader(axis.labels);
  for (const label of axis.labels) {
    const time = readTime(label);
    // Only an axis that has put its dates in order leaves the year out of some.
    if (!time || isYearless(time) !== isYearless(readTime(axis.labels[0])!)) return;
    times.push(time.ms);
  }
  const steps = times.slice(1).map((time, i) => Math.sign(time - times[i]));
  const back = steps.indexOf(-1);
  // Months with no year may wrap round once, as a fiscal year does.
  const wraps = steps.lastIndexOf(-1) === back && times.at(-1)! < times[0] && !/\d{4}/.test(axis.labels[0]);
  if (back < 0 || !steps.includes(1) || wraps) return;
  const [before, after] = axis.labels.slice(back).map(quote);
  advise(
    'unsorted-dates',
    'sort',
    `${after} is drawn after ${before}. Set "sort": { "order": "asc" } to put dates in order.`,
  );
}

function adviseOnScales(panel: CartesianPanel, advise: Advise): void {
  for (const secondary of [false, true]) {
    const sizes = new Map<string, number>();
    for (const series of panel.series) {
      if (series.secondary !== secondary || series.count === 0) continue;
      if (valueAxisOf(panel, series).axis.kind !== 'linear') continue;
      // Where measures are the categories, one series holds several.
      const { measure } = series.datumAt(0);
      const isMixed = series.datumAt(series.count - 1).measure !== measure;
      series.values.forEach((value, i) => {
        const id = isMixed ? series.datumAt(i).measure : measure;
        if (Math.abs(value) > (sizes.get(id) ?? 0)) sizes.set(id, Math.abs(value));
      });
    }
    const ranked = [...sizes].sort((a, b) => a[1] - b[1]);
    if (ranked.length < 2) continue;
    const [[small, least], [large, most]] = [ranked[0], ranked.at(-1)!];
    if (most < least * UNLIKE) continue;
    const times = Math.round(most / least).toLocaleString('en-US');
    const fix = 'Put them on the two axes of "dualAxis", or give each a "parentId" for a panel of its own.';
    advise(
      'unlike-scales',
      'measures',
      `${quote(large)} is ${times} times the size of ${quote(small)}, which flattens it. ${fix}`,
    );
  }
}
