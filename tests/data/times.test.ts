import { expect, test } from 'vitest';
import { readTime } from '../../src/data/dates.js';

test.each([
  ['2024-03-15T12:00:00+05:30', '2024-03-15T06:30:00.000Z'],
  ['2024-03-15 12:00 -0330', '2024-03-15T15:30:00.000Z'],
  ['2024-03-15T12:00:00.5Z', '2024-03-15T12:00:00.500Z'],
  ['01/02/49', '2049-01-02T00:00:00.000Z'],
  ['01/02/50', '1950-01-02T00:00:00.000Z'],
])('%s is %s', (text, time) => {
  expect(new Date(readTime(text)!.ms).toISOString()).toBe(time);
});
