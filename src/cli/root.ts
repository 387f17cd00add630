import { realpath } from 'node:fs/promises';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { quote } from '../diagnostics.js';
import { fail, failOnFile } from './messages.js';

export function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/**
 * Refuses a file that lies outside `root`, by its name or through a link. A missing file gets the same answer,
 * so that a document cannot learn what else the machine holds.
 */
export async function confine(file: string, root: string, named: string): Promise<void> {
  const realRoot = await realpath(root).catch((error) => failOnFile(error, 'usage', '--root'));
  const isNamedWithin = [resolve(root), realRoot].some((folder) => isWithin(folder, resolve(file)));
  const real = isNamedWithin && (await realpath(file).catch(() => undefined));
  if (!real || !isWithin(realRoot, real))
    fail(
      'outside-root',
      'dataset.file',
      `${quote(named)} is not a file inside the folder that --root allows.`,
    );
}
