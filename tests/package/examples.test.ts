import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { projectRoot } from '../support/browser.js';
import { installedPackage, run, userFolder } from '../support/installed.js';

const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');

beforeAll(async () => {
  await installedPackage();
});

test.each(['docs/filter-code.md'])('the first example of %s runs and type-checks', async (page) => {
  const [, example] = /```(?:js|ts)\n(.*?)```/s.exec(readFileSync(join(projectRoot, page), 'utf8'))!;
  const folder = await userFolder({ 'example.js': example, 'example.ts': example });
  expect((await run(folder, 'node', 'example.js')).stderr).toBe('');

  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  const { stdout } = await run(folder, 'node', tsc, ...flags, 'example.ts').catch((error) => error);
  expect(stdout).toBe('');
});
