import { limits } from '../limits.js';
import type { Failure, Job } from './types.js';

export const megabyte = 1024 * 1024;

export const NOT_LOADED = 'the worker could not be loaded';

const expectedShapes = {
  rows: `a list of { __row_index, field }, such as data.map(row => ({ __row_index: row.__row_index, field: '*' }))`,
  value: 'one finite number or one string',
};

function size(bytes: number): string {
  const [unit, name] = bytes >= megabyte ? [megabyte, 'MB'] : bytes >= 1024 ? [1024, 'KB'] : [1, 'bytes'];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}

/** `line 2 (the text of that line)`. A syntax error at the very end lies past the last line. */
function place(code: string, line: number): string {
  const lines = code.trimEnd().split('\n');
  const number = Math.min(line, lines.length);
  const text = lines[number - 1].trim();
  if (!text) return `line ${number}`;
  return `line ${number} (\`${text.length > 100 ? `${text.slice(0, 99)}…` : text}\`)`;
}

function hint(error: string, code: string): string {
  if (/^ReferenceError.*not defined/.test(error)) {
    return ' The code sees only data, _ (lodash), R (Remeda) and core JavaScript: no eval, Function, Intl, timers, modules, DOM or network.';
  }
  if (/not a function|Wrong number of arguments/.test(error) && /\bR\./.test(code)) {
    return ' R is Remeda, which takes functions where lodash also takes field names.';
  }
  return '';
}

/** Browsers do not say why a worker was not loaded, so a policy is one of two suspects. */
function remedy(detail: string): string {
  const policy = `A page's Content-Security-Policy must allow worker-src 'self' (and blob: for scripts from a CDN) and script-src 'wasm-unsafe-eval'.`;
  if (detail.startsWith(NOT_LOADED)) return ` Check that the file is served. ${policy}`;
  return /security.?(policy|error)|\bCSP\b|unsafe-eval|embedder|importScripts/i.test(detail)
    ? ` ${policy}`
    : '';
}

/** Words a failure so that the code's author, often a model, can repair it from the message alone. */
export function explain({ cause, detail = '', line }: Failure, job: Job): string {
  // An interruption is known only to the last call, or else to the start of the function.
  const at = line ? ` ${cause === 'time' ? 'at or after' : 'at'} ${place(job.code, line)}` : '';
  const memory = `${size(job.maxMemoryBytes)} (maxMemoryBytes)`;
  const sentence = detail.replace(/\.$/, '');
  switch (cause) {
    case 'syntax':
      return `The code has a syntax error${at}: ${sentence}. It must be the body of a plain JavaScript function: no await, import or types.`;
    case 'throw':
      return `The code failed${at}: ${sentence}.${hint(detail, job.code)}`;
    case 'shape':
      return `The code returned ${detail}. It must return ${expectedShapes[job.kind]}.`;
    case 'time':
      return `The code passed its time limit of ${job.timeoutMs} ms (timeoutMs)${at}. Look for an endless loop, or a pass over all rows inside another.`;
    case 'memory':
      return `The code passed its memory limit of ${memory}${at}. Build fewer or smaller lists and strings.`;
    case 'recursion':
      return `The code overflowed the stack${at}. End the recursion, or use a loop.`;
    case 'result-size':
      return `The result is over the size limit of ${size(job.maxResultBytes)} (maxResultBytes). Return less.`;
    case 'code-size':
      return `The code is over the size limit of ${size(limits.codeBytes)}. Read values from data instead of listing them.`;
    case 'data-size':
      return `The ${job.rowCount.toLocaleString('en-US')} rows do not fit in the sandbox's memory limit of ${memory}. Raise it, or use fewer rows.`;
    case 'aborted':
      return 'prepare() was aborted before the code finished. Call it again to run the code.';
    case 'unavailable':
      return `The sandbox is unavailable: ${sentence}. The code is not at fault.${remedy(detail)}`;
  }
}
