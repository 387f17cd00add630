import { describe, expect, it } from 'vitest';
import { EAST, livePages, logged, middle, sales, shapes, texts } from './live.js';

const open = livePages();

describe('mount', () => {
  it('draws for the size of its element, and follows it', async () => {
    const page = await open(sales);
    const right = async () => Math.max(...(await shapes(page, 'rect', EAST)).map(({ x }) => x));
    expect(await right()).toBeGreaterThan(500);
    await page.locator('#chart').evaluate((element) => (element.style.cssText = 'width:400px;height:300px'));
    await expect.poll(right).toBeLessThan(350);
    expect(await page.locator('canvas').boundingBox()).toMatchObject({ width: 400, height: 300 });
  });

  it('gives an element with no height one, and draws one that is displayed later', async () => {
    const page = await open();
    await page.locator('#chart').evaluate((element) => (element.style.cssText = 'display:none'));
    await page.evaluate((vseed) => show(vseed), sales);
    await page.locator('#chart').evaluate((element) => (element.style.cssText = ''));
    await expect.poll(() => page.locator('canvas').boundingBox()).toMatchObject({ width: 1000, height: 400 });
  });

  it('leaves nothing of the old chart, and keeps its instance while it loads new parts', async () => {
    const page = await open({ ...sales, title: 'Old title' });
    const isKept = await page.evaluate(async (vseed) => {
      const { instance } = chart;
      await chart.update({ ...vseed, chartType: 'pie' });
      return instance === chart.instance;
    }, sales);
    expect(isKept).toBe(true);
    expect(await shapes(page, 'sector')).toHaveLength(6);
    expect(await texts(page)).not.toContain('Old title');
    expect(await shapes(page, 'rect', EAST)).toEqual([]);
  });

  it('loads a part of ECharts when a chart first needs it', async () => {
    const page = await open(sales);
    const parts = () =>
      page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => /(\w+)-[\w-]{8}\.js$/.exec(name)?.[1]),
      );
    expect(await parts()).toContain('bar');
    for (const part of ['pie', 'line', 'sankey', 'polar', 'visualMap', 'timeline', 'morph'])
      expect(await parts()).not.toContain(part);
    await page.evaluate((vseed) => chart.update({ ...vseed, chartType: 'heatmap' }), sales);
    expect(await parts()).toContain('visualMap');
  });

  it('shows the last of several overlapping updates, however slow the others are', async () => {
    const page = await open(sales);
    await page.evaluate(async (vseed) => {
      const barStyle = { barColor: 'red', dynamicFilter: { type: 'row-with-field', code: 'for (;;);' } };
      const slow = chart.update({ ...vseed, title: 'Slow', barStyle });
      await new Promise((resolve) => setTimeout(resolve));
      const bad = chart.update({ ...vseed, chartType: 'nothing' });
      void chart.update({ ...vseed, title: 'Last' });
      await Promise.race([slow, bad]);
    }, sales);
    expect(await texts(page)).toContain('Last');
    expect(await logged(page, 'error')).toEqual([]);
  });

  it('prepares filters, applies updateSpec and lists warnings', async () => {
    const page = await open();
    const code = 'return [{ __row_index: 1, field: "sales" }]';
    const barStyle = { barColor: '#ff0000', dynamicFilter: { type: 'row-with-field', code } };
    await page.evaluate(() =>
      updateSpec('columnParallel', (option: any) => ({
        ...option,
        graphic: { type: 'text', style: { text: 'Draft' } },
      })),
    );
    await page.evaluate((vseed) => show(vseed), { ...sales, barStyle, titel: 'x' });
    expect(await shapes(page, 'rect', '#ff0000')).toHaveLength(1);
    expect(await texts(page)).toContain('Draft');
    expect(await page.evaluate(() => chart.diagnostics)).toMatchObject([{ path: 'titel' }]);
  });

  it('shows why a document is bad, as text, and recovers', async () => {
    const page = await open({ ...sales, chartType: '<b>colum' });
    expect(await page.getByRole('alert').textContent()).toContain('"<b>colum" is not a chart type');
    expect(await logged(page, 'error')).toMatchObject([{ diagnostics: [{ code: 'unknown-chart-type' }] }]);
    await page.evaluate((vseed) => chart.update(vseed), sales);
    expect(await page.getByRole('alert').count()).toBe(0);
    expect(await shapes(page, 'rect', EAST)).toHaveLength(3);
    await page.evaluate(() => chart.update(null));
    expect(await page.getByRole('alert').textContent()).toContain('A document is an object');
    expect(await page.locator('canvas').count()).toBe(0);
  });

  it('names a wrong argument', async () => {
    const page = await open(sales);
    await expect(page.evaluate(() => mount(null, {}))).rejects.toThrow('is null, not an element');
    await expect(page.evaluate(() => chart.on('clik', () => {}))).rejects.toThrow('Did you mean "click"?');
  });

  it('follows the colour scheme with the theme "auto"', async () => {
    const page = await open({ ...sales, theme: 'auto' }, { colorScheme: 'dark' });
    expect(await shapes(page, 'rect', '#5b8def')).toHaveLength(3);
    await page.emulateMedia({ colorScheme: 'light' });
    await expect.poll(() => shapes(page, 'rect', EAST)).toHaveLength(3);
  });

  it('turns pages, and keeps the page through an update', async () => {
    const paged = { ...sales, dimensions: [{ id: 'region' }], page: { field: 'year', pager: true } };
    const page = await open(paged);
    const next = page.getByRole('button', { name: 'Next page' });
    await next.click();
    await page.getByRole('combobox', { name: 'year' }).selectOption('2025');
    expect(await logged(page, 'page')).toMatchObject([
      { field: 'year', value: 2024, index: 1 },
      { value: 2025, index: 2 },
    ]);
    await page.evaluate((vseed) => chart.update({ ...vseed, chartType: 'bar' }), paged);
    expect(await texts(page)).toEqual(expect.arrayContaining(['45', '55']));
    expect(await next.isDisabled()).toBe(true);
    await page.evaluate(
      (vseed) => chart.update({ ...vseed, page: { field: 'year', currentValue: 2024 } }),
      paged,
    );
    expect(await texts(page)).not.toContain('55');
    expect(await next.count()).toBe(0);
  });

  it('turns to the page of the rows that have no value', async () => {
    const dataset = [
      { k: 'a', v: 11, p: 'x' },
      { k: 'b', v: 23, p: null },
    ];
    const page = await open({
      ...sales,
      dataset,
      dimensions: [{ id: 'k' }],
      measures: [],
      page: { field: 'p', pager: true },
    });
    await page.getByRole('combobox').selectOption('(null)');
    await page.evaluate(() => chart.ready);
    await page.mouse.click(...middle((await shapes(page, 'rect', EAST))[0]));
    expect(await logged(page, 'click')).toMatchObject([{ rows: [dataset[1]], rowIndexes: [1] }]);
  });
});

describe('the rows', () => {
  it.each([
    ['declared', { ...sales, barStyle: { selector: { rep: 'A' }, barColor: 'red' } }],
    ['filtered', { ...sales, annotationHorizontalLine: { dynamicFilter: { code: 'return data[0].sales' } } }],
    ['inferred', { chartType: 'column', dataset: sales.dataset }],
  ])('are not read again for another type, theme, size or hidden series (%s fields)', async (_, given) => {
    const page = await open();
    const [first, later] = await page.evaluate(async (vseed) => {
      let reads = 0;
      const dataset = vseed.dataset.map((row) => {
        const getters = Object.entries(row).map(([key, cell]) => [
          key,
          { enumerable: true, get: () => (reads++, cell) },
        ]);
        return Object.defineProperties({}, Object.fromEntries(getters));
      });
      await show({ ...vseed, dataset });
      const before = reads;
      for (const change of [{ chartType: 'pie' }, { chartType: 'line' }, { theme: 'dark' }])
        await chart.update({ ...vseed, dataset, ...change });
      const [{ data }] = chart.instance.getOption().legend;
      chart.instance.dispatchAction({ type: 'legendToggleSelect', name: data[0].name });
      document.getElementById('chart')!.style.width = '500px';
      while (chart.instance.getWidth() !== 500) await new Promise(requestAnimationFrame);
      return [before, reads - before];
    }, given);
    expect(first).toBeGreaterThan(0);
    expect(later).toBe(0);
    expect(await page.evaluate(() => events.map(({ name }) => name))).toEqual(['legend']);
  });

  it('are read again after they were edited in place', async () => {
    const page = await open();
    await page.evaluate(async (vseed) => {
      await show(vseed);
      vseed.dataset[0].sales = 33;
      await chart.update(vseed);
    }, sales);
    expect(await texts(page)).toContain('33');
    await page.evaluate(async (vseed) => {
      await chart.update(vseed);
      vseed.dataset.push({ year: 2026, region: 'East', sales: 7, rep: 'G' });
      await chart.update({ ...vseed, title: 'Longer' });
    }, sales);
    expect(await texts(page)).toContain('2026');
  });

  it('are filtered again when they or the code have changed', async () => {
    const page = await open();
    const found = await page.evaluate(async (given) => {
      const last = (key: string) => ({
        barStyle: {
          dynamicFilter: {
            code: `return [{ __row_index: _.${key}(data, 'sales').__row_index, field: '*' }]`,
          },
          barColor: 'red',
        },
      });
      const red = () =>
        chart.instance
          .getOption()
          .series.flatMap(({ data }: any) => data)
          .filter((item: any) => item?.itemStyle?.color === 'red')
          .map(({ value }: any) => [value].flat().at(-1));
      const vseed = { ...given, ...last('maxBy') };
      const steps = [
        () => show(vseed),
        () => chart.update({ ...vseed, theme: 'dark' }),
        () => chart.update({ ...vseed, dataset: vseed.dataset.slice(0, 2) }),
        () => chart.update(vseed),
        () => ((vseed.dataset[1].sales = 70), chart.update(vseed)),
        () => chart.update({ ...vseed, ...last('minBy') }),
      ];
      const values = [];
      for (const step of steps) values.push((await step(), red()));
      return values;
    }, sales);
    expect(found).toEqual([[60], [60], [30], [60], [70], [20]]);
  });
});

describe('dispose', () => {
  it('leaves no instance, observer, listener or element behind in 200 rounds', async () => {
    const page = await open();
    const session = await page.context().newCDPSession(page);
    const vseed = {
      ...sales,
      theme: 'auto',
      zoom: true,
      brush: { enable: true },
      page: { field: 'region', pager: true },
      animation: { enable: true, params: { loop: { loop: {}, atmosphere: {} } } },
    };
    const rounds = (count: number) =>
      page.evaluate(
        async ([given, times]) => {
          const element = document.getElementById('chart')!;
          element.style.cssText = 'width:300px;height:200px';
          const held = ((window as any).held ??= []);
          const { observe } = ResizeObserver.prototype;
          ResizeObserver.prototype.observe = function (target) {
            held.push(new WeakRef(this));
            observe.call(this, target);
          };
          for (let round = 0; round < times; round++) {
            const own = mount(element, given);
            own.on('click', { debounce: 50 }, () => {});
            // Some go before they are ready.
            if (round % 4 > 0) await own.ready;
            if (own.instance) held.push(new WeakRef(own.instance));
            own.dispose();
          }
          ResizeObserver.prototype.observe = observe;
          await new Promise((resolve) => setTimeout(resolve, 300));
          return element.childNodes.length;
        },
        [vseed, count] as const,
      );
    const counters = async () => {
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      const alive = await page.evaluate(() => (window as any).held.filter((ref: any) => ref.deref()).length);
      return { nodes, jsEventListeners, alive };
    };
    await rounds(4);
    const before = await counters();
    expect(await rounds(200)).toBe(0);
    expect(await page.evaluate(() => (window as any).held.length)).toBe(204 * 2 + 153);
    expect(await counters()).toEqual({ ...before, alive: 0 });
  });
});
