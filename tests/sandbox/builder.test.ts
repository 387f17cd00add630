import { expect, test } from 'vitest';
import { Builder } from '../../src/index.js';

const dataset = [
  { product: 'tea', sales: 10 },
  { product: 'rice', sales: 30 },
  { product: 'salt', sales: 20 },
];
const highest = `return [{ __row_index: _.maxBy(data, 'sales').__row_index, field: 'sales' }]`;
const chart = (style: object) =>
  new Builder({ chartType: 'column', dataset, barStyle: { barColor: '#d10f2f', ...style } });
const selecting = (product: string) => chart({ selector: product }).build().series;
const seriesOf = (builder: Builder) => JSON.stringify(builder.build().series);

test.each([
  ['the result', { code: highest, fallback: 'salt' }, 'rice', []],
  ['the fallback', { code: '\nnull.x', fallback: 'salt' }, 'salt', [/line 2/]],
  ['the selector', { code: 'return 1' }, 'tea', [/__row_index/]],
])('marks are picked by %s', async (_, dynamicFilter, product, messages) => {
  const builder = chart({ selector: 'tea', dynamicFilter });
  await builder.prepare();
  expect(seriesOf(builder)).toBe(JSON.stringify(selecting(product)));
  expect(seriesOf(builder)).not.toBe(JSON.stringify(selecting('none of them')));
  expect(builder.diagnostics.map(({ message }) => message)).toEqual(
    messages.map((text) => expect.stringMatching(text)),
  );
});

test('build() without prepare() uses the fallback, and says so', () => {
  const builder = chart({ dynamicFilter: { code: highest, fallback: 'salt' } });
  expect(seriesOf(builder)).toBe(JSON.stringify(selecting('salt')));
  expect(builder.diagnostics).toMatchObject([{ message: expect.stringContaining('prepare()') }]);
});

test('a prepared document carries its results through JSON', async () => {
  const builder = chart({ dynamicFilter: { code: highest } });
  await builder.prepare();
  expect(seriesOf(new Builder(JSON.parse(JSON.stringify(builder.vseed))))).toBe(
    JSON.stringify(selecting('rice')),
  );
});

test('an aborted prepare() does not spoil the one that replaces it', async () => {
  const builder = chart({ dynamicFilter: { code: highest } });
  await Promise.all([builder.prepare({ signal: AbortSignal.abort() }), builder.prepare()]);
  expect(seriesOf(builder)).toBe(JSON.stringify(selecting('rice')));
});
