import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { internCells } from '../../src/data/columns.js';
import { isYearless, readTime } from '../../src/data/dates.js';
import { detectColumn } from '../../src/data/detect.js';
import { isBlank, readNumber } from '../../src/data/numbers.js';

const seeded = { seed: 8, numRuns: 300 };

describe('readNumber', () => {
  test.each(
    Object.entries({
      '1,250.50': 1250.5,
      ' 7 ': 7,
      '2.5k': 2500,
      '1.1M': 1.1e6,
      '-$100': -100,
      '$-100': -100,
      '64.5%': 0.645,
      '(1,200)': -1200,
      '$(5.50)': -5.5,
      '($5)': -5,
      '1e3': 1000,
      '−3': -3,
      '.5': 0.5,
      '12,34,567': 1234567,
      "1'234.5": 1234.5,
      '100 kr': 100,
      HK$2b: 2e9,
      'Ch$ 5': 5,
      '１２％': 0.12,
      '1.5万': 15000,
    }),
  )('reads %j', (text, value) => expect(readNumber(text)).toBe(value));

  test.each([
    '1,5',
    '0,125',
    '1,2345',
    '1.2.3',
    '',
    '$',
    'k',
    'e5',
    '0x10',
    '1e999',
    '--5',
    '(5',
    '(-5)',
    '$5%',
    '5 kg',
    Infinity,
    true,
    null,
    new Date(0),
  ])('refuses %j', (cell) => expect(readNumber(cell)).toBeNaN());

  test('reads BigInt', () => expect(readNumber(12n)).toBe(12));

  test('reads back what Intl writes', () => {
    const style = fc.constantFrom<Intl.NumberFormatOptions>(
      {},
      { style: 'percent' },
      ...['USD', 'EUR', 'BRL', 'CHF'].map(
        (currency) => ({ style: 'currency', currency, currencySign: 'accounting' }) as const,
      ),
    );
    const property = fc.property(
      fc.integer(),
      style,
      fc.constantFrom('en-US', 'en-IN', 'zh-CN'),
      (cents, options, locale) => {
        expect(readNumber((cents / 100).toLocaleString(locale, options))).toBe(cents / 100);
      },
    );
    fc.assert(property, seeded);
  });
});

test('isBlank tells a missing value from an unreadable one', () => {
  expect(
    [null, undefined, NaN, '', '  ', 'N/A', 'n/a', '#N/A', '-', '—', 'null'].filter((cell) => !isBlank(cell)),
  ).toEqual([]);
  expect([0, false, 'none', 'oops', '-1', Infinity].filter(isBlank)).toEqual([]);
});

describe('readTime', () => {
  test.each(
    Object.entries({
      '2024-01-01': [2024, '2024', 'Q1 2024', '2024-W01', '2024年', 'January 2024', 'Jan-24'],
      '2024-03-05': [
        '2024/3/5',
        '2024年3月5日',
        '03/05/2024',
        '5.3.2024',
        '5-Mar-24',
        'Tue, March 5th, 2024',
        20240305,
      ],
      '2024-04-01': ['2024-04', '2024-Q2', '4/2024', '2024M04'],
      '2024-01-15': ['01/15/2024', '15/01/2024', '1/15/24'],
      '2024-02-01': ['1 Feb 2024 – 7 Feb 2024', '1 Feb - 7 Feb 2024', '1–7 Feb 2024', 'Feb 1 – 7, 2024'],
      '2020-12-28': ['2020-W53', '28 Dec – 3 Jan 2021'],
      '2024-03-05T00:30': ['2024-03-05T00:30', '3/5/2024 12:30 AM', '2024-03-05 00:30:00.000'],
    }),
  )('reads the wall clock %s', (iso, cells) => {
    const ms = Date.parse(iso.includes('T') ? `${iso}Z` : iso);
    for (const cell of cells) expect(readTime(cell), String(cell)).toEqual({ ms, instant: false });
  });

  test.each([
    new Date(1709596800000),
    1709596800000,
    '2024-03-05T08:00+08:00',
    'Mon Mar 04 2024 19:00:00 GMT-0500 (EST)',
  ])('reads the instant %j', (cell) => expect(readTime(cell)).toEqual({ ms: 1709596800000, instant: true }));

  test.each([
    '2023-02-29',
    '2024-13',
    '13/13/2024',
    '2021-W53',
    '2024-01-01 25:00',
    'Store 12',
    'Marketing 2024',
    '1.2.10',
    '1 Feb – 9 Feb',
    '12',
    '',
    true,
    NaN,
    new Date(NaN),
  ])('refuses %j', (cell) => expect(readTime(cell)).toBeUndefined());

  test('dates with no year sort within one', () => {
    const times = ['Jan', '1 Feb – 7 Feb', '26 Feb – 4 Mar', 'May', '28 Dec – 3 Jan'].map((cell) =>
      readTime(cell)!,
    );
    expect(times.every(isYearless)).toBe(true);
    expect(times.toSorted((a, b) => a.ms - b.ms)).toEqual(times);
  });

  test('reads back what Date and Intl write', () => {
    const dates = fc.date({ min: new Date('1000-01-01'), max: new Date('2999-01-01'), noInvalidDate: true });
    const property = fc.property(dates, (date) => {
      const second = Math.floor(+date / 1000) * 1000;
      expect(readTime(date.toISOString())).toEqual({ ms: +date, instant: true });
      expect(readTime(date.toUTCString())).toEqual({ ms: second, instant: true });
      for (const locale of ['en-US', 'de-DE', 'ja-JP']) {
        expect(readTime(date.toLocaleString(locale, { timeZone: 'UTC' }))).toEqual({
          ms: second,
          instant: false,
        });
      }
    });
    fc.assert(property, seeded);
  });
});

describe('detectColumn', () => {
  test.each([
    ['number', 'sales', [1, '2.5k', null, 'N/A']],
    ['number', 'sales', [10, 20, 'pending']],
    ['number', 'sales', [2000, 1950, 2075]],
    ['number', 'cost per year', [1200, 1850]],
    ['number', 'price', ['$1', '€2']],
    ['date', 'fiscalYear', [1999, 2024]],
    ['date', 'x', ['2022', '2023', '2024']],
    ['date', 'census', [1990, 2000, 2010, 2020]],
    ['date', 'month', ['Jan', 'Feb']],
    ['date', 'order_date', [20240105, 20240106]],
    ['date', 'x', [new Date(0), '2024-01-01']],
    ['text', 'code', ['00501', '10001']],
    ['text', 'size', ['1', '2', '3', '4', '5+']],
    ['text', 'round', ['R1', 'R2']],
    ['text', 'name', ['May', 'Tom', 'Ann']],
    ['text', 'x', [true, false]],
    ['text', 'x', [null, '']],
  ])('%s: %s %j', (type, key, cells) => expect(detectColumn(cells, key)).toEqual({ type }));

  test.each([
    [['$1,250', '$3.5'], 'currency', { prefix: '$', fractionDigits: 2 }],
    [['5 €', '7 €'], 'currency', { suffix: ' €', fractionDigits: 0 }],
    [['64.5%', '3%'], 'percent', { type: 'percent', fractionDigits: 1 }],
  ])('%j keeps its format', (cells, type, numFormat) =>
    expect(detectColumn(cells, 'x')).toEqual({ type, numFormat }),
  );
});

test('cells in no order are interned as tidy ones are', () => {
  const cells = Array.from({ length: 5000 }, (_, i) => (i < 2500 ? (i * i) % 997 : i % 3));
  const { codes, values } = internCells(cells.length, (row) => cells[row]);
  expect(values).toEqual([...new Set(cells)]);
  expect(Array.from(codes, (code) => values[code])).toEqual(cells);
});
