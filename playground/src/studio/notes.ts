import type { Diagnostic } from 'chartfold';
import { readingNotes } from '../data/open.js';
import { fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { edit, work } from '../work/store.js';
import { drawing, textErrors } from './drawing.js';
import { suggestionOf } from './suggestions.js';

const note = ({ severity, path, message }: Diagnostic): HTMLElement =>
  h('li', { class: severity }, icon(severity), h('p', {}, path && h('code', {}, path), message));

function suggestionNote(): HTMLElement | undefined {
  const { vseed } = work.value;
  const suggestion = suggestionOf(vseed.chartType);
  if (!suggestion) return undefined;
  const { dimensions, measures, title } = suggestion.vseed;
  const ids = (...lists: unknown[]): string =>
    lists
      .flat()
      .map((field) => Object(field).id)
      .sort()
      .join();
  const apply = h(
    'button',
    { class: 'link', onclick: () => edit({ dimensions, measures, title, subtitle: undefined }) },
    'Use these fields',
  );
  const differs = ids(dimensions, measures) !== ids(vseed.dimensions, vseed.measures);
  return h(
    'li',
    { class: 'suggestion' },
    icon('spark'),
    h('p', {}, suggestion.reason, ' ', differs && apply),
  );
}

/** What the library has to say about the chart: why it suits the data, and what it skipped. */
export function notes(): HTMLElement {
  const list = h('ul');
  function show(): void {
    const kept = ({ message, ...rest }: Diagnostic): Diagnostic => ({
      ...rest,
      message: `${message} The last good chart is shown.`,
    });
    const all = [
      ...textErrors.value.map(kept),
      ...drawing.value.diagnostics,
      ...(readingNotes.get(work.value.vseed.dataset) ?? []),
    ];
    const calm = h('li', { class: 'calm' }, icon('check'), h('p', {}, 'Nothing was skipped or changed.'));
    fill(list, ...all.map(note), suggestionNote() ?? (all.length === 0 && calm));
  }
  drawing.watch(show, ({ diagnostics }) => [diagnostics]);
  textErrors.watch(show);
  return h('div', { class: 'notes', role: 'log', 'aria-label': 'Notes on the chart', tabindex: 0 }, list);
}
