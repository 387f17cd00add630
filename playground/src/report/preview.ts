import { h } from '../ui/dom.js';

/** Runs in the page: it goes to where the last one was scrolled, and reports where it is. */
const keepingScroll = (top: number): string => `<script>
scrollTo({ top: ${top}, behavior: 'instant' });
addEventListener('scroll', () => parent.postMessage(scrollY, '*'));
</script>`;

/** Shows pages in a frame that can reach nothing of the playground. Each takes the last one's place once it has loaded. */
export function preview(): { element: HTMLElement; show(page: string): Promise<void> } {
  const element = h('div', { class: 'pages' });
  let shown: HTMLIFrameElement | undefined;
  let top = 0;
  addEventListener('message', ({ source, data }) => {
    if (source === shown?.contentWindow && typeof data === 'number') top = data;
  });
  async function show(page: string): Promise<void> {
    const frame = h('iframe', {
      title: 'Preview of the report',
      sandbox: 'allow-scripts allow-downloads',
      class: 'loading',
    });
    frame.srcdoc = page + keepingScroll(top);
    element.append(frame);
    await new Promise((loaded) => frame.addEventListener('load', loaded, { once: true }));
    shown?.remove();
    (shown = frame).className = '';
  }
  return { element, show };
}
