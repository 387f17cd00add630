import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/data/index.js';
import { type ChartType, chartTypes, ChartfoldError, recommend, validate } from '../../src/index.js';
import { chosen, day, place, times } from './chosen.js';

describe('a table of figures', () => {
  const rates = `country,year,rate / ${times(36, (i) => `${place(i % 12)},${2020 + Math.floor(i / 12)},${(i % 12) + 0.5}`)}`;

  test('has lines for its largest few, and says so', async () => {
    expect(await chosen(rates)).toMatchObject({
      chartType: 'line',
      title: 'Rate by year, top 5 countries',
      subtitle: 'The largest 5 of 12 in 2022',
      filter: [{ field: 'country', operator: 'in', value: [11, 10, 9, 8, 7].map(place) }],
    });
  });

  test('is held to its latest period when time is left out', async () => {
    const { title, texts } = await chosen(rates, 'bar');
    expect([title, texts]).toEqual(['Rate by country, 2022', expect.arrayContaining(['11.5', '0.5'])]);
  });

  const split = (name: string, sexes: string[]) =>
    `year,town,sex,${name} / ${times(6 * sexes.length, (i) => `${2020 + (i % 3)},${'AB'[Math.floor(i / 3) % 2]}ton,${sexes[Math.floor(i / 6)]},${[10, 20, 30][Math.floor(i / 6)]}`)}`;

  test('is summed across a column only where the measure adds up', async () => {
    expect((await chosen(split('visits', ['men', 'women']))).values[0]).toEqual([30, 30, 30]);
    const held = await chosen(split('rate', ['men', 'women']));
    expect([held.values[0], held.title]).toEqual([[10, 10, 10], 'Rate by year and town, men']);
  });

  test('takes its own total in place of the parts', async () => {
    expect((await chosen(split('visits', ['men', 'women', 'Total']))).values[0]).toEqual([30, 30, 30]);
  });

  test('never mixes indicators or currencies', async () => {
    const text = `country,indicator,year,value / ${times(12, (i) => `${place(i % 2)},${i < 6 ? 'Exports' : 'Schools'},${2020 + (Math.floor(i / 2) % 3)},${i < 6 ? 900 : 4}`)}`;
    expect(await chosen(text)).toMatchObject({
      title: 'Exports by year and country',
      values: [
        [900, 900, 900],
        [900, 900, 900],
      ],
    });
    const payments = await chosen(
      `paid,amount,currency / ${times(90, (i) => `${day(i * 2)} 0${i % 7}:00,5,${i % 3 ? 'EUR' : 'JPY'}`)}`,
    );
    expect([payments.title, payments.values[0].reduce((a, b) => a + b)]).toEqual([
      'Amount by month, EUR',
      300,
    ]);
  });
});

describe('a total is no part', () => {
  test.each([
    ['shop,sales / All shops,9 / Quay,5 / Mill,4', ['All shops']],
    ['country,people / World,99 / Asia,60 / Japan,9 / South Africa,5 / Peru,4 / Togo,1', ['World', 'Asia']],
    [
      'area,item,sales / East,tea,1 / East,jam,2 / East Total,,3 / West,tea,4 / West,jam,5 / West Total,,9',
      ['East Total', 'West Total'],
    ],
    [`state,votes / Union,45 / ${times(9, (i) => `${place(i)},${i + 1}`)}`, ['Union']],
    ['firm,sales / Total,7 / Shell,12 / BP,9', undefined],
  ])('%s', async (text, value) => {
    expect(((await chosen(text)).filter as any)?.[0].value).toEqual(value);
  });
});

describe('time', () => {
  test('a log is summed by a unit, and a last period that is cut short is named', async () => {
    const log = await chosen(
      `order_id,at,amount / ${times(190, (i) => `${7000 + i},${day(i)} 0${i % 9}:30,2`)}`,
    );
    expect(log).toMatchObject({
      title: 'Amount by month',
      subtitle: 'The last month runs only to 9 Jul 2023',
    });
    expect(log.values).toEqual([[62, 56, 62, 60, 62, 60, 18]]);
  });

  test('a log with no amount is counted', async () => {
    const log = await chosen(`ticket_id,opened / ${times(181, (i) => `${7000 + i},${day(i)} 0${i % 9}:30`)}`);
    expect([log.title, log.values]).toEqual(['Tickets by month', [[31, 28, 31, 30, 31, 30]]]);
  });

  test.each([
    ['day', 'year,month,day,weekday,births / 2023,12,30,6,5 / 2023,12,31,7,6 / 2024,1,1,1,7'],
    ['month', 'year,month,births / 2024,Jan,7 / 2023,Nov,5 / 2023,Dec,6'],
    ['quarter', 'year,quarter,births / 2023,Q3,5 / 2023,Q4,6 / 2024,Q1,7'],
  ])('the parts of a %s make one date', async (unit, text) => {
    expect(await chosen(text)).toMatchObject({ title: `Births by ${unit}`, values: [[5, 6, 7]] });
  });

  test.each(['2021,2022,2023', 'Nov,Dec,Jan', 'sales_2021,sales_2022,sales_2023'])(
    'the columns %s are the x axis',
    async (names) => {
      expect(await chosen(`shop,${names},Total / Quay,1,2,3,6 / Mill,4,5,6,15`)).toMatchObject({
        chartType: 'line',
        values: [
          [1, 2, 3],
          [4, 5, 6],
        ],
      });
    },
  );
});

test.each(['cheque number', 'card last4', 'customer id', 'sample size', 'day of week', 'rare'])(
  '"%s" is no measure',
  async (name) => {
    const text = `town,${name},wind / ${times(14, (i) => `town ${i},${name === 'rare' && i > 0 ? '' : 40 + i},${i}.5`)}`;
    expect(await chosen(text)).toMatchObject({ chartType: 'bar', measures: [{ id: 'wind' }] });
  },
);

describe('answers on a scale', () => {
  const scale = ['Very poor', 'Poor', 'Fair', 'Good', 'Very good', "Don't know"];

  test('in columns are one ordered stack, with none left out', async () => {
    const { chartType, measures } = await chosen(
      "service,Good,Don't know,Very good,Fair,Very poor,Poor / Buses,30,1,9,40,5,15 / Parks,50,2,20,20,2,6",
    );
    expect([chartType, measures!.map(({ id }) => id)]).toEqual(['barPercent', scale]);
  });

  test('in one column are stacked in order too', async () => {
    const stack = await chosen(
      `team,view / ${times(36, (i) => `${i < 20 ? 'Sales' : 'Support'},${scale[(i * 5) % 6]}`)}`,
    );
    expect(stack).toMatchObject({ chartType: 'barPercent', sortLegend: { customOrder: scale } });
  });
});

describe('with a type given', () => {
  const weather = `date,temperature,sky / ${times(400, (i) => `${day(i)},${i % 25}.5,${['sun', 'rain', 'sun', 'fog'][i % 4]}`)}`;

  test('a pie of daily weather counts the days of each kind', async () => {
    expect((await chosen(weather, 'pie')).values[0]).toEqual([200, 100, 100]);
  });

  test('a pie of many names gathers the smallest', async () => {
    const [slices] = (await chosen(`shop,sales / ${times(40, (i) => `shop ${i},${i + 1}`)}`, 'pie')).values;
    expect([slices.length, slices.reduce((a, b) => a + b)]).toEqual([8, 820]);
  });

  test('a percent stack is split into parts, and a range needs two values', async () => {
    expect(await chosen(weather, 'columnPercent')).toMatchObject({ title: 'Rows by month and sky' });
    expect(
      recommend(
        [
          { town: 'Bern', wind: 4 },
          { town: 'Oslo', wind: 6 },
        ],
        { chartType: 'dumbbell' },
      ),
    ).toEqual([]);
  });

  test('any type gives a sound document, or none', async () => {
    const table = await readTable(weather.replaceAll(' / ', '\n'));
    const all = chartTypes.flatMap((chartType) => recommend(table, { chartType }));
    expect(all.length).toBeGreaterThan(chartTypes.length * 0.5);
    const faults = all.flatMap(({ vseed }) =>
      validate(vseed)
        .filter(({ severity, code }) => severity !== 'info' && code !== 'no-room')
        .map(({ message }) => `${vseed.chartType}: ${message}`),
    );
    expect(faults).toEqual([]);
    expect(() => recommend(table, { chartType: 'pei' as ChartType })).toThrow(ChartfoldError);
  });
});
