import type { Diagnostic, VSeed } from 'chartfold';
import { readingNotes } from '../data/open.js';
import { fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { edit, work } from '../work/store.js';
import { drawing } from './drawing.js';
import { suggestionOf } from './suggestions.js';

const note = ({ severity, path, message }: Diagnostic): HTMLElement =>
  h('li', { class: severity }, icon(severity), h('p', {}, path && h('code', {}, path), message));

const offer = (text: string, action?: [name: string, keys: Record<string, unknown>]): HTMLElement =>
  h(
    'li',
    { class: 'suggestion' },
    icon('spark'),
    h(
      'p',
      {},
      text,
      ' ',
      action && h('button', { class: 'link', onclick: () => edit(action[1]) }, action[0]),
    ),
  );

const fieldIds = ({ dimensions, measures }: VSeed): string =>
  String(
    [dimensions, measures]
      .flat()
      .map((field) => JSON.stringify(field?.id))
      .sort(),
  );

function suggestionNote(vseed: VSeed): HTMLElement | undefined {
  const suggestion = suggestionOf(vseed.chartType);
  if (!suggestion) return undefined;
  if (fieldIds(suggestion.vseed) === fieldIds(vseed)) return offer(suggestion.reason);
  const replaced = { dimensions: undefined, measures: undefined, subtitle: undefined, filter: undefined };
  return offer(`Another view: ${suggestion.reason}`, ['Show it', { ...replaced, ...suggestion.vseed }]);
}

/** Without this, a change of theme would seem not to work. */
function colorNote(vseed: VSeed): HTMLElement | undefined {
  const { colorMapping, colorScheme, ...rest } = ('color' in vseed && vseed.color) || {};
  if (!vseed.theme || !(colorMapping ?? colorScheme)) return undefined;
  const color = Object.keys(rest).length > 0 ? rest : undefined;
  return offer('This document names its own colours, which beat the theme’s.', [
    'Use the theme’s',
    { color },
  ]);
}

/** What the library has to say about the chart: why it suits the data, and what it skipped. */
export function notes(): HTMLElement {
  const list = h('ul');
  function show(): void {
    const { vseed } = work.value;
    const all = [...drawing.value.diagnostics, ...(readingNotes.get(vseed.dataset) ?? [])];
    const calm = h('li', { class: 'calm' }, icon('check'), h('p', {}, 'Nothing was skipped or changed.'));
    fill(list, ...all.map(note), colorNote(vseed) ?? suggestionNote(vseed) ?? (all.length === 0 && calm));
  }
  drawing.watch(show, ({ diagnostics }) => [diagnostics]);

  return h('div', { class: 'notes', role: 'log', 'aria-label': 'Notes on the chart', tabindex: 0 }, list);
}
