import {
  boundsOf,
  choiceText,
  dayText,
  endsOf,
  type Filter,
  readFragment,
  selectionText,
  withChoice,
  writeFragment,
} from '../data/selection.js';
import type { Content } from './content.js';
import type { State } from './state.js';

/** What a control is set to. A date at the end of the data is no limit. */
function readControl(control: Element, { type, bounds }: Filter): string[] {
  const inputs = [...control.querySelectorAll('input')];
  if (type !== 'choice')
    return [
      inputs.map(({ value }, end) => (type === 'date' && value === bounds![end] ? '' : value)).join('..'),
    ];
  const select = control.querySelector('select');
  return select ? [select.value] : inputs.filter(({ checked }) => checked).map(({ value }) => value);
}

function showControl(control: Element, filter: Filter, { selection }: State, locale: string): void {
  const chosen = selection.get(filter.field) ?? [];
  const [select, summary, inputs] = [
    control.querySelector('select'),
    control.querySelector('summary'),
    control.querySelectorAll('input'),
  ];
  control.classList.toggle('active', chosen.length > 0);
  if (summary) {
    summary.textContent = choiceText(filter, selection, locale);
    inputs.forEach((box) => (box.checked = chosen.includes(box.value)));
  } else if (select) {
    select.querySelector('[hidden]')?.remove();
    // The address or some clicks may name several choices, or one that the list lacks.
    if (chosen.length > 1 || (chosen.length > 0 && !filter.choices!.includes(chosen[0])))
      select.add(Object.assign(new Option(chosen.join(', '), chosen[0], false, true), { hidden: true }));
    else select.value = chosen[0] ?? '';
  } else {
    const days = boundsOf('date', chosen[0] ?? '..').map((day, end) =>
      Number.isFinite(day) ? dayText(day) : filter.bounds![end],
    );
    const texts = filter.type === 'date' ? days : endsOf(chosen[0]);
    // Setting even the same value would disturb someone who is typing a date.
    inputs.forEach(
      (input, end) =>
        input.value !== texts[end] &&
        !(input === document.activeElement && !input.value) &&
        (input.value = texts[end]),
    );
  }
}

export function connectControls({ filters, region: { locale } }: Content, state: State): void {
  const toggle = document.querySelector('.scheme');
  toggle?.addEventListener('click', () => state.setScheme(state.scheme === 'dark' ? 'light' : 'dark'));
  state.watch(() => toggle?.setAttribute('aria-pressed', String(state.scheme === 'dark')));

  const form = document.querySelector<HTMLFormElement>('form.filters');
  if (!form) return;
  const controls = [...form.querySelectorAll<HTMLElement>('.control')].map(
    (control) => [control, filters.find(({ field }) => field === control.dataset.field)!] as const,
  );
  for (const [control, filter] of controls)
    control.addEventListener('change', () =>
      state.select(withChoice(state.selection, filter, readControl(control, filter))),
    );
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('reset', (event) => {
    event.preventDefault();
    state.select(readFragment('', filters));
  });
  const closeMenus = ({ target }: Event, isEscape = false): void =>
    form
      .querySelectorAll('details')
      .forEach((menu) => (menu.open &&= !isEscape && menu.contains(target as Node)));
  document.addEventListener('click', closeMenus);
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') return;
    closeMenus(event, true);
    if (state.origins.size > 0)
      state.select(new Map([...state.selection].filter(([field]) => !state.origins.has(field))));
  });

  const chipOf = (filter: Filter): HTMLElement =>
    Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: selectionText([filter], state.selection, locale),
      onclick: () => state.select(withChoice(state.selection, filter, [])),
    });
  state.watch(() => {
    const isChanged = writeFragment(state.selection, filters) !== '';
    for (const [control, filter] of controls) showControl(control, filter, state, locale);
    form
      .querySelector('.picked')!
      .replaceChildren(
        ...filters.filter(({ field, hasControl }) => !hasControl && state.selection.has(field)).map(chipOf),
      );
    form.querySelector<HTMLElement>('[type=reset]')!.hidden = !isChanged;
    form.classList.toggle('active', isChanged);
    document.querySelector('.filtered')!.textContent = selectionText(filters, state.selection, locale);
  });
}
