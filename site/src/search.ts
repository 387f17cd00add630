import type MiniSearch from 'minisearch';
import type { SearchResult } from 'minisearch';
import { h } from '../../playground/src/ui/dom.js';
import { fetchJSON, onSite } from './root.js';
import type { SearchEntry } from './search-entry.js';

const MOST_RESULTS = 20;
const EXCERPT = 150;

async function loadIndex(): Promise<MiniSearch<SearchEntry>> {
  const [{ default: Index }, entries] = await Promise.all([
    import('minisearch'),
    fetchJSON<SearchEntry[]>(onSite('search.json')),
  ]);
  const index = new Index<SearchEntry>({
    fields: ['key', 'heading', 'page', 'text'],
    storeFields: ['page', 'heading', 'text'],
    searchOptions: { boost: { key: 6, heading: 4 }, prefix: true, fuzzy: 0.15, combineWith: 'AND' },
  });
  index.addAll(entries);
  return index;
}

/** The text round the first match, with the matches marked. */
function excerpt(text: string, terms: string[]): (string | HTMLElement)[] {
  const pattern = new RegExp(`(${terms.map((term) => term.replace(/\W/g, '\\$&')).join('|')})`, 'i');
  const start = text.lastIndexOf(' ', text.search(pattern) - EXCERPT / 3) + 1;
  const shown = `${start > 0 ? '…' : ''}${text.slice(start, start + EXCERPT)}${start + EXCERPT < text.length ? '…' : ''}`;
  return shown.split(pattern).map((part, i) => (i % 2 ? h('mark', {}, part) : part));
}

function resultItem({ id, page, heading, text, terms }: SearchResult): HTMLElement {
  const title = h('strong', {}, heading === page ? page : `${page} › ${heading}`);
  return h('li', {}, h('a', { href: onSite(id) }, title, h('span', {}, ...excerpt(text, terms))));
}

export function setUpSearch(): void {
  const dialog = document.querySelector('dialog')!;
  const input = dialog.querySelector('input')!;
  const [status, list] = [dialog.querySelector('p')!, dialog.querySelector('ul')!];
  let index: ReturnType<typeof loadIndex> | undefined;

  async function search(): Promise<void> {
    try {
      const results = (await (index ??= loadIndex())).search(input.value);
      list.replaceChildren(...results.slice(0, MOST_RESULTS).map(resultItem));
      status.textContent = results.length === 0 && input.value.trim() ? 'Nothing was found.' : '';
    } catch (error) {
      index = undefined;
      status.textContent = (error as Error).message;
    }
  }
  const open = (): void => {
    dialog.showModal();
    input.select();
    void search();
  };

  input.oninput = search;
  document.querySelector<HTMLElement>('.find')!.onclick = open;
  addEventListener('keydown', (event) => {
    const isShortcut = event.key === '/' || (event.key === 'k' && (event.ctrlKey || event.metaKey));
    if (!isShortcut || dialog.open) return;
    event.preventDefault();
    open();
  });
  // A click on the backdrop has the dialog as its target, and a result may lead to the page that is open.
  dialog.onclick = ({ target }) => {
    if (target === dialog || (target as Element).closest('a')) dialog.close();
  };
  dialog.onkeydown = (event) => {
    const stops = [input, ...list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[stops.indexOf(document.activeElement as HTMLInputElement) + step]?.focus();
    else if (event.key === 'Enter' && event.target === input) stops[1]?.click();
    else if (event.key === 'Escape') dialog.close();
    else return;
    event.preventDefault();
  };
}
