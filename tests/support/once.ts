import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';

/**
 * Does `work` once for all the test files of a run, which are separate processes, and gives the folder
 * that it worked in. The first to make the folder does the work; the others wait for its outcome.
 */
export async function oncePerRun(name: string, work: (folder: string) => unknown): Promise<string> {
  const folder = join(inject('runFolder'), name);
  const outcome = `${folder}.outcome`;
  if (claim(folder)) {
    let failure = '';
    try {
      await work(folder);
    } catch (error) {
      failure = `${error}\n${(error as { stdout?: string }).stdout ?? ''}`;
    }
    writeFileSync(`${outcome}.part`, failure);
    renameSync(`${outcome}.part`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(100);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(failure);
  return folder;
}

function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
