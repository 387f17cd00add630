import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { copyProject, installedPackage, installInto, run } from '../support/installed.js';

async function installedFiles(project: string): Promise<string[]> {
  return (await readdir(join(project, 'node_modules/chartfold'), { recursive: true })).sort();
}

// npm installs every development dependency in its clone before it builds.
test('a git URL installs the same files as the tarball', { timeout: 600_000 }, async () => {
  const [repository, project] = ['repository', 'from-git'].map((name) => join(inject('runFolder'), name));
  await copyProject(repository);
  const git = (...args: string[]) => run(repository, 'git', ...args);
  await git('init');
  await git('add', '.');
  await git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );

  await mkdir(project);
  await installInto(project, `git+${pathToFileURL(repository)}`);
  expect(await installedFiles(project)).toEqual(await installedFiles(await installedPackage()));
  await run(project, 'node', '--input-type=module', '--eval', `import { Builder } from 'chartfold'`);
});
