import { describe, expect, test } from 'vitest';
import { centerOf } from '../../support/draw.js';
import { examples } from '../../support/examples.js';
import { rowsOf } from '../../support/named.js';
import { useRenderers } from '../../support/renderers.js';

const { draw, drawBoth, read, update, page } = useRenderers();

const FIGURES = ['treeMap', 'sunburst', 'circlePacking', 'wordCloud', 'calendar', 'gauge'];
const TYPES = [...FIGURES, 'sankey', 'hierarchySankey', 'graph'];

const dataset = rowsOf(
  'kind item day shop n',
  ['Drinks', 'Tea', '2024-03-04', 'North', 70],
  ['Drinks', 'Juice', '2024-03-12', 'North', 20],
  ['Food', 'Bread', '2024-03-20', 'North', 45],
  ['Food', 'Cake', '2024-03-28', 'South', 30],
);
const chart = (chartType: string, more: object[] = []) => ({
  chartType,
  dataset,
  dimensions: [...(chartType === 'calendar' ? ['day'] : ['kind', 'item']).map((id) => ({ id })), ...more],
});

async function expectParity(vseed: { chartType: string }, options = {}): Promise<void> {
  const { echarts, vchart, mismatch } = await drawBoth(vseed, options);
  const sorted = (marks: number[][]) => marks.flat().sort((a, b) => a - b);
  // The legends page their entries differently.
  const isLegend = (text: string) =>
    /^\d\/\d$/.test(text) || echarts.series.some(({ name }) => name === text);
  const texts = ({ labels }: typeof echarts) =>
    labels.flatMap(({ text }) => (isLegend(text) ? [] : text)).sort();
  expect(vchart.series).toEqual(echarts.series);
  expect(vchart.marks.length).toBeGreaterThan(0);
  expect(sorted(Object.values(vchart.values).flat())).toEqual(sorted(Object.values(echarts.values).flat()));
  // A sunburst's texts are turned, which their upright boxes do not show.
  if (vseed.chartType !== 'sunburst') expect(vchart.faults()).toEqual([]);
  // Each renderer has its own way to untangle a sankey, to bend a link and to set the baseline of a large word.
  if (!['sankey', 'graph', 'wordCloud'].includes(vseed.chartType)) expect(mismatch).toBeLessThan(0.05);
  if (FIGURES.includes(vseed.chartType) && vseed.chartType !== 'calendar')
    expect(texts(vchart)).toEqual(texts(echarts));
}

describe('both renderers show the same series, colours, values and texts', () => {
  test.each(examples.filter(([, { chartType }]) => TYPES.includes(chartType)))('the example %s', (_, vseed) =>
    expectParity(vseed),
  );
  const others = [
    'kpi',
    'sparkline',
    'bullet',
    'liquid',
    'controlChart',
    'strip',
    'rangeBar',
    'map',
    'map-routes',
    'venn',
    'tree',
    'flow',
    'fishbone',
  ];
  test.each(examples.filter(([name]) => others.includes(name)))('the example %s', async (_, vseed) => {
    const { echarts, vchart, mismatch } = await drawBoth(vseed);
    const numbers = ({ labels }: typeof echarts) =>
      labels.flatMap(({ text }) => (/\d[,.%]/.test(text) ? text : [])).sort();
    expect(vchart.series).toEqual(echarts.series);
    expect(numbers(vchart)).toEqual(numbers(echarts));
    expect(vchart.faults()).toEqual([]);
    expect(mismatch).toBeLessThan(0.05);
  });
  test.each(TYPES)('%s in dark panels, built for any size', (chartType) =>
    expectParity({ ...chart(chartType, [{ id: 'shop', encoding: 'column' }]), theme: 'dark' } as never, {
      sized: false,
      width: 900,
    }),
  );
});

test.each(TYPES)('a mark of a %s has its tooltip, and follows an update', async (chartType) => {
  const { marks } = await draw(chart(chartType));
  const mark = marks.findLast(
    ({ row, type }) => row.value === 70 && type !== 'glyph' && !/link/.test(row.run),
  )!;
  const { x, y, startAngle, endAngle, innerRadius, outerRadius } = mark.style;
  const [angle, radius] = [(startAngle + endAngle) / 2, (innerRadius + outerRadius) / 2];
  const corner = await page().evaluate<{ x: number; y: number }>(
    'renderers.live.vchart.getChart().getAllRegions()[0].getLayoutStartPoint()',
  );
  const point =
    mark.type === 'arc'
      ? { x: corner.x + x + radius * Math.cos(angle), y: corner.y + y + radius * Math.sin(angle) }
      : centerOf(mark);
  await page().mouse.move(point.x, point.y, { steps: 2 });
  await expect
    .poll(() => page().locator('.vchart-tooltip-element').last().innerText({ timeout: 500 }))
    .toMatch(/(Tea|2024-03-04)[^]*70/);

  const after = await update({
    ...chart(chartType),
    dataset: dataset.map((row, i) => (i ? row : { ...row, n: 55 })),
  });
  expect(after.marks.map(({ row }) => row.value)).toContain(55);
  expect(after.marks.map(({ row }) => row.value)).not.toContain(70);
});

test('the branches that are left close ranks when the legend hides one', async () => {
  const before = await draw({ ...chart('treeMap'), legend: { enable: true } });
  const { x, y } = centerOf(before.label('Drinks'));
  await page().mouse.click(x, y);
  await expect.poll(async () => (await read()).texts).not.toContain('Tea');
  const { marks } = await read();
  expect(marks.map(({ row }) => row.value)).toEqual([75, 45, 30]);
  expect(marks[0].width).toBeGreaterThan(750);
});

test('a region of a map has its tooltip', async () => {
  const { marks } = await draw({
    chartType: 'map',
    dataset: rowsOf('country n', ['Poland', 70], ['Spain', 20]),
  });
  const { x, y } = centerOf(marks.find(({ row }) => row.value === 70)!);
  await page().mouse.move(x, y, { steps: 2 });
  await expect
    .poll(() => page().locator('.vchart-tooltip-element').last().innerText({ timeout: 500 }))
    .toMatch(/Poland[^]*70/);
});

test('a sankey with a cycle draws', async () => {
  const { texts } = await draw({
    chartType: 'sankey',
    dataset: rowsOf('from to n', ['a', 'b', 1], ['b', 'a', 2]),
  });
  expect(texts.sort()).toEqual(['a · 1', 'a · 2', 'b · 1', 'b · 2', 'n']);
});
