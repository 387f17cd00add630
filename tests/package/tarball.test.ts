import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, expect, test } from 'vitest';
import { installedPackage, run, userFolder } from '../support/installed.js';

let packageFolder: string;
beforeAll(async () => {
  packageFolder = join(await installedPackage(), 'node_modules/chartfold');
});

// The `browser` field swaps one inner file, the source of map outlines, which `exports` cannot do.
test('publint has nothing to say but to prefer conditions to the browser field', async () => {
  const { messages, pkg } = await publint({ pkgDir: packageFolder, pack: false, strict: true });
  const others = messages.filter(({ code }) => code !== 'USE_EXPORTS_OR_IMPORTS_BROWSER');
  expect(others.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('the main entry loads in plain Node', async () => {
  const folder = await userFolder({ 'main.js': `console.log(Object.keys(await import('chartfold')))` });
  expect((await run(folder, 'node', 'main.js')).stdout).toContain('ChartfoldError');
});
