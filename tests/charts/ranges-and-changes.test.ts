import { describe, expect, it } from 'vitest';
import { Builder } from '../../src/index.js';
import { centerOf, draw } from '../support/draw.js';
import { examples } from '../support/examples.js';

const TYPES = ['waterfall', 'lollipop', 'dumbbell', 'rangeArea', 'streamgraph', 'violin'];
const [BLUE, ORANGE, RISE, FALL] = ['#3569cf', '#f59e2e', '#0f8574', '#d6492f'];

const rows = (keys: string, ...values: unknown[][]) =>
  values.map((cells) => Object.fromEntries(keys.split(' ').map((key, i) => [key, cells[i]])));
const panelOf = (vseed: any): any => new Builder(vseed).buildAdvanced().panels[0];

/** Draws a chart on an axis from -100 to 100, and reads heights back as values. */
function measured(vseed: any) {
  const drawn = draw({
    yAxis: { min: -100, max: 100, label: { visible: true } },
    label: { enable: false },
    legend: { enable: false },
    ...vseed,
  });
  const [zero, hundred] = ['0', '100'].map((text) => centerOf(drawn.label(text)).y);
  const valueAt = (y: number) => Math.round(((y - zero) / (hundred - zero)) * 100) + 0;
  const spans = (color: string, type: string) =>
    drawn
      .filled(color)
      .filter((one) => one.type === type)
      .map(({ y, height }) => [valueAt(y + height), valueAt(y)]);
  return { ...drawn, valueAt, spans };
}

describe('waterfall', () => {
  const dataset = rows(
    'step amount',
    ['Open', 40],
    ['Won', 30],
    ['Unknown', null],
    ['Lost', -90],
    ['Close', null],
  );
  const vseed = { chartType: 'waterfall', dataset, waterfallTotal: { selector: ['Open', 'Close'] } };

  it('floats rises and falls, across zero too, and sums an empty total', () => {
    const { spans, warnings } = measured(vseed);
    expect(spans(RISE, 'rect')).toEqual([[40, 70]]);
    expect(spans(FALL, 'rect')).toEqual([[-20, 70]]);
    expect(spans(BLUE, 'rect')).toEqual([
      [0, 40],
      [-20, 0],
    ]);
    expect(warnings).toEqual([]);
  });

  it('joins the steps, signs their labels, and gives the sum in the tooltip', () => {
    const { shapes, valueAt } = measured(vseed);
    expect(shapes.filter(({ type }) => type === 'polyline').map((line) => valueAt(centerOf(line).y))).toEqual(
      [40, 70, -20],
    );
    expect(draw(vseed).texts).toEqual(expect.arrayContaining(['+30', '-90']));
    expect(draw(vseed).texts).not.toContain('+40');
    expect(panelOf(vseed).series[0].tooltipAt(1).lines[1]).toEqual({ name: 'Running total', value: '70' });
  });

  it('goes on from a stated total, and warns when the steps disagree', () => {
    const stated = {
      ...vseed,
      dataset: rows('step amount', ['a', 10], ['Close', 50], ['b', 5]),
      waterfallTotal: { selector: 'Close', color: '#123456' },
    };
    const { spans, warnings } = measured(stated);
    expect([spans('#123456', 'rect'), spans(RISE, 'rect')]).toEqual([
      [[0, 50]],
      [
        [0, 10],
        [50, 55],
      ],
    ]);
    expect(warnings.join()).toMatch(/is 50, but the steps before it reach 10/);
  });

  it('keeps a sum for each series that shares categories, and one for those that do not', () => {
    const ends = (...cells: unknown[][]) =>
      panelOf({ chartType: 'waterfall', dataset: rows('step team n', ...cells) }).series.map((one: any) => [
        ...one.ends,
      ]);
    expect(ends(['a', 'x', 1], ['a', 'y', 10], ['b', 'x', 2], ['b', 'y', 20])).toEqual([
      [1, 3],
      [10, 30],
    ]);
    expect(ends(['a', 'x', 1], ['b', 'y', 10], ['c', 'x', 2])).toEqual([[1, 13], [11]]);
  });

  it('refuses a log axis', () => {
    expect(draw({ ...vseed, yAxis: { log: true } }).warnings.join()).toMatch(/^yAxis.log: .*stays linear/);
  });
});

const pairs = rows('name low high', ['a', 10, 60], ['b', -30, 20], ['c', 80, 50]);

describe('lollipop', () => {
  it('stands each point on a stem from zero, side by side', () => {
    const { stroked, filled, valueAt } = measured({ chartType: 'lollipop', dataset: pairs });
    expect(stroked(BLUE).map(({ shape }) => shape.points.map(([, y]: number[]) => valueAt(y)))).toEqual([
      [0, 10],
      [0, -30],
      [0, 80],
    ]);
    // Points take a deeper shade of the palette's orange.
    const heads = filled('#dd7212');
    expect(heads.map((head) => valueAt(centerOf(head).y))).toEqual([60, 20, 50]);
    expect(heads[0].x).toBeGreaterThan(filled(BLUE)[0].x + 12);
  });

  it('labels a negative value below its point, and styles stems by selector', () => {
    const lineStyle = { selector: 'b', lineColor: '#123456' };
    const { label, stroked } = draw({
      chartType: 'lollipop',
      dataset: pairs,
      measures: [{ id: 'low' }],
      lineStyle,
      yAxis: { visible: false },
    });
    const [stem, ...others] = stroked('#123456');
    expect(others).toEqual([]);
    expect(label('-30').y).toBeGreaterThan(stem.y + stem.height);
  });
});

describe('dumbbell', () => {
  it('joins each category’s points, and labels them outwards', () => {
    const { shapes, label } = draw({ chartType: 'dumbbell', dataset: pairs, xAxis: { visible: false } });
    const links = shapes.filter(({ type }) => type === 'polyline');
    expect(
      links
        .map(({ shape: { points } }) => points[1][0] - points[0][0])
        .map((width, _, all) => Math.round((width / all[0]) * 50)),
    ).toEqual([50, 50, 30]);
    expect(label('50').x + label('50').width).toBeLessThan(links[2].x);
    expect(label('80').x).toBeGreaterThan(links[2].x + links[2].width);
  });
});

describe('rangeArea', () => {
  it('fills from the lowest to the highest, in one colour', () => {
    const { filled, valueAt } = measured({ chartType: 'rangeArea', dataset: pairs });
    const [{ shape }] = filled(BLUE).filter(({ type }) => type === 'ec-polygon');
    const edge = (points: number[]) => [1, 3, 5].map((i) => valueAt(points[i]));
    expect([edge(shape.stackedOnPoints), edge(shape.points)]).toEqual([
      [10, -30, 50],
      [60, 20, 80],
    ]);
    expect(filled(ORANGE)).toEqual([]);
  });

  it('gives each series a range, broken where an edge is missing', () => {
    const dataset = rows(
      'day city low high',
      ['a', 'x', 1, 2],
      ['b', 'x', null, 3],
      ['a', 'y', 5, 6],
      ['b', 'y', 7, 9],
    );
    const { series, annotations } = panelOf({ chartType: 'rangeArea', dataset });
    expect(series.flatMap(({ band }: any) => (band ? [[band.paint.color, ...band.lows]] : []))).toEqual([
      [BLUE, 1, NaN],
      // The deeper orange of its edges, which are lines.
      ['#dd7212', 5, 7],
    ]);
    expect(annotations).toMatchObject([{ kind: 'link', from: { y: 1 }, to: { y: 2 } }]);
  });

  it('spans one measure’s rows when it is listed twice', () => {
    const measures = ['min', 'max'].map((aggregate) => ({ id: 'n', aggregate }));
    const { band } = panelOf({
      chartType: 'rangeArea',
      dataset: rows('day n', ['a', 4], ['a', 1], ['a', 9]),
      measures,
    }).series[0];
    expect([...band.lows, ...band.highs]).toEqual([1, 9]);
  });
});

describe('streamgraph', () => {
  const dataset = rows(
    'day team n',
    ['a', 'x', 20],
    ['b', 'x', 40],
    ['c', 'x', -5],
    ['a', 'y', 60],
    ['c', 'y', 100],
  );

  it('centres the stack, and flows through missing values', () => {
    const { filled, valueAt, warnings } = measured({ chartType: 'streamgraph', dataset });
    const edges = [BLUE, ORANGE].flatMap((color) =>
      filled(color).flatMap(({ shape }) => [shape.stackedOnPoints, shape.points]),
    );
    expect(edges.map((points) => [1, 3, 5].map((i) => valueAt(points[i])))).toEqual([
      [-40, -20, -50],
      [-20, 20, -50],
      [-20, 20, -50],
      [40, 20, 50],
    ]);
    expect(warnings.join()).toMatch(/holds -5/);
  });

  it('names the layers that have room', () => {
    const wide = [1, 2, 3, 4, 5].flatMap((day) =>
      rows('day team n', [`d${day}`, 'Thick', 100], [`d${day}`, 'Thin', 1]),
    );
    const { texts } = draw({ chartType: 'streamgraph', dataset: wide, legend: { enable: false } });
    expect(texts.filter((text) => text.startsWith('Th'))).toEqual(['Thick']);
  });
});

describe('violin', () => {
  it('is widest where the samples are, and ends on the outermost', () => {
    const samples = [-60, 28, 29, 30, 30, 30, 31, 32, 35, 90].map((n) => ({ group: 'a', n }));
    const { shapes, valueAt } = measured({ chartType: 'violin', dataset: samples });
    const { points } = shapes.find(({ type }) => type === 'polygon')!.shape;
    const values = points.map(([, y]: number[]) => valueAt(y));
    expect([Math.min(...values), Math.max(...values)]).toEqual([-60, 90]);
    expect(valueAt(points.reduce((a: number[], b: number[]) => (b[0] > a[0] ? b : a))[1])).toBe(30);
  });
});

it.each([
  ['dumbbell', /needs two values/],
  ['rangeArea', /needs two values/],
  ['streamgraph', /two or more categories/],
  ['violin', /needs raw samples/],
])('%s says what it needs', (chartType, message) => {
  expect(draw({ chartType, dataset: [{ name: 'a', n: 1 }] }).warnings.join()).toMatch(message);
});

it.each(examples.filter(([name]) => TYPES.includes(name)))('%s fits, alone and in panels', (_, vseed) => {
  const dataset = ['North', 'South'].flatMap((side) =>
    vseed.dataset.map((row: object) => ({ ...row, side })),
  );
  const dimensions = vseed.dimensions.map((one: object, i: number) => ({
    ...one,
    encoding: i > 0 ? 'color' : undefined,
  }));
  const panels = { ...vseed, dataset, dimensions: [...dimensions, { id: 'side', encoding: 'column' }] };
  for (const drawn of [
    draw(vseed, { width: 420, height: 360 }),
    draw(vseed, { width: 640, height: 420, sized: false }),
    draw(panels),
  ])
    expect([...drawn.faults(), ...drawn.warnings]).toEqual([]);
});
