import { readFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { by, drawnBy, fading, marksOf, mountAll, orders, violations } from './dashboard.js';
import { livePages } from './live.js';

const open = livePages();

describe('export', () => {
  it('gives pictures of charts and tables on the theme’s background', async () => {
    const page = await open();
    await mountAll(page, [
      by(['region'], { theme: 'dark', title: '<b>&' }),
      by(['city'], { chartType: 'table' }),
    ]);
    const found = await page.evaluate(async () => {
      async function look(blob: Blob) {
        const image = await createImageBitmap(blob);
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, image.width, image.height);
        return {
          type: blob.type,
          size: [image.width, image.height],
          corner: [...data.slice(0, 4)],
          colors: new Set(new Uint32Array(data.buffer)).size,
        };
      }
      const textsOf = async (own: any) =>
        [
          ...new DOMParser()
            .parseFromString(await (await own.toImage({ format: 'svg' })).text(), 'image/svg+xml')
            .querySelectorAll('text'),
        ].map((text) => text.textContent);
      return {
        dark: await look(await chart.toImage()),
        table: await look(await charts[1].toImage({ format: 'jpeg', scale: 1 })),
        texts: [await textsOf(chart), await textsOf(charts[1])],
        refusal: await chart.toImage({ format: 'gif' }).catch(String),
      };
    });
    expect(found.dark).toMatchObject({ type: 'image/png', size: [960, 660] });
    expect([Math.max(...found.dark.corner.slice(0, 3)) < 60, found.dark.corner[3]]).toEqual([true, 255]);
    expect(found.table).toMatchObject({ type: 'image/jpeg', size: [480, 330], corner: [255, 255, 255, 255] });
    expect(Math.min(found.dark.colors, found.table.colors)).toBeGreaterThan(20);
    expect(found.texts).toEqual([
      expect.arrayContaining(['<b>&', 'East']),
      expect.arrayContaining(['Cork', '160']),
    ]);
    expect(found.refusal).toMatch(/"gif" is not a format/);
  });

  it('writes raw numbers, keeps formulas as text, and saves from the toolbar', async () => {
    const page = await open();
    const names = ['=1+1', '@cmd', ' +A1', 'a,"b"', '-5', '-x'];
    const dataset = names.map((name) => ({ name, cost: -1234567.125, units: 2 }));
    const measures = [{ id: 'cost', alias: '=Cost', numFormat: { type: 'percent' } }, { id: 'units' }];
    const pivot = by(
      [
        { id: 'region', encoding: 'row' },
        { id: 'kind', encoding: 'column' },
      ],
      { chartType: 'pivotTable' },
    );
    await mountAll(
      page,
      [by(['name'], { chartType: 'line', title: 'Costs: 1/2', dataset, measures }), pivot],
      { toolbar: true },
    );
    const cells = ["'=1+1", "'@cmd", "' +A1", '"a,""b"""', '-5', "'-x"];
    const csv = ["name,'=Cost,units", ...cells.map((cell) => `${cell},-1234567.125,2`), ''].join('\r\n');
    expect(await page.evaluate(() => chart.toCSV())).toBe(csv);
    expect(await marksOf(page, 1)).toEqual(['East,10,40,', 'West,80,20,160']);

    const [saved] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'CSV' }).first().click(),
    ]);
    expect([saved.suggestedFilename(), await readFile(await saved.path(), 'utf8')]).toEqual([
      'Costs 1 2.csv',
      `\uFEFF${csv}`,
    ]);
    await page.getByRole('button', { name: 'Show the data as a table' }).click();
    await page.getByRole('cell', { name: '@cmd' }).waitFor();
  });
});

describe('streams', () => {
  it('read only the new rows, and keep the last', async () => {
    const page = await open();
    await mountAll(page, [by(['region'], { dataset: [] })]);
    const outcome = await page.evaluate(
      async (vseed) => {
        const read = new Set<number>();
        const row = (n: number) =>
          new Proxy({ region: `R${n % 3}`, sales: n }, { get: (own: any, key) => (read.add(n), own[key]) });
        const rows = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => row(from + i));
        const dataset = rows(0, 300);
        await chart.update({ ...vseed, dataset });
        const reads = [];
        for (const n of [300, 302, 304]) {
          read.clear();
          await chart.append(rows(n, n + 2), n === 304 ? { keep: 4 } : undefined);
          reads.push([...read].sort());
        }
        await chart.append('rows');
        const warning = chart.diagnostics[0].message;
        await chart.update({ ...vseed, dataset, title: 'Kept' });
        return { reads, warning, length: dataset.length };
      },
      by(['region']),
    );
    expect(outcome).toEqual({
      reads: [
        [300, 301],
        [302, 303],
        [304, 305],
      ],
      warning: expect.stringMatching(/list of rows.*No rows were added/),
      length: 300,
    });
    expect((await marksOf(page)).sort()).toEqual(['R0,303', 'R1,304', 'R2,607']);
  });

  it('leave a zoom on its data, or following the end', async () => {
    const page = await open();
    const days = (from: number, to: number) =>
      Array.from({ length: to - from }, (_, i) => ({
        day: `2030-01-${10 + from + i}`,
        name: `N${from + i}`,
        sales: from + i,
      }));
    const zoomed = (id: string, start: number, end: number) =>
      by([id], { chartType: 'line', dataset: days(0, 10), zoom: { start, end } });
    await mountAll(page, [
      zoomed('day', 0.4, 0.7),
      zoomed('day', 0.7, 1),
      zoomed('name', 0.4, 0.7),
      zoomed('name', 0.7, 1),
    ]);
    await page.evaluate((rows) => charts.forEach((own) => own.append(rows, { keep: 13 })), days(10, 16));
    const shown = [];
    for (const index of [0, 1, 2, 3])
      shown.push((await marksOf(page, index)).map((line) => line.split(',')[1]).join());
    expect(shown).toEqual(['4,5,6', '13,14,15', '4,5,6', '13,14,15']);
  });

  it('show a placeholder while loading, never "No data"', async () => {
    const page = await open();
    await mountAll(
      page,
      [by(['region'], { dataset: [] }), by(['region'], { dataset: undefined, theme: 'light' })],
      { loading: true },
    );
    expect(await page.locator('[aria-busy="true"]').allInnerTexts()).toEqual(['Loading…', 'Loading…']);
    expect(await page.locator('canvas').count()).toBe(0);
    await page.evaluate((rows) => chart.append(rows), orders);
    expect(await marksOf(page)).toHaveLength(2);
    await page.evaluate(() => chart.configure({ loading: false }));
    expect(await page.locator('[aria-busy]').count()).toBe(1);
    expect(await violations(page)).toEqual([]);
  });
});

describe('stories', () => {
  it('nest across charts, and can be paused, sought and cancelled', async () => {
    const page = await open(undefined, { reducedMotion: 'reduce' });
    await mountAll(page, [by(['region'], { animation: { enable: true } }), by(['kind'])]);
    await page.evaluate(async () => {
      const duration = 100_000;
      const story = ((window as any).story = chart.play([
        { caption: 'All <regions>', duration },
        {
          caption: 'East',
          parallel: [
            { select: { region: 'East' }, duration },
            {
              chart: charts[1],
              sequence: [
                { update: { filter: { region: 'East' } }, duration },
                { update: { title: 'Late' }, duration },
              ],
            },
          ],
        },
        { update: { dimensions: [{ id: 'city' }] }, select: null, caption: 'Cities', duration },
      ]));
      await story.pause();
    });
    const at = async (time: number) => {
      await page.evaluate(`story.seek(${time})`);
      const isLate = (await drawnBy(page, 1)).some(({ text }) => text === 'Late');
      return [
        await page.getByRole('status').innerText(),
        (await fading(page)).sort(),
        (await marksOf(page, 1)).length,
        isLate,
      ];
    };
    expect(await at(150_000)).toEqual(['East', [0.2, 1], 2, false]);
    expect(await at(350_000)).toEqual(['Cities', [1, 1, 1, 1], 2, true]);
    expect(await page.evaluate(() => chart.instance.getOption().animation)).toBe(false);
    expect(await at(0)).toEqual(['All <regions>', [1, 1], 3, false]);
    expect(await page.evaluate('story.resume().then(story.cancel).then(() => story.finished)')).toBe(false);
    expect(await page.getByRole('status').count()).toBe(0);
  });

  it('run to their end, leave no timer, and name a step that has a mistake', async () => {
    const page = await open();
    await mountAll(page, [by(['region'])]);
    const outcome = await page.evaluate(async () => {
      const ended = await chart.play([
        { update: { title: 'One' }, duration: 10 },
        { update: { title: 'Two' }, duration: 0 },
      ]).finished;
      const title = drawn().some(({ text }) => text === 'Two');
      const mistake = await chart.play([{ sequence: [{ captoin: 'x' }] }]).finished.catch(String);
      const [{ setTimeout, clearTimeout }, timers] = [window, new Set<number>()];
      Object.assign(window, {
        setTimeout(task: () => void, delay: number) {
          const timer = setTimeout(task, delay);
          if (delay > 90_000) timers.add(timer);
          return timer;
        },
        clearTimeout: (timer: number) => (timers.delete(timer), clearTimeout(timer)),
      });
      const [first, second] = [chart.play([{ duration: 100_000 }]), chart.play([{ duration: 100_000 }])];
      await second.resume();
      const running = timers.size;
      chart.dispose();
      return [ended, title, mistake, await first.finished, await second.finished, running, timers.size];
    });
    expect(outcome).toEqual([
      true,
      true,
      expect.stringMatching(/steps\[0\]\.sequence\[0\]\.captoin.*"caption"/),
      false,
      false,
      1,
      0,
    ]);
  });
});
