import { describe, expect, test } from 'vitest';
import type { NumFormat } from '../../src/document/types/formats.js';
import { setFormatter } from '../../src/format/number-set.js';
import { numberFormatter } from '../../src/format/number.js';
import { draw } from '../support/draw.js';

const written = (values: number[], locale = 'en-US') => values.map(setFormatter([values], locale));

describe('a set of numbers', () => {
  test.each([
    [[296_841_234, 161_000_000], '297M 161M'],
    [[1_234_567, 634_321, 0], '1.23M 0.63M 0'],
    [[1_000_120, 1_000_480], '1,000,120 1,000,480'],
    [[2_767_891_499, 1_023_291_110, 1_022_345_358], '2.768B 1.023B 1.022B'],
    [[72.81, 49], '72.8 49.0'],
    [[72.81, 72.84], '72.81 72.84'],
    [[1250, 7], '1,250 7'],
    [[12, 5], '12 5'],
    [[20_000, -30_000], '20K -30K'],
    [[999_600, 500_000], '1.00M 0.50M'],
    [[1.4e9, 3.3e8, 2e6], '1,400M 330M 2M'],
    [[1_376_048_943, 93_447_601, 93_212_456], '1,376.0M 93.4M 93.2M'],
    [[5e6, 1200], '5M 1.2K'],
    [[0.000042, 0.000027], '0.000042 0.000027'],
    [[2, 0.1 + 0.2 - 0.3], '2 0'],
  ])('%j reads %s', (values, texts) => expect(written(values).join(' ')).toBe(texts));

  test('takes its unit from the locale', () => {
    expect(written([1_234_567, 634_321], 'zh-CN')).toEqual(['123万', '63万']);
    expect(written([1_234_567, 634_321], 'de-DE')).toEqual(['1,23\u00a0Mio.', '0,63\u00a0Mio.']);
    expect(written([45_678, 12_345], 'de-DE')).toEqual(['45.678', '12.345']);
  });
});

test.each<[NumFormat, number, string]>([
  [{ prefix: '$', compact: true }, 1_234_567, '$1.23M'],
  [{ prefix: 'US$', fractionDigits: 0 }, -350, '-US$350'],
  [{ prefix: 'about ', fractionDigits: 0 }, -350, 'about -350'],
  [{ currency: 'EUR' }, -350, '-€350.00'],
  [{ currency: 'JPY' }, 1200.4, '¥1,200'],
  [{ currency: 'USD', compact: true }, 2_500_000, '$2.5M'],
  [{ type: 'duration' }, 3900, '1h 5m'],
  [{ type: 'duration' }, 0, '0s'],
  [{ type: 'duration' }, 0.25, '250ms'],
  [{ type: 'duration', ratio: 1000 }, -90_000, '-1m 30s'],
  [{ type: 'bytes' }, 1_500_000, '1.5 MB'],
  [{ type: 'bytes' }, 999_999, '1 MB'],
  [{ type: 'bytes' }, 0, '0 B'],
  [{ type: 'percent' }, 0.000042, '0.0042%'],
  [{ type: 'percent', fractionDigits: 2 }, 0.000042, '0.00%'],
])('%j writes %d as %s', (numFormat, value, text) =>
  expect(numberFormatter({ numFormat }, 'en-US')(value)).toBe(text),
);

test('the ticks of a duration fall on the clock', () => {
  const { texts } = draw({
    chartType: 'column',
    dataset: [{ name: 'a', wait: 5000 }],
    measures: [{ id: 'wait', numFormat: 'duration' }],
  });
  expect(texts).toEqual(expect.arrayContaining(['15m', '1h', '1h 30m', '1h 23m']));
});

test('a table gives numbers in full, and years and ids as written', () => {
  const dataset = [{ name: 'a', year: 2024, order_id: 1_234_567, sales: 1_234_567.891, mean: 10 / 3 }];
  expect(draw({ chartType: 'table', dataset }).texts).toEqual(
    expect.arrayContaining(['2024', '1234567', '1,234,567.891', '3.333']),
  );
});
