import { describe, expect, test } from 'vitest';
import { chartTypes, recommend } from '../../src/index.js';
import { builtInThemes } from '../../themes/index.js';
import { eventually, shop, usePlayground } from './app.js';

const { studio } = usePlayground();

describe('the type switcher', () => {
  const dataset = ['2024-01-01', '2024-01-02', '2024-01-03'].flatMap((day, i) =>
    ['Tea', 'Rice'].map((kind, j) => ({ day, kind, sales: 10 + i + j * 3, cost: 4 + i * j })),
  );
  const vseed = {
    chartType: 'table',
    dataset,
    dimensions: [{ id: 'day' }, { id: 'kind' }],
    measures: [{ id: 'sales' }, { id: 'cost' }],
  };

  test.each(['ECharts', 'VChart'])('draws every type with %s, and changes nothing else', async (renderer) => {
    const app = await studio(vseed);
    const loaded = () =>
      app.page.evaluate(() =>
        performance.getEntriesByType('resource').some(({ name }) => name.includes('vchart')),
      );
    expect(await loaded()).toBe(false);
    await app.button(renderer).click();
    for (const type of chartTypes) {
      await app.page.locator(`.type[data-type=${type}]`).dispatchEvent('click');
      const tables: Record<string, string> = { table: 'ListTable', pivotTable: 'PivotTable' };
      await app.drawn(type);
      expect(await app.chart.getAttribute('data-host'), await app.notes()).toBe(
        renderer === 'ECharts' ? 'echarts' : (tables[type] ?? 'vchart'),
      );
      expect(await app.chart.locator('canvas, table').count(), type).toBeGreaterThan(0);
    }
    expect((await app.saved()).vseed).toEqual({ ...vseed, chartType: chartTypes.at(-1) });
    expect(await loaded()).toBe(renderer === 'VChart');
  });

  test('marks the types that suit the data, morphs in place, and follows the arrow keys', async () => {
    const app = await studio(shop, { reducedMotion: 'no-preference' });
    const marked = await app.page.locator('.suits').evaluateAll((all) => all.map((one) => one.dataset.type));
    expect(marked.sort()).toEqual(
      recommend(shop.dataset)
        .map(({ chartType }) => chartType)
        .sort(),
    );
    const instance = () => app.chart.locator('[_echarts_instance_]').getAttribute('_echarts_instance_');
    const first = await instance();
    await app.button('Column').press('ArrowRight');
    await app.drawn('columnParallel');
    await app.button('Pie').click();
    await app.drawn('pie');
    expect(await instance()).toBe(first);
    await app.tab('Spec');
    await eventually(() => app.page.locator('#panel-spec').innerText()).toContain('"type": "pie"');
  });
});

test('fields go on shelves by drag and by keyboard, in step with the editor', async () => {
  const app = await studio();
  const { page } = app;
  const field = (id: string) => page.locator(`.tray [data-field=${id}]`);
  const fields = async () => JSON.parse(await app.text());

  await field('kind').dragTo(app.shelf('Colour'));
  expect((await fields()).dimensions).toEqual([
    { id: 'city', encoding: 'xAxis' },
    { id: 'kind', encoding: 'color' },
  ]);
  await eventually(() => app.pixels(builtInThemes.light.colorScheme[1])).toBeGreaterThan(1000);

  await field('cost').press('Enter');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  expect((await fields()).measures).toEqual([
    { id: 'sales', aggregate: 'sum' },
    { id: 'cost', aggregate: 'sum' },
  ]);
  await page.keyboard.press('Enter');
  await page.getByRole('menuitemradio', { name: 'max' }).click();
  expect((await fields()).measures[1]).toEqual({ id: 'cost', aggregate: 'max' });
  await page.keyboard.press('Delete');
  await app.shelf('Colour').getByRole('button').dragTo(app.shelf('Row'));
  expect(await fields()).toMatchObject({
    dimensions: [{}, { id: 'kind', encoding: 'row' }],
    measures: shop.measures,
  });

  await app.shelf('Value').getByRole('button').press('Delete');
  expect((await fields()).measures).toEqual([{ id: 'city', alias: 'Rows', aggregate: 'count' }]);
  await field('cost').dragTo(app.shelf('Value'));
  expect((await fields()).measures).toEqual([{ id: 'cost' }]);

  await app.write({ ...shop, dimensions: [{ id: 'kind' }, { id: 'city', encoding: 'column' }] });
  await eventually(() => app.shelf('Column').innerText()).toContain('city');
  expect(await app.shelf('Category').innerText()).toContain('kind');
});

describe('the editor', () => {
  test('completes keys, values and fields, and explains a key', async () => {
    const app = await studio();
    const { page } = app;
    async function accept(typed: string, option: string) {
      await page.keyboard.type(typed);
      await page
        .getByRole('option', { name: new RegExp(`^${option}`) })
        .first()
        .click();
    }
    await app.write('{ ');
    await accept('"chartT', 'chartType');
    await accept('"loll', 'lollipop');
    await page.keyboard.insertText(', "measures": [{ ');
    await page.keyboard.press('Control+Space');
    await accept('', 'id');
    await accept('co', 'cost');
    await page.keyboard.insertText(' }] }');
    await app.drawn('lollipop');
    expect(await app.text()).toBe('{ "chartType": "lollipop", "measures": [{ "id": "cost" }] }');

    await app.editor.getByText('"measures"').hover();
    await eventually(() => page.locator('.help').innerText()).toContain('The fields to plot.');
  });

  test('underlines each problem where it is, and keeps the last good chart', async () => {
    const app = await studio();
    const failure = () => app.page.locator('.text-error').innerText();
    const underlined = (severity: string) => app.page.locator(`.cm-lintRange-${severity}`).allInnerTexts();
    await app.write({
      chartType: 'bar',
      legend: { postion: 'top' },
      measures: [{ id: 'sales' }, { id: 'cots' }],
    });
    await eventually(() => underlined('warning')).toEqual(['"postion"', '"cots"']);
    expect(await app.notes()).toContain('Did you mean "cost"?');

    await app.write({ chartType: 'colum' });
    await eventually(() => underlined('error')).toEqual(['"colum"']);
    await app.write('{ "chartType": "pie",, }');
    await eventually(failure).toMatch(/not valid JSON.*last good chart/);
    expect(await app.description()).toMatch(/^Bar chart/);

    await app.page.reload();
    await app.drawn('bar');
    expect(await app.text()).toBe('{ "chartType": "pie",, }');
    await eventually(failure).toContain('not valid JSON');
  });

  test('takes many pasted rows out of the text, and a reload keeps them', async () => {
    const app = await studio();
    await app.write({
      chartType: 'line',
      dataset: Array.from({ length: 500 }, (_, i) => ({ at: `p${i}`, n: i })),
    });
    await app.drawn('line');
    expect(JSON.parse(await app.text())).toEqual({ chartType: 'line' });
    await app.button('VChart').click();
    await eventually(app.saved).toMatchObject({ renderer: 'vchart', datasetId: 1 });
    await app.page.reload();
    await app.drawn('line', 'vchart');
    expect(await app.page.locator('.data-name').innerText()).toContain('500 rows');
  });
});

test('the tabs show source rows, folded rows, the spec and events', async () => {
  const app = await studio({
    ...shop,
    dimensions: [{ id: 'city' }],
    measures: [{ id: 'sales', alias: 'Sold' }, { id: 'cost' }],
  });
  const rows = (id: string) => app.page.locator(`#panel-${id} tbody tr`).allInnerTexts();
  expect((await rows('source-rows'))[0]).toBe('Oslo\tTea\t1200.5\t300');
  await app.tab('Folded rows');
  expect((await rows('folded-rows')).slice(0, 2)).toEqual([
    'Oslo\tsales\tSold\t1200.5',
    'Oslo\tcost\tcost\t300',
  ]);

  const cases = [
    ['ECharts', 'echarts', '"type": "bar"', '"city":"Oslo"'],
    ['VChart', 'vchart', '"type": "common"', '"series":"Sold"'],
  ];
  for (const [renderer, host, inSpec, inEvent] of cases) {
    await app.button(renderer).click();
    await app.drawn('column', host);
    await app.tab('Spec');
    await eventually(() => app.page.locator('#panel-spec').textContent()).toContain(inSpec);
    await app.tab('Events');
    const { width, height } = (await app.chart.boundingBox())!;
    await eventually(async () => {
      await app.chart.click({ position: { x: width * 0.28, y: height * 0.75 } });
      return (await app.page.locator('.events li').allTextContents()).find((text) =>
        /^(dbl)?click/.test(text),
      );
    }).toContain(inEvent);
  }
});

test('theme and locale switch, and edited tokens are registered live', async () => {
  const app = await studio({
    ...shop,
    measures: [{ id: 'sales', aggregate: 'sum', numFormat: { fractionDigits: 1 } }],
  });
  const { page } = app;
  for (const [name, { colorScheme }] of Object.entries(builtInThemes)) {
    await page.getByLabel('Theme', { exact: true }).selectOption(name);
    await eventually(() => app.pixels(colorScheme[0])).toBeGreaterThan(1000);
  }
  await page.getByLabel('Locale').selectOption('zh-CN');
  await eventually(app.description).toContain('柱状图');

  await app.tab('Custom theme');
  await page.getByLabel('Series 1').fill('#aa00cc');
  await eventually(() => app.pixels('#aa00cc')).toBeGreaterThan(1000);
  await app.button('Copy code').click();
  await eventually(app.clipboard).toMatch(
    /registerTheme\('custom', \{\s+"extends": "light",\s+"colorScheme": \[\s+"#aa00cc"/,
  );
  await app.button('VChart').click();
  await page.reload();
  await app.drawn('column', 'vchart');
  await eventually(() => app.pixels('#aa00cc')).toBeGreaterThan(1000);
});

test('filter code shows its result on the chart, or its error', async () => {
  const app = await studio({ ...shop, dimensions: [{ id: 'city' }, { id: 'kind' }] });
  const code = app.page.getByRole('textbox', { name: 'Filter code' });
  async function run() {
    await app.button('Run').click();
    return app.page.locator('output:is(.success, .failure)').innerText();
  }
  await app.tab('Filter code');
  expect(await run()).toContain('3 marks: [{"__row_index":0,"field":"sales"}');
  await eventually(() => app.pixels('#e11d74')).toBeGreaterThan(1000);
  await app.button('Computes a line').click();
  expect(await run()).toBe('Result: 825.125');
  await app.write('return data[9].sales', code);
  expect(await run()).toMatch(/line 1.*TypeError/);
  expect((await app.saved()).vseed.annotationHorizontalLine.dynamicFilter.code).toContain('meanBy');
});
