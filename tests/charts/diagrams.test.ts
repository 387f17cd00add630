import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitEllipses } from '../../src/charts/venn/ellipses.js';
import { ids, pairs } from '../support/charts.js';
import { centerOf, draw } from '../support/draw.js';
import { examples } from '../support/examples.js';
import { modelOf, rowsOf, valuesByTitle } from '../support/named.js';

const of =
  (chartType: string) =>
  (dataset: object[], options = {}) => ({ chartType, dataset, ...options });
const [venn, tree, flow, fishbone] = ['venn', 'tree', 'flow', 'fishbone'].map(of);

describe('venn', () => {
  const zones = { 'Only A': 2, 'Only B': 1, 'A ∩ B': 1 };

  test.each([
    [
      'members',
      rowsOf('who set', ['p', 'A'], ['q', 'A'], ['q', 'A'], ['r', 'A'], ['r', 'B'], ['s', 'B']),
      {},
    ],
    ['overlaps', pairs({ A: 3, B: 2, 'B&A': 1 }), {}],
    ['lists', rowsOf('sets n', [['A'], 3], [['B'], 2], [['A', 'B'], 1]), { dimensions: ids('sets') }],
    ['two columns', rowsOf('one other n', ['A', null, 3], ['B', null, 2], ['A', 'B', 1]), {}],
    ['exclusive overlaps', pairs({ A: 2, B: 1, 'A, B': 1 }), { overlaps: 'exclusive' }],
    ['flags', rowsOf('A B', [true, false], [true, false], [true, true], [false, true], [false, false]), {}],
  ])('reads %s', (_, dataset, options) => expect(valuesByTitle(venn(dataset, options))).toEqual(zones));

  test('a name may hold an ampersand', () => {
    expect(Object.keys(valuesByTitle(venn(pairs({ 'R&D': 3, Sales: 2, 'R&D & Sales': 1 }))))).toContain(
      'Only R&D',
    );
  });

  test("a member's own value counts once", () => {
    const dataset = rowsOf(
      'set who n',
      ['A', 'p', 5],
      ['A', 'q', 7],
      ['B', 'q', 7],
      ['B', 'r', 1],
      ['B', 's', 1],
    );
    expect(valuesByTitle(venn(dataset))).toEqual({ 'Only A': 5, 'Only B': 2, 'A ∩ B': 7 });
  });

  test('areas are true, by a count of points', () => {
    const sizes = fc.array(fc.integer({ min: 5, max: 30 }), { minLength: 7, maxLength: 7 });
    const areTrue = (given: number[]) => {
      const shares = [0, ...given.map((size) => size / given.reduce((a, b) => a + b))];
      const ellipses = fitEllipses(shares);
      const found = shares.map(() => 0);
      for (let x = -1.5; x < 2; x += 0.01)
        for (let y = -1.5; y < 2; y += 0.01) {
          const within = ellipses.map(({ a, b, turn, ...at }) => {
            const [angle, reach] = [Math.atan2(y - at.y, x - at.x) - turn, Math.hypot(x - at.x, y - at.y)];
            return Math.hypot(Math.cos(angle) / a, Math.sin(angle) / b) * reach < 1;
          });
          found[within.reduce((mask, is, i) => mask + (Number(is) << i), 0)] += 1e-4;
        }
      expect(found.slice(1)).toEqual(shares.slice(1).map((share) => expect.closeTo(share, 2)));
    };
    fc.assert(fc.property(sizes, areTrue), {
      seed: 3,
      numRuns: 5,
      examples: [[[3, 2, 1]], [[0, 0, 1]], [[9, 0, 1, 1, 0, 0, 0]]],
    });
  });

  test.each([
    [pairs({ A: 1, B: 5, 'A&B': 3 }), /"A" holds 1, which is less than the 3/],
    [pairs({ A: 1, B: 1, C: 1, D: 1 }), /two or three sets.*gives 4/],
    [pairs({ A: 10, B: 10, C: 10, 'A&B': 5, 'A&C': 5, 'B&C': 5 }), /an area is off by/],
  ])('says what is wrong with %j', (dataset, message) =>
    expect(draw(venn(dataset)).warnings).toEqual([expect.stringMatching(message)]),
  );
});

describe('tree', () => {
  const staff = rowsOf('name boss', ['Chief', null], ['Sales', 'Chief'], ['Ops', 'Chief'], ['East', 'Sales']);
  const outline = (vseed: object) => {
    const write = ({ name, children }: any): string =>
      name + (children.length ? `(${children.map(write)})` : '');
    return modelOf(vseed).panels[0].roots.map(write).join();
  };

  test.each([
    ['parents', staff],
    ['levels', rowsOf('a b c', ['Chief', 'Sales', 'East'], ['Chief', 'Ops', null])],
    ['ids', rowsOf('id name parent', [1, 'Chief', null], [2, 'Sales', 1], [3, 'Ops', 1], [4, 'East', 2])],
  ])('grows from %s, and writes no counts', (_, dataset) => {
    expect(outline(tree(dataset))).toBe('Chief(Sales(East),Ops)');
    expect(draw(tree(dataset)).texts.sort()).toEqual(['Chief', 'East', 'Ops', 'Sales']);
  });

  test('runs in each direction', () => {
    const [down, right, round] = ['topDown', 'leftToRight', 'radial'].map((direction) => {
      const chart = draw(tree(staff, { direction }));
      const [root, ...rest] = ['Chief', 'Sales', 'Ops'].map((name) => centerOf(chart.label(name)));
      return rest.map(({ x, y }) => [Math.sign(x - root.x), Math.sign(y - root.y)]);
    });
    expect(down).toEqual([
      [-1, 1],
      [1, 1],
    ]);
    expect(right).toEqual([
      [1, -1],
      [1, 1],
    ]);
    expect(round[0][0] * round[1][0]).toBe(-1);
  });

  test('a second parent and a circle are told', () => {
    const dimensions = [
      { id: 'name', encoding: 'target' },
      { id: 'boss', encoding: 'source' },
    ];
    const warnings = (row: object) => draw(tree([...staff, row], { dimensions })).warnings;
    expect(warnings({ name: 'East', boss: 'Ops' })).toEqual([
      expect.stringContaining('"East" is under "Sales"'),
    ]);
    expect(warnings({ name: 'Chief', boss: 'East' })).toEqual([
      expect.stringContaining('"Chief" is above "East"'),
    ]);
  });

  test('a long chain is drawn and says that it has no room, and a longer one is refused', () => {
    const chain = (length: number) =>
      tree(Array.from({ length }, (_, i) => ({ parent: `n${i}`, child: `n${i + 1}` })));
    expect(draw(chain(100)).warnings).toEqual([expect.stringContaining('no room')]);
    expect(() => modelOf(chain(2001))).toThrow(/over the limit of 2,000/);
  });
});

describe('flow', () => {
  const steps = rowsOf(
    'from to when',
    ['Draft', 'Review', 'submit'],
    ['Review', 'Draft', 'amend'],
    ['Review', 'Done', 'accept'],
    ['Review', 'Done', 'time out'],
    ['Draft', 'Draft', 'save'],
    ['Alone', null, null],
  );

  test.each([
    ['topDown', 'y'],
    ['leftToRight', 'x'],
  ] as const)('%s has layers, cycles, loops and labels', (direction, axis) => {
    const chart = draw(flow(steps, { direction }));
    expect(chart.texts.sort()).toEqual([
      'Alone',
      'Done',
      'Draft',
      'Review',
      'accept',
      'amend',
      'save',
      'submit',
      'time out',
    ]);
    expect([chart.faults(), chart.warnings]).toEqual([[], []]);
    const places = ['Draft', 'submit', 'Review', 'accept', 'Done'].map(
      (name) => centerOf(chart.label(name))[axis],
    );
    expect(places).toEqual(places.toSorted((a, b) => a - b));
    // Each arrow's tip lies on the box that it leads to.
    const boxes = chart.shapes.filter(({ type, style }) => type === 'rect' && style.lineWidth === 1);
    const holds = (box: any, [x, y]: number[]) =>
      x >= box.x - 1 && x <= box.x + box.width + 1 && y >= box.y - 1 && y <= box.y + box.height + 1;
    const targets = chart.shapes
      .filter(({ type }) => type === 'polygon')
      .map(({ shape }) => boxes.find((box) => holds(box, shape.points[0])))
      .map((box) => chart.labels.find((label) => holds(box, Object.values(centerOf(label))))!.text);
    expect(targets.sort()).toEqual(['Done', 'Done', 'Draft', 'Draft', 'Review']);
  });

  test('a tangle that would take long is refused', () => {
    const dataset = Array.from({ length: 300 }, (_, i) => ({
      a: `n${i % 150}`,
      b: `n${i < 150 ? i + 1 : (i * 37) % 150}`,
    }));
    expect(() => modelOf(flow(dataset))).toThrow(/layers that arrows cross are over the limit/);
  });
});

describe('fishbone', () => {
  const causes = rowsOf('group cause', ['People', 'Training'], ['People', 'Shifts'], ['Tools', 'Wear']);

  test('groups lie on both sides of a spine that leads to the effect', () => {
    const chart = draw(fishbone(causes, { effect: 'Scrap' }));
    const [people, shifts, scrap, wear, tools] = ['People', 'Shifts', 'Scrap', 'Wear', 'Tools'].map((name) =>
      centerOf(chart.label(name)),
    );
    const heights = [people, shifts, scrap, wear, tools].map(({ y }) => y);
    expect(heights).toEqual(heights.toSorted((a, b) => a - b));
    expect(scrap.x).toBeGreaterThan(Math.max(people.x, tools.x));
    expect(chart.texts).toHaveLength(6);
  });

  test('the effect may be a column', () => {
    const { effect, bones } = modelOf(fishbone(causes.map((row) => ({ problem: 'Scrap', ...row }))))
      .panels[0];
    expect([effect.name, ...bones.map(({ name }: any) => name)]).toEqual(['Scrap', 'People', 'Tools']);
  });

  test('causes with no room are counted', () => {
    const chart = draw(
      fishbone(Array.from({ length: 60 }, (_, i) => ({ group: `g${i % 2}`, cause: `c${i}` }))),
    );
    const shown = chart.texts.filter((text) => /^c\d/.test(text)).length;
    expect(chart.texts).toContain(`+${30 - shown / 2} more`);
    expect([chart.faults(), chart.warnings]).toEqual([
      [],
      [expect.stringContaining(`${60 - shown} of 63 names`)],
    ]);
  });
});

test.each(examples.filter(([name]) => /^(?:map|venn|tree$|flow|fishbone)/.test(name)))(
  'no text of %s is cut off or covered in a tile',
  (_, vseed) => {
    expect(draw(vseed, { width: 320, height: 240 }).faults()).toEqual([]);
  },
);

test('any sets, and any places, draw without NaN', () => {
  const n = fc.constantFrom(0, 1, 7, 40, -3, 1e-9, 1e21, null);
  const degrees = fc.constantFrom(0, 90, -90, 180, -180, 45.5, 400, null);
  const some = (row: fc.Arbitrary<object>) => fc.array(row, { minLength: 1, maxLength: 6 });
  const documents = fc.oneof(
    some(fc.record({ set: fc.constantFrom('A', 'B', 'C'), who: fc.constantFrom('p', 'q', 'r', 's'), n })).map(
      (rows) => venn(rows),
    ),
    some(fc.record({ lon: degrees, lat: degrees, n })).map((rows) => of('map')(rows)),
    some(fc.record({ place: fc.constantFrom('Fiji', 'Antarctica', 'Tuvalu', 'Guam', 'TX', null), n })).map(
      (rows) => of('map')(rows),
    ),
  );
  fc.assert(
    fc.property(
      documents,
      (vseed) => void expect(draw(vseed, { width: 400, height: 300 }).svg).not.toMatch(/NaN|Infinity/),
    ),
    { seed: 5, numRuns: 18 },
  );
});
