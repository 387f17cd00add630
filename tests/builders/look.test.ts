import { describe, expect, test } from 'vitest';
import { chartTypes } from '../../src/index.js';
import { A, ids, marks, pairs, sales } from '../support/charts.js';
import { deepFreeze, draw } from '../support/draw.js';
import { examples } from '../support/examples.js';

const SIZES = [
  { width: 900, height: 600, sized: false },
  { width: 600, height: 400, sized: false },
  { width: 420, height: 360 },
];

describe.each(examples)('the example %s', (_, vseed) => {
  test('has no text cut off or covered, at any ordinary size', () => {
    expect(SIZES.flatMap((size) => draw(deepFreeze(vseed), size).faults())).toEqual([]);
  });

  test('has nothing to warn of, and describes itself', () => {
    const { warnings, option } = draw({ ...vseed, theme: 'dark' }, { width: 1000, height: 800 });
    expect(warnings).toEqual([]);
    expect((option.baseOption ?? option).aria.label.description).toMatch(/^[^\n]{20,}\.$/);
  });
});

test('every chart type has an example', () => {
  expect(chartTypes.filter((type) => !examples.some(([, { chartType }]) => chartType === type))).toEqual([]);
});

describe('long names', () => {
  const name = (i: number) => `Refrigerated overnight freight along corridor number ${i} of the network`;
  const dataset = Array.from({ length: 36 }, (_, i) => ({
    k: name(i % 12),
    s: name(i % 9),
    n: (i + 1) * 123_456,
  }));

  test.each(chartTypes)('do not collide in %s', (chartType) => {
    expect(
      SIZES.flatMap((size) =>
        draw({ chartType, dataset, title: name(0), source: name(1).repeat(2) }, size).faults(),
      ),
    ).toEqual([]);
  });
});

test.each(['left', 'lb', 'top', 'tr', 'rightTop', 'rb', 'bottom', 'bl'])(
  'a legend at %s has room of its own',
  (position) => {
    const { label, filled, faults } = draw({
      chartType: 'column',
      dataset: sales,
      measures: ids('sales'),
      legend: { position },
      color: { colorScheme: [A] },
    });
    const { x, y } = label('East');
    const bars = filled(A).filter(({ width }) => width > 20);
    const isClear = {
      l: x < 60,
      r: x > 700,
      t: y < Math.min(...bars.map((bar) => bar.y)),
      b: y > label('2023').y,
    }[position[0]];
    expect([isClear, faults()]).toEqual([true, []]);
  },
);

test.each([true, false])(
  'a label that does not fit is left out whole, and one that does is kept (sized: %s)',
  (sized) => {
    const { texts } = marks(
      { chartType: 'bar', dataset: [{ k: 'a', l: 987.65, m: 12.34 }], xAxis: { visible: false } },
      { sized },
    );
    expect(texts.sort()).toEqual(['987.65', 'a']);
  },
);

test('where only the odd short number fits across a stack, none is shown', () => {
  const dataset = [...'abcdefghijklmnop'].map((k, i) => ({ k, l: i === 3 ? 9 : 10.25, m: 11.75 }));
  const numbers = (width: number) =>
    draw({ chartType: 'column', dataset, yAxis: { visible: false } }, { width }).texts.filter((text) =>
      /\d/.test(text),
    );
  expect([numbers(500).length, numbers(1200).length]).toEqual([0, 32]);
});

test('users’ text stays text', () => {
  const text = '<b>{a|b} {c}';
  const { texts, svg, option } = draw({
    chartType: 'column',
    dataset: pairs({ [text]: 1 }),
    measures: [{ id: 'n', alias: text, numFormat: { suffix: text } }],
    title: text,
    annotationPoint: { selector: 1, text },
  });
  expect(texts.filter((one) => one === text)).toHaveLength(4);
  expect(texts).toContain(`1.00${text}`);
  expect(svg).not.toContain('<b>');
  expect(
    option.tooltip.formatter([{ seriesIndex: 0, dataIndex: 0 }]).match(/&lt;b&gt;\{a\|b\} \{c\}/g),
  ).toHaveLength(3);
});

test('short names round a circle are shown whole', () => {
  expect(draw({ chartType: 'rose', dataset: pairs({ Q1: 1, Q2: 2, Q3: 3 }) }).texts).toEqual(
    expect.arrayContaining(['Q1', 'Q2', 'Q3']),
  );
});

test.each([420, 520, 640])('every name is shown when names wrap, at %d px', (width) => {
  const names = ['University Farm', 'Waseca', 'Morris', 'Crookston', 'Grand Rapids', 'Duluth'];
  const { texts } = draw(
    { chartType: 'column', dataset: names.map((k) => ({ k, n: 1 })) },
    { width, height: 360 },
  );
  expect(texts.join(' ').replace(/ +/g, ' ')).toContain(names.join(' '));
});

test('legend rows are filled by width, so no entry is paged away while a row has room', () => {
  const names = [
    'Wholesale and retail trade',
    'Leisure and hospitality',
    'Education and health',
    'Oil',
    'Gas',
    'Tin',
  ];
  const { texts } = draw(
    { chartType: 'column', dataset: names.map((s) => ({ k: 'k', s, n: 1 })) },
    { width: 400, height: 360 },
  );
  expect(texts).toEqual(expect.arrayContaining(names));
});
