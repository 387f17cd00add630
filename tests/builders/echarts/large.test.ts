import * as echarts from 'echarts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairsOf } from '../../../builders/echarts/series-items.js';
import { contrast } from '../../../builders/shared/color.js';
import { zoomModel } from '../../../src/dom/zoom.js';
import { Builder } from '../../../src/index.js';
import { drawECharts } from '../../support/pipeline.js';
import { renderSVG } from '../../../src/node/index.js';
import { draw, drawOption } from '../../support/draw.js';

const SIZE = { width: 400, height: 300 };
const COUNT = 12_000;
/** With nothing at their ends, the lines fill the width and are the only series. */
const UNLABELLED = { legend: { enable: true }, label: { enable: false } };
const HOUR = 3_600_000;

/** Two noisy series. `edit` gives a point another value, or with undefined takes its row away. */
function documentOf(
  chartType: string,
  edit: (value: number, i: number, name: string) => unknown = (v) => v,
  timed = false,
): any {
  const dataset = ['a', 'b'].flatMap((name, n) =>
    Array.from({ length: COUNT }, (_, i) => ({
      at: timed ? new Date(i * HOUR) : `c${i}`,
      name,
      value: edit(100 + ((i * (7919 + n * 100)) % 101), i, name),
    })).filter(({ value }) => value !== undefined),
  );
  const dimensions = [{ id: 'at' }, { id: 'name' }];
  const order = timed ? { xAxis: { type: 'time' }, timeZone: 'UTC' } : { sort: { orderBy: 'at' } };
  return { chartType, dataset, dimensions, measures: [{ id: 'value' }], ...order, ...UNLABELLED };
}

/** Each drawn line as its strokes, and each of those as the lowest and highest y in each column of pixels. */
function outlines(option: any) {
  const series = option.series.map((one: any) => ({ ...one, smooth: false, sampling: undefined }));
  const { shapes } = drawOption({ ...option, series }, SIZE);
  return shapes
    .filter(({ type }) => type === 'ec-polyline')
    .map(({ shape: { points } }) => {
      const strokes = [new Map<number, number[]>()];
      for (let i = 0; i < points.length; i += 2) {
        const [x, y] = [Math.round(points[i]), Math.round(points[i + 1] * 100) / 100];
        if (Number.isNaN(x + y)) strokes.push(new Map());
        else {
          const [low, high] = strokes.at(-1)!.get(x) ?? [y, y];
          strokes.at(-1)!.set(x, [Math.min(low, y), Math.max(high, y)]);
        }
      }
      return strokes.filter(({ size }) => size > 0).map((stroke) => [...stroke]);
    });
}

/** The thinned option, and the same with every point. */
function thinAndWhole(vseed: any): any[] {
  const [thin, whole]: any[] = [SIZE, undefined].map((size) => new Builder(vseed).build(size));
  const dataOf = (id: string) => {
    const { data } = whole.series.find((one: any) => one.id === id);
    return data instanceof Float64Array ? pairsOf(data) : data;
  };
  return [thin, { ...thin, series: thin.series.map((one: any) => ({ ...one, data: dataOf(one.id) })) }];
}

const pointsIn = ({ series }: any): number =>
  series.reduce((sum: number, { data }: any) => sum + data.length, 0);

describe('a dense line at a known width', () => {
  const edits = fc.dictionary(fc.nat(COUNT - 1).map(String), fc.constantFrom(null, undefined, 900, 1), {
    minKeys: 4,
    maxKeys: 12,
  });

  test.each([
    ['line', false],
    ['line', true],
    ['area', false],
    ['area', true],
    ['areaPercent', false],
    ['streamgraph', false],
  ])('of a %s (over time: %s) keeps every peak and every gap', (chartType, timed) => {
    const holds = fc.property(edits, (changed) => {
      const edit = (value: number, i: number, name: string) =>
        name === 'a' && i in changed ? changed[i] : value;
      const [thin, whole] = thinAndWhole(documentOf(chartType, edit, timed));
      expect(pointsIn(thin)).toBeLessThan(pointsIn(whole) / 4);
      expect(outlines(thin)).toEqual(outlines(whole));
    });
    fc.assert(holds, { seed: 9, numRuns: 2, endOnFailure: true });
  });

  test('keeps every category on its axis, and a point that stands alone', () => {
    const alone = (value: number, i: number) => (i === 5000 ? 777 : Math.abs(i - 5000) < 300 ? null : value);
    const { option } = draw(documentOf('line', alone), SIZE);
    expect(option.xAxis[0].data).toHaveLength(COUNT);
    expect(option.series.filter(({ type }: any) => type === 'scatter').map(({ data }: any) => data)).toEqual([
      [[5000, 777]],
      [[5000, 777]],
    ]);
  });

  test('has a tooltip at every pixel, with the true value of every series', () => {
    const vseed = documentOf('line');
    const option: any = new Builder(vseed).build(SIZE);
    const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, ...SIZE });
    chart.setOption(option);
    let hovered: any[];
    chart.on(
      'showtip',
      (event: any) => void (hovered = event.dataByCoordSys[0].dataByAxis[0].seriesDataIndices),
    );
    for (let x = 60; x < 360; x += 3) {
      hovered = [];
      chart.dispatchAction({ type: 'updateAxisPointer', currTrigger: 'mousemove', x, y: 150 });
      const [, title, ...rest] = option.tooltip.formatter(hovered).split(/(?:<[^>]*>)+/);
      const rows = vseed.dataset.filter(({ at }: any) => at === title);
      expect(rest.filter((text: string) => /^(a|b|\d+)$/.test(text))).toEqual(
        rows.flatMap((row: any) => [row.name, String(row.value)]),
      );
      expect(Math.abs(chart.convertToPixel({ xAxisIndex: 0 }, title) - x)).toBeLessThan(1);
    }
    chart.dispose();
  });

  test('names true rows, and has every point again when zoomed', () => {
    const vseed = documentOf('line');
    const model = new Builder(vseed).buildAdvanced();
    const counts = [1, 0.5, 0.02].map((share) => {
      const drawing = drawECharts(zoomModel(model, { start: 1 - share, end: 1 }), {
        canvas: { ...SIZE, known: true },
        warn() {},
      });
      const { series, xAxis }: any = drawing.option;
      series[1].data.forEach((item: any, dataIndex: number) => {
        const [place, value] = Array.isArray(item) ? item : [dataIndex, item];
        const { marks, index } = drawing.markAt(1, dataIndex)!;
        expect(vseed.dataset[marks.datumAt(index).rowIndexes[0]]).toEqual({
          at: xAxis[0].data[place],
          name: 'b',
          value,
        });
      });
      return series[1].data.length;
    });
    expect(Math.max(counts[0], counts[1])).toBeLessThan(SIZE.width * 2);
    expect(counts[2]).toBe(COUNT * 0.02);
  });

  test('is left whole when the document asks for its points', () => {
    expect(
      pointsIn(new Builder({ ...documentOf('line'), pointStyle: { pointVisible: true } }).build(SIZE)),
    ).toBe(COUNT * 2);
  });
});

describe('large data takes the fast paths of ECharts', () => {
  test('a line of no known width keeps its points, and is sampled unless that would lose a gap', () => {
    const option: any = new Builder(
      documentOf('line', (value, i, name) => (name === 'b' && i === 7 ? null : value)),
    ).build();
    expect(option.animation).toBe(false);
    expect(option.series).toMatchObject([{ showSymbol: false, sampling: 'minmax' }, { showSymbol: false }]);
    expect(option.series[1].sampling).toBeUndefined();
    expect(pointsIn(option)).toBe(COUNT * 2);
  });

  const dataset = Array.from({ length: COUNT }, (_, i) => ({
    at: `c${Math.floor(i / 12)}`,
    name: `s${i % 12}`,
    x: i,
    y: i === 5 ? null : 1 + (i % 97),
  }));

  test('columns are one shape a series, though no series is long by itself', () => {
    const { shapes } = draw({ chartType: 'column', dataset, measures: [{ id: 'y' }] });
    expect(
      shapes.filter(({ type }) => type === 'largeBar').map(({ shape }) => shape.points.length / 3),
    ).toEqual(Array(12).fill(1000).with(5, 999));
  });

  test.each([
    ['column', {}],
    ['barParallel', {}],
    ['columnPercent', { xAxis: { type: 'time' } }],
    ['columnParallel', { xAxis: { type: 'time' } }],
  ])('styled bars of a %s are one shape a colour, and stand where plain ones do', (chartType, options) => {
    const rows = documentOf(
      chartType,
      (value, i) => (i >= 2500 || i === 9 ? undefined : i % 7 ? value : -value),
      true,
    );
    const barsOf = (barStyle?: object) =>
      draw({ ...rows, xAxis: undefined, ...options, barStyle }, { sized: false }).shapes.flatMap(
        ({ type, shape, style }) =>
          type !== 'largeBar'
            ? []
            : Array.from({ length: shape.points.length / 3 }, (_, i) => ({
                box: String(shape.points.slice(i * 3, i * 3 + 3)),
                fill: style.fill,
              })).filter(({ box }) => !box.endsWith(',0')),
      );
    const styled = barsOf({ selector: { field: 'value', operator: '>', value: 190 }, barColor: 'red' });
    expect(styled).toHaveLength(rows.dataset.length);
    expect(styled.map(({ box }) => box).sort()).toEqual(
      barsOf()
        .map(({ box }) => box)
        .sort(),
    );
    expect(styled.filter(({ fill }) => fill === 'red')).toHaveLength(
      rows.dataset.filter(({ value }: any) => value > 190).length,
    );
  });

  test('a cloud is one shape a series, in JSON and in an image too', async () => {
    const vseed: any = {
      chartType: 'scatter',
      dataset,
      dimensions: [{ id: 'name', encoding: 'color' }],
      measures: [{ id: 'x' }, { id: 'y' }],
    };
    const cloudsOf = (option: any) =>
      drawOption(option).shapes.flatMap(({ shape }) =>
        shape?.points?.length === 2000 ? [[...shape.points]] : [],
      );
    const [live, frozen] = [false, true].map((serializable) =>
      new Builder(vseed).build({ width: 800, height: 500, serializable }),
    );
    expect(cloudsOf(live)).toHaveLength(12);
    expect(cloudsOf(live).flat().filter(Number.isFinite).length).toBeGreaterThanOrEqual((COUNT - 1) * 2);
    expect(cloudsOf(JSON.parse(JSON.stringify(frozen)))).toEqual(cloudsOf(live));
    expect((await renderSVG(vseed)).match(/A1\.5 1\.5/g)!.length).toBeGreaterThan(COUNT * 0.9);
  });
});

describe('long lists in options are looked up, and mean what short ones do', () => {
  const dataset = Array.from({ length: 6 }, (_, i) => ({ at: new Date(i * HOUR), value: 10 + i }));
  const hours = (...list: number[]) => list.map((hour) => new Date(hour * HOUR).toISOString());
  const build = (options: object): any => new Builder({ chartType: 'column', dataset, ...options }).build();
  const valuesOf = (items: any[]) => items.map((item) => item.value ?? item);

  test('dates in a custom order', () => {
    expect(valuesOf(build({ sort: { customOrder: hours(4, 99, 2, 4) } }).series[0].data)).toEqual([
      14, 12, 10, 11, 13, 15,
    ]);
  });

  test.each([[[...hours(1), 13, '14']], [{ field: 'at', operator: 'in', value: hours(3, 1, 99) }]])(
    'the selector %j',
    (selector) => {
      const { data } = build({ barStyle: { selector, barColor: 'red' } }).series[0];
      expect(valuesOf(data.filter((item: any) => item.itemStyle?.color === 'red'))).toEqual([11, 13]);
    },
  );
});

describe('a heatmap of very many small cells', () => {
  const dataset = Array.from({ length: 200 * 120 }, (_, i) => ({
    x: `x${i % 200}`,
    y: `y${Math.floor(i / 200)}`,
    n: i === 7 ? null : (i * 7919) % 1000,
  }));
  const vseed: any = { chartType: 'heatmap', dataset };

  test('is a shape for each shade, with every cell at its place and in its colour', () => {
    const builder = new Builder(vseed);
    const drawing = drawECharts(builder.buildAdvanced(), { canvas: { ...SIZE, known: true }, warn() {} });
    const { series, xAxis, yAxis }: any = drawing.option;
    expect(series).toHaveLength(64);
    const seen = new Set();
    series.forEach(({ data, itemStyle }: any, place: number) => {
      for (let i = 0; i < data.length / 3; i++) {
        const { marks, index }: any = drawing.markAt(place, i);
        const [row] = marks.datumAt(index).rowIndexes;
        seen.add(row);
        if (row % 97 > 0) continue;
        const [x, y, n] = data.subarray(i * 3);
        expect({ x: xAxis[0].data[x], y: yAxis[0].data[y], n }).toEqual(dataset[row]);
        expect(contrast(itemStyle.color, marks.colorAt(index))).toBeLessThan(1.04);
      }
    });
    expect(seen.size).toBe(dataset.length - 1);
    const drawn = drawOption(drawing.option, SIZE).shapes.flatMap(({ shape }) => [...(shape?.points ?? [])]);
    expect(drawn.filter(Number.isFinite)).toHaveLength(seen.size * 2);
  });

  test.each([
    ['no size', {}, {}],
    ['JSON', {}, { ...SIZE, serializable: true }],
    ['a brush', { brush: { enable: true } }, SIZE],
    ['a label on some cells', { label: { selector: { x: 'x3', y: 'y3' } } }, SIZE],
  ])("is ECharts' own heatmap with %s", (_, more, options) => {
    const { series }: any = new Builder({ ...vseed, ...more }).build(options);
    expect(series.map(({ type }: any) => type)).toEqual(['heatmap']);
  });
});

describe('thousands of bars', () => {
  /** The top of each series in each column of pixels. */
  function tops(option: any) {
    return drawOption(option, SIZE)
      .shapes.filter(({ type }) => type === 'largeBar')
      .map(({ shape: { points } }) => {
        const columns = new Map<number, number>();
        for (let i = 0; i < points.length; i += 3) {
          const [x, top] = [points[i] + 0.75, points[i + 1] + points[i + 2]].map(Math.round);
          if (points[i + 2] !== 0) columns.set(x, Math.min(top, columns.get(x) ?? top));
        }
        return [...columns];
      });
  }
  const untidy = (value: number, i: number) =>
    i === 40 ? null : i === 900 ? undefined : i === 7777 ? 900 : value;

  test.each([false, true])('keep the top of each layer in each column of pixels (over time: %s)', (timed) => {
    const [thin, whole] = thinAndWhole(documentOf('column', untidy, timed));
    expect(pointsIn(thin)).toBeLessThan(pointsIn(whole) / 4);
    expect(tops(thin)[0].length).toBeGreaterThan(300);
    expect(tops(thin)).toEqual(tops(whole));
  });

  test('are all kept where some have a style, or stand side by side', () => {
    const barStyle = { selector: { at: 'c5' }, barColor: 'red' };
    for (const vseed of [{ ...documentOf('column'), barStyle }, documentOf('columnParallel')])
      expect(pointsIn(new Builder(vseed).build(SIZE))).toBe(COUNT * 2);
  });

  const red = { barStyle: { selector: { field: 'value', operator: '>', value: 190 }, barColor: 'red' } };
  test.each([
    ['column', false, {}],
    ['column', true, red],
    ['barPercent', false, red],
    ['columnParallel', true, {}],
    ['columnParallel', false, { yAxis: { log: true } }],
    ['waterfall', false, {}],
  ])('of a %s are in an SVG though some are missing (over time: %s, %o)', (chartType, timed, more) => {
    const short = (value: number, i: number) => (i < 2500 ? untidy(value, i) : undefined);
    const { svg } = draw({ ...documentOf(chartType, short, timed), ...more }, { sized: false });
    expect(svg.match(/ d="M[^"]{50000}/g)!.length).toBeGreaterThanOrEqual(2);
    expect(svg).not.toContain(' d=""');
  });
});
