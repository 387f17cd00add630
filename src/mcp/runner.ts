import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ChartfoldError } from '../diagnostics.js';
import { type Answer, type Call, failureOf } from './call.js';

const WORKER = fileURLToPath(new URL('./worker.js', import.meta.url));
/** Where processes have groups, the worker leads one, so that a browser that it started ends with it. */
const HAS_GROUPS = process.platform !== 'win32';
const LESS = 'Ask for less: add a "filter", group dates with "timeUnit", or keep the largest with "topN".';

const stopped = (code: string, message: string): Answer =>
  failureOf(new ChartfoldError([{ severity: 'error', code, path: '', message }]));

/** Runs calls one at a time in a process of their own, which is replaced when it dies or takes too long. */
export class Runner {
  #worker: ChildProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly root: string) {}

  /** Never rejects. The time limit starts when the call's turn comes. */
  run(call: Call, signal: AbortSignal): Promise<Answer> {
    return (this.#queue = this.#queue.then(() => this.#run(call, signal)).catch(failureOf));
  }

  stop(): void {
    const { pid } = this.#worker ?? {};
    this.#worker = undefined;
    try {
      if (pid) process.kill(HAS_GROUPS ? -pid : pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }

  #start(): ChildProcess {
    // Standard output carries the protocol, so whatever the worker prints goes to standard error.
    const worker = fork(WORKER, {
      cwd: this.root,
      serialization: 'advanced',
      stdio: ['ignore', 2, 2, 'ipc'],
      detached: HAS_GROUPS,
    });
    const forget = (): void => void (this.#worker === worker && this.stop());
    worker.on('error', forget).on('exit', forget).unref();
    worker.channel?.unref();
    return worker;
  }

  #run(call: Call, signal: AbortSignal): Promise<Answer> {
    signal.throwIfAborted();
    const worker = (this.#worker ??= this.#start());
    return new Promise((resolve, reject) => {
      const release = (): void => {
        clearTimeout(timer);
        worker.off('message', settle).off('exit', onDeath).off('error', onDeath);
        signal.removeEventListener('abort', onAbort);
      };
      const settle = (answer: Answer): void => {
        release();
        resolve(answer);
      };
      const end = (code: string, message: string): void => {
        this.stop();
        settle(stopped(code, message));
      };
      const onDeath = (): void =>
        end('limit', `The work ended early, most likely for want of memory. ${LESS}`);
      const onAbort = (): void => end('cancelled', 'The call was cancelled.');
      const timer = setTimeout(
        () =>
          end(
            'timeout',
            `The call passed its time limit of ${call.seconds} s. ${LESS} The user can raise the limit with --timeout.`,
          ),
        call.seconds * 1000,
      );
      worker.on('message', settle).on('exit', onDeath).on('error', onDeath);
      signal.addEventListener('abort', onAbort);
      try {
        worker.send(call);
      } catch (error) {
        release();
        reject(error);
      }
    });
  }
}
