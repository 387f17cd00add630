import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Builder } from '../../../src/index.js';
import { draw, drawOption } from '../../support/draw.js';
import { list, numbered, pivot } from '../../support/tables.js';

test('numbers stand on the right under their header, and text on the left', () => {
  const { label, warnings } = draw(list());
  const right = (text: string) => Math.round(label(text).x + label(text).width);
  expect([right('-15'), right('5')]).toEqual([right('Sales'), right('Sales')]);
  expect(label('Troy').x).toBe(label('city').x);
  expect(warnings).toEqual([]);
});

test('a long table shows the rows that fit and its total, says how many are left, and warns', () => {
  const { texts, warnings, faults } = draw(numbered(1000, { totals: 'sum' }), { height: 300 });
  expect(texts.filter((text) => text.startsWith('Row'))).toHaveLength(7);
  expect(texts).toEqual(expect.arrayContaining(['Row 6', '499500', '993 more rows']));
  expect(warnings).toEqual([expect.stringContaining('993 of 1001 rows')]);
  expect(faults()).toEqual([]);
});

test('a wide table says how many columns are left, in the language of the document', () => {
  const dataset = [Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`m${i}`, 1000 + i]))];
  const { texts } = draw({ chartType: 'table', dataset, locale: 'zh-CN' }, { width: 400 });
  expect(texts).toContain(`另有${30 - texts.filter((text) => /^m\d/.test(text)).length}列未显示`);
});

test('one option built for no size shows more on a larger canvas, and holds on each', () => {
  const option = new Builder(
    numbered(100, { title: 'Rows', bodyCellStyle: { enableProgressBar: true } }),
  ).build();
  const counts = [
    [340, 260],
    [600, 400],
    [900, 600],
    [1400, 820],
  ].map(([width, height]) => {
    const { texts, faults } = drawOption(option, { width, height });
    const count = texts.filter((text) => text.startsWith('Row ')).length;
    expect(faults()).toEqual([]);
    expect(texts).toContain(`${100 - count} more rows`);
    return count;
  });
  expect(counts).toEqual([4, 10, 17, 24]);
});

test('at any size no text is cut or covered, and a number is whole or absent', () => {
  const text = fc.constantFrom(
    'a',
    'W'.repeat(90),
    'many short words '.repeat(20),
    '两行\n文字',
    '{a|b} <i>',
  );
  const row = fc.record({ region: text, city: text, year: text, sales: fc.integer({ min: 1e9, max: 9e14 }) });
  const size = fc.record({
    width: fc.integer({ min: 60, max: 900 }),
    height: fc.integer({ min: 60, max: 600 }),
  });
  const options = fc.record({
    heightMode: fc.constantFrom('standard', 'adaptive', 'autoHeight'),
    widthMode: fc.constantFrom('standard', 'adaptive'),
    indicatorsAsCol: fc.boolean(),
    totals: fc.boolean(),
    measures: fc
      .constantFrom(10, 'auto', 2000)
      .map((width) => [{ id: 'sales', width, numFormat: { prefix: '#', suffix: '#' } }]),
  });
  const property = fc.property(
    fc.constantFrom(list, pivot),
    fc.array(row, { minLength: 1 }),
    size,
    options,
    (make, dataset, at, given) => {
      const { texts, faults } = draw(make({ dataset, ...given }), at);
      expect(faults()).toEqual([]);
      expect(texts.filter((one) => one.includes('#') && !/^#[\d,]+\.00#$/.test(one))).toEqual([]);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 150 });
});

test('bars run from zero in proportion, in an option that survives JSON too', () => {
  const bodyCellStyle = {
    selector: 'sales',
    enableProgressBar: true,
    barPositiveColor: '#aaeeaa',
    barNegativeColor: '#eeaaaa',
  };
  const builder = new Builder(list({ bodyCellStyle }));
  const size = { width: 800, height: 500 };
  for (const option of [
    builder.build(size),
    JSON.parse(JSON.stringify(builder.build({ ...size, serializable: true }))),
  ]) {
    const { filled, label } = drawOption(option);
    const [[ten, twenty], [loss]] = [filled('#aaeeaa'), filled('#eeaaaa')];
    expect(twenty.width).toBeCloseTo(ten.width * 2);
    expect(loss.x + loss.width).toBeCloseTo(ten.x);
    expect(loss.y + loss.height / 2).toBeCloseTo(label('-15').y + label('-15').height / 2, -0.5);
  }
});

test('shortened text is whole, and escaped, in the tooltip', () => {
  const long = `<b>${'long '.repeat(60)}`;
  const { option, texts } = draw({ chartType: 'table', dataset: [{ a: long, n: 1 }], autoWrapText: false });
  expect(texts.find((text) => text.startsWith('<b>'))).toMatch(/…$/);
  expect(option.matrix.tooltip.formatter({ xyLocator: [0, 1] })).toContain(long.replace('<b>', '&lt;b&gt;'));
});

test('with no rows it says so', () => {
  for (const make of [list, pivot]) expect(draw(make({ dataset: [] })).texts).toEqual(['No data']);
});
