import { describe, expect, test } from 'vitest';
import { contrast } from '../../builders/shared/color.js';
import { range } from '../../builders/shared/utils.js';
import { renderSVG } from '../../src/node/svg.js';
import { builtInThemes } from '../../themes/index.js';
import { draw } from '../support/draw.js';

const PHONE = { width: 360, height: 640 };
const TILE = { width: 320, height: 240 };

/** Names with no digits, which a reader could not infer from their neighbours. */
const namesOf = (count: number, stem = 'Town ') =>
  range(0, count).map((i) => stem + String.fromCharCode(65 + Math.floor(i / 26), 97 + (i % 26)));

const bars = (names: string[], options = {}): any => ({
  chartType: 'bar',
  dataset: names.map((name, i) => ({ name, visits: 401 + i })),
  ...options,
});

const lines = (names: string[], options = {}, encoding?: string): any => ({
  chartType: 'line',
  dataset: names.flatMap((name, i) =>
    ['a', 'b', 'c'].map((step, j) => ({ step, name, visits: 101 + i * 10 + j })),
  ),
  dimensions: [{ id: 'step' }, { id: 'name', encoding }],
  ...options,
});

const times = (texts: string[], text: string) => texts.filter((one) => one === text).length;

describe('series and measures', () => {
  test.each([true, false])('lines are named at their ends, with their last values (sized: %s)', (sized) => {
    const { option, label, texts, faults } = draw(lines(['Oak', 'Elm']), { sized });
    expect(option.legend).toBeUndefined();
    expect(label('Elm 113').y).toBeLessThan(label('Oak 103').y);
    expect(contrast(label('Elm 113').color, '#fff')).toBeGreaterThanOrEqual(4.5);
    expect(texts).not.toContain('111');
    expect(faults()).toEqual([]);
  });

  test('lines that end together keep their names apart', () => {
    const names = namesOf(12);
    const { texts, faults } = draw(lines(names, { yAxis: { min: 0, max: 5000 } }), TILE);
    expect(names.filter((name) => !texts.some((text) => text.startsWith(name)))).toEqual([]);
    expect(faults()).toEqual([]);
  });

  test('the legend stays when it is asked for, or the names have no room', () => {
    expect(draw(lines(['Oak', 'Elm'], { legend: { enable: true } })).option.legend).toBeDefined();
    expect(
      draw(lines(namesOf(2, 'A name far too long for the margin, even on two lines ')), PHONE).option.legend,
    ).toBeDefined();
  });

  test('the measure has a flat title, and a lone series no legend', () => {
    const column = bars(['a', 'b'], { chartType: 'column' });
    const { option, label } = draw(column);
    expect(option.legend).toBeUndefined();
    expect(label('visits')).toMatchObject({ rotated: false });
    expect(label('visits').y).toBeLessThan(option.grid[0].top);
    expect(draw({ ...column, yAxis: { title: { titlePosition: 'side' } } }).label('visits').rotated).toBe(
      true,
    );
    expect(draw(lines(['Oak'])).texts).toEqual(expect.arrayContaining(['Oak', 'visits']));
  });

  test('a pie has a legend only while some slice is not named', () => {
    const few = draw(bars(namesOf(3), { chartType: 'pie' }));
    expect(few.option.legend).toBeUndefined();
    expect(few.texts).toContain('visits');
    expect(draw(bars(namesOf(40), { chartType: 'pie' }), TILE).option.legend).toBeDefined();
  });

  test('the crowded labels of a pie all find room, and their leaders stay outside it', () => {
    const names = namesOf(12);
    const dataset = [790, 675, 420, 274, 239, 219, 137, 53, 43, 36, 36, 5].map((n, i) => ({
      name: names[i],
      n,
    }));
    const { option, texts, shapes, faults } = draw({ chartType: 'donut', dataset });
    expect(names.filter((name) => !texts.some((text) => text.startsWith(name)))).toEqual([]);
    expect([option.legend, faults()]).toEqual([undefined, []]);
    const { cx, cy, r } = shapes.find(({ type }) => type === 'sector')!.shape;
    const leaders: number[][][] = shapes.flatMap(({ type, shape }) =>
      type === 'polyline' ? [shape.points] : [],
    );
    const middles = leaders.flatMap((points) =>
      points
        .slice(1)
        .map(([x, y], i) => Math.hypot((x + points[i][0]) / 2 - cx, (y + points[i][1]) / 2 - cy)),
    );
    expect(leaders).toHaveLength(12);
    expect(Math.min(...middles)).toBeGreaterThan(r);
  });

  test('long names of a few lines take two lines each on a phone', () => {
    const { texts, faults } = draw(lines(['Wholesale and Retail Trade', 'Mining']), PHONE);
    expect(texts).toEqual(expect.arrayContaining(['Wholesale and', 'Retail Trade', 'Mining']));
    expect(faults()).toEqual([]);
  });

  test('an export shows its whole legend, or says what is missing', async () => {
    const names = namesOf(30);
    const svg = await renderSVG(lines(names, { chartType: 'column' }), PHONE);
    expect(names.filter((name) => !svg.includes(`>${name}<`))).toEqual([]);
    expect(svg).not.toMatch(/>1\/\d+</);
    const paths: string[] = [];
    await renderSVG(lines(namesOf(90), { chartType: 'column' }), {
      ...TILE,
      onDiagnostic: ({ path }) => paths.push(path),
    });
    expect(paths).toEqual(['legend']);
  });

  test.each(Object.entries(builtInThemes))('lines reach 3:1 in %s', (theme, { surfaceColor }) => {
    const colors = Object.values(draw(lines(namesOf(24), { theme })).builder.getColorValueMap()!);
    expect(colors.filter((color) => contrast(color, surfaceColor) < 3)).toEqual([]);
  });
});

describe('value labels', () => {
  const shown = (vseed: any, size = {}) => {
    const { texts } = draw({ ...vseed, yAxis: { visible: false } }, size);
    return texts.filter((text) => /^\d+$/.test(text)).length;
  };

  test('are all or none, unless they are asked for', () => {
    const dataset = namesOf(24).map((name, i) => ({ name, visits: i < 12 ? i + 1 : 900 + i }));
    const column = { chartType: 'column', dataset };
    expect([shown(column), shown(column, PHONE)]).toEqual([24, 0]);
    expect(shown({ ...column, label: { enable: true } }, PHONE)).toBeGreaterThan(5);
  });

  test('that name the points of a scatter stay where they fit', () => {
    const dataset = [0, 0.1, 50].map((at, i) => ({ name: namesOf(3)[i], x: at, y: at }));
    expect(draw({ chartType: 'scatter', dataset, label: { showDimension: true } }).texts).toContain(
      'Town Ac',
    );
  });

  test('of a histogram are all or none', () => {
    const countOf = (bins: number) => {
      const dataset = range(0, bins * 110).map((i) => ({ size: i % bins }));
      const { texts } = draw({ chartType: 'histogram', dataset, binStep: 1, yAxis: { visible: false } });
      return times(texts, '110');
    };
    expect([20, 34, 39].map(countOf)).toEqual([20, 34, 0]);
  });

  test('do not lie on another series', () => {
    const dataset = ['a', 'b', 'c'].map((name) => ({ name, visits: 77, rate: 79 }));
    const { texts } = draw({ chartType: 'dualAxis', dataset, alignTicks: true });
    expect(texts).not.toContain('77');
  });
});

describe('the names of bars', () => {
  test('shrink so that all are shown', () => {
    const names = namesOf(42);
    const { texts, warnings, faults } = draw(bars(names));
    expect(texts).toEqual(expect.arrayContaining(names));
    expect([warnings, faults()]).toEqual([[], []]);
  });

  test('are cut in the middle when only their ends differ', () => {
    const { texts } = draw(bars(namesOf(14, 'The regional office of the northern district, desk ')), TILE);
    expect(new Set(texts.filter((text) => /^The .*….*desk A[a-n]$/.test(text))).size).toBe(14);
  });

  test('stand above their bars on a phone', () => {
    const names = namesOf(8, 'The regional office of the northern district ');
    const { label, filled, faults } = draw(bars(names), PHONE);
    const [bar] = filled(builtInThemes.light.colorScheme[0]);
    expect(label(names[0]).y + label(names[0]).height).toBeLessThanOrEqual(bar.y + 1);
    expect(bar.width).toBeGreaterThan(220);
    expect(faults()).toEqual([]);
  });

  test.each(['bar', 'column'])('of a %s chart warn with a size that does show them all', (chartType) => {
    const names = namesOf(60);
    const [warning] = draw(bars(names, { chartType }), TILE).warnings;
    const [width, height] = /(\d+) × (\d+)/.exec(warning)!.slice(1).map(Number);
    const { texts, warnings } = draw(bars(names, { chartType }), { width, height });
    expect(texts).toEqual(expect.arrayContaining(names));
    expect(warnings).toEqual([]);
  });

  test('all have room in an export of automatic height, as the rows of a table do', async () => {
    const names = namesOf(120);
    for (const chartType of ['bar', 'table']) {
      const svg = await renderSVG(bars(names, { chartType }), { height: 'auto' });
      expect(names.filter((name) => !svg.includes(`>${name}<`))).toEqual([]);
    }
  });
});

describe('panels', () => {
  const names = namesOf(12);
  const columnsOf = ({ option }: { option: any }) =>
    new Set(option.grid.map(({ coord }: any) => coord[0])).size;

  test.each(['row', 'column'])('of one %s dimension wrap, each under its name', (encoding) => {
    const drawn = draw(lines(names, {}, encoding));
    expect(columnsOf(drawn)).toBe(4);
    expect(drawn.texts).toEqual(expect.arrayContaining(names));
    expect(times(drawn.texts, 'visits')).toBe(1);
    expect([drawn.warnings, drawn.faults()]).toEqual([[], []]);
  });

  test('take a count of columns, or never wrap', () => {
    expect(columnsOf(draw(lines(names, { panelColumns: 3 }, 'column')))).toBe(3);
    const flat = draw(lines(names, { panelColumns: false }, 'column'));
    expect(columnsOf(flat)).toBe(12);
    expect(flat.warnings[0]).toMatch(/Each of the 12 panels/);
    expect(columnsOf(draw(lines(names.slice(0, 2), {}, 'column')))).toBe(2);
  });

  test.each(['column', 'scatter'])('of a %s chart may have their own scales', (chartType) => {
    const dataset = [1, 2, 1000, 2000].map((visits, i) => ({
      step: 'ab'[i % 2],
      name: 'pq'[i >> 1],
      i,
      visits,
    }));
    const measures = [...(chartType === 'scatter' ? [{ id: 'i' }] : []), { id: 'visits' }];
    const tops = (independentScales: boolean) =>
      draw(lines([], { chartType, dataset, measures, independentScales }, 'column')).option.yAxis.map(
        ({ max }: any) => max > 100,
      );
    expect(tops(false)).toEqual([true, true]);
    expect(tops(true)).toEqual([false, true]);
  });
});

describe('small sizes', () => {
  test('take smaller text, but for sizes that the document sets', () => {
    const sizes = (options: object, size = {}) => {
      const { xAxis, yAxis } = draw(bars(['a'], options), size).option;
      return [xAxis[0].axisLabel.fontSize, yAxis[0].axisLabel.fontSize];
    };
    expect(sizes({})).toEqual([12, 12]);
    expect(sizes({}, TILE)).toEqual([10, 10]);
    expect(sizes({ yAxis: { label: { labelFontSize: 12 } } }, TILE)).toEqual([10, 12]);
  });

  test('wrap the names of panels before they are cut', () => {
    const { texts, faults } = draw(lines(namesOf(6, 'Mining in the area '), {}, 'column'), TILE);
    expect(texts.filter((text) => text.includes('…'))).toEqual([]);
    expect(faults()).toEqual([]);
  });

  test('a table gives up dimensions before its last measure', () => {
    const dataset = [
      { film: 'A long film title', studio: 'A long studio name', genre: 'A long genre', gross: 987 },
    ];
    const { texts } = draw({ chartType: 'table', dataset }, TILE);
    expect(texts).toEqual(expect.arrayContaining(['film', '987']));
    expect(texts).not.toContain('genre');
  });
});
