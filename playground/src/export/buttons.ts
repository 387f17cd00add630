import { drawing } from '../studio/drawing.js';
import { h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { type MenuItem, openMenu } from '../ui/menu.js';
import { attempt, copy } from '../ui/toast.js';
import { writeLink } from '../work/link.js';
import { shownDocument, work } from '../work/store.js';
import { formatJson } from './json.js';
import { snippet } from './snippet.js';

function download(name: string, extension: string, make: () => Promise<Blob>): MenuItem {
  const run = async (): Promise<void> => {
    const { title, chartType } = work.value.vseed;
    const words = (typeof title === 'string' && title.toLowerCase().match(/[\p{L}\p{N}]+/gu)) || [chartType];
    const href = URL.createObjectURL(await make());
    h('a', { href, download: `${words.join('-').slice(0, 60)}.${extension}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return { name, note: `.${extension}`, run: () => void attempt('The download failed.', run) };
}

async function png(): Promise<Blob> {
  const { pngOf, pngOfCanvas } = await import('./images.js');
  const { canvas, size } = drawing.value;
  return canvas ? pngOfCanvas(canvas) : pngOf(shownDocument(), size);
}

const items = {
  Download: [
    download('Vector image', 'svg', async () =>
      (await import('./images.js')).svgOf(shownDocument(), drawing.value.size),
    ),
    download('Picture', 'png', png),
    download(
      'Document',
      'json',
      async () => new Blob([formatJson(work.value.vseed), '\n'], { type: 'application/json' }),
    ),
  ],
  Copy: [
    {
      name: 'Runnable code',
      run: () => void copy('The code', () => snippet(work.value, drawing.value.host)),
    },
  ],
};

export function exportButtons(): HTMLElement[] {
  const menu = h(
    'button',
    { class: 'button for-studio', 'aria-haspopup': 'menu', onclick: () => openMenu(menu, items) },
    icon('download'),
    h('span', {}, 'Export'),
  );
  const share = (): Promise<void> =>
    copy('The link', async () => new URL(await writeLink(work.value), location.href).href);
  return [
    menu,
    h('button', { class: 'button primary for-studio', onclick: share }, icon('link'), h('span', {}, 'Share')),
  ];
}
