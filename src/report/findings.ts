import { ChartfoldError, type Diagnostic } from '../diagnostics.js';
import type { BlockOf } from './model.js';

/** A diagnostic's message, with the place in a document that it is about. */
const worded = ({ path, message }: Diagnostic): string => (path ? `${path}: ${message}` : message);

export const fault = (line: number, code: string, message: string): BlockOf<'fault'> => ({
  kind: 'fault',
  line,
  code,
  message,
});

/** What went wrong with one part of a report, to be shown in its place. */
export function faultOf(error: unknown, line: number): BlockOf<'fault'> {
  if (!(error instanceof ChartfoldError))
    return fault(line, 'not-drawn', error instanceof Error ? error.message : String(error));
  const errors = error.diagnostics.filter(({ severity }) => severity === 'error');
  return fault(line, errors[0]?.code ?? 'not-drawn', errors.map(worded).join(' '));
}

/** The diagnostics of one report. Each path is a file and a line, as in `orders.md:12`. */
export class Findings {
  readonly #found = new Map<string, { line: number; diagnostic: Diagnostic }>();

  constructor(readonly file: string) {}

  /** A page that is sent to others does not tell where its source lies. */
  get fileName(): string {
    return this.file.replace(/.*[\\/]/, '');
  }

  add(severity: Diagnostic['severity'], line: number, code: string, message: string): void {
    const diagnostic = { severity, code, path: `${this.file}:${line}`, message };
    this.#found.set(`${line} ${message}`, { line, diagnostic });
  }

  warn(line: number, code: string, message: string): void {
    this.add('warning', line, code, message);
  }

  /** Takes over those of a document or a data file. */
  adopt(line: number, diagnostics: readonly Diagnostic[]): void {
    for (const one of diagnostics) this.add(one.severity, line, one.code, worded(one));
  }

  /** For what leaves no report to write. */
  fail(line: number, code: string, message: string): never {
    this.add('error', line, code, message);
    throw new ChartfoldError(this.diagnostics);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()].sort((a, b) => a.line - b.line).map(({ diagnostic }) => diagnostic);
  }
}
