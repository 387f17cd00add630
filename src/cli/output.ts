import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { access, constants, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fail, failOnFile } from './messages.js';

export async function print(content: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(content)) await once(process.stdout, 'drain');
}

const statOrNothing = (path: string) => stat(path).catch(() => undefined);

/** Refuses an output that cannot be written, before the work is done. */
export async function checkWritable(path: string): Promise<void> {
  const stats = await statOrNothing(path);
  if (stats?.isDirectory()) fail('unwritable-file', path, 'This is a folder. Name a file in it.');
  const needed = stats ? path : dirname(path);
  await access(needed, constants.W_OK).catch((error) => failOnFile(error, 'unwritable-file', needed));
}

export async function refuseOverwriting(input: string, output: string): Promise<void> {
  const [from, to] = await Promise.all([input, output].map(statOrNothing));
  if (from?.isFile() && from.ino === to?.ino && from.dev === to.dev)
    fail('usage', output, 'This is the input, and would be lost. Name another output.');
}

/** Writes beside the file and then renames, so that it is never seen, or left, half written. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const stats = await statOrNothing(path);
    // A pipe or a device cannot be replaced.
    if (stats && !stats.isFile()) return await writeFile(path, content);
    const target = stats ? await realpath(path) : path;
    const draft = join(dirname(target), `.chartfold-${randomUUID()}.tmp`);
    try {
      writeFileSync(draft, content, { mode: stats?.mode, flag: 'wx' });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    failOnFile(error, 'unwritable-file', path);
  }
}
