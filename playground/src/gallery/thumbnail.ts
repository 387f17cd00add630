import type { VSeed } from 'chartfold';
import { mount } from 'chartfold/dom';
import { h } from '../ui/dom.js';

const waiting = new WeakMap<Element, VSeed>();
let queue = Promise.resolve();

/** Charts are drawn as they come near the window, and one at a time, so that scrolling stays smooth. */
const observer = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      observer.unobserve(target);
      queue = queue.then(async () => {
        await mount(target.firstElementChild as HTMLElement, waiting.get(target)!).ready;
        target.classList.add('drawn');
        await new Promise((next) => setTimeout(next));
      });
    }
  },
  { rootMargin: '300px' },
);

/** A document drawn small, without its captions. It is a picture only: nothing in it takes the focus. */
export function thumbnail(vseed: VSeed): HTMLElement {
  const frame = h('div', { class: 'thumbnail', inert: true }, h('div'));
  const captions = { title: undefined, subtitle: undefined, source: undefined };
  waiting.set(frame, { ...vseed, ...captions, theme: 'auto' });
  observer.observe(frame);
  return frame;
}
