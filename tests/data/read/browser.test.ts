import { join } from 'node:path';
import iconv from 'iconv-lite';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser, projectRoot, serveVite, type Site } from '../../support/browser.js';
import { workbook } from './workbooks.js';

let browser: Browser;
let site: Site;

beforeAll(async () => {
  [browser, site] = await Promise.all([
    launchBrowser(),
    serveVite(join(projectRoot, 'tests/data/read/page')),
  ]);
});

afterAll(() => Promise.all([browser?.close(), site?.close()]));

test.each([
  ['sales.csv', iconv.encode('city,sales\n北京,5\n', 'gbk')],
  [
    'sales.xlsx',
    workbook({
      a: {
        rows: [
          ['city', 'sales'],
          ['北京', 5],
        ],
      },
    }),
  ],
])('a page reads %s from a file input', async (name, bytes) => {
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.setInputFiles('input', {
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(bytes),
  });
  expect(await page.textContent('output:not(:empty)')).toBe('[{"city":"北京","sales":5}]');
});
