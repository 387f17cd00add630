import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { Builder, ChartfoldError, type Diagnostic } from '../../src/index.js';
import { facesIn } from '../../src/node/font-file.js';
import { runsOf } from '../../src/node/fonts.js';
import { renderPNG, renderSVG } from '../../src/node/index.js';
import { measureText } from '../../src/node/measure.js';
import { rasterize } from '../../src/node/raster.js';
import { outlineOf } from '../../src/node/shape.js';
import { limitShapes, stillOf } from '../../src/node/still.js';
import { typeset } from '../../src/node/typeset.js';
import { pngSize, svgTexts } from '../support/images.js';

const rows = (length: number, make: (i: number) => object) =>
  Array.from({ length }, (_, i) => ({ ...make(i), size: 1 + (i % 9) }));
const twoIds = (length: number) => rows(length, (i) => ({ order: `O${i}`, buyer: `B${i}` }));
const picture = (body: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">${body}</svg>`;

async function drawn(vseed: any) {
  const diagnostics: Diagnostic[] = [];
  const svg = await renderSVG(vseed, { onDiagnostic: (one) => diagnostics.push(one) });
  return { svg, texts: svgTexts(svg), diagnostics };
}

describe('the rasteriser', () => {
  test.each([40, 1e6, -1e200])('draws a line that lies off its axis, at %d', async (value) => {
    const dataset = [value, value * 1.4].map((sales, i) => ({ step: `S${i}`, sales }));
    const png = await renderPNG({ chartType: 'line', dataset, yAxis: { min: 0, max: 1 } });
    expect(pngSize(png)).toEqual({ width: 800, height: 500 });
  });

  test('turns a panic into an error, and draws the pictures that were waiting', async () => {
    const square = picture('<rect width="50" height="50" fill="red"/>');
    const far = picture('<g opacity="0.5"><rect y="-9000" width="9" height="9"/></g>');
    const [before, failed, after] = await Promise.all(
      [square, far, square].map((svg) => rasterize(svg, [], 1).catch((error) => error)),
    );
    expect(failed).toBeInstanceOf(ChartfoldError);
    expect(failed.diagnostics).toMatchObject([{ code: 'not-drawn' }]);
    expect(after).toEqual(before);
  });

  test('keeps each group to its own clip', async () => {
    const clip = (id: string, x: number) =>
      `<clipPath id="${id}"><rect x="${x}" width="10" height="100"/></clipPath>`;
    const band = (id: string, y: number) =>
      `<g clip-path="url(#${id})">\n<rect y="${y}" width="100" height="10"/>\n</g>\n`;
    const svg = picture(
      band('a', 0) + band('b', 20) + band('c', 40) + clip('a', 0) + clip('b', 0) + clip('c', 50),
    );
    const { data } = PNG.sync.read(Buffer.from(await rasterize(svg, [], 1)));
    const inked = [5, 25, 45].map((y) => [5, 55].filter((x) => data[(y * 100 + x) * 4 + 3] > 0));
    expect(inked).toEqual([[5], [5], [55]]);
  });
});

describe('text', () => {
  const font = { family: 'Helvetica', isBold: false };

  test('signs and subscripts need none of the machine’s fonts', async () => {
    const { fontFiles, missing } = await typeset(picture('<text y="9">CO₂ → ₹5, Ελλάδα</text>'), 'en');
    expect({ fontFiles, missing }).toEqual({
      fontFiles: [expect.stringContaining('Arimo_400')],
      missing: [],
    });
  });

  test('widths are Helvetica’s, and any script has one', () => {
    expect(measureText('0', '1000px Arial').width).toBeCloseTo(556, 0);
    for (const word of ['नमस्ते', 'กรุงเทพ', 'مصر', '北京', '\u{10ff00}'])
      expect(measureText(word, '10px Arial').width).toBeGreaterThan(4);
  });

  test('an outlined word is as wide as it is drawn, and centred on its point', async () => {
    const outline = outlineOf(runsOf('HOH', font)[0]);
    const { data } = PNG.sync.read(Buffer.from(await rasterize(picture(outline.draw(0, 50, 40, 0)), [], 1)));
    const inked = Array.from({ length: 10_000 }, (_, i) => i).filter((i) => data[i * 4 + 3] > 128);
    expect(outline.ems * 40 - Math.max(...inked.map((i) => i % 100))).toBeCloseTo(4, -0.5);
    expect((inked[0] + inked.at(-1)!) / 200).toBeCloseTo(50, -0.5);
  });

  test('only the end of an endless line is laid out, where that is its anchor', async () => {
    const { svg } = await typeset(
      picture(`<text text-anchor="end">${'w'.repeat(9000)}end</text>`),
      'en',
      120,
    );
    expect(svgTexts(svg)).toEqual([`${'w'.repeat(97)}end`]);
  });

  test('a file that is no font is passed over', () => {
    expect([import.meta.filename, 'no such file'].flatMap(facesIn)).toEqual([]);
  });
});

describe('limits', () => {
  test.each([
    ['streamgraph', 400, '159,600 points with no row are over the limit of 100,000'],
    ['radar', 400, '159,600 points with no row are over the limit of 100,000'],
    ['area', 1500, '2,248,500 gaps are over the limit of 2,000,000'],
    ['funnel', 1001, '1,001 stages are over the limit of 1,000'],
    ['sunburst', 2001, '2,001 colours in the legend are over the limit of 2,000'],
  ])('a %s of %i pairs of ids is refused, and drawn with topN', (chartType, count, message) => {
    const vseed: any = { chartType, dataset: twoIds(count) };
    expect(() => new Builder(vseed).build()).toThrow(new RegExp(`${message}.*"topN".*"timeUnit"`));
    expect(new Builder({ ...vseed, topN: { count: 8 } }).buildAdvanced().panels).toHaveLength(1);
  });

  test('a long streamgraph whose series all have rows is not', () => {
    const dataset = rows(120_000, (i) => ({ step: `S${i >> 5}`, name: `N${i & 31}` }));
    expect(new Builder({ chartType: 'streamgraph', dataset }).buildAdvanced().colorItems).toHaveLength(32);
  });

  test('a calendar of 300 years has a shape for each year and each value, and one of 1,001 is refused', async () => {
    const years = (count: number) => ({
      chartType: 'calendar',
      dataset: rows(count, (i) => ({ day: `${1700 + i}-03-04` })),
    });
    const { svg } = await drawn(years(300));
    expect(svg.match(/<polygon/g)!.length).toBeGreaterThanOrEqual(300);
    expect(svg.match(/<(?:path|polygon)/g)!.length).toBeLessThan(1000);
    await expect(drawn(years(1001))).rejects.toThrow(/1,001 years.*"timeUnit"/);
  });

  test('the many colours of a treemap are one series in a picture, with every tile', async () => {
    const vseed: any = { chartType: 'treeMap', dataset: rows(150, (i) => ({ name: `N${i}` })) };
    const size = { width: 800, height: 500 };
    expect(stillOf(new Builder(vseed).build(size), size).series).toHaveLength(1);
    const { svg, texts } = await drawn(vseed);
    expect(svg.match(/<path/g)!.length).toBeGreaterThanOrEqual(150);
    expect(texts).toEqual(expect.arrayContaining(['N8', 'N143']));
  });

  test('a picture of too many separate shapes is refused, and one of as many points on a path is not', () => {
    const data = new Array(200_001).fill(1);
    expect(() => limitShapes({ series: [{ type: 'custom', data }] })).toThrow(/200,001 shapes.*"topN"/);
    expect(() => limitShapes({ series: [{ type: 'bar', large: true, data }] })).not.toThrow();
  });
});

describe('odd documents', () => {
  const column = { chartType: 'column', dataset: [{ name: 'a', size: 1 }] };

  test('circles of very different sizes are packed, and keep their values', async () => {
    for (let turn = 1; turn <= 12; turn++) {
      const dataset = rows(10, (i) => ({ group: `G${(i * turn) % 3}`, name: `N${i}` })).map((row, i) => ({
        ...row,
        size: i ? 7 * 10 ** (2 + ((i * i * turn) % 9)) : 8e14,
      }));
      const { svg, texts } = await drawn({ chartType: 'circlePacking', dataset });
      expect(svg).not.toContain('NaN');
      expect(texts.join()).toContain('800');
    }
  });

  test('a locale that is no text is skipped', async () => {
    const found: string[] = [];
    await renderPNG({ ...column, locale: { toString: 1 } } as any, {
      onDiagnostic: ({ path }) => found.push(path),
    });
    expect(found).toEqual(['locale']);
  });

  test('a cell with no usable text is shown as JSON', async () => {
    const dataset = [{ name: [{ toString: null }], size: 1 }];
    const { texts } = await drawn({
      ...column,
      dataset,
      dimensions: [{ id: 'name' }],
      sort: { customOrder: ['x'] },
    });
    expect(texts).toContain('[{"toString":null}]');
  });

  test('an option too large to compute with is skipped', async () => {
    const measures = [{ id: 'size', numFormat: 'percent' }];
    const { svg, diagnostics } = await drawn({
      ...column,
      chartType: 'gauge',
      measures,
      gauge: { min: 1e308 },
    });
    expect(svg).not.toContain('∞');
    expect(diagnostics).toMatchObject([{ path: 'gauge.min', message: expect.stringContaining('too large') }]);
  });

  test('an unforeseen error is a ChartfoldError that keeps its cause', async () => {
    const cause = new TypeError('gone');
    const row = Object.defineProperty({ name: 'a' }, 'size', {
      enumerable: true,
      get: () => {
        throw cause;
      },
    });
    await expect(drawn({ ...column, dataset: [row] })).rejects.toMatchObject({
      name: 'ChartfoldError',
      cause,
    });
  });
});
