import { describe, expect, test, vi } from 'vitest';
import { centerOf } from '../../support/draw.js';
import { useRenderers } from '../../support/renderers.js';
import type { Renderers } from '../../support/renderers-page.js';

declare const renderers: Renderers;

const { draw, read, update, page } = useRenderers();

const dataset = [
  { quarter: 'Q1', channel: 'Web', region: 'North', sales: 11 },
  { quarter: 'Q1', channel: 'Shop', region: 'North', sales: 23 },
  { quarter: 'Q2', channel: 'Web', region: 'North', sales: 37 },
  { quarter: 'Q2', channel: 'Shop', region: 'North', sales: 19 },
];
const chart = (chartType: string, more: object = {}) => ({
  chartType,
  dataset,
  dimensions: [{ id: 'quarter' }, { id: 'channel' }],
  measures: [{ id: 'sales' }],
  ...more,
});
const panels = (chartType: string, more: object = {}) =>
  chart(chartType, {
    dataset: [...dataset, ...dataset.map((row) => ({ ...row, region: 'South', sales: row.sales + 30 }))],
    dimensions: [
      { id: 'quarter' },
      { id: 'channel', encoding: 'color' },
      { id: 'region', encoding: 'column' },
    ],
    ...more,
  });

type Drawn = Awaited<ReturnType<typeof read>>;
const markOf = ({ marks }: Drawn, value: number) => marks.findLast(({ row }) => row.value === value)!;
const until = (check: (drawn: Drawn) => void) =>
  vi.waitFor(async () => check(await read()), { timeout: 30_000, interval: 20 });

async function tooltipAt({ x, y }: { x: number; y: number }): Promise<string> {
  await page().mouse.move(x - 1, y);
  await page().mouse.move(x, y);
  const tooltip = page().locator('.vchart-tooltip-element');
  await tooltip.waitFor();
  return (await tooltip.innerText()).replace(/\s+/g, ' ');
}

async function clickOn(text: string): Promise<void> {
  const { x, y } = centerOf((await read()).label(text));
  const before = (await read()).marks.length;
  await page().mouse.click(x, y);
  await until(({ marks }) => expect(marks.length).not.toBe(before));
}

describe('tooltips', () => {
  test.each(['column', 'barParallel', 'line', 'area', 'boxPlot'])(
    '%s lists the whole category',
    async (type) => {
      const drawn = await draw(chart(type));
      const { x, y } = centerOf(drawn.label('Q2'));
      const text = await tooltipAt(type === 'barParallel' ? { x: 400, y } : { x: x - 4, y: 250 });
      expect(text).toMatch(/^Q2 .*Web.* 37 .*Shop.* 19/);
      expect(text).not.toContain('23');
    },
  );

  test.each(['pie', 'rose', 'radar', 'funnel', 'heatmap', 'scatter'])('%s gives one mark', async (type) => {
    const drawn = await draw(
      chart(type, { label: { enable: type !== 'radar' && type !== 'scatter', labelPosition: 'inside' } }),
    );
    const target =
      drawn.labels.find(({ text }) => /^37\b/.test(text) && type !== 'heatmap') ?? markOf(drawn, 37);
    const text = await tooltipAt(centerOf(target));
    expect(text).toContain('37');
    expect(text).not.toContain('19');
  });

  test('on a time axis, a series with no row at that time is left out', async () => {
    const rows = [
      ['01', 'a', 5],
      ['10', 'a', 6],
      ['20', 'a', 7],
      ['01', 'b', 91],
      ['20', 'b', 93],
    ];
    const drawn = await draw({
      chartType: 'line',
      dataset: rows.map(([day, k, v]) => ({ day: `2024-03-${day}`, k, v })),
      xAxis: { type: 'time' },
    });
    const text = await tooltipAt(centerOf(markOf(drawn, 6)));
    expect(text).toMatch(/a 6$/);
  });

  test("users' text stays text", async () => {
    const name = '<img src=x> &amp; {value}';
    const drawn = await draw({ chartType: 'column', dataset: [{ k: name, v: 3 }] });
    expect(drawn.texts).toContain(name);
    expect(await tooltipAt(centerOf(markOf(drawn, 3)))).toContain(name);
    expect(await page().locator('img').count()).toBe(0);
  });

  test('panels are linked, unless the document says not', async () => {
    const bands = async () =>
      (await read()).shapes.filter(({ type, row, height }) => type === 'rect' && !row && height > 300);
    expect(await tooltipAt(centerOf(markOf(await draw(panels('column')), 37)))).toMatch(
      /North \/ Q2.* 37 .*South \/ Q2.* 67 /,
    );
    await expect.poll(bands).toHaveLength(2);
    await page().mouse.move(400, 3);
    await expect.poll(bands).toHaveLength(0);

    const apart = await draw(panels('column', { dimensionLinkage: { enable: false } }));
    expect(await tooltipAt(centerOf(markOf(apart, 37)))).not.toContain('South');
    await expect.poll(bands).toHaveLength(1);
  });
});

describe('the legend', () => {
  test('takes a series out of every panel, and the stack and its labels close up', async () => {
    const before = await draw(panels('column'));
    await clickOn('Web');
    const after = await read();
    expect(after.marks.map(({ row }) => row.value)).toEqual([23, 19, 53, 49]);
    const [foot, bar] = [markOf(before, 11), markOf(after, 23)];
    expect(bar.y + bar.height).toBeCloseTo(foot.y + foot.height, 0);
    expect(centerOf(after.label('23')).y).toBeCloseTo(centerOf(bar).y, -0.5);
    expect(after.texts).not.toContain('37');
    await clickOn('Web');
    expect((await read()).texts).toEqual(before.texts);
  });

  test('bars side by side close ranks', async () => {
    await draw(chart('columnParallel'));
    await clickOn('Web');
    const after = await read();
    expect(centerOf(markOf(after, 23)).x).toBeCloseTo(centerOf(after.label('Q1')).x, -0.5);
    expect(centerOf(after.label('23')).x).toBeCloseTo(centerOf(after.label('Q1')).x, -0.5);
  });

  test('an entry that is not interactive stays on', async () => {
    const { label } = await draw(chart('column', { legend: { interactive: false } }));
    await page().mouse.click(centerOf(label('Web')).x, centerOf(label('Web')).y);
    expect(await page().evaluate(() => renderers.live.vchart.getLegendSelectedDataByIndex(0))).toEqual([
      'Web',
      'Shop',
    ]);
  });

  test('a pie fills the circle again', async () => {
    await draw(chart('pie', { dimensions: [{ id: 'channel' }], label: { enable: false } }));
    await clickOn('Web');
    const { marks } = await read();
    expect(marks.map(({ style }) => style.endAngle - style.startAngle)).toEqual([
      expect.closeTo(2 * Math.PI),
    ]);
  });
});

describe('a spec built for no size', () => {
  test('follows the chart when it is resized', async () => {
    const annotationHorizontalLine = { yValue: 37, text: 'Best', lineColor: '#123456' };
    await draw(chart('columnParallel', { annotationHorizontalLine, source: 'Till' }), { sized: false });
    await page().evaluate(() => renderers.live.vchart.resizeSync(600, 400));
    const drawn = await read();
    const bar = markOf(drawn, 37);
    expect(bar.x + bar.width).toBeLessThan(600);
    expect(centerOf(drawn.label('37')).x).toBeCloseTo(centerOf(bar).x, -0.5);
    const rule = drawn.shapes.find(({ style }) => style.stroke === '#123456')!;
    expect(centerOf(rule).y).toBeCloseTo(bar.y, -0.5);
    expect(drawn.faults()).toEqual([]);
  });
});

test('a chart can be updated from any type to the next', async () => {
  await draw(chart('column'));
  const types = ['column', 'line', 'pie', 'barParallel', 'radar', 'heatmap', 'area', 'area', 'boxPlot'];
  const documents = types.map((type, i) => (i % 3 === 2 ? panels : chart)(type, { title: `Step ${i}` }));
  const updated = [];
  for (const vseed of documents) updated.push((await update(vseed)).texts.toSorted());
  for (const [i, vseed] of documents.entries())
    expect(updated[i]).toEqual((await draw(vseed)).texts.toSorted());
});

test('a brush fades the marks outside it, and reports those inside', async () => {
  const drawn = await draw(
    chart('columnParallel', {
      brush: { enable: true, brushType: 'x', inBrushStyle: { stroke: '#000', lineWidth: 3 } },
    }),
  );
  await page().evaluate(() =>
    renderers.live.vchart.on('brushEnd', ({ value }: any) =>
      Object.assign(window, { brushed: value.inBrushData }),
    ),
  );
  await page().mouse.move(markOf(drawn, 11).x - 10, 100);
  await page().mouse.down();
  await page().mouse.move(centerOf(markOf(drawn, 23)).x, 110, { steps: 4 });
  await page().mouse.up();
  await until((after) => {
    expect(markOf(after, 11).style).toMatchObject({ opacity: 1, stroke: '#000', lineWidth: 3 });
    expect(markOf(after, 37).style).toMatchObject({ opacity: 0.2, fillOpacity: 1 });
  });
  expect(await page().evaluate('brushed.map((row) => row.value).sort()')).toEqual([11, 23]);
});

describe('animation', () => {
  const animated = (type: string, params: object) =>
    draw(chart(type, { animation: { enable: true, params } }), { animated: true });
  const outlines = ({ marks }: Drawn) =>
    marks.map(({ x, y, width, height }) => [x, y, width, height].map(Math.round));

  test.each([
    ['column', 'growth'],
    ['bar', 'moveIn'],
    ['area', 'growth'],
    ['scatter', 'scale'],
    ['donut', 'radial'],
    ['rose', 'scale'],
    ['radar', 'scale'],
  ])('%s comes in by %s, and ends as if it had stood still', async (type, effect) => {
    const still = await draw(chart(type));
    const start = await animated(type, { appear: { effects: [effect], duration: 60_000, ease: 'linear' } });
    expect(outlines(start)).not.toEqual(outlines(still));
    await animated(type, { appear: { effects: [effect], duration: 100 } });
    await until((end) => {
      expect(outlines(end)).toEqual(outlines(still));
      expect(end.texts).toEqual(still.texts);
    });
  });

  test.each([
    ['column', 'highLight', 'fill'],
    ['column', 'growth', 'y'],
    ['line', 'load', 'clipRange'],
    ['pie', 'enlarge', 'outerRadius'],
    ['pie', 'relocate', 'dx'],
  ])('%s repeats %s', async (type, effect, attribute) => {
    await animated(type, {
      appear: { enable: false },
      loop: { interval: 100, loop: { effects: [effect], duration: 400 } },
    });
    const now = ({ marks }: Drawn) => String(marks.map(({ style }) => style[attribute]));
    for (let round = 0; round < 2; round++) {
      await page().waitForTimeout(600 * round);
      const before = now(await read());
      await until((later) => expect(now(later)).not.toBe(before));
    }
  });

  test.each([true, false])(
    'labels reach their marks after an update, with labelAnimation %s',
    async (labelAnimation) => {
      const label = { labelAnimation };
      const next = chart('columnParallel', {
        label,
        dataset: dataset.map((row) => ({ ...row, sales: 50 - row.sales })),
      });
      const still = await draw(next);
      await draw(chart('columnParallel', { label }), { animated: true });
      await update(next);
      await until((end) => {
        expect(outlines(end)).toEqual(outlines(still));
        expect(end.labels).toEqual(still.labels);
      });
    },
  );

  test('an atmosphere glows at the end of each series', async () => {
    await animated('line', {
      appear: { enable: false },
      loop: { atmosphere: { effect: 'ripple', color: '#ff0000' } },
    });
    await until((drawn) => {
      const glows = drawn.shapes.filter(({ style }) => style.fill === '#ff0000' && style.size > 12);
      expect(glows.map((glow) => centerOf(glow).y)).toEqual(
        [37, 19].map((value) => expect.closeTo(centerOf(markOf(drawn, value)).y, 0)),
      );
    });
  });
});
