import { h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { history, travel } from '../work/store.js';

/** The buttons that undo and redo, and their keys. */
export function undoButtons(): HTMLElement {
  const buttons = (
    [
      ['past', 'undo', 'Undo the last change'],
      ['future', 'redo', 'Redo the change'],
    ] as const
  ).map(([to, glyph, label]) => {
    const button = h(
      'button',
      { class: 'button quiet', 'aria-label': label, title: label, onclick: () => travel(to) },
      icon(glyph),
    );
    // A button that is `disabled` would drop the focus at the last step.
    history.steps.watch((steps) => (button.ariaDisabled = String(steps[to].length === 0)));
    return button;
  });
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || location.hash !== '#studio')
      return;
    // A field of text has an undo of its own.
    if ((event.target as Element).closest('textarea, input:not([type=color]), [contenteditable], dialog'))
      return;
    event.preventDefault();
    travel(key === 'y' || event.shiftKey ? 'future' : 'past');
  });
  return h('div', { class: 'history' }, ...buttons);
}
