import { filesFor, renderFrom, type ReportOptions } from './node/render.js';
import type { PlainReport } from './plain.js';

export type { PlainReport, ReportOptions };

/**
 * A report in Markdown as one page that makes no request, as a PDF, or as plain Markdown with pictures.
 * A faulty block shows its message in its place. It rejects with a `ChartfoldError` under `strict`, and when a limit is passed.
 */
export function renderReport(
  markdown: string,
  options?: ReportOptions & { format?: 'html' },
): Promise<string>;
export function renderReport(
  markdown: string,
  options: ReportOptions & { format: 'pdf' },
): Promise<Uint8Array>;
export function renderReport(
  markdown: string,
  options: ReportOptions & { format: 'md' },
): Promise<PlainReport>;
export function renderReport(
  markdown: string,
  options?: ReportOptions,
): Promise<string | Uint8Array | PlainReport>;
export async function renderReport(
  markdown: string,
  options: ReportOptions = {},
): Promise<string | Uint8Array | PlainReport> {
  return renderFrom(filesFor(options), markdown, options);
}
