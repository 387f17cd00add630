import { ChartfoldError, quote, Report } from '../diagnostics.js';

export const fail = (code: string, path: string, message: string): never =>
  new Report().fail(code, path, message);

/** A driver's error as ours. The cause is a copy, since the original may hold the client and its password. */
export function databaseError(thrown: unknown, secrets: readonly string[]): ChartfoldError {
  if (thrown instanceof ChartfoldError) return thrown;
  // A refused connection is one error for each address that was tried, with no message of its own.
  const error = thrown instanceof AggregateError && !thrown.message ? thrown.errors[0] : thrown;
  const text = secrets
    .filter(Boolean)
    .flatMap((secret) => [secret, encodeURIComponent(secret)])
    .reduce((told, secret) => told.replaceAll(secret, '***'), String(error?.message ?? error))
    .replace(/(:\/\/[^\s:/@]*:)[^\s/]*@/g, '$1***@');
  const summary = text
    .split(/\n\n|\nLINE \d/)[0]
    .replace(/\s+/g, ' ')
    .slice(0, 500)
    .trim();
  const cause = Object.assign(new Error(text), { code: error?.code });
  const message = `The database could not answer: ${summary}`;
  return Object.assign(
    new ChartfoldError([{ severity: 'error', code: 'database', path: 'dataset', message }]),
    { cause },
  );
}

/** Loads an optional peer. The name is no literal, so that a bundler leaves it alone. */
export async function loadDriver<Module>(name: string): Promise<Module> {
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as Module;
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    return fail('missing-module', '', `${quote(name)} is not installed. Run: npm install ${name}`);
  }
}
