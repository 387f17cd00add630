import { describe, expect, it } from 'vitest';
import { ask, margin, revenue } from './support.js';

const row = {
  a: 7,
  b: 2,
  none: null,
  flag: true,
  name: 'Oak',
  'x]y': 3,
  price: '$1,200',
  at: '2030-03-31T22:30:00Z',
};

/** A formula's value in that row, as a dimension. */
const valueOf = (formula: string, options = {}): unknown =>
  ask({
    chartType: 'table',
    dataset: [row],
    dimensions: [{ id: 'f', formula }],
    measures: [{ id: 'a' }],
    ...options,
  }).cells[0][0];

describe('formulas', () => {
  it.each([
    ['1 + a * b - 4 / 2', 13],
    ['a - b - 1', 4],
    ['-b ^ 2', -4],
    ['2 ^ 3 ^ 2', 512],
    ['a % b', 1],
    ['0.1 + 0.2 - 0.3', 0],
    ['a / (b - 2)', null],
    ['none + 1', null],
    ['[x]]y] * price', 3600],
    ['not a = 7 or b > 1', true],
    ['a <> 7 AND none > 1', false],
    ['none > 1', null],
    ['none = null', true],
    ["if(flag and name = 'Oak', 'it''s', \"no\")", "it's"],
    ['if(none > 1, 1)', null],
    ['coalesce(none, name)', 'Oak'],
    ['round(1.005, 2) + round(-2.5)', -1.99],
    ['sqrt(abs(-16)) + log(1000, 10) + log(1)', 7],
    ['sqrt(-1)', null],
    ['log(0)', null],
    ["concat(name, ' ', a, none)", 'Oak 7'],
    ['date(2024, b, 29)', '2024-02-29'],
    ['date(2023, b, 29)', null],
    ["at <= '2030-03-31'", true],
  ])('%s is %s', (formula, value) => expect(valueOf(formula)).toBe(value));

  it("compares dates in the document's zone", () => {
    expect(valueOf("at <= '2030-03-31'", { timeZone: 'Europe/Berlin' })).toBe(false);
  });

  it.each([
    ['sum(revenu) / 2', 'At character 5, no row has "revenu". Did you mean "revenue"?'],
    ['sum(unit cost)', 'Did you mean [unit cost]?'],
    ['summ(revenue)', '"summ" is not a function. Did you mean "sum"?'],
    ['sum(revenue', 'At character 12, ")" is expected, but the formula ends.'],
    ['revenue / count()', 'as in sum(revenue)'],
    ['sum(max(revenue))', 'inside another aggregate'],
    ['round()', 'round() takes 1 or 2 values, not 0.'],
    ['1 < revenue < 3', 'cannot be chained'],
    ["concat('a)", 'At character 8, "\'" is never closed.'],
    ['constructor.constructor("return 1")()', 'is not a function'],
    ['x + 1', 'leads back to this field'],
    [`${'('.repeat(40)}1${')'.repeat(40)}`, 'over the limit of 32 deep'],
    ['1+'.repeat(1001), 'the limit is 2000'],
  ])('skips the field with the mistake %#', (formula, message) => {
    const { diagnostics, values } = ask({
      dimensions: [{ id: 'region' }],
      measures: [revenue, { id: 'x', formula }],
    });
    expect(diagnostics).toEqual([
      expect.objectContaining({
        code: 'bad-formula',
        path: 'measures[1].formula',
        message: expect.stringContaining(message),
      }),
    ]);
    expect(values).toEqual([[620, 200, 40, 10]]);
  });

  it('throws when a mistake leaves no measure', () => {
    expect(() => ask({ measures: [{ id: 'x', formula: 'sum(revenu)' }] })).toThrow(/formula.*"revenue"/);
  });

  it('names other fields, but not so many that they fill the memory', () => {
    const dimensions = [{ id: 'region' }];
    const percent = { id: 'percent', formula: 'round(margin * 100)' };
    expect(ask({ dimensions, measures: [percent, margin] }).values[0]).toEqual([40, 25, 75, 50]);
    const doubling = Array.from({ length: 40 }, (_, i) => ({ id: `f${i + 1}`, formula: `f${i} + f${i}` }));
    const { diagnostics } = ask({ dimensions, measures: [{ id: 'f0', formula: 'count()' }, ...doubling] });
    expect(diagnostics[0].message).toContain('over 1000 parts');
  });

  it('tells of text that arithmetic leaves out', () => {
    const { diagnostics } = ask({
      dimensions: [{ id: 'region' }],
      measures: [{ id: 'x', formula: 'sum(buyer)' }],
    });
    expect(diagnostics[0]).toMatchObject({
      code: 'unreadable-number',
      message: expect.stringContaining('"buyer"'),
    });
  });
});
