import { documentEditor } from '../editor/document-editor.js';
import { h } from '../ui/dom.js';
import { tabs } from '../ui/tabs.js';
import { filterPanel } from './filter-panel.js';
import { notes } from './notes.js';
import { shelves } from './shelves.js';
import { stage } from './stage.js';
import { steps } from './steps.js';
import { switcher } from './switcher.js';
import { themePanel } from './theme-panel.js';
import { toolbar } from './toolbar.js';

export function studio(): HTMLElement {
  const tools = tabs('Tools', [
    { name: 'Document', panel: documentEditor() },
    { name: 'Custom theme', panel: themePanel() },
    { name: 'Filter code', panel: filterPanel() },
  ]);
  return h(
    'div',
    { class: 'studio' },
    h(
      'section',
      { class: 'stage', 'aria-label': 'Chart' },
      toolbar(),
      h('div', { class: 'sheet' }, stage(), notes()),
    ),
    switcher(),
    h('div', { class: 'side' }, shelves(), tools),
    steps(),
  );
}
