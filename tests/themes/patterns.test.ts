import { describe, expect, test } from 'vitest';
import { Builder, registerTheme } from '../../src/index.js';
import { draw, drawOption } from '../support/draw.js';
import { useRenderers } from '../support/renderers.js';

const renderers = useRenderers();

const dataset = ['a', 'b', 'c'].flatMap((k, i) =>
  ['w', 'x', 'y', 'z'].flatMap((s, j) =>
    [0, 1, 2].map((r) => ({ k, s, n: 3 + i + j + r * 2, m: i * j + r })),
  ),
);
const chart = (chartType: string, more = {}) => ({
  chartType,
  theme: 'print',
  dataset,
  dimensions: [{ id: 'k' }, { id: 's', encoding: 'color' }],
  measures: [{ id: 'n', aggregate: 'sum' }],
  legend: { enable: false },
  ...more,
});
const kinds = (values: unknown[]) =>
  new Set(values.filter(Boolean).map((value) => JSON.stringify(value))).size;
const decals = ({ shapes }: Pick<ReturnType<typeof drawOption>, 'shapes'>) =>
  kinds(
    shapes.map(
      ({ style: { decal } }) =>
        decal && [decal.rotation, decal.svgWidth, decal.svgHeight, decal.svgElement.children[0].attrs],
    ),
  );

// prettier-ignore
const FILLED = ['column', 'barParallel', 'columnPercent', 'area', 'streamgraph', 'pie', 'rose', 'funnel', 'boxPlot', 'violin', 'histogram'];

describe('the first series is solid, and each other has a pattern of its own', () => {
  test.each(FILLED)('%s', async (type) => {
    expect(decals(draw(chart(type))), 'ECharts').toBe(3);
    const { shapes } = await renderers.draw(chart(type));
    expect(kinds(shapes.map(({ style }) => style.texture)), 'VChart').toBe(3);
  });

  test('in the legend too', async () => {
    const withLegend = chart('column', { legend: {} });
    const swatches = draw(withLegend).shapes.filter(({ width }) => Math.round(width) === 24);
    expect(decals({ shapes: swatches })).toBe(3);
    const { shapes } = await renderers.draw(withLegend);
    expect(kinds(shapes.filter(({ row }) => !row).map(({ style }) => style.texture))).toBe(3);
  });

  test('after a trip through JSON', () => {
    const option = new Builder(chart('column') as any).build({ serializable: true });
    expect(decals(drawOption(JSON.parse(JSON.stringify(option))))).toBe(3);
  });
});

test.each(['line', 'radar'])('each series of a %s has its own dash', async (type) => {
  const { stroked, builder } = draw(chart(type));
  const colors = Object.values(builder.getColorValueMap()!);
  expect(kinds(colors.map((color) => stroked(color)[0].style.lineDash || []))).toBe(4);
  const { marks } = await renderers.draw(chart(type));
  expect(kinds(marks.filter(({ type }) => type === 'line').map(({ style }) => style.lineDash))).toBe(4);
});

test('a dash that the document gives is kept', () => {
  const { stroked, builder } = draw(chart('line', { lineStyle: { lineStyle: 'solid' } }));
  expect(stroked(builder.getColorValueMap()!.x)[0].style.lineDash).toBe('solid');
});

test('each series of a scatter plot has its own shape', async () => {
  const scatter = chart('scatter', { measures: [{ id: 'n' }, { id: 'm' }] });
  expect(new Set(draw(scatter).option.series.flatMap(({ symbol }: any) => symbol ?? [])).size).toBe(4);
  expect(kinds((await renderers.draw(scatter)).marks.map(({ style }) => style.symbolType))).toBe(4);
});

test('a series keeps its pattern when the legend is sorted', () => {
  const patternOfX = (more: object) =>
    draw(chart('column', more)).option.series.find(({ name }: any) => name === 'x').itemStyle.decal;
  expect(patternOfX({})).toBeDefined();
  expect(patternOfX({ sortLegend: { order: 'desc' } })).toEqual(patternOfX({}));
});

test('any theme can have patterns, or drop them', () => {
  registerTheme('striped', { patternScheme: ['rising', 'vertical'] });
  registerTheme('plain grey', { extends: 'print', patternScheme: [] });
  expect(draw(chart('column', { theme: 'striped' })).shapes.filter(({ style }) => style.decal)).toHaveLength(
    12,
  );
  expect(decals(draw(chart('column', { theme: 'plain grey' })))).toBe(0);
});
