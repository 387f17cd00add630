import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { type Drawn, middle } from './live.js';

declare global {
  var charts: any[], link: any, unlink: () => void, settled: () => Promise<unknown>;
}

export const orders = [
  { at: '2030-01-05', region: 'East', city: 'Ayr', kind: 'Tea', sales: 10 },
  { at: '2030-02-11', region: 'West', city: 'Bath', kind: 'Jam', sales: 20 },
  { at: '2030-03-31', region: 'East', city: 'Cork', kind: 'Jam', sales: 40 },
  { at: '2030-04-02', region: 'West', city: 'Bath', kind: 'Tea', sales: 80 },
  { at: '2031-01-20', region: 'West', city: 'Deal', kind: 'Oil', sales: 160 },
];

/** A question on the orders. */
export const by = (dimensions: (string | object)[], more: object = {}) => ({
  chartType: 'column',
  animation: { enable: false },
  dataset: orders,
  dimensions: dimensions.map((one) => (typeof one === 'string' ? { id: one } : one)),
  measures: [{ id: 'sales', aggregate: 'sum' }],
  ...more,
});

/** Mounts documents two abreast, 480 × 330 each, as `charts`. The first is `chart`, whose `select` and `drill` go to `events`. */
export async function mountAll(page: Page, documents: object[], options: object = {}): Promise<void> {
  await page.evaluate(
    async ([all, given]) => {
      const holder = document.getElementById('chart')!;
      holder.style.cssText = 'display: flex; flex-wrap: wrap; width: 960px';
      window.charts = all.map((vseed) => {
        const element = holder.appendChild(document.createElement('div'));
        element.style.cssText = 'width: 480px; height: 330px';
        return mount(element, vseed, given);
      });
      [window.chart, window.events] = [charts[0], []];
      for (const name of ['select', 'drill'])
        chart.on(name, (detail: object) => events.push({ name, ...detail }));
      window.settled = async () => {
        for (let round = 0; round < 2; round++) await Promise.all(charts.map(({ ready }) => ready));
      };
      await settled();
    },
    [documents, options] as const,
  );
}

/** What a chart has drawn, in the page's pixels. */
export const drawnBy = (page: Page, index: number): Promise<Drawn[]> =>
  page.evaluate(async (own) => {
    await settled();
    const { left, top } = charts[own].instance.getDom().getBoundingClientRect();
    return drawn(charts[own]).map((one) => ({ ...one, x: one.x + left, y: one.y + top }));
  }, index);

/** A chart's bars, from the left. */
export const barsOf = async (page: Page, index = 0): Promise<Drawn[]> =>
  (await drawnBy(page, index))
    .filter(
      ({ type, fill, width, height }) =>
        type === 'rect' && /^#|,1\)$/.test(fill ?? '') && width > 12 && height > 2,
    )
    .sort((a, b) => a.x - b.x);

export const fading = async (page: Page, index = 0): Promise<number[]> =>
  (await barsOf(page, index)).map(({ opacity }) => opacity);

export async function clickBar(page: Page, place: number, index = 0, key?: string): Promise<void> {
  const [x, y] = middle((await barsOf(page, index))[place]);
  if (key) await page.keyboard.down(key);
  await page.mouse.click(x, y);
  if (key) await page.keyboard.up(key);
}

/** A chart's marks, as lines of CSV with no header. */
export const marksOf = (page: Page, index = 0): Promise<string[]> =>
  page.evaluate(async (own) => {
    await settled();
    return (await charts[own].toCSV()).trim().split('\r\n').slice(1);
  }, index);

export const lastEvent = (page: Page): Promise<any> => page.evaluate(() => events.at(-1));

export async function violations(page: Page): Promise<string[]> {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const found = await page.evaluate(() => (window as any).axe.run({ resultTypes: ['violations'] }));
  return found.violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`);
}
