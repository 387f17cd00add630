// From a report's text to its page. Nothing here needs Node: files, ECharts and databases come from the host.

import { decode } from '../data/read/decode.js';
import { ChartfoldError, type Diagnostic, quote, Report } from '../diagnostics.js';
import type { Dataset } from '../document/types/dataset.js';
import { compose, type Composition } from './compose.js';
import { Params } from './data/params.js';
import { Findings } from './findings.js';
import type { Host } from './host.js';
import { type Medium, pageHtml } from './html/page.js';
import type { Layout } from './model.js';
import { parseReport } from './parse.js';
import { type PlainReport, plainReport } from './plain.js';
import { readThemes, withTheme } from './themes.js';

export interface BuildOptions {
  /** The report's path, which messages name. Default `report.md`. */
  file?: string;
  /** Rows by name. They join the entries of the front matter's `data`, or replace them. */
  data?: Readonly<Record<string, Dataset>>;
  /** Values for the front matter's `params`. */
  params?: Readonly<Record<string, unknown>>;
  /** In place of the front matter's. */
  theme?: string;
  layout?: Layout;
  /** Writes a page with no script, and so with no data but what it shows. */
  static?: boolean;
  /** Rejects on an error or a warning. By default a faulty block shows its message, and the rest is drawn. */
  strict?: boolean;
  /** Called with each finding, in the order of their lines. Its path is the file and the line. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export const LAYOUTS: readonly Layout[] = ['article', 'dashboard', 'slides'];

async function build<Output>(
  text: string,
  options: BuildOptions,
  host: Host,
  write: (composition: Composition) => Output | Promise<Output>,
): Promise<Output> {
  const refuse = (path: string, message: string): never => new Report().fail('bad-value', path, message);
  if (typeof text !== 'string') refuse('', `A report is Markdown text, not ${quote(text)}.`);
  if (options.layout && !LAYOUTS.includes(options.layout))
    refuse('layout', `${quote(options.layout)} is not one of ${LAYOUTS.join(', ')}.`);
  const findings = new Findings(options.file ?? 'report.md');
  const parsed = await parseReport(text, findings, async (path) =>
    decode(await host.readFile(path), undefined, new Report()),
  );
  const { theme = parsed.settings.theme, layout = parsed.settings.layout ?? 'article' } = options;
  const outline = {
    ...parsed,
    settings: { ...parsed.settings, theme, data: { ...parsed.settings.data, ...options.data } },
  };
  const params = new Params(outline.settings.params ?? {}, options.params ?? {}, text);
  const themes = await readThemes(outline, layout, host, findings);
  const output = await withTheme(themes[themes.first], async (name) =>
    write(await compose({ outline, layout, themes, theme: name, params, host, findings })),
  );

  const { diagnostics } = findings;
  if (options.strict && diagnostics.some(({ severity }) => severity !== 'info'))
    throw new ChartfoldError(
      diagnostics.map((one) => (one.severity === 'warning' ? { ...one, severity: 'error' } : one)),
    );
  diagnostics.forEach((diagnostic) => options.onDiagnostic?.(diagnostic));
  return output;
}

export const writePage = (
  text: string,
  options: BuildOptions,
  host: Host,
  medium: Medium = options.static ? 'static' : 'live',
): Promise<string> => build(text, options, host, (composition) => pageHtml(composition, medium, host));

export const writePlain = (
  text: string,
  options: BuildOptions,
  host: Host,
  stem: string,
): Promise<PlainReport> => build(text, options, host, (composition) => plainReport(composition, stem, host));
