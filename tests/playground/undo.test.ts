import { expect, test } from 'vitest';
import { eventually, shop, usePlayground } from './app.js';

const { studio } = usePlayground();

test('every change can be undone and redone, the heading follows a pasted document, and VChart says that it loads', async () => {
  const app = await studio();
  const { page } = app;
  const heading = () => page.locator('.data-name h1').innerText();
  await page.locator('.type[data-type=pie]').click();
  await app.drawn('pie');
  await app.write({ chartType: 'bar', title: 'Rainfall', dataset: [{ town: 'Bergen', mm: 2250 }] });
  await app.drawn('bar');
  expect(await heading()).toBe('Rainfall');

  await app.button('Undo the last change').click();
  await app.drawn('pie');
  expect([await heading(), await app.text()]).toEqual(['Shop', expect.stringContaining('Oslo')]);
  await page.keyboard.press('ControlOrMeta+z');
  await app.drawn(shop.chartType);
  expect(await app.button('Undo the last change').isDisabled()).toBe(true);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await app.button('Redo the change').click();
  await app.drawn('bar');
  expect(await app.text()).toContain('Bergen');

  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/vchart-painter*', (route) => held.then(() => route.continue()));
  await app.button('VChart').click();
  await page.getByText('Loading VChart').waitFor();
  await app.button('Undo the last change').click();
  release();
  await eventually(() => page.getByText('Loading VChart').count()).toBe(0);
  await app.drawn('bar', 'echarts');
});
