import { describe, expect, test } from 'vitest';
import { rowsOf } from '../../src/data/dataset.js';
import { Report } from '../../src/diagnostics.js';
import { renderHTML, renderSVG } from '../../src/node/index.js';
import { readContent } from '../../src/node/page/content.js';
import { likenessOf } from '../../src/node/page/likeness.js';
import { onlyShown } from '../../src/node/page/shown.js';
import { examples } from '../support/examples.js';

const orders = Array.from({ length: 240 }, (_, i) => ({
  at: new Date(Date.UTC(2023, 10, 3, 5, 17) + i * 53_000_000).toISOString(),
  region: ['North', 'South', 'West'][i % 3],
  shop: `Shop ${'ABCDEFG'[(i * i) % 7]}`,
  email: `buyer${i % 41}@example.com`,
  revenue: 20 + ((i * 7919) % 311) / 4,
  cost: 5 + ((i * 104_729) % 53),
}));
const byRegion = {
  chartType: 'column',
  dataset: orders,
  timeZone: 'UTC',
  dimensions: [{ id: 'region' }],
  measures: [{ id: 'revenue' }],
};
const margin = { id: 'margin', formula: 'sum(revenue - cost) / sum(revenue)' };
const month = { id: 'at', timeUnit: 'month' };
const totals = {
  chartType: 'pivotTable',
  totals: { row: { showGrandTotals: true }, column: { showGrandTotals: true } },
};

/** What a page carries, having checked that it draws the same picture as the document. */
async function carried(vseed: any, options = {}) {
  const codes: string[] = [];
  const html = await renderHTML(vseed, { ...options, onDiagnostic: ({ code }) => codes.push(code) });
  const json = /id="content">(.*?)<\/script>/.exec(html)![1];
  const own = readContent(json).vseed;
  expect(await renderSVG(own)).toBe(await renderSVG(vseed));
  return { json, rows: rowsOf(own.dataset), isWarned: codes.includes('source-rows') };
}

describe('a grouped chart carries a row for each group', () => {
  test.each<[string, object, number]>([
    ['sums', {}, 3],
    [
      'counts of the dimension',
      { chartType: 'treeMap', measures: [{ id: 'region', aggregate: 'count' }] },
      3,
    ],
    ['medians', { measures: [{ id: 'revenue', aggregate: 'median' }] }, 3],
    ['distinct counts', { measures: [{ id: 'buyers', field: 'email', aggregate: 'countDistinct' }] }, 3],
    ['ratios by month', { chartType: 'line', dimensions: [month, { id: 'region' }], measures: [margin] }, 15],
    ['fiscal quarters', { dimensions: [{ id: 'at', timeUnit: 'quarter' }], fiscalYearStart: 2 }, 2],
    [
      'weekdays in a zone',
      { dimensions: [{ id: 'at', timeUnit: 'dayOfWeek' }], timeZone: 'Asia/Kolkata' },
      7,
    ],
    ['the last periods', { dimensions: [{ ...month, last: 2 }] }, 2],
    [
      'a window',
      {
        dimensions: [{ ...month, last: 2 }],
        measures: [{ id: 'revenue', window: { type: 'runningTotal' } }],
      },
      5,
    ],
    ['bins', { dimensions: [{ id: 'cost', bin: { count: 4 } }] }, 4],
    ['totals of ratios and means', { ...totals, measures: [margin, { id: 'cost', aggregate: 'mean' }] }, 3],
    ['a list', { chartType: 'table', dimensions: [month], measures: [margin] }, 5],
    ['a filter', { filter: { field: 'email', operator: 'contains', value: 'buyer1' } }, 3],
    [
      'rows picked by code',
      {
        barStyle: {
          barColor: 'red',
          dynamicFilter: {
            code: 'return [{ __row_index: data.findLastIndex((row) => row.email === "buyer2@example.com"), field: "*" }]',
          },
        },
      },
      3,
    ],
  ])('%s', async (_, options, count) => {
    const { json, rows, isWarned } = await carried({ ...byRegion, ...options });
    expect({ count: rows.length, isWarned }).toEqual({ count, isWarned: false });
    expect(json).not.toMatch(/example\.com|Shop|T05:17/);
  });
});

test('a ratio goes without the sums behind it, where no total needs them', async () => {
  const { rows } = await carried({ ...byRegion, measures: [margin] });
  expect(Object.keys(rows[0])).toEqual(['region', 'margin']);
});

test('a total of medians takes the rows of its columns, with a warning', async () => {
  const { rows, isWarned } = await carried({
    ...byRegion,
    ...totals,
    measures: [{ id: 'revenue', aggregate: 'median' }],
  });
  expect(isWarned).toBe(true);
  expect(rows).toEqual(orders.map(({ region, revenue }) => ({ region, revenue })));
});

test('a scatter plot has its rows, in the columns that it and its selectors read', async () => {
  const pointStyle = { selector: 'Shop B', pointColor: 'red' };
  const measures = [{ id: 'cost' }, { id: 'revenue' }];
  const { rows } = await carried({ ...byRegion, chartType: 'scatter', measures, pointStyle });
  expect(rows).toEqual(orders.map(({ region, shop, revenue, cost }) => ({ region, shop, revenue, cost })));
});

test('other pages go along only with a pager', async () => {
  const page = { field: 'shop', currentValue: 'Shop B' };
  expect((await carried({ ...byRegion, page })).json).not.toMatch(/Shop [AC-G]/);
  const { rows } = await carried({ ...byRegion, page: { ...page, pager: true } });
  expect(rows).toHaveLength(12);
});

test('the names under "Other" stay behind', async () => {
  const { json } = await carried({
    ...byRegion,
    chartType: 'bar',
    dimensions: [{ id: 'email' }],
    topN: { count: 3 },
  });
  expect(json.match(/example\.com/g)).toHaveLength(3);
});

test('sourceRows keeps everything', async () => {
  expect((await carried(byRegion, { sourceRows: true })).rows).toEqual(orders);
});

test.each([false, true])('nesting without end is cut short, with sourceRows %s', async (sourceRows) => {
  const deep = Array.from({ length: 20_000 }).reduce((inner) => [inner], 1);
  const circle: any = {};
  circle.left = circle.right = circle;
  const dataset = [{ name: deep, size: 1, circle }];
  const vseed = {
    chartType: 'bar',
    dataset,
    dimensions: [{ id: 'name' }],
    unknown: deep,
    barStyle: { selector: deep },
  };
  expect((await renderHTML(vseed as any, { sourceRows })).length).toBeLessThan(5e6);
});

test.each(examples)('the example %s shows the same from its page’s data', (_, vseed) => {
  const report = new Report();
  expect(likenessOf(onlyShown(vseed, report))).toBe(likenessOf(vseed));
  expect(report.diagnostics).toEqual([]);
});
