import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { lazy } from '../../../builders/shared/utils.js';
import { quote, Report } from '../../diagnostics.js';
import { loadECharts } from '../../node/echarts.js';
import type { Database } from '../../sql/types.js';
import { type BuildOptions, writePage, writePlain } from '../build.js';
import type { Assets, Host } from '../host.js';
import type { PlainReport } from '../plain.js';
import { Databases } from './databases.js';
import { Files } from './files.js';
import { findBrowser, printPdf } from './pdf.js';

export const REPORT_FORMATS = ['html', 'pdf', 'md'] as const;

/** What `renderReport` takes. */
export interface ReportOptions extends BuildOptions {
  /** Default `html`. */
  format?: (typeof REPORT_FORMATS)[number];
  /** The folder outside which no file is read. Default: that of `file`, else the current one. Paths start from it where there is no `file`. */
  root?: string;
  /** Where the entries of `data` with a `table` or `sql` are read: a database of `chartfold/sql`, or an address. The report may run any SQL there. */
  database?: Database | string;
  /** For Markdown: how the name of each picture starts. Default `report`. */
  pictureName?: string;
}

const assets = lazy(
  async () =>
    JSON.parse(await readFile(new URL('../assets.generated.json', import.meta.url), 'utf8')) as Assets,
);

export function filesFor({ file, root }: ReportOptions): Files {
  const folder = file === undefined ? (root ?? '.') : dirname(file);
  return new Files(folder, root ?? folder);
}

/** `tablesOnly`: the report may name the tables of the caller's database, and send it no SQL. */
export async function renderFrom(
  files: Files,
  text: string,
  options: ReportOptions,
  { tablesOnly = false } = {},
): Promise<string | Uint8Array | PlainReport> {
  const { format = 'html', pictureName = 'report' } = options;
  if (!REPORT_FORMATS.includes(format))
    new Report().fail('bad-value', 'format', `${quote(format)} is not one of ${REPORT_FORMATS.join(', ')}.`);
  const browser = format === 'pdf' && findBrowser();
  const databases = new Databases(files, options.database, tablesOnly);
  const host: Host = {
    readFile: (path) => files.read(path),
    echarts: loadECharts,
    assets,
    openRemote: (entry) => databases.open(entry),
  };
  try {
    if (format === 'md') return await writePlain(text, options, host, pictureName);
    return await (browser
      ? printPdf(await writePage(text, options, host, 'paper'), browser)
      : writePage(text, options, host));
  } finally {
    await databases.close();
  }
}
