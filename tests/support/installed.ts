import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readdir, realpath, symlink, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { projectRoot } from './browser.js';
import { oncePerRun } from './once.js';

// What `npm test` and vitest put in the environment would steer the commands that a user runs plainly.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|NODE_ENV$|VITEST)/.test(name),
  ),
);

/** Runs a command as a user would. Rejects, with `code`, `stdout` and `stderr`, when it fails. */
export function run(cwd: string, command: string, ...args: string[]) {
  return promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
}

/** Copies what a fresh clone would hold, with the changes not yet committed. */
export async function copyProject(target: string): Promise<void> {
  const filter = (path: string) =>
    !/(^|[\\/])(\.git|node_modules|dist)$|\.tgz$/.test(relative(projectRoot, path));
  await cp(projectRoot, target, { recursive: true, filter });
}

/** Makes `folder` a new project that depends on `source`, a tarball or a git URL. */
export async function installInto(folder: string, source: string): Promise<void> {
  await writeFile(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
}

/** The path of the `npm pack` tarball. It is built in a copy, so the project's own dist/ is left alone. */
export async function packedTarball(): Promise<string> {
  const folder = await oncePerRun('packed', async (copy) => {
    await copyProject(copy);
    await symlink(await realpath(join(projectRoot, 'node_modules')), join(copy, 'node_modules'), 'junction');
    await run(copy, 'npm', 'pack', '--ignore-scripts=false');
  });
  const tarball = (await readdir(folder)).find((name) => name.endsWith('.tgz'))!;
  return join(folder, tarball);
}

/** A project with the tarball installed, shared by all test files. Write in `userFolder()` instead. */
export function installedPackage(): Promise<string> {
  return oncePerRun('installed', async (folder) => installInto(folder, await packedTarball()));
}

/**
 * A folder of the caller's own that holds `files`, where `import 'chartfold'` and `npx chartfold` find the
 * installed package. Call it in `beforeAll`: the first call of a run builds and installs.
 */
export async function userFolder(files: Record<string, string | Uint8Array> = {}): Promise<string> {
  const folder = await mkdtemp(join(await installedPackage(), 'user-'));
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  return folder;
}
