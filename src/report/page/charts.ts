import type { Selectors } from '../../document/types/selectors.js';
import type { MarkEvent } from '../../dom/events.js';
import { mount } from '../../dom/mount.js';
import { choiceOf, withChoice } from '../data/selection.js';
import { documentOf } from './themed.js';
import type { Connect, Place } from './view.js';

/** A click chooses its mark's values, a second one clears them, and one with Ctrl or Shift adds to them. */
function pick({ part, content, state }: Place, { dimensions, event }: MarkEvent): void {
  const { ctrlKey, metaKey, shiftKey } = event as MouseEvent;
  const adds = ctrlKey || metaKey || shiftKey;
  const picked = part.picks!.flatMap(([id, field]) => {
    const filter = content.filters.find((one) => one.field === field)!;
    const value = choiceOf(dimensions[id]);
    // "Other" stands for no one value.
    const isChoice = id in dimensions && (filter.choices?.includes(value) ?? true);
    return isChoice ? { filter, value, chosen: state.selection.get(field) ?? [] } : [];
  });
  const isAgain = picked.every(
    ({ value, chosen }) => chosen.includes(value) && (adds || chosen.length === 1),
  );
  const next = picked.reduce((selection, { filter, value, chosen }) => {
    const others = adds ? chosen.filter((one) => one !== value) : [];
    return withChoice(selection, filter, isAgain ? others : [...others, value]);
  }, state.selection);
  state.select(next, part);
}

/** The marks that a chart's own clicks have chosen. */
function selectorsOf({ part, state }: Place): Selectors | undefined {
  const own = part.picks!.filter(([, field]) => state.origins.get(field) === part);
  return own.length > 0
    ? own.map(([id, field]) => ({ field: id, operator: 'in', value: [...state.selection.get(field)!] }))
    : undefined;
}

export const connect: Connect = (place) => {
  const { element, part, state } = place;
  const stage = element.appendChild(Object.assign(document.createElement('div'), { className: 'stage' }));
  let chart: ReturnType<typeof mount> | undefined;
  return async (dataset, scheme) => {
    const vseed = documentOf(place, dataset, scheme);
    // The still is on the page already, so the chart takes its place without an entrance.
    const shown = {
      ...vseed,
      animation: { ...(('animation' in vseed && vseed.animation) || { enable: false }), morph: false },
    };
    if (chart) return chart.update(shown);
    const own = (chart = mount(stage, shown));
    if (part.picks?.length) {
      let selected = '';
      own.on('click', (event) => pick(place, event));
      state.watch(() => {
        const selectors = selectorsOf(place);
        if (selected !== (selected = JSON.stringify(selectors) ?? '')) void own.select(selectors);
      });
    }
    await own.ready;
    element.classList.add('shown');
  };
};
