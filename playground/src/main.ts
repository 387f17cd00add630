import { acceptDropsAndPastes, dataDialog } from './data/picker.js';
import { exportButtons } from './export/buttons.js';
import { gallery } from './gallery/gallery.js';
import logo from './logo.svg';
import { h } from './ui/dom.js';
import { icon } from './ui/icons.js';
import { attempt, toasts } from './ui/toast.js';
import { isLink, readLink } from './work/link.js';
import { restore, save } from './work/storage.js';
import { load, open, work } from './work/store.js';

const pages = {
  gallery: { name: 'Gallery', make: async () => gallery() },
  studio: { name: 'Studio', make: async () => (await import('./studio/studio.js')).studio() },
  report: { name: 'Report', make: async () => (await import('./report/report.js')).report() },
};
type PageName = keyof typeof pages;

const made = new Map<PageName, Promise<HTMLElement>>();
const links = Object.entries(pages).map(([page, { name }]) => h('a', { href: `#${page}` }, name));
const main = h('main');
const dialog = dataDialog();
const header = h(
  'header',
  { class: 'top' },
  h(
    'a',
    { class: 'brand', href: '#gallery', 'aria-label': 'chartfold' },
    h('img', { src: logo, alt: '' }),
    h('span', {}, 'chartfold'),
  ),
  h('nav', { 'aria-label': 'Pages' }, ...links),
  h(
    'button',
    { class: 'button', onclick: () => dialog.showModal() },
    icon('upload'),
    h('span', {}, 'Open data'),
  ),
  ...exportButtons(),
);

async function route(): Promise<void> {
  const { hash } = location;
  if (isLink(hash)) {
    // The link leaves the address, so that a reload shows later edits and not the link again.
    history.replaceState(null, '', '#gallery');
    await attempt('This link could not be opened.', async () => open(await readLink(hash)));
  }
  const page = (Object.keys(pages) as PageName[]).find((name) => location.hash === `#${name}`) ?? 'gallery';
  document.body.dataset.page = page;
  for (const link of links) link.ariaCurrent = link.hash === `#${page}` ? 'page' : null;
  if (!made.has(page)) made.set(page, pages[page].make());
  await attempt('The page could not be loaded.', async () => {
    const element = await made.get(page)!;
    if (!element.isConnected) main.append(element);
  });
  scrollTo(0, 0);
}

document.body.append(header, main, dialog, toasts);
acceptDropsAndPastes(() => dialog.close());
await attempt('Your last chart could not be restored.', async () => {
  const saved = await restore();
  if (saved) load(saved, true);
});
const first = work.value;
work.watch(
  (current) => current === first || void attempt('A reload would lose this chart.', () => save(current)),
);
addEventListener('hashchange', route);
void route();

// Where a browser refuses the worker, the page still works online.
if (import.meta.env.PROD) navigator.serviceWorker?.register('./service-worker.js').catch(() => undefined);
