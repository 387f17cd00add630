import { describe, expect, it } from 'vitest';
import { parseFields } from '../../src/cli/fields.js';
import { parseFilter } from '../../src/cli/filter.js';

const keys = ['at', 'buyer', 'price in USD', 'a=b'];

describe("the command's questions", () => {
  it('reads time units, aggregates, windows and formulas', () => {
    expect(parseFields(['at:month:row,buyer'], 'Dimension', keys)).toEqual([
      { id: 'at', timeUnit: 'month', encoding: 'row' },
      { id: 'buyer' },
    ]);
    expect(
      parseFields(['buyer:countDistinct', 'a=b:p90', 'n=round(count(), 1):runningTotal'], 'Measure', keys),
    ).toEqual([
      { id: 'buyer', aggregate: 'countDistinct' },
      { id: 'a=b', aggregate: 'p90' },
      { id: 'n', formula: 'round(count(), 1)', window: { type: 'runningTotal' } },
    ]);
  });

  it.each([
    ['price in USD>=50', { field: 'price in USD', operator: '>=', value: 50 }],
    ['Buyer = 007', { field: 'buyer', operator: '=', value: '007' }],
    ['buyer not in ann, "Lee, Bo"', { field: 'buyer', operator: 'not in', value: ['ann', 'Lee, Bo'] }],
    ['at between 2030-01 and 2030-06', { field: 'at', operator: 'between', value: ['2030-01', '2030-06'] }],
    ['{"buyer":"ann"}', { buyer: 'ann' }],
  ])('reads the filter %s', (text, selector) => expect(parseFilter(text, keys)).toEqual([selector]));

  it('names what is wrong with a filter', () => {
    expect(() => parseFilter('buyr=ann', keys)).toThrow('Did you mean "buyer"?');
    expect(() => parseFilter('buyer', keys)).toThrow('is not a condition');
  });
});
