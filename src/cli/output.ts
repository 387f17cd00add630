import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream, openSync, rmSync } from 'node:fs';
import { access, constants, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { finished } from 'node:stream/promises';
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

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Removes a file once some work is over, even when a signal ends the process first. */
async function removing(file: string, work: () => Promise<void>): Promise<void> {
  const tidy = (): void => {
    rmSync(file, { force: true });
    for (const signal of INTERRUPTS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.on(signal, interrupt);
  await work().finally(tidy);
}

/** Writes beside the file and then renames, so that it is never seen, or left, half written. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const stats = await statOrNothing(path);
    // A pipe or a device cannot be replaced.
    if (stats && !stats.isFile()) return await writeFile(path, content);
    const target = stats ? await realpath(path) : path;
    const draft = join(dirname(target), `.chartfold-${randomUUID()}.tmp`);
    await removing(draft, async () => {
      const stream = createWriteStream(draft, { fd: openSync(draft, 'wx', stats?.mode) });
      await finished(stream.end(content));
      await rename(draft, target);
    });
  } catch (error) {
    failOnFile(error, 'unwritable-file', path);
  }
}
