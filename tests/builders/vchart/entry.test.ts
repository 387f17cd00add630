import { expect, test } from 'vitest';
import * as main from '../../../src/index.js';
import * as entry from '../../../src/vchart.js';
import { deepFreeze } from '../../support/draw.js';

const vseed = deepFreeze({
  chartType: 'column',
  dataset: [
    { k: 'a', v: 1 },
    { k: 'b', v: 2 },
  ],
} as const);

test('it exports every name that the main entry does, but the one that lists the parts of ECharts', () => {
  expect(Object.keys(main).filter((name) => !(name in entry))).toEqual(['echartsParts']);
});

test("updateSpec changes this entry's specs alone, until it is taken away", () => {
  const remove = entry.updateSpec('column', (spec) => ({ ...spec, background: 'red' }));
  expect(entry.Builder.from(vseed).build().background).toBe('red');
  expect(main.Builder.from(vseed).build()).not.toHaveProperty('background');
  remove();
  expect(entry.Builder.from(vseed).build().background).not.toBe('red');
});

test('a key that a spec cannot carry gives a warning', () => {
  const builder = new entry.Builder({
    ...vseed,
    zoom: true,
    pivotGrid: { hoverHeaderBackgroundColor: 'red' },
  });
  builder.build();
  expect(builder.diagnostics.map(({ code, path }) => `${code} ${path}`)).toEqual([
    'unsupported-key zoom',
    'unsupported-key pivotGrid.hoverHeaderBackgroundColor',
  ]);
});

test('a type with no VChart builder is refused by name', () => {
  const builder = new entry.Builder(vseed);
  const model = builder.buildAdvanced();
  const unknown: any = { ...model, chartType: 'globe', panels: [{ ...model.panels[0], kind: 'globe' }] };
  expect(() => builder.buildSpec(unknown)).toThrow(entry.ChartfoldError);
  expect(builder.diagnostics).toEqual([
    {
      severity: 'error',
      code: 'unsupported-type',
      path: 'chartType',
      message: expect.stringMatching(/"globe".*"chartfold".*ECharts/),
    },
  ]);
});
