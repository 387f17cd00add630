import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { range } from '../../builders/shared/utils.js';
import { aliases, categories, ids, pairs, tooltipText } from '../support/charts.js';
import { draw, type DrawOptions } from '../support/draw.js';

type Drawn = ReturnType<typeof draw>;

interface Change {
  /** The way back, as the page writes it. */
  key: string;
  vseed: object;
  /** What the key adds to the document, where that is not the key itself. */
  patch?: object;
  size?: DrawOptions;
  read(drawn: Drawn): unknown;
  /** What version 0.1.0 drew with no key. */
  old: unknown;
}

const [PHONE, TILE] = [
  { width: 360, height: 640 },
  { width: 320, height: 240 },
];
const of = (chartType: string, values: Record<string, unknown>, more = {}) => ({
  chartType,
  dataset: pairs(values),
  ...more,
});
const names = (count: number, stem = 'Town ') =>
  range(0, count).map((i) => stem + String.fromCharCode(65 + i));
const lines = (series: string[], more = {}) => ({
  chartType: 'line',
  dataset: series.flatMap((s, i) => ['a', 'b'].map((k, j) => ({ k, s, n: 11 + i * 20 + j }))),
  ...more,
});
const measured = (format: object) => ({ measures: [{ id: 'n', ...format }] });
const shows = (text: string) => (drawn: Drawn) => drawn.texts.includes(text);
const firstSeries = ({ option }: Drawn) => option.series[0];
const colorCount = ({ builder }: Drawn) => new Set(Object.values(builder.getColorValueMap()!)).size;

const dated = of('line', { '2031-01-09': 2, '2031-01-01': 3, '2031-01-02': 1 });
const timed = { ...dated, xAxis: { type: 'time' } };
const days = { Wed: 2, Mon: 3, Tue: 1 };
const cloud = (count: number) => ({
  chartType: 'scatter',
  dataset: range(0, count).map((i) => ({ x: i, y: i % 7 })),
});
const bubbles = {
  chartType: 'scatter',
  dataset: [102, 101, 100].map((staff, i) => ({ x: i, y: i, staff })),
  measures: [...ids('x', 'y'), { id: 'staff', encoding: 'size' }],
};
const panels = (count: number) =>
  lines(names(count), { dimensions: [{ id: 'k' }, { id: 's', encoding: 'column' }] });
const longNames = of(
  'bar',
  Object.fromEntries(names(3, 'The regional office of the north ').map((k) => [k, 1])),
);

const changes: Change[] = [
  {
    key: "xAxis: { type: 'band' }",
    vseed: dated,
    read: ({ option }) => option.xAxis[0].data,
    old: ['2031-01-09', '2031-01-01', '2031-01-02'],
  },
  { key: "yAxis: { type: 'band' }", vseed: of('bar', days), read: categories, old: Object.keys(days) },
  {
    key: "xAxis: { type: 'band' }",
    vseed: { chartType: 'column', dataset: pairs(days).map((row) => ({ q: 'Q', ...row })) },
    read: aliases,
    old: Object.keys(days),
  },
  {
    key: 'sort.customOrder',
    vseed: of('rose', days),
    patch: { sort: { customOrder: Object.keys(days) } },
    read: ({ texts }) => texts.filter((text) => text in days),
    old: Object.keys(days),
  },
  {
    key: "timeFormat: { type: 'day' }",
    vseed: timed,
    patch: { dimensions: [{ id: 'k', timeFormat: { type: 'day' } }] },
    read: ({ texts }) => texts.some((text) => /^2031-01-0\d$/.test(text)),
    old: true,
  },
  {
    key: 'xAxis: { tick: { visible: false } }',
    vseed: timed,
    read: ({ option }) => option.xAxis[0].axisTick.show,
    old: false,
  },
  {
    key: "topN: { of: 'categories' }",
    vseed: {
      chartType: 'column',
      dataset: [1, 2, 3].flatMap((n) => ['P', 'Q'].map((s) => ({ k: `2031-0${n}`, s, n }))),
      topN: { count: 1 },
    },
    read: categories,
    old: ['2031-03', 'Other'],
  },
  {
    key: "encoding: 'color'",
    vseed: { ...dated, chartType: 'scatter' },
    patch: { dimensions: [{ id: 'k', encoding: 'color' }] },
    read: ({ option }) => option.xAxis[0].type,
    old: 'value',
  },
  {
    key: 'sizeRange: [8, 24]',
    vseed: bubbles,
    read: (drawn) => firstSeries(drawn).data.map(({ symbolSize }: any) => symbolSize),
    old: [24, 16, 8],
  },
  { key: 'legend: { enable: false }', vseed: bubbles, read: shows('staff'), old: false },
  {
    key: 'label: { showValue: true }',
    vseed: lines(['P', 'Q'], { chartType: 'columnPercent' }),
    read: shows('31'),
    old: true,
  },
  {
    key: "encoding: 'color'",
    vseed: of('funnel', { a: 3, b: 2 }),
    patch: { dimensions: [{ id: 'k', encoding: 'color' }] },
    read: colorCount,
    old: 2,
  },
  {
    key: 'color.linearColorScheme',
    vseed: of('heatmap', { a: -2, b: 10 }),
    patch: { color: { linearColorScheme: ['#eef', '#00f'] } },
    read: ({ builder }) => builder.buildAdvanced().ramp!.min,
    old: -2,
  },
  {
    key: 'binCount',
    vseed: { chartType: 'histogram', dataset: [0, 2, 4, 6, 8, 10].map((n) => ({ n })) },
    patch: { binCount: 5 },
    read: (drawn) => firstSeries(drawn).data.map(([, count]: number[]) => count),
    old: [1, 1, 1, 1, 2],
  },
  {
    key: 'yAxis: { zero: true }',
    vseed: of('line', { a: 410, b: 414 }),
    read: ({ option }) => option.yAxis[0].min,
    old: 0,
  },
  {
    key: 'yAxis: { min: -10, max: 40 }',
    vseed: of('line', { a: -1.6, b: 35.6 }),
    read: ({ option }) => option.yAxis[0].axisTick.customValues,
    old: [-10, 0, 10, 20, 30, 40],
  },
  {
    key: 'pointStyle: { pointSize: 7 }',
    vseed: cloud(400),
    size: TILE,
    read: (drawn) => firstSeries(drawn).symbolSize,
    old: 7,
  },
  {
    key: 'pointStyle: { pointVisible: true }',
    vseed: of('line', { 1900: 1, 2018: 2, 2019: 3, 2020: 1 }, { xAxis: { type: 'time' } }),
    read: (drawn) => firstSeries(drawn).itemStyle.opacity === 0,
    old: false,
  },
  {
    key: "encoding: 'tooltip'",
    vseed: {
      chartType: 'column',
      dataset: [...'bbbc'].map((k, i) => ({ k, s: `s${i}`, place: k === 'b' ? 2 : 3, n: 1 })),
      measures: ids('n'),
      sort: { orderBy: 'place' },
    },
    patch: { measures: [{ id: 'n' }, { id: 'place', encoding: 'tooltip' }] },
    read: categories,
    old: ['c', 'b'],
  },
  ...[lines(['P', 'Q']), of('pie', days), of('column', days)].map((vseed) => ({
    key: 'legend: { enable: true }',
    vseed,
    read: ({ option }: Drawn) => option.legend !== undefined,
    old: true,
  })),
  {
    key: 'yAxis: { title: { visible: false } }',
    vseed: lines(['P', 'Q']),
    read: shows('n'),
    old: false,
  },
  {
    key: "yAxis: { title: { titlePosition: 'side' } }",
    vseed: cloud(3),
    read: (drawn) => drawn.label('y').rotated,
    old: true,
  },
  {
    key: 'legend: { maxSize: 1 }',
    vseed: lines(names(26), { chartType: 'column' }),
    size: PHONE,
    read: ({ option }) => option.legend.length,
    old: 1,
  },
  { key: 'label: { enable: true }', vseed: lines(['P', 'Q']), read: shows('11'), old: true },
  {
    key: 'autoFormat: true',
    vseed: of('column', { a: 1_234_567, b: 634_321 }),
    patch: measured({ autoFormat: true }),
    read: (drawn) => [shows('634.32K')(drawn), tooltipText(drawn, [0, 0])],
    old: [true, 'a|n|1.23M'],
  },
  {
    key: 'autoFormat: true',
    vseed: of('pie', { a: 4, b: 3, c: 1 }),
    patch: measured({ autoFormat: true }),
    read: shows('4 · 50%'),
    old: true,
  },
  {
    key: 'numFormat: { fractionDigits: 2 }',
    vseed: of('column', { a: 0.001 }, measured({ numFormat: { suffix: ' g' } })),
    patch: measured({ numFormat: { suffix: ' g', fractionDigits: 2 } }),
    read: (drawn) => tooltipText(drawn, [0, 0]),
    old: 'a|n|0.00 g',
  },
  {
    key: "'$\\u200b'",
    vseed: of('column', { a: -5 }, measured({ numFormat: { prefix: '$' } })),
    patch: measured({ numFormat: { prefix: '$\u200b' } }),
    read: (drawn) => tooltipText(drawn, [0, 0]).replace('\u200b', ''),
    old: 'a|n|$-5.00',
  },
  {
    key: 'labelFontSize',
    vseed: of('column', days),
    patch: { xAxis: { label: { labelFontSize: 12 } } },
    size: TILE,
    read: ({ option }) => option.xAxis[0].axisLabel.fontSize,
    old: 12,
  },
  {
    key: 'yAxis: { labelAutoLimitLength: 100 }',
    vseed: longNames,
    size: PHONE,
    read: ({ texts }) => texts.filter((text) => text.includes('…')).length,
    old: 3,
  },
  {
    key: 'panelColumns: false',
    vseed: panels(8),
    read: ({ option }) => new Set(option.grid.map(({ coord }: any) => coord[1])).size,
    old: 1,
  },
  {
    key: 'pivotGrid: { minChartWidth: 24, minChartHeight: 16 }',
    vseed: { ...panels(14), panelColumns: false },
    read: ({ warnings }) => warnings.filter((text) => text.startsWith('pivotGrid')).length,
    old: 0,
  },
  {
    key: 'color.colorScheme',
    vseed: lines(['P', 'Q']),
    patch: { color: { colorScheme: ['#3569cf', '#f59e2e'] } },
    read: ({ option }) => option.series[1].lineStyle.color,
    old: '#f59e2e',
  },
  {
    key: 'lineStyle: { lineWidth: 2 }',
    vseed: { ...cloud(1500), chartType: 'line', dimensions: ids('x'), measures: ids('y') },
    read: (drawn) => firstSeries(drawn).lineStyle.width,
    old: 2,
  },
];

const page = readFileSync(new URL('../../docs/upgrading.md', import.meta.url), 'utf8');
const isOptions = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;
const merged = (base: any, patch: object): object => ({
  ...base,
  ...Object.fromEntries(
    Object.entries(patch).map(([key, own]) => [key, isOptions(own) ? merged(base?.[key], own) : own]),
  ),
});
const optionsIn = (key: string): object =>
  JSON.parse(`{${key.replace(/(\w+):/g, '"$1":').replaceAll("'", '"')}}`);

test.each(changes)('$key brings the old default back', ({ key, vseed, patch, size, read, old }) => {
  expect(page).toContain(`\`${key}\``);
  expect(read(draw(vseed, size))).not.toEqual(old);
  expect(read(draw(merged(vseed, patch ?? optionsIn(key)), size))).toEqual(old);
});

test('every way back that the page gives for a look is tried', () => {
  const rows = page
    .split(/^## /m)
    .filter((section) => /^(Time|Marks|Text)/.test(section))
    .flatMap((section) => section.match(/^\| .*/gm)!.slice(2));
  const ways = rows.map((row) => row.split('|')[2]).filter((way) => !way.includes('no key'));
  expect(ways.length).toBeGreaterThan(20);
  expect(ways.filter((way) => !changes.some(({ key }) => way.includes(`\`${key}\``)))).toEqual([]);
});
