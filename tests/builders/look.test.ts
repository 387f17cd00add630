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
      {
        chartType: 'bar',
        dataset: [{ k: 'a', l: 987.65, m: 12.34 }],
        xAxis: { visible: false },
        label: { enable: true },
      },
      { sized },
    );
    expect(texts.sort()).toEqual(['988', 'a']);
  },
);

test('where only the odd short number fits across a stack, none is shown', () => {
  const dataset = [...'abcdefghijklmnop'].map((k, i) => ({ k, l: i === 3 ? 9 : 10.25, m: 11.75 }));
  const numbers = (width: number) =>
    draw({ chartType: 'column', dataset, yAxis: { visible: false } }, { width }).texts.filter((text) =>
      /\d/.test(text),
    );
  expect([numbers(360).length, numbers(1200).length]).toEqual([0, 32]);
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

test.each(['left', 'right'])('short entries of a legend at the %s stay at its edge', (position) => {
  const dataset = ['x', 'y'].map((s) => ({ k: 'a', s, n: 5000 }));
  const { x, width } = draw({ chartType: 'column', dataset, legend: { position } }).label('x');
  expect(position === 'left' ? x - 15 : 800 - x - width).toBeCloseTo(14, -0.7);
});

test('a smooth line through points in a row is straight', () => {
  const { svg } = draw({
    chartType: 'line',
    dataset: pairs({ a: 1, b: 2, c: 3 }),
    lineStyle: { lineSmooth: true },
  });
  const numbers = / d="M([^"]*C[^"]*)" fill="none"/.exec(svg)![1].split(/[ C]/).map(Number);
  const [x0, y0, slope] = [
    numbers[0],
    numbers[1],
    (numbers.at(-1)! - numbers[1]) / (numbers.at(-2)! - numbers[0]),
  ];
  for (let i = 0; i < numbers.length; i += 2)
    expect(numbers[i + 1]).toBeCloseTo(y0 + slope * (numbers[i] - x0), 0);
});

test('a radar of negative values is filled from its centre', () => {
  const { shapes } = draw({ chartType: 'radar', dataset: pairs({ a: -10, b: -50, c: -30 }) });
  const { stackedOnPoints } = shapes.find(({ type }) => type === 'ec-polygon')!.shape;
  expect(new Set(Array.from(stackedOnPoints, Math.round)).size).toBe(2);
});

test('bars over time run down from the first date', () => {
  const dataset = pairs({ '2024-01-01': 11, '2024-01-02': 22, '2024-01-04': 33 });
  const tops = (inverse: boolean) => {
    const { label } = draw({ chartType: 'bar', dataset, yAxis: { type: 'time', inverse } });
    return Math.sign(label('33').y - label('11').y);
  };
  expect([tops(false), tops(true)]).toEqual([1, -1]);
});

test('a stream has one total in each category, over its upper edge', () => {
  const dataset = [
    ['a', 'p', 10],
    ['a', 'q', 13],
    ['b', 'p', 31],
  ].map(([k, s, n]) => ({ k, s, n }));
  const { texts, label, shapes } = draw({ chartType: 'streamgraph', dataset, label: { showTotal: true } });
  expect(texts.filter((text) => /\d/.test(text))).toEqual(['23', '31']);
  const top = Math.min(...shapes.filter(({ type }) => type === 'ec-polygon').map(({ y }) => y));
  expect(label('31').y + label('31').height).toBeLessThanOrEqual(top);
});
