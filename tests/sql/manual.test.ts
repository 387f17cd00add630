// The samples of docs/databases.md need a driver, and one another, so they are run here as they are written.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { build } from 'rolldown';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { launchBrowser, projectRoot } from '../support/browser.js';
import { orders, ordersIn } from './orders.js';

const ENTRIES: Record<string, string> = {
  '': 'src/index.ts',
  '/sql': 'src/sql/index.ts',
  '/dom': 'src/dom/index.ts',
};
let samples: string[];

beforeAll(async () => {
  const folder = mkdtempSync(join(inject('runFolder'), 'databases-'));
  mkdirSync(join(folder, 'data/orders'), { recursive: true });
  const connection = await (await DuckDBInstance.create()).connect();
  await connection.run(
    [...ordersIn('duckdb'), `COPY orders TO '${folder}/data/orders/all.parquet'`].join(';'),
  );
  const page = readFileSync(join(projectRoot, 'docs/databases.md'), 'utf8');
  samples = [...page.matchAll(/```javascript\n(.*?)```/gs)].map(([, code], i) => {
    const file = join(folder, `sample-${i}.js`);
    const here = code
      .replace(/'chartfold([^']*)'/g, (_, entry) => JSON.stringify(join(projectRoot, ENTRIES[entry])))
      .replace(/'(data\b[^']*)'/, (_, path) => JSON.stringify(join(folder, path)))
      .replace('8080', '0');
    writeFileSync(file, here);
    return file;
  });
});

test('the first sample builds an option', async () => {
  const { option } = await import(samples[0]);
  expect(option.series.map(({ name }: any) => name)).toEqual(expect.arrayContaining(['East', 'West']));
});

test("the server answers a browser's chart", async () => {
  const { server } = await import(samples[1]);
  onTestFinished(() => server.close().closeAllConnections());
  if (!server.listening) await once(server, 'listening');
  const [browser, { output }] = await Promise.all([
    launchBrowser(),
    build({
      input: samples[2],
      write: false,
      logLevel: 'silent',
      output: { format: 'iife', name: 'sample' },
      transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    }),
  ]);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.evaluate(() => (document.body.innerHTML = '<div id="chart" style="height:400px"></div>'));
  await page.addScriptTag({ content: output[0].code });

  const drawn = (step: string): Promise<number[]> =>
    page.evaluate(`(async () => {
      await (${step});
      const { data } = sample.chart.instance.getOption().series[0];
      return data.map((item) => [item?.value ?? item].flat().at(-1)).sort();
    })()`);
  const buyersIn = (rows: typeof orders) =>
    [...new Set(rows.map(({ region }) => region))]
      .map(
        (region) =>
          new Set(rows.filter((row) => row.region === region && row.buyer).map(({ buyer }) => buyer)).size,
      )
      .sort();
  expect(await drawn('sample.chart.ready')).toEqual(buyersIn(orders));
  const in2021 = orders.filter(({ at }) => at && new Date(at).getFullYear() === 2021);
  expect(await drawn('sample.showYear(2020), sample.showYear(2021)')).toEqual(buyersIn(in2021));

  await page.evaluate(`sample.chart.update({ chartType: 'table', dataset: { sql: 'SELECT 1' } })`);
  expect(await page.getByRole('alert').innerText()).toContain('may not have { sql }');
});
