import { afterEach, expect, test, vi } from 'vitest';
import { prepareDocument, type PrepareOptions } from '../../src/sandbox/prepare.js';

const rows = [{ sales: 1 }, { sales: 2 }];
const line = (code: string) => ({ annotationHorizontalLine: { dynamicFilter: { code } } });
const resultOf = (holder: any) => holder.dynamicFilter.result;
const compute = async (code: string, data: any[] = rows, options?: PrepareOptions) =>
  resultOf((await prepareDocument(line(code), () => data, options)).annotationHorizontalLine);

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

afterEach(() => vi.unstubAllGlobals());

test('finds filters everywhere but in the dataset, and copies only what holds one', async () => {
  const pick = { dynamicFilter: { code: `return [{ __row_index: 1, field: '*' }]` } };
  const vseed = deepFreeze({
    dataset: [pick],
    legend: { enable: true },
    label: pick,
    barStyle: [{ barColor: 'red' }, pick],
    annotationVerticalLine: [pick, { dynamicFilter: { code: 'return 5' } }],
  });
  const prepared = await prepareDocument(vseed, () => rows);
  const picked = { success: true, data: [{ __row_index: 1, field: '*' }] };
  expect([prepared.label, prepared.barStyle[1]].map(resultOf)).toEqual([picked, picked]);
  expect(prepared.annotationVerticalLine.map(resultOf)).toEqual([
    { success: false, error: expect.stringContaining('returned a list of 1') },
    { success: true, data: 5 },
  ]);
  expect(prepared.dataset).toBe(vseed.dataset);
  expect(prepared.legend).toBe(vseed.legend);
  expect(prepared.barStyle[0]).toBe(vseed.barStyle[0]);
});

test('keeps a successful result without reading the rows, and retries a failed one', async () => {
  const stored = (result: object) => ({
    annotationHorizontalLine: { dynamicFilter: { code: 'return 1', result } },
  });
  const done = stored({ success: true, data: 7 });
  expect(await prepareDocument(done, () => expect.unreachable())).toBe(done);
  expect(await prepareDocument(stored({ success: false }), () => rows)).toEqual(
    stored({ success: true, data: 1 }),
  );
});

test('survives malformed documents', async () => {
  const vseed: any = {
    a: { dynamicFilter: 'x' },
    b: { dynamicFilter: null },
    c: { dynamicFilter: { code: 4 } },
  };
  vseed.self = vseed.again = vseed;
  for (let i = 0; i < 50_000; i++) vseed.deep = { deep: vseed.deep };
  const prepared = await prepareDocument(vseed, () => expect.unreachable());
  expect(prepared.a).toBe(vseed.a);
  expect(resultOf(prepared.c).error).toContain('no "code"');
});

test('carries cells that JSON cannot', async () => {
  const circle: any = {};
  circle.self = circle;
  const odd = {
    ...JSON.parse('{ "__proto__": 1, "a.b": 2, "": 3, "_index": "own", "__row_index": 99 }'),
    ...{ when: new Date(5), small: 7n, large: 2n ** 64n, nan: NaN, low: -Infinity, gone: undefined },
    ...{ none: null, list: [1n], circle, toJSON: () => 0 },
  };
  const data = [null, ...Array(1500).fill({}), odd];
  const code = `return _.map(Object.entries(data.at(-1)), ([key, cell]) =>
    key + '=' + (cell instanceof Date ? 'date ' + +cell : typeof cell + ' ' + cell)).join('; ')`;
  expect((await compute(code, data)).data).toBe(
    '__proto__=number 1; a.b=number 2; =number 3; _index=string own; __row_index=number 1501; when=date 5; ' +
      'small=number 7; large=bigint 18446744073709551616; nan=number NaN; low=number -Infinity; ' +
      'gone=undefined undefined; none=object null; list=object 1; circle=object null; toJSON=undefined undefined',
  );
});

test('serves many documents at once, each with its own rows and its own time', async () => {
  const stuck = compute('[].indexOf.call({ length: 2 ** 50 }, 1)', rows, { timeoutMs: 800 });
  const numbers = Array.from({ length: 30 }, (_, n) => n);
  const results = await Promise.all(
    numbers.map((n) => compute('return data[0].n', [{ n }], { timeoutMs: 700 })),
  );
  expect(results.map(({ data }) => data)).toEqual(numbers);
  expect((await stuck).error).toContain('time limit');
});

test('an abort ends running and waiting filters, and spares other documents', async () => {
  await compute('return 1');
  const [running, waiting] = [new AbortController(), new AbortController()];
  const first = compute('for (;;);', rows, { signal: running.signal, timeoutMs: Infinity });
  const second = compute('return 2', rows, { signal: waiting.signal });
  const third = compute('return 3');
  setTimeout(() => waiting.abort(), 200);
  expect((await second).error).toContain('aborted');
  running.abort();
  expect((await first).error).toContain('aborted');
  expect((await third).data).toBe(3);
  expect((await compute('return 4', rows, { signal: running.signal })).error).toContain('aborted');
});

test.each([
  { timeoutMs: 0 },
  { timeoutMs: '5' },
  { maxMemoryBytes: 256 },
  { maxResultBytes: NaN },
  { signal: {} },
])('rejects the option %o', async (options) => {
  await expect(compute('return 1', rows, options as any)).rejects.toThrow(
    `${Object.keys(options)[0]} must be`,
  );
});

test('fails every filter where there is no worker', async () => {
  vi.resetModules();
  const fresh = await import('../../src/sandbox/prepare.js');
  vi.stubGlobal('process', { ...process, getBuiltinModule: undefined, versions: {} });
  const prepared = await fresh.prepareDocument(line('return 1'), () => rows);
  expect(resultOf(prepared.annotationHorizontalLine).error).toMatch(/unavailable: .*neither Web Workers/);
});
