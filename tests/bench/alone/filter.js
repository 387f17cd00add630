// Times a filter in a process that has never run one, and then again.
import assert from 'node:assert/strict';
import { Builder } from 'chartfold';
import { charts } from '../charts.js';
import { median } from '../measure.js';
import { makeRows } from '../rows.js';

const dataset = makeRows(10_000);
const code = `return _.map(_.groupBy(data, 'series'), (rows) =>
  ({ __row_index: _.maxBy(rows, 'sales').__row_index, field: 'sales' }));`;
const highest = (series) =>
  Math.max(...dataset.filter((row) => row.series === series).map(({ sales }) => sales));

const times = [];
for (let run = 0; run < 6; run++) {
  const barStyle = { barColor: 'red', dynamicFilter: { type: 'row-with-field', code } };
  const builder = new Builder({ ...charts.columns.document, dataset, barStyle });
  const start = performance.now();
  await builder.prepare();
  times.push(performance.now() - start);
  const picked = builder.vseed.barStyle.dynamicFilter.result.data.map(
    ({ __row_index }) => dataset[__row_index],
  );
  assert.deepEqual(
    picked.map(({ sales }) => sales),
    dataset.slice(0, 10).map(({ series }) => highest(series)),
  );
}
console.log(JSON.stringify({ cold: times[0], warm: median(times.slice(1)) }));
