import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { chartModules } from '../../scripts/chart-modules.js';
import { Builder, ChartfoldError, chartTypes } from '../../src/index.js';
import * as lean from '../../src/lean.js';
import { sales } from '../support/charts.js';
import { examples } from '../support/examples.js';

const { createBuilder, line, column, scatter, pie } = lean;
const modules: Record<string, any> = lean;
const comparable = (option: unknown) =>
  JSON.stringify(option, (_, part) => (typeof part === 'function' ? String(part) : part));

/** A kit of the document's type, and of each module that a diagnostic then names. */
function ownKit(vseed: any, options?: object): string[] {
  const builder = new (createBuilder([modules[vseed.chartType]]))(vseed);
  builder.build(options);
  return [
    vseed.chartType,
    ...builder.diagnostics.flatMap(({ message }) => /Import \{ (\w+) \}/.exec(message)?.[1] ?? []),
  ];
}

test('the generated modules are those of the list (else run `npm run generate`)', async () => {
  for (const [path, text] of await chartModules()) expect(readFileSync(path, 'utf8')).toBe(text);
});

test('each type is exported by its name, and knows it', () => {
  expect(chartTypes.map((type) => [modules[type].name, modules[type].chart.name])).toEqual(
    chartTypes.map((type) => [type, type]),
  );
});

test.each(examples)('%s gives the same option from its own lean kit', (_, vseed) => {
  for (const options of [undefined, { width: 500, height: 400, serializable: true }]) {
    const Lean = createBuilder(ownKit(vseed, options).map((name) => modules[name]));
    const [own, whole] = [Lean.from(vseed), new Builder(vseed)];
    expect(comparable(own.build(options))).toBe(comparable(whole.build(options)));
    expect(own.diagnostics).toEqual(whole.diagnostics);
  }
});

describe('a module that is absent', () => {
  const Lean = createBuilder([line, column, scatter, pie]);
  const base = {
    dataset: sales,
    dimensions: [{ id: 'year' }],
    measures: [{ id: 'sales', aggregate: 'sum' }],
  };
  const built = async (more: object, options?: object) => {
    const builder = new Lean({ chartType: 'column', ...base, ...more } as any);
    await builder.prepare();
    builder.build(options);
    return builder.diagnostics;
  };

  test('refuses its chart type, and names the import', () => {
    const builder = new Lean({ chartType: 'gauge', ...base } as any);
    expect(() => builder.build()).toThrow(ChartfoldError);
    expect(builder.diagnostics).toMatchObject([
      {
        severity: 'error',
        code: 'missing-module',
        message: expect.stringContaining('{ gauge } from "chartfold/lean"'),
      },
    ]);
  });

  test.each([
    ['annotations', 'annotationHorizontalLine', { annotationHorizontalLine: { yValue: 5 } }],
    ['annotations', 'label.showTotal', { label: { showTotal: true } }],
    ['statistics', 'polynomialRegressionLine', { polynomialRegressionLine: {} }],
    ['statistics', 'lowessRegressionLine', { chartType: 'scatter', lowessRegressionLine: {} }],
    [
      'customDistribution',
      'yAxis.customDistribution',
      { yAxis: { customDistribution: [{ domain: [0, 9], ratio: 0.5 }] } },
    ],
    ['filterCode', 'barStyle.dynamicFilter', { barStyle: { dynamicFilter: { code: 'return []' } } }],
    ['serializable', 'build.serializable', {}, { serializable: true }],
  ])('%s is named by a warning at %s', async (name, path, more, options?: object) => {
    expect(await built(more, options)).toMatchObject([
      {
        severity: 'warning',
        code: 'missing-module',
        path,
        message: expect.stringContaining(`{ ${name} } from "chartfold/lean"`),
      },
    ]);
  });

  test('is not missed for a key that the chart type does not read', async () => {
    expect(
      await built({ chartType: 'pie', annotationHorizontalLine: { yValue: 5 }, linearRegressionLine: {} }),
    ).toEqual([]);
  });
});

test('filterCode runs filters, and races stands for every race', async () => {
  const Lean = createBuilder([lean.races, lean.filterCode]);
  const code = 'return [{ __row_index: 0, field: "*" }]';
  const builder = new Lean({
    chartType: 'raceBar',
    dataset: sales,
    barStyle: { dynamicFilter: { code }, barColor: '#ff0000' },
  });
  await builder.prepare();
  expect(JSON.stringify(builder.build())).toContain('#ff0000');
  expect(lean.races.map(({ name }) => name)).toEqual(chartTypes.filter((type) => type.startsWith('race')));
});

test('what is no module is refused', () => {
  for (const given of [['line'], [undefined], undefined])
    expect(() => createBuilder(given as any)).toThrow(/is not a module/);
});
