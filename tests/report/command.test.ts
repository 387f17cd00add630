import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { installedPackage, run, userFolder } from '../support/installed.js';
import { fence, ORDERS, revenueBy } from './support.js';

let main: string;
const front = '---\ndata: { orders: orders.csv }\n---\n';
let folder: string;
beforeAll(async () => {
  main = join(await installedPackage(), 'node_modules/chartfold/dist/src/cli/main.js');
  folder = await userFolder({
    'orders.csv': ORDERS,
    'good.md': `${front}Total {{ sum(revenue) }}\n\n${fence(revenueBy('{ id: product }'))}`,
    'bad.md': `${front}{{ sum(revenu) }}\n`,
  });
});

const chartfold = (...args: string[]) => run(folder, 'node', main, ...args).catch((error) => error);
const read = (name: string) => readFileSync(join(folder, name), 'utf8');

test('report writes Markdown with pictures beside it, for a param', async () => {
  await chartfold('report', 'good.md', '--param', 'region=West', '-o', 'west.md');
  expect(read('west.md')).toMatch(/^Total 750\n\n!\[.+\]\(west-1\.svg\)\n$/);
  expect(read('west-1.svg')).toContain('>Tea<');
});

test('a fault fails check and --strict, which writes nothing', async () => {
  expect(await chartfold('check', 'bad.md')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^error: bad.md:4: .*"revenue"/),
  });
  expect(await chartfold('report', 'bad.md', '--strict', '-o', 'bad.html')).toMatchObject({ code: 1 });
  expect(existsSync(join(folder, 'bad.html'))).toBe(false);
});

test('a data file gets a first report, whose Markdown is saved and never replaces another', async () => {
  const { stderr } = await chartfold('report', 'orders.csv', '--save', 'first.md', '-o', 'first.html');
  expect(stderr).not.toMatch(/error|warning/);
  expect(read('first.md')).toMatch(/orders: orders\.csv.*filters: .*region.*```chart/s);
  expect(read('first.html')).toContain('<figure class="chart">');
  expect(await chartfold('report', 'orders.csv', '--save', 'good.md')).toMatchObject({ code: 2 });
  expect(read('good.md')).toContain('Total');
});

test('preview reloads on a change of the text or the data, and keeps the scroll', async () => {
  const long = (word: string) =>
    `---\ndata: { rows: live.csv }\n---\n${word} {{ sum(n) }}${'\n\nMore.'.repeat(100)}`;
  writeFileSync(join(folder, 'live.md'), long('Before'));
  writeFileSync(join(folder, 'live.csv'), 'n\n1\n');
  const server = spawn('node', [main, 'preview', 'live.md', '--port', '0'], { cwd: folder });
  const [browser, [line]] = await Promise.all([launchBrowser(), once(server.stdout, 'data')]);
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(line))!;
    const page = await browser.newPage();
    await page.goto(url);
    await page.evaluate(() => scrollTo(0, 900));
    writeFileSync(join(folder, 'live.md'), long('After'));
    await page.waitForSelector('text=After 1');
    writeFileSync(join(folder, 'live.csv'), 'n\n1\n22\n');
    await page.waitForSelector('text=After 23');
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(900);

    const statusOf = async (path: string, headers = {}) =>
      (await once(get(url + path, { headers }), 'response'))[0].resume().statusCode;
    expect([await statusOf('live.csv'), await statusOf('', { host: 'example.com' })]).toEqual([404, 403]);
  } finally {
    server.kill();
    await browser.close();
  }
});
