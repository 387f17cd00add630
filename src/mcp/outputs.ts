import type { Stats } from 'node:fs';
import { lstat, mkdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fail, failOnFile } from '../cli/messages.js';
import { writeWhole } from '../cli/output.js';
import { isWithin } from '../cli/root.js';
import { quote } from '../diagnostics.js';
import type { OutputFile } from './call.js';

const stampOf = ({ ino, size, mtimeMs }: Stats): string => `${ino} ${size} ${mtimeMs}`;

/** The format that a path ends in, which must be one of those given. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const extension = extname(path).slice(1).toLowerCase();
  const fix = `End it in ${formats.map((format) => `.${format}`).join(', ')}.`;
  return (
    formats.find((format) => format === extension) ??
    fail('bad-argument', 'output', `${quote(path)} names no format. ${fix}`)
  );
}

/** Where a file is, or would be made, with every link followed. Undefined where a link leads nowhere. */
async function placeOf(path: string): Promise<string | undefined> {
  const real = await realpath(path).catch(() => undefined);
  if (real || dirname(path) === path || (await lstat(path).catch(() => undefined))) return real;
  const folder = await placeOf(dirname(path));
  return folder && join(folder, basename(path));
}

/** Writes under the root, and remembers what it wrote. */
export class Outputs {
  /** A file that has changed since is no longer ours. */
  readonly #stamps = new Map<string, string>();

  /** `root` has no link in it. */
  constructor(private readonly root: string) {}

  /** Where a path leads, if it may be written. */
  async check(path: string, overwrite = false): Promise<string> {
    const place = path.includes('\0') ? undefined : await placeOf(resolve(this.root, path));
    if (!place || !isWithin(this.root, place))
      return fail(
        'outside-root',
        'output',
        `${quote(path)} is not inside the root folder. Give a path from it, such as "out/${basename(path).slice(-40)}".`,
      );
    const stats = await stat(place).catch(() => undefined);
    if (stats && !stats.isFile())
      fail('unwritable-file', 'output', `${quote(path)} is not a file. Give another name.`);
    if (stats && !overwrite && this.#stamps.get(place) !== stampOf(stats)) {
      const fix = 'Give another name, or set "overwrite": true if the user wants it replaced.';
      fail('file-exists', 'output', `${quote(path)} exists, and is not as this server wrote it. ${fix}`);
    }
    return place;
  }

  /** Writes none unless all may be written. */
  async write(files: readonly OutputFile[], overwrite?: boolean): Promise<void> {
    const places = await Promise.all(files.map(({ path }) => this.check(path, overwrite)));
    for (const [i, place] of places.entries()) {
      await mkdir(dirname(place), { recursive: true }).catch((error) =>
        failOnFile(error, 'unwritable-file', files[i].path),
      );
      await writeWhole(place, files[i].content);
      this.#stamps.set(place, stampOf(await stat(place)));
    }
  }
}
