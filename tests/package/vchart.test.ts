import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, realpath, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { beforeAll, expect, test } from 'vitest';
import { projectRoot } from '../support/browser.js';
import { installedPackage, run, userFolder } from '../support/installed.js';
import { oncePerRun } from '../support/once.js';

const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');
const program = (entry: string) => `import { Builder } from '${entry}';
console.log(Object.keys(new Builder({ chartType: 'pie', dataset: [{ k: 'a', v: 1 }] }).build()));`;

let installed: string;
beforeAll(async () => {
  installed = join(await installedPackage(), 'node_modules');
});

/** The type checker's complaints, and the files that it read. */
async function typeCheck(folder: string, ...args: string[]): Promise<string> {
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--listFiles'];
  return (await run(folder, 'node', tsc, ...flags, ...args).catch((error) => error)).stdout;
}

async function bundledModules(folder: string): Promise<string[]> {
  const bundle = await rolldown({ input: join(folder, 'main.js'), logLevel: 'silent' });
  return (await bundle.generate()).output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
}

test('the main entry needs neither VChart nor VTable, and bundles none of the code for them', async () => {
  expect(existsSync(join(installed, '@visactor'))).toBe(false);
  const folder = await userFolder({ 'main.js': program('chartfold'), 'main.ts': program('chartfold') });
  expect((await run(folder, 'node', 'main.js')).stdout).toContain('series');
  expect(await typeCheck(folder, 'main.ts')).not.toMatch(/error TS|chartfold\/dist\/.*(vchart|vtable)/);
  const modules = await bundledModules(folder);
  expect(modules).toContainEqual(expect.stringContaining('builders/echarts/'));
  expect(modules.filter((id) => /vchart|vtable/.test(id.slice(installed.length)))).toEqual([]);
});

test('the VChart entry needs neither ECharts nor VTable, and its example type-checks', async () => {
  const folder = await oncePerRun('vchart-user', async (own) => {
    const modules = join(own, 'node_modules');
    await mkdir(join(modules, '@visactor'), { recursive: true });
    // A copy, as a link would lead back to where ECharts is.
    await cp(join(installed, 'chartfold'), join(modules, 'chartfold'), { recursive: true });
    for (const name of await readdir(installed))
      if (!/^(chartfold|echarts|zrender)$/.test(name))
        await symlink(join(installed, name), join(modules, name), 'junction');
    const vchart = await realpath(join(projectRoot, 'node_modules/@visactor/vchart'));
    await symlink(vchart, join(modules, '@visactor/vchart'), 'junction');
    const [, example] = /```ts\n(.*?)```/s.exec(await readFile(join(projectRoot, 'docs/vchart.md'), 'utf8'))!;
    await writeFile(join(own, 'package.json'), '{ "type": "module" }');
    await writeFile(join(own, 'main.js'), program('chartfold/vchart'));
    await writeFile(join(own, 'example.ts'), example);
  });
  expect((await run(folder, 'node', 'main.js')).stdout).toContain('region');
  // VChart's own declarations do not pass a full check.
  const checked = await typeCheck(folder, '--skipLibCheck', '--module', 'preserve', 'example.ts');
  expect(checked).not.toContain('error TS');
  const declarations = checked.split('\n').filter((file) => file.includes('chartfold/dist/'));
  expect(declarations).toContainEqual(expect.stringContaining('vchart.d.ts'));
  for (const file of declarations)
    expect(await readFile(file, 'utf8'), file).not.toMatch(/['"](echarts|@visactor\/vtable)['"/]/);
  const modules = await bundledModules(folder);
  expect(modules.filter((id) => id.includes('builders/echarts/'))).toEqual([]);
});
