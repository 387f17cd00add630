import { link, mount } from 'chartfold/dom';

/** Orders in no order, over three years. */
function makeOrders(count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  return Array.from({ length: count }, () => ({
    at: new Date(Date.UTC(2030, 0, 1 + below(1095), 0, below(1440))).toISOString(),
    region: `Region ${below(5)}`,
    product: `Product ${below(12)}`,
    revenue: 1 + below(500),
  }));
}

window.mountLinked = async (count) => {
  const dataset = makeOrders(count);
  const charts = [
    {
      chartType: 'line',
      dimensions: [{ id: 'at', timeUnit: 'week' }],
      brush: { enable: true, brushType: 'x' },
    },
    { chartType: 'bar', dimensions: [{ id: 'product' }] },
    { chartType: 'column', dimensions: [{ id: 'at', timeUnit: 'dayOfWeek' }, { id: 'region' }] },
  ].map((vseed, place) => {
    const element = document.body.appendChild(document.createElement('div'));
    element.style.cssText = `float: left; width: ${place === 0 ? 1200 : 600}px; height: 340px`;
    const measures = [{ id: 'revenue', aggregate: 'sum' }];
    // With no motion, a step ends on its last picture.
    return mount(element, { ...vseed, dataset, measures, timeZone: 'UTC', animation: { enable: false } });
  });
  link(charts);
  await Promise.all(charts.map(({ ready }) => ready));

  let start;
  addEventListener('pointermove', () => (start = performance.now()), true);
  addEventListener('pointermove', () => {
    window.linkedStep = Promise.all(charts.map(({ ready }) => ready)).then(async () => {
      for (const { instance } of charts) instance.getZr().flush();
      return { time: performance.now() - start, shown: await charts[1].toCSV() };
    });
  });

  let selected = [];
  charts[0].on('select', ({ rows }) => (selected = rows));
  const totalOf = async (chart) =>
    (await chart.toCSV())
      .trim()
      .split('\r\n')
      .slice(1)
      .reduce((sum, line) => sum + Number(line.split(',').at(-1)), 0);
  window.linkedTotals = async () => ({
    totals: await Promise.all(charts.slice(1).map(totalOf)),
    expected: selected.reduce((sum, { revenue }) => sum + revenue, 0),
  });
  return charts[0].instance.getDom().getBoundingClientRect().toJSON();
};
