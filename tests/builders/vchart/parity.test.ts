import { describe, expect, test } from 'vitest';
import { examples } from '../../support/examples.js';
import { stillPlayer, useRenderers } from '../../support/renderers.js';

const { draw, drawBoth, mismatch } = useRenderers();

// prettier-ignore
const TYPES = [
  'line', 'area', 'areaPercent', 'column', 'columnParallel', 'columnPercent', 'bar', 'barParallel', 'barPercent',
  'dualAxis', 'scatter', 'pie', 'donut', 'rose', 'roseParallel', 'radar', 'funnel', 'heatmap', 'boxPlot', 'histogram',
  'waterfall', 'lollipop', 'dumbbell', 'rangeArea', 'streamgraph', 'violin',
  'raceBar', 'raceColumn', 'raceLine', 'raceScatter', 'racePie', 'raceDonut',
];

async function expectParity(vseed: object): Promise<void> {
  const { echarts, vchart, mismatch } = await drawBoth({ ...vseed, player: stillPlayer });
  expect(vchart.categories).toEqual(echarts.categories);
  expect(vchart.series).toEqual(echarts.series);
  expect(Object.keys(vchart.values).length).toBeGreaterThan(0);
  // An item of ECharts holds its position beside its value.
  const holding = (marks: number[][]) =>
    marks.map((numbers) => expect.arrayContaining(numbers.map((n) => expect.closeTo(n, 6))));
  expect(echarts.values).toEqual(
    Object.fromEntries(Object.entries(vchart.values).map(([name, marks]) => [name, holding(marks)])),
  );
  expect(mismatch).toBeLessThan(0.05);
  expect(vchart.faults()).toEqual([]);
}

describe('both renderers show the same categories, series, colours and values', () => {
  test.each(examples.filter(([, { chartType }]) => TYPES.includes(chartType)))('the example %s', (_, vseed) =>
    expectParity(vseed),
  );

  const dataset = ['North', 'South'].flatMap((region, r) =>
    ['Q1', 'Q2', 'Q3', 'Q4'].flatMap((quarter, q) =>
      ['Web', 'Shop'].map((channel, c) => ({
        region,
        quarter,
        channel,
        sales: 20 + ((r * 5 + q * 7 + c * 11) % 13) * 6,
      })),
    ),
  );
  test.each(TYPES)('%s in dark panels', (chartType) =>
    expectParity({
      chartType,
      theme: 'dark',
      // Each mark has two rows, so that a box has some height.
      dataset: [...dataset, ...dataset.map((row) => ({ ...row, sales: 15 }))],
      dimensions: [
        { id: 'quarter' },
        { id: 'channel', encoding: chartType === 'heatmap' ? 'yAxis' : 'color' },
        { id: 'region', encoding: 'column' },
      ],
      measures: [{ id: 'sales' }],
    }),
  );
});

test('the comparison notices a wrong value', async () => {
  const chart = (sales: number) => ({
    chartType: 'column',
    dataset: [
      { k: 'a', sales: 10 },
      { k: 'b', sales },
    ],
  });
  await drawBoth(chart(8));
  await draw(chart(6));
  expect(await mismatch()).toBeGreaterThan(0.05);
});
