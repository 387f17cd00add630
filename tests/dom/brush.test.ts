import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { drag, EAST, livePages, logged, middle, sales, shapes, WEST } from './live.js';

const open = livePages();
const brushed = (brush: object = {}, more: object = {}) => ({
  ...sales,
  brush: { enable: true, ...brush },
  ...more,
});

/** The `rep` of each row of the last selection. */
const picked = async (page: Page): Promise<string | undefined> =>
  (await logged(page, 'brush'))
    .at(-1)
    ?.rows.map(({ rep }: any) => rep)
    .join('');

const opacities = async (page: Page, type = 'rect') =>
  [...(await shapes(page, type, EAST)), ...(await shapes(page, type, WEST))].map(({ opacity }) => opacity);

describe('the brush', () => {
  it('is off unless it is asked for', async () => {
    const page = await open(sales);
    await drag(page, [320, 300], [520, 440]);
    expect(await logged(page, 'brush')).toEqual([]);
  });

  it('selects the bars that it touches, fades the rest, and is cleared by a click', async () => {
    const page = await open(brushed());
    await drag(page, [320, 300], [520, 440]);
    expect(await picked(page)).toBe('CD');
    expect(await opacities(page)).toEqual([0.2, 1, 0.2, 0.2, 1, 0.2]);
    expect(await logged(page, 'click')).toEqual([]);
    await page.mouse.click(100, 100);
    expect(await picked(page)).toBe('');
    expect(await opacities(page)).toEqual([1, 1, 1, 1, 1, 1]);
  });

  it.each([
    [
      'rect',
      [
        [320, 100],
        [520, 120],
      ],
      'C',
    ],
    [
      'x',
      [
        [320, 100],
        [520, 120],
      ],
      'CD',
    ],
    [
      'y',
      [
        [320, 100],
        [330, 120],
      ],
      'CF',
    ],
    [
      'polygon',
      [
        [60, 100],
        [520, 100],
        [60, 330],
      ],
      'AC',
    ],
  ])('draws a %s', async (brushType, [start, ...rest], wanted) => {
    const page = await open(brushed({ brushType }));
    await drag(page, start, ...rest);
    expect(await picked(page)).toBe(wanted);
  });

  it.each([
    ['single', 'EF'],
    ['multiple', 'ABEF'],
  ])('in the mode %s ends on %s', async (brushMode, wanted) => {
    const page = await open(brushed({ brushType: 'x', brushMode, removeOnClick: false }));
    await drag(page, [60, 100], [260, 100]);
    await drag(page, [570, 100], [770, 100]);
    await page.mouse.click(420, 70);
    expect(await picked(page)).toBe(wanted);
  });

  it('takes its looks, can be moved, outlasts a resize and goes with an update', async () => {
    const inBrushStyle = { opacity: 0.9, stroke: '#000000', lineWidth: 3 };
    const page = await open(brushed({ brushType: 'x', inBrushStyle, outOfBrushStyle: { opacity: 0.5 } }));
    await drag(page, [60, 100], [260, 100]);
    await drag(page, [150, 100], [400, 100]);
    expect(await picked(page)).toBe('CD');
    await page.locator('#chart').evaluate((element) => (element.style.width = '600px'));
    await page.waitForFunction(() => chart.instance.getWidth() === 600);
    expect(await shapes(page, 'rect', EAST)).toMatchObject([
      { opacity: 0.5 },
      { opacity: 0.9, stroke: '#000000', lineWidth: 3 },
      { opacity: 0.5 },
    ]);
    await page.evaluate((vseed) => chart.update(vseed), brushed());
    expect(await picked(page)).toBe('');
    expect(await shapes(page, 'polygon')).toEqual([]);
  });

  it.each(['line', 'area', 'lollipop', 'boxPlot', 'heatmap', 'streamgraph'])(
    'works on a %s',
    async (chartType) => {
      const page = await open(brushed({ brushType: 'x' }, { chartType }));
      await drag(page, [340, 200], [490, 200]);
      expect(await picked(page)).toBe('CD');
      expect((await page.evaluate(() => drawn())).some(({ opacity }) => opacity > 0 && opacity <= 0.2)).toBe(
        true,
      );
    },
  );

  it('picks the points of a dense line, and of a large cloud, by their range', async () => {
    const dataset = Array.from({ length: 12_000 }, (_, x) => ({ x, y: x % 100 }));
    for (const fields of [
      { chartType: 'line', dimensions: [{ id: 'x' }], measures: [{ id: 'y' }] },
      { chartType: 'scatter', dimensions: [], measures: [{ id: 'x' }, { id: 'y' }] },
    ]) {
      const page = await open(brushed({ brushType: 'x' }, { dataset, ...fields }));
      await drag(page, [300, 200], [400, 200]);
      const [xs, ends] = await page.evaluate(() => [
        events.find(({ name }) => name === 'brush').rows.map(({ x }: any) => x),
        [300, 400].map((pixel) => chart.instance.convertFromPixel({ xAxisIndex: 0 }, pixel)),
      ]);
      expect(Math.abs(xs[0] - ends[0]) + Math.abs(xs.at(-1) - ends[1])).toBeLessThan(3);
      expect(xs).toHaveLength(xs.at(-1) - xs[0] + 1);
    }
  });

  it.each(['pie', 'rose'])('picks the slices of a %s by their true shape', async (chartType) => {
    const page = await open(brushed({}, { chartType, dimensions: [{ id: 'year' }] }));
    const { cx, cy, r, startAngle, endAngle } = (await shapes(page, 'sector'))[1].shape;
    const angle = (startAngle + endAngle) / 2;
    const [x, y] = [cx + r * 0.6 * Math.cos(angle), cy + r * 0.6 * Math.sin(angle)];
    await drag(page, [x - 8, y - 8], [x + 8, y + 8]);
    expect(await picked(page)).toBe('CD');
    expect((await shapes(page, 'sector')).map(({ opacity }) => opacity)).toEqual([0.2, 1, 0.2]);
  });

  it('reaches across panels', async () => {
    const dimensions = [{ id: 'year' }, { id: 'region', encoding: 'row' }];
    const page = await open(brushed({ brushType: 'x' }, { dimensions }));
    const [x, y] = middle((await shapes(page, 'rect', EAST))[1]);
    await drag(page, [x - 10, y], [x + 10, y]);
    expect(await picked(page)).toBe('CD');
  });
});
