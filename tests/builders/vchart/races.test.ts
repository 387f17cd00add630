import { expect, test } from 'vitest';
import { centerOf } from '../../support/draw.js';
import { examples } from '../../support/examples.js';
import { stillPlayer, useRenderers } from '../../support/renderers.js';
import type { Renderers } from '../../support/renderers-page.js';

declare const renderers: Renderers;

const { draw, drawBoth, mismatch, read, page } = useRenderers();

const dataset = [
  [2020, 'Ann', 30],
  [2020, 'Bob', 20],
  [2021, 'Ann', 45],
  [2021, 'Bob', 80],
  [2021, 'Cy', 60],
].map(([year, name, score]) => ({ year, name, score }));
const race = {
  chartType: 'raceBar',
  dataset,
  dimensions: [{ id: 'year' }, { id: 'name' }],
  measures: [{ id: 'score' }],
};

const shows = (text: string) =>
  page().waitForFunction((wanted) => renderers.readVChart().labels.some((one) => one.text === wanted), text);

test.each(examples.filter(([name]) => name.startsWith('race')))(
  '%s is alike in both renderers in a later frame',
  async (_, vseed) => {
    await drawBoth({ ...vseed, player: { ...vseed.player, ...stillPlayer } });
    const echarts = await page().evaluate(() => {
      const { echarts, vchart } = renderers.live;
      echarts.dispatchAction({ type: 'timelineChange', currentIndex: 9 });
      echarts.getZr().flush();
      const [player] = vchart.getChart().getComponentsByKey('player');
      player.changePlayerIndex(9);
      return renderers.readECharts();
    });
    const vchart = await read();
    expect(vchart.categories).toEqual(echarts.categories);
    expect(Object.keys(vchart.values).sort()).toEqual(Object.keys(echarts.values).sort());
    expect(await mismatch()).toBeLessThan(0.05);
    expect(vchart.faults()).toEqual([]);
  },
);

test('a race plays by itself, and its labels, axes and tooltip follow the frame', async () => {
  await draw({ ...race, player: { interval: 300 } }, { animated: true });
  await shows('2021');
  await shows('45');
  await expect.poll(async () => (await read()).faults()).toEqual([]);
  const { categories, texts, label } = await read();
  expect(categories).toEqual([['Bob', 'Cy', 'Ann']]);
  expect(texts).not.toContain('2020');
  await page().mouse.move(300, label('Cy').y + 12, { steps: 2 });
  await expect
    .poll(() => page().locator('.vchart-tooltip-element').first().textContent())
    .toMatch(/Cy.*60.*2021/);
});

test('a looping race comes back to its first frame', async () => {
  await draw({ ...race, player: { interval: 400, loop: true } });
  await shows('2021');
  await shows('2020');
  expect((await read()).values).toEqual({ Ann: [[30]], Bob: [[20]] });
});

test('a stream closes up round its centre when a layer is switched off', async () => {
  const rows = ['a', 'b'].flatMap((day) => ['Low', 'Mid', 'Top'].map((team) => ({ day, team, n: 10 })));
  const layers = ({ marks }: Awaited<ReturnType<typeof read>>) => marks.filter(({ type }) => type === 'area');
  const before = await draw({ chartType: 'streamgraph', dataset: rows });
  await page().evaluate(() => void renderers.live.vchart.setLegendSelectedDataByIndex(0, ['Low', 'Top']));
  await expect.poll(async () => layers(await read()).length).toBe(2);
  const [low, middle, top] = layers(before).map((layer) => centerOf(layer).y);
  expect(layers(await read()).map((layer) => centerOf(layer).y)).toEqual(
    [low, top].map((y) => expect.closeTo((y + middle) / 2, 0)),
  );
});
