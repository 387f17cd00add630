import { ChartfoldError, type Diagnostic } from '../diagnostics.js';
import type { Entries } from '../document/conform.js';

export type ToolName = 'inspect_data' | 'render_chart' | 'render_report' | 'describe' | 'view_content';

/** The arguments of any tool, once they are checked. */
export interface Arguments {
  file?: string;
  table?: string;
  sheet?: string;
  inputLocale?: string;
  chart?: Entries;
  markdown?: string;
  topic?: string;
  output?: string;
  overwrite?: boolean;
  width?: number;
  height?: number;
}

/** What the server asks of its worker, whose current folder is the root. */
export interface Call {
  tool: ToolName;
  given: Arguments;
  database?: string;
  /** Its time limit. */
  seconds: number;
}

export interface OutputFile {
  path: string;
  content: string | Uint8Array;
}

/** The worker writes nothing itself, so that ending it leaves no file half written. */
export interface Answer {
  text: string;
  png?: Uint8Array;
  files?: OutputFile[];
  isError?: boolean;
}

const MOST_LINES = 30;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** One line for each diagnostic, with the errors always among them. */
export function linesOf(diagnostics: readonly Diagnostic[]): string {
  const shown = diagnostics
    .filter(({ severity }, i) => i < MOST_LINES || severity === 'error')
    .slice(0, MOST_LINES * 2);
  const lines = shown.map(
    ({ severity, code, path, message }) =>
      `${severity} (${code}) ${path && `${path}: `}${shortened(message, 1000)}`,
  );
  if (shown.length < diagnostics.length) lines.push(`There are ${diagnostics.length - shown.length} more.`);
  return lines.join('\n');
}

export function failureOf(error: unknown): Answer {
  const message = `${error instanceof Error ? error.message : String(error)} Try a simpler call.`;
  const diagnostics: Diagnostic[] =
    error instanceof ChartfoldError
      ? error.diagnostics
      : [{ severity: 'error', code: 'not-drawn', path: '', message }];
  return {
    text: `${linesOf(diagnostics)}\nMend this and call again. The tool "describe" has the keys and examples.`,
    isError: true,
  };
}
