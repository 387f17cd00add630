import { describe, expect, it } from 'vitest';
import { EAST, livePages, logged, sales, shapes, texts } from './live.js';

const open = livePages();

describe('mount', () => {
  it('draws for the size of its element, and follows it', async () => {
    const page = await open(sales);
    const right = async () => Math.max(...(await shapes(page, 'rect', EAST)).map(({ x }) => x));
    expect(await right()).toBeGreaterThan(500);
    await page.locator('#chart').evaluate((element) => (element.style.cssText = 'width:400px;height:300px'));
    await expect.poll(right).toBeLessThan(350);
    expect(await page.locator('canvas').boundingBox()).toMatchObject({ width: 400, height: 300 });
  });

  it('leaves nothing of the old chart, and keeps its instance while it loads new parts', async () => {
    const page = await open({ ...sales, title: 'Old title' });
    const isKept = await page.evaluate(async (vseed) => {
      const { instance } = chart;
      await chart.update({ ...vseed, chartType: 'pie' });
      return instance === chart.instance;
    }, sales);
    expect(isKept).toBe(true);
    expect(await shapes(page, 'sector')).toHaveLength(6);
    expect(await texts(page)).not.toContain('Old title');
    expect(await shapes(page, 'rect', EAST)).toEqual([]);
  });

  it('shows why a document is bad, and recovers', async () => {
    const page = await open({ ...sales, chartType: 'colum' });
    expect(await page.getByRole('alert').textContent()).toContain('Did you mean "column"?');
    expect(await logged(page, 'error')).toMatchObject([{ diagnostics: [{ code: 'unknown-chart-type' }] }]);
    await page.evaluate((vseed) => chart.update(vseed), sales);
    expect(await page.getByRole('alert').count()).toBe(0);
    expect(await shapes(page, 'rect', EAST)).toHaveLength(3);
  });
});
