import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { EAST, livePages, sales, shapes } from './live.js';

const open = livePages();

async function violations(page: Page): Promise<string[]> {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const found = await page.evaluate(() => (window as any).axe.run());
  return found.violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`);
}

it.each(['light', 'dark'])(
  'is clean under axe in the %s theme: chart, controls, table and error',
  async (theme) => {
    const page = await open({ ...sales, theme, zoom: true, page: { field: 'region', pager: true } });
    expect(await violations(page)).toEqual([]);
    await page.getByRole('button', { name: 'Show the data as a table' }).press('Enter');
    await page.locator('table').waitFor();
    expect(await violations(page)).toEqual([]);
    await page.evaluate((name) => chart.update({ theme: name }), theme);
    expect(await violations(page)).toEqual([]);
  },
);

it('describes the chart, and swaps it for a table of its data by keyboard', async () => {
  const page = await open(sales);
  expect(await page.getByRole('img').getAttribute('aria-label')).toMatch(/^Grouped column chart.*Sales/);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.locator('table').waitFor();
  expect(
    await page
      .getByRole('row')
      .filter({ hasText: /2024.*West.*20/ })
      .count(),
  ).toBe(1);
  await page.keyboard.press('Enter');
  await page.evaluate(() => chart.ready);
  expect(await shapes(page, 'rect', EAST)).toHaveLength(3);
});

it('speaks Chinese to a Chinese document', async () => {
  const page = await open({ ...sales, locale: 'zh-CN' });
  expect(await page.getByRole('button').textContent()).toBe('以表格显示数据');
});
