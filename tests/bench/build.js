import assert from 'node:assert/strict';
import { Builder } from 'chartfold';
import { assembleECharts } from 'flint-chart';
import { charts, flintInput } from './charts.js';
import { figure, ms, printHead, printRow, race, ratioCells, timed } from './measure.js';
import { makeRows } from './rows.js';

const itemsOf = (data) =>
  Array.isArray(data)
    ? data
    : Array.from({ length: data.length / 2 }, (_, i) => [data[i * 2], data[i * 2 + 1]]);

/** Each mark of an option as text, however the option writes it. */
function marksOf({ xAxis, series }) {
  const { data: categories } = [xAxis].flat()[0];
  // A custom series draws the lines between panels.
  const drawn = series.filter(({ type }) => type !== 'custom');
  const marks = drawn.flatMap(({ type, name, data, itemStyle }) =>
    itemsOf(data).flatMap((item, index) => {
      if (item === null) return [];
      const value = item.value ?? item;
      const [x, ...rest] = Array.isArray(value) ? value : [index, value];
      const isRed = (item.itemStyle ?? itemStyle)?.color === 'red';
      return `${type} ${name?.match(/Series \d+/)} ${categories?.[x] ?? x} ${rest} ${isRed}`;
    }),
  );
  return marks.sort();
}

function assertSame(option, expected, name) {
  const [own, wanted] = [marksOf(option), marksOf(expected)];
  assert.equal(own.length, wanted.length, `${name} has another number of marks than the hand loop`);
  own.forEach((mark, i) => assert.equal(mark, wanted[i], `${name} has ${mark} for ${wanted[i]}`));
}

async function small() {
  const { document, byHand } = charts.line;
  const dataset = makeRows(48, { series: 4 });
  const works = {
    ours: () => new Builder({ ...document, dataset }).build(),
    flint: () => assembleECharts(flintInput(dataset)),
    hand: () => byHand(dataset),
  };
  for (const name of ['ours', 'flint']) assertSame(works[name](), works.hand(), name);
  const contenders = Object.entries(works).map(([name, work]) => [name, timed(work, 100)]);
  const { ours, flint, hand } = await race(Object.fromEntries(contenders), { rounds: 15, warmUps: 10 });
  printHead('Build', 'chartfold', 'Hand loop', 'Flint', 'To Flint');
  printRow('48 rows, line', ms(ours), ms(hand), ms(flint), `${(ours / flint).toFixed(2)} ×`);
}

async function large(name, count) {
  const { document, byHand, shape } = charts[name];
  const dataset = makeRows(count, shape);
  const build = () => new Builder({ ...document, dataset }).build();
  const contenders = { ours: timed(build), hand: timed(() => byHand(dataset)) };
  const { ours, hand } = await race(
    contenders,
    count > 1e5 ? { rounds: 5, warmUps: 1 } : { rounds: 21, warmUps: 5 },
  );
  assertSame(build(), byHand(dataset), name);
  printRow(`${figure(count)} rows, ${name}`, ms(ours), ms(hand), ...ratioCells(ours / hand, 2.5));
}

/** Flint drops rows, so it is timed by itself, and what it keeps is counted. */
async function flintAlone(count) {
  const input = flintInput(makeRows(count));
  const { flint } = await race({ flint: timed(() => assembleECharts(input)) }, { rounds: 3, warmUps: 0 });
  const kept = assembleECharts(input).series.flatMap(({ data }) => data).length;
  console.log(`\nFlint takes ${ms(flint)} for the line of ${figure(count)} rows, and keeps ${kept} points.`);
}

export async function benchBuild() {
  await small();
  printHead('Build', 'chartfold', 'Hand loop', 'To the loop', 'Target', '');
  for (const name of Object.keys(charts)) await large(name, 1e5);
  await large('line, 3 measures', 1e6);
  await flintAlone(1e5);
}
