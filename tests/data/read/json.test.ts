import { expect, test } from 'vitest';
import { readTable } from '../../../src/data/index.js';
import { brief, refusal } from './helpers.js';

test.each([
  '[{"a":"x","b":1},{"a":"y","b":"2"}]',
  '{"a":"x","b":1}\r\n\r\n{"a":"y","b":2}\r\n',
  '[["a","b"],["x",1],["y",2]]',
  '["a","b"]\n["x",1]\n["y",2]',
  '{"a":["x","y"],"b":[1,2]}',
  '{"columns":["a","b"],"data":[["x",1],["y",2]]}',
  '{"columns":[{"key":"a"},{"key":"b"}],"rows":[{"a":"x","b":1},["y",2]]}',
  '{"ok":true,"data":{"items":[{"a":"x","b":1},{"a":"y","b":2}]}}',
  '\ufeff[\n{"a":"x","b":1}, // first\n{"a":"y","b":2},\n]',
])('reads %j', async (text) => {
  expect(await brief(text)).toEqual({
    columns: ['a:text', 'b:number'],
    rows: [
      ['x', 1],
      ['y', 2],
    ],
    notes: [],
  });
});

test.each(['[\n{"a":1},\n{"a":2}\n]', '# export\n{"a":1}\n// more\n{"a":2}'])(
  'a .jsonl file may hold %j',
  async (text) => {
    expect((await brief(text, { fileName: 'a.jsonl' })).rows).toEqual([[1], [2]]);
  },
);

test('nested objects are flattened, and long ids keep their digits', async () => {
  const text = '[{"id":12345678901234567891,"at":{"x":NaN},"tags":["NaN"]},{"at":{"x":2},"__proto__":"p"}]';
  expect(await brief(text)).toMatchObject({
    columns: ['id:text', 'at.x:number', 'tags:text', '__proto__:text'],
    rows: [
      ['12345678901234567891', null, '["NaN"]', null],
      [null, 2, null, 'p'],
    ],
  });
});

test('a table that was read survives being saved and read again', async () => {
  const table = await readTable('day,price,share,weight\n,,,kg\n1/15/2024,$5.50,4%,3\n1/16/2024,$6,5%,4');
  expect(table.columns[3].label).toBe('weight (kg)');
  expect(await readTable(JSON.stringify(table))).toEqual(table);
});

test.each([
  ['[\n{"a":1},\n{"a":2}\n{"a":3}]', /^line 4: This is not valid JSON/],
  ['[\n{"a":1},\n{"a":2},\n{"a":oops},\n{"a":4},\n{"a":5}]', /^line 4: /],
  ['{"a":1}\n{"a":2}\n{"a":', /^line 3: /],
  ['[{"a":1},7]', /^row 2: This is 7/],
  ['{"a":{"b":1},"c":{"d":2}}', /holds no table/],
  [`[${'{"a":'.repeat(40)}1${'}'.repeat(40)}]`, /nest more than 32/],
  ['[]', /empty/],
])('refuses %j', async (text, message) => expect(await refusal(text)).toMatch(message));
