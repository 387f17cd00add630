import { expect, test } from 'vitest';
import { compose, needOf } from '../../src/cli/compose.js';
import { readLongFile } from '../../src/cli/long-file.js';
import { internedLists } from '../../src/data/columnar.js';
import { internCells } from '../../src/data/columns.js';
import { readTable } from '../../src/data/index.js';
import { draw } from '../support/draw.js';

const COUNT = 24_000;
const HEADER = 'at,shop,note,units,ratio,price,day,code';

function lineAt(i: number): string {
  const at = new Date(1.7e12 + i * 600_000).toISOString();
  const day = `${at.slice(8, 10)}/${at.slice(5, 7)}/${at.slice(0, 4)}`;
  const shop = ['Zürich', '"Quay, ""East"""', ' Mill '][i % 3];
  return [
    at.replace('T', ' ').slice(0, 19),
    shop,
    'a note that fills the line',
    i % 50 ? (i % 19) - 3 : '',
    i / 7,
    `$${i % 90}.50`,
    day,
    `0${i % 7}`,
  ].join();
}
const lines = Array.from({ length: COUNT }, (_, i) => lineAt(i));
const fileWith = (line = lineAt(20_000), end = '\n') =>
  Buffer.from([HEADER, ...lines.with(20_000, line)].join(end) + end);

test.each([
  ['plain lines', fileWith()],
  [
    'a mark, a title and Windows line ends',
    Buffer.concat([Buffer.from('\ufeffSales\r\n\r\n'), fileWith(undefined, '\r\n')]),
  ],
  ['untidy cells far down', fileWith('2024-04-01 10:00,Mill,x,"1,200",oops,$5,01/04/2024,07')],
])('%s are read as readTable reads them', async (_, bytes) => {
  const { columns, cells, diagnostics } = readLongFile(bytes, {}, () => true)!;
  const table = await readTable(bytes);
  expect([columns, diagnostics]).toEqual([table.columns, table.diagnostics]);
  for (const { key } of columns) {
    const own = Array.from(cells.get(key)!, (cell) => (Number.isNaN(cell) ? null : cell));
    expect(JSON.stringify(own) === JSON.stringify(table.rows.map((row) => row[key])), key).toBe(true);
  }
});

test.each([
  ['in order', (i: number) => i >> 2, true],
  ['that come round again', (i: number) => (i >> 2) % 1000, false],
])('with stamps %s, columns are handed on as a build would intern them', (_, stepAt, isInterned) => {
  const body = Array.from({ length: COUNT }, (_, i) =>
    lineAt(stepAt(i)).replace('Zürich', i % 2 ? 'Bern' : ' Bern'),
  );
  const { cells } = readLongFile(Buffer.from([HEADER, ...body].join('\n')), {}, () => true)!;
  expect(['at', 'day', 'shop'].map((key) => internedLists.has(cells.get(key)!))).toEqual([
    isInterned,
    true,
    false,
  ]);
  for (const list of cells.values()) {
    const { codes, values, firstRows } = internCells(COUNT, (row) => list[row]);
    const own = internedLists.get(list);
    if (own) expect([own.codes.join(), own.values, own.firstRows]).toEqual([codes.join(), values, firstRows]);
  }
});

test.each([
  ['a short line', fileWith('2024-04-01,Mill')],
  ['a gap', fileWith('')],
  ['a quote that is not closed', fileWith(lineAt(0).replace('a note', '"a note'))],
  ['the header again', fileWith(HEADER)],
  ['a total', Buffer.concat([fileWith(), Buffer.from('Total,,,5,,,,\n')])],
])('a file with %s is left to readTable', (_, bytes) => {
  expect(readLongFile(bytes, {}, () => true)).toBeUndefined();
});

test.each([{}, { dimension: ['SHOP'], measure: ['price:mean'] }])(
  'the flags %j draw the same either way',
  async (flags) => {
    const [long, table] = [
      readLongFile(fileWith(), {}, needOf(undefined, flags)!)!,
      await readTable(fileWith()),
    ];
    if (flags.measure) expect([...long.cells.keys()]).toEqual(['shop', 'price']);
    const [quick, whole] = [{ long }, { table }].map(
      (input) => draw(compose({ ...input, diagnostics: [] }, flags, () => {})).texts,
    );
    expect(quick).toEqual(whole);
  },
);
