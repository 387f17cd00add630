import { expect, test } from 'vitest';
import { rowsOf } from '../support/named.js';
import { clickText, livePages, logged, middle, shapes, texts } from './live.js';

const open = livePages();

const dataset = rowsOf('kind item n', ['Drinks', 'Tea', 70], ['Food', 'Bread', 45], ['Drinks', 'Juice', 20]);

test('a click on a branch names all of its rows, and hiding it leaves the plot to the rest', async () => {
  const page = await open({ chartType: 'treeMap', dataset, legend: { enable: true } });
  await expect.poll(() => texts(page)).toContain('Drinks · 90');
  await clickText(page, 'Drinks · 90');
  expect(await logged(page, 'click')).toMatchObject([{ rowIndexes: [0, 2], value: 90 }]);

  await clickText(page, 'Drinks');
  await expect.poll(() => texts(page)).not.toContain('Tea');
  const widest = async () => Math.max(...(await shapes(page, 'rect', '#f59e2e')).map(({ width }) => width));
  await expect.poll(widest).toBeGreaterThan(500);
});

test('a click on a link of a sankey names its row', async () => {
  const page = await open({ chartType: 'sankey', dataset, animation: { enable: false } });
  const [link] = await shapes(page, 'path', '#f59e2e');
  await page.mouse.click(...middle(link));
  expect(await logged(page, 'click')).toMatchObject([{ rowIndexes: [1], value: 45 }]);
});
