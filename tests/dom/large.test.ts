import { describe, expect, it } from 'vitest';
import { packed } from '../../src/dom/echarts/pack.js';
import { Builder } from '../../src/index.js';
import { drawOption } from '../support/draw.js';
import { livePages, logged, tooltip } from './live.js';

const open = livePages();

const rowsOf = (count: number) =>
  Array.from({ length: count * 2 }, (_, i) => ({
    day: new Date((i >> 1) * 86_400_000).toISOString().slice(0, 10),
    name: i % 2 ? 'West' : 'East',
    sales: i === 1001 ? null : 100 + (i % 2) * 400 + ((i * 7919) % 101),
  })).filter((_, i) => i !== 2000);

describe('a large mounted chart', () => {
  it.each([
    ['line', {}],
    ['area', {}],
    ['areaPercent', { xAxis: { type: 'time' } }],
    ['streamgraph', {}],
    ['column', {}],
    ['columnParallel', { xAxis: { type: 'time' } }],
    ['bar', {}],
    ['barPercent', {}],
  ])('draws the same %s from typed arrays', (chartType, options) => {
    const option = new Builder({ chartType, dataset: rowsOf(2500), ...options } as any).build();
    const pointsOf = (given: unknown) =>
      drawOption(given).shapes.flatMap(({ shape }) => (shape?.points ? [[...shape.points]] : []));
    expect((packed(option).series as any[])[0].data).toBeInstanceOf(Float64Array);
    expect(pointsOf(option).length).toBeGreaterThan(1);
    expect(pointsOf(packed(option))).toEqual(pointsOf(option));
  });

  it('leaves items that have options of their own', () => {
    const barStyle = {
      selector: { day: '1970-01-02', name: 'East' },
      barColor: 'red',
      barBorderColor: 'black',
    };
    const option = packed(new Builder({ chartType: 'column', dataset: rowsOf(2500), barStyle }).build());
    expect(drawOption(option).filled('red')).toHaveLength(1);
  });

  it('names the cell under the pointer in a heatmap that is drawn by shade', async () => {
    const dataset = Array.from({ length: 150 * 150 }, (_, i) => ({
      x: `x${i % 150}`,
      y: `y${Math.floor(i / 150)}`,
      n: i,
    }));
    const page = await open({ chartType: 'heatmap', dataset });
    const [x, y] = await page.evaluate(() => chart.instance.convertToPixel('grid', [40, 90]));
    await page.mouse.move(x - 1, y);
    await page.mouse.click(x, y);
    const [{ rows }] = await logged(page, 'click');
    // A cell is 2.7 px high, and ECharts gives each at least 4.
    expect([dataset[90 * 150 + 40], dataset[91 * 150 + 40]]).toContainEqual(rows[0]);
    await expect.poll(() => tooltip(page)).toMatch(new RegExp(`x40.*${rows[0].y}`));
  });

  it('names true rows in the tooltips and events of thinned lines', async () => {
    const dataset = rowsOf(10_000);
    const page = await open({ chartType: 'line', dataset });
    expect(
      await page.evaluate(() => chart.instance.getModel().getSeries()[0].getData().count()),
    ).toBeLessThan(2500);
    for (const x of [200, 333]) {
      const last = await tooltip(page);
      await page.mouse.click(x, 300);
      await expect.poll(() => tooltip(page)).not.toBe(last);
      const text = await tooltip(page);
      const [east, west] = dataset.filter(({ day }) => text.startsWith(day));
      expect(text).toBe(`${east.day} sales East ${east.sales} West ${west.sales}`);
      const { dimensions, rows } = (await logged(page, 'dimensionClick')).at(-1);
      expect(rows).toEqual(dataset.filter(({ day }) => day === dimensions.day));
    }
  });
});
