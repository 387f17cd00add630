import assert from 'node:assert/strict';
import * as arquero from 'arquero';
import { Builder } from 'chartfold';
import { ms, printHead, printRow, race, ratioCells, timed } from './measure.js';

const REGIONS = ['East', 'West', 'North', 'South', 'Islands'];

/** Orders over three years in no order, parsed from JSON as an application's would be. */
function makeOrders(count) {
  let seed = 1;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const orders = Array.from({ length: count }, () => ({
    at: new Date(Date.UTC(2028, 0, 2) + Math.floor(random() * 1090 * 86_400) * 1000).toISOString(),
    region: REGIONS[Math.floor(random() * REGIONS.length)],
    revenue: Math.round(5000 + random() * 45_000) / 100,
    cost: Math.round(2000 + random() * 20_000) / 100,
  }));
  return JSON.parse(JSON.stringify(orders));
}

function byHand(orders) {
  const regions = new Map();
  for (const { at, region, revenue, cost } of orders) {
    const date = new Date(at);
    const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
    if (!regions.has(region)) regions.set(region, new Map());
    const months = regions.get(region);
    if (!months.has(month)) months.set(month, { profit: 0, revenue: 0 });
    const sums = months.get(month);
    sums.profit += revenue - cost;
    sums.revenue += revenue;
  }
  return [...regions.values()].flatMap((months) =>
    [...months.values()].map((sums) => sums.profit / sums.revenue),
  );
}

const byArquero = (orders) =>
  arquero
    .from(orders)
    .derive({ date: 'd => op.parse_date(d.at)' })
    .groupby({ month: 'd => op.utcyear(d.date) * 12 + op.utcmonth(d.date)' }, 'region')
    .rollup({ margin: 'd => op.sum(d.revenue - d.cost) / op.sum(d.revenue)' })
    .array('margin');

export async function benchQuery() {
  const dataset = makeOrders(1e6);
  const build = (timeZone) =>
    new Builder({
      chartType: 'line',
      dataset,
      timeZone,
      dimensions: [{ id: 'at', timeUnit: 'month' }, { id: 'region' }],
      measures: [{ id: 'margin', formula: 'sum(revenue - cost) / sum(revenue)' }],
    }).build();
  const digits = (margins) => Array.from(margins, (margin) => margin.toFixed(8)).sort();
  const drawn = build('UTC').series.flatMap(({ type, data }) => (type === 'line' ? data : []));
  assert.deepEqual(digits(drawn.map((item) => (item.value ?? item)[1])), digits(byHand(dataset)));
  assert.deepEqual(digits(byArquero(dataset)), digits(byHand(dataset)));

  const { ours, zoned, hand, peer } = await race(
    {
      ours: timed(() => build('UTC')),
      zoned: timed(() => build('America/New_York')),
      hand: timed(() => byHand(dataset)),
      peer: timed(() => byArquero(dataset)),
    },
    { rounds: 5, warmUps: 1 },
  );
  printHead('Margin by month and region, 1,000,000 rows', 'chartfold', 'The other', 'Ratio', 'Target', '');
  printRow('Beside a hand loop', ms(ours), ms(hand), ...ratioCells(ours / hand, 1.2));
  printRow('Beside Arquero', ms(ours), ms(peer), ...ratioCells(ours / peer, 1));
  printRow('In a named zone, beside UTC', ms(zoned), ms(ours), ...ratioCells(zoned / ours, 1.5));
}
