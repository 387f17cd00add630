import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { referenceFiles } from '../../scripts/reference.js';
import { Report } from '../../src/diagnostics.js';
import { checkDocument } from '../../src/document/check.js';
import { Builder, chartTypes, toolSchema, type ToolSchema } from '../../src/index.js';
import { documentKeys } from '../../src/tools/shapes.js';
import { faultsOf } from './plain-schema.js';

const everything = toolSchema({ keys: Object.keys(documentKeys()) });

test('the shapes are fresh (else run `npm run generate`)', () => {
  for (const [path, text] of referenceFiles()) expect(readFileSync(path, 'utf8')).toBe(text);
});

test('the default is small, and takes a question on raw rows', () => {
  const schema = toolSchema();
  expect(JSON.stringify(schema).length).toBeLessThan(7000);
  expect(schema.properties!.chartType.enum).toEqual(chartTypes);
  const question: any = {
    chartType: 'bar',
    dimensions: [{ id: 'k' }],
    measures: [{ id: 'n', aggregate: 'p50', numFormat: 'percent' }],
    filter: [{ field: 'n', operator: '>', value: ['9'] }],
  };
  const accepts = new Ajv({ strict: true }).compile(schema);
  expect([accepts(question), accepts({ chartType: 'colum' })]).toEqual([true, false]);
  const builder = new Builder({ ...question, dataset: [8, 10, 30].map((n) => ({ k: 'a', n })) });
  expect((builder.buildAdvanced().panels[0] as any).series[0].values[0]).toBe(20);
  expect(builder.diagnostics).toEqual([]);
});

test('every key has a plain form', () => {
  expect(Object.keys(everything.properties!).sort()).toEqual(Object.keys(documentKeys()).sort());
  expect(faultsOf(everything)).toEqual([]);
  expect(new Ajv({ strict: true }).validateSchema(everything)).toBe(true);
});

test('the check takes every kind of value that the schema offers', () => {
  const filled = ({ type, enum: names, items, properties = {}, minimum = 1 }: ToolSchema): unknown =>
    type === 'object'
      ? Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, filled(part)]))
      : type === 'array'
        ? [filled(items!)]
        : (names?.at(-1) ?? { string: 'red', number: minimum, boolean: true }[type]);
  const report = new Report();
  checkDocument(filled(everything), report);
  expect(report.diagnostics.filter(({ message }) => !/text that matches/.test(message))).toEqual([]);
});

test('types and paths narrow it, and a mistake is named', () => {
  const { properties } = toolSchema({
    chartTypes: ['pie', 'bar'],
    keys: ['label.enable', 'measures.numFormat.currency', 'annotationPoint.text'],
  });
  expect(Object.keys(properties!)).toEqual([
    'chartType',
    'dimensions',
    'measures',
    'label',
    'annotationPoint',
  ]);
  expect(properties!.chartType.enum).toEqual(['pie', 'bar']);
  expect(Object.keys(properties!.label.properties!)).toEqual(['enable']);
  expect(properties!.measures.items!.properties).toMatchObject({ id: {}, numFormat: { type: 'object' } });
  expect(() => toolSchema({ keys: ['lable'] })).toThrow('Did you mean "label"');
  expect(() => toolSchema({ chartTypes: ['colum' as 'column'] })).toThrow('Did you mean "column"');
});
