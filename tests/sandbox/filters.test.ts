import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { prepareDocument, type PrepareOptions } from '../../src/sandbox/prepare.js';
import { launchBrowser, serveFolder, serveVite, type Site } from '../support/browser.js';

const MB = 1024 * 1024;
const sales = [
  { area: 'east', sales: 100, profit: 10 },
  { area: 'east', sales: 200, profit: 60 },
  { area: 'west', sales: 300, profit: 90 },
  { area: 'west', sales: 400, profit: 20 },
];
const picked = (...indexes: number[]) => indexes.map((__row_index) => ({ __row_index, field: 'sales' }));

const pageFolder = fileURLToPath(new URL('page', import.meta.url));
let browser: Browser;
let site: Site;
let page: Page;
const pageErrors: string[] = [];

beforeAll(async () => {
  browser = await launchBrowser();
  site = await serveVite(pageFolder, {
    optimizeDeps: { include: ['comlink', 'comlink/dist/esm/node-adapter.mjs'] },
  });
  page = await browser.newPage();
  page.on('pageerror', (error) => pageErrors.push(error.message));
  await page.goto(site.url);
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
  expect(pageErrors).toEqual([]);
});

type Prepare = (vseed: object, rows: any[], options: PrepareOptions) => Promise<any>;
const hosts: Record<string, Prepare> = {
  Node: (vseed, rows, options) => prepareDocument(vseed, () => rows, options),
  Chromium: (...args) =>
    page.evaluate(
      ([vseed, rows, options]) => (window as any).prepareDocument(vseed, () => rows, options),
      args,
    ),
};

describe.each(Object.entries(hosts))('in %s', (_, prepare) => {
  const runAs =
    (key: string) =>
    async (code: string, options: PrepareOptions = {}, rows: any[] = sales) =>
      (await prepare({ [key]: { dynamicFilter: { code } } }, rows, options))[key].dynamicFilter.result;
  const [pick, compute] = [runAs('barStyle'), runAs('annotationHorizontalLine')];
  const failure = (pattern: RegExp) => ({ success: false, error: expect.stringMatching(pattern) });
  const success = (data: unknown) => ({ success: true, data });

  test.each([
    [`return _.map(_.groupBy(data, 'area'), g => ({ ..._.maxBy(g, 'profit'), field: 'sales' }))`, [1, 2]],
    [
      `return R.pipe(data, R.sortBy([r => r.sales, 'desc']), R.take(1), R.map(r => ({ ...r, field: 'sales' })))`,
      [3],
    ],
    [`return [{ __row_index: R.maxBy(data, 'profit').__row_index, field: 'sales' }]`, [2]],
    [`return _(data).filter({ area: 'west' }).map(r => ({ ...r, field: 'sales' }))`, [2, 3]],
    [`return [{ __row_index: data[1]._index, field: 'sales' }, { _index: 3, field: 'sales' }]`, [1, 3]],
    [`const _ = 0, R = 0; console.log(data); return [] // nothing`, []],
  ])('picks rows: %s', async (code, indexes) => {
    expect(await pick(code)).toEqual(success(picked(...indexes)));
  });

  test.each([
    [`return _.meanBy(data, 'sales')`, 250],
    [`return 0`, 0],
    ['```js\nreturn `fenced`\n```\n', 'fenced'],
    [`return '東\\u0000\\ud800😀'`, '東\u0000\ud800😀'],
    [`return new Date(0)`, '1970-01-01T00:00:00.000Z'],
    [`return Object.keys(data[0]).join()`, 'area,sales,profit,__row_index'],
    [`return 'eval(fetch(import(Function)))'.length`, 29],
    [`const depth = n => n ? 1 + depth(n - 1) : 0; return depth(300)`, 300],
  ])('computes a value: %s', async (code, value) => {
    expect(await compute(code)).toEqual(success(value));
  });

  test.each([
    ['const a = 1;\nreturn a +* 2;', /syntax error at line 2 \(`return a \+\* 2;`\)/],
    ['if (data) {\nreturn []', /syntax error at line 2/],
    ['return await data', /syntax error at line 1.*no await/],
    ['\n\nreturn data[9].sales', /at line 3 .*TypeError: cannot read property 'sales' of undefined/],
    ['return _.map(data, row =>\n  row.no.such)', /at line 2/],
    [`\nthrow new Error('no rows')`, /at line 2 .*Error: no rows/],
    [`throw { why: 1 }`, /it threw {"why":1}/],
    [`throw new Error('x'.repeat(1e6))`, /^.{100,500}$/],
    [`throw { toJSON() { for (;;); } }`, /cannot be read/],
    [`return R.groupBy(data, 'area')`, /R is Remeda/],
    ['const f = () => f() + 1;\nreturn f()', /overflowed the stack/],
    [`return JSON.parse('['.repeat(1e6))`, /overflowed the stack/],
    ['return 42', /returned 42\. It must return a list of { __row_index, field }/],
    ['data.map(r => r)', /return statement missing/],
    ['return [0, 1]', /item 0 is 0/],
    ['return [null]', /item 0 is null/],
    ['return data', /item 0 has no field/],
    [`return [{ field: 'sales' }]`, /item 0 has no __row_index/],
    [`return [{ __row_index: NaN, field: 'sales' }]`, /NaN as its __row_index/],
    [`return [{ __row_index: 0, field: ['sales'] }]`, /a list as its field/],
    [`return [{ __row_index: 4, field: 'sales' }]`, /out of range: the rows are 0 to 3/],
    [`return [{ __row_index: -1, field: 'sales' }]`, /out of range/],
    [`Array.prototype.toJSON = () => [{ __row_index: 9, field: 'a' }]; return []`, /out of range/],
    ['return Promise.resolve([])', /a promise/],
    ['return (async () => [])()', /a promise/],
  ])('explains the failure of: %s', async (code, pattern) => {
    expect(await pick(code)).toEqual(failure(pattern));
    expect(await compute('return data.length')).toEqual(success(4));
  });

  test.each(['NaN', 'Infinity', 'null', 'true', '[1]', '({})', '() => 1'])(
    'refuses %s as a value',
    async (value) => {
      expect(await compute(`return ${value}`)).toEqual(
        failure(/must return one finite number or one string/),
      );
    },
  );

  test.each([
    `eval('1')`,
    `Function('return 1')()`,
    `(() => {}).constructor('return 1')()`,
    `data.constructor.constructor('return 1')()`,
    `(function* () {}).constructor('yield 1')().next().value`,
    `(async () => {}).constructor('')`,
    `(async function* () {}).constructor('')`,
    `_.template('<%= 1 %>')()`,
  ])('makes no code from text: %s', async (code) => {
    expect(await compute(`return ${code}`)).toEqual(
      failure(/(no eval, Function|eval and Function are unavailable)/),
    );
  });

  test('has no object of the host', async () => {
    const names = `window self document fetch XMLHttpRequest WebSocket importScripts postMessage setTimeout
      process require global WebAssembly navigator indexedDB std os guest`.split(/\s+/);
    expect(await compute(`return ${JSON.stringify(names)}.filter(n => n in globalThis).join()`)).toEqual(
      success(''),
    );
  });

  test('reaches no server', async () => {
    const server = await serveFolder(pageFolder, { 'access-control-allow-origin': '*' });
    expect(await compute(`return fetch('${server.url}a')`)).toEqual(failure(/'fetch' is not defined/));
    expect(await compute(`return import('${server.url}b.js')`)).toEqual(failure(/a promise/));
    expect(await compute(`import('${server.url}c.js'); return 1`)).toEqual(success(1));
    await fetch(`${server.url}control`);
    await server.close();
    expect(server.requests).toEqual(['/control']);
  });

  test('lets nothing reach the next filter', async () => {
    const vandal = `data[0].sales = -1; data.pop(); _.sum = R.sum = Array.prototype.map = () => 0;
      Object.prototype.left = globalThis.kept = 1; Promise.resolve().then(() => { for (;;); }); return 1`;
    const witness = `return [_.sum(data.map(r => r.sales)), R.sum([1, 2]), typeof {}.left, typeof kept].join()`;
    const lines = [vandal, witness].map((code) => ({ dynamicFilter: { code } }));
    const { annotationVerticalLine } = await prepare({ annotationVerticalLine: lines }, sales, {});
    expect(annotationVerticalLine.map((line: any) => line.dynamicFilter.result)).toEqual([
      success(1),
      success('1000,3,undefined,undefined'),
    ]);
  });

  test.each([
    [
      'a loop',
      '\n_.each(data, () => { for (;;); })',
      /time limit of 100 ms \(timeoutMs\) at or after line 2/,
    ],
    ['a loop that catches', 'for (;;) try { for (;;); } catch {}', /time limit/],
    ['a loop in a promise', 'new Promise(() => { for (;;); }); return []', /time limit/],
    ['a getter of the result', 'return [{ get field() { for (;;); } }]', /time limit/],
    ['a regular expression', `return /(a+)+$/.test('a'.repeat(60) + '!')`, /time limit/],
    ['a built-in that cannot be interrupted', 'return [].indexOf.call({ length: 2 ** 50 }, 1)', /time limit/],
  ])('stops %s in time, and goes on working', async (_, code, pattern) => {
    expect(await pick(code, { timeoutMs: 100 })).toEqual(failure(pattern));
    expect(await compute('return data.length')).toEqual(success(4));
  });

  test.each([
    'const all = []; for (;;) all.push(new Uint8Array(1e6))',
    'const all = []; for (;;) all.push({ n: all.length })',
    'const all = []; for (;;) try { all.push(new Uint8Array(1e6)) } catch {}',
    `return 'x'.repeat(1e8).length`,
  ])('caps memory: %s', async (code) => {
    const options = { maxMemoryBytes: 24 * MB, timeoutMs: 20_000 };
    expect(await compute(code, options)).toEqual(failure(/memory limit of 24 MB/));
    expect(await compute('return data.length', options)).toEqual(success(4));
  });

  test('allows 256 MB unless told otherwise', async () => {
    const allocate = (size: number) => `return new Uint8Array(${size}).length`;
    expect(await compute(allocate(200 * MB), { timeoutMs: 20_000 })).toEqual(success(200 * MB));
    expect(await compute(allocate(256 * MB))).toEqual(failure(/memory limit of 256 MB/));
  });

  test('caps the size of the result and of the code', async () => {
    expect(await compute(`return 'x'.repeat(98)`, { maxResultBytes: 100 })).toEqual(success('x'.repeat(98)));
    expect(await compute(`return 'é'.repeat(98)`, { maxResultBytes: 100 })).toEqual(
      failure(/limit of 100 bytes/),
    );
    expect(await compute(`return 'x'.repeat(11e6)`)).toEqual(failure(/limit of 10 MB/));
    expect(await pick('return Array(1e9)')).toEqual(failure(/limit of 10 MB/));
    expect(await compute(`return 1 //${'é'.repeat(52_000)}`)).toEqual(failure(/limit of 100 KB/));
  });

  test.each([12, 20])('says when %i MB of rows do not fit', async (count) => {
    const rows = Array.from({ length: count }, () => ({ text: 'x'.repeat(MB) }));
    expect(await compute('return 1', { maxMemoryBytes: 16 * MB }, rows)).toEqual(failure(/rows do not fit/));
  });
});

test('the host ends a worker that misses its deadline, and starts another', async () => {
  const line = (code: string) => ({ annotationHorizontalLine: { dynamicFilter: { code } } });
  await hosts.Chromium(line('return 1'), [], {});
  const [first] = page.workers().slice(-1);
  await hosts.Chromium(line('return 2'), [], {});
  expect(page.workers().at(-1)).toBe(first);

  const closed = new Promise((resolve) => first.once('close', resolve));
  await hosts.Chromium(line('[].indexOf.call({ length: 2 ** 50 }, 1)'), [], { timeoutMs: 50 });
  await closed;
  const next = await hosts.Chromium(line('return 3'), [], {});
  expect(next.annotationHorizontalLine.dynamicFilter.result).toEqual({ success: true, data: 3 });
});
