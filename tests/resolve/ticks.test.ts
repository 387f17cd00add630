import { expect, test } from 'vitest';
import { Builder } from '../../src/index.js';
import { ceilTo, floorTo, multiplesWithin } from '../../src/resolve/scales/ticks.js';
import { pairs } from '../support/charts.js';

function axesOf(values: Record<string, number>, more: object = {}) {
  const builder = new Builder({ chartType: 'column', dataset: pairs(values), ...more });
  return { ...(builder.buildAdvanced().panels[0] as any).frame, diagnostics: builder.diagnostics };
}
const tickDays = (days: string[]) =>
  axesOf(Object.fromEntries(days.map((day) => [day, 1])), {
    chartType: 'line',
    xAxis: { type: 'time' },
  }).x.ticks.map(({ at }: any) => new Date(at).toISOString().slice(0, 10));

test('a bar of 0.58 has a tick at 0.6', () => {
  expect(axesOf({ a: 0.58 }).y.ticks.at(-1).at).toBe(0.6);
});

test('a value on a multiple is on it, whatever dust the division leaves', () => {
  // 0.07 / 0.01 is just over 7, and 0.3 / 0.1 just under 3.
  expect(multiplesWithin(0.07, 0.09, 0.01)).toEqual([0.07, 0.08, 0.09]);
  expect([ceilTo(0.07, 0.01), floorTo(0.3, 0.1)]).toEqual([0.07, 0.3]);
});

test('week ticks are on Mondays', () => {
  expect(tickDays(['2024-03-01', '2024-03-02', '2024-03-31'])).toEqual([
    '2024-03-04',
    '2024-03-11',
    '2024-03-18',
    '2024-03-25',
  ]);
});

test('no month tick lies before the first date', () => {
  expect(tickDays(['2024-01-20', '2024-01-21', '2024-07-10'])[0]).toBe('2024-02-01');
});

test('equal limits are skipped with a warning', () => {
  const { y, diagnostics } = axesOf({ a: 10 }, { yAxis: { min: 5, max: 5 } });
  expect([y.min, y.max]).toEqual([0, 10]);
  expect(diagnostics).toMatchObject([{ code: 'bad-value', path: 'yAxis.min' }]);
});
