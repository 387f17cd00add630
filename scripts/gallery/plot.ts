import { createRequire } from 'node:module';
import * as Plot from '@observablehq/plot';
import type { Size } from '../../builders/shared/text.js';
import type { Task } from './tasks.js';

const { JSDOM } = createRequire(import.meta.url)('jsdom') as { JSDOM: new () => { window: Window } };

/** The marks that Plot's manual gives for a task. It has no pie and no table. */
function marksFor({ chartType, rows, dimensions: [base, series], measures: [value, second], panels }: Task) {
  const isDate = /^\d{4}-\d\d/.test(String(rows[0][base]));
  const data = isDate ? rows.map((row) => ({ ...row, [base]: new Date(String(row[base])) })) : rows;
  const upright = { x: base, y: value, fx: panels };
  const offset = chartType.endsWith('Percent') ? 'normalize' : undefined;
  const marks: Partial<Record<string, () => Plot.Markish>> = {
    line: () => Plot.lineY(data, { ...upright, stroke: series }),
    area: () => Plot.areaY(data, { ...upright, fill: series, offset }),
    column: () => Plot.barY(data, { ...upright, fill: series, offset }),
    columnParallel: () => Plot.barY(data, { fx: base, x: series, y: value, fill: series }),
    bar: () => Plot.barX(data, { y: base, x: value, fill: series, fx: panels, sort: { y: '-x' } }),
    scatter: () => Plot.dot(data, { x: value, y: second, stroke: base }),
    histogram: () => Plot.rectY(data, Plot.binX({ y: 'count' }, { x: value })),
    boxPlot: () => Plot.boxY(data, upright),
    heatmap: () => Plot.cell(data, { x: base, y: series, fill: value }),
  };
  return marks[chartType.replace('Percent', '')]?.();
}

/** A task as Observable Plot draws it with no options but a legend, in HTML. */
export function drawWithPlot(task: Task, size: Size): string {
  const mark = marksFor(task);
  if (!mark) return '<p>Plot has no such chart.</p>';
  // Its ramp legend needs a canvas, which jsdom lacks.
  const legend = task.chartType !== 'heatmap' && (task.dimensions.length > 1 || task.chartType === 'scatter');
  return Plot.plot({ ...size, document: new JSDOM().window.document, marks: [mark], color: { legend } })
    .outerHTML;
}
