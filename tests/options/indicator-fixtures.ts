const months = Array.from({ length: 6 }, (_, i) => ({ month: `2024-0${i + 1}`, sales: 40 + ((i * 7) % 11) }));
const chart = (chartType: string, options = {}) => ({
  chartType,
  dataset: months,
  dimensions: [{ id: 'month' }],
  measures: [{ id: 'sales' }],
  ...options,
});

/** For the keys that a measure has too. */
export const figure = chart('kpi');

export const indicatorFixtures: Record<string, object[]> = {
  target: [figure],
  higherIsBetter: [figure],
  asOf: [figure],
  sparkline: [chart('sparkline')],
};
