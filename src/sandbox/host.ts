import { type Remote, wrap } from 'comlink';
import { spawnWorker, type Thread } from './spawn.js';
import type { Failure, Job, Outcome, Sandbox } from './types.js';

/** For fetching the worker, starting it and loading the rows. */
const loadingMs = 30_000;
/** The worker stops most code by itself, and is kept. This is its time to say so. */
const graceMs = 250;
const longestTimerMs = 2 ** 31 - 1;

interface Connection {
  thread: Thread;
  sandbox: Remote<Sandbox>;
  onCrash?: (reason: string) => void;
}

let current: Connection | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Runs a job when its turn comes, in the one worker that all builders share. Never rejects. */
export function runInWorker(job: Job, batches: string[], signal?: AbortSignal): Promise<Outcome> {
  return new Promise((resolve) => {
    const leaveQueue = (): void => resolve({ cause: 'aborted' });
    signal?.addEventListener('abort', leaveQueue);
    queue = queue
      .then(() => execute(job, batches, signal))
      .catch((error: unknown) => unavailable(String(error)))
      .then((outcome) => {
        signal?.removeEventListener('abort', leaveQueue);
        resolve(outcome);
      });
  });
}

const unavailable = (detail: string): Failure => ({ cause: 'unavailable', detail });

async function execute(job: Job, batches: string[], signal?: AbortSignal): Promise<Outcome> {
  if (signal?.aborted) return { cause: 'aborted' };
  const connection = (current ??= await connect());
  if (signal?.aborted) return { cause: 'aborted' };
  const { sandbox } = connection;
  const silent = unavailable(`the worker was not ready after ${loadingMs / 1000} s`);
  return (
    (await supervise(connection, sandbox.load(batches, job.maxMemoryBytes), loadingMs, silent, signal)) ??
    supervise<Outcome>(connection, sandbox.run(job), job.timeoutMs + graceMs, { cause: 'time' }, signal)
  );
}

async function connect(): Promise<Connection> {
  const thread = await spawnWorker((reason) => {
    disconnect(connection);
    connection.onCrash?.(reason);
  });
  const connection: Connection = { thread, sandbox: wrap<Sandbox>(thread.endpoint) };
  // Only now, as listening holds the process again. During a call, the deadline's timer holds it.
  thread.unref();
  return connection;
}

function disconnect(connection: Connection): void {
  if (current === connection) current = undefined;
  connection.thread.terminate();
}

/** Awaits a call. If it is late or aborted, or the worker breaks, the worker is ended. */
function supervise<T>(
  connection: Connection,
  call: Promise<T>,
  deadlineMs: number,
  late: Failure,
  signal?: AbortSignal,
): Promise<T | Failure> {
  return new Promise((resolve) => {
    const finish = (outcome: T | Failure): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      connection.onCrash = undefined;
      resolve(outcome);
    };
    const end = (failure: Failure): void => {
      disconnect(connection);
      finish(failure);
    };
    const abort = (): void => end({ cause: 'aborted' });
    // If this thread was busy, a timely answer may be waiting behind the timer: a second one lets it in.
    let timer = setTimeout(() => (timer = setTimeout(end, 20, late)), Math.min(deadlineMs, longestTimerMs));
    signal?.addEventListener('abort', abort);
    connection.onCrash = (reason) => finish(unavailable(reason));
    call.then(finish, (error: unknown) => end(unavailable(String(error))));
  });
}
