import { type Diagnostic, Report } from '../diagnostics.js';

/** Data must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export const lineOf = ({ severity, path, message }: Diagnostic): string =>
  `${printable(`${severity}: ${path && `${path}: `}${message}`)}\n`;

export function tell(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) process.stderr.write(lineOf(diagnostic));
}

export function fail(code: string, path: string, message: string): never {
  return new Report().fail(code, path, message);
}

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'A part of the path is not a folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
};

/** Turns what the file system throws into a diagnostic. */
export function failOnFile(error: unknown, code: string, path: string): never {
  const { code: cause, message } = error as NodeJS.ErrnoException;
  if (!cause) throw error;
  return fail(code, path, CAUSES[cause] ?? message);
}

const PATIENCE_MS = 400;

/** Shows how far a read is, on a terminal and once it has proved slow. */
export function progressOf(name: string): { show(share: number): void; clear(): void } {
  const start = performance.now();
  let shown: number | undefined;
  return {
    show(share) {
      const percent = Math.floor(share * 100);
      if (!process.stderr.isTTY || percent === shown || performance.now() - start < PATIENCE_MS) return;
      process.stderr.write(`\rReading ${printable(name).slice(-50)}: ${(shown = percent)}%`);
    },
    clear: () => void (shown !== undefined && process.stderr.write('\r\x1b[K')),
  };
}
