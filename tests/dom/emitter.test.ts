import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Emitter } from '../../src/dom/emitter.js';
import type { EventQuery } from '../../src/dom/events.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

function listen(query: EventQuery<'frame'>) {
  const [emitter, seen] = [new Emitter(), [] as number[]];
  const stop = emitter.on('frame', query, ({ index }) => seen.push(index));
  const send = (...indexes: number[]) => {
    for (const index of indexes) {
      emitter.emit('frame', () => ({ field: 'year', value: index, index }));
      vi.advanceTimersByTime(30);
    }
  };
  return { emitter, seen, stop, send };
}

it('filters before it throttles, and ends on the last event', () => {
  const { seen, send } = listen({ filter: ({ index }) => index > 0, throttle: 100 });
  send(0, 1, 2, 3, 4, 5, 6);
  expect(seen).toEqual([1, 4]);
  vi.runAllTimers();
  expect(seen).toEqual([1, 4, 6]);
});

it('debounces', () => {
  const { seen, send } = listen({ debounce: 100 });
  send(1, 2, 3, 4, 5);
  expect(seen).toEqual([]);
  vi.runAllTimers();
  send(6);
  vi.runAllTimers();
  expect(seen).toEqual([5, 6]);
});

it('drops the call that is waiting when it unsubscribes', () => {
  const { seen, send, stop } = listen({ debounce: 100 });
  send(1);
  stop();
  send(2);
  expect([seen, vi.getTimerCount()]).toEqual([[], 0]);
});

it('reports a handler that throws, and calls the others', () => {
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  const { emitter, seen, send } = listen({});
  const faulty = () => JSON.parse('{');
  emitter.on('frame', {}, faulty);
  emitter.on('frame', {}, ({ index }) => seen.push(-index));
  send(1);
  emitter.off('frame', faulty);
  send(2);
  expect(seen).toEqual([1, -1, 2, -2]);
  expect(reportError).toHaveBeenCalledOnce();
});
