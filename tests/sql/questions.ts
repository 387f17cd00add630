import { ODD_NAME, seeded } from './orders.js';

const by = (...ids: string[]) => ids.map((id) => ({ id }));
const revenue = { id: 'revenue', aggregate: 'sum' };
const buyers = { id: 'Buyers', field: 'buyer', aggregate: 'countDistinct' };
const median = { id: 'revenue', aggregate: 'median' };
const margin = { id: 'margin', formula: `sum(revenue - [${ODD_NAME}]) / sum(revenue)` };
const month = { id: 'at', timeUnit: 'month' };
const samples = { dimensions: by('region'), measures: by('revenue') };
const grid = [
  { id: 'region', encoding: 'row' },
  { id: 'channel', encoding: 'row' },
  { id: 'paid', encoding: 'column' },
];
const everyTotal = { showGrandTotals: true, showSubTotals: true, subTotalsDimensions: ['region'] };

/** One for each way in which an answer is made. */
export const cases: Record<string, object> = {
  'a sum that nobody asked for': { dimensions: by('region', 'channel'), measures: by('revenue') },
  'fields that are inferred': { chartType: 'pivotTable', dimensions: by('channel') },
  'sorted means': {
    dimensions: by('region', 'channel'),
    measures: [{ id: 'revenue', aggregate: 'mean' }],
    sort: { orderBy: 'revenue' },
  },
  'a count of the dimension': {
    chartType: 'wordCloud',
    dimensions: by('region'),
    measures: [{ id: 'region', aggregate: 'count' }],
  },
  'plain dates': { chartType: 'line', dimensions: by('day'), measures: [revenue] },
  'numbers as text': { dimensions: by('units'), measures: [{ id: 'price', aggregate: 'sum' }] },
  'subtotals of ratios, distinct counts and medians': {
    chartType: 'pivotTable',
    dimensions: grid,
    measures: [margin, buyers, median],
    totals: { row: everyTotal, column: { showGrandTotals: true } },
  },
  'totals of the last months': {
    chartType: 'pivotTable',
    dimensions: [{ ...month, last: 4, encoding: 'column' }, grid[0]],
    measures: [buyers],
    totals: true,
  },
  'the last days that have rows': {
    dimensions: [{ id: 'day', last: 5 }, ...by('channel')],
    measures: [revenue],
  },
  'change on last year': {
    dimensions: [{ ...month, last: 6 }],
    measures: [{ ...revenue, window: { type: 'percentChange', offset: 'year' } }],
  },
  'a share of distinct buyers': {
    chartType: 'line',
    dimensions: [month, ...by('channel')],
    measures: [{ ...buyers, window: { type: 'share' } }],
  },
  'Other of a few': { dimensions: by('region', 'channel'), measures: [buyers], topN: { count: 2 } },
  'Other of many': {
    chartType: 'bar',
    dimensions: by('buyer', 'channel'),
    measures: [{ id: 'revenue', aggregate: 'p90' }],
    topN: { count: 4 },
  },
  'Other as a series': {
    chartType: 'area',
    dimensions: [month, ...by('buyer')],
    measures: [{ ...revenue, window: { type: 'runningTotal' } }],
    missing: 'zero',
    topN: { count: 3 },
  },
  'Other among numbers': {
    chartType: 'pie',
    dimensions: by('n'),
    measures: [revenue],
    topN: { count: 3, other: 'Rest' },
  },
  'the largest alone': { dimensions: by('buyer'), measures: [revenue], topN: { count: 3, other: false } },
  'parents of medians': { chartType: 'treeMap', dimensions: by('region', 'channel'), measures: [median] },
  'nodes of distinct counts': {
    chartType: 'sankey',
    dimensions: by('region', 'channel'),
    measures: [buyers],
  },
  'a sort by a column that is not drawn': {
    ...samples,
    measures: [revenue],
    sort: { orderBy: 'units', order: 'desc' },
  },
  'a selector on a column that is not drawn': {
    dimensions: by('buyer'),
    measures: [revenue],
    barStyle: { selector: { channel: 'web' }, barColor: '#c00' },
  },
  'a figure with its change': {
    chartType: 'kpi',
    dimensions: [month],
    measures: [{ ...buyers, window: { type: 'percentChange' } }],
  },
  'a page': { ...samples, measures: [median], page: { field: 'channel', currentValue: 'shop' } },
  'a pager': {
    chartType: 'pivotTable',
    dimensions: [grid[0]],
    measures: [buyers],
    totals: true,
    page: { field: 'channel', pager: true },
  },
  'bins by count': {
    dimensions: [{ id: 'revenue', bin: { count: 7 } }],
    measures: [{ id: 'Orders', formula: 'count()' }],
  },
  'round bins': { dimensions: [{ id: ODD_NAME, bin: {} }], measures: [buyers] },
  'hours across a clock change': {
    dimensions: [{ id: 'at', timeUnit: 'hour' }],
    measures: [revenue],
    timeZone: 'America/New_York',
    filter: { field: 'at', operator: '=', value: '2020-11-01' },
  },
  'minutes in a zone of half hours': {
    dimensions: [{ id: 'iso', timeUnit: 'minute', last: 30 }],
    measures: [revenue],
    timeZone: 'Asia/Kolkata',
    filter: { field: 'iso', operator: '<', value: '2020-03-09' },
  },
  'a filter on a period': {
    dimensions: [{ id: 'weekday', field: 'at', timeUnit: 'dayOfWeek' }],
    measures: [revenue],
    filter: { weekday: ['Mon', 7] },
  },
  'formulas as dimensions': {
    chartType: 'table',
    dimensions: [
      { id: 'kind', formula: "if(units > 2, concat(region, ' ', units / 2), coalesce(channel, 'none'))" },
      { id: 'first', formula: 'date(2020, c0 + 1, 30)' },
    ],
    measures: [revenue],
  },
  'no row': { ...samples, filter: { region: 'Nowhere' } },
  mistakes: {
    dimensions: by('region', 'chanel'),
    measures: [revenue, { id: 'x', formula: 'sum(revenu)' }],
    filter: { colour: 'red' },
    titel: 'x',
  },
  'a list': {
    chartType: 'table',
    dimensions: by('at', 'day', 'local', 'paid', 'n'),
    measures: by('revenue', ODD_NAME),
    totals: true,
  },
  'a scatter plot': {
    chartType: 'scatter',
    dimensions: [{ id: 'region', encoding: 'color' }],
    measures: [{ id: 'revenue' }, { id: 'each', formula: 'revenue / units' }],
  },
  boxes: { chartType: 'boxPlot', ...samples, dimensions: by('region', 'channel') },
  'boxes of two measures': {
    chartType: 'boxPlot',
    dimensions: [{ id: 'at', timeUnit: 'year' }],
    measures: by('revenue', ODD_NAME),
    whiskers: [0.05, 0.95],
  },
  'boxes with Other': { chartType: 'boxPlot', ...samples, topN: { count: 2 }, yAxis: { log: true } },
  violins: { chartType: 'violin', ...samples },
  'a histogram': {
    chartType: 'histogram',
    dimensions: [{ id: 'channel', encoding: 'color' }],
    measures: by('revenue'),
    kdeRegressionLine: {},
    ecdfRegressionLine: {},
  },
  'a histogram of whole numbers': {
    chartType: 'histogram',
    measures: by('units'),
    binValueType: 'percentage',
  },
};

const FORMULAS = [
  'max(revenue) - min(revenue / units)',
  "sum(if(revenue > 50 and not region = 'East' or units = 0, coalesce(units, 7), abs(revenue)))",
  'sum(round(revenue, 1) + units % 4 + sqrt(revenue) - log(units, 2) + (units - 2) ^ 2)',
  "mean(at >= '2020-11') + count(channel) + sum(paid) + sum(region = null)",
  "sum(day > local) + sum(region < 'O') + sum(0.1 * units + 0.2 = 0.3)",
];

const FILTERS = [
  undefined,
  { field: 'revenue', operator: '>=', value: 20 },
  { field: 'region', operator: '!=', value: 'East' },
  { field: 'region', operator: 'contains', value: "'H" },
  { field: 'region', operator: '>', value: 'North' },
  [{ channel: '' }, { units: [2, '3'], paid: true }],
  {
    field: 'buyer',
    operator: 'not in',
    value: [null, ...Array.from({ length: 30 }, (_, i) => `buyer ${i * 2}`)],
  },
  { field: 'at', operator: 'between', value: ['2020-02-29', '2020-11-01'] },
  { field: 'iso', operator: '>', value: '2020-12' },
  { field: 'at', operator: '<', value: '2020-11-01T06:00:00Z' },
  { field: 'local', operator: '<=', value: '2020-11-01T06:00:00Z' },
  { field: 'day', operator: 'in', value: [2021, '2020-Q1'] },
  { field: 'written', operator: '>=', value: '2020-10-15' },
  { field: 'unix', operator: '<', value: '2021-01-01' },
  { field: ODD_NAME, operator: 'between', value: [5, '30.5'] },
  ['web', 'North'],
];

const UNITS = ['year', 'quarter', 'month', 'week', 'day', 'monthOfYear', 'dayOfWeek', 'hourOfDay', 'auto'];
const AGGREGATES = [
  'sum',
  'avg',
  'min',
  'max',
  'count',
  'countDistinct',
  'median',
  'p7',
  'stdev',
  'first',
  'last',
];

const { one } = seeded(1818);

/** Every filter and every unit, with the rest drawn at random. */
export const seededQuestions: object[] = Array.from({ length: 2 * FILTERS.length }, (_, i) => {
  const field = one(['at', 'at', 'day', 'local', 'iso', 'unix', 'written']);
  // SQL cannot order dates that are written day first.
  const aggregates = field === 'written' ? AGGREGATES.slice(0, -2) : AGGREGATES;
  return {
    chartType: 'pivotTable',
    totals: true,
    timeZone: one(['UTC', 'America/New_York', 'Europe/Berlin', 'Australia/Sydney', 'Asia/Kolkata']),
    weekStart: one(['monday', 'sunday', 'saturday']),
    fiscalYearStart: one([1, 1, 4, 10]),
    filter: FILTERS[i % FILTERS.length],
    dimensions: [
      { id: 'period', field, timeUnit: UNITS[i % UNITS.length], encoding: 'row' },
      { id: one(['channel', 'paid', 'c0']), encoding: 'column' },
    ],
    measures: [
      { id: 'a', field: 'revenue', aggregate: aggregates[i % aggregates.length] },
      { id: 'b', field: one(['units', ODD_NAME]), aggregate: one(aggregates) },
      { id: 'c', formula: FORMULAS[i % FORMULAS.length] },
    ],
  };
});
