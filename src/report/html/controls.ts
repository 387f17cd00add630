import { choiceText, endsOf, type Filter, readFragment, selectionText } from '../data/selection.js';
import { sayIn } from '../words.js';
import { element, open, text } from './markup.js';

function controlHtml(filter: Filter, locale: string): string {
  const { field, label, type, choices = [], bounds = [], multiple, default: chosen } = filter;
  const say = sayIn(locale);
  const name = element('span', { class: 'name' }, text(label));
  const group = { class: 'control', role: 'group', 'aria-label': label, 'data-field': field };
  if (type !== 'choice') {
    const inputs = endsOf(chosen[0]).map((value, end) =>
      open('input', {
        type,
        name: field,
        'aria-label': `${label} ${say(end ? 'to' : 'from')}`,
        ...(type === 'date'
          ? { min: bounds[0], max: bounds[1], value: value || bounds[end] }
          : { step: 'any', placeholder: bounds[end], value }),
      }),
    );
    return element('div', group, name, element('span', { class: 'range' }, inputs.join('–')));
  }
  if (multiple) {
    const boxes = choices.map((value) =>
      element(
        'label',
        {},
        open('input', { type: 'checkbox', name: field, value, checked: chosen.includes(value) }),
        text(value),
      ),
    );
    const summary = element('summary', {}, text(choiceText(filter, readFragment('', [filter]), locale)));
    return element(
      'div',
      group,
      name,
      element('details', {}, summary, element('div', { class: 'menu' }, boxes.join(''))),
    );
  }
  const options = choices.map((value) =>
    element('option', { value, selected: chosen.includes(value) }, text(value)),
  );
  const select = element(
    'select',
    { name: field, 'aria-label': label },
    `<option value="">${say('all')}</option>`,
    options.join(''),
  );
  return element('label', { class: 'control', 'data-field': field }, name, select);
}

/** The filters' controls, and their state in words for where there is no script to work them. */
export function filtersHtml(filters: readonly Filter[], locale: string, isLive: boolean): string {
  const say = sayIn(locale);
  const state = selectionText(filters, readFragment('', filters), locale);
  const words = (isLive || state) && element('p', { class: 'filtered' }, text(state));
  if (!isLive || filters.length === 0) return (filters.length > 0 && words) || '';
  const controls = filters
    .filter(({ hasControl }) => hasControl)
    .map((filter) => controlHtml(filter, locale));
  const form = element(
    'form',
    {
      class: controls.length > 0 ? 'filters' : 'filters bare',
      'aria-label': say('filters'),
      autocomplete: 'off',
    },
    ...controls,
    element('span', { class: 'picked' }),
    element('button', { type: 'reset', hidden: true }, say('reset')),
  );
  return form + words;
}

const MOON =
  '<svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="7.25" fill="none" stroke="currentColor" stroke-width="1.5"/><path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor"/></svg>';

export const switchHtml = (locale: string): string =>
  element(
    'button',
    {
      class: 'scheme',
      type: 'button',
      'aria-label': sayIn(locale)('darkTheme'),
      title: sayIn(locale)('darkTheme'),
    },
    MOON,
  );
