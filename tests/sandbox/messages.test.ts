import { expect, test } from 'vitest';
import { explain } from '../../src/sandbox/messages.js';

test.each([
  ["TypeError: Failed to construct 'URL': Invalid URL", false],
  ['Error: this runtime has neither Web Workers nor worker_threads', false],
  ['the worker could not be loaded from /worker.js', true],
  ['CompileError: WebAssembly.compile(): it violates the following Content Security policy directive', true],
  ['CompileError: call to WebAssembly.compile() blocked by CSP', true],
])('the page’s policy is named only where it may be the cause: %s', (detail, isNamed) => {
  const message = explain({ cause: 'unavailable', detail }, { maxMemoryBytes: 1 } as any);
  expect(message).toContain(detail);
  expect(message.includes("worker-src 'self'")).toBe(isNamed);
});
