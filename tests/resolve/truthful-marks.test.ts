import { describe, expect, test } from 'vitest';
import { range } from '../../builders/shared/utils.js';
import { Builder } from '../../src/index.js';
import { renderSVG } from '../../src/node/svg.js';
import { aliases, categories, ids, pairs, tooltipText } from '../support/charts.js';
import { draw } from '../support/draw.js';
import { modelWithout } from '../support/pipeline.js';

const modelOf = (vseed: any): any => new Builder(vseed).buildAdvanced();
const listed = (values: unknown[]) => values.map((n, i) => ({ k: `item ${'abcdefgh'[i]}`, n }));

describe('bubbles', () => {
  const bubbles = (sizes: number[], options = {}) => ({
    chartType: 'scatter',
    dataset: sizes.map((staff, i) => ({ x: i, y: i, staff })),
    measures: [...ids('x', 'y'), { id: 'staff', encoding: 'size' }],
    ...options,
  });
  const diameters = (vseed: object): number[] =>
    draw(vseed).option.series[0].data.map(({ symbolSize }: any) => symbolSize);

  test('have areas in proportion, and the largest is drawn first', () => {
    const [large, middle, small] = diameters(bubbles([100, 900, 400]));
    expect([large / small, middle / small]).toEqual([expect.closeTo(3), expect.closeTo(2)]);
  });

  test('have a key whose circles are to the same scale', () => {
    const { texts, shapes, option } = draw(bubbles([100, 1000]));
    expect(texts).toEqual(expect.arrayContaining(['staff', '1K', '200', '50']));
    const radii = shapes.filter(({ type }) => type === 'circle').map(({ shape }) => shape.r);
    expect(Math.max(...radii) * 2).toBeCloseTo(option.series[0].data[0].symbolSize);
  });

  test('warn of a negative size', () => {
    expect(draw(bubbles([-1, 5])).warnings).toEqual([expect.stringContaining('no area is negative')]);
  });
});

describe('shares', () => {
  const percents = ({ texts }: { texts: string[] }) => texts.join(' ').match(/[\d.]+%/g);

  test('label a percent stack, in one precision', () => {
    const stack = (values: number[]) =>
      draw({
        chartType: 'columnPercent',
        dataset: listed(values).map((row) => ({ q: 'Q', ...row })),
        yAxis: { visible: false },
      });
    expect(percents(stack([30, 10]))).toEqual(['75%', '25%']);
    expect(percents(stack([4, 3, 1]))).toEqual(['50.0%', '37.5%', '12.5%']);
  });

  test('of a funnel are of its first stage, and its stages have one colour', () => {
    const drawn = draw({
      chartType: 'funnel',
      dataset: listed([200, 80, 30]),
      label: { showValuePercent: true },
    });
    expect(drawn.texts).toEqual(expect.arrayContaining(['200 · 100%', '80 · 40%', '30 · 15%']));
    expect(new Set(drawn.builder.getColorItems().map(({ color }: any) => color)).size).toBe(1);
  });
});

describe('a colour ramp', () => {
  const shade = (values: number[], color = {}) => {
    const { ramp, panels } = modelOf({ chartType: 'heatmap', dataset: listed(values), color });
    return { ramp, colors: values.map((_, i) => panels[0].rows[0].colorAt(i)) };
  };
  const linearColorScheme = ['#ff0000', '#ffffff', '#0000ff'];

  test('diverges from zero when there are both signs', () => {
    const { ramp, colors } = shade([-2, 0, 10]);
    expect([ramp.min, ramp.max]).toEqual([-10, 10]);
    expect(colors[1]).toBe(shade([-7, 0, 1]).colors[1]);
    expect(shade([2, 10]).ramp.min).toBe(2);
  });

  test('takes a centre and ends, and says where values pass them', () => {
    const { ramp, colors } = shade([-50, 0, 10, 100], { linearColorScheme, center: 10, min: 0, max: 40 });
    expect(colors).toEqual(['#ff0000', '#ff0000', '#ffffff', '#0000ff']);
    expect([ramp.min, ramp.max].map(ramp.textAt)).toEqual(['≤ 0', '≥ 40']);
  });

  test('skips a centre beyond its ends, with a warning', () => {
    const { warnings } = draw({
      chartType: 'heatmap',
      dataset: listed([1, 2]),
      color: { center: 9, max: 5 },
    });
    expect(warnings).toEqual([expect.stringContaining('color.center')]);
  });
});

test('a layer with an absent row narrows to nothing', () => {
  const dataset = ['a', 'b', 'c']
    .flatMap((k) => ['P', 'Q', 'R'].map((s) => ({ k, s, n: 10 })))
    .filter(({ k, s }) => k + s !== 'bQ');
  const { option } = draw({ chartType: 'area', dataset });
  expect(option.series[1].data.map((item: any) => [item?.value ?? item].flat().at(-1))).toEqual([10, 0, 10]);
});

test.each([5, 100])('whole numbers up to %d get whole bins, and none holds more of them', (most) => {
  const dataset = range(0, 3 * (most + 1)).map((i) => ({ n: i % (most + 1) }));
  const [{ values, edges }] = modelOf({ chartType: 'histogram', dataset }).panels[0].series;
  expect(Number.isInteger(edges.highs[0] - edges.lows[0])).toBe(true);
  expect(Math.max(...values)).toBe(values[0]);
});

test('a dense scatter is darker where its points pile up, in an export too', async () => {
  // Five points lie on each place, and one path is no darker where it overlaps itself.
  const dataset = range(0, 10_000).map((i) => ({ x: i % 100, y: Math.floor(i / 100) % 20 }));
  const svg = await renderSVG({ chartType: 'scatter', dataset });
  expect(svg.match(/<path [^>]*fill="#3569cf" fill-opacity="0\.4"/g)).toHaveLength(5);
});

describe('the value axis', () => {
  const ends = (values: number[], chartType = 'line') => {
    const { min, max } = modelOf({ chartType, dataset: listed(values) }).panels[0].frame.y;
    return [min, max];
  };

  test.each([
    [
      [410, 414],
      [410, 414],
    ],
    [
      [20, 100],
      [0, 100],
    ],
    [
      [46, 93],
      [40, 100],
    ],
    [
      [-414, -410],
      [-414, -410],
    ],
    [
      [-1.6, 35.6],
      [-5, 40],
    ],
    [
      [7, 7],
      [0, 7],
    ],
  ])('of a line through %j spans %j', (values, span) => expect(ends(values)).toEqual(span));

  test.each(['column', 'area'])('of a %s chart starts at zero', (chartType) => {
    expect(ends([410, 414], chartType)[0]).toBe(0);
  });

  test('warns of each bound that cuts marks off', () => {
    const warned = (yAxis: object) => draw({ chartType: 'column', dataset: listed([1, 12]), yAxis }).warnings;
    expect(warned({ min: 2, max: 10 }).map((text) => text.split(':')[0])).toEqual(['yAxis.min', 'yAxis.max']);
    expect(warned({ min: 0, max: 12 })).toEqual([]);
  });

  test('of a hidden series goes with it', () => {
    const vseed = { chartType: 'dualAxis', dataset: [{ k: 'a', sales: 100, rate: 0.2 }] };
    const labelsOf = (hidden: string[]) => (modelWithout(vseed, hidden).panels[0] as any).frame.y2.label;
    expect(labelsOf([])).toBeDefined();
    expect(labelsOf(['rate'])).toBeUndefined();
  });
});

describe('topN', () => {
  const top = (values: Record<string, number | null>, count: number) =>
    categories(draw({ chartType: 'column', dataset: pairs(values), topN: { count } }));

  test('gives no "Other" of one item, and never two', () => {
    expect(top({ A: 3, B: 2, C: 1 }, 2)).toEqual(['A', 'B', 'C']);
    expect(top({ A: 9, Other: 8, B: 3, C: 2, D: 1 }, 2)).toEqual(['A', 'B', 'Other']);
  });

  test('ranks a category with no value last', () => {
    expect(top({ A: null, B: -1, C: -2 }, 1)).toEqual(['B', 'Other']);
  });

  test('ranks the series over dates, and keeps every date', () => {
    const dataset = ['2031-01', '2031-02', '2031-03'].flatMap((month) =>
      listed([1, 5, 2]).map((row) => ({ month, ...row })),
    );
    const drawn = draw({ chartType: 'column', dataset, topN: { count: 1 } });
    expect([aliases(drawn), categories(drawn).length]).toEqual([['item b', 'Other'], 3]);
  });
});

test('an undeclared column of one number for each category is an order, not an amount', () => {
  const dataset = [...'bbbac'].map((k, i) => ({ k, s: `s${i}`, place: 'abc'.indexOf(k) + 1, n: 1 }));
  const vseed = { chartType: 'column', dataset, measures: ids('n'), sort: { orderBy: 'place' } };
  expect(categories(draw(vseed))).toEqual(['a', 'b', 'c']);
});

test('a language that does not exist gets a warning', () => {
  expect(draw({ chartType: 'column', dataset: listed([1]), locale: 'jp' }).warnings).toEqual([
    expect.stringMatching(/^locale: "jp"/),
  ]);
});

test('a tooltip that is cut short keeps its largest values', () => {
  const dataset = range(0, 20).map((i) => ({ k: 'a', s: `s${i}`, n: i === 19 ? 50 : 0 }));
  const hovered = range(0, 20).map((series): [number, number] => [series, 0]);
  expect(tooltipText(draw({ chartType: 'line', dataset }), ...hovered)).toMatch(/\|s19\|50\|.*4 more$/);
});

test('the targets of a sankey follow customOrder from the top', () => {
  const { labels } = draw({
    chartType: 'sankey',
    dataset: ['AZ', 'AX', 'BY'].map(([from, to], i) => ({ from, to, flow: i + 1 })),
    sort: { customOrder: [...'ABXYZ'] },
  });
  const targets = labels.filter(({ text }) => /^[XYZ]/.test(text)).sort((a, b) => a.y - b.y);
  expect(targets.map(({ text }) => text[0])).toEqual([...'XYZ']);
});

test('years and ids in a table stay as they are written, and amounts are given in full', () => {
  const dataset = [{ name: 'a', year: 2024, order_id: 104233, sales: 1234567.5 }];
  expect(draw({ chartType: 'table', dataset }).texts).toEqual(
    expect.arrayContaining(['2024', '104233', '1,234,567.5']),
  );
});
