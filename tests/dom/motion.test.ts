import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { Builder, chartTypes } from '../../src/index.js';
import { examples } from '../support/examples.js';
import { type Drawn, EAST, livePages, logged, sales, shapes, texts } from './live.js';

const open = livePages();
const moving = (params: object, more: object = {}) => ({
  ...sales,
  animation: { enable: true, params },
  ...more,
});
const slow = { duration: 60_000, ease: 'linear' };

/** Waits for a frame in which something drawn passes a test. */
const sees = (page: Page, test: (all: Drawn[]) => boolean) => page.waitForFunction(`(${test})(drawn())`);

describe('shapes that we draw ourselves', () => {
  const picture = async (page: Page) =>
    (await page.evaluate(() => drawn()))
      .map(({ type, text, x, y }) => `${type} ${text} ${Math.round(x)} ${Math.round(y)}`)
      .sort();
  const days = (...dates: string[]) => ({
    chartType: 'calendar',
    animation: sales.animation,
    dataset: dates.map((day) => ({ day, n: 1 })),
  });

  it('do not take over the places of the texts that they replace', async () => {
    const [before, after] = [days('2024-01-17'), days('2024-01-17', '2024-02-27')];
    const fresh = await picture(await open(after));
    const page = await open(before);
    await page.evaluate((vseed) => chart.update(vseed), after);
    expect(await picture(page)).toEqual(fresh);
  });

  it('take a new theme while they are still coming in', async () => {
    const page = await open(moving({ appear: slow }, { chartType: 'sunburst' }));
    await page.evaluate((vseed) => chart.update(vseed), { ...sales, chartType: 'sunburst', theme: 'dark' });
    expect(await page.evaluate(() => chart.instance.getZr().animation.isFinished())).toBe(true);
    expect((await shapes(page, 'sector', '#5b8def')).map(({ opacity }) => opacity)).toEqual([1]);
  });
});

describe('a change of type', () => {
  it.each([true, false])('with morph %s', async (morph) => {
    const page = await open(sales);
    const bars = await shapes(page, 'rect', EAST);
    const animation = { enable: true, morph, params: { appear: slow, update: slow } };
    await page.evaluate((vseed) => chart.update(vseed), { ...sales, chartType: 'pie', animation });
    // At its start, a morph has each slice in the shape of the bar of the same row.
    const slices = await shapes(page, 'sector');
    const isOn = (bar: Drawn) =>
      slices.some(({ x, height }) => Math.abs(x - bar.x) + Math.abs(height - bar.height) < 12);
    expect(bars.map(isOn)).toEqual([morph, morph, morph]);
  });

  it.each(['rangeArea', 'line', 'column'])(
    'loses no mark from %s to two axes, which order series otherwise',
    async (chartType) => {
      const dataset = [
        { k: 'A', s: 'x', a: 1, b: 8 },
        { k: 'A', s: 'y', a: 2, b: 5 },
      ];
      const vseed = {
        dataset,
        animation: { enable: true, params: { appear: { duration: 1 }, update: { duration: 1 } } },
      };
      const page = await open({ ...vseed, chartType });
      await page.evaluate((next) => chart.update(next), { ...vseed, chartType: 'dualAxis' });
      await page.waitForFunction(() => chart.instance.getZr().animation.isFinished());
      const points = (await shapes(page, 'path')).filter(({ shape }) => shape.symbolType === 'circle');
      expect(points).toHaveLength(2);
      expect((await shapes(page, 'rect')).filter(({ height }) => height > 100)).toHaveLength(2);
    },
  );

  it('splits boxes that have no height', async () => {
    const animation = { enable: true, params: { appear: { duration: 1 }, update: { duration: 1 } } };
    const vseed = {
      dataset: sales.dataset.map((row) => ({ ...row, year: `${row.year}`, rep: undefined, cost: 5 })),
      animation,
    };
    const page = await open({ ...vseed, chartType: 'boxPlot' });
    await page.evaluate((next) => chart.update(next), { ...vseed, chartType: 'treeMap' });
    expect(await logged(page, 'error')).toEqual([]);
    expect(await texts(page)).toContain('East');
  });

  it('is not left half way by a resize', async () => {
    const page = await open(sales);
    const animation = { enable: true, params: { appear: slow, update: slow } };
    await page.evaluate((vseed) => chart.update(vseed), { ...sales, chartType: 'pie', animation });
    await page.locator('#chart').evaluate((element) => (element.style.width = '600px'));
    await page.waitForFunction(() => chart.instance.getWidth() === 600);
    const slices = await shapes(page, 'sector');
    expect(slices).toHaveLength(6);
    for (const { x, width, shape } of slices) {
      expect(x).toBeGreaterThan(shape.cx - shape.r - 2);
      expect(x + width).toBeLessThan(shape.cx + shape.r + 2);
    }
  });

  it('ends, through every type, on what a fresh chart draws', async () => {
    const animation = { enable: true, params: { appear: { duration: 1 }, update: { duration: 1 } } };
    const byName = new Map(examples);
    const documents = [...chartTypes, 'bar', 'rose', 'bar'].map((type) => ({
      ...byName.get(type),
      animation,
      player: { autoPlay: false },
    }));
    const page = await open(documents[0]);
    const differing = await page.evaluate(async (all) => {
      const beside = document.body.appendChild(document.createElement('div'));
      beside.style.cssText = 'width:800px;height:500px';
      const pen = document.createElement('canvas').getContext('2d')!;
      const paint = (fill = 'none') =>
        Object.assign(Object.assign(pen, { fillStyle: 'red' }), { fillStyle: fill }).fillStyle;
      const picture = async (one: any) => {
        if (!one.instance) return one.diagnostics.map(({ severity }: any) => severity).join();
        const { animation } = one.instance.getZr();
        do await new Promise(requestAnimationFrame);
        while (!animation.isFinished());
        const seen = drawn(one).filter(({ opacity, text }) => opacity > 0 && text !== '');
        return seen
          .map(({ type, text, fill, x, y }) => [
            type,
            text,
            paint(fill),
            Math.round(x / 4),
            Math.round(y / 4),
          ])
          .sort()
          .join('\n');
      };
      const types = [];
      for (const vseed of all) {
        const fresh = mount(beside, vseed);
        await Promise.all([fresh.ready, chart.update(vseed)]);
        const [a, b] = await Promise.all([chart, fresh].map(picture));
        if (a !== b || a.includes('error')) types.push(vseed.chartType);
      }
      return types;
    }, documents);
    expect(differing).toEqual([]);
  });

  it('does not throw when built options are set one after another', async () => {
    const pies = [2, 6].map((count) =>
      new Builder({
        ...sales,
        chartType: 'pie',
        animation: undefined,
        dataset: sales.dataset.slice(0, count),
      }).build(),
    );
    const page = await open({ ...sales, animation: undefined });
    await page.evaluate((vseed) => chart.update({ ...vseed, chartType: 'pie', animation: undefined }), sales);
    await page.evaluate(
      (json) => JSON.parse(json).forEach((option: any) => chart.instance.setOption(option, true)),
      JSON.stringify(pies),
    );
    await expect.poll(() => shapes(page, 'sector')).toHaveLength(6);
  });
});

describe('motion', () => {
  it('is left out when the reader asks for less', async () => {
    const page = await open(moving({ appear: slow }), { reducedMotion: 'reduce' });
    expect((await shapes(page, 'rect', EAST))[1].height).toBeGreaterThan(350);
  });

  it.each([true, false])('of labels follows labelAnimation: %s', async (labelAnimation) => {
    const page = await open(moving({ appear: slow }, { label: { labelAnimation } }));
    expect((await shapes(page, 'rect', EAST))[1].height).toBeLessThan(100);
    const label = (await shapes(page, 'tspan')).find(({ text }) => text === '45');
    expect(label?.opacity === 1).toBe(!labelAnimation);
  });

  it('raises a line from the baseline with the effect "growth"', async () => {
    const page = await open(moving({ appear: { ...slow, effects: ['growth'] } }, { chartType: 'line' }));
    expect((await shapes(page, 'ec-polyline')).map(({ height }) => height < 50)).toEqual([true, true]);
  });
});

describe('a loop', () => {
  const looping = (loop: object, chartType = 'columnParallel') =>
    moving({ appear: { enable: false }, loop: { interval: 100, ...loop } }, { chartType });

  it('passes a colour over the bars, and takes it away', async () => {
    const page = await open(looping({ loop: { effects: ['highLight'], color: '#ff0000', duration: 1500 } }));
    await sees(page, (all) => all.some(({ fill }) => /^rgba\(2\d\d,\d\d?,/.test(fill ?? '')));
    await page.mouse.move(400, 20);
    await sees(page, (all) => all.filter(({ fill }) => /#3569cf|53,105,207/.test(fill ?? '')).length === 4);
  });

  it.each(['growth', 'moveIn'])('brings the bars in again and again with %s', async (effect) => {
    const page = await open(
      looping({ interval: 400, loop: { effects: [effect], duration: 600, ease: 'linear' } }),
    );
    for (let round = 0; round < 2; round++) {
      await sees(page, (all) => all.some(({ fill, height }) => fill === '#3569cf' && height > 380));
      await sees(page, (all) => all.every(({ fill, height }) => fill !== '#3569cf' || height < 300));
    }
  });

  it.each([
    ['enlarge', 'r'],
    ['relocate', 'cx'],
  ])('moves one slice after another with %s', async (effect, key) => {
    const page = await open(looping({ loop: { effects: [effect], duration: 1500 } }, 'pie'));
    const spread = async () => new Set((await shapes(page, 'sector')).map(({ shape }) => shape[key])).size;
    await expect.poll(spread).toBeGreaterThan(1);
    await page.mouse.move(5, 5);
    await expect.poll(spread).toBe(1);
  });

  it.each([
    ['ripple', 'width'],
    ['breath', 'width'],
    ['reveal', 'opacity'],
  ] as const)('puts a %s on the end of each line', async (effect, key) => {
    const page = await open(looping({ atmosphere: { effect, color: '#ff0000' } }, 'line'));
    const glows = () => shapes(page, 'circle', '#ff0000');
    await expect.poll(glows).toHaveLength(2);
    const [first] = await glows();
    const [x, y] = await page.evaluate(() =>
      chart.instance.convertToPixel({ seriesIndex: 0 }, [Date.UTC(2025, 0), 45]),
    );
    expect([first.shape.cx, first.shape.cy]).toEqual([expect.closeTo(x, 0), expect.closeTo(y, 0)]);
    await expect.poll(async () => (await glows())[0][key]).not.toBe(first[key]);
    await page.evaluate((vseed) => chart.update(vseed), sales);
    expect(await glows()).toEqual([]);
  });
});
