import type { ChartType } from 'chartfold';
import { catalog, chartGroups, typesIn } from '#catalog';
import { h } from '../ui/dom.js';
import { glyph } from '../ui/icons.js';
import { moveWithArrows } from '../ui/tabs.js';
import { work } from '../work/store.js';
import { suggestionOf, switchType } from './suggestions.js';

export function switcher(): HTMLElement {
  const buttons = new Map<ChartType, HTMLButtonElement>();
  const caption = h('span', { 'aria-hidden': true });
  const name = (type = work.value.vseed.chartType): string => (caption.textContent = catalog[type].label);
  const button = (type: ChartType): HTMLElement => {
    const element = h(
      'button',
      {
        class: 'type',
        'data-type': type,
        'aria-label': catalog[type].label,
        onclick: () => switchType(type),
        onpointerenter: () => name(type),
        onpointerleave: () => name(),
      },
      glyph(catalog[type].glyph),
    );
    buttons.set(type, element);
    return element;
  };
  const groups = h(
    'div',
    { class: 'chartGroups' },
    ...chartGroups.map((family) =>
      h(
        'div',
        { role: 'group', 'aria-label': family },
        h('h3', {}, family),
        h('div', {}, ...typesIn(family).map(button)),
      ),
    ),
  );
  moveWithArrows(groups, (next) => next.click());
  // On a narrow screen the types are one long row, and the chosen one may be far along it.
  function revealChosen(): void {
    const [chosen, row] = [buttons.get(work.value.vseed.chartType)!, groups].map((one) =>
      one.getBoundingClientRect(),
    );
    if (chosen.left < row.left || chosen.right > row.right)
      groups.scrollLeft += chosen.left - row.left - row.width / 2;
  }
  new ResizeObserver(revealChosen).observe(groups);
  work.watch(
    ({ vseed }) => {
      name();
      revealChosen();
      for (const [type, element] of buttons) {
        const [isChosen, suggestion] = [type === vseed.chartType, suggestionOf(type)];
        element.ariaPressed = String(isChosen);
        element.tabIndex = isChosen ? 0 : -1;
        element.classList.toggle('suits', suggestion !== undefined);
        element.title = catalog[type].label + (suggestion ? `\nSuits this data: ${suggestion.reason}` : '');
      }
    },
    ({ vseed }) => [vseed.chartType, vseed.dataset],
  );
  return h(
    'section',
    { class: 'switcher', 'aria-label': 'Chart type' },
    h('div', { class: 'spread' }, h('h2', {}, 'Type'), caption),
    groups,
    h('p', { class: 'key' }, 'Suits this data'),
  );
}
