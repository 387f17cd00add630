import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { Builder, ChartfoldError, type Diagnostic } from '../../src/index.js';
import { runsOf } from '../../src/node/fonts.js';
import { renderPNG, renderSVG } from '../../src/node/index.js';
import { measureText } from '../../src/node/measure.js';
import { rasterize } from '../../src/node/raster.js';
import { stillOf } from '../../src/node/still.js';
import { typeset } from '../../src/node/typeset.js';
import { deepFreeze } from '../support/draw.js';
import { examples } from '../support/examples.js';
import { pngSize, svgTexts } from '../support/images.js';

const bars = (...names: string[]): any => ({
  chartType: 'bar',
  dataset: names.map((name, i) => ({ name, sales: i + 1 })),
});

function pixelsOf(png: Uint8Array) {
  const { width, height, data: pixels } = PNG.sync.read(Buffer.from(png));
  const colors = Array.from({ length: width * height }, (_, i) => pixels.readUInt32BE(i * 4));
  return { corner: colors[0].toString(16), inked: colors.filter((color) => color !== colors[0]).length };
}

test.each(examples)('the example %s becomes an SVG and a PNG', async (_, vseed) => {
  const onDiagnostic = ({ message }: Diagnostic) => expect.fail(message);
  const svg = await renderSVG(deepFreeze(vseed), { onDiagnostic });
  expect(svgTexts(svg)).toEqual(expect.arrayContaining([vseed.title, vseed.source]));
  expect(svg).not.toMatch(/NaN|undefined/);
  expect(pixelsOf(await renderPNG(vseed, { onDiagnostic, scale: 0.25 })).inked).toBeGreaterThan(1000);
});

describe('SVG', () => {
  test('markup and control characters in data leave it well formed', async () => {
    const name = '</text><script>"$&"';
    const svg = await renderSVG({ ...bars(name, 'a\u0000\u0008b\ud800'), title: `${name} id="zr0"` });
    expect(svg).not.toContain('<script');
    expect(svgTexts(svg)).toEqual(expect.arrayContaining([name, 'ab', `${name} id="zr0"`]));
    expect(pngSize(await rasterize(svg, [], 1)).width).toBe(800);
  });

  test('it carries the description, and is the same each time', async () => {
    const line = examples.find(([name]) => name === 'line')![1];
    expect(await renderSVG(line)).toBe(await renderSVG(line));
    expect(await renderSVG(bars('a', 'b'))).toMatch(
      /^<svg [^>]*role="img" aria-label="Bar chart of sales by name, from 1 to 2\.">/,
    );
  });

  test('filter code runs first', async () => {
    const annotationVerticalLine = {
      dynamicFilter: { type: 'value', code: 'return _.meanBy(data, "sales")' },
      text: 'Mean',
    };
    expect(svgTexts(await renderSVG({ ...bars('a', 'b'), annotationVerticalLine }))).toContain('Mean');
  });

  test('a race stands at its last frame', async () => {
    const dataset = [2020, 2021].map((year) => ({ year: `Y${year}`, name: 'a', sales: year - 1900 }));
    const texts = svgTexts(await renderSVG({ chartType: 'raceBar', dataset }));
    expect(texts).toEqual(expect.arrayContaining(['Y2021', '121']));
    expect(texts).not.toContain('Y2020');
  });
});

describe('PNG', () => {
  test.each([
    [{}, 'ffffffff'],
    [{ backgroundColor: 'transparent' }, 'ffffffff'],
    [{ theme: 'dark' }, '161a22ff'],
    [{ backgroundColor: '#fdf6e3' }, 'fdf6e3ff'],
  ])('with %j the background is %s', async (options, corner) => {
    const png = await renderPNG({ ...bars('a'), ...options }, { width: 200, height: 100, scale: 2 });
    expect(pngSize(png)).toEqual({ width: 400, height: 200 });
    expect(pixelsOf(png).corner).toBe(corner);
  });

  test.each([{ width: 0 }, { height: NaN }, { width: 1e6 }, { scale: 100 }, { scale: -1 }])(
    '%j is refused',
    (options) => expect(renderPNG(bars('a'), options)).rejects.toThrow(ChartfoldError),
  );

  test('a character that no font has is a warning', async () => {
    const found: Diagnostic[] = [];
    await renderPNG(bars('Москва \u{10ff00}'), { onDiagnostic: (one) => found.push(one) });
    expect(found).toMatchObject([
      { code: 'missing-glyph', message: expect.stringContaining('"\u{10ff00}"') },
    ]);
  });

  const hasChinese = runsOf('北京', { family: '', isBold: false })[0].face.family !== 'Arimo';
  test.runIf(hasChinese)('Chinese is drawn as characters, not as boxes that are all alike', async () => {
    const [simple, dense] = await Promise.all(
      ['一一', '麟麟'].map((name) => renderPNG(bars(name), { width: 200, height: 100 })),
    );
    expect(pixelsOf(dense).inked).toBeGreaterThan(pixelsOf(simple).inked + 80);
  });
});

test.each([
  ['normal', 'Illinois, 1,250'],
  ['bold', 'Illinois, 1,250'],
  ['normal', 'Südafrika – Москва'],
  ['normal', 'CO₂ → ₹5 ✓'],
])('%s "%s" is measured as wide as it is drawn', async (weight, text) => {
  const font = `normal ${weight} 100px Helvetica, sans-serif`;
  const { svg, fontFiles } = await typeset(
    `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="120"><text y="100" style="font: ${font}">${text}</text></svg>`,
    'en',
  );
  const { width, data } = PNG.sync.read(Buffer.from(await rasterize(svg, fontFiles, 1)));
  const right = data.reduce(
    (most, alpha, i) => (i % 4 === 3 && alpha ? Math.max(most, (i >> 2) % width) : most),
    0,
  );
  expect(measureText(text, font).width / right).toBeCloseTo(1.02, 1);
});

test('a very long line is thinned, and keeps its peak and its gap', () => {
  const size = { width: 400, height: 300 };
  const dataset = Array.from({ length: 20_000 }, (_, i) => ({
    at: new Date(i * 1000),
    load: i === 777 ? 99 : i === 9000 ? null : i % 7,
  }));
  const option = new Builder({ chartType: 'line', dataset, timeZone: 'UTC', xAxis: { type: 'time' } }).build(
    size,
  );
  const [{ data }] = stillOf(option, size).series as any[];
  expect(data.length).toBeLessThan(1700);
  expect(data).toEqual(
    expect.arrayContaining([
      [777_000, 99],
      [9_000_000, null],
    ]),
  );
});
