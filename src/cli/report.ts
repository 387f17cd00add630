import { readFile } from 'node:fs/promises';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { decode } from '../data/read/decode.js';
import { ChartfoldError, type Diagnostic, quote, Report } from '../diagnostics.js';
import { firstReport } from '../report/first-report.js';
import type { Layout } from '../report/model.js';
import type { Files } from '../report/node/files.js';
import { filesFor, renderFrom, REPORT_FORMATS, type ReportOptions } from '../report/node/render.js';
import { type ReadFlags, readInput } from './input.js';
import { fail, failOnFile, tell } from './messages.js';
import { checkWritable, print, refuseOverwriting, writeWhole } from './output.js';
import { isReportPath } from './report-path.js';
import { isWithin } from './root.js';

export interface ReportFlags extends ReadFlags {
  output?: string;
  format?: ReportOptions['format'];
  param?: string[];
  layout?: Layout;
  theme?: string;
  database?: string;
  static?: boolean;
  strict?: boolean;
  quiet?: boolean;
  save?: string;
}

/** A report that is ready to be written. */
export interface Opened {
  text: string;
  options: ReportOptions;
  files: Files;
}

const readBytes = (path: string): Promise<Buffer> =>
  path === '-'
    ? buffer(process.stdin)
    : readFile(path).catch((error) => failOnFile(error, 'unreadable-file', path));

function paramsOf(given: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    given.map(
      (param) =>
        /^([^=]+)=(.*)$/s.exec(param)?.slice(1) ??
        fail('usage', '--param', `${quote(param)} is not NAME=VALUE.`),
    ),
  ) as Record<string, string>;
}

/** A first report for a data file. Its paths start from where it is saved. */
async function fromData(path: string, flags: ReportFlags): Promise<{ text: string; options: ReportOptions }> {
  const { table, document, origin } = await readInput(path, { ...flags, root: undefined });
  if (document || !table)
    fail(
      'usage',
      path,
      'This is a chart document. Draw it with "chartfold render", or put it in a chart fence of a report.',
    );
  const name = basename(path).replace(/\..*/, '');
  const file = flags.save ?? join(dirname(path), `${name}.md`);
  const written = relative(dirname(file), path).split(sep).join('/');
  const text = firstReport(
    table,
    name,
    Object.keys(origin ?? {}).length > 1 ? { ...origin, file: written } : written,
  );
  let root = resolve(dirname(file));
  while (!isWithin(root, resolve(path)) && root !== dirname(root)) root = dirname(root);
  if (flags.save && written.startsWith('../') && !flags.quiet)
    tell([
      {
        severity: 'info',
        code: 'outside-root',
        path: flags.save,
        message: `Its data is outside its folder, so it needs --root ${relative('.', root) || '.'}`,
      },
    ]);
  return { text, options: { file, root } };
}

export async function openReport(path: string, flags: ReportFlags): Promise<Opened> {
  const { layout, theme, root, strict, database = process.env.CHARTFOLD_DATABASE || undefined } = flags;
  const given = {
    layout,
    theme,
    root,
    strict,
    database,
    static: flags.static,
    params: paramsOf(flags.param),
  };
  const isMarkdown = path === '-' || isReportPath(path);
  const report = new Report();
  const { text, options: own } = isMarkdown
    ? {
        text: await decode(await readBytes(path), flags.encoding, report),
        options: path === '-' ? {} : { file: path },
      }
    : await fromData(path, flags);
  if (!flags.quiet) tell(report.diagnostics.map((one) => ({ ...one, path })));
  const options = { ...given, ...own };
  return { text, options, files: filesFor(options) };
}

function formatOf({ format, output }: ReportFlags): NonNullable<ReportOptions['format']> {
  const extension = extname(output ?? '')
    .slice(1)
    .toLowerCase()
    .replace(/^htm$/, 'html')
    .replace('markdown', 'md');
  const found = format ?? (extension ? REPORT_FORMATS.find((one) => one === extension) : 'html');
  if (!found)
    fail(
      'usage',
      output!,
      `A report is written as ${REPORT_FORMATS.map((one) => `.${one}`).join(', ')}. For another name, add --format.`,
    );
  if (found !== 'html' && !output && (found === 'md' || process.stdout.isTTY))
    fail('usage', '--output', `Name a file for the ${found} format.`);
  return found;
}

export async function report(path: string, flags: ReportFlags): Promise<number> {
  const output = flags.output === '-' ? undefined : flags.output;
  const { save, quiet } = flags;
  const format = formatOf({ ...flags, output });
  if (save && (path === '-' || isReportPath(path)))
    fail('usage', '--save', 'It saves the Markdown of a first report, and the input is a report already.');
  if (save && output && resolve(save) === resolve(output))
    fail('usage', '--save', 'It names the same file as --output.');
  for (const file of [output, save].filter((one) => one !== undefined)) {
    await checkWritable(file);
    await refuseOverwriting(path, file);
  }
  const { text, options, files } = await openReport(path, flags);
  if (save) await saveAnew(save, text);
  if (save && !output) return 0;

  const onDiagnostic = (diagnostic: Diagnostic): unknown =>
    (!quiet || diagnostic.severity === 'error') && tell([diagnostic]);
  const pictureName = output && basename(output, extname(output));
  const written = await renderFrom(files, text, { ...options, format, pictureName, onDiagnostic });
  const isPlain = typeof written === 'object' && 'markdown' in written;
  const pictures = isPlain
    ? written.pictures.map(({ name, content }) => [join(dirname(output!), name), content] as const)
    : [];
  const content = isPlain ? written.markdown : written;
  const outputs = output ? [...pictures, [output, content] as const] : [];
  for (const input of files.asked) for (const [file] of outputs) await refuseOverwriting(input, file);
  for (const [file, bytes] of outputs) await writeWhole(file, bytes);
  if (!output) await print(content);
  return 0;
}

/** What was saved before may have been edited since. */
async function saveAnew(path: string, text: string): Promise<void> {
  const before = await readBytes(path).catch(() => undefined);
  if (before && String(before) !== text)
    fail('usage', path, 'This file exists, and would be lost. Remove it, or name another.');
  await writeWhole(path, text);
}

/** All that writing a report's page would find. */
export async function diagnoseReport(path: string, flags: ReportFlags): Promise<Diagnostic[]> {
  const found: Diagnostic[] = [];
  try {
    const { text, options, files } = await openReport(path, flags);
    await renderFrom(files, text, { ...options, strict: false, onDiagnostic: (one) => found.push(one) });
    return found;
  } catch (error) {
    if (error instanceof ChartfoldError) return error.diagnostics;
    throw error;
  }
}
