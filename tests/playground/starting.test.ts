import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workbook } from '../data/read/workbooks.js';
import { projectRoot, serveVite } from '../support/browser.js';
import { examples } from '../support/examples.js';
import { eventually, linkTo, shop, usePlayground } from './app.js';

const { visit, studio } = usePlayground();

const CSV = 'city,visitors\nLisbon,420\nOslo,310\nLima,150\n';

test('the gallery draws every example, and opens one', async () => {
  const app = await visit();
  const { page } = app;
  await page.getByRole('group', { name: 'Try a type' }).getByRole('button', { name: 'Line' }).click();
  expect(await page.locator('.hero-code').innerText()).toContain("chartType: 'line'");
  await page.waitForSelector('.hero-chart [aria-label*="Line chart"]');

  await page.setViewportSize({ width: 1440, height: 4600 });
  await eventually(() => page.locator('.thumbnail.drawn:has(canvas, table)').count()).toBe(examples.length);
  const shown = await page.locator('.card').evaluateAll((cards) => cards.map((card) => card.dataset.example));
  expect(shown.sort()).toEqual(examples.map(([name]) => name).sort());

  await app.button('Tables').click();
  expect(await page.locator('.card:visible strong').allInnerTexts()).toEqual([
    'Table',
    'Table',
    'Pivot table',
  ]);
  await page.locator('[data-example=pivotTable] > button').click();
  await app.drawn('pivotTable');
});

test('each sample table opens as a chart, and its rows stay out of the editor', async () => {
  const app = await studio();
  const samples = {
    Weather: ['rangeArea', '1,461'],
    Cars: ['boxPlot', '406'],
    Penguins: ['scatter', '344'],
    Gapminder: ['raceBar', '682'],
  };
  for (const [name, [type, rows]] of Object.entries(samples)) {
    await app.button('Open data').click();
    await app.page.getByRole('dialog').getByRole('button', { name }).click();
    await app.drawn(type);
    expect(await app.page.locator('.data-name').innerText()).toContain(`${rows} rows`);
    expect(await app.text()).not.toContain('dataset');
    expect(await app.page.locator('.notes :is(.warning, .info)').allInnerTexts()).toEqual([]);
  }
});

test('the development server runs it from the source', async () => {
  const server = await serveVite(join(projectRoot, 'playground'));
  try {
    const app = await visit(linkTo({ vseed: shop }), {}, server.url);
    await app.drawn('column');
    await app.button('Open data').click();
    await app.page.getByRole('dialog').getByRole('button', { name: 'Penguins' }).click();
    await app.drawn('scatter');
    await app.page.close();
  } finally {
    await server.close();
  }
});

test('files are picked, dropped or pasted', async () => {
  const app = await studio();
  const { page } = app;
  const pick = (name: string, content: string | Uint8Array) =>
    page
      .locator('dialog input[type=file]')
      .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
  const send = (kind: 'drop' | 'paste', text: string) =>
    page.evaluate(
      ([kind, text]) => {
        const data = new DataTransfer();
        if (kind === 'drop') data.items.add(new File([text], 'dropped.json'));
        else data.setData('text/plain', text);
        const event =
          kind === 'drop'
            ? new DragEvent(kind, { dataTransfer: data, bubbles: true })
            : new ClipboardEvent(kind, { clipboardData: data, bubbles: true });
        document.body.dispatchEvent(event);
      },
      [kind, text],
    );

  await pick('visits.csv', CSV);
  await eventually(app.description).toContain('visitors');
  await pick(
    'book.xlsx',
    workbook({
      Sheet: {
        rows: [
          ['team', 'goals'],
          ['Red', 3],
          ['Blue', 5],
        ],
      },
    }),
  );
  await eventually(app.description).toContain('goals');
  await send(
    'drop',
    JSON.stringify([
      { fruit: 'Fig', crates: 2 },
      { fruit: 'Plum', crates: 7 },
    ]),
  );
  await eventually(app.description).toContain('crates');
  await send('paste', 'shop\tprofit\nNorth\t4\nSouth\t9');
  await eventually(app.description).toContain('profit');

  await app.button('Open data').click();
  await page.getByLabel('Or paste rows here').fill(CSV);
  await app.button('Chart these rows').click();
  await eventually(app.description).toContain('visitors');

  await pick('chart.json', JSON.stringify({ ...shop, chartType: 'donut' }));
  await app.drawn('donut');
  await app.button('Undo').click();
  await eventually(app.description).toContain('visitors');

  await pick('report.pdf', '%PDF-1.7');
  await eventually(app.toast).toMatch(/“report.pdf” could not be opened.*a PDF/);
  await pick('empty.csv', 'city,visitors\n');
  await eventually(app.toast).toContain('It has no rows');
  expect(await app.description()).toContain('visitors');
});

test('after one visit it works offline, even the parts that load on demand', async () => {
  const app = await studio(shop, { serviceWorkers: 'allow' });
  const { page } = app;
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.context().setOffline(true);
  await page.reload();
  await app.drawn('column');
  await app.button('VChart').click();
  await app.drawn('column', 'vchart');
});

test.each([
  ['light', 1440],
  ['dark', 1440],
  ['light', 360],
  ['dark', 360],
] as const)('in %s at %i pixels, nothing overflows and axe finds nothing', async (colorScheme, width) => {
  const app = await studio({ ...shop, colour: 'red' }, { colorScheme, viewport: { width, height: 800 } });
  const { page } = app;
  async function check() {
    expect(await app.violations()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  expect((await app.pixels('#161a22')) > 0).toBe(colorScheme === 'dark');
  await check();
  await app.tab('Custom theme');
  await app.tab('Spec');
  await app.shelf('Value').getByRole('button').click();
  await check();
  await page.keyboard.press('Escape');
  await app.tab('Filter code');
  await app.tab('Folded rows');
  await check();
  await page.getByRole('link', { name: 'Gallery' }).click();
  await page.waitForSelector('.hero-chart canvas');
  await check();
  await app.button('Open data').click();
  await check();
});
