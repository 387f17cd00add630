import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { Client, type ClientOptions } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import type { Browser, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { rolldown } from 'rolldown';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chromePath, launchBrowser, projectRoot, serveFolder } from '../support/browser.js';
import { installedPackage, run, userFolder } from '../support/installed.js';
import { faultsOf } from '../tools/plain-schema.js';

const ORDERS = `at,region,product,buyer,revenue,cost
2030-01-05,East,Desk,ann,100,60
2030-01-20,West,Lamp,bo,250,150
2030-02-03,East,Lamp,secret-buyer,1234.5,900
2030-02-17,West,Desk,ann,50,
2030-03-09,East,Sofa,bo,400,100
2030-03-21,West,Sofa,cy,300,200
`;
const byRegion = {
  chartType: 'column',
  dimensions: [{ id: 'region' }],
  measures: [{ id: 'revenue', aggregate: 'sum' }],
};
const APPS: ClientOptions = {
  capabilities: {
    extensions: { 'io.modelcontextprotocol/ui': { mimeTypes: ['text/html;profile=mcp-app'] } },
  },
};

let folder: string;
let root: string;
let installed: string;
let client: Client;

async function connect(from: string, options: ClientOptions, ...flags: string[]): Promise<Client> {
  const own = new Client({ name: 'test', version: '1' }, options);
  const args = [join(from, 'dist/src/cli/main.js'), 'mcp', '--root', root, ...flags];
  const env = { CHROME_PATH: await chromePath() };
  await own.connect(new StdioClientTransport({ command: process.execPath, args, env }));
  return own;
}

async function call(name: string, given: object, to = client) {
  const result = await to.callTool({ name, arguments: { ...given } }, { timeout: 120_000 });
  const [{ text }, image] = result.content as any[];
  return {
    result,
    text: text as string,
    png: image && Buffer.from(image.data, 'base64'),
    isError: !!result.isError,
  };
}

const draw = (given: object) => call('render_chart', { chart: byRegion, file: 'orders.csv', ...given });

beforeAll(async () => {
  folder = await userFolder({
    'root/orders.csv': ORDERS,
    'root/theirs.png': 'theirs',
    'root/points-out.json': '{ "chartType": "bar", "dataset": { "file": "../outside/private.csv" } }',
    'outside/private.csv': 'name,pay\nhidden,1\n',
  });
  [root, installed] = [join(folder, 'root'), join(await installedPackage(), 'node_modules/chartfold')];
  symlinkSync(join(folder, 'outside'), join(root, 'link'), 'junction');
  symlinkSync(join(folder, 'outside/new.png'), join(root, 'dangling.png'));
  client = await connect(installed, APPS, '--timeout', '110');
});
afterAll(() => client?.close());

test('the tools are small and plain, and the package needs no SDK', async () => {
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual([
    'inspect_data',
    'render_chart',
    'render_report',
    'describe',
    'view_content',
  ]);
  expect(JSON.stringify(tools).length).toBeLessThan(12_000);
  expect(tools.flatMap(({ name, inputSchema }) => faultsOf(inputSchema, name))).toEqual([]);
  expect(tools.at(-1)!._meta).toEqual({ ui: { visibility: ['app'] } });
  expect(readFileSync(join(installed, 'dist/src/mcp/sdk.js'), 'utf8')).toContain('Apache License');
  expect(
    Object.keys(JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')).dependencies).join(),
  ).not.toContain('modelcontextprotocol');
});

test('inspect_data lists files, sums up columns, and recommends what render_chart takes', async () => {
  expect(JSON.parse((await call('inspect_data', {})).text).files).toEqual(
    expect.arrayContaining(['orders.csv']),
  );
  const { rows, columns, recommended } = JSON.parse(
    (await call('inspect_data', { file: 'orders.csv' })).text,
  );
  expect(rows).toBe(6);
  expect(columns[0]).toMatchObject({ name: 'at', meaning: 'date', min: '2030-01-05', max: '2030-03-21' });
  expect(columns[1].commonest).toEqual([
    ['East', 3],
    ['West', 3],
  ]);
  expect(columns[5]).toMatchObject({
    meaning: 'amount',
    missing: 1,
    min: 60,
    median: 150,
    mean: 282,
    max: 900,
  });
  expect(recommended[0].chart.dataset).toBeUndefined();
  expect(await draw({ chart: recommended[0].chart })).toMatchObject({
    isError: false,
    text: expect.not.stringContaining('warning'),
  });
});

test('render_chart gives the picture and its numbers, and no rows', async () => {
  const { text, png } = await draw({ output: 'out/regions.png', width: '400', height: 300 });
  expect(text).toMatch(/East.*1,734\.5\nWest.*600$/);
  expect(text).not.toContain('secret-buyer');
  expect(PNG.sync.read(png)).toMatchObject({ width: 400, height: 300 });
  expect(readFileSync(join(root, 'out/regions.png'))).toEqual(png);
  await draw({ output: 'regions.svg' });
  expect(readFileSync(join(root, 'regions.svg'), 'utf8')).toContain('>East<');
});

test('inline rows in loose forms are drawn, and a long series is told in brief', async () => {
  const data = Array.from({ length: 500 }, (_, i) => ({ step: `s${i}`, n: i === 77 ? 9000 : i + 1 }));
  const { text } = await call('render_chart', {
    chart: JSON.stringify({ type: 'line', data, x: 'step', y: 'n' }),
  });
  expect(text).toContain('info (loose-form) data');
  expect(text).toMatch(/500 marks.*\nHighest:\ns77.*9,000/);
  expect(text.length).toBeLessThan(2000);
});

test.each<[object, RegExp]>([
  [{ chart: { ...byRegion, measures: [{ id: 'revenu' }] } }, /Did you mean "revenue"/],
  [{ chart: { chartType: 'colum' } }, /Did you mean "column"/],
  [{ file: 'order.csv' }, /Did you mean "orders.csv"/],
  [{ file: null }, /There is no data/],
  [{ chart: 7 }, /7 is not an object/],
  [{ title: 'x' }, /go inside "chart"/],
  [{ width: 1e6 }, /not from 16 to 4000/],
  [{ output: 'run.sh' }, /End it in .png/],
])('%j is an error that says how to mend it', async (given, message) => {
  expect(await draw(given)).toMatchObject({ isError: true, text: expect.stringMatching(message) });
});

test('nothing outside the root is read or written, by a path or through a link', async () => {
  const files = [
    '../outside/private.csv',
    join(folder, 'outside/private.csv'),
    'link/private.csv',
    'link',
    'points-out.json',
  ];
  const answers = [
    ...files.map((file) => call('inspect_data', { file })),
    draw({ file: null, chart: { chartType: 'table', dataset: { file: 'link/private.csv' } } }),
    ...['../outside/new.png', 'link/new.png', 'link/deep/new.png', 'dangling.png'].map((output) =>
      draw({ output, overwrite: true }),
    ),
  ];
  for (const { text } of await Promise.all(answers)) expect(text).toMatch(/^error \(outside-root\)/);
  expect(['new.png', 'deep'].filter((name) => existsSync(join(folder, 'outside', name)))).toEqual([]);
});

test('only its own files are replaced, unless the call says so', async () => {
  const small = { width: 200, height: 150, output: 'theirs.png' };
  expect((await draw(small)).text).toMatch(/file-exists.*"overwrite": true/);
  expect(readFileSync(join(root, 'theirs.png'), 'utf8')).toBe('theirs');
  expect((await draw({ ...small, overwrite: true })).isError).toBe(false);
  expect((await draw(small)).isError).toBe(false);
  writeFileSync(join(root, 'theirs.png'), 'edited since');
  expect((await draw(small)).text).toContain('file-exists');
});

test('render_report writes a page, a PDF or Markdown, and names a fault by its line', async () => {
  const markdown = /^````md\n(.*?)^````/ms.exec(
    readFileSync(join(installed, 'skills/chartfold/SKILL.md'), 'utf8'),
  )![1];
  const write = (output: string, text = markdown) => call('render_report', { markdown: text, output });
  expect((await write('out/orders.html')).text).toBe('Wrote out/orders.html.\nNo diagnostics.');
  expect(readFileSync(join(root, 'out/orders.html'), 'utf8')).toContain('€2,334.50');
  await write('out/orders.md');
  expect(readFileSync(join(root, 'out/orders-1.svg'), 'utf8')).toContain('<svg');
  await write('out/orders.pdf');
  expect(readFileSync(join(root, 'out/orders.pdf'), 'latin1')).toMatch(/^%PDF/);
  const faulty = await write('out/orders.html', markdown.replace('sum(revenue)', 'sum(revenu)'));
  expect(faulty).toMatchObject({ isError: true, text: expect.stringMatching(/line 7: .*"revenue"/) });
  const outside = await write('out/orders.html', markdown.replace('orders.csv', 'link/private.csv'));
  expect(outside.text).toContain('is outside');
  expect(readFileSync(join(root, 'out/orders.html'), 'utf8')).not.toContain('>hidden<');
  expect((await call('describe', { topic: 'reports' })).text).toContain('```chart');
});

test('a cancelled call ends its work, and the next is served', async () => {
  const endless = { ...byRegion, barStyle: { dynamicFilter: { code: 'for (;;);' } } };
  const stop = new AbortController();
  const pending = client.callTool(
    { name: 'render_chart', arguments: { chart: endless, file: 'orders.csv' } },
    { signal: stop.signal },
  );
  await client.listResources();
  stop.abort();
  await expect(pending).rejects.toThrow();
  expect((await call('describe', { topic: 'topN' })).text).toMatch(/count \(required\): number/);
});

test('a client of the newest protocol without MCP Apps is not offered the view’s tool, and outlives a time limit', async () => {
  const plain = await connect(
    installed,
    { versionNegotiation: { mode: { pin: '2026-07-28' } } },
    '--timeout',
    '0.001',
  );
  try {
    expect((await call('describe', {}, plain)).text).toMatch(/timeout.*0\.001 s/);
    expect((await plain.listTools()).tools.map(({ name }) => name)).not.toContain('view_content');
    await expect(call('view_content', { chart: byRegion, file: 'orders.csv' }, plain)).rejects.toThrow(
      'no tool',
    );
  } finally {
    await plain.close();
  }
});

test('a table of the database is read by its name, and SQL is refused', async () => {
  const file = join(folder, 'outside/shop.duckdb');
  const engine = await DuckDBInstance.create(file);
  const connection = await engine.connect();
  await connection.run(
    "CREATE TABLE sold AS SELECT if(i % 2 = 0, 'East', 'West') AS region, i AS revenue FROM range(20000) t(i)",
  );
  connection.closeSync();
  engine.closeSync();
  // The driver is an optional peer, so it goes beside a copy of the package that no other test uses.
  const copy = join(folder, 'node_modules/chartfold');
  for (const part of ['dist', 'package.json'])
    cpSync(join(installed, part), join(copy, part), { recursive: true });
  symlinkSync(join(projectRoot, 'node_modules/@duckdb'), join(copy, '../@duckdb'), 'junction');
  const own = await connect(copy, {}, '--database', file, '--timeout', '110');
  try {
    expect(JSON.parse((await call('inspect_data', {}, own)).text).tables).toEqual(['sold']);
    const summary = JSON.parse((await call('inspect_data', { table: 'sold' }, own)).text);
    expect(summary).toMatchObject({ rows: 20_000, note: expect.stringContaining('random') });
    const { text } = await call('render_chart', { chart: byRegion, table: 'sold' }, own);
    expect(text).toMatch(/East.*99,990,000\nWest.*100,000,000/);
    const reportOn = (entry: string) =>
      call(
        'render_report',
        { markdown: `---\ndata: { a: ${entry} }\n---\n{{ count() }} rows`, output: 'sold.md' },
        own,
      );
    await reportOn('{ table: sold }');
    expect(readFileSync(join(root, 'sold.md'), 'utf8')).toBe('20,000 rows\n');
    expect((await reportOn('{ sql: SELECT 1 }')).text).toContain('Name a "table"');
    const dataset = { sql: 'SELECT 1 AS revenue' };
    expect((await call('render_chart', { chart: { ...byRegion, dataset } }, own)).text).toContain(
      'not-allowed',
    );
  } finally {
    await own.close();
  }
});

describe('the skill', () => {
  const blocks = (language: string) =>
    [...skill().matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'))].map(([, code]) => code);
  const skill = () => readFileSync(join(installed, 'skills/chartfold/SKILL.md'), 'utf8');

  test('is short, and each of its documents draws with no diagnostic', async () => {
    expect(skill().split('\n').length).toBeLessThan(200);
    expect(blocks('json').length).toBeGreaterThan(3);
    for (const chart of blocks('json')) expect((await draw({ chart })).text).toContain('No diagnostics.');
  });

  test('has commands that run', async () => {
    writeFileSync(
      join(root, 'chart.json'),
      JSON.stringify({ ...JSON.parse(blocks('json')[0]), dataset: { file: 'orders.csv' } }),
    );
    writeFileSync(join(root, 'report.md'), /^````md\n(.*?)^````/ms.exec(skill())![1]);
    for (const line of blocks('sh').join('').trim().split('\n')) {
      const { stderr } = await run(
        root,
        'node',
        join(installed, 'dist/src/cli/main.js'),
        ...line.split(' ').slice(2),
      );
      expect(stderr).not.toMatch(/warning|error/);
    }
  });
});

describe('the live view, under the default policy of MCP Apps', () => {
  const POLICY =
    "default-src 'none'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; media-src 'self' data:; connect-src 'none'";
  const [errors, sent]: string[][] = [[], []];
  let browser: Browser;
  let page: Page;
  let site: Awaited<ReturnType<typeof serveFolder>>;

  beforeAll(async () => {
    const { tools } = await client.listTools();
    const { contents } = await client.readResource({ uri: (tools[1]._meta!.ui as any).resourceUri });
    expect(contents[0].mimeType).toBe('text/html;profile=mcp-app');
    mkdirSync(join(folder, 'site'));
    writeFileSync(join(folder, 'site/index.html'), (contents[0] as any).text);
    [browser, site] = await Promise.all([
      launchBrowser(),
      serveFolder(join(folder, 'site'), { 'content-security-policy': POLICY }),
    ]);
    page = await browser.newPage();
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.exposeFunction('callTool', async ({ name, arguments: given }: any) => {
      const { result, text } = await call(name, given);
      sent.push(text);
      return result;
    });
    const host = await rolldown({
      input: join(projectRoot, 'tests/mcp/host.ts'),
      platform: 'browser',
      logLevel: 'silent',
    });
    await page.addScriptTag({ content: (await host.generate({ format: 'iife' })).output[0].code });
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  async function show(given: object, shownWith = given) {
    const { result } = await call('render_chart', given);
    await page.evaluate((parts) => (window as any).showView(...parts), [site.url, shownWith, result]);
    return page.frameLocator('iframe');
  }
  const countPixels = async (red: number, green: number, blue: number) => {
    const { data } = PNG.sync.read(await page.locator('iframe').screenshot());
    let count = 0;
    for (let i = 0; i < data.length; i += 4)
      count += Number(data[i] === red && data[i + 1] === green && data[i + 2] === blue);
    return count;
  };

  test('draws what the server’s filter code picked, answers the pointer, and follows the host’s theme', async () => {
    const code =
      'return data.flatMap((row, i) => (row.region === "East" ? [{ __row_index: i, field: "*" }] : []))';
    const view = await show({
      file: 'orders.csv',
      chart: { ...byRegion, barStyle: { barColor: '#ff00ff', dynamicFilter: { code } } },
    });
    await expect.poll(() => countPixels(255, 0, 255)).toBeGreaterThan(5000);
    await view
      .locator('canvas')
      .first()
      .hover({ position: { x: 220, y: 300 } });
    await view.getByText('1,734.5').first().waitFor();
    expect(await countPixels(255, 255, 255)).toBeGreaterThan(100_000);
    await page.evaluate(() => (window as any).bridge.setHostContext({ theme: 'dark' }));
    await expect.poll(() => countPixels(255, 255, 255)).toBeLessThan(5000);
    expect(sent.join()).not.toContain('secret-buyer');
    expect([errors, site.requests]).toEqual([[], ['/']]);
  });

  test('shows the picture when the file has gone, and an error as text', async () => {
    let view = await show({ file: 'orders.csv', chart: byRegion }, { file: 'gone.csv', chart: byRegion });
    await view.getByText('This is a picture').waitFor();
    expect(
      await view
        .locator('img')
        .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth)),
    ).toBe(800);
    view = await show({ file: 'orders.csv', chart: { chartType: '<b>bold</b>' } });
    await view.getByText('"<b>bold</b>" is not a chart type').waitFor();
    expect(errors).toEqual([]);
  });
});
