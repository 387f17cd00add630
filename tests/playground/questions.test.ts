import { expect, test } from 'vitest';
import { orders } from '../query/support.js';
import { eventually, usePlayground } from './app.js';

const { studio } = usePlayground();

test("the fields' menus ask questions of raw rows", async () => {
  const app = await studio({
    chartType: 'column',
    dataset: orders,
    dimensions: [{ id: 'at' }],
    measures: [{ id: 'revenue', aggregate: 'sum' }],
  });
  const { page } = app;
  const choose = async (chip: string, ...names: string[]) => {
    await page.locator(chip).first().click();
    for (const name of names) await page.locator('.menu button', { hasText: name }).first().click();
  };
  const answer = async (label: string, text: string) => {
    await page.getByRole('dialog').getByLabel(label).fill(text);
    await page.keyboard.press('Enter');
  };

  await choose('.rack [data-field=at]', 'Group dates by', 'quarter');
  await choose('.rack [data-field=at]', 'With no rows', 'zero');
  await choose('.rack [data-field=revenue]', 'Show as', 'Running total');
  await choose('.tray [data-field=region]', 'Filter');
  await answer('Value', 'East');
  await choose('.tray [data-field=revenue]', 'New formula');
  await page.getByRole('dialog').getByLabel('Name').fill('basket');
  await answer('Formula', 'sum(revenu) / count()');
  expect(await page.getByRole('dialog').getByRole('alert').innerText()).toContain('Did you mean "revenue"?');
  await answer('Formula', 'sum(revenue) / count()');

  await eventually(async () => (await app.saved()).vseed).toMatchObject({
    dimensions: [{ id: 'at', timeUnit: 'quarter' }],
    measures: [{ window: { type: 'runningTotal' } }, { id: 'basket', formula: 'sum(revenue) / count()' }],
    filter: [{ field: 'region', operator: '=', value: 'East' }],
    missing: 'zero',
  });
  await eventually(() => app.description()).toContain('basket');
});
