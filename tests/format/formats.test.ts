import { describe, expect, test } from 'vitest';
import { numberFormatter } from '../../src/format/number.js';
import { wallClock } from '../../src/format/time.js';
import { intl } from '../../src/index.js';
import { categories, pairs } from '../support/charts.js';
import { draw } from '../support/draw.js';

describe('numbers', () => {
  test.each([
    [{}, 749740.264, 'en-US', '749,740.264'],
    [{ autoFormat: true }, 749740.264, 'en-US', '749.74K'],
    [{ autoFormat: true }, 749740.264, 'zh-CN', '74.97万'],
    [{}, 0.0042, 'en-US', '0.0042'],
    [{ autoFormat: false }, 0.1 + 0.2, 'en-US', '0.3'],
    [{ autoFormat: true, numFormat: { prefix: '$' } }, 1500, 'en-US', '1.5K'],
    [{ numFormat: 'percent' }, 0.645, 'en-US', '64.50%'],
    [{ numFormat: { type: 'percent', fractionDigits: 0, roundingMode: 'ceil' } }, 0.07, 'en-US', '7%'],
    [{ numFormat: { type: 'permille', thousandSeparator: false } }, 1.5, 'en-US', '1500.00‰'],
    [{ numFormat: { type: 'scientific' } }, 12345, 'en-US', '1.23E4'],
    [
      { numFormat: { prefix: '€', ratio: 1000, symbol: 'k', suffix: '/y', fractionDigits: 1 } },
      1234567,
      'de-DE',
      '€1.234,6k/y',
    ],
    [{ numFormat: { significantDigits: 3 } }, 1234.5678, 'en-US', '1,230'],
    [{ numFormat: { fractionDigits: 0 } }, -0.2, 'en-US', '0'],
  ])('%j shows %d in %s as %s', (formatting, value, locale, text) => {
    expect(numberFormatter(formatting as any, locale)(value)).toBe(text);
  });

  test('a measure’s keys override the label’s, and its units reach the axis', () => {
    const { texts } = draw({
      chartType: 'column',
      dataset: pairs({ a: 15 }),
      measures: [{ id: 'n', numFormat: { prefix: '$' } }],
      label: { numFormat: { prefix: '£', fractionDigits: 1 } },
    });
    expect(texts).toEqual(expect.arrayContaining(['$15.0', '$10']));
  });
});

describe('times', () => {
  const shown = (value: unknown, type: string, options = {}) =>
    categories(
      draw({
        chartType: 'line',
        dataset: [{ t: value, n: 1 }],
        dimensions: [{ id: 't', timeFormat: { type } }],
        ...options,
      }),
    )[0];

  test.each([
    ['year', '2024'],
    ['quarter', '2024 Q1'],
    ['month', '2024-03'],
    ['week', '2024 W10'],
    ['day', '2024-03-05'],
    ['hour', '2024-03-05 15'],
    ['second', '2024-03-05 15:07:09'],
  ])('%s', (type, text) => {
    expect(shown('2024-03-05 15:07:09', type, { timeZone: 'Pacific/Auckland' })).toBe(text);
  });

  test('only instants follow the time zone', () => {
    const inLosAngeles = (value: unknown) => shown(value, 'day', { timeZone: 'America/Los_Angeles' });
    expect(['2024-01-01', '2024-01-01T00:00:00Z', new Date(1704067200000), 'soon'].map(inLosAngeles)).toEqual(
      ['2024-01-01', '2023-12-31', '2023-12-31', 'soon'],
    );
  });

  describe('a column that shows its days to come first', () => {
    const dataset = [
      { day: '03/02/2024', n: 2 },
      { day: '15/01/2024', n: 1 },
      { day: '01/03/2024 10:30', n: 3 },
    ];

    test('is sorted and formatted day first', () => {
      const drawn = draw({
        chartType: 'column',
        dataset,
        dimensions: [{ id: 'day', timeFormat: { type: 'day' } }],
        sort: { order: 'asc' },
      });
      expect(categories(drawn)).toEqual(['2024-01-15', '2024-02-03', '2024-03-01']);
      expect(drawn.warnings).toEqual([]);
    });

    test.each([
      ['line', { xAxis: { type: 'time' } }],
      ['calendar', {}],
      [
        'column',
        { barStyle: { selector: { field: 'day', operator: '<', value: '10/02/2024' }, barColor: 'red' } },
      ],
    ])('has its marks in a %s where ISO dates have theirs', (chartType, more) => {
      const iso = ['2024-02-03', '2024-01-15', '2024-03-01 10:30'];
      const common = { chartType, dimensions: [{ id: 'day', timeFormat: { type: 'day' } }] };
      const plain = JSON.parse(JSON.stringify(more).replace('10/02/2024', '2024-02-10'));
      const [given, wanted] = [
        draw({ ...common, ...more, dataset }),
        draw({ ...common, ...plain, dataset: dataset.map((row, i) => ({ ...row, day: iso[i] })) }),
      ].map(({ shapes }) => shapes.map(({ x, y, fill }) => [x, y, fill]));
      expect(given).toEqual(wanted);
    });
  });

  test('a column with both orders is not misread in silence', () => {
    const { warnings } = draw({
      chartType: 'line',
      dataset: pairs({ '15/01/2024': 1, '01/20/2024': 3, '03/02/2024': 2 }),
      xAxis: { type: 'time' },
    });
    expect(warnings).toEqual([expect.stringContaining('"03/02/2024" could be either')]);
  });

  test('a week belongs to its ISO year, and "2024" is a year', () => {
    expect([
      shown('2021-01-01', 'week'),
      shown('2024-12-30', 'week', { locale: 'zh-CN' }),
      shown('2024', 'year'),
    ]).toEqual(['2020 W53', '2025年第1周', '2024']);
  });
});

test('intl sets the locale of documents that name none', () => {
  const empty = { chartType: 'line', dataset: [] };
  expect(intl.i18n`指标名称`).toBe('MeasureName');
  intl.setLocale('zh-CN');
  const texts = [draw(empty).texts, draw({ ...empty, locale: 'fr-FR' }).texts];
  intl.setLocale('en-US');
  expect(texts).toEqual([['暂无数据'], ['No data']]);
  expect(() => intl.setLocale('no such')).toThrow(/BCP 47/);
});

test('each time has its own offset, in a run that crosses a change of the clocks', () => {
  const times = [
    '2024-03-30T12:00:00Z',
    '2024-03-31T00:59:59.999Z',
    '2024-03-31T01:00:00Z',
    '2024-04-09T00:00:00Z',
  ];
  const offsetsIn = (zone: string) =>
    times.map((time) => (wallClock(time, zone) - Date.parse(time)) / 3_600_000);
  expect(offsetsIn('Europe/Paris')).toEqual([1, 1, 2, 2]);
  expect(offsetsIn('Asia/Kolkata')).toEqual([5.5, 5.5, 5.5, 5.5]);
  expect([-8.64e15, 8.64e15].map((ms) => wallClock(new Date(ms), 'Etc/GMT'))).toEqual([-8.64e15, 8.64e15]);
});
