// Draws ordinary tasks with no options, beside Observable Plot: npm run gallery -- [folder] [part of a task's name]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { escapeHtml } from '../../builders/shared/tooltip-html.js';
import type { AnyVSeed } from '../../src/document/types/vseed.js';
import { renderSVG } from '../../src/node/svg.js';
import { drawWithPlot } from './plot.js';
import { type Task, tasks } from './tasks.js';

const SIZES = {
  desktop: { width: 800, height: 500 },
  phone: { width: 360, height: 640 },
  tile: { width: 320, height: 240 },
};

const STYLE = `body { margin: 8px; background: #ddd; font: 13px sans-serif }
section { display: inline-block; margin: 4px; vertical-align: top } h2 { margin: 4px 0; font-size: 14px }
div { display: inline-block; background: #fff; vertical-align: top; overflow: hidden } figure { margin: 0 }`;

const documentOf = ({ chartType, rows, dimensions, measures, panels }: Task): AnyVSeed => ({
  chartType,
  // With no dimension declared, every column of text would become one.
  dataset: dimensions.length > 0 ? rows : rows.map((row) => ({ [measures[0]]: row[measures[0]] })),
  dimensions: [
    ...dimensions.map((id) => (chartType === 'scatter' ? { id, encoding: 'color' as const } : { id })),
    ...(panels ? [{ id: panels, encoding: 'column' as const }] : []),
  ],
  measures: measures.map((id) => ({ id })),
});

const [folder = 'gallery', only = ''] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
for (const [name, size] of Object.entries(SIZES)) {
  const sections: string[] = [];
  for (const task of tasks.filter((one) => one.name.includes(only))) {
    const ours = await renderSVG(documentOf(task), {
      ...size,
      onDiagnostic: ({ message }) => console.log(`${task.name}, ${name}: ${message}`),
    });
    const pair = [ours, drawWithPlot(task, size)].map(
      (html) => `<div style="width:${size.width}px">${html}</div>`,
    );
    sections.push(`<section><h2>${escapeHtml(task.name)}</h2>${pair.join(' ')}</section>`);
  }
  const credit =
    '<p>chartfold on the left, Observable Plot on the right. Data: vega-datasets, which lists its sources.</p>';
  const page = `<!doctype html><meta charset="utf-8"><title>${name}</title><style>${STYLE}</style>`;
  writeFileSync(join(folder, `${name}.html`), page + credit + sections.join('\n'));
}
console.log(
  `Wrote ${Object.keys(SIZES)
    .map((name) => join(folder, `${name}.html`))
    .join(', ')}.`,
);
