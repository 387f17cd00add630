// The widgets of markdown-ui. Its charts are drawn, and its inputs stay as code.

import { clamp } from '../../../builders/shared/utils.js';
import { didYouMean, quote } from '../../diagnostics.js';
import { type Entries, isEntries } from '../../document/conform.js';
import type { Findings } from '../findings.js';
import type { Fence } from '../language/translator.js';
import type { Block } from '../model.js';
import { attempt, fields, holdsNumbers, titled } from './figures.js';
import { keysOf, readJson, refuse, type Rows, rowsOfCsv, rowsOfLists } from './rows.js';

export const WIDGET = 'markdown-ui-widget';

const TYPES = ['chart-line', 'chart-bar', 'chart-pie', 'chart-scatter'];

/** The first column has the labels, and each other one is a series. */
interface Widget {
  type: string;
  title?: unknown;
  height?: unknown;
  data: Rows;
}

export function widgetBlocks({ language, body, line }: Fence, findings: Findings): Block[] | undefined {
  if (language !== WIDGET) return undefined;
  const isJson = body.trimStart().startsWith('{');
  const type = (isJson ? /"type"\s*:\s*"(chart-[^"]*)"/ : /^\s*(chart-\S*)/).exec(body)?.[1];
  if (!type) {
    const notice =
      'The input widgets of markdown-ui are not drawn. "filters" in the front matter gives a report controls.';
    return [{ kind: 'code', line, text: body, notice }];
  }
  return attempt(line, () => {
    if (!TYPES.includes(type))
      refuse(
        'unknown-chart-type',
        `${quote(type)} is not a chart.${didYouMean(type, TYPES) || ` Use ${TYPES.join(', ')}.`}`,
      );
    const { title, height, data } = (isJson ? fromJson : fromLines)(body, line + 1, findings);
    if (data.columns.length < 2)
      refuse('bad-dataset', 'A chart needs a column of labels and one of numbers.');
    const pixels = parseInt(String(height), 10);
    return {
      kind: 'chart',
      line,
      ...titled(title),
      height: clamp(pixels || 400, 200, 800),
      document: documentOf({ type, data }),
    };
  });
}

function fromLines(body: string, line: number, findings: Findings): Omit<Widget, 'type'> {
  const lines = body.split('\n');
  let at = lines.findIndex((text) => text.trim());
  const settings: Entries = { title: /"(.*)"/.exec(lines[at++])?.[1] };
  for (; at < lines.length; at++) {
    const [, key, value] = /^\s*(id|title|height)\s*:(.*)$/i.exec(lines[at]) ?? [];
    if (key) settings[key.toLowerCase()] = value.trim().replace(/^"(.*)"$/, '$1');
    else if (lines[at].trim()) break;
  }
  return { ...settings, data: rowsOfCsv(lines.slice(at).join('\n'), line + at, findings) };
}

function fromJson(body: string, line: number, findings: Findings): Omit<Widget, 'type'> {
  const { title, height, labels, datasets, options } = readJson(body, line) as Entries;
  if (!Array.isArray(datasets) || !datasets.every((one) => isEntries(one) && Array.isArray(one.data)))
    return refuse('bad-dataset', '"datasets" must be a list of { "label", "data": [numbers] }.');
  if (isEntries(options) && Object.keys(options).length > 0)
    findings.warn(line - 1, 'unknown-key', '"options" is for Chart.js, so it is skipped.');
  const series = datasets as { label?: unknown; data: unknown[] }[];
  const names = series.map(({ label }, i) => label ?? (series.length > 1 ? `Series ${i + 1}` : 'Value'));
  if (series.some(({ data }) => data.some(isEntries))) {
    const points = series.flatMap(({ data }, i) =>
      data.filter(isEntries).map(({ x, y }) => [x, ...names.map((_, j) => (i === j ? y : null))]),
    );
    return { title, height, data: rowsOfLists(['x', ...names], points) };
  }
  const own: unknown[] = Array.isArray(labels) ? labels : [];
  const length = Math.max(own.length, ...series.map(({ data }) => data.length));
  const lists = Array.from({ length }, (_, row) => [
    own[row] ?? row + 1,
    ...series.map(({ data }) => data[row]),
  ]);
  return { title, height, data: rowsOfLists(['Label', ...names], lists) };
}

function documentOf({ type, data }: Widget): Entries {
  const [label, ...series] = keysOf(data);
  const declared = { dataset: data, dimensions: fields(label), measures: fields(...series) };
  if (type === 'chart-line') return { chartType: 'line', ...declared };
  if (type === 'chart-bar')
    return { chartType: series.length > 1 ? 'columnParallel' : 'column', ...declared };
  // Each series is a whole of its own.
  if (type === 'chart-pie')
    return {
      chartType: 'pie',
      ...declared,
      measures: series.map((id) => ({ id, parentId: series.length > 1 ? id : undefined })),
    };
  if (!holdsNumbers(data.rows.map((row) => row[label])))
    return {
      chartType: 'dualAxis',
      ...declared,
      measures: series.map((id) => ({ id, chartType: 'scatter', encoding: 'primaryYAxis' })),
    };
  if (series.length === 1) return { chartType: 'scatter', dataset: data, measures: fields(label, series[0]) };
  const points = series.flatMap((name) =>
    data.rows.flatMap((row) => (row[name] === null ? [] : [[row[label], row[name], name]])),
  );
  const dataset = rowsOfLists([label, 'Value', 'Series'], points);
  const [x, y, color] = keysOf(dataset);
  return {
    chartType: 'scatter',
    dataset,
    dimensions: [{ id: color, encoding: 'color' }],
    measures: fields(x, y),
  };
}
