import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import {
  barsOf,
  by,
  clickBar,
  drawnBy,
  fading,
  lastEvent,
  marksOf,
  mountAll,
  orders,
  violations,
} from './dashboard.js';
import { drag, livePages, middle } from './live.js';

const open = livePages();

async function show(documents: object[], options?: object): Promise<Page> {
  const page = await open();
  await mountAll(page, documents, options);
  return page;
}

async function linked(documents: object[]): Promise<Page> {
  const page = await show(documents);
  await page.evaluate(() => ((window.unlink = link(charts)), settled()));
  return page;
}

const month = { id: 'at', timeUnit: 'month' };

describe('selection', () => {
  it('follows click, Ctrl-click, a second click and Escape, and gives the rows and a filter', async () => {
    const page = await show([by(['kind'])], { selectable: true });
    await clickBar(page, 0);
    expect(await fading(page)).toEqual([1, 0.2, 0.2]);
    const [first] = await marksOf(page);
    const kind = first.split(',')[0];
    expect(await lastEvent(page)).toMatchObject({
      rows: orders.filter((row) => row.kind === kind),
      filter: [{ field: 'kind', operator: 'in', value: [kind] }],
    });
    await clickBar(page, 2, 0, 'Control');
    expect(await fading(page)).toEqual([1, 0.2, 1]);
    await page.keyboard.press('Escape');
    expect(await fading(page)).toEqual([1, 1, 1]);
    await clickBar(page, 1);
    await clickBar(page, 1);
    expect(await fading(page)).toEqual([1, 1, 1]);
    expect(await lastEvent(page)).toEqual({ name: 'select', marks: [], rows: [], filter: [] });
  });

  it('takes selectors, outlasts updates, and gives filters that keep exactly the selected rows', async () => {
    const page = await show([by(['region']), by(['at'], { chartType: 'table' })]);
    const cases: [object, unknown, number[]][] = [
      [by(['region']), 'East', [10, 40]],
      [by(['kind'], { chartType: 'pie' }), { field: 'sales', operator: '>', value: 70 }, [10, 80, 160]],
      [
        by(['region', 'kind']),
        [
          { region: 'East', kind: 'Tea' },
          { region: 'West', kind: 'Jam' },
        ],
        [10, 20],
      ],
      [by([month], { chartType: 'line' }), { at: '2030-03' }, [40]],
      [by([{ id: 'at', timeUnit: 'week' }]), { at: '2030-03-25' }, [40]],
      [by([{ id: 'at', timeUnit: 'quarter' }], { fiscalYearStart: 2 }), { at: 'FY2030/31 Q1' }, [20, 40, 80]],
      [by([{ id: 'of', field: 'at', timeUnit: 'monthOfYear' }]), { of: 1 }, [10, 160]],
      [by([{ id: 'size', field: 'sales', bin: { step: 40 } }]), { size: 0 }, [10, 20]],
      [by([{ id: 'big', formula: 'if(sales > 50, "yes", "no")' }]), { big: 'yes' }, [80, 160]],
      [by(['city'], { topN: { count: 2 } }), { city: 'Other' }, [10, 40]],
      [
        by([], {
          chartType: 'histogram',
          dataset: orders.map(({ sales }) => ({ sales })),
          measures: [{ id: 'sales' }],
          binStep: 80,
        }),
        { __MeaValue__: 3 },
        [10, 20, 40],
      ],
      [by(['region'], { chartType: 'pivotTable' }), { region: 'West' }, [20, 80, 160]],
    ];
    const found = await page.evaluate(async (all) => {
      const results = [];
      for (const [vseed, selector] of all) {
        await Promise.all([chart.update(vseed), chart.select(selector)]);
        const { rows, filter } = events.at(-1);
        await charts[1].update({ chartType: 'table', dataset: (vseed as any).dataset, filter });
        const kept = (await charts[1].toCSV()).trim().split('\r\n').slice(1);
        results.push([
          rows.map(({ sales }: any) => sales),
          kept.map((line: string) => Number(line.split(',').at(-1))),
        ]);
      }
      return results;
    }, cases);
    expect(found).toEqual(cases.map(([, , sales]) => [sales, sales]));

    await page.evaluate(
      (vseed) => Promise.all([chart.update(vseed), chart.select({ city: 'Cork' })]),
      by(['region']),
    );
    await page.evaluate((vseed) => chart.update(vseed), by(['region'], { title: 'Again' }));
    expect((await fading(page)).sort()).toEqual([0.2, 1]);
    await page.evaluate(() => chart.select({ regoin: 'East' }));
    expect(await page.evaluate(() => chart.diagnostics[0].message)).toMatch(/Did you mean "region"/);
    expect(await fading(page)).toEqual([1, 1]);
  });

  it('isolates a series at a double click on the legend, and brings all back at another', async () => {
    const page = await show([by(['region', 'kind'], { legend: { position: 'top' } })]);
    const doubleClick = async () =>
      page.mouse.dblclick(...middle((await drawnBy(page, 0)).find(({ text }) => text === 'Jam')!));
    await doubleClick();
    expect((await marksOf(page)).sort()).toEqual(['East,Jam,40', 'West,Jam,20']);
    await doubleClick();
    expect(await marksOf(page)).toHaveLength(5);
  });
});

describe('linked charts', () => {
  it('filter each other by field, keep their colours and places, and part again', async () => {
    const elsewhere = by(['kind'], { dataset: [{ kind: 'Oil', sales: 1 }] });
    const page = await linked([
      by(['region']),
      by(['city', 'kind']),
      by(['kind'], { chartType: 'pie', dataset: orders.toReversed() }),
      elsewhere,
    ]);
    const colors = (index: number) =>
      page.evaluate((own) => {
        const entries = charts[own].instance.getOption().legend?.flatMap(({ data }: any) => data) ?? [];
        const slices = charts[own].instance.getOption().series.flatMap(({ data }: any) => data);
        return Object.fromEntries(
          (own === 1 ? entries : slices).map(({ name, itemStyle }: any) => [name, itemStyle.color]),
        );
      }, index);
    const first = await colors(1);
    expect(await colors(2)).toEqual(first);
    const west = (await marksOf(page)).findIndex((line) => line.startsWith('West'));
    await clickBar(page, west);
    expect((await marksOf(page, 2)).sort()).toEqual(['Jam,20', 'Oil,160', 'Tea,80']);
    expect([await colors(1), await colors(2)]).toEqual([first, first]);
    expect(await marksOf(page, 0)).toHaveLength(2);
    expect([await marksOf(page, 3), await page.evaluate(() => charts[3].diagnostics)]).toEqual([
      ['Oil,1'],
      [],
    ]);

    await clickBar(page, 0, 3);
    expect(await marksOf(page, 1)).toEqual(['Deal,Oil,160']);
    expect((await barsOf(page, 1))[0].fill).toBe(first.Oil);
    await page.keyboard.press('Escape');
    expect(await marksOf(page, 1)).toHaveLength(5);

    await clickBar(page, west);
    await page.evaluate(() => unlink());
    expect([await marksOf(page, 1), await fading(page)]).toMatchObject([{ length: 5 }, [1, 1]]);
  });

  it('follow a brush while it moves, and share hover and zoom', async () => {
    const early = { dataset: orders.slice(0, 4), zoom: true };
    const page = await linked([
      by([month], { ...early, brush: { enable: true, brushType: 'x' } }),
      by([{ id: 'month', field: 'at', timeUnit: 'month' }], { ...early, chartType: 'line' }),
      by(['region']),
    ]);
    const bars = (await barsOf(page)).map(middle);
    await page.mouse.move(...bars[3]);
    await expect
      .poll(() => page.locator('div[style*="z-index: 9999999"]').nth(1).innerText())
      .toMatch(/(Apr|2030-04).*80/s);
    await page.mouse.move(...bars[1]);
    await page.mouse.down();
    await page.mouse.move(...bars[2], { steps: 2 });
    expect((await marksOf(page, 2)).sort()).toEqual(['East,40', 'West,20']);
    await page.mouse.up();
    expect((await lastEvent(page)).filter).toEqual([
      { field: 'at', operator: 'between', value: ['2030-02', '2030-03'] },
    ]);
    await page.mouse.click(...bars[0]);
    expect((await marksOf(page, 2)).sort()).toEqual(['East,50', 'West,260']);

    await page.getByRole('slider', { name: 'End of the part shown' }).first().press('Home');
    await expect.poll(() => marksOf(page, 1)).toEqual(['2030-01,10', '2030-02,20']);
  });

  it('take the ranges of a brush on points', async () => {
    const dataset = orders.map((row, x) => ({ ...row, x }));
    const points = {
      chartType: 'scatter',
      dataset,
      measures: [{ id: 'x' }, { id: 'sales' }],
      brush: { enable: true },
    };
    const page = await linked([by(['region'], points), by(['kind'], { dataset })]);
    const dots = (await drawnBy(page, 0))
      .filter(({ type, y }) => type === 'path' && y > 60)
      .sort((a, b) => a.x - b.x);
    const [from, to] = [middle(dots.at(-4)!), middle(dots.at(-3)!)];
    await drag(page, [from[0] - 9, from[1] + 9], [to[0] + 9, to[1] - 9]);
    expect((await lastEvent(page)).filter).toEqual([
      { field: 'x', operator: 'between', value: [1, 2] },
      { field: 'sales', operator: 'between', value: [20, 40] },
    ]);
    expect(await marksOf(page, 1)).toEqual(['Jam,60']);
  });

  it('ask a query with the filter, which shows that it waits and drops stale answers', async () => {
    const page = await show([by(['region'])]);
    await page.evaluate(
      ([vseed, dataset]) => {
        const asked: any[] = ((window as any).asked = []);
        const element = document.getElementById('chart')!.appendChild(document.createElement('div'));
        element.style.cssText = 'width: 480px; height: 330px';
        const query = (question: any, { signal }: any) =>
          new Promise((resolve, reject) =>
            asked.push({ question, signal, reject, answer: () => resolve({ ...question, dataset }) }),
          );
        charts.push(mount(element, vseed, { query }));
      },
      [by(['kind'], { dataset: { table: 'orders' } }), orders] as const,
    );
    await page.locator('[aria-busy]').getByText('Loading').waitFor();
    await page.evaluate('asked[0].answer(); settled().then(() => (link(charts), settled()))');
    const bars = (await barsOf(page)).map(middle);
    const regions = (await marksOf(page)).map((line) => line.split(',')[0]);
    await page.mouse.click(...bars[regions.indexOf('West')]);
    await page.waitForFunction('asked.length === 2');
    await page.mouse.click(...bars[regions.indexOf('East')]);
    await page.waitForFunction('asked.length === 3');
    expect(await page.evaluate('[asked[1].signal.aborted, asked[2].question]')).toMatchObject([
      true,
      { dataset: { table: 'orders' }, filter: [{ field: 'region', operator: 'in', value: ['East'] }] },
    ]);
    await page.evaluate('asked[2].answer(); asked[1].answer()');
    expect((await marksOf(page, 1)).sort()).toEqual(['Jam,40', 'Tea,10']);
    expect(await page.locator('[aria-busy]').count()).toBe(0);
    await page.keyboard.press('Escape');
    await page.waitForFunction('asked.length === 4');
    await page.evaluate('asked[3].reject(new Error("The server is down."))');
    await page.getByRole('alert').getByText('The server is down.').waitFor();
  });
});

describe('drill', () => {
  it('opens time units and columns, filters linked charts, and goes back by the breadcrumb', async () => {
    const page = await linked([
      by([{ id: 'at', timeUnit: 'year', levels: ['quarter', 'month'] }], { toolbar: true }),
      by([{ id: 'region', levels: ['region', 'city'] }]),
    ]);
    await clickBar(page, 0);
    expect(await marksOf(page)).toEqual(['2030-Q1,70', '2030-Q2,80']);
    await clickBar(page, 0);
    expect(await marksOf(page)).toEqual(['2030-01,10', '2030-02,20', '2030-03,40']);
    expect(await lastEvent(page)).toMatchObject({ name: 'drill', path: ['2030', '2030-Q1'] });
    await clickBar(page, (await marksOf(page, 1)).indexOf('East,50'), 1);
    expect((await marksOf(page, 1)).sort()).toEqual(['Ayr,10', 'Cork,40']);
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Backspace');
    await page.getByRole('button', { name: '2030', exact: true }).click();
    expect(await marksOf(page)).toEqual(['2030-Q1,70', '2030-Q2,80']);
    await page.getByRole('button', { name: 'All' }).press('Enter');
    expect(await marksOf(page)).toEqual(['2030,150', '2031,160']);
    expect(await page.getByRole('group', { name: 'Levels' }).count()).toBe(0);
  });
});

it('tells a drill’s time units from columns of the same names', async () => {
  const dataset = [{ year: 'Y1', quarter: 'Winter', sales: 5 }];
  const page = await show([
    by([{ id: 'at', levels: ['year', 'quarter'] }]),
    by([{ id: 'year', levels: ['quarter'] }], { dataset }),
  ]);
  await clickBar(page, 1, 0);
  await clickBar(page, 0, 1);
  expect([await marksOf(page, 0), await marksOf(page, 1)]).toEqual([['2031-Q1,160'], ['Winter,5']]);
});

describe('settings', () => {
  it('are properties of the element', async () => {
    const page = await open();
    await page.evaluate(
      async (documents) => {
        const holder = document.getElementById('chart')!;
        holder.innerHTML =
          '<chart-fold link="orders" toolbar></chart-fold><chart-fold link="orders"></chart-fold>';
        const elements = [...holder.querySelectorAll('chart-fold')];
        elements.forEach((element, i) => (element.vseed = documents[i] as any));
        [window.charts, window.events] = [elements.map(({ chart }) => chart), []];
        window.settled = () => charts[0].ready.then(() => charts[1].ready);
        holder.addEventListener('chart-select', ({ detail }) => events.push(detail));
        elements[0].selection = { region: 'East' };
      },
      [by(['region']), by(['kind'])],
    );
    expect((await marksOf(page, 1)).sort()).toEqual(['Jam,40', 'Tea,10']);
    expect((await lastEvent(page)).rows).toHaveLength(2);
    expect(await page.getByRole('group', { name: 'Chart tools' }).count()).toBe(1);
  });

  it('are props in React, where a query written inline is not asked again at each render', async () => {
    const page = await open();
    const outcome = await page.evaluate(
      async ([first, second]) => {
        const { Chart, createElement: h, createRef, createRoot, flushSync, StrictMode } = await loadReact();
        const [root, refs, seen] = [
          createRoot(document.getElementById('chart')),
          [createRef(), createRef()],
          [] as unknown[],
        ];
        let asked = 0;
        const render = async (selection?: unknown) => {
          const query = (vseed: unknown) => (asked++, vseed);
          const onSelect = ({ rows }: any) => seen.push(rows.length);
          flushSync(() =>
            root.render(
              h(
                StrictMode,
                null,
                h(Chart, { vseed: first, link: 'a', selection, onSelect, ref: refs[0] }),
                h(Chart, { vseed: second, link: 'a', query, ref: refs[1] }),
              ),
            ),
          );
          while (!refs[1].current) await new Promise(requestAnimationFrame);
          for (const { current } of refs) await current.ready;
          return (await refs[1].current.toCSV()).split('\r\n').length - 2;
        };
        return [
          await render(),
          await render(),
          asked,
          await render({ region: 'East' }),
          await render(null),
          seen,
        ];
      },
      [by(['region']), by(['kind'])],
    );
    expect(outcome).toEqual([3, 3, 1, 2, 3, [2, 0]]);
  });
});
