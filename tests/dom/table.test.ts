import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { examples } from '../support/examples.js';
import { list, numbered, orders, pivot } from '../support/tables.js';
import { livePages, logged } from './live.js';

const open = livePages();

const cell = (page: Page, name: string) => page.getByRole('cell', { name, exact: true });
const column = (page: Page, x: number) => page.locator(`tbody [aria-colindex="${x}"]`).allTextContents();

async function scroll(page: Page, left: number, top: number): Promise<void> {
  await page.getByRole('group').evaluate(
    (box, [x, y]) => {
      box.scrollTo(x, y);
      return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    },
    [left, top],
  );
}

/** The text that a reader sees at a point. */
const textAt = (page: Page, x: number, y: number) =>
  page.evaluate(
    ([left, top]) => document.elementFromPoint(left, top)!.closest('th, td')?.textContent,
    [x, y],
  );

test('a pivot is a table whose headers have scopes and spans', async () => {
  const page = await open(pivot({ totals: true }));
  const headers = await page
    .locator('th')
    .evaluateAll((all: HTMLTableCellElement[]) =>
      all.map((th) => `${th.textContent} ${th.scope} ${th.rowSpan}×${th.colSpan}`),
    );
  expect(headers).toEqual(
    expect.arrayContaining(['2024 col 1×1', 'region col 1×1', 'West row 2×1', 'Total row 1×2']),
  );
  expect(await page.locator('tfoot td').allTextContents()).toEqual(['55', '5', '60']);
  expect(await page.evaluate(() => chart.instance)).toBeUndefined();
});

test('a click or a key sorts up, down and back, and the focus stays', async () => {
  const page = await open(list({ totals: 'sum' }));
  await page.getByRole('button', { name: 'Sales' }).click();
  expect(await column(page, 3)).toEqual(['-15', '5', '10', '20', '40']);
  await page.keyboard.press('Enter');
  expect(await column(page, 3)).toEqual(['40', '20', '10', '5', '-15']);
  expect(await page.locator('[aria-sort=descending]').textContent()).toBe('Sales');
  await page.evaluate((next) => chart.update(next), list({ dataset: orders.slice(0, 3) }));
  expect(await column(page, 3)).toEqual(['20', '10', '5']);
  await page.keyboard.press('Space');
  expect(await column(page, 3)).toEqual(['10', '20', '5']);
  expect(await logged(page, 'click')).toEqual([]);
});

test('clicks report source rows, raw values and the measure, after a sort too', async () => {
  const page = await open(pivot({ totals: { row: { showSubTotals: true } } }));
  await page.getByRole('button', { name: 'region' }).click();
  await cell(page, '50').click();
  await page.getByRole('rowheader', { name: 'East' }).click();
  expect(await logged(page, 'click')).toMatchObject([
    { rows: [orders[0], orders[3]], dimensions: { region: 'West', year: 2024 }, measure: 'sales', value: 50 },
  ]);
  expect(await logged(page, 'dimensionClick')).toMatchObject([
    { rows: [orders[2], orders[4]], dimensions: { region: 'East' } },
  ]);
});

test('hover and selection take their colours, and keys move the selection', async () => {
  const colors = {
    hoverBodyBackgroundColor: '#010000',
    hoverBodyInlineBackgroundColor: '#020000',
    hoverHeaderInlineBackgroundColor: '#030000',
    hoverHeaderBackgroundColor: '#040000',
    selectedBackgroundColor: '#050000',
    selectedBorderColor: '#060000',
  };
  const page = await open(list(colors));
  const paint = (text: string) =>
    page.locator('th, td', { hasText: text }).evaluate((one) => {
      const { backgroundImage, outlineColor, outlineStyle } = getComputedStyle(one);
      return [backgroundImage, outlineStyle === 'none' ? '' : outlineColor]
        .flatMap((color) => /rgb\((\d)/.exec(color)?.[1] ?? [])
        .join();
    });
  await cell(page, 'Troy').hover();
  expect(await Promise.all(['Troy', '9', 'city', 'Bend'].map(paint))).toEqual(['1', '2', '3', '']);
  await cell(page, 'Troy').click();
  await page.getByRole('columnheader', { name: 'price' }).hover();
  expect(await Promise.all(['Troy', '9', 'price'].map(paint))).toEqual(['5,6', '', '4']);
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  expect(await Promise.all(['Troy', '40'].map(paint))).toEqual(['', '5,6']);
  expect((await logged(page, 'click')).map(({ rows, value }) => [rows[0].city, value])).toEqual([
    ['Troy', undefined],
    ['Bend', 40],
  ]);
});

test.each([100_000, 400_000])(
  '%i rows scroll to the end under a header that stays, with few in the page',
  async (length) => {
    const page = await open();
    await page.evaluate(
      ([vseed, count]) =>
        show({ ...vseed, dataset: Array.from({ length: count }, (_, i) => ({ name: `Row ${i}`, n: i })) }),
      [numbered(0, { totals: 'max' }), length],
    );
    await scroll(page, 0, 28 * 5000);
    if (length === 100_000) expect(await textAt(page, 50, 58)).toBe('Row 5000');
    await scroll(page, 0, 1e9);
    expect(await Promise.all([25, 444, 472].map((y) => textAt(page, 50, y)))).toEqual([
      'name',
      `Row ${length - 1}`,
      'Maximum',
    ]);
    expect(await page.locator('tr').count()).toBeLessThan(50);
    expect(await page.getByRole('table').getAttribute('aria-rowcount')).toBe(`${length + 2}`);
  },
);

test('a wide pivot scrolls beside row headers that stay, and no number is cut', async () => {
  const dataset = Array.from({ length: 3000 }, (_, i) => ({
    x: `C${i}`,
    y: `R${i % 30}`,
    n: i === 2977 ? 123456789012345 : 1,
  }));
  const page = await open({ chartType: 'pivotTable', dataset, measures: [{ id: 'n', autoFormat: false }] });
  await scroll(page, 1e9, 0);
  await scroll(page, 1e9, 0);
  expect([await textAt(page, 25, 88), await textAt(page, 770, 25)]).toEqual(['R0', 'C2999']);
  expect(await page.locator('thead th').count()).toBeLessThan(70);
  await scroll(page, (await page.getByRole('group').evaluate((box) => box.scrollLeft)) - 700, 0);
  expect(await cell(page, '123456789012345').evaluate((td) => td.scrollWidth - td.clientWidth)).toBe(0);
});

test('markup stays text', async () => {
  const markup = '<img src=x onerror="window.ran=1">';
  const page = await open(
    list({
      title: markup,
      dataset: [{ region: markup, sales: 1 }],
      dimensions: [{ id: 'region', alias: markup }],
      measures: [{ id: 'sales', numFormat: { prefix: markup } }],
    }),
  );
  expect(await page.getByText(markup).count()).toBe(4);
  expect(await page.locator('img').count()).toBe(0);
});

test('it follows its element, and gives way to a chart', async () => {
  const page = await open(list());
  await page.evaluate(() => (document.getElementById('chart')!.style.width = '500px'));
  await expect.poll(async () => (await page.getByRole('group').boundingBox())!.width).toBeLessThan(473);
  await page.evaluate((next) => chart.update(next), list({ chartType: 'column' }));
  expect(await page.locator('canvas').count()).toBeGreaterThan(0);
  expect(await page.getByRole('button', { name: 'Sales' }).count()).toBe(0);
});

test.each(['light', 'dark'])('axe finds nothing in %s', async (theme) => {
  const page = await open();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  const shown = examples.filter(([name]) => /table/i.test(name)).map(([, vseed]) => vseed);
  for (const vseed of [...shown, numbered(1000), pivot({ indicatorsAsCol: false, totals: true })]) {
    await page.evaluate((given) => show(given), { ...vseed, theme });
    const { violations } = await page.evaluate(() => (window as any).axe.run());
    expect(violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
});

test('a cell’s sparkline lies inside it, and says what it shows', async () => {
  const page = await open(examples.find(([name]) => name === 'table-sparklines')![1]);
  const picture = page.getByRole('img', { name: 'From 7,685 to 6,632, -13.7%' }).first();
  const [own, around] = await Promise.all([picture.boundingBox(), picture.locator('..').boundingBox()]);
  expect(own!.x).toBeGreaterThan(around!.x);
  expect(own!.x + own!.width).toBeLessThan(around!.x + around!.width - 40);
  expect(own!.y + own!.height / 2).toBeCloseTo(around!.y + around!.height / 2, -0.5);
  expect(await picture.locator('polyline').count()).toBe(1);
});
