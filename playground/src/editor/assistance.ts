import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { jsonLanguage } from '@codemirror/lang-json';
import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { fieldsOf } from '../data/table.js';
import { h } from '../ui/dom.js';
import { work } from '../work/store.js';
import { type Path, type Place, placesIn } from './json-places.js';
import { descriptionAt, keysAt, typesAt, valuesAt } from './schema.js';

const FIELD_KEYS: unknown[] = ['id', 'field', 'orderBy'];

const placeAt = (places: Place[], at: number): Place | undefined =>
  places.findLast(({ from, to }) => from < at && at <= to);

/** A description, with its `code` set as such. */
const prose = (text: string): HTMLElement =>
  h('p', {}, ...text.split('`').map((part, i) => (i % 2 ? h('code', {}, part) : part)));

function choices({ path, isKey }: Place, places: Place[]): [value: unknown, path?: Path][] {
  const parent = path.slice(0, -1);
  if (!isKey) {
    const fields = FIELD_KEYS.includes(path.at(-1)) ? fieldsOf(work.value.vseed.dataset) : [];
    return [...valuesAt(path), ...fields.map(({ id }) => id)].map((value) => [value]);
  }
  const siblings = places.filter(
    (one) => one.isKey && one.path !== path && String(one.path.slice(0, -1)) === String(parent),
  );
  return keysAt(parent)
    .filter((key) => !siblings.some((one) => one.path.at(-1) === key))
    .map((key) => [key, [...parent, key]]);
}

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const text = state.doc.toString();
  const isInWord = /[^\s{}[\],:]/.test(text[pos - 1] ?? '');
  if (!isInWord && !explicit) return null;
  // Where nothing is typed yet, a stand-in shows what belongs there.
  const places = placesIn(isInWord ? text : `${text.slice(0, pos)}_ ${text.slice(pos)}`);
  const place = placeAt(places, isInWord ? pos : pos + 1);
  if (!place) return null;
  const [from, rest] = [place.from, isInWord ? place.to - pos : 0];
  const colon = place.isKey && !/^\s*:/.test(text.slice(pos + rest)) ? ': ' : '';
  const options = choices(place, places).map(([value, path]): Completion => {
    const insert = JSON.stringify(value) + colon;
    const description = path && descriptionAt(path);
    return {
      label: String(value),
      detail: path && typesAt(path).join(' | '),
      info: description ? () => prose(description) : undefined,
      apply: (view, _, __, to) =>
        view.dispatch({
          changes: { from, to: to + rest, insert },
          selection: { anchor: from + insert.length },
          userEvent: 'input.complete',
        }),
    };
  });
  return { from: from + Number(isInWord && text[from] === '"'), options };
}

const hover = hoverTooltip(({ state }, at, side) => {
  const place = placeAt(placesIn(state.doc.toString()), side > 0 ? at + 1 : at);
  const description = place && descriptionAt(place.path);
  if (!description) return null;
  const heading = h(
    'p',
    {},
    h('b', {}, String(place.path.at(-1) ?? 'document')),
    h('small', {}, typesAt(place.path).join(' | ')),
  );
  return {
    pos: place.from,
    end: place.to,
    above: true,
    create: () => ({ dom: h('div', { class: 'help' }, heading, prose(description)) }),
  };
});

/** Completion and hover text, from the library's JSON Schema and the fields of the data. */
export const assistance: Extension = [jsonLanguage.data.of({ autocomplete: complete }), hover];
