import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/browser.js';
import { eventually, linkTo, shop, usePlayground } from './app.js';

const { visit, studio } = usePlayground();

const MARKUP = '</script><img src=x onerror="console.error(1)">';

test('the chart downloads as SVG, as PNG and as its document', async () => {
  const vseed = { ...shop, subtitle: MARKUP };
  const app = await studio(vseed);
  async function download(item: string) {
    const [file] = await Promise.all([app.page.waitForEvent('download'), app.exported(item)]);
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }
  const json = await download('Document');
  expect([json.name, JSON.parse(String(json.bytes))]).toEqual(['shop.json', vseed]);

  const svg = String((await download('Vector image')).bytes);
  const texts = await app.page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    svg,
  );
  expect(texts).toEqual(expect.arrayContaining(['Shop', MARKUP, 'Oslo', '1,300']));

  for (const [renderer, host] of [
    ['ECharts', 'echarts'],
    ['VChart', 'vchart'],
  ]) {
    await app.button(renderer).click();
    await app.drawn('column', host);
    const { name, bytes } = await download('Picture');
    await app.page.evaluate(
      async (data) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(data)]));
        const canvas = Object.assign(document.createElement('canvas'), {
          width: image.width,
          height: image.height,
        });
        canvas.getContext('2d')!.drawImage(image, 0, 0);
        document.querySelector('.toasts')!.replaceChildren(canvas);
        canvas.hidden = true;
      },
      [...bytes],
    );
    expect(name).toBe('shop.png');
    expect(await app.pixels('#3569cf', '.toasts')).toBeGreaterThan(10_000);
  }
});

test.each([
  ['echarts', 'column'],
  ['vchart', 'column'],
  ['vchart', 'table'],
])('the snippet for %s and a %s runs on an empty page', async (renderer, chartType) => {
  const tokens = { colorScheme: ['#aa00cc'], tableHeaderBackgroundColor: '#aa00cc' };
  const app = await visit(
    linkTo({ vseed: { ...shop, chartType, subtitle: MARKUP, theme: 'custom' }, renderer, tokens }),
  );
  await app.drawn();
  await app.exported('Runnable code');
  await eventually(app.toast).toContain('clipboard');
  const code = await app.clipboard();
  expect(code).not.toContain('<');

  const sources: Record<string, string> = {
    chartfold: 'index',
    'chartfold/dom': 'dom/index',
    'chartfold/vchart': 'vchart',
  };
  const entry = join(projectRoot, 'snippet.js');
  const bundle = await rolldown({
    input: entry,
    logLevel: 'silent',
    platform: 'browser',
    plugins: [
      {
        name: 'snippet',
        resolveId: (id) => (id === entry ? id : sources[id] && join(projectRoot, `src/${sources[id]}.ts`)),
        load: (id) => (id === entry ? code : null),
      },
    ],
  });
  const { output } = await bundle.generate({ codeSplitting: false });
  await app.page.goto('about:blank');
  await app.page.addScriptTag({ type: 'module', content: output[0].code });
  await eventually(() => app.pixels('#aa00cc', 'body')).toBeGreaterThan(1000);
});

test('a link holds the document, the renderer and the tokens, in the documented form', async () => {
  const app = await studio();
  await app.tab('Custom theme');
  await app.page.getByLabel('Series 1').fill('#aa00cc');
  await app.button('VChart').click();
  await app.button('Share').click();
  await eventually(app.toast).toContain('clipboard');
  const { hash } = new URL(await app.clipboard());
  expect(hash).toMatch(/^#v1=[\w-]+$/);
  expect(JSON.parse(String(inflateSync(Buffer.from(hash.slice(4), 'base64url'))))).toEqual({
    name: 'Shop',
    vseed: { ...shop, theme: 'custom' },
    renderer: 'vchart',
    tokens: { extends: 'light', colorScheme: expect.arrayContaining(['#aa00cc']) },
  });

  const other = await visit(hash);
  await other.drawn('column', 'vchart');
  await other.button('Bar').click();
  await other.page.reload();
  await other.drawn('bar', 'vchart');
});

// Links like this one are in the world. It must open for as long as there is a playground.
const VERSION_1 =
  '#v1=eJxFjjEKwkAQRa8i33aLgNhsmyOYLqQYdydEYnbD7CYoYcHO0sZLeA5Pk1tIImj9_uP9CY46hkZO9fu1mZ-3-f6AwhiYLfQE05DE4tovmyMJFGLDq2GGEH0HBUuRAkfocoKVk2uhUTBBwQx9gN4l9Qe5r2vmH9unKikIO8vCAo1xDS4Z37ILywW-RHY2QMOStIvqz14O5vujxJYoy4xBldIHLHdGIQ';

test('a link of version 1 opens', async () => {
  const app = await visit(VERSION_1);
  await app.drawn('bar', 'vchart');
  expect(await app.page.getByRole('heading', { level: 1 }).innerText()).toBe('Café 销量');
  expect(JSON.parse(await app.text()).dataset).toEqual([
    { drink: 'Tea', cups: 3 },
    { drink: 'Coffee', cups: 5 },
  ]);
  await eventually(() => app.pixels('#aa00cc')).toBeGreaterThan(1000);
});

test('a bad link says why, and leaves the chart as it was', async () => {
  const app = await studio();
  const links = {
    'cut short': VERSION_1.slice(0, -30),
    damaged: '#v1=%%%',
    'of version 2': '#v2=abc',
    'more than 16 MB': linkTo(' '.repeat(17e6)),
    'nested more than': linkTo(`{"vseed":${'['.repeat(5000)}${']'.repeat(5000)}}`),
    'Did you mean "pie"': linkTo({ vseed: { ...shop, chartType: 'pei' } }),
    dataset: linkTo({ vseed: { chartType: 'pie', dataset: { file: 'sales.csv' } } }),
    'could not be opened': linkTo(null),
  };
  for (const [cause, hash] of Object.entries(links)) {
    await app.page.evaluate((hash) => (location.hash = hash), hash);
    await eventually(app.toast).toContain(cause);
    await app.button('Dismiss').click();
    expect((await app.saved()).vseed).toEqual(shop);
  }
});

test('whatever a link holds stays text, and untidy parts break nothing', async () => {
  const app = await studio();
  const junk = [5, 'text', [null, 7, { id: 3 }], { toString: 1 }];
  const keys = [
    'dimensions',
    'measures',
    'theme',
    'locale',
    'title',
    'color',
    'colorScheme',
    'fontFamily',
    'textPrimary',
  ];
  const contents = [
    {
      name: MARKUP,
      vseed: {
        chartType: 'bar',
        title: MARKUP,
        theme: MARKUP,
        [MARKUP]: 1,
        dataset: [{ [MARKUP]: MARKUP, n: 1 }],
      },
    },
    { name: 'No rows', vseed: { chartType: 'bar', dataset: [] } },
    {
      name: 'Odd rows',
      vseed: { chartType: 'bar', dataset: [null, { n: 1, k: { a: 1 } }, JSON.parse('{"__proto__":2}')] },
    },
    {
      name: 'Odd fields',
      vseed: {
        ...shop,
        measures: [{ id: 'sales', alias: junk[3], encoding: junk[3], aggregate: junk[3], children: 4 }],
        dimensions: [{ id: junk[3] }],
      },
    },
    ...junk.map((value, i) => {
      const odd = Object.fromEntries(keys.map((key) => [key, value]));
      return { name: `Junk ${i}`, vseed: { ...shop, ...odd }, tokens: odd };
    }),
  ];
  await app.tab('Folded rows');
  for (const content of contents) {
    await app.page.evaluate((hash) => (location.hash = hash), linkTo(content));
    await eventually(
      async () => (await app.page.locator('.data-name h1').textContent()) + (await app.toast()),
    ).toBe(content.name);
    await app.drawn();
    expect(await app.page.locator('main img').count()).toBe(0);
  }
});
