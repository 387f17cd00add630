import * as flechette from '@uwdata/flechette';
import { tableFromIPC } from 'apache-arrow';
import { describe, expect, it } from 'vitest';
import { ask, margin, orders } from './support.js';

const lists = {
  at: orders.map(({ at }) => new Date(at)),
  region: orders.map(({ region }) => region),
  revenue: Float64Array.from(orders, ({ revenue }) => revenue),
  'unit cost': BigInt64Array.from(orders, (order) => BigInt(order['unit cost'])),
};

const bothLibraries = (table: flechette.Table) => [table, tableFromIPC(flechette.tableToIPC(table, {})!)];

describe('columns as a dataset', () => {
  it('answers as rows do', () => {
    const question = { dimensions: [{ id: 'at', timeUnit: 'month' }, { id: 'region' }], measures: [margin] };
    for (const dataset of [lists, ...bothLibraries(flechette.tableFromArrays(lists))])
      expect(ask({ ...question, dataset }).data).toEqual(ask(question).data);
  });

  it("reads Arrow's dates, times, decimals and nulls by their types, and infers the fields", () => {
    const when = [new Date('2030-01-31T23:30:00Z'), null];
    const types = {
      day: flechette.dateDay(),
      local: flechette.timestamp(flechette.TimeUnit.MICROSECOND),
      instant: flechette.timestamp(flechette.TimeUnit.SECOND, 'UTC'),
      price: flechette.decimal(10, 2),
    };
    const table = flechette.tableFromArrays(
      { day: when, local: when, instant: when, price: [-12.5, null] },
      { types },
    );
    for (const dataset of bothLibraries(table)) {
      expect(ask({ chartType: 'table', dataset, timeZone: 'Asia/Tokyo' }).cells).toEqual([
        ['2030-01-31', '2030-01-31T23:30:00.000', when[0], -12.5],
        [null, null, null, null],
      ]);
    }
  });

  it('refuses columns of different lengths', () => {
    expect(() => ask({ dataset: { a: [1, 2], b: [1] } })).toThrow('"b" has 1 values, and "a" has 2');
  });
});
