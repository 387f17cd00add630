import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULES_FILE, rulesText, THEME_RULE_FILE, themeRuleText } from '../../scripts/schema.js';
import { Builder, ChartfoldError, updateSpec } from '../../src/index.js';
import { ids, marks, pairs, RED } from '../support/charts.js';
import { draw } from '../support/draw.js';

const base = { chartType: 'column', dataset: pairs({ a: 1, b: 2 }) };
const count = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));

test('the generated rules are those of the types (else run `npm run generate`)', () => {
  expect(readFileSync(RULES_FILE, 'utf8')).toBe(rulesText());
  expect(readFileSync(THEME_RULE_FILE, 'utf8')).toBe(themeRuleText());
});

describe('a slip is a warning, and the rest is drawn', () => {
  test.each([
    [{ legnd: {} }, /^legnd: .*Did you mean "legend"/],
    [{ legend: { position: 'botom' } }, /^legend.position: "botom" .*Did you mean "bottom"/],
    [
      { barStyle: [7, { barColorOpacity: 3 }] },
      /^barStyle\[1\].barColorOpacity: 3 is not a number from 0 to 1/,
    ],
    [{ backgroundColor: '"><script>' }, /is not a colour/],
    [{ fontFamily: 'x;}</style>' }, /is not a list of font names/],
    [{ theme: 'drak' }, /Did you mean "dark"/],
    [{ locale: 'en_US' }, /BCP 47/],
    [{ timeZone: 'Mars/Olympus' }, /not a time zone/],
    [{ measures: ids('n', 'm') }, /^measures\[1\].id: no row has "m"/],
    [{ dimensions: 7 }, /inferred/],
    [{ dataset: [null, ...base.dataset] }, /^dataset\[0\]: null is not a row/],
    [{ sort: { orderBy: 'N' } }, /Did you mean "n"/],
    [{ yAxis: { min: 5, max: 1 } }, /not below max/],
  ])('%j', (options, warning) => {
    const { warnings, texts } = draw({ ...base, ...options });
    expect(warnings).toContainEqual(expect.stringMatching(warning));
    expect(texts).toEqual(expect.arrayContaining(['a', 'b', '2']));
  });

  test('null is absent, and options of other types are kept quietly', () => {
    expect(
      draw({ ...base, legend: null, label: { enable: null }, unknown: null, innerRadius: 0.5, whiskers: 2 })
        .warnings,
    ).toEqual([]);
  });

  test.each([
    { selector: { field: 'n', operator: 'like', value: 1 } },
    { selector: [[1]] },
    { dynamicFilter: 'return []' },
  ])('a broken %j paints nothing', (selection) => {
    const { filled, warnings } = marks({ ...base, barStyle: { barColor: RED, ...selection } });
    expect([filled(RED).length, warnings.length > 0]).toEqual([0, true]);
  });

  test.each([
    [{ dataset: [] }],
    [{ chartType: 'pie', dataset: pairs({ a: 0 }) }],
    [{ dataset: [{ k: 'a' }] }],
  ])('%j says "No data"', (options) => {
    const { texts, builder } = draw({ ...base, ...options });
    expect(texts).toContain('No data');
    expect(builder.diagnostics.map(({ code }) => code)).toContain('no-data');
  });
});

describe('where no chart is possible, the error carries every diagnostic', () => {
  const nested = count(40, (i) => i).reduce<object>((child) => ({ id: 'group', children: [child] }), {
    id: 'n',
  });
  test.each([
    ['type', { chartType: 'colum' }, /"colum".*Did you mean "column"/],
    ['dataset', { dataset: 'a,b' }, /must be a list of flat objects/],
    ['rows', { dataset: [[1, 2]] }, /not a row/],
    ['measures', { measures: ids('nn') }, /measures\[0\].id: no row has "nn". Did you mean "n"\?/],
    ['too many rows', { dataset: new Array(5_000_001) }, /5,000,001 rows are over the limit/],
    ['series', { dataset: count(10_001, (i) => ({ k: 'a', s: `s${i}`, n: 1 })) }, /10,001 series/],
    ['cells', { dataset: count(5000, (i) => ({ k: `k${i}`, s: `s${i}`, n: 1 })) }, /25,000,000 cells/],
    [
      'panels',
      { dataset: count(1001, (i) => ({ k: `k${i}`, n: 1 })), dimensions: [{ id: 'k', encoding: 'row' }] },
      /1,001 panels/,
    ],
    ['depth', { measures: [nested] }, /nested over 32 deep/],
  ])('%s', (_, options, message) => {
    const builder = new Builder({ ...base, legnd: {}, ...options } as any);
    expect(() => builder.build()).toThrow(ChartfoldError);
    expect(() => builder.build()).toThrow(message);
    expect(builder.diagnostics.map(({ severity }) => severity)).toEqual(['warning', 'error']);
  });
});

test('build() is buildSpec(buildAdvanced()), and updateSpec adds a last step until it is taken away', () => {
  const builder = Builder.from(base as any);
  expect(builder.getColorItems()).toEqual([]);
  expect(JSON.stringify(builder.buildSpec(builder.buildAdvanced()))).toBe(JSON.stringify(builder.build()));
  const remove = updateSpec('column', (spec) => ({ ...spec, darkMode: true }));
  expect([builder.build().darkMode, new Builder({ ...base, chartType: 'bar' }).build().darkMode]).toEqual([
    true,
    undefined,
  ]);
  remove();
  expect(builder.build().darkMode).toBeUndefined();
});
