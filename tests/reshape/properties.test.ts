import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Builder, chartTypes, foldMeasures } from '../../src/index.js';
import { ids } from '../support/charts.js';
import { deepFreeze, draw } from '../support/draw.js';

const seed = 20261220;
const name = fc.constantFrom(
  'a',
  'b',
  'a-b',
  '',
  null,
  undefined,
  2024,
  '2024',
  '2024-03-05',
  'constructor',
  '__proto__',
  '{a|b}',
  true,
);
const sum = (values: Iterable<number | null | undefined>) =>
  [...values].reduce<number>((total, value) => total + (value || 0), 0);

describe('the reshape keeps every total', () => {
  const amount = fc.option(fc.integer({ min: -1000, max: 1000 }));
  const rows = fc.array(fc.record({ p: name, q: name, r: name, m: amount, n: amount }), {
    minLength: 1,
    maxLength: 30,
  });
  const encoding = fc.constantFrom(undefined, 'xAxis', 'color', 'detail', 'tooltip', 'row', 'column');
  const dimensions = fc
    .subarray(['p', 'q', 'r', '__MeaId__', '__MeaName__'])
    .chain((names) => fc.tuple(...names.map((id) => fc.record({ id: fc.constant(id), encoding }))));
  const sort = fc.constantFrom(undefined, { order: 'desc' }, { orderBy: 'n' }, { customOrder: ['b', 2024] });
  const chartType = fc.constantFrom('column', 'barParallel', 'line', 'areaPercent', 'dualAxis');

  test('under any channels, order and grouping, each row is in exactly one mark of each measure', () => {
    fc.assert(
      fc.property(
        rows,
        dimensions,
        sort,
        chartType,
        fc.boolean(),
        fc.boolean(),
        (dataset, dimensions, sort, chartType, grouped, gathered) => {
          const measures = [{ id: 'm' }, { id: 'n', parentId: grouped ? 'other' : undefined }];
          const topN = gathered ? { count: 2 } : undefined;
          const { panels } = new Builder({
            chartType,
            dataset,
            dimensions,
            measures,
            sort,
            topN,
          } as any).buildAdvanced();
          const data = panels.flatMap((panel: any) =>
            panel.series.flatMap((series: any) => Array.from(series.values, (_, i) => series.datumAt(i))),
          );
          for (const id of ['m', 'n'] as const) {
            const own = data.filter(({ measure }) => measure === id);
            expect(own.flatMap(({ rowIndexes }) => rowIndexes).sort((a, b) => a - b)).toEqual([
              ...dataset.keys(),
            ]);
            for (const { value, rowIndexes } of own)
              expect(value || 0).toBe(sum(rowIndexes.map((row: number) => dataset[row][id])));
          }
        },
      ),
      { seed, numRuns: 300 },
    );
  });

  test('foldMeasures too', () => {
    fc.assert(
      fc.property(rows, (dataset) => {
        const { dataset: folded, foldInfo } = foldMeasures(deepFreeze(dataset), ids('m', 'n'));
        const total = sum(dataset.flatMap(({ m, n }) => [m, n]));
        expect([
          folded.length,
          sum(folded.map((row) => row.__MeaValue__ as number)),
          foldInfo.statistics.sum,
        ]).toEqual([dataset.length * 2, total, total]);
      }),
      { seed, numRuns: 50 },
    );
  });
});

describe('any small, frozen dataset draws without NaN', () => {
  const cell = fc.oneof(
    { weight: 4, arbitrary: fc.integer({ min: -50, max: 200 }) },
    {
      weight: 2,
      arbitrary: fc.constantFrom(0, null, undefined, NaN, Infinity, '', '1,250.5', 'twelve', 1e-9, 1e21, 0.1),
    },
    { weight: 1, arbitrary: fc.double() },
  );
  const dataset = fc.array(fc.record({ p: name, q: name, r: name, l: cell, m: cell, n: cell }), {
    maxLength: 8,
  });
  const dimension = (id: string) =>
    fc.record({
      id: fc.constant(id),
      encoding: fc.constantFrom(undefined, undefined, undefined, 'color', 'row', 'column', 'yAxis'),
    });
  const dimensions = fc.subarray(['p', 'q', 'r']).chain((names) => fc.tuple(...names.map(dimension)));
  const measures = fc.subarray(['l', 'm', 'n'], { minLength: 1 }).map((names) => ids(...names));
  const options = fc.constantFrom(
    {},
    {},
    { yAxis: { log: true } },
    { xAxis: { type: 'time' } },
    { topN: { count: 1 } },
    { label: { showTotal: true, showValuePercent: true } },
  );

  test.each(chartTypes)('%s', (chartType) => {
    fc.assert(
      fc.property(
        dataset,
        dimensions,
        measures,
        options,
        fc.boolean(),
        (dataset, dimensions, measures, options, sized) => {
          const { svg, texts } = draw(deepFreeze({ chartType, dataset, dimensions, measures, ...options }), {
            sized,
          });
          expect(svg.match(/.*(NaN|Infinity).*/)?.[0]).toBeUndefined();
          expect(texts.join(' ')).not.toMatch(/undefined|\[object|__Mea|∞/);
          expect(Object.keys(Object.prototype)).toEqual([]);
        },
      ),
      { seed, numRuns: Number(process.env.RUNS ?? 20) },
    );
  });
});

test('a large dataset is read truly, however many columns it has', () => {
  const ids = Array.from({ length: 30 }, (_, i) => `m${i}`);
  const row = Object.fromEntries(ids.map((id, i) => [id, i + 1]));
  const option: any = new Builder({
    chartType: 'columnParallel',
    dataset: Array.from({ length: 3000 }, () => ({ k: 'all', ...row })),
    measures: ids.map((id) => ({ id, aggregate: 'sum' })),
  }).build();
  expect(option.series.map(({ data: [item] }: any) => item.value ?? item)).toEqual(
    ids.map((_, i) => 3000 * (i + 1)),
  );
});
