import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src/data/index.js';
import { brief, refusal } from './helpers.js';

/** The second column of a file, as `[cells, ...notes]`. */
async function second(name: string, cells: string) {
  const lines = cells.split(' | ').map((cell, i) => `item ${i}\t${cell}`);
  const { rows, notes } = await brief([`k\t${name}`, ...lines].join('\n'));
  return [rows.map((row) => row[1]), ...notes];
}

describe('letters after a number', () => {
  test.each([
    ['n', '2.5k | 3k', [2500, 3000], 'suffix-magnitude'],
    ['n', '950k | 1m | 2b', [950e3, 1e6, 2e9], 'suffix-magnitude'],
    ['n', '950000 | 1.2m | 870000', [950e3, 1.2e6, 870e3], 'suffix-magnitude'],
    ['revenue', '12m | 9m', [12e6, 9e6], 'suffix-magnitude'],
    ['n', '1.2B | 3.4B', [1.2e9, 3.4e9], 'suffix-magnitude'],
    ['depth', '300 m | 45 m', [300, 45], 'suffix-unit'],
    ['height', '1.85m | 1.7m', [1.85, 1.7], 'suffix-unit'],
    ['load', '2.5t | 12t', [2.5, 12], 'suffix-unit'],
    ['boils at', '373 K | 351 K', [373, 351], 'suffix-unit'],
    ['people', '5100 | 4200 b | 3900', [5100, 4200, 3900], 'suffix-flag'],
    ['people', '5100 | 4200b | 3900', [5100, 4200, 3900], 'suffix-flag'],
    ['rate', '4.5 b | 4.25 bp | : c | 7.5 e', [4.5, 4.25, null, 7.5], 'suffix-flag'],
    ['rate', '4.5* | 6 (p) | [x] | 7', [4.5, 6, null, 7], 'suffix-flag'],
    ['seat', '12B | 14B | 3K', ['12B', '14B', '3K'], 'suffix-label'],
    ['where', '12B | 14B', ['12B', '14B'], 'suffix-label'],
    ['way', '950 m | 1.2 km | 400 m', ['950 m', '1.2 km', '400 m'], 'text-column'],
    ['hits', '<5 | 12 | >100 | 7', [null, 12, null, 7], 'bounded-cell'],
  ])('%s: %s', async (name, cells, values, note) =>
    expect(await second(name, cells)).toEqual([values, note]),
  );

  test('a currency sign supports a magnitude', async () => {
    expect(await second('n', '$12m | $9m')).toEqual([[12e6, 9e6]]);
  });

  test('a unit goes to the label, and the names of rows stay names', async () => {
    const { columns, rows } = await readTable('swim,pool\n50m,25 m\n200m,50 m');
    expect(columns[1]).toEqual({ key: 'pool', label: 'pool (m)', type: 'number' });
    expect(rows[0]).toEqual({ swim: '50m', pool: 25 });
  });

  test('one flag in a long column is not multiplied', async () => {
    const cells = Array.from({ length: 9000 }, (_, i) => (i === 8765 ? '70000 b' : 60_000 + i));
    expect((await second('people', cells.join(' | ')))[0][8765]).toBe(70_000);
  });
});

describe('times', () => {
  test.each([
    ['month', '202311 | 202312', ['2023-11', '2023-12']],
    ['year week', '202401 | 202419', ['2024-W01', '2024-W19']],
    ['hour', '2023123123 | 2024010100', ['2023-12-31T23:00', '2024-01-01T00:00']],
    ['created', '1700000000 | 1700000000.5', ['2023-11-14T22:13:20Z', '2023-11-14T22:13:20.500Z']],
    ['ts', '1700000000000000 | 1700000001000000', ['2023-11-14T22:13:20Z', '2023-11-14T22:13:21Z']],
  ])('%s: %s', async (name, cells, values) =>
    expect(await second(name, cells)).toEqual([values, 'digit-dates']),
  );

  test.each([
    ['invoice', '202401 | 202402 | 202403 | 202404 | 202405 | 202406'],
    ['population', '1410000000 | 1380000000'],
    ['sales per month', '201003 | 199812'],
  ])('%s holds no dates', async (name, cells) => {
    expect(await second(name, cells)).toEqual([cells.split(' | ').map(Number)]);
  });

  test('dates with a last dot, and those of a server log', async () => {
    expect(await second('a', '2023. 11. 07. | 2023.12.01.')).toEqual([['2023-11-07', '2023-12-01']]);
    expect(await second('a', '07/Nov/2023:13:55:36 +0100')).toEqual([['2023-11-07T12:55:36Z']]);
  });

  test('firsts of months settle the order of day and month', async () => {
    const firsts = [['2022-11-01', '2022-12-01', '2023-01-01'], 'ambiguous-date'];
    expect(await second('when', '11/1/2022 | 12/1/2022 | 1/1/2023')).toEqual(firsts);
    expect(await second('when', '01/11/2022 | 01/12/2022 | 01/01/2023')).toEqual(firsts);
    expect(await refusal('when\n1/1/2024\n1/2/2024\n1/3/2024')).toMatch(/--input-locale/);
  });

  test.each([
    ['duration', '0:03:30 | 0:10:00', [3.5, 10]],
    ['x', '26:30:00 | 02:00:00', [26.5, 2]],
    ['x', '1h 30m | 45m | PT2H', [1.5, 0.75, 2]],
    ['x', '1 days 12:00:00 | 0 days 06:00:00', [36, 6]],
    ['hours worked', '7:30 | 8:15', [7.5, 8.25]],
    ['lap', '1:05.5 | 0:58.25', [65.5, 58.25]],
  ])('%s: %s are lengths of time', async (name, cells, values) => {
    expect(await second(name, cells)).toEqual([values, 'durations']);
  });

  test('times of day are not', async () => {
    expect(await second('time', '09:30:00 | 17:05:00')).toEqual([['09:30:00', '17:05:00']]);
  });
});
