import variant from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import type { Guest } from '../guest/main.js';
import type { Failure, Job, Outcome } from '../types.js';
import { checkResult } from './check-result.js';
import { CappedMemory } from './memory.js';

// The build fills these in.
declare const GUEST_SOURCE: string;
declare const QUICKJS_BASE64: string;

/** Low enough that QuickJS, which knows the line, usually notices an overflow before the host's engine. */
const stackBytes = 256 * 1024;
/** Reading a thrown value can run more of the filter's code, such as a getter. */
const describingMs = 50;

let compiled: Promise<WebAssembly.Module> | undefined;

function compile(): Promise<WebAssembly.Module> {
  const text = atob(QUICKJS_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return WebAssembly.compile(bytes);
}

/**
 * QuickJS with the libraries loaded. Only text and numbers pass in or out. Handles are never disposed:
 * `reset` puts the whole memory back as it was, which undoes all that a filter did.
 */
export class Engine {
  readonly maxMemoryBytes: number;
  readonly #memory: CappedMemory;
  readonly #context: QuickJSContext;
  readonly #guest: QuickJSHandle;
  readonly #pristine: Uint8Array;
  #deadline = Infinity;
  #isBroken = false;

  static async start(maxMemoryBytes: number): Promise<Engine> {
    const wasmModule = await (compiled ??= compile());
    const wasmMemory = new CappedMemory(maxMemoryBytes);
    // The package's types describe its CommonJS build, where the default export sits one level down.
    const quickjs = await newQuickJSWASMModuleFromVariant(
      newVariant(variant as unknown as QuickJSSyncVariant, { wasmModule, wasmMemory }),
    );
    return new Engine(quickjs.newContext(), wasmMemory, maxMemoryBytes);
  }

  private constructor(context: QuickJSContext, memory: CappedMemory, maxMemoryBytes: number) {
    this.maxMemoryBytes = maxMemoryBytes;
    this.#memory = memory;
    this.#context = context;
    context.runtime.setMaxStackSize(stackBytes);
    context.runtime.setInterruptHandler(() => memory.isExhausted || performance.now() > this.#deadline);
    this.#guest = context
      .evalCode(`(() => {${GUEST_SOURCE}\nreturn guest; })()`, 'libraries', { type: 'global' })
      .unwrap();
    this.#pristine = memory.save();
  }

  get isReusable(): boolean {
    return !this.#isBroken && !this.#memory.isExhausted && !this.#memory.isLarge;
  }

  reset(): void {
    this.#memory.restore(this.#pristine);
    this.#deadline = Infinity;
  }

  load(batches: readonly string[]): Failure | undefined {
    try {
      for (const batch of batches) {
        const text = this.#context.newString(batch);
        if (this.#memory.isExhausted || this.#call('addRows', text).error) return { cause: 'data-size' };
        text.dispose();
      }
    } catch (error) {
      if (!this.#memory.isExhausted) throw error;
    }
    return this.#memory.isExhausted ? { cause: 'data-size' } : undefined;
  }

  run(job: Job): Outcome {
    this.#deadline = performance.now() + job.timeoutMs;
    try {
      const outcome = this.#evaluate(job);
      if (!this.#memory.isExhausted) return outcome;
      return { cause: 'memory', line: 'line' in outcome ? outcome.line : undefined };
    } catch (error) {
      // QuickJS was torn out of a call, by the host's own stack limit or by a trap.
      this.#isBroken = true;
      if (this.#memory.isExhausted) return { cause: 'memory' };
      return /call stack|recursion/i.test(String(error))
        ? { cause: 'recursion' }
        : { cause: 'throw', detail: `it crashed the interpreter (${String(error)})` };
    }
  }

  #evaluate(job: Job): Outcome {
    const context = this.#context;
    // The code starts on the wrapper's line, so that line numbers are the author's.
    const filter = context.evalCode(`(function () {${job.code}\n})`, 'filter', { type: 'global' });
    if (filter.error) return this.#describe(filter.error, 'syntax');
    const json = this.#call('runFilter', filter.value, context.newNumber(job.maxResultBytes));
    if (json.error) return this.#describe(json.error, 'throw');
    // Code can outlive an interruption, which a promise's executor turns into a rejection.
    if (performance.now() > this.#deadline) return { cause: 'time' };
    const text = this.#read(json.value, job.maxResultBytes);
    return text === undefined ? { cause: 'result-size' } : checkResult(text, job);
  }

  #describe(error: QuickJSHandle, cause: 'syntax' | 'throw'): Failure {
    const isLate = performance.now() > this.#deadline;
    this.#deadline = performance.now() + describingMs;
    const ask = (name: keyof Guest): string | undefined => {
      const answer = this.#call(name, error);
      return answer.error ? undefined : this.#read(answer.value, 10_000);
    };
    const line = Number(/\bfilter:(\d+)/.exec(ask('stackOf') ?? '')?.[1]) || undefined;
    if (isLate) return { cause: 'time', line };
    const detail = ask('messageOf') ?? 'it threw a value that cannot be read';
    if (/^InternalError: (out of memory|string too long)/.test(detail)) return { cause: 'memory', line };
    if (/^(Internal|Syntax)Error: stack overflow/.test(detail)) return { cause: 'recursion', line };
    return { cause, detail, line };
  }

  #call(name: keyof Guest, ...args: QuickJSHandle[]): ReturnType<QuickJSContext['callFunction']> {
    return this.#context.callMethod(this.#guest, name, args);
  }

  /** A string of the guest's, unless it is something else or too long. It is measured before it is copied. */
  #read(handle: QuickJSHandle, maxBytes: number): string | undefined {
    const context = this.#context;
    if (context.typeof(handle) !== 'string') return undefined;
    if (context.getNumber(context.getProp(handle, 'length')) > maxBytes) return undefined;
    const text = context.getString(handle);
    return new TextEncoder().encode(text).length > maxBytes ? undefined : text;
  }
}
