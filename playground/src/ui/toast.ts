import { fill, h, messageOf } from './dom.js';
import { icon } from './icons.js';

export const toasts = h('div', { class: 'toasts', role: 'status' });
let timer: number | undefined;

function show(kind: 'check' | 'error', message: string, action?: HTMLElement): void {
  const close = (): void => fill(toasts);
  const dismiss = h('button', { 'aria-label': 'Dismiss', onclick: close }, icon('close'));
  fill(toasts, h('div', { class: `toast ${kind}` }, icon(kind), h('p', {}, message), action, dismiss));
  clearTimeout(timer);
  if (kind === 'check') timer = window.setTimeout(close, action ? 8000 : 4000);
}

export function announce(message: string, undo?: () => void): void {
  const onclick = (): void => {
    fill(toasts);
    undo!();
  };
  show('check', message, undo && h('button', { class: 'undo', onclick }, 'Undo'));
}

/** Runs a task that may fail. Its error stays on the page until it is dismissed. */
export async function attempt(failure: string, task: () => unknown): Promise<void> {
  try {
    await task();
  } catch (error) {
    show('error', `${failure} ${messageOf(error)}`);
  }
}

export const copy = (what: string, text: () => string | Promise<string>): Promise<void> =>
  attempt(`${what} was not copied.`, async () => {
    if (!navigator.clipboard) throw new Error('Browsers allow that only on https and on localhost.');
    await navigator.clipboard.writeText(await text());
    announce(`${what} is on the clipboard.`);
  });
