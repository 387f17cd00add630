import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, usePlayground } from './app.js';

const { visit } = usePlayground();

const REPORT = `---
title: Tea
data: { cups: data/cups.csv }
filters: [city]
---

We sold {{ sum(cups) }} cups.

\`\`\`chart
chartType: bar
dimensions: [{ id: city }]
measures: [{ id: cups, aggregate: sum }]
\`\`\`
`;
const cups = { name: 'cups.csv', mimeType: 'text/csv', buffer: Buffer.from('city,cups\nOslo,30\nLima,12\n') };

async function editorWith(stored?: string) {
  const app = await visit('#gallery');
  // The stored form of a report, as its first version wrote it.
  if (stored) await app.page.evaluate((text) => localStorage.setItem('chartfold-report-1', text), stored);
  await app.page.getByRole('link', { name: 'Report', exact: true }).click();
  const preview = app.page.frameLocator('.pages[aria-busy=false] iframe:not(.loading)');
  return {
    ...app,
    preview,
    shows: (text: string) => preview.getByText(text).first().waitFor(),
    source: app.page.getByRole('textbox', { name: 'Report' }),
    add: (file: typeof cups) => app.page.locator('.report input[type=file]').setInputFiles(file),
    log: () => app.page.getByRole('log', { name: 'Notes on the report' }).innerText(),
  };
}

test('a stored report gets its file, follows typing, and outlasts a reload', async () => {
  const app = await editorWith(REPORT);
  await eventually(app.log).toMatch(/Line 3 .*No file has this name/);
  await app.add(cups);
  await app.shows('We sold 42 cups.');
  expect(await app.log()).toContain('Nothing was skipped');

  await app.write(
    `${REPORT}\nAt most {{ max(cusp) }}. <script>parent.document.title = 'x'</script>`,
    app.source,
  );
  await eventually(app.log).toMatch(/Line 15 .*"cups"/);
  await app.shows('<script>parent');
  await app.page.reload();
  await app.shows('We sold 42 cups.');
  expect(await app.preview.locator('body').evaluate(() => origin)).toBe('null');

  const saving = app.page.waitForEvent('download');
  await app.button('Download').click();
  await app.page.getByRole('menuitem', { name: 'Page' }).click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toMatch(/<title>Tea<[^]*<figure/);
  expect((await app.violations()).filter((found: string) => !found.includes('<iframe'))).toEqual([]);
});

test('it opens on an example, starts a report from a data file, and can undo a start', async () => {
  const app = await editorWith();
  await app.preview.locator('figure svg:visible, figure canvas:visible').first().waitFor();
  await app.add(cups);
  await app.shows('The data has 2 rows');
  await app.write('# Mine', app.source);
  await app.button('Start from').click();
  await app.page.getByRole('menuitem', { name: 'The studio’s chart' }).click();
  await app.preview.locator('figure svg:visible, figure canvas:visible').first().waitFor();
  await app.page.locator('.toasts').getByRole('button', { name: 'Undo' }).click();
  await app.shows('Mine');
});
