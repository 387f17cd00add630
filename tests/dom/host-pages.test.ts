import { expect, it } from 'vitest';
import { EAST, livePages, middle, sales, shapes, tooltip } from './live.js';

const open = livePages();

it('is laid out on a right-to-left page as on any other', async () => {
  const vseed = {
    ...sales,
    chartType: 'bar',
    title: 'Margin',
    dataset: [{ year: 1, region: 'East', sales: -3 }],
  };
  const pictureIn = async (dir: string) => {
    const page = await open();
    await page.evaluate((own) => ((document.dir = own.dir), show(own.vseed)), { dir, vseed });
    return page.evaluate(() => document.querySelector('canvas')!.toDataURL());
  };
  expect((await pictureIn('rtl')) === (await pictureIn('ltr'))).toBe(true);
});

it("keeps a tooltip's names and values apart under style-src 'self'", async () => {
  const page = await open();
  await page.evaluate((vseed) => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'self'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
    return show(vseed);
  }, sales);
  await page.mouse.move(...middle((await shapes(page, 'rect', EAST))[0]), { steps: 2 });
  // A refused style is also an error on the console, which fails the test.
  await expect.poll(() => tooltip(page)).toContain('East 30');
});
