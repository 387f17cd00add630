import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { readInput } from '../../src/cli/input.js';
import { Builder, validate } from '../../src/index.js';
import { renderHTML } from '../../src/node/index.js';

const dataset = [
  { year: 2030, region: 'North', sales: 5, cost: 2 },
  { year: 2030, region: 'South', sales: 7, cost: 3 },
  { year: 2031, region: 'North', sales: 6, cost: 4 },
  { year: 2031, region: 'South', sales: 9, cost: 1 },
];
const ids = (...names: string[]) => names.map((id) => ({ id }));
const drawn = (vseed: any) => JSON.stringify(new Builder(vseed).build({ serializable: true }));
const loose = (vseed: object) => validate(vseed).filter(({ code }) => code === 'loose-form');

test.each<[object, string, object[], object[]]>([
  [{ type: 'line', x: 'year', y: 'sales', series: 'region' }, 'line', ids('year', 'region'), ids('sales')],
  [{ type: 'stackedBar', x: 'region', y: ['sales', 'cost'] }, 'bar', ids('region'), ids('sales', 'cost')],
  [{ type: 'horizontal_bar', x: 'sales', y: 'region' }, 'bar', ids('region'), ids('sales')],
  [{ type: 'Grouped column chart', x: 'region', y: 'cost' }, 'columnParallel', ids('region'), ids('cost')],
  [{ type: '100% stacked area', x: 'year', y: 'cost' }, 'areaPercent', ids('year'), ids('cost')],
  [{ chartType: 'treemap', dimensions: 'region', measures: ['cost'] }, 'treeMap', ids('region'), ids('cost')],
  [{ type: 'doughnut', dimensions: { id: 'region' }, y: 'cost' }, 'donut', ids('region'), ids('cost')],
  [
    { type: 'heatmap', x: 'year', y: 'region', measures: 'cost' },
    'heatmap',
    ids('year', 'region'),
    ids('cost'),
  ],
  [{ type: 'histogram', x: 'sales' }, 'histogram', [], ids('sales')],
  [
    { type: 'scatterplot', x: 'cost', y: 'sales', series: 'region' },
    'scatter',
    [{ id: 'region', encoding: 'color' }],
    ids('cost', 'sales'),
  ],
  [
    { type: 'column', x: 'region', y: { field: 'sales', aggregate: 'mean' } },
    'column',
    ids('region'),
    [{ id: 'sales', aggregate: 'mean' }],
  ],
  [
    { type: 'column', x: 'year', dimensions: [{ id: 'region' }, { id: 'year', alias: 'Y' }], y: 'cost' },
    'column',
    [{ id: 'year', alias: 'Y' }, { id: 'region' }],
    ids('cost'),
  ],
])('%j draws as its own form does', (written, chartType, dimensions, measures) => {
  const [given, own] = [
    Object.freeze({ ...written, data: dataset }),
    { chartType, dataset, dimensions, measures },
  ];
  expect(drawn(given)).toBe(drawn(own));
  expect(validate(given).filter(({ code }) => code !== 'loose-form')).toEqual(validate(own));
  expect(loose(own)).toEqual([]);
});

test('each loose form gets an info that names the right one', () => {
  const found = loose({ type: 'stackedBar', data: dataset, x: 'region', measures: ['sales'] });
  expect(found.map(({ severity, path, message }) => `${severity} ${path}: ${message}`)).toEqual([
    'info data: It is read as "dataset". Use that form.',
    'info type: It is read as "chartType". Use that form.',
    'info chartType: It is read as "chartType": "bar". Use that form.',
    'info measures: It is read as "measures": [{ "id": "sales" }]. Use that form.',
    'info x: It is read as "dimensions": [{ "id": "region" }]. Use that form.',
  ]);
});

test('the DSL’s own key wins, and what names no field is still a warning', () => {
  const vseed = { chartType: 'bar', type: 'pie', dataset, data: [], series: [{ data: [1] }], x: 3 };
  const unknown = validate(vseed).filter(({ code }) => code === 'unknown-key');
  expect(unknown.map(({ path }) => path)).toEqual(['type', 'data', 'series', 'x']);
  expect(validate({ type: 'bar', dataset, x: 'region', y: 'slaes' }).at(-1)).toMatchObject({
    severity: 'error',
    message: expect.stringContaining('Did you mean "sales"'),
  });
});

test('the command takes a loose document for a document, and an API’s answer for data', async () => {
  const read = (name: string, content: object) => {
    writeFileSync(join(inject('runFolder'), name), JSON.stringify(content));
    return readInput(join(inject('runFolder'), name), {});
  };
  expect((await read('answer.json', { type: 'list', data: dataset })).table!.rows).toHaveLength(4);
  const { document } = await read('loose.json', {
    type: 'pie',
    data: { file: 'answer.json' },
    x: 'region',
    y: 'cost',
  });
  expect(drawn(document)).toContain('South');
});

test('filter code and exported pages see the rows under "data"', async () => {
  const dynamicFilter = { code: 'return _.maxBy(data, "sales").sales' };
  const vseed: any = {
    type: 'column',
    data: dataset,
    x: 'region',
    y: 'sales',
    annotationHorizontalLine: { dynamicFilter },
  };
  const builder = new Builder(vseed);
  await builder.prepare();
  expect((builder.vseed as any).annotationHorizontalLine.dynamicFilter.result.data).toBe(9);
  for (const sourceRows of [true, false])
    expect(await renderHTML(builder.vseed, { sourceRows })).toContain('"South"');
});
