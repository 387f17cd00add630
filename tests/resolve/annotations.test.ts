import { describe, expect, test } from 'vitest';
import { A, B, ids, marks, pairs, RED, sales } from '../support/charts.js';
import { centerOf } from '../support/draw.js';

const near = (value: number) => expect.closeTo(value, 0);
const chart = (chartType: string, options: object, size?: object) =>
  marks({ chartType, dataset: sales, measures: ids('sales'), ...options }, size);
const ring = (drawn: ReturnType<typeof chart>) =>
  drawn.shapes.filter(({ type }) => type === 'circle').map(centerOf);

describe('a point sits on the mark as drawn', () => {
  const annotationPoint = { selector: { sales: 50 }, text: 'Here' };

  test.each(['column', 'columnParallel', 'columnPercent'])(
    '%s, at a size that the build did not know',
    (chartType) => {
      const drawn = chart(chartType, { annotationPoint }, { sized: false, width: 1000, height: 640 });
      const bar = drawn.filled(B)[1];
      expect(ring(drawn)).toEqual([{ x: near(centerOf(bar).x), y: near(bar.y) }]);
      expect([drawn.texts.includes('Here'), drawn.faults()]).toEqual([true, []]);
    },
  );

  test('barParallel', () => {
    const drawn = chart('barParallel', { annotationPoint });
    const bar = drawn.filled(B)[1];
    expect(ring(drawn)).toEqual([{ x: near(bar.x + bar.width), y: near(centerOf(bar).y) }]);
  });

  test('the second axis', () => {
    const drawn = chart('dualAxis', {
      dataset: sales.slice(1, 3),
      dimensions: ids('year'),
      measures: ids('sales', 'profit'),
      annotationPoint: { selector: '2024', measureId: 'profit' },
    });
    const { x, y } = centerOf(drawn.filled(B)[1]);
    expect(ring(drawn)).toEqual([{ x: near(x), y: near(y) }]);
  });

  test('several notes on one mark all show', () => {
    const drawn = chart('line', {
      annotationPoint: ['One', 'Two', 'Three'].map((text) => ({ selector: 150, text })),
    });
    expect([drawn.texts.filter((text) => /One|Two|Three/.test(text)).length, drawn.faults()]).toEqual([
      3,
      [],
    ]);
  });
});

describe('lines', () => {
  test('sit at their exact value, widen the axis, and are in every panel', () => {
    const dimensions = [{ id: 'year' }, { id: 'region', encoding: 'column' }];
    const { stroked, filled } = chart('column', {
      dimensions,
      annotationHorizontalLine: { yValue: '333.3', lineColor: RED },
    });
    const [bar] = filled(A);
    const y = near(bar.y + bar.height * (1 - 333.3 / 120));
    expect(stroked(RED).map((line) => centerOf(line).y)).toEqual([y, y]);
  });

  test('match a category loosely, and say when there is none', () => {
    const { stroked, label, warnings } = chart('line', {
      annotationVerticalLine: { xValue: [2024, 2030], lineColor: RED },
      xAxis: { type: 'band' },
    });
    expect(stroked(RED).map((line) => centerOf(line).x)).toEqual([near(centerOf(label('2024')).x)]);
    expect(warnings).toEqual([expect.stringContaining('2030 is not one of the categories')]);
  });

  test('widen a time axis to a date beyond the data', () => {
    const { stroked, label, warnings } = chart('line', {
      annotationVerticalLine: { xValue: [2024, 2030], lineColor: RED },
    });
    const places = ['2024', '2030'].map((year) => near(centerOf(label(year)).x));
    expect([stroked(RED).map((line) => centerOf(line).x), warnings]).toEqual([places, []]);
  });

  test('splitLine recolours a line on each side', () => {
    const { shapes } = marks({
      chartType: 'line',
      dataset: pairs({ a: 1, b: 9 }),
      annotationHorizontalLine: { yValue: 5, splitLine: { positiveColor: RED, negativeColor: B } },
    });
    const line = shapes.find(({ type }) => type === 'ec-polyline')!;
    const { colorStops, y, y2 } = line.style.stroke;
    const colorAt = (height: number) =>
      colorStops.findLast(({ offset }: any) => y + offset * (y2 - y) <= height).color;
    expect([-3, 3].map((below) => colorAt(centerOf(line).y + below))).toEqual(['rgba(255,0,0,1)', B]);
  });
});

describe('areas', () => {
  const look = { areaColor: RED, areaColorOpacity: 1 };

  test('cover the matching categories whole', () => {
    const { filled, label } = marks({
      chartType: 'column',
      dataset: pairs({ a: 1, b: 2, c: 3, d: 4 }),
      annotationArea: { ...look, selector: ['b', 'c'] },
    });
    const [a, b, c] = ['a', 'b', 'c'].map((text) => centerOf(label(text)).x);
    expect([filled(RED)[0].x, filled(RED)[0].width]).toEqual([near((a + b) / 2), near(2 * (c - b))]);
  });

  test('by range are clipped, and never widen the axis', () => {
    const { filled, option } = chart('column', {
      annotationArea: { ...look, range: { y: { min: 120, max: 9999 } } },
    });
    const [area] = filled(RED);
    expect([option.yAxis[0].max, area.y + area.height]).toEqual([200, near(filled(A)[0].y)]);
  });

  test.each([
    [{}],
    [{ range: { x: { min: 0, max: 1 } } }],
    [{ range: { y: { min: 5, max: 1 } } }],
    [{ selector: 'East', range: { y: { min: 0, max: 1 } } }],
  ])('%j is skipped with a warning', (area) => {
    const { filled, builder } = chart('column', { annotationArea: { ...look, ...area } });
    expect([filled(RED), builder.diagnostics.map(({ code }) => code)]).toEqual([[], ['bad-area']]);
  });
});

describe('a difference line', () => {
  const between = (chartType: string, start: unknown, end: unknown, differenceType?: string) =>
    chart(chartType, {
      dataset: sales.slice(0, 3),
      annotationDifferenceLine: { start: { selector: start }, end: { selector: end }, differenceType },
    });

  test('states the change between two marks, or two stacks', () => {
    expect(between('columnParallel', 120, 150, 'percent').texts).toContain('25.00%');
    expect(between('bar', '2023', '2024').texts).toContain('-50');
  });

  test('says when an end is ambiguous', () => {
    expect(between('line', 'East', 80).warnings).toEqual([expect.stringContaining('matches 2 marks')]);
  });
});

test('showTotal labels each sign of a stack', () => {
  const { label, filled } = marks({
    chartType: 'column',
    dataset: [{ k: 'a', l: 13, m: 14, n: -7, o: -4 }],
    label: { showTotal: true },
  });
  expect(label('27').y).toBeLessThan(filled(B)[0].y);
  expect(label('-11').y).toBeGreaterThan(label('-4').y);
});

describe('fitted lines', () => {
  test('a linear fit runs through points on a line, inside its band', () => {
    const { stroked, filled } = marks({
      chartType: 'scatter',
      dataset: [1, 2, 4, 7].map((x) => ({ x, y: 2 * x + 1 })),
      linearRegressionLine: { color: RED },
    });
    const { points } = stroked(RED)[0].shape;
    expect([points[0], points.at(-1)]).toEqual(
      [0, 3].map((i) => Object.values(centerOf(filled(A)[i])).map(near)),
    );
  });

  test('too few points give a warning', () => {
    expect(
      marks({
        chartType: 'scatter',
        dataset: [
          { x: 1, y: 1 },
          { x: 2, y: 3 },
        ],
        polynomialRegressionLine: {},
      }).warnings,
    ).toEqual([expect.stringContaining('cannot carry this fit')]);
  });

  test('a density curve encloses about the area of the bars, and a cumulative one spans the plot', () => {
    const dataset = Array.from({ length: 400 }, (_, i) => ({
      v: Math.sin(i) + Math.sin(i * 2.7) + Math.sin(i * 7.3),
    }));
    const { stroked, filled, label } = marks({
      chartType: 'histogram',
      dataset,
      kdeRegressionLine: { color: RED },
      ecdfRegressionLine: { color: B },
    });
    const floor = filled(A)[0].y + filled(A)[0].height;
    const { points } = stroked(RED)[0].shape;
    const under = points
      .slice(1)
      .reduce((area: number, [x, y]: number[], i: number) => area + (x - points[i][0]) * (floor - y), 0);
    expect(under / filled(A).reduce((area, { width, height }) => area + (width + 1) * height, 0)).toBeCloseTo(
      1,
      1,
    );
    expect(stroked(B)[0].shape.points.at(-1)[1]).toEqual(near(centerOf(label('100%')).y));
  });
});
