import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { isWithin } from '../cli/root.js';
import { quote } from '../diagnostics.js';
import type { Runner } from './engine.js';
import { fail } from './errors.js';

export const DATA_FILE = /\.(?:parquet|(?:csv|tsv|json|jsonl|ndjson)(?:\.gz|\.zst)?)$/i;

/** The files that a path or a pattern names, in order. With `folder`, none may lie outside it, by name or by a link. */
export async function filesOf(
  pattern: string,
  folder: string | undefined,
  runner: Runner,
): Promise<string[]> {
  const refuse = (code: string, problem: string): never =>
    fail(code, 'dataset.file', `${quote(pattern)} ${problem}`);
  if (/^[a-z][\w+.-]+:\/\//i.test(pattern)) refuse('not-allowed', 'is not a local file. Download it first.');
  if (!DATA_FILE.test(pattern))
    refuse('bad-dataset', 'does not end in .parquet, .csv, .tsv, .json, .jsonl or .ndjson.');
  // A file outside gets the same answer as one that is missing, so that a document cannot learn what else there is.
  const absent = (): never =>
    folder === undefined
      ? refuse('unreadable-file', 'matches no file.')
      : refuse('not-allowed', 'matches no file inside the folder that is allowed.');
  const path = resolve(folder ?? '', pattern);
  if (folder !== undefined && !isWithin(resolve(folder), path)) absent();
  const found = await runner.look(`SELECT file FROM glob(${runner.bind(path)}) ORDER BY 1`);
  const files = found.map(([file]) => String(file));
  if (files.length === 0) absent();
  if (folder !== undefined) {
    const [root, ...real] = await Promise.all([folder, ...files].map((one) => realpath(one))).catch(absent);
    if (!real.every((file) => isWithin(root, file))) absent();
  }
  // The readers take patterns too.
  return files.map((file) => file.replace(/[*?[]/g, '[$&]'));
}
