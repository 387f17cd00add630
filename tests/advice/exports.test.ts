import { describe, expect, test } from 'vitest';
import { chosen, day, place, times } from './chosen.js';

describe('official statistics', () => {
  test('codes give way to their names, and the indicator names the value', async () => {
    const line = (i: number) =>
      `L${i % 2},${place(i % 2)},${i < 6 ? '5312,Area harvested,ha' : '5510,Production,t'},${2020 + ((i >> 1) % 3)},${i}`;
    expect(
      await chosen(`Area Code,Area,Element Code,Element,Unit,Year,Value / ${times(12, line)}`),
    ).toMatchObject({
      title: 'Production by year and area',
      subtitle: 't. One of 2 values of Element',
      values: [
        [6, 8, 10],
        [7, 9, 11],
      ],
    });
  });

  test('groups that may overlap are never added, and places give the lines', async () => {
    const line = (i: number) =>
      `THS,${'FMT'[i % 3]},${['Y15-24', 'Y15-74'][Math.floor(i / 3) % 2]},${['AT', 'BE'][Math.floor(i / 6) % 2]},${2020 + Math.floor(i / 12)},${i % 3 === 2 ? 10 : 5}`;
    const { values, dimensions } = await chosen(
      `unit,sex,age,geo,TIME_PERIOD,OBS_VALUE / ${times(36, line)}`,
    );
    expect([dimensions![1].id, values.flat()]).toEqual(['geo', Array(6).fill(10)]);
  });

  test('of one country’s many indicators, one is drawn, as one line', async () => {
    const names = ['Forest area', 'Net migration', 'GDP (current US$)', 'Inflation'];
    const text = `Country Name,Indicator Name,2020,2021,2022 / ${times(4, (i) => `Arvia,${names[i]},${[1, 2, 3].map((n) => n * 100 ** i)}`)}`;
    expect(await chosen(text)).toMatchObject({
      title: 'GDP (current US$) by year',
      subtitle: 'Arvia. One of 4 values of Indicator Name',
      values: [[10_000, 20_000, 30_000]],
    });
  });

  test('months that are coded M01 join their year, without the year’s mean in M13', async () => {
    const { values } = await chosen(
      'year,period,value / 2023,M11,1.5 / 2023,M12,2.5 / 2023,M13,9.5 / 2024,M01,3.5',
    );
    expect(values).toEqual([[1.5, 2.5, 3.5]]);
  });

  test('counts in columns of dates add up over provinces', async () => {
    const text =
      'province,country,2020-01-01,2020-01-02,2020-01-03 / ,Arvia,1000,2000,3000 / Isle,Arvia,1,2,3 / ,Belia,5,6,7 / ,Coria,8,9,9';
    expect((await chosen(text)).values[0]).toEqual([1001, 2002, 3003]);
  });

  test('many years of months are drawn by the year’s own column, or as a grid', async () => {
    const rows = times(12, (i) => `${2000 + i},0.1,0.2,0.3,${i}.5`);
    expect(await chosen(`Year,Jan,Feb,Mar,Annual / ${rows}`)).toMatchObject({ measures: [{ id: 'Annual' }] });
    expect((await chosen(`Year,Jan,Feb,Mar,Apr / ${rows}`)).chartType).toBe('heatmap');
  });
});

describe('money', () => {
  test('a statement, newest first, gives the balance at the end of each day', async () => {
    const text = `date,description,amount,balance / ${times(30, (i) => `${day(9 - Math.floor(i / 3))},shop ${i % 4},-1,${100 + i}`)}`;
    expect((await chosen(text)).values).toEqual([[127, 124, 121, 118, 115, 112, 109, 106, 103, 100]]);
  });

  test('with no balance, what came in stands over what went out', async () => {
    const text = `date,payee,amount / ${times(181, (i) => `${day(i)},shop ${i % 4},${day(i).endsWith('01') ? 50 : -2}`)}`;
    expect(await chosen(text)).toMatchObject({
      title: 'Money in and out by month',
      values: [Array(6).fill(50), [-60, -54, -60, -58, -60, -58]],
    });
  });

  test('debits and credits are never stacked', async () => {
    const text = `date,type,amount / ${times(181, (i) => `${day(i)} 0${i % 7}:00,${i % 9 ? 'debit' : 'credit'},5`)}`;
    expect((await chosen(text)).chartType).toBe('columnParallel');
  });

  test('failed payments are left out, and so are the further lines of an order', async () => {
    const line = (i: number) =>
      `${day(i)} 0${i % 7}:00,${['paid,USD,2', 'failed,USD,900', ',,', 'open,USD,1'][i % 4]}`;
    const { values, subtitle, texts } = await chosen(`created,status,currency,total / ${times(180, line)}`);
    expect([values.flat().reduce((a, b) => a + b), subtitle]).toEqual([135, 'USD. Without “failed”']);
    expect(texts).not.toContain('(null)');
  });

  test('the parts of a total are stacked, without the row of totals', async () => {
    const text =
      'Service,Disks,Mail,Total costs / Service total,6,60,66 / 2024-01-01,1,10,11 / 2024-02-01,2,20,22 / 2024-03-01,3,30,33';
    expect(await chosen(text)).toMatchObject({
      chartType: 'column',
      values: [
        [1, 2, 3],
        [10, 20, 30],
      ],
    });
  });
});

describe('reports', () => {
  test.each([
    ['a total with no name', 'page,views / /a,5 / /b,4 / /c,2 / ,40'],
    [
      'totals with labels',
      'status,campaign,cost / on,a,5 / on,b,4 / on,c,2 / Total: Search,,11 / Total: Account,,11',
    ],
    ['a column of zeros', 'the name of the channel,revenue,sessions / a,0,5 / b,0,4 / c,0,2'],
    ['a column of places in the table', 'pos,team,points / 1,a,5 / 2,b,4 / 3,c,2'],
  ])('%s is not drawn', async (_, text) => expect((await chosen(text)).values).toEqual([[5, 4, 2]]));

  test('first and last names are one name', async () => {
    const { texts } = await chosen('first name,last name,spent / Ann,Bell,5 / Ann,Cole,4 / Bo,Bell,2');
    expect(texts).toEqual(expect.arrayContaining(['Ann Bell', 'Ann Cole', 'Bo Bell']));
  });

  test('one row is a set of key figures', async () => {
    const { chartType, texts } = await chosen('revenue,orders / "$48,200",1204');
    expect([chartType, texts]).toEqual(['kpi', expect.arrayContaining(['$48,200', '1,204'])]);
  });

  test('series of unlike scales get a panel each', async () => {
    const { measures } = await chosen(
      `date,GDP,UNRATE / ${times(20, (i) => `${day(i)},${9000.5 + i},4.${i}`)}`,
    );
    expect(new Set(measures!.map(({ parentId }) => parentId)).size).toBe(2);
  });

  test('the subtitle names the series that there is no room for', async () => {
    const text = `date,${'abcdefghij'.split('').join()} / ${times(5, (i) => `${day(i)},${Array(10).fill(`4.${i + 1}`)}`)}`;
    expect((await chosen(text)).subtitle).toBe('Not shown: “i” and “j”');
  });
});

describe('logs', () => {
  test('a date and a time of day are joined', async () => {
    const text = `date,time,level / ${times(192, (i) => `${day(Math.floor(i / 96))},${Math.floor(i / 4) % 24}:${10 + (i % 4) * 7},INFO`)}`;
    expect(await chosen(text)).toMatchObject({ title: 'Rows by hour', values: [Array(48).fill(4)] });
  });

  test('a stray date does not set the scale', async () => {
    const text = `at,fare amount / 2001-01-01 00:00,1 / ${times(600, (i) => `${day(i % 20)} ${i % 23}:${10 + (i % 47)},1`)}`;
    const { subtitle, dimensions } = await chosen(text);
    expect([dimensions![0].timeUnit, subtitle]).toEqual([
      'day',
      'Without a few dates that lie far from the rest',
    ]);
  });

  test('the readings of several devices are not one line', async () => {
    const text = `at,device,temperature / ${times(96, (i) => `${day(0)} ${i >> 2}:${10 + (i % 4) * 7},s-${i % 2},${i % 2 ? 30 : 10}.5`)}`;
    expect((await chosen(text)).values.map((line) => [...new Set(line)])).toEqual([[10.5], [30.5]]);
  });
});

describe('the responses to a form', () => {
  const form = (questions: string, answers: (i: number) => string) =>
    chosen(
      `Timestamp,${questions} / ${times(20, (i) => `${day(i >> 2)} 1${i % 4}:${10 + i},${answers(i)}`)}`,
    );

  test('questions on one scale are all compared', async () => {
    const scale = ['Agree', 'Strongly agree', 'Neutral', 'Disagree'];
    const { title, subtitle, texts } = await form(
      'How is it? [The desk],How is it? [The lamp]',
      (i) => `${scale[i % 4]},${scale[Math.min(3, 1 + (i % 5))]}`,
    );
    expect([title, subtitle]).toEqual(['How is it?', 'Share who answered “Agree” or “Strongly agree”']);
    expect(texts).toEqual(expect.arrayContaining(['The desk', '50%', 'The lamp', '20%']));
  });

  test('ratings are averaged, and a single one is counted', async () => {
    const means = await form('Food,Talks,Rooms', (i) => `${4 + (i % 2)},${1 + (i % 4)},${1 + (i % 5)}`);
    expect(means.texts).toEqual(expect.arrayContaining(['4.5', '2.5', '3.0']));
    expect((await form('Would you come again?', (i) => `${10 - Math.min(2, i % 5)}`)).values).toEqual([
      [12, 4, 4],
    ]);
  });
});
