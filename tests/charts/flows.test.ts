import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { A, B, marks, pairs } from '../support/charts.js';
import { centerOf, draw } from '../support/draw.js';
import { marksByTitle, modelOf, rowsOf, valuesByTitle } from '../support/named.js';

const flows = (chartType: string, rows: unknown[][], options = {}) => ({
  chartType,
  dataset: rowsOf('from to n', ...rows),
  ...options,
});
const chain = [
  ['Sun', 'Grid', 30],
  ['Wind', 'Grid', 10],
  ['Grid', 'Homes', 25],
  ['Grid', 'Mills', 10],
];
const columnsOf = (vseed: object) =>
  modelOf(vseed).panels[0].nodes.map(({ name, column }: any) => `${name}${column}`);

describe('sankey', () => {
  test('a name on both sides is one node, as large as the greater of its flows', () => {
    const vseed = flows('sankey', chain);
    expect(columnsOf(vseed)).toEqual(['Sun0', 'Grid1', 'Wind0', 'Homes2', 'Mills2']);
    expect(marksByTitle(vseed).Grid).toMatchObject({ value: 40, rowIndexes: [0, 1, 2, 3] });
    const chart = marks(vseed);
    const [sun, wind] = [A, B].map((color) => chart.filled(color).find(({ type }) => type === 'rect')!);
    expect(sun.height / wind.height).toBeCloseTo(3, 1);
    expect(chart.texts).toContain('Grid · 40');
  });

  test('a link back ends on a second node of that name', () => {
    const vseed = flows('sankey', [...chain, ['Mills', 'Grid', 2]]);
    expect(columnsOf(vseed).sort()).toEqual(['Grid1', 'Grid3', 'Homes3', 'Mills2', 'Sun0', 'Wind0']);
  });

  test('a table of origins and destinations has two columns', () => {
    const vseed = flows('sankey', [
      ['a', 'b', 1],
      ['b', 'a', 2],
      ['a', 'a', 3],
    ]);
    expect(columnsOf(vseed).sort()).toEqual(['a0', 'a1', 'b0', 'b1']);
  });

  test('any links draw, each once and forwards', () => {
    const name = fc.constantFrom('a', 'b', 'c', 'd', 'e', '__proto__', 'constructor', null);
    const links = fc.uniqueArray(fc.tuple(name, name, fc.integer({ min: 1, max: 99 })), {
      minLength: 1,
      selector: ([from, to]) => `${from} ${to}`,
    });
    const holds = fc.property(links, (rows) => {
      const vseed = flows('sankey', rows, { dimensions: [{ id: 'from' }, { id: 'to' }] });
      const { nodes, links } = modelOf(vseed).panels[0];
      const drawn = links.map(({ source, target, size }: any) => [
        nodes[source].name,
        nodes[target].name,
        size,
      ]);
      expect(drawn.sort()).toEqual(rows.map((row) => row.map((cell) => cell ?? '(null)')).sort());
      for (const { source, target } of links) expect(nodes[source].column).toBeLessThan(nodes[target].column);
      expect(draw(vseed).faults()).toEqual([]);
    });
    fc.assert(holds, { seed: 5, numRuns: 40 });
  });

  test('names that only read alike stay apart', () => {
    const vseed = flows('sankey', [[1, '1', 5]], { dimensions: [{ id: 'from' }, { id: 'to' }] });
    expect(draw(vseed).texts).toEqual(['1 · 5', '1 · 5', 'n']);
  });

  test('`source` and `target` turn it round, and `hierarchy` makes stages', () => {
    const dimensions = [
      { id: 'from', encoding: 'target' },
      { id: 'to', encoding: 'source' },
    ];
    expect(valuesByTitle(flows('sankey', chain, { dimensions }))['Grid → Sun']).toBe(30);
    const staged = {
      chartType: 'sankey',
      dataset: rowsOf('a b c n', ['x', 'y', 'x', 1], ['x', 'y', 'z', 2]),
      dimensions: [...'abc'].map((id) => ({ id, encoding: 'hierarchy' })),
    };
    expect(columnsOf(staged)).toEqual(['x0', 'y1', 'x2', 'z2']);
    expect(valuesByTitle(staged)['x → y']).toBe(3);
  });

  test('one dimension flows into several measures', () => {
    const found = marksByTitle({ chartType: 'sankey', dataset: [{ k: 'Pay', rent: 7, food: 3 }] });
    expect(found['Pay → food']).toMatchObject({ measure: 'food', value: 3 });
    expect(found.Pay).toMatchObject({ rowIndexes: [0], lines: [{ name: 'Total', value: '10 (100%)' }] });
  });

  test('it does not throw in panels that have no room at all', () => {
    const dimensions = [{ id: 'from' }, { id: 'to' }, { id: 'from', encoding: 'row' }];
    const { warnings } = draw(flows('sankey', chain, { dimensions }), { width: 60, height: 10 });
    expect(warnings).toEqual([expect.stringContaining('Draw the chart at')]);
  });

  test('a legend that is asked for lists the sources', () => {
    expect(draw(flows('sankey', chain, { legend: { enable: true } })).texts).toContain('Wind');
  });
});

test('a hierarchy sankey keeps equal names apart, and flows out of the total', () => {
  const vseed = flows('hierarchySankey', [
    ['a', 'x', 3],
    ['b', 'x', 1],
  ]);
  expect(columnsOf(vseed)).toEqual(['Total0', 'a1', 'x2', 'b1', 'x2']);
  expect(draw(vseed).texts.sort()).toEqual(['Total · 4', 'a · 3', 'b · 1', 'n', 'x · 1', 'x · 3']);
});

describe.each(['sankey', 'graph'])('%s', (chartType) => {
  test('says what it needs when there is one dimension', () => {
    const { texts, warnings } = draw({ chartType, dataset: pairs({ a: 1 }) });
    expect(texts).toEqual(['No data']);
    expect(warnings).toEqual([expect.stringMatching(/needs two dimensions.*only "k"/)]);
  });

  test('a node and a link have tooltips of their own', () => {
    const { formatter } = draw(flows(chartType, chain)).option.tooltip;
    const hover = (dataType: string) => formatter({ seriesIndex: 0, dataIndex: 1, dataType });
    expect(hover('node')).toContain('>Grid<');
    expect(hover('edge')).toMatch(/>(Wind|Grid) [→–] \w+</);
  });

  test('each panel holds its own nodes', () => {
    const dataset = rowsOf('from to p n', ['a', 'b', 'left', 1], ['c', 'd', 'right', 1]);
    const dimensions = [{ id: 'from' }, { id: 'to' }, { id: 'p', encoding: 'column' }];
    const chart = draw({ chartType, dataset, dimensions, label: { showValue: false } });
    expect([...'abcd'].map((name) => centerOf(chart.label(name)).x < 400)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });
});

describe('graph', () => {
  const clique = (names: string) =>
    [...names].flatMap((a, i) => [...names.slice(i + 1)].map((b) => [a, b, 1]));
  const rows = [...clique('abcd'), ...clique('wxyz'), ['a', 'w', 1]];

  test('linked nodes lie together, in the same places each time', () => {
    const [chart, again] = [0, 1].map(() => draw(flows('graph', rows)));
    const distance = (a: string, b: string) =>
      Math.hypot(chart.label(a).x - chart.label(b).x, chart.label(a).y - chart.label(b).y);
    expect(distance('b', 'c')).toBeLessThan(distance('b', 'y'));
    expect(distance('x', 'y')).toBeLessThan(distance('x', 'c'));
    expect(again.option.series[0].data).toEqual(chart.option.series[0].data);
  });

  test('no node lies on another, and no label on a node', () => {
    const hubs = [...'abcdefgh'].flatMap((leaf) => [
      [leaf, 'hub one', 1],
      [leaf, 'hub two', 1],
    ]);
    const { shapes, labels, texts } = draw(flows('graph', hubs), { width: 380, height: 250 });
    const nodes = shapes.filter(({ shape }) => shape?.symbolType === 'circle');
    expect([nodes.length, texts.filter((text) => text !== 'n').length]).toEqual([10, 10]);
    for (const node of nodes) {
      const [x, y, radius] = [node.x + node.width / 2, node.y + node.height / 2, node.width / 2 - 1];
      for (const other of nodes.filter((one) => one !== node))
        expect(Math.hypot(other.x + other.width / 2 - x, other.y + other.height / 2 - y)).toBeGreaterThan(
          radius + other.width / 2 - 1,
        );
      for (const box of labels) {
        const gaps = [
          Math.max(box.x - x, x - box.x - box.width, 0),
          Math.max(box.y - y, y - box.y - box.height, 0),
        ];
        expect(Math.hypot(...gaps)).toBeGreaterThan(radius - 1);
      }
    }
  });

  test('among hundreds of nodes, the smallest has the label that is asked for', () => {
    const pairs = Array.from({ length: 210 }, (_, i) => [`a${i}`, `b${i}`, i + 1]);
    const vseed = flows('graph', pairs, { label: { selector: { from: 'a0' } } });
    expect(draw(vseed, { width: 1600, height: 1000 }).texts).toContain('a0');
  });

  test('a node weighs as much as its links, and a link to itself is reported', () => {
    const vseed = flows('graph', [
      ['a', 'b', 2],
      ['b', 'c', 3],
      ['c', 'c', 4],
    ]);
    expect(valuesByTitle(vseed)).toEqual({ a: 2, b: 5, c: 7, 'a – b': 2, 'b – c': 3 });
    expect(draw(vseed).warnings).toEqual([expect.stringContaining('"c" is linked to itself')]);
  });

  test('a third dimension colours it, and can be hidden', () => {
    const vseed = {
      chartType: 'graph',
      dataset: rowsOf('from to team', ['a', 'b', 'Red'], ['c', 'd', 'Blue']),
    };
    expect(draw(vseed).texts).toEqual(expect.arrayContaining(['Red', 'Blue']));
    expect(valuesByTitle(vseed, 'Red')).toEqual({ c: 1, d: 1, 'c – d': 1 });
  });
});
