import { foldMeasures, type Row } from 'chartfold';
import { fieldsOf, firstRows, objectsOf, rowCount } from '../data/table.js';
import { codeViewer } from '../editor/code.js';
import { formatJson } from '../export/json.js';
import { counted, fill, h, messageOf } from '../ui/dom.js';
import { type Tab, tabs } from '../ui/tabs.js';
import { work } from '../work/store.js';
import { drawing, lastEvent } from './drawing.js';
import { placementOf } from './placement.js';
import { preview } from './preview.js';

const ROWS_SHOWN = 100;
const EVENTS_KEPT = 50;

function table(caption: string, keys: string[], rows: Row[], total: number): HTMLElement {
  if (rows.length === 0) return h('p', { class: 'empty' }, 'There are no rows to show.');
  const kinds = keys.map((key) =>
    [rows.some((row) => typeof row[key] === 'number') && 'number', key.startsWith('__Mea') && 'folded']
      .filter(Boolean)
      .join(' '),
  );
  const cell = (value: unknown, i: number): HTMLElement =>
    h(
      'td',
      { class: kinds[i] },
      typeof value === 'string' ? value : value == null ? '–' : JSON.stringify(value),
    );
  const count =
    rows.length < total
      ? `The first ${rows.length} of ${counted(total, 'row')}.`
      : `${counted(total, 'row')}.`;
  return h(
    'table',
    {},
    h('caption', {}, `${caption} ${count}`),
    h('thead', {}, h('tr', {}, ...keys.map((key, i) => h('th', { class: kinds[i], scope: 'col' }, key)))),
    h('tbody', {}, ...rows.map((row) => h('tr', {}, ...keys.map((key, i) => cell(row[key], i))))),
  );
}

function sourceRows(): HTMLElement {
  const { dataset } = work.value.vseed;
  const keys = fieldsOf(dataset).map(({ id }) => id);
  return table(
    'The data as it was given.',
    keys,
    objectsOf(firstRows(dataset, ROWS_SHOWN)),
    rowCount(dataset),
  );
}

function foldedRows(): HTMLElement {
  const { vseed } = work.value;
  const { placed } = placementOf(vseed);
  const measures = placed
    .filter(({ role }) => role === 'measure')
    .map(({ entry: { id, alias } }) => ({ id, alias }));
  const dimensions = placed.filter(({ role }) => role === 'dimension').map(({ entry }) => entry.id);
  const { dataset, foldInfo } = foldMeasures(firstRows(vseed.dataset, ROWS_SHOWN), measures, {
    allowEmptyFold: false,
  });
  const keys = [...new Set([...dimensions, foldInfo.measureId, foldInfo.measureName, foldInfo.measureValue])];
  const caption = 'One value to a row, which is why any data suits any type.';
  return table(caption, keys, dataset.slice(0, ROWS_SHOWN), rowCount(vseed.dataset) * measures.length);
}

function rowsTab(name: string, make: () => HTMLElement): Tab {
  const panel = h('div', { class: 'rows', tabindex: 0, hidden: true });
  const onShow = (): void => void (panel.hidden || fill(panel, make()));
  work.watch(onShow, ({ vseed }) => [vseed]);
  return { name, panel, onShow };
}

function specTab(): Tab {
  const panel = h('div', { class: 'code', hidden: true });
  const show = codeViewer(panel, 'The spec that the renderer is given');
  async function onShow(): Promise<void> {
    if (panel.hidden) return;
    const { spec } = drawing.value;
    const text = await Promise.resolve(spec()).then((built) => formatJson(preview(built)), messageOf);
    if (spec === drawing.value.spec) show(text);
  }
  drawing.watch(onShow, ({ spec }) => [spec]);
  return { name: 'Spec', panel, onShow };
}

function eventsTab(): Tab {
  const list = h('ol', { class: 'events' });
  const empty = h(
    'p',
    { class: 'empty' },
    'Point at a mark, click one, or switch a series off. Each event shows here as it fires.',
  );
  lastEvent.watch((event) => {
    if (!event) return;
    empty.remove();
    list.prepend(
      h('li', {}, h('b', {}, event.name), h('code', {}, JSON.stringify(preview(event.detail, 3)) ?? '')),
    );
    list.children[EVENTS_KEPT]?.remove();
  });
  return { name: 'Events', panel: h('div', { tabindex: 0 }, empty, list) };
}

/** The stages between the rows and the chart. */
export function steps(): HTMLElement {
  const element = tabs('Steps', [
    rowsTab('Source rows', sourceRows),
    rowsTab('Folded rows', foldedRows),
    specTab(),
    eventsTab(),
  ]);
  element.classList.add('steps');
  return element;
}
