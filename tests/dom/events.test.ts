import { describe, expect, it } from 'vitest';
import { clickText, EAST, livePages, logged, middle, sales, shapes, texts, tooltip, WEST } from './live.js';

const open = livePages();
const { dataset } = sales;

describe('pointer events', () => {
  it('name the rows, the raw values and the measure of a mark', async () => {
    const page = await open(sales);
    await page.mouse.click(...middle((await shapes(page, 'rect', WEST))[1]));
    await page.mouse.move(900, 600);
    const mark = {
      rows: [dataset[3]],
      dimensions: { year: 2024, region: 'West' },
      measure: 'sales',
      value: 20,
    };
    for (const name of ['pointerover', 'pointerdown', 'pointerup', 'click', 'pointerout'])
      expect(await logged(page, name)).toMatchObject([mark]);
    for (const name of ['dimensionHover', 'dimensionClick', 'dimensionLeave']) {
      const [{ dimensions, rows, marks }, ...more] = await logged(page, name);
      expect([dimensions, rows, marks.length, more]).toEqual([{ year: 2024 }, dataset.slice(2, 4), 2, []]);
    }
  });

  it.each(['pie', 'rose', 'heatmap', 'treeMap', 'area', 'line', 'bar'])('work on a %s', async (chartType) => {
    const page = await open({ ...sales, chartType, label: { enable: true, labelPosition: 'inside' } });
    const label = (await shapes(page, 'tspan')).find(({ text }) => /^55\b/.test(text!))!;
    await page.mouse.click(...middle(label));
    expect(await logged(page, 'click')).toMatchObject([{ rows: [dataset[5]], value: 55 }]);
  });

  it('find the mark in the fill of an area, and nothing above it', async () => {
    const page = await open({ ...sales, chartType: 'area' });
    await page.mouse.click(420, 400);
    await page.mouse.click(100, 70);
    expect(await logged(page, 'click')).toMatchObject([{ rows: [dataset[2]] }]);
    expect((await logged(page, 'dimensionClick')).map(({ dimensions }) => dimensions.year)).toEqual([
      2024, 2023,
    ]);
  });

  it('give rows that are lists as objects, and every row of a sum', async () => {
    const columns = [{ key: 'k' }, { key: 'v' }];
    const rows = [['a', 1], null, ['b', 2], ['a', 4]];
    const page = await open({ chartType: 'column', animation: sales.animation, dataset: { columns, rows } });
    await page.mouse.click(...middle((await shapes(page, 'rect', EAST))[0]));
    expect(await logged(page, 'click')).toMatchObject([
      {
        value: 5,
        rowIndexes: [0, 3],
        rows: [
          { k: 'a', v: 1 },
          { k: 'a', v: 4 },
        ],
      },
    ]);
  });

  it('name an annotation by its place in the document', async () => {
    const lines = [{ yValue: 5 }, { yValue: 50, text: 'Target' }];
    const page = await open({ ...sales, annotationHorizontalLine: lines });
    await clickText(page, 'Target');
    expect(await logged(page, 'annotationClick')).toMatchObject([{ path: 'annotationHorizontalLine[1]' }]);
    expect(await logged(page, 'click')).toEqual([]);
  });
});

describe('tooltips', () => {
  it('list one mark under the pointer, and every series of a category beside it', async () => {
    const measures = [...sales.measures, { id: 'cost', encoding: 'tooltip' }];
    const page = await open({
      ...sales,
      measures,
      dataset: dataset.map((row) => ({ ...row, cost: row.sales / 5 })),
    });
    const bar = (await shapes(page, 'rect', WEST))[1];
    await page.mouse.move(middle(bar)[0], bar.y - 60);
    await expect.poll(() => tooltip(page)).toMatch(/^2024 .*East 60.*West 20/);
    await page.mouse.move(...middle(bar));
    await expect.poll(() => tooltip(page)).toBe('2024 Sales West 20 cost 4');
    await page.mouse.move(middle(bar)[0], bar.y - 60);
    await expect.poll(() => tooltip(page)).toContain('East 60');
  });

  it('list linked panels, unless the linkage is off', async () => {
    const paneled = { ...sales, dimensions: [{ id: 'year' }, { id: 'region', encoding: 'row' }] };
    const page = await open(paneled);
    const spot = middle((await shapes(page, 'rect', EAST))[1]);
    await page.mouse.move(...spot);
    await expect.poll(() => tooltip(page)).toBe('East / 2024 Sales 60 West / 2024 Sales 20');
    expect((await logged(page, 'dimensionHover'))[0].dimensions).toEqual({ year: 2024, region: 'East' });
    await page.evaluate((vseed) => chart.update({ ...vseed, dimensionLinkage: { enable: false } }), paneled);
    await page.mouse.move(spot[0] + 1, spot[1]);
    await expect.poll(() => tooltip(page)).toBe('East / 2024 Sales 60');
  });

  it('keep markup as text, as do the pager and the table', async () => {
    const markup = (name: string) => `<img src=x alt=${name}>&amp;`;
    const page = await open({
      ...sales,
      dataset: [{ k: markup('value'), v: 1, p: markup('page') }],
      dimensions: [{ id: 'k' }],
      measures: [{ id: 'v', alias: markup('alias'), numFormat: { prefix: markup('prefix') } }],
      page: { field: 'p', pager: true },
    });
    await page.mouse.move(...middle((await shapes(page, 'rect', EAST))[0]));
    await expect
      .poll(() => tooltip(page))
      .toBe(`${markup('value')} ${markup('alias')} ${markup('prefix')}1.00`);
    expect(await page.locator('option').textContent()).toBe(markup('page'));
    expect(await page.locator('img').count()).toBe(0);
    await page.getByRole('button', { name: 'Show the data as a table' }).press('Enter');
    for (const name of ['value', 'alias', 'prefix'])
      expect(await page.locator('table').textContent()).toContain(markup(name));
    expect(await page.locator('img').count()).toBe(0);
  });
});

describe('the legend', () => {
  it('recomputes shares and corners, and keeps colours and annotations', async () => {
    const page = await open({
      ...sales,
      chartType: 'columnPercent',
      stackCornerRadius: 6,
      annotationHorizontalLine: { yValue: 0.5, text: 'Half' },
    });
    const [before] = await shapes(page, 'rect', EAST);
    await clickText(page, 'West');
    const [after] = await shapes(page, 'rect', EAST);
    expect(after.height / before.height).toBeCloseTo(4 / 3, 1);
    expect([before, after].map(({ shape }) => shape.r[0])).toEqual([0, 6]);
    expect(await texts(page)).toContain('Half');
    const west = { dimensions: { region: 'West' }, measure: 'sales', hidden: true };
    expect(await logged(page, 'legend')).toMatchObject([{ ...west, series: [{ hidden: false }, west] }]);

    await clickText(page, 'West');
    await clickText(page, 'East');
    expect(await shapes(page, 'rect', WEST)).toHaveLength(3);
    expect(await shapes(page, 'rect', EAST)).toEqual([]);
  });

  it("recomputes a pie's shares, and brings series back when the legend goes", async () => {
    const pie = { ...sales, chartType: 'pie', dimensions: [{ id: 'year' }], legend: { enable: true } };
    const page = await open(pie);
    await page.mouse.click(
      ...middle(
        (await shapes(page, 'tspan')).filter(({ text }) => text === '2025').sort((a, b) => a.y - b.y)[0],
      ),
    );
    await expect.poll(async () => (await texts(page)).join()).toContain('66.7%');
    await page.evaluate((vseed) => chart.update({ ...vseed, legend: { enable: false } }), pie);
    expect(await shapes(page, 'sector')).toHaveLength(3);
  });

  it('stays scrolled when an entry is switched', async () => {
    const rows = Array.from({ length: 40 }, (_, i) => ({ year: 1, region: `Region ${i}`, sales: i + 1 }));
    const page = await open({ ...sales, dataset: rows, legend: { position: 'top', maxSize: 1 } });
    await page.evaluate(() => {
      const [{ id }] = chart.instance.getOption().legend;
      chart.instance.dispatchAction({ type: 'legendScroll', legendId: id, scrollDataIndex: 20 });
    });
    const place = async () => (await shapes(page, 'tspan')).find(({ text }) => text === 'Region 21')!.x;
    await expect.poll(place).toBeLessThan(200);
    await clickText(page, 'Region 21');
    expect(await logged(page, 'legend')).toMatchObject([{ dimensions: { region: 'Region 21' } }]);
    expect(await place()).toBeLessThan(200);
  });
});

describe('a race', () => {
  const race = {
    ...sales,
    chartType: 'raceBar',
    dimensions: [{ id: 'region' }, { id: 'year', encoding: 'player' }],
  };

  it('tells of each frame, names the rows of the one shown, and stays there through a resize', async () => {
    const page = await open({ ...race, player: { interval: 50 } });
    await expect
      .poll(() => logged(page, 'frame'))
      .toMatchObject([
        { field: 'year', value: 2024, index: 1 },
        { field: 'year', value: 2025, index: 2 },
      ]);
    await page.locator('#chart').evaluate((element) => (element.style.width = '600px'));
    await page.waitForFunction(() => chart.instance.getWidth() === 600);
    await page.waitForTimeout(200);
    await page.mouse.click(...middle((await shapes(page, 'rect', WEST))[0]));
    expect(await logged(page, 'click')).toMatchObject([{ rows: [dataset[5]] }]);
    expect(await logged(page, 'frame')).toHaveLength(2);
  });

  it('waits to be started when the reader asks for less motion', async () => {
    const page = await open({ ...race, player: { interval: 20 } }, { reducedMotion: 'reduce' });
    await page.waitForTimeout(200);
    expect(await logged(page, 'frame')).toEqual([]);
    expect(await texts(page)).toContain('2023');
  });
});
