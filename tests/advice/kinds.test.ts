import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/data/index.js';
import { Builder } from '../../src/index.js';
import { chosen, day, place, times } from './chosen.js';

const idsOf = async (text: string) => (await chosen(text)).measures!.map(({ id }) => id);

describe('figures that do not add up', () => {
  test.each([
    ['oldest', (i: number) => i],
    ['newest', (i: number) => 899 - i],
  ])('running totals are not summed over time, with the %s row first', async (_, at) => {
    const line = (i: number) => `${day(at(i >> 1))},${place(i % 2)},${at(i >> 1) * 3}`;
    const { values } = await chosen(`date,state,cases / ${times(1800, line)}`);
    expect(Math.max(...values.flat())).toBe(2697);
  });

  test('daily counts that rise and fall are still summed', async () => {
    const { values } = await chosen(`date,cases / ${times(900, (i) => `${day(i)},${1 + (i % 2)}`)}`);
    expect(values[0].reduce((a, b) => a + b)).toBe(1350);
  });

  test('the users who were active on each day are not summed over a month', async () => {
    const line = (i: number) => `${day(i >> 1)},${place(i % 2)},${50 + (i % 7)}`;
    const { values } = await chosen(`day,platform,active_users / ${times(1800, line)}`);
    expect(Math.max(...values.flat())).toBe(56);
  });

  test('a log of readings in several units gives one kind of reading', async () => {
    const line = (i: number) =>
      `${day(i >> 2)} ${10 + ((i * 7) % 12)}:${10 + ((i * i) % 49)},${i % 2 ? 'Mass,kg,70' : 'Pulse,bpm,60'}.5`;
    const { values, title } = await chosen(`at,type,unit,value / ${times(600, line)}`);
    expect([title, ...new Set(values.flat())]).toEqual([expect.stringContaining('ulse'), 60.5]);
  });

  test('answers in numbers are binned, and not summed by the day they were given', async () => {
    const line = (i: number) => `${day(i >> 3)} 10:${10 + i},${(i * 7) % 30}`;
    const { chartType } = await chosen(`Timestamp,How many hours do you work? / ${times(40, line)}`);
    expect(chartType).toBe('histogram');
  });
});

test('payments abroad count, where their amount is in the account’s own currency', async () => {
  const line = (i: number) => `${day(i >> 1)},shop ${i % 5},${2 + (i % 2)},GBP,${i % 4 ? '3,GBP' : '4,EUR'}`;
  const header = 'Date,Description,Amount,Currency,Local amount,Local currency';
  const { values } = await chosen(`${header} / ${times(200, line)}`);
  expect(values.flat().reduce((a, b) => a + b)).toBe(500);
});

describe('what a table is about', () => {
  test('an indicator’s name, and not its code', async () => {
    const line = (i: number) => `HEIGHT,Mean stature,${i < 3 ? 'Men' : 'Total'},${2020 + (i % 3)},17${i}.5`;
    const text = `MEASURE,Indicator,Sex,Year,Value / ${times(6, line)}`;
    expect((await chosen(text)).title).toMatch(/^Mean stature/);
    expect((await readTable(text.replaceAll(' / ', '\n'))).diagnostics).toEqual([]);
  });

  test('not a figure that never changes within a series', async () => {
    const line = (i: number) => `${day(i >> 1)},${place(i % 2)},${900 + (i % 2)},${(i * 7) % 11}`;
    expect(await idsOf(`date,location,population,cases / ${times(40, line)}`)).toEqual(['cases']);
  });

  test('not the population that comes after the other figures', async () => {
    const text = `country,turnout,population / ${times(10, (i) => `${place(i)},${40 + i}.5,${9000 * i + 7}`)}`;
    expect(await idsOf(text)).toEqual(['turnout']);
  });

  test('not a column that is nearly all zeros', async () => {
    const text = `page,views,total revenue / ${times(10, (i) => `${place(i)},${900 - i},${i === 4 ? 9 : 0}`)}`;
    expect(await idsOf(text)).toEqual(['views']);
  });

  test('not the numbering of the rows', async () => {
    expect(
      await idsOf(`obs,year,output / ${times(12, (i) => `${i + 1},${2000 + i},${20 + (i % 5)}`)}`),
    ).toEqual(['output']);
  });

  test('"No" beside "Yes" is a count', async () => {
    expect(await idsOf('motion,Yes,No / Parks,40,31 / Roads,25,46 / Tax,33,38')).toEqual(['Yes', 'No']);
  });

  test('groups of bars name the columns that they leave out', async () => {
    const { subtitle } = await chosen('town,cats,dogs,fish / Ash,40,31,900 / Elm,25,46,800 / Oak,33,38,700');
    expect(subtitle).toBe('Not shown: “fish”');
  });
});

describe('shapes', () => {
  test('a spectrum is lines along its wavelengths', async () => {
    const line = (i: number) => `${300 + i * 2},0.${10 + ((i * 7) % 80)},0.${10 + ((i * 3) % 80)}`;
    expect(await chosen(`nm,Sample A,Sample B / ${times(40, line)}`)).toMatchObject({
      chartType: 'line',
      dimensions: [{ id: 'nm' }],
      measures: [{ id: 'Sample A' }, { id: 'Sample B' }],
      xAxis: { type: 'linear' },
    });
  });

  test('times of day as columns become the x axis', async () => {
    const { values } = await chosen('gate,08:00,09:00,10:00 / North,5,9,7 / South,2,4,3');
    expect(values).toEqual([
      [5, 9, 7],
      [2, 4, 3],
    ]);
  });

  test('rates that lie far apart do not share an axis', async () => {
    const line = (i: number) => `${day(i)},1.0${i % 9},7.4${i % 7}`;
    const { measures } = await chosen(`date,USD,DKK / ${times(40, line)}`);
    expect(measures!.map(({ parentId }) => parentId)).toEqual(['panel 1', 'panel 2']);
  });

  test('plays of many artists are summed by period', async () => {
    const line = (i: number) =>
      `${day(i >> 1)} ${10 + ((i * 7) % 12)}:${10 + ((i * i) % 49)},Band ${'abcdefghij'[i % 10]}${'abcdefg'[i % 7]},${2 + (i % 9)}`;
    const { measures, dimensions } = await chosen(`endTime,artist,msPlayed / ${times(600, line)}`);
    expect([measures![0].aggregate, dimensions![0].timeUnit]).toEqual(['sum', 'month']);
  });

  test('the ramp of a heatmap does not list many measures', () => {
    const titleOf = (...ids: string[]) =>
      new Builder({
        chartType: 'heatmap',
        dataset: [{ town: 'Ash', a: 1, b: 2, c: 3 }],
        dimensions: [{ id: 'town' }],
        measures: ids.map((id) => ({ id })),
      }).buildAdvanced();
    expect(titleOf('a', 'b')).toMatchObject({ ramp: { title: 'a & b' } });
    expect(titleOf('a', 'b', 'c')).toMatchObject({ ramp: { title: 'Value' } });
  });
});

describe('dates in three short parts', () => {
  const read = async (dates: string[], locale?: string) => {
    const { rows, diagnostics } = await readTable(`date,n\n${dates.map((date) => `${date},1`).join('\n')}`, {
      locale,
    });
    return [rows[1].date, ...diagnostics.map(({ code }) => code)];
  };

  test('the year comes first where the last parts are days', async () => {
    const days = Array.from({ length: 40 }, (_, i) => day(i).slice(2));
    expect(await read(days)).toEqual(['2023-01-02', 'ambiguous-date']);
    expect(await read(['14-01-01', '14-02-01', '14-03-01', '14-04-01'])).toEqual([
      '2014-02-01',
      'ambiguous-date',
    ]);
    expect(await read(['24/03/05', '24/03/06'], 'ja-JP')).toEqual(['2024-03-06']);
  });

  test('and last otherwise, or where the locale says so', async () => {
    expect(await read(['15/01/21', '15/01/22', '15/01/23'])).toEqual(['2022-01-15']);
    expect(await read(['14-01-01', '14-02-01', '14-03-01', '14-04-01'], 'en-GB')).toEqual(['2001-02-14']);
  });
});
