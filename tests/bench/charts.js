import * as byHand from './by-hand.js';
import { MEASURES } from './rows.js';

const fields = (...ids) => ids.map((id) => ({ id }));
const line = { chartType: 'line', dimensions: fields('category', 'series'), measures: fields('sales') };
const HIGH = 800;

/** Each chart as a document without its rows, as a hand loop, and the shape of its rows. */
export const charts = {
  line: { document: line, byHand: (rows) => byHand.oneMeasure(rows) },
  'line, shuffled rows': {
    document: line,
    byHand: (rows) => byHand.oneMeasure(rows),
    shape: { shuffled: true },
  },
  'line, 3 measures': { document: { ...line, measures: fields(...MEASURES) }, byHand: byHand.threeMeasures },
  columns: {
    document: { ...line, chartType: 'column' },
    byHand: (rows) => byHand.oneMeasure(rows, { type: 'bar', stack: 'all' }),
  },
  scatter: {
    document: {
      chartType: 'scatter',
      dimensions: [{ id: 'series', encoding: 'color' }],
      measures: [
        { id: 'profit', encoding: 'xAxis' },
        { id: 'sales', encoding: 'yAxis' },
      ],
    },
    byHand: (rows) => byHand.scatter(rows),
  },
  heatmap: { document: { ...line, chartType: 'heatmap' }, byHand: byHand.heatmap },
  'line, 4 panels': {
    document: {
      ...line,
      dimensions: [{ id: 'category' }, { id: 'series', encoding: 'color' }, { id: 'panel', encoding: 'row' }],
    },
    byHand: byHand.panels,
    shape: { panels: 4 },
  },
  'line, sorted': { document: { ...line, sort: { orderBy: 'sales', order: 'desc' } }, byHand: byHand.sorted },
  'columns, selector style': {
    document: {
      ...line,
      chartType: 'column',
      barStyle: { selector: { field: 'sales', operator: '>=', value: HIGH }, barColor: 'red' },
    },
    byHand: (rows) => byHand.styled(rows, HIGH),
  },
  'line, time format': {
    document: {
      ...line,
      timeZone: 'UTC',
      xAxis: { type: 'band' },
      dimensions: [{ id: 'category', timeFormat: { type: 'day' } }, { id: 'series' }],
    },
    byHand: byHand.dated,
    shape: { dated: true },
  },
};

export const flintInput = (rows) => ({
  data: { values: rows },
  semantic_types: { category: 'Category', series: 'Category', sales: 'Quantity' },
  chart_spec: {
    chartType: 'Line Chart',
    encodings: { x: { field: 'category' }, y: { field: 'sales' }, color: { field: 'series' } },
  },
});

export const vegaLiteSpec = (rows, size) => ({
  ...size,
  autosize: 'fit',
  data: { values: rows },
  mark: 'line',
  encoding: {
    x: { field: 'category', type: 'ordinal', sort: null, axis: { labelOverlap: true, ticks: false } },
    y: { field: 'sales', type: 'quantitative' },
    color: { field: 'series', type: 'nominal' },
  },
});
