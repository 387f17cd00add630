import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src/data/index.js';
import { brief, refusal } from './helpers.js';

const clean = 'day,city,sales,code\n2024-01-15,"Zürich, CH",1250.5,00501\n2024-02-03,Málaga,-1200,10001\n';
const tabbed = clean.replace(/,(?! )/g, '\t');
const table = {
  columns: ['day:date', 'city:text', 'sales:number', 'code:text'],
  rows: [
    ['2024-01-15', 'Zürich, CH', 1250.5, '00501'],
    ['2024-02-03', 'Málaga', -1200, '10001'],
  ],
};
const cellsOf = async (...input: Parameters<typeof brief>) =>
  (await brief(...input)).rows.map((row) => row.at(-1));

describe('a file as people save it gives the same table', () => {
  test.each<[string, Parameters<typeof brief>[0], string[]?]>([
    ['text', clean],
    ['a File', new File([clean], 'SALES.CSV')],
    ['an ArrayBuffer with a byte-order mark', new TextEncoder().encode(`\ufeff${clean}`).buffer],
    ['UTF-16 with tabs', iconv.encode(tabbed, 'utf16le', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(clean, 'utf16be')],
    ['Windows-1252', iconv.encode(clean, 'win1252'), ['guessed-encoding']],
    ['separate accents', clean.normalize('NFD')],
    ['mixed line ends', clean.replace('\n', '\r').replace('\n', '\r\n')],
    ['stray spaces', clean.replace(/,(?! )/g, ' , ')],
    ['empty rows and columns', `\n${clean.replace(/^(?=.)/gm, ',').replaceAll('\n', ',\n,,,\n')}`],
    ['a code fence', `\`\`\`csv\n${clean}\`\`\`\n`],
    ['a sep line', `sep=~\n${tabbed.replaceAll('\t', '~')}`],
    ['German', 'day;city;sales;code\n15.01.2024;Zürich, CH;1.250,5;00501\n3.2.2024;Málaga;-1.200;10001'],
    ['British', clean.replace('2024-01-15', '15/01/2024').replace('2024-02-03', '03/02/2024')],
    ['month names', clean.replace('2024-01-15', '15 Jan 2024').replace('2024-02-03', '"February 3, 2024"')],
    ['brackets', clean.replace('-1200', '"(1,200)"')],
    ['a minus at the end', clean.replace('-1200', '1200-')],
    ['a title', `Sales, by city\n\n${clean}`, ['skipped-title']],
    ['a padded title', `Sales,,,\n${clean}`, ['skipped-title']],
    ['export details', `Report:,Sales\nExported,2024-05-01,09:00\n\n${clean}`, ['skipped-title']],
    ['group names', `When,,Figures,\n${clean}`, ['skipped-title']],
    ['a total and a source', `${clean}Total,,50.5,\n\nSource: accounts`, ['skipped-footer', 'total-row']],
    ['a repeated header', clean.replace('\n2024-02', '\nday,city,sales,code$&'), ['repeated-header']],
  ])('%s', async (_, input, notes = []) => expect(await brief(input)).toEqual({ ...table, notes }));

  test.each([
    ['gbk', '地区', '北京'],
    ['gbk', 'sex', '男'],
    ['shift_jis', '地域', '東京'],
    ['shift_jis', 'item', 'りんごジュース'],
    ['win1252', 'item', 'It’s 5 €'],
    ['win1252', 'Größe', 'Conceição'],
    ['win1251', 'город', 'Москва'],
  ])('%s: %s, %s', async (encoding, key, value) => {
    const { rows } = await readTable(iconv.encode(`${key},n\n${value},1\n`, encoding));
    expect(rows).toEqual([{ [key]: value, n: 1 }]);
  });

  test('any text survives quoting', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab ,;\t|"\n') }).map((inner) => `x${inner}y`);
    const property = fc.asyncProperty(
      fc.array(text, { minLength: 1 }),
      fc.constantFrom(...',;\t|'),
      async (texts, mark) => {
        const lines = texts.map((cell, i) => `${i}${mark}"${cell.replaceAll('"', '""')}"`);
        expect(await cellsOf([`n${mark}text`, ...lines].join('\r\n'))).toEqual(texts);
      },
    );
    await fc.assert(property, { seed: 8, numRuns: 200 });
  });

  test('numbers and dates come back from any locale', async () => {
    const locales = fc.constantFrom(
      'en-US',
      'en-GB',
      'en-IN',
      'de-DE',
      'de-CH',
      'fr-FR',
      'pt-BR',
      'sv-SE',
      'ja-JP',
    );
    const rows = fc.array(fc.tuple(fc.integer({ min: 0, max: 30_000 }), fc.integer()), { minLength: 1 });
    const property = fc.asyncProperty(locales, rows, async (locale, pairs) => {
      const values = pairs.map(([day, n]) => [new Date(day * 86_400_000), n / 1000] as const);
      const lines = values.map(
        ([day, n]) => `${day.toLocaleDateString(locale, { timeZone: 'UTC' })};${n.toLocaleString(locale)}`,
      );
      const read = await brief(['when;amount', ...lines].join('\n'), { locale });
      expect(read.rows).toEqual(values.map(([day, n]) => [day.toISOString().slice(0, 10), n]));
    });
    await fc.assert(property, { seed: 8, numRuns: 150 });
  });
});

describe('headers', () => {
  test.each([
    [',a,a,a 2,\nx,1,2,3,4', ['Column 1', 'a', 'a 3', 'a 2', 'Column 5']],
    [',a\n0,5\n1,6', ['Column 1', 'a']],
    ['country,2020,2021\nChile,1950,2000', ['country', '2020', '2021']],
    ['shop,Jan 2024,Feb 2024\nA,1,2', ['shop', 'Jan 2024', 'Feb 2024']],
    [',2023,,2024,\nshop,in,out,in,out\nA,1,2,3,5', ['shop', '2023 in', '2023 out', '2024 in', '2024 out']],
    ['Title\nfrom,to\nA,B\nC,D', ['from', 'to']],
    ['Title,\n,\nshop,n\nA,1\n,\nB,2', ['shop', 'n']],
    ['A,5\nB,7', ['Column 1', 'Column 2']],
    ['| a | b |\n|---|--:|\n| x | 1 |', ['a', 'b']],
    ['name   n\nOslo   1\nRome  22', ['name', 'n']],
    ['item name\nItem 1\nItem 2', ['item name']],
    ['value\n1,5\n2,25', ['value']],
  ])('%j', async (text, keys) => {
    expect((await readTable(text)).columns.map(({ key }) => key)).toEqual(keys);
  });

  test.each([
    'name,score\nAnn,pending\nBob,3\nCy,4',
    'name,\nAnn,N/A\nBob,3\nCy,4',
    'name,note\nAnn,\n\nBob,late\nCy,',
    'name,score\nAnn,N/A\n\nBob,absent\nCy,4',
  ])('no row of %j is taken for part of the header', async (text) => {
    expect((await brief(text)).rows.map(([name]) => name)).toEqual(['Ann', 'Bob', 'Cy']);
  });
});

describe('cells', () => {
  test('missing values are quiet, and unreadable ones are named', async () => {
    const { rows, diagnostics } = await readTable('k,n\na,1\nb,N/A\nc,—\nd,oops\ne,2\nf,3');
    expect(rows.map(({ n }) => n)).toEqual([1, null, null, null, 2, 3]);
    expect(diagnostics).toMatchObject([
      { path: 'column "n"', message: expect.stringContaining('"oops" on line 5') },
    ]);
  });

  test('NA is a place among codes', async () => {
    expect(await cellsOf('region\nEU\nNA\nAPAC')).toEqual(['EU', 'NA', 'APAC']);
    expect(await cellsOf('sex\nmale\nNA\nfemale')).toEqual(['male', null, 'female']);
  });

  test('periods keep their wording, and serial dates are converted', async () => {
    expect(await brief('year,q,week,date\n2024,Q1 2024,1 Feb – 7 Feb,45306')).toEqual({
      columns: ['year:date', 'q:date', 'week:date', 'date:date'],
      rows: [[2024, 'Q1 2024', '1 Feb – 7 Feb', '2024-01-15']],
      notes: ['serial-dates'],
    });
  });

  test('a locale brings its month names', async () => {
    expect(await cellsOf('tag\n5. März 2024\n1. Okt. 2024', { locale: 'de' })).toEqual([
      '2024-03-05',
      '2024-10-01',
    ]);
  });

  test('what changes the meaning of a table is noted', async () => {
    expect((await brief('k,n\na,$1\nb,€2')).notes).toEqual(['mixed-units']);
    expect((await brief('k,n\na,1 kg\nb,2 lb')).notes).toEqual(['text-column']);
    expect((await brief('k,n\na,1\nb')).notes).toEqual(['short-row']);
    expect(await cellsOf('k,n\nBP,1\nShell,2\nTotal,7')).toEqual([1, 2, 7]);
  });
});

describe('what is ambiguous', () => {
  test('a date that no row decides', async () => {
    const text = 'day\n01/02/2024\n03/04/2024';
    expect(await refusal(text)).toMatch(/^column "day": "01\/02\/2024" on line 2 .*--input-locale/);
    expect(await cellsOf(text, { locale: 'en-GB' })).toEqual(['2024-02-01', '2024-04-03']);
    expect(await cellsOf('from,to\n01/15/2024,01/02/2024')).toEqual(['2024-01-02']);
    expect(await refusal('day\n13/01/2024\n01/13/2024\n01/02/2024')).toMatch(/--input-locale/);
  });

  test('a number that no row decides', async () => {
    expect(await refusal('k;n\na;1.234')).toMatch(/^column "n": .* 1\.234 or 1234.*--input-locale/);
    expect(await cellsOf('k;n\na;1.234', { locale: 'de-DE' })).toEqual([1234]);
    expect(await cellsOf('k;n\n0,5;1.234')).toEqual([1234]);
    expect(await brief('k,n\na,1.234')).toMatchObject({ rows: [['a', 1.234]], notes: ['ambiguous-number'] });
    expect(await brief('k,n\na,"1,234"')).toMatchObject({ rows: [['a', 1234]], notes: [] });
  });

  test('one decimal comma among thousands', async () => {
    const text = 'k,n\na,"1,200"\nb,"12,5"';
    expect((await brief(text)).notes).toEqual(['ambiguous-number']);
    expect(await cellsOf(text, { locale: 'en-US' })).toEqual([1200, 12.5]);
  });

  test('a delimiter or an encoding', async () => {
    expect((await brief('a,b;c\nx,y;z')).notes).toEqual(['ambiguous-delimiter']);
    expect((await brief('a,b;c\nx,y;z', { delimiter: ',' })).rows).toEqual([['x', 'y;z']]);
    expect(await cellsOf(iconv.encode('city\nŁódź', 'win1250'), { encoding: 'cp1250' })).toEqual(['Łódź']);
  });
});

test.each<[Parameters<typeof brief>, RegExp]>([
  [['a,b\n1,2\n"x\ny",3\n4,"open\n5,6'], /^line 5: A quote/],
  [['a,b\nx,2\ny,1,200\nz,3'], /^line 3: There are 3 fields.*--delimiter/],
  [[Buffer.concat([Buffer.from('city\nZürich\nM'), Buffer.of(0xe1)])], /^line 3: .*--encoding/],
  [[new Uint8Array(100)], /not text/],
  [['k,v\na,1\nb,2\n\nc,1,2'], /^line 5: There are 3 fields/],
  [[' \n'], /empty/],
  [['<!DOCTYPE html>'], /HTML/],
  [['a', { locale: 'en_US!' }], /--input-locale/],
  [[Buffer.from('a'), { encoding: 'morse' }], /--encoding/],
  [[7 as never], /takes text, bytes/],
  [[new ArrayBuffer(257 * 2 ** 20)], /limit of 256 MB/],
  [['1\n'.repeat(5_000_002)], /5,000,001 rows are over the limit/],
  [['a,'.repeat(20_000)], /16,384 columns/],
])('refusal %#', async (input, message) => expect(await refusal(...input)).toMatch(message));

test('progress rises to 1', async () => {
  const shares: number[] = [];
  await readTable(`a,b\n${'x,1\n'.repeat(50_000)}`, { onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test.each([
  ['seattle-weather.csv', 1461, 'date number number number number text'],
  ['stocks.csv', 560, 'text date number'],
  ['unemployment.tsv', 3218, 'number number'],
  ['barley.json', 120, 'number text date text'],
])('%s from vega-datasets', async (name, count, types) => {
  const { columns, rows, diagnostics } = await readTable(
    readFileSync(`node_modules/vega-datasets/data/${name}`),
  );
  expect([rows.length, columns.map(({ type }) => type).join(' '), diagnostics]).toEqual([count, types, []]);
});
