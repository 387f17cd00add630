import { describe, expect, test } from 'vitest';
import { Builder } from '../../../src/vchart.js';
import { centerOf } from '../../support/draw.js';
import { examples } from '../../support/examples.js';
import { useRenderers } from '../../support/renderers.js';

const { draw, drawBoth } = useRenderers();

const dataset = ['2024-01-01', '2024-02-01', '2024-03-01', '2024-07-01'].flatMap((month, m) =>
  ['Web', 'Shop'].map((channel, c) => ({
    month,
    channel,
    sales: [12, 340, 95, 1250, 48, 610, 830, 27][m * 2 + c],
    profit: [5, -40, 22, 310, -9, 150, 200, -60][m * 2 + c],
  })),
);
const chart = (chartType: string, more: object = {}) => ({
  chartType,
  dataset,
  dimensions: [{ id: 'month' }, { id: 'channel' }],
  measures: [{ id: 'sales' }],
  ...more,
});
const single = { dataset: dataset.filter(({ channel }) => channel === 'Web'), dimensions: [{ id: 'month' }] };
const signed = { measures: [{ id: 'profit' }] };

// prettier-ignore
const cases: Record<string, object> = {
  'number formats': chart('column', { measures: [{ id: 'sales', numFormat: { prefix: '$', fractionDigits: 1 } }] }),
  captions: chart('bar', { title: 'Sales', subtitle: 'By month', source: 'Till' }),
  'totals of each sign': chart('column', { ...signed, label: { showTotal: true } }),
  'a stack on a log axis': chart('column', { yAxis: { log: true, tick: { visible: true } } }),
  'a custom distribution': chart('columnParallel', {
    yAxis: { customDistribution: [{ domain: [0, 100], ratio: 0.6 }, { domain: [100, 1500], ratio: 0.4 }] },
  }),
  'a stack over time': chart('area', { xAxis: { type: 'time' } }),
  'columns over time': chart('columnParallel', { xAxis: { type: 'time' } }),
  'inverse axes with titles': chart('barParallel', {
    ...signed, xAxis: { inverse: true, title: { visible: true } }, yAxis: { inverse: true, title: { visible: true } },
  }),
  'a line that leaves its axis': chart('line', { yAxis: { min: 20, max: 700 } }),
  'gaps in a line': chart('line', { dataset: dataset.filter((_, i) => i !== 2).map((row, i) => (i === 4 ? { ...row, sales: null } : row)) }),
  'a smooth area with a gradient': chart('area', { lineStyle: { lineSmooth: true }, areaStyle: { areaGradient: true } }),
  'styles on some bars': chart('column', {
    barStyle: { selector: { field: 'sales', operator: '>', value: 600 }, barColor: 'crimson', barRadius: 12 },
  }),
  'a split line': chart('area', { ...single, annotationHorizontalLine: { yValue: 60, text: 'Goal', splitLine: true } }),
  'annotations': chart('column', {
    annotationPoint: { selector: { sales: 1250 }, text: 'Peak' },
    annotationArea: { selector: '2024-03-01', text: 'Sale', areaColor: 'orange' },
  }),
  'a regression line': chart('scatter', {
    measures: [{ id: 'sales' }, { id: 'profit' }], dimensions: [], linearRegressionLine: { color: 'red' },
  }),
  'a crowded pie': { chartType: 'pie', dataset: [500, 400, 30, 20, 9, 5].map((n, i) => ({ name: `Item ${i}`, n })) },
  'round cells': chart('heatmap', { cell: { cornerRadius: 30 } }),
  'a legend at the side': chart('rose', { legend: { position: 'right', shapeType: 'circle' } }),
};

test.each(Object.entries(cases))(
  '%s: the same picture and the same words as in ECharts',
  async (name, vseed) => {
    const { echarts, vchart, mismatch } = await drawBoth(vseed);
    const words = (texts: string[]) => new Set(texts.flatMap((text) => text.split(/\s+/)));
    const cut = name.includes('leaves its axis') ? ['yAxis.min', 'yAxis.max'] : [];
    expect(vchart.warnings.map((text) => text.split(':')[0])).toEqual(cut);
    expect(words(vchart.texts)).toEqual(words(echarts.labels.map(({ text }) => text)));
    expect(mismatch).toBeLessThan(0.05);
    expect(vchart.faults()).toEqual([]);
  },
);

test("a filter's results pick marks and place a line", async () => {
  const builder = new Builder(
    chart('columnParallel', {
      barStyle: {
        barColor: '#ff0000',
        dynamicFilter: {
          type: 'row-with-field',
          code: `return [{ __row_index: _.maxBy(data, 'sales').__row_index, field: 'sales' }]`,
        },
      },
      annotationHorizontalLine: {
        lineColor: '#00ff00',
        dynamicFilter: { type: 'value', code: `return _.maxBy(data, 'sales').sales` },
      },
    }) as any,
  );
  await builder.prepare();
  const { marks, shapes } = await draw(builder.vseed);
  const picked = marks.filter(({ style }) => style.fill === '#ff0000');
  expect(picked.map(({ row }) => row.value)).toEqual([1250]);
  expect(centerOf(shapes.find(({ style }) => style.stroke === '#00ff00')!).y).toBeCloseTo(picked[0].y, -0.5);
});

test('a lone point shows on a line that is too dense for points', async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => ({
    x: `c${i}`,
    y: i > 1400 && i < 1600 && i !== 1500 ? null : i,
  }));
  const { shapes, series } = await draw({ chartType: 'line', dataset: rows, legend: { enable: true } });
  const dots = shapes.filter(({ style, y }) => style.fill === series[0].color && y > 40);
  expect(dots.map((dot) => centerOf(dot).x)).toEqual([expect.closeTo(410, -1.5)]);
});

test('an empty chart says so, and each chart is described', async () => {
  expect((await draw({ chartType: 'pie', dataset: [] })).texts).toEqual(['No data']);
  const { description } = new Builder(chart('line') as any).buildAdvanced();
  expect((await draw(chart('line'))).description).toBe(description);
});

describe('no text is cut off or covered', () => {
  const some = examples.filter(([name]) => /^(barParallel|donut|dualAxis|line-.*|radar|rose)$/.test(name));
  test.each(some)('in the example %s, small or built for no size', async (_, vseed) => {
    expect((await draw(vseed, { width: 420, height: 360 })).faults()).toEqual([]);
    expect((await draw(vseed, { width: 640, height: 420, sized: false })).faults()).toEqual([]);
  });
});

test('the legend of a heatmap keeps the middle stop of its ramp', async () => {
  const linearColorScheme = ['#ff0000', '#00ff00', '#0000ff'];
  const { shapes } = await draw(chart('heatmap', { color: { linearColorScheme } }));
  const ramps = shapes.flatMap(({ style: { fill } }) => (fill?.stops ? [JSON.stringify(fill.stops)] : []));
  expect(ramps).toEqual([expect.stringMatching(/#00ff00|0, ?255, ?0/)]);
});
