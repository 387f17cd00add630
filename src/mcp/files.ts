import { readdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { type Input, readInput } from '../cli/input.js';
import type { Need } from '../cli/long-file.js';
import { fail } from '../cli/messages.js';
import { isWithin } from '../cli/root.js';
import { didYouMean, quote } from '../diagnostics.js';
import type { FileDataset } from '../document/types/dataset.js';

const DATA = /\.(?:csv|tsv|json|jsonl|ndjson|xlsx|parquet|arrow|feather)(?:\.gz)?$/i;
const NOT_DATA = /^(?:\.|node_modules$|package(?:-lock)?\.json$|tsconfig)/;
const MOST_FILES = 100;
const MOST_FOLDERS = 300;

/** The data files under a folder, nearest first. Links are not followed. */
export async function dataFiles(start = '.'): Promise<{ files: string[]; isWhole: boolean }> {
  const [folders, files] = [[start], [] as string[]];
  let opened = 0;
  for (; opened < Math.min(folders.length, MOST_FOLDERS) && files.length <= MOST_FILES; opened++) {
    for (const entry of await readdir(folders[opened], { withFileTypes: true }).catch(() => [])) {
      if (NOT_DATA.test(entry.name)) continue;
      if (entry.isDirectory()) folders.push(join(folders[opened], entry.name));
      else if (entry.isFile() && DATA.test(entry.name)) files.push(join(folders[opened], entry.name));
    }
  }
  return {
    files: files.slice(0, MOST_FILES),
    isWhole: opened === folders.length && files.length <= MOST_FILES,
  };
}

/** A path from the root with no link in it. What is missing and what is outside get one answer, which tells nothing of the rest of the machine. */
export async function locate(named: string): Promise<{ path: string; isFolder: boolean }> {
  const root = process.cwd();
  const real = await realpath(resolve(named)).catch(() => undefined);
  const stats = real && isWithin(root, real) ? await stat(real) : undefined;
  if (stats?.isFile() || stats?.isDirectory()) {
    const path = relative(root, real!) || '.';
    // To the readers, "-" is standard input.
    return { path: path === '-' ? './-' : path, isFolder: stats.isDirectory() };
  }
  const { files } = await dataFiles();
  const near = isAbsolute(named) ? '' : didYouMean(named, files);
  const known =
    files.length > 0
      ? ` It holds ${files.slice(0, 10).map(quote).join(', ')}${files.length > 10 ? ' and more' : ''}.`
      : '';
  return fail(
    'outside-root',
    'file',
    `${quote(named)} is not a file inside the root folder.${near || known}`,
  );
}

export async function readDataFile(
  { file, sheet, locale, encoding, delimiter }: FileDataset,
  need?: Need,
): Promise<Input> {
  const { path, isFolder } = await locate(file);
  if (isFolder) fail('unreadable-file', 'file', `${quote(file)} is a folder. inspect_data lists its files.`);
  const flags = { root: '.', sheet: sheet?.toString(), inputLocale: locale, encoding, delimiter };
  return readInput(path, flags, () => need);
}
