import { DuckDBInstance } from '@duckdb/node-api';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { dateDay, float32, tableFromArrays, tableToIPC, timestamp } from '@uwdata/flechette';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src/data/index.js';
import { unpackLz4Frame } from '../../../src/data/read/lz4.js';
import { brief, refusal } from './helpers.js';
import { type SheetCell, workbook } from './workbooks.js';

const rowsOf = async (...input: Parameters<typeof brief>) => (await brief(...input)).rows;
const rows = [
  ['tea', 5],
  ['jam', 7],
];

describe('several tables in one file', () => {
  const text = '# Items\nitem,sold\ntea,5\njam,7\n\n# ----\n# Towns\ntown,shops,staff\nOslo,2,9\nRome,3,8\n';

  test('the first is read, and the others are named', async () => {
    const table = await readTable(text);
    expect(table.rows.map(Object.values)).toEqual(rows);
    expect(table.diagnostics[0].message).toMatch(/2 tables.*--sheet.*2 for "Towns" on line 8/);
  });

  test.each([2, '2', 'towns'])('the sheet %j chooses another', async (sheet) => {
    expect((await rowsOf(text, { sheet }))[1]).toEqual(['Rome', 3, 8]);
  });

  test('one that is not there is refused', async () => {
    expect(await refusal(text, { sheet: 3 })).toMatch(/no table 3.*"Items", "Towns"/);
  });

  test('a gap, a stray word or the same header again starts none', async () => {
    expect(await rowsOf('item,sold\ntea,5\njam,7\n\nfig,pending\nrye,1\n\nitem,sold\noat,2')).toHaveLength(5);
  });

  test('a sheet may hold several too', async () => {
    const sheet = { rows: [['item', 'sold'], ...rows, [], ['town', 'shops'], ['Oslo', 2]] };
    expect(await brief(workbook({ sheet }))).toMatchObject({ rows, notes: ['several-tables'] });
  });
});

test('notes as wide as the table are not its header, and a sparse record is not its units', async () => {
  const noted = await brief('Owner,Sales team\nKeep,\nitem,sold\ntea,5\njam,7');
  expect(noted).toEqual({ columns: ['item:text', 'sold:number'], rows, notes: ['skipped-title'] });
  expect(await rowsOf('a,b,c\nx,,y\n,z,')).toHaveLength(2);
});

describe('the layouts of offices and reports', () => {
  test('details between the names and the figures are left out', async () => {
    expect(
      await brief('Price,Close,Volume\nTicker,ACME,ACME\nDate,,\n2024-01-02,5.5,90\n2024-01-03,6.5,80'),
    ).toEqual({
      columns: ['Date:date', 'Close:number', 'Volume:number'],
      rows: [
        ['2024-01-02', 5.5, 90],
        ['2024-01-03', 6.5, 80],
      ],
      notes: ['skipped-title'],
    });
  });

  test('a series by year and again by quarter is two tables', async () => {
    const text = 'Title,Output\nCDID,ABCD\nUnit,m\n2021,40\n2022,44\n2023,48\n2021 Q1,9\n2021 Q2,10';
    const [years, quarters] = [await brief(text), await brief(text, { sheet: 'quarters' })];
    expect([years.rows.flat(), years.notes]).toEqual([
      [2021, 40, 2022, 44, 2023, 48],
      ['several-tables', 'skipped-title'],
    ]);
    expect(quarters.rows.flat()).toEqual(['2021 Q1', 9, '2021 Q2', 10]);
  });

  test('a row of totals that is named past the last column is left out', async () => {
    expect(await brief('Town,Users\n,9,Grand total\nBern,5\nOslo,4')).toMatchObject({
      rows: [
        ['Bern', 5],
        ['Oslo', 4],
      ],
      notes: ['total-row'],
    });
  });

  test('the date of the export needs no order of day and month', async () => {
    const { rows } = await brief(
      'LAST UPDATE,year,value\n05/10/24 23:00:00,2022,1\n05/10/24 23:00:00,2023,2',
    );
    expect(rows[0]).toEqual(['05/10/24 23:00:00', 2022, 1]);
  });
});

describe('JSON', () => {
  test.each([
    '[{"page":1},[{"item":"tea","sold":5},{"item":"jam","sold":7}]]',
    '{"item":{"0":"tea","1":"jam"},"sold":{"0":5,"1":7}}',
    '{"0":{"item":"tea","sold":5},"1":{"item":"jam","sold":7}}',
    '{"tea":{"sold":5},"jam":{"sold":7}}',
    '{"columns":["sold"],"index":["tea","jam"],"data":[[5],[7]]}',
  ])('%s', async (text) => expect(await rowsOf(text)).toEqual(rows));

  test("pandas' index of dates", async () => {
    expect(await rowsOf('{"sold":{"1704067200000":5}}')).toEqual([['2024-01-01T00:00:00Z', 5]]);
  });

  test('thousands of objects with a key each keep only that key', async () => {
    const records = Array.from({ length: 7000 }, (_, i) => ({ [`key ${i}`]: i }));
    const table = await readTable(JSON.stringify(records));
    expect([table.columns.length, table.rows]).toEqual([7000, records]);
  });
});

describe('workbooks from other writers', () => {
  const parts = Object.entries(unzipSync(workbook({ a: { rows: [['item', 'sold'], ...rows] } })));
  const repacked = (change: (name: string, xml: string) => [string, Uint8Array]) =>
    zipSync(Object.fromEntries(parts.map(([name, bytes]) => change(name, strFromU8(bytes)))));
  const inner = workbook({ a: { rows: [['other'], [1]] } });

  test.each([
    [
      'backslashes and capitals',
      repacked((name, xml) => [name.replaceAll('/', '\\').toUpperCase(), Buffer.from(xml)]),
    ],
    [
      'relative targets',
      repacked((name, xml) => [name, Buffer.from(xml.replace('"worksheets/', '"./../xl/worksheets/'))]),
    ],
    ['UTF-16', repacked((name, xml) => [name, iconv.encode(xml, 'utf16be', { addBOM: true })])],
    [
      'a workbook within',
      zipSync({ 'xl/embeddings/a.xlsx': [inner, { level: 0 }], ...Object.fromEntries(parts) }),
    ],
  ])('%s', async (_, bytes) => expect(await rowsOf(bytes)).toEqual(rows));

  test.each<[SheetCell, unknown]>([
    [{ xml: ' t="inlineStr"><is><t>&#x1F375; &#134071;</t></is></c>' }, '🍵 𠮷'],
    [{ xml: ' t="inlineStr"><v>12</v><is><t>12</t></is></c>' }, 12],
    [{ xml: ' t="inlineStr"><is><t>12</t></is><v>12</v></c>' }, 12],
    [[45306, 71], '2024-01-15'],
    [[45306, 'วว/ดด/ปปปป'], '2024-01-15'],
    [[1.5, '[h]:mm'], 36],
    [[0.5, 'h:mm'], '12:00:00'],
  ])('the cell %j', async (cell, value) => {
    expect(await rowsOf(workbook({ a: { rows: [['x'], [cell]] } }))).toEqual([[value]]);
  });
});

test.each([
  ['cp949', '이름', '똠방각하 식당 매출', undefined],
  ['cp949', '도시', '인천', undefined],
  ['big5hkscs', 'place', '深水埗', 'big5'],
])('%s: %s', async (written, key, value, encoding) => {
  const table = await readTable(iconv.encode(`${key},n\n${value},1\n`, written), { encoding });
  expect(table.rows).toEqual([{ [key]: value, n: 1 }]);
});

describe('other formats', () => {
  const packed = gzipSync('{"item":"tea","sold":5}\n{"item":"jam","sold":7}');

  test('gzipped text', async () => {
    expect(await rowsOf(packed, { fileName: 'a.jsonl.gz' })).toEqual(rows);
    expect(await rowsOf(Buffer.concat([gzipSync('item,sold\ntea,5\n'), gzipSync('jam,7')]))).toEqual(rows);
    expect(await refusal(packed.subarray(0, -12))).toMatch(/gzip file is damaged/);
  });

  test('Parquet, as DuckDB writes it', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'chartfold-'));
    const database = await (await DuckDBInstance.create()).connect();
    const query = `select date '2024-01-15' as day, timestamp '2024-01-15 09:30:00' as wall, timestamptz '2024-01-15 09:30:00Z' as moment,
      0.1::float as single, 12.5::decimal(9, 2) as price, 9007199254740993 as id, null::int as gap, time '09:30:00' as opens, {x: 1} as place`;
    const values = [
      '2024-01-15',
      '2024-01-15T09:30:00',
      '2024-01-15T09:30:00Z',
      0.1,
      12.5,
      '9007199254740993',
      null,
      '09:30:00',
      1,
    ];
    for (const codec of ['snappy', 'zstd', 'gzip']) {
      await database.run(
        `copy (${query}) to '${join(folder, codec)}' (format parquet, compression ${codec})`,
      );
      const bytes = readFileSync(join(folder, codec));
      expect(await rowsOf(bytes)).toEqual([values]);
      expect(await refusal(bytes.subarray(0, 200))).toMatch(/Parquet file is damaged/);
    }
    database.closeSync();
    rmSync(folder, { recursive: true });
  });

  test.each(['file', 'stream'] as const)('Arrow, as a %s', async (format) => {
    const day = new Date('2024-01-15');
    const table = tableFromArrays(
      { item: ['tea', null], day: [day, day], at: [day, null], share: [0.1, null], sold: [5n, 7n] },
      { types: { day: dateDay(), at: timestamp(1, 'UTC'), share: float32() } },
    );
    expect(await rowsOf(tableToIPC(table, { format })!)).toEqual([
      ['tea', '2024-01-15', '2024-01-15T00:00:00Z', 0.1, 5],
      [null, '2024-01-15', null, null, 7],
    ]);
  });

  test('a block of an LZ4 frame may repeat the one before', () => {
    const header = [4, 34, 77, 24, 64, 64, 0];
    const frame = Uint8Array.of(...header, 2, 0, 0, 128, 97, 98, 5, 0, 0, 0, 2, 2, 0, 16, 99, 0, 0, 0, 0);
    expect(strFromU8(unpackLz4Frame(frame, 9))).toBe('ababababc');
  });
});

describe('several files', () => {
  const may = new File(['item,sold\ntea,5\njam,7\nTotal,12'], 'may.csv');

  test('are joined, with a column for the name', async () => {
    const june = new File(['[{"sold":"oops","item":"tea"}]'], 'june.json');
    const table = await readTable([may, june]);
    expect(table.rows.map(Object.values)).toEqual([
      ...rows.map((row) => [...row, 'may.csv']),
      ['tea', null, 'june.json'],
    ]);
    expect(table.diagnostics).toMatchObject([
      { code: 'total-row', path: 'may.csv, line 4' },
      { message: expect.stringContaining('row 1 of june.json') },
    ]);
  });

  test('must have the same columns', async () => {
    expect(await refusal([may, 'item,cost\ntea,1'])).toMatch(
      /may\.csv has the column "sold", and file 2 does not/,
    );
  });
});
