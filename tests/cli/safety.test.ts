import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, expect, inject, test, vi } from 'vitest';
import { run } from '../../src/cli/program.js';

let folder: string;
const at = (path: string) => join(folder, path);

beforeAll(() => {
  folder = mkdtempSync(join(inject('runFolder'), 'root-'));
  for (const name of ['open', 'open/charts', 'open-not']) mkdirSync(at(name));
  for (const name of ['open/tea.csv', 'open/..tea.csv', 'open-not/pay.csv'])
    writeFileSync(at(name), 'name,size\nGreen,12');
  symlinkSync(at('open-not'), at('open/link'));
  symlinkSync(at('open'), at('alias'));
});
afterEach(() => vi.restoreAllMocks());

async function check(file: string, ...flags: string[]) {
  writeFileSync(at('open/charts/chart.json'), JSON.stringify({ chartType: 'bar', dataset: { file } }));
  let said = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((said += text)));
  const status = await run([
    'node',
    'chartfold',
    'render',
    at('open/charts/chart.json'),
    '-o',
    at('out.svg'),
    ...flags,
  ]);
  return { status, said };
}

test.each([
  ['../tea.csv', 'open'],
  ['../..tea.csv', 'open'],
  ['../tea.csv', 'alias'],
])('%s is read under --root %s', async (file, root) => {
  expect(await check(file, '--root', at(root))).toMatchObject({ status: 0 });
});

test('a file outside the root is refused, in the same words whether it exists or not', async () => {
  for (const file of [
    '../../open-not/pay.csv',
    '../link/pay.csv',
    '../link/none.csv',
    at('open-not/pay.csv'),
  ]) {
    expect(await check(file, '--root', at('open'))).toEqual({
      status: 1,
      said: expect.stringMatching(
        /^error: dataset.file: ".*" is not a file inside the folder that --root allows.\n$/,
      ),
    });
  }
  expect(await check('../link/pay.csv')).toMatchObject({ status: 0 });
});

test.each(['SIGINT', 'SIGTERM'])('a write that %s interrupts leaves only the old file', (signal) => {
  const own = mkdtempSync(at('write-'));
  const output = join(own, 'chart.svg');
  writeFileSync(output, 'old');
  const script = `
    import { readdirSync } from 'node:fs';
    import { writeWhole } from ${JSON.stringify(new URL('../../src/cli/output.ts', import.meta.url))};
    const watch = () => readdirSync(${JSON.stringify(own)}).length > 1 ? process.kill(process.pid, '${signal}') : setImmediate(watch).unref();
    watch();
    await writeWhole(${JSON.stringify(output)}, Buffer.alloc(64e6));`;
  const ended = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script]);
  expect(ended.signal).toBe(signal);
  expect(readdirSync(own)).toEqual(['chart.svg']);
  expect(readFileSync(output, 'latin1').slice(0, 9)).toBe('old');
});
