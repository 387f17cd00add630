import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/data/index.js';
import { ChartfoldError, recommend, validate } from '../../src/index.js';
import { deepFreeze, draw } from '../support/draw.js';

const table = (text: string) => readTable(text.replaceAll(' / ', '\n'));
const vega = (name: string) =>
  readTable(readFileSync(`node_modules/vega-datasets/data/${name}`), { fileName: name });
const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join(' / ');

describe('the first choice', () => {
  test.each([
    ['line', 'month,sales / 2024-01,5 / 2024-02,7 / 2024-03,6'],
    ['line', 'year,sales,cost / 2021,5,3 / 2022,7,4 / 2023,6,5'],
    ['bar', 'team,sales / Research and development,5 / Customer success,7 / Finance and legal,6'],
    ['donut', 'browser,share / Chrome,64% / Safari,21% / Edge,15%'],
    ['column', 'city,temperature / Oslo,5 / Rome,17 / Cairo,26'],
    ['column', 'region,profit / North,5 / South,-7 / East,6'],
    ['scatter', `height,weight / ${lines(30, (i) => `${150 + i},${50 + ((i * 7) % 30)}`)}`],
    ['histogram', `delay / ${lines(50, (i) => `${(i * i) % 37}`)}`],
    ['boxPlot', `class,score / ${lines(60, (i) => `${'ABC'[i % 3]},${(i * i) % 37}`)}`],
    ['waterfall', 'item,change / Sales,900 / Wages,-400 / Rent,-150 / Interest,20'],
    ['rangeArea', 'month,low,high / 2024-01,1,5 / 2024-02,2,7 / 2024-03,4,9'],
    ['table', 'name,email / Ann,a@example.com / Bo,b@example.com'],
    ['sankey', 'source,target,value / Coal,Power,5 / Gas,Power,7 / Power,Homes,12'],
    ['sankey', 'from,to / Home,Cart / Home,Help / Home,Cart / Cart,Paid'],
    [
      'treeMap',
      'continent,country,people / Asia,Japan,124 / Asia,Nepal,30 / Europe,Spain,48 / Europe,Malta,1',
    ],
    ['gauge', 'done / 64%'],
    ['funnel', 'stage,users / Visit,900 / Cart,300 / Paid,80'],
    ['columnParallel', 'region,kind,sales / N,a,1 / N,b,2 / S,a,3 / S,b,4 / E,a,5 / E,b,6'],
    ['heatmap', `shop,item,units / ${lines(80, (i) => `shop ${i % 8},item ${i >> 3},${i}`)}`],
  ])('is %s for %s', async (chartType, text) => {
    const [best] = recommend(await table(text));
    expect([best.chartType, best.vseed.chartType]).toEqual([chartType, chartType]);
    expect(draw(best.vseed).warnings).toEqual([]);
  });
});

test('dates are put in order, and a key is not plotted', () => {
  const rows = [3, 1, 2].map((month, id) => ({ id, month: `2024-0${month}`, sales: `$${month},000` }));
  const [{ vseed, reason }] = recommend(deepFreeze(rows));
  expect(reason).toContain('"month"');
  expect(vseed.dataset).toBe(rows);
  expect(vseed.measures).toEqual([{ id: 'sales', numFormat: { prefix: '$', fractionDigits: 0 } }]);
  expect(draw(vseed).option.xAxis[0].data).toEqual(['2024-01', '2024-02', '2024-03']);
});

test('repeated rows are summed, averaged or counted, and the title says which', async () => {
  const drawn = async (text: string) => draw(recommend(await table(text))[0].vseed).texts;
  const rows = 'N,10 / N,31 / S,7';
  expect(await drawn(`region,sales / ${rows}`)).toEqual(expect.arrayContaining(['Sales by region', '41']));
  expect(await drawn(`region,price / ${rows}`)).toEqual(
    expect.arrayContaining(['Mean price by region', '20.5']),
  );
  expect(await drawn('pet / cat / dog / cat / cat')).toEqual(expect.arrayContaining(['Rows by pet', '3']));
});

test('a long ranking says how much of it is shown', async () => {
  const [{ vseed }] = recommend(await table(`name,sales / ${lines(200, (i) => `shop ${i},${i}`)}`));
  const { texts } = draw(vseed, { height: 600 });
  expect(texts).toEqual(expect.arrayContaining(['The largest 25 of 200', 'shop 199']));
  expect(texts).not.toContain('shop 3');
});

test.each([
  ['stocks.csv', 'line', ['date', 'symbol'], ['price']],
  ['iowa-electricity.csv', 'line', ['year', 'source'], ['net_generation']],
  ['penguins.json', 'scatter', ['Species'], ['Beak Length (mm)', 'Beak Depth (mm)']],
  ['airports.csv', 'map', ['name'], ['longitude', 'latitude']],
  ['obesity.json', 'bar', ['state'], ['rate']],
])('%s gives a %s, and its choices have no fault', async (name, chartType, dimensions, measures) => {
  const all = recommend(await vega(name));
  expect(all[0].vseed).toMatchObject({
    chartType,
    dimensions: dimensions.map((id) => ({ id })),
    measures: measures.map((id) => ({ id })),
  });
  // A map of the states has no place for the airports of Guam and Puerto Rico, and says so.
  const warnings = all.flatMap(({ vseed }) => validate(vseed)).filter(({ severity }) => severity !== 'info');
  expect(warnings.map(({ code }) => code)).toEqual(chartType === 'map' ? ['out-of-range'] : []);
});

test.each([
  ['seattle-weather.csv', 'calendar'],
  ['seattle-weather.csv', 'rangeArea'],
  ['unemployment-across-industries.json', 'streamgraph'],
  ['miserables.json', 'graph'],
  ['penguins.json', 'violin'],
  ['barley.json', 'pivotTable'],
  ['obesity.json', 'map'],
  ['gapminder.json', 'map'],
])('%s is offered as a %s', async (name, chartType) => {
  const choice = recommend(await vega(name)).find((one) => one.chartType === chartType)!;
  expect(draw(choice.vseed).warnings).toEqual([]);
});

test.each([
  ['rain,temp_max,wind', ['temp_max']],
  ['temp_min,wind,temp_max', ['temp_min', 'temp_max']],
  ['revenue,orders,profit', ['revenue', 'profit']],
  ['target,cost,units', ['target', 'cost']],
])('of %s, only those in one unit share an axis', async (names, shared) => {
  const [{ vseed }] = recommend(
    await table(`month,${names} / 2024-01,5,6,7 / 2024-02,7,5,6 / 2024-03,6,8,4`),
  );
  expect(vseed.measures!.map(({ id }) => id)).toEqual(shared);
});

test('no rows give nothing, and what is not a dataset is refused', () => {
  expect(recommend([])).toEqual([]);
  expect(() => recommend('sales.csv' as any)).toThrow(ChartfoldError);
});

test('every recommendation for any rows can be built', () => {
  const cell = fc.oneof(
    fc.integer({ min: -5, max: 5 }),
    fc.constantFrom('a', 'b', '2024-01-05', '2024-03-01', '5%', '', null, true),
  );
  const key = fc.constantFrom('source', 'target', 'date', 'sales', 'price', 'id', 'stage', '');
  fc.assert(
    fc.property(fc.array(fc.dictionary(key, cell), { maxLength: 30, size: 'max' }), (rows) => {
      for (const { vseed } of recommend(rows))
        expect(validate(vseed).filter(({ severity }) => severity === 'error')).toEqual([]);
    }),
    { seed: 8, numRuns: 150 },
  );
});
