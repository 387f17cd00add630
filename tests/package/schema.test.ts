import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { documentSchema } from '../../scripts/json-schema.js';
import { chartTypes, recommend } from '../../src/index.js';
import { examples } from '../support/examples.js';

const schema: any = documentSchema();
const check = new Ajv({ strict: true }).compile(schema);
const errorsOf = (vseed: unknown) =>
  check(vseed) ? [] : check.errors!.map(({ instancePath }) => instancePath);
const plain = { chartType: 'bar', dataset: [{ name: 'a', sales: 1 }] };

test.each(examples)('the example %s is valid, as is what is recommended for its data', (_, vseed) => {
  expect(errorsOf(vseed)).toEqual([]);
  expect(recommend(vseed.dataset).flatMap((choice) => errorsOf(choice.vseed))).toEqual([]);
});

test.each([
  { $schema: './node_modules/chartfold/dist/schema.json' },
  { dataset: { file: 'sales.xlsx', sheet: 2 } },
  { dataset: { columns: [{ key: 'name' }, { key: 'sales' }], rows: [['a', 1], { name: 'b', sales: 2 }] } },
  { measures: [{ id: 'sales', format: 'percent' }] },
])('it accepts %j', (part) => expect(errorsOf({ ...plain, ...part })).toEqual([]));

test.each([
  ['/chartType', { chartType: 'colum' }],
  ['', { legnd: {} }],
  ['/measures/0/aggregate', { measures: [{ id: 'sales', aggregate: 'total' }] }],
  ['/dataset', { dataset: 'sales.csv' }],
])('it refuses a slip at "%s"', (path, part) => expect(errorsOf({ ...plain, ...part })).toContain(path));

test('the root is an object that lists every type, as tool calls need', () => {
  expect(schema).toMatchObject({ type: 'object', required: ['chartType', 'dataset'] });
  expect(schema.definitions.ChartType.enum.toSorted()).toEqual(chartTypes.toSorted());
});

test('every key has a description', () => {
  const bare = Object.entries<any>({ document: schema, ...schema.definitions }).flatMap(
    ([name, { properties = {} }]) =>
      Object.keys(properties).flatMap((key) => (properties[key].description ? [] : `${name}.${key}`)),
  );
  expect(bare).toEqual([]);
});
