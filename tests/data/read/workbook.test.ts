import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTable } from '../../../src/data/index.js';
import { brief, refusal } from './helpers.js';
import { workbook, type SheetCell } from './workbooks.js';

const column = (...cells: SheetCell[]) => ({ rows: [['x'], ...cells.map((cell) => [cell])] });

test.each<[SheetCell, string, unknown]>([
  [[45306, 14], 'date', '2024-01-15'],
  [[45306.5208333333, 22], 'date', '2024-01-15T12:30:00'],
  [[45292, 'mmm\\-yy'], 'date', '2024-01'],
  [[45306, '[$-804]yyyy"年"m"月"d"日";@'], 'date', '2024-01-15'],
  [[1, 14], 'date', '1900-01-01'],
  [[501, '00000'], 'text', '00501'],
  [[5, '0.0 "days"'], 'number', 5],
  [[5, '[Red]0.00E+00'], 'number', 5],
  [1.234, 'number', 1.234],
  [0.1 + 0.2, 'number', 0.3],
  [{ xml: ' t="b"><v>1</v></c>' }, 'text', true],
  [{ xml: '><f>1+2</f><v>3</v></c>' }, 'number', 3],
  [
    { xml: ' t="inlineStr"><is><r><t>東</t></r><r><t>京 &amp;</t></r><rPh><t>トウ</t></rPh></is></c>' },
    'text',
    '東京 &',
  ],
])('the cell %j is a %s', async (cell, type, value) => {
  expect(await brief(workbook({ a: column(cell) }))).toEqual({
    columns: [`x:${type}`],
    rows: [[value]],
    notes: [],
  });
});

test.each<[string | number, object]>([
  [10, { type: 'percent', numFormat: { type: 'percent', fractionDigits: 2 } }],
  [
    '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)',
    { type: 'currency', numFormat: { prefix: '$', fractionDigits: 2 } },
  ],
  ['#,##0\\ [$€-407]', { type: 'currency', numFormat: { suffix: ' €', fractionDigits: 0 } }],
])('the format %j becomes that of the column', async (format, expected) => {
  const { columns } = await readTable(workbook({ a: column([0.5, format]) }));
  expect(columns).toEqual([{ key: 'x', ...expected }]);
});

test('dates may count from 1904', async () => {
  expect((await brief(workbook({ a: column([43844, 14]) }, { from1904: true }))).rows).toEqual([
    ['2024-01-15'],
  ]);
});

test('a report with a title, merged labels and failed formulas', async () => {
  const rows = [
    [null, 'Sales report'],
    [],
    [null, 'region', 'city', 'sales'],
    [null, 'North', 'Oslo', 5],
    [null, null, 'Bergen', { xml: ' t="e"><v>#DIV/0!</v></c>' }],
    [null, 'South', 'Rome', { xml: '><f>D4</f></c>' }],
  ];
  expect(await brief(workbook({ a: { rows, merges: ['B1:D1', 'B4:B5'] } }))).toEqual({
    columns: ['region:text', 'city:text', 'sales:number'],
    rows: [
      ['North', 'Oslo', 5],
      ['North', 'Bergen', null],
      ['South', 'Rome', null],
    ],
    notes: ['uncalculated', 'skipped-title', 'unreadable-cell'],
  });
});

test('sheets are chosen by name or position, else the first visible one with data', async () => {
  const bytes = workbook({
    Old: { ...column(1), hidden: true },
    Empty: { rows: [] },
    Sales: column(3),
    'P&L': column(4),
  });
  expect(await brief(bytes)).toMatchObject({ rows: [[3]], notes: ['several-sheets'] });
  expect(await brief(bytes, { sheet: 'p&l' })).toMatchObject({ rows: [[4]], notes: [] });
  expect((await brief(bytes, { sheet: '1' })).rows).toEqual([[1]]);
  expect(await refusal(bytes, { sheet: 'Sale' })).toMatch(/Did you mean "Sales".*--sheet/);
  expect(await refusal(bytes, { sheet: 2 })).toBe('The sheet "Empty" is empty.');
});

test('a cover sheet is passed over', async () => {
  const bytes = workbook({ Cover: column('About this file'), Sales: column(3) });
  expect(await brief(bytes)).toMatchObject({ rows: [[3]], notes: ['several-sheets'] });
});

test('damaged workbooks and other archives are refused', async () => {
  expect(await refusal(workbook({ a: column(1) }).subarray(0, 500))).toMatch(/damaged or incomplete/);
  expect(await refusal(workbook({ a: column({ xml: '><v>1</c>' }) }))).toMatch(/damaged/);
  expect(await refusal(zipSync({ 'a.csv': strToU8('a') }))).toMatch(/not an xlsx workbook/);
  expect(await refusal(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))).toMatch(/Save it as \.xlsx/);
  expect(await refusal('PK', { fileName: 'a.xlsx' })).toMatch(/Pass its bytes/);
});

test.each([
  [300 * 2 ** 20, /Unpacked, the workbook is over the limit of 256 MB/],
  [10, /larger than it says/],
])('a sheet that declares %d bytes is refused', async (size, message) => {
  const bytes = Buffer.from(zipSync(unzipSync(workbook({ a: column(1) })), { level: 0 }));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  expect(await refusal(bytes)).toMatch(message);
});
