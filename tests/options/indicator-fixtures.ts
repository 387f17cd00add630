const months = Array.from({ length: 6 }, (_, i) => ({ month: `2024-0${i + 1}`, sales: 40 + ((i * 7) % 11) }));
const chart = (chartType: string, options = {}) => ({
  chartType,
  dataset: months,
  dimensions: [{ id: 'month' }],
  measures: [{ id: 'sales' }],
  ...options,
});

const figure = chart('kpi');
const bullets = [chart('bullet'), chart('bullet', { bands: [{ to: 30 }] })];

/** For the keys of a measure. */
export const measureFixtures = [
  figure,
  ...bullets,
  chart('bullet', { measures: [{ id: 'sales', bands: [{ to: 30 }] }] }),
  chart('table'),
  chart('table', {
    dataset: months.map((row, i) => ({ ...row, cost: i % 2 })),
    dimensions: [{ id: 'month' }, { id: 'cost' }],
    measures: [{ id: 'sales', sparkline: {} }],
  }),
];

export const indicatorFixtures: Record<string, object[]> = {
  target: [figure],
  higherIsBetter: [figure],
  bands: bullets,
  controlChart: [
    chart('controlChart', {
      dataset: [...months, { month: '2024-07', sales: 500 }],
    }),
  ],
  asOf: [figure],
  sparkline: [chart('sparkline')],
};
