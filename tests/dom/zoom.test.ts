import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { canvasOf } from '../../builders/layout/canvas.js';
import type { CartesianPanel, LinearAxis } from '../../builders/model/index.js';
import { zoomModel } from '../../src/dom/zoom.js';
import { Builder, chartTypes } from '../../src/index.js';
import { drawECharts } from '../support/pipeline.js';
import { drag, EAST, livePages, logged, middle, shapes, texts } from './live.js';

const open = livePages();
const long = {
  chartType: 'column',
  animation: { enable: false },
  zoom: true,
  dataset: Array.from({ length: 100 }, (_, i) => ({ week: `W${i}`, sales: i * 10 + 1 })),
};

const shown = async (page: Page): Promise<string> => {
  const { from, to } = (await logged(page, 'zoom')).at(-1) ?? {};
  return `${from?.week} ${to?.week}`;
};

describe('zoom', () => {
  it('follows the slider, brings labels back, refits the values and still names true rows', async () => {
    const page = await open(long);
    expect(await texts(page)).not.toContain('51');
    const grip = page.getByRole('slider', { name: 'End of the part shown' });
    const [x, y] = middle((await grip.boundingBox()) as any);
    await drag(page, [x, y], [18 + (x - 18) * 0.1, y]);
    await expect.poll(() => shown(page)).toBe('W0 W9');
    expect(await texts(page)).toEqual(expect.arrayContaining(['51', '100']));
    expect(await grip.getAttribute('aria-valuetext')).toBe('W9');

    await drag(page, [56, y], [56 + (x - 18) / 2, y]);
    await expect.poll(() => shown(page)).toBe('W50 W59');
    await page.mouse.click(...middle((await shapes(page, 'rect', EAST)).sort((a, b) => a.x - b.x)[2]));
    expect(await logged(page, 'click')).toMatchObject([{ rows: [long.dataset[52]], value: 521 }]);

    await page.mouse.move(900, 600);
    await page.evaluate((vseed) => chart.update({ ...vseed, title: 'Same part' }), long);
    expect(await shapes(page, 'rect', EAST)).toHaveLength(10);
    await page.mouse.dblclick(700, y);
    await expect.poll(() => shown(page)).toBe('W0 W99');
  });

  it('follows the keyboard, a drag on the plot and the wheel with Ctrl', async () => {
    const page = await open({ ...long, zoom: { start: 0.4, end: 0.5 } });
    await page.getByRole('slider', { name: 'Position of the part shown' }).press('ArrowRight');
    await expect.poll(() => shown(page)).toBe('W41 W50');
    await drag(page, [300, 100], [450, 100]);
    await expect.poll(() => shown(page)).toBe('W39 W48');
    await page.mouse.wheel(0, 100);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, 100);
    await page.keyboard.up('Control');
    await expect.poll(() => shown(page)).toBe('W37 W50');
  });

  it('takes an annotation away when it leaves the part', async () => {
    const page = await open({
      ...long,
      zoom: { end: 0.1 },
      annotationVerticalLine: { xValue: 'W3', text: 'Launch' },
    });
    expect(await texts(page)).toContain('Launch');
    await page.getByRole('slider', { name: 'Position of the part shown' }).press('End');
    await expect.poll(() => shown(page)).toBe('W90 W99');
    expect(await texts(page)).not.toContain('Launch');
  });
});

describe('the model of a part', () => {
  const part = (vseed: object, start: number, end: number) =>
    zoomModel(new Builder(vseed as any).buildAdvanced(), { start, end }).panels[0] as CartesianPanel;

  it('moves the annotations in it, and drops the others', () => {
    const annotationPoint = ['W5', 'W52'].map((week) => ({ selector: { week }, text: week }));
    const annotationVerticalLine = ['W55', 'W70'].map((xValue) => ({ xValue }));
    const annotationArea = [
      ['W0', 'W9'],
      ['W45', 'W51'],
    ].map((selector) => ({ selector }));
    const { annotations } = part(
      { ...long, annotationPoint, annotationVerticalLine, annotationArea },
      0.5,
      0.6,
    );
    expect(annotations.toSorted((a, b) => a.kind.localeCompare(b.kind))).toMatchObject([
      { kind: 'area', x: [-5, 1] },
      { kind: 'point', spot: { x: 2, y: 521 } },
      { kind: 'rule', at: 5 },
    ]);
  });

  it('keeps each mark its style and its text', () => {
    const [series] = part({ ...long, barStyle: { selector: 'W52', barColor: 'red' } }, 0.5, 0.6)
      .series as any;
    expect([series.bar.at(2).color, series.labels.textAt(2), series.tooltipAt(2).title]).toEqual([
      'red',
      '521',
      'W52',
    ]);
  });

  it('gives a time axis finer ticks, and lets a line run to its edges', () => {
    const dataset = Array.from({ length: 1001 }, (_, day) => ({
      day: new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10),
      y: day,
    }));
    const { frame, series } = part({ chartType: 'line', dataset, xAxis: { type: 'time' } }, 0.0105, 0.0145);
    const { ticks, min, max } = frame.x as LinearAxis;
    expect(ticks.map(({ text }) => text)).toEqual(['Jan 12, 2020', 'Jan 13', 'Jan 14', 'Jan 15']);
    expect(series[0].positions[0]).toBeLessThan(min);
    expect(series[0].positions[series[0].count - 1]).toBeGreaterThan(max);
  });

  it.each(chartTypes)('of a %s can be drawn, and its marks keep their values', (chartType) => {
    const dataset = long.dataset.flatMap((row, i) => [
      { ...row, region: 'East', cost: i },
      ...(i % 3 ? [{ ...row, region: 'West', cost: 2 * i }] : []),
    ]);
    const model = new Builder({ chartType, dataset, zoom: true } as any).buildAdvanced();
    const spans =
      model.interaction?.zoom && !model.player
        ? [
            [0, 0.02],
            [0.31, 0.47],
            [0.98, 1],
          ]
        : [[0, 1]];
    for (const [start, end] of spans) {
      const drawing = drawECharts(zoomModel(model, { start, end }), { canvas: canvasOf({}), warn: () => {} });
      drawing.option.series.forEach(({ data }, seriesIndex) =>
        (data as unknown[]).forEach((_, dataIndex) => {
          const { marks, index = 0 } = drawing.markAt(seriesIndex, dataIndex) ?? {};
          expect(marks?.datumAt(index).value).toBe(marks?.values[index]);
        }),
      );
    }
  });
});
