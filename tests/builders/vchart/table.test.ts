import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { applyEdit, isPivotTable, isTable, isVTable } from '../../../src/vchart.js';
import { launchBrowser, projectRoot, serveFolder } from '../../support/browser.js';
import { deepFreeze } from '../../support/draw.js';
import { examples } from '../../support/examples.js';
import { oncePerRun } from '../../support/once.js';
import { list, orders, pivot, tableOf } from '../../support/tables.js';

test('a host can tell which constructor a document needs', () => {
  const kinds = ['table', 'pivotTable', 'bar'].map((chartType) =>
    [isTable, isPivotTable, isVTable].map((is) => is({ chartType })),
  );
  expect(kinds).toEqual([
    [true, false, true],
    [false, true, true],
    [false, false, false],
  ]);
});

describe('applyEdit', () => {
  test('finds the source row through a page and a sort, in a copy', () => {
    const document = deepFreeze(
      list({ page: { field: 'year', currentValue: 2024 }, sort: { orderBy: 'sales' } }),
    );
    const { dataset } = applyEdit(document, [
      { col: 2, row: 1, changedValue: '1,250' },
      { col: 3, row: 3, changedValue: '' },
    ]);
    expect(dataset).toEqual(
      orders.with(2, { ...orders[2], sales: 1250 }).with(3, { ...orders[3], price: null }),
    );
  });

  test('keeps the shape of the dataset and the types of its values', () => {
    const dataset = {
      columns: [{ key: 'day' }, { key: 'done' }, { key: 'n' }],
      rows: [true, false, true, true].map((done) => [new Date(0), done, 1]),
    };
    const edits = ['2024-03-05', 'false'].map((changedValue, col) => ({ col, row: 1, changedValue }));
    expect(applyEdit({ chartType: 'table', dataset } as any, edits).dataset.rows[0]).toEqual([
      new Date('2024-03-05'),
      false,
      1,
    ]);
  });

  test('refuses a total, and text for a number', () => {
    expect(() => applyEdit(list({ totals: 'sum' }), { col: 2, row: 6, changedValue: 1 })).toThrow(/Totals/);
    expect(() => applyEdit(list(), { col: 2, row: 1, changedValue: 'lots' })).toThrow(
      /"lots" is not a number/,
    );
  });
});

describe('in VTable', () => {
  let browser: Browser, page: Page, site: Awaited<ReturnType<typeof serveFolder>>;
  const problems: string[] = [];
  beforeAll(async () => {
    const root = join(projectRoot, 'tests/builders/vchart/table-page');
    const folder = await oncePerRun('vtable-page', (outDir) =>
      build({ configFile: false, root, logLevel: 'error', build: { outDir, minify: false } }),
    );
    [browser, site] = await Promise.all([launchBrowser(), serveFolder(folder)]);
    page = await browser.newPage();
    page.on('pageerror', (error) => problems.push(String(error.stack)));
    page.on('console', (line) => line.type() === 'error' && problems.push(line.text()));
    await page.goto(site.url);
    await page.addScriptTag({ path: join(projectRoot, 'node_modules/@visactor/vtable/dist/vtable.js') });
  });
  afterEach(() => expect(problems.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  const showTable = (vseed: unknown) =>
    page.evaluate((json) => (window as any).showTable(JSON.parse(json)), JSON.stringify(vseed));
  const grid = (): Promise<string[][]> =>
    page.evaluate(() => {
      const { table } = window as any;
      return Array.from({ length: table.rowCount }, (_, row) =>
        Array.from({ length: table.colCount }, (_, col) => String(table.getCellValue(col, row) ?? '')),
      );
    });
  // VTable times a double click by the clock, and misses some that a script makes.
  const openEditor = (col: number, row: number) =>
    page.evaluate(([x, y]) => void (window as any).table.startEditCell(x, y), [col, row]);
  const dataset = () => page.evaluate(() => (window as any).vseed.dataset);

  const all = { showGrandTotals: true, showSubTotals: true };
  const grouped = [
    { id: 'money', children: [{ id: 'sales' }] },
    { id: 'price' },
    { id: 'price', alias: 'Top', aggregate: 'max' },
  ];
  const on = (encoding: string, ...ids: string[]) => ids.map((id) => ({ id, encoding }));
  test.each<[string, unknown]>([
    ...examples.filter(([, vseed]) => isVTable(vseed)),
    ['groups and totals', list({ measures: grouped, totals: 'sum', emptyCellText: '—' })],
    ['awkward ids', { chartType: 'table', dataset: [{ 'a.b': 'x', constructor: 'y', __row: 7 }] }],
    [
      'measures as rows',
      pivot({ measures: grouped, indicatorsAsCol: false, totals: { row: all, column: all } }),
    ],
    [
      'measures outermost',
      pivot({
        measures: grouped,
        dimensions: [...on('column', '__MeaId__', 'year'), ...on('row', 'region')],
        totals: true,
      }),
    ],
    [
      'measures outermost in rows',
      pivot({
        measures: grouped,
        dimensions: [...on('row', '__MeaId__', 'year'), ...on('column', 'region')],
        totals: true,
      }),
    ],
    ['no row headers', pivot({ dimensions: on('column', 'region', 'city'), totals: { column: all } })],
    ['no column dimensions', pivot({ dimensions: on('row', 'region'), totals: true })],
    ['no column headers', pivot({ dimensions: on('row', 'region'), indicatorsAsCol: false })],
    ['no measures', { chartType: 'pivotTable', dataset: [{ a: 'x', b: 'y' }] }],
  ])('%s: the same headers and cells as the model', async (_, vseed) => {
    await showTable(vseed);
    const [{ table }, cells] = [tableOf(vseed), await grid()];
    const [top, left] = [table.levels.length, table.stubs.length];
    expect(cells.slice(top).map((row) => row.slice(left))).toEqual(
      Array.from({ length: table.rowCount }, (_, y) => table.columns.map((_, x) => table.cell(y, x).text)),
    );
    expect(cells[top - 1].slice(left)).toEqual(table.columns.map(({ text }) => text));
    expect(table.rowHeaders.map((_, y) => cells[top + y][left - 1])).toEqual(
      table.rowHeaders.map(({ text }) => text),
    );
  });

  test('styles, bars and widths carry over', async () => {
    const bodyCellStyle = [
      { selector: 'Troy', backgroundColor: '#ffeedd' },
      { selector: 'sales', enableProgressBar: true },
    ];
    await showTable(list({ bodyCellStyle, rowHeight: 40, dimensions: [{ id: 'city', width: 90 }] }));
    const found = await page.evaluate(() => {
      const { table } = window as any;
      return [
        table.getCellStyle(0, 3).bgColor,
        table.getCellType(1, 1),
        table.getCellType(2, 1),
        table.getColWidth(0),
        table.getRowHeight(1),
      ];
    });
    expect(found).toEqual(['#ffeedd', 'progressbar', 'text', 90, 40]);
  });

  test('with no rows, either kind draws', async () => {
    for (const make of [list, pivot]) {
      await showTable(make({ dataset: [], title: 'Nothing' }));
      const texts = await page.evaluate(() =>
        (window as any).table.scenegraph.stage
          .findAll(({ type }: any) => type === 'text', true)
          .map(({ attribute }: any) => String(attribute.text)),
      );
      expect(texts).toEqual(expect.arrayContaining(['Nothing', 'No data']));
    }
  });

  test('a number is checked, written to the dataset, and totalled again', async () => {
    await showTable(pivot({ editable: true, totals: true }));
    expect(await page.evaluate(() => (window as any).table.options.editCellTrigger)).toContain('doubleclick');
    await openEditor(2, 2);
    await page.locator('input[type=text]').fill('lots');
    await page.keyboard.press('Enter');
    expect(await dataset()).toEqual(orders);
    await page.locator('input[type=text]').fill('110');
    await page.keyboard.press('Enter');
    await expect.poll(async () => (await grid()).at(-1)!.slice(2)).toEqual(['155', '5', '160']);
    expect((await dataset())[0].sales).toBe(110);
    expect(await page.evaluate(() => Boolean((window as any).table.getEditor(4, 2)))).toBe(false);
  });

  test('text, dates and lists have editors, and markup in a list stays text', async () => {
    const markup = '"><img src=x>';
    const rows = [1, 2, 3, 4].map((n) => ({
      name: `N${n}`,
      day: `2024-01-0${n}`,
      kind: n % 2 ? 'plain' : markup,
      n,
    }));
    await showTable({ chartType: 'table', dataset: rows, editable: true });
    const edits = [
      () => page.locator('input[type=text]').fill('Renamed'),
      () => page.locator('input[type=date]').fill('2025-06-30'),
      () => page.locator('select').selectOption({ label: markup }),
    ];
    for (const [col, edit] of edits.entries()) {
      await openEditor(col, 1);
      await edit();
      expect(await page.locator('img').count()).toBe(0);
      const before = await dataset();
      await page.mouse.click(450, 400);
      await expect.poll(dataset).not.toEqual(before);
    }
    expect((await dataset())[0]).toEqual({ name: 'Renamed', day: '2025-06-30', kind: markup, n: 1 });
  });
});
