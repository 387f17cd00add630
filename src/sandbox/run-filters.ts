import { quote } from '../diagnostics.js';
import type { Row } from '../document/types/dataset.js';
import { limits } from '../limits.js';
import { encodeRows } from './encode-rows.js';
import { runInWorker } from './host.js';
import { explain, megabyte } from './messages.js';
import type { Failure, Filter, Job, Outcome, PrepareOptions } from './types.js';

// The memory bounds are those that QuickJS is compiled with.
const ranges = {
  timeoutMs: { least: 1, most: Infinity, usual: 2000 },
  maxMemoryBytes: { least: 16 * megabyte, most: 2048 * megabyte, usual: 256 * megabyte },
  maxResultBytes: { least: 1, most: Infinity, usual: 10 * megabyte },
};

function readLimit(options: PrepareOptions | null, name: keyof typeof ranges): number {
  const { least, most, usual } = ranges[name];
  const value = options?.[name] ?? usual;
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new RangeError(`prepare(): ${name} must be a number from ${least} to ${most}, not ${quote(value)}.`);
}

/** Models often wrap code in a Markdown fence. Its line breaks stay, so that line numbers hold. */
function withoutFence(code: string): string {
  const opening = /^(\s*)```[a-z]*(?=\s)/i;
  const text = code.trimEnd();
  return opening.test(text) && text.endsWith('```') ? text.replace(opening, '$1').slice(0, -3) : code;
}

/** Settles every filter. They queue one at a time, so that documents take turns with the worker. */
export async function runFilters(
  filters: readonly Filter[],
  rows: readonly Row[],
  options: PrepareOptions | null,
): Promise<void> {
  const shared = {
    rowCount: rows.length,
    timeoutMs: readLimit(options, 'timeoutMs'),
    maxMemoryBytes: readLimit(options, 'maxMemoryBytes'),
    maxResultBytes: readLimit(options, 'maxResultBytes'),
  };
  const signal = options?.signal ?? undefined;
  if (signal !== undefined && typeof signal.addEventListener !== 'function') {
    throw new TypeError(`prepare(): signal must be an AbortSignal, not ${quote(signal)}.`);
  }

  let batches: string[] | Failure | undefined;
  // What is not the code's fault would meet every later filter too.
  let obstacle: Failure | undefined;
  async function run(job: Job): Promise<Outcome> {
    if (new Blob([job.code]).size > limits.codeBytes) return { cause: 'code-size' };
    if (signal?.aborted) return { cause: 'aborted' };
    if (obstacle) return obstacle;
    batches ??= await encodeRows(rows, job.maxMemoryBytes, signal);
    const outcome = Array.isArray(batches) ? await runInWorker(job, batches, signal) : batches;
    if ('cause' in outcome && ['unavailable', 'data-size'].includes(outcome.cause)) obstacle = outcome;
    return outcome;
  }

  const outcomes = new Map<string, Outcome>();
  for (const { code, kind, settle } of filters) {
    const job = { ...shared, code: withoutFence(code), kind };
    const outcome = outcomes.get(kind + code) ?? (await run(job));
    outcomes.set(kind + code, outcome);
    settle(
      'data' in outcome
        ? { success: true, data: outcome.data }
        : { success: false, error: explain(outcome, job) },
    );
  }
}
