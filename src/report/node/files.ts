import { readFile, realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { failOnFile } from '../../cli/messages.js';
import { isWithin } from '../../cli/root.js';
import { enforceBytes } from '../../data/read/messages.js';
import { quote, Report } from '../../diagnostics.js';

/** The files that a report may read: those under `root`, named from `folder`. */
export class Files {
  /** Each that was asked for, whether or not it was there. */
  readonly asked = new Set<string>();

  constructor(
    readonly folder: string,
    readonly root: string,
  ) {}

  /** Refuses a path that leaves the root, by its name or through a link. */
  async locate(path: string): Promise<string> {
    const report = new Report();
    if (/^[a-z][\w+.-]+:\/\//i.test(path))
      report.fail('unreadable-file', path, 'Only local files are read. Download it first.');
    const refuse = (): never =>
      report.fail(
        'outside-root',
        '',
        `${quote(path)} is outside the report's folder. --root allows a wider one.`,
      );
    const realRoot = await realpath(this.root).catch((error) => failOnFile(error, 'usage', '--root'));
    const file = resolve(this.folder, path);
    if (![resolve(this.root), realRoot].some((folder) => isWithin(folder, file))) refuse();
    this.asked.add(file);
    const real = await realpath(file).catch((error) => failOnFile(error, 'unreadable-file', path));
    return isWithin(realRoot, real) ? real : refuse();
  }

  async read(path: string): Promise<Uint8Array> {
    const file = await this.locate(path);
    const stats = await stat(file);
    // Reading a pipe might never end.
    if (!stats.isFile()) new Report().fail('unreadable-file', path, 'This is not a file.');
    enforceBytes(stats.size, `${path} is`, new Report());
    return readFile(file).catch((error) => failOnFile(error, 'unreadable-file', path));
  }
}
