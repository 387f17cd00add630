import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { violations } from './dashboard.js';
import { EAST, livePages, logged, sales, shapes, tooltip } from './live.js';

const open = livePages();

const spoken = (page: Page): Promise<string | null> => page.getByRole('status').textContent();

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** The keys' code is loaded when the chart gets the focus. */
async function focus(page: Page): Promise<void> {
  await page.getByRole('application').focus();
  await page.getByRole('status').waitFor({ state: 'attached' });
}

describe('the keyboard', () => {
  it('moves through marks and series, with the tooltip shown and announced, and clicks', async () => {
    const page = await open({ ...sales, selectable: true, legend: { position: 'top' } });
    await press(page, 'Tab', 'Tab', 'ArrowRight', 'ArrowRight');
    await expect.poll(() => spoken(page)).toMatch(/2024.*East.*60/);
    await press(page, 'ArrowDown', 'End');
    expect(await spoken(page)).toMatch(/2025.*West.*55/);
    await expect.poll(() => tooltip(page)).toMatch(/^(?!.*East).*2025.*West.*55/);
    await press(page, 'Enter');
    expect(await logged(page, 'click')).toMatchObject([
      { dimensions: { year: 2025, region: 'West' }, event: 'keydown' },
    ]);
    expect(await spoken(page)).toMatch(/selected$/);
    await press(page, 'Escape');
    await expect.poll(() => tooltip(page)).toBe('');

    await press(page, 'Tab', 'ArrowRight', 'Space');
    expect(await logged(page, 'legend')).toMatchObject([{ dimensions: { region: 'West' }, hidden: true }]);
    await page.getByRole('button', { name: 'West', pressed: false }).waitFor();
    expect(await violations(page)).toEqual([]);
  });

  it('reaches every mark of other kinds of chart, and tells each apart', async () => {
    const page = await open(sales);
    await focus(page);
    const lone = { dimensions: [{ id: 'rep' }] };
    const kinds = {
      bar: lone,
      line: lone,
      pie: lone,
      treeMap: lone,
      radar: lone,
      funnel: lone,
      heatmap: {},
      scatter: { ...lone, measures: [{ id: 'year' }, { id: 'sales' }] },
    };
    for (const [chartType, more] of Object.entries(kinds)) {
      await page.evaluate((vseed) => chart.update(vseed), { ...sales, chartType, ...more });
      const heard = new Set<string | null>();
      await press(page, 'Home');
      for (let step = 0; step < 6; step++) {
        heard.add(await spoken(page));
        await press(
          page,
          ...(chartType === 'bar' || chartType === 'scatter'
            ? ['ArrowDown']
            : chartType === 'heatmap' && step === 2
              ? ['ArrowDown', 'Home']
              : ['ArrowRight']),
        );
      }
      expect([chartType, heard.size]).toEqual([chartType, 6]);
      await expect.poll(() => tooltip(page), { message: chartType }).not.toBe('');
    }
  });

  it('works a race’s player', async () => {
    const dimensions = [{ id: 'region' }, { id: 'year', encoding: 'player' }];
    const page = await open({
      ...sales,
      chartType: 'raceBar',
      dimensions,
      player: { autoPlay: false, interval: 100_000 },
    });
    await focus(page);
    await page.getByRole('slider', { name: 'Frame' }).press('End');
    expect(await logged(page, 'frame')).toMatchObject([{ value: 2025 }]);
    await press(page, 'Home', 'Shift+Tab', 'Enter');
    await page.getByRole('button', { name: 'Pause' }).waitFor();
  });
});

describe('touch', () => {
  /** Each step lists the fingers that are down. */
  async function touch(page: Page, ...steps: number[][][]): Promise<void> {
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 2 });
    for (const [i, fingers] of [...steps, []].entries()) {
      const type = i === 0 ? 'touchStart' : fingers.length > 0 ? 'touchMove' : 'touchEnd';
      await session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
      });
    }
    await session.detach();
  }

  it('zooms at a pinch', async () => {
    const dataset = Array.from({ length: 40 }, (_, n) => ({ name: `N${n}`, sales: n + 1 }));
    const page = await open({ chartType: 'column', animation: { enable: false }, dataset, zoom: true });
    await touch(
      page,
      ...[50, 75, 100].map((gap) => [
        [400 - gap, 250],
        [400 + gap, 250],
      ]),
    );
    await expect.poll(async () => (await shapes(page, 'rect', EAST)).length).toBe(20);
    const { start, end } = (await logged(page, 'zoom')).at(-1);
    expect((start + end) / 2).toBeCloseTo(0.5, 1);
  });

  it('brushes sideways, and scrolls the page upwards', async () => {
    const page = await open({ ...sales, brush: { enable: true, brushType: 'x' } });
    await page.evaluate(() => (document.body.style.height = '3000px'));
    await touch(page, ...[120, 200, 300, 450].map((x) => [[x, 300]]));
    await expect.poll(async () => (await logged(page, 'brush')).map(({ rows }) => rows.length)).toEqual([4]);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await touch(page, ...[400, 370, 300, 200].map((y) => [[650, y]]));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await logged(page, 'brush')).toHaveLength(1);
  });
});
