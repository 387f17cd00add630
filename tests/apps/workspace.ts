import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { projectRoot } from '../support/browser.js';
import { run } from '../support/installed.js';
import { oncePerRun } from '../support/once.js';

/** Set CHARTFOLD_APPS to a folder outside the project to keep the installs between runs. */
const root = (): string => process.env.CHARTFOLD_APPS ?? inject('runFolder');

export async function writeFiles(folder: string, files: Record<string, string>): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
}

/** The package as it is built now. It is packed without its scripts, which would build it again. */
async function tarball(): Promise<string> {
  const manifest = JSON.parse(await readFile(join(projectRoot, 'package.json'), 'utf8'));
  const folder = await oncePerRun('apps-tarball', async (own) => {
    await cp(join(projectRoot, 'dist'), join(own, 'dist'), { recursive: true });
    await writeFiles(own, { 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
    await run(own, 'npm', 'pack');
  });
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** A project with chartfold and these packages, each `name@version`. Peer ranges are enforced, as they are for users. */
export async function workspace(name: string, packages: string[]): Promise<string> {
  const folder = join(root(), name);
  await writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  for (const stale of ['node_modules/chartfold', 'node_modules/.package-lock.json'])
    await rm(join(folder, stale), { recursive: true, force: true });
  const flags = [
    '--prefer-offline',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--no-package-lock',
    '--save-exact',
  ];
  await run(folder, 'npm', 'install', ...flags, await tarball(), ...packages);
  return folder;
}

/** Runs a script with this Node, and gives all that it printed. A failure's message has that too. */
export async function node(folder: string, ...args: string[]): Promise<string> {
  const { stdout, stderr } = await run(folder, process.execPath, ...args).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout + stderr;
}
