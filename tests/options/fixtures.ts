/** For each top-level option, documents in which its keys can show; and values for keys that a type alone does not suggest. */

import { indicatorFixtures, measureFixtures } from './indicator-fixtures.js';
import { sizedTable, tableFixtures } from './table-fixtures.js';

const rows = ['North', 'South', 'East', 'West'].flatMap((region, i) =>
  ['Tea', 'Coffee'].map((product, j) => ({
    region,
    product,
    sales: 1234.567 * (3 + ((i * 5 + j * 3) % 7)),
    cost: 400 * ((i * 3 + j) % 5) - 500,
  })),
);
const names = Array.from({ length: 9 }, (_, i) => ({ name: `Neighbourhood-number-${i}`, sales: i + 1 }));
const many = Array.from({ length: 60 }, (_, i) => ({
  name: `Item ${i}`,
  x: i + 1,
  y: 20 + ((i * 7) % 13) + i * i * 0.02 + (i === 30 ? 400 : 0),
  kind: i % 2 ? 'odd' : 'even',
}));
const dates = ['2024-01-01T23:00:00Z', '2024-01-03T23:00:00Z', '2024-03-20T23:00:00Z'].map((day, i) => ({
  day,
  sales: i + 2,
}));

const countries = { chartType: 'map', dataset: [{ place: 'Georgia', sales: 3 }] };

const fields = (...ids: string[]) => ids.map((id) => ({ id }));
const chart = (chartType: string, options = {}) => ({
  chartType,
  dataset: rows,
  dimensions: fields('region', 'product'),
  measures: fields('sales'),
  ...options,
});
const single = (chartType: string, options = {}) =>
  chart(chartType, {
    dataset: rows.filter(({ product }) => product === 'Tea'),
    dimensions: fields('region'),
    ...options,
  });
const scatter = (options = {}) => ({
  chartType: 'scatter',
  dataset: many.slice(0, 20),
  measures: fields('x', 'y'),
  ...options,
});
const samples = (chartType: string, options = {}) => ({
  chartType,
  dataset: many,
  dimensions: fields('kind'),
  measures: fields('y'),
  ...options,
});
const dual = (options = {}) => single('dualAxis', { measures: fields('sales', 'cost'), ...options });
const panels = (chartType: string, options = {}) =>
  chart(chartType, { dimensions: [{ id: 'region' }, { id: 'product', encoding: 'column' }], ...options });
const groups = [
  { id: 'sales', parentId: 'a' },
  { id: 'cost', parentId: 'b' },
];
const timed = (options = {}) => ({
  chartType: 'line',
  dataset: dates,
  dimensions: [{ id: 'day', timeFormat: { type: 'day' } }],
  ...options,
});
const byMonth = (options = {}) => ({
  chartType: 'column',
  dataset: dates,
  dimensions: [{ id: 'day', timeUnit: 'month' }],
  ...options,
});
const crowded = (chartType: string, options = {}) => ({
  chartType,
  dataset: many,
  dimensions: fields('name'),
  measures: fields('y'),
  ...options,
});

const numFormat = { type: 'number', fractionDigits: 1 };
const fullAxis = {
  line: { visible: true },
  tick: { visible: true },
  title: { visible: true },
  grid: { visible: true },
  numFormat,
};
const intervals = { customDistribution: [{ domain: [1000, 2000], ratio: 0.5 }] };
const valueAxis = (make: (axis: object) => object) =>
  [
    fullAxis,
    {},
    { log: true },
    intervals,
    { numFormat: { significantDigits: 1 } },
    { min: 4321.987, nice: false, numFormat },
    { customDistribution: [{ domain: [0, 50], ratio: 0.5 }] },
  ].map(make);
const rounding = (make: (axis: object) => object) =>
  make({ min: 4321.987, max: 4399.111, numFormat: { significantDigits: 1 } });
const axes = (key: string, along: string, across: string) => [
  ...valueAxis((axis) => single(across, { [key]: axis })),
  rounding((axis) => single(across, { [key]: axis })),
  single(along, { [key]: fullAxis }),
  crowded(along),
  { chartType: along, dataset: names },
  {
    chartType: along,
    dataset: names.slice(0, 4).map(({ name, sales }) => ({ name: `${name}-and-its-outskirts`, sales })),
  },
  { chartType: along, dataset: names, [key]: { labelAutoRotate: true } },
  { chartType: along, dataset: names.slice(0, 3).map((row) => ({ ...row, name: row.name.repeat(3) })) },
  timed({ chartType: along }),
];

const north = { region: 'North' };
const note = { text: ['A note', 'on two lines'], textBackgroundBorderWidth: 1 };
const rule = { ...note, startSymbolVisible: true, endSymbolVisible: true };
const annotations: Record<string, [object, object][]> = {
  annotationPoint: [[chart('line', { measures: fields('sales', 'cost') }), { ...note, selector: north }]],
  annotationHorizontalLine: [[single('line'), { ...rule, yValue: 5000, splitLine: true }]],
  annotationVerticalLine: [[single('bar'), { ...rule, xValue: 5000 }]],
  annotationArea: [
    [single('column'), { ...note, selector: north, areaBorderWidth: 1 }],
    [scatter(), { range: { x: { min: 5, max: 12 }, y: { min: 22, max: 30 } } }],
  ],
  annotationDifferenceLine: [
    [
      single('column'),
      { start: { selector: north }, end: { selector: 'East' }, textBackgroundBorderWidth: 1 },
    ],
  ],
};
const fit = { text: 'Fit', confidenceIntervalVisible: true };
const curves: Record<string, [object, object][]> = {
  linearRegressionLine: [[scatter(), fit]],
  polynomialRegressionLine: [[scatter(), fit]],
  lowessRegressionLine: [[scatter(), fit]],
  logisticRegressionLine: [[scatter(), fit]],
  kdeRegressionLine: [[samples('histogram'), { text: 'Fit' }]],
  ecdfRegressionLine: [[samples('histogram'), { text: 'Fit' }]],
};
const entries = Object.entries({ ...annotations, ...curves });

const formatted = (key: string) => [
  single('column', { [key]: { numFormat } }),
  single('column', { [key]: { numFormat: { significantDigits: 2 } } }),
];

export const fixtures: Record<string, object[]> = {
  ...Object.fromEntries(
    entries.map(([key, list]) => [key, list.map(([base, entry]) => ({ ...base, [key]: entry }))]),
  ),
  ...Object.fromEntries(
    [
      'title',
      'subtitle',
      'source',
      'theme',
      'locale',
      'backgroundColor',
      'fontFamily',
      'regionPadding',
      'sort',
      'sortLegend',
      'cornerRadius',
      'stackCornerRadius',
      'barMaxWidth',
    ].map((key) => [
      key,
      [chart('column'), chart('column', { [key]: key.startsWith('sort') ? { order: 'desc' } : undefined })],
    ]),
  ),
  timeZone: [timed({ timeZone: 'UTC' })],
  page: [chart('column', { page: { field: 'product', currentValue: 'Tea' } })],
  topN: [single('pie', { topN: { count: 2 } }), chart('column', { topN: { count: 1 } })],
  filter: [chart('column')],
  missing: [byMonth()],
  fiscalYearStart: [byMonth({ dimensions: [{ id: 'day', timeUnit: 'year' }] })],
  color: [chart('column'), chart('heatmap'), single('column', { measures: fields('cost') })],
  label: [
    chart('column'),
    chart('line', { label: { showDimension: true } }),
    ...formatted('label'),
    single('pie'),
    crowded('column'),
  ],
  legend: [chart('column'), crowded('pie'), chart('heatmap')],
  pivotGrid: [
    panels('column', { pivotGrid: { outlineBorderLineWidth: 1 } }),
    chart('pie', { measures: groups }),
  ],
  panelColumns: [panels('column')],
  independentScales: [panels('line')],
  xAxis: axes('xAxis', 'column', 'bar'),
  yAxis: axes('yAxis', 'bar', 'column'),
  primaryYAxis: [
    ...valueAxis((primaryYAxis) => dual({ primaryYAxis })),
    rounding((primaryYAxis) => dual({ primaryYAxis })),
  ],
  secondaryYAxis: [
    ...valueAxis((secondaryYAxis) => dual({ measures: fields('cost', 'sales'), secondaryYAxis })),
    rounding((secondaryYAxis) => dual({ secondaryYAxis })),
  ],
  alignTicks: [dual()],
  barStyle: [chart('columnParallel', { barStyle: { barBorderWidth: 2, barColor: '#123456' } })],
  barGapInGroup: [chart('columnParallel')],
  pointStyle: [chart('line', { pointStyle: { pointBorderWidth: 2 } })],
  lineStyle: [chart('line', { lineStyle: { lineWidth: 4 } })],
  areaStyle: [chart('area', { areaStyle: { areaColorOpacity: 0.9 } })],
  size: [scatter()],
  sizeRange: [scatter({ measures: [...fields('x', 'y'), { id: 'y', encoding: 'size' }] })],
  ...Object.fromEntries(
    ['innerRadius', 'outerRadius', 'startAngle', 'endAngle', 'pieStyle'].map((key) => [key, [single('pie')]]),
  ),
  centerText: [single('donut', { centerText: { titleText: '42', subTitleText: 'in all' } })],
  whiskers: [samples('boxPlot')],
  boxPlotStyle: [samples('boxPlot', { boxPlotStyle: { boxBorderWidth: 2 } })],
  outlierStyle: [samples('boxPlot', { outlierStyle: { pointBorderWidth: 2 } })],
  boxMaxWidth: [samples('boxPlot')],
  boxGapInGroup: [chart('boxPlot')],
  ...Object.fromEntries(['binCount', 'binStep', 'binValueType'].map((key) => [key, [samples('histogram')]])),
  cell: [chart('heatmap')],
  linkOpacity: [chart('sankey')],
  directed: [chart('graph')],
  maxWords: [crowded('wordCloud')],
  weekStart: [timed({ chartType: 'calendar' })],
  gauge: [single('gauge', { gauge: { bands: [{ to: 5000, color: 'red' }] } })],
  map: [countries],
  mapFit: [countries],
  noDataColor: [countries],
  overlaps: [{ chartType: 'venn', dataset: ['A', 'B', 'A & B'].map((set, i) => ({ set, size: 9 - i * 3 })) }],
  direction: [chart('tree')],
  effect: [chart('fishbone')],
  ...tableFixtures,
  ...indicatorFixtures,
  transform: [single('funnel')],
  player: [chart('raceBar'), chart('raceBar', { player: { autoPlay: false } })],
  waterfallTotal: [single('waterfall'), single('waterfall', { waterfallTotal: { selector: 'West' } })],
  tooltip: [chart('column')],
  crosshairLine: [chart('line')],
  crosshairRect: [chart('column')],
  dimensionLinkage: [panels('column')],
  dimensions: [
    chart('column', { xAxis: { title: { visible: true } } }),
    timed(),
    sizedTable,
    single('column', { dimensions: fields('cost') }),
  ],
  measures: [
    single('column'),
    ...[numFormat, { significantDigits: 2 }].flatMap((format) =>
      ['format', 'numFormat'].map((key) => single('column', { measures: [{ id: 'sales', [key]: format }] })),
    ),
    chart('column', { dimensions: fields('region') }),
    dual(),
    ...measureFixtures,
    sizedTable,
    ...['movingAverage', 'change'].map((type) =>
      single('column', { measures: [{ id: 'sales', window: { type } }] }),
    ),
  ],
};

const picked = { result: { success: true, data: [{ __row_index: 1, field: '*' }] } };

/** By the longest ending of a key's path that is listed. */
export const values: Record<string, unknown[]> = {
  'color.max': [7000],
  currency: ['EUR'],
  map: ['usStates'],
  restartAt: ['2024-04'],
  'sparkline.over': ['cost'],
  'controlChart.rules': [[]],
  asOf: ['2024-06-10'],
  panelColumns: [1],
  selector: ['South', { x: 3 }, { kind: 'odd' }],
  dynamicFilter: [picked, { result: { success: true, data: 7000 } }],
  theme: ['dark'],
  locale: ['de-DE'],
  timeZone: ['Asia/Tokyo'],
  field: ['region'],
  currentValue: ['Coffee'],
  orderBy: ['sales', 'cost'],
  customOrder: [['West', 'Coffee']],
  colorMapping: [{ Tea: '#c2185b' }],
  'color.domain': [['Coffee', 'Tea']],
  'customDistribution.domain': [[3000, 4000]],
  'customDistribution.ratio': [0.2],
  labelAutoRotateAngleRange: [[60]],
  labelAutoHideGap: [90],
  measureId: ['cost'],
  xValue: [7000],
  yValue: [7000],
  endAngle: [90],
  whiskers: [100],
  maxCount: [1],
  maxWords: [5],
  subTotalsDimensions: [['outlet']],
  rowHeight: [50],
  headerRowHeight: [50],
  'range.y.min': [25],
  'range.y.max': [25],
  filter: ['South'],
  formula: ['cost * 2'],
  last: [2],
  'window.size': [2],
  'measures.field': ['cost'],
  'dimensions.field': ['product'],
  'dimensions.id': ['product'],
  'measures.id': ['cost'],
  'dimensions.children': [fields('product')],
  'measures.children': [fields('cost')],
};

/** Keys that a still picture cannot show, or that another test covers, with the reason. A `*` stands for any keys. */
export const unseen: Record<string, string> = {
  'xAxis.title.titlePosition': 'Only the title of an upright axis has two places.',
  'tooltip.*': 'live',
  'crosshairLine.*': 'live',
  'crosshairRect.*': 'live',
  'dimensionLinkage.*': 'live',
  'brush.*': 'live',
  selectable: 'live',
  toolbar: 'live',
  'dimensions.levels*': 'live',
  'hover*Color': 'live',
  'selected*Color': 'live',
  editable: 'VTable only',
  '*s.editor': 'VTable only',
  'zoom*': 'live',
  'page.pager': 'live',
  'animation.*': 'live',
  'player.interval': 'live',
  'player.loop': 'live',
  '*.animation.*': 'live',
  'label.labelAnimation': 'live',
  'legend.interactive': 'live',
  'pieStyle.pieHoverEffect': 'live',
  'cell.hoverShadowColor': 'live',
  'pivotGrid.hoverHeader*': 'live',
  'pivotGrid.minChart*': 'gives a diagnostic, as a chart cannot scroll',
  'annotation.*': 'defaults for the keys of the same names',
  'regressionLine.*': 'defaults for the keys of the same names',
};
