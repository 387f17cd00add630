import type { Shelf } from '#catalog';
import { type Field, fieldsOf } from '../data/table.js';
import { fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { type MenuItem, openMenu } from '../ui/menu.js';
import { work } from '../work/store.js';
import { MEASURE_NAME, type Placed, type Placement, placementOf, put, remove } from './placement.js';
import { badgeOf, questionGroups } from './questions.js';
import { setFields } from './suggestions.js';

/** The fields of the data, and the channels that they can be put on: by dragging, or from each field's menu. */
export function shelves(): HTMLElement {
  const [tray, rack] = [
    h('div', { class: 'tray', role: 'group', 'aria-label': 'All fields' }),
    h('div', { class: 'rack' }),
  ];
  const hint = h('span', {}, 'Drag to a shelf, or press for a menu');
  const element = h(
    'section',
    { class: 'shelves', 'aria-label': 'Fields' },
    h('div', { class: 'spread' }, h('h2', {}, 'Fields'), hint),
    tray,
    rack,
  );
  let placement: Placement;
  let dragged: { field: Field; from?: Placed } | undefined;

  /** The chips are made again, so the focus has to follow the field. */
  function apply(lists: Record<string, unknown>, { id }: Field, shelf?: Shelf): void {
    setFields(lists);
    const home = shelf ? rack.querySelector(`[aria-label="${shelf.name}"]`)! : tray;
    [...home.querySelectorAll<HTMLElement>('.chip')].find(({ dataset }) => dataset.field === id)?.focus();
  }

  function menuOf(anchor: HTMLElement, field: Field, from?: Placed): Record<string, MenuItem[]> {
    const targets = placement.channels.shelves
      .filter((shelf) => shelf !== from?.shelf && (field.id !== MEASURE_NAME || shelf.dimension))
      .map((shelf) => ({
        name: shelf.name,
        run: () => apply(put(placement, field, shelf, from), field, shelf),
      }));
    const questions = questionGroups({
      anchor,
      field,
      from,
      placement,
      apply: (lists) => apply(lists, field, from?.shelf),
    });
    if (!from) return { 'Put on': targets, ...questions };
    return {
      'Move to': targets,
      ...questions,
      '': [{ name: 'Remove', run: () => apply(remove(placement, from), field) }],
    };
  }

  function chip(field: Field, from?: Placed): HTMLElement {
    const badge = from && badgeOf(from);
    const button: HTMLElement = h(
      'button',
      {
        class: `chip ${from?.role ?? (field.kind === 'number' ? 'measure' : 'dimension')}`,
        draggable: 'true',
        'aria-haspopup': 'menu',
        'data-field': field.id,
        onclick: () => openMenu(button, menuOf(button, field, from)),
        onkeydown: ({ key }: KeyboardEvent) =>
          from && (key === 'Delete' || key === 'Backspace') && apply(remove(placement, from), field),
        ondragstart({ dataTransfer }: DragEvent) {
          dataTransfer!.setData('application/x-chartfold-field', field.id);
          dragged = { field, from };
        },
        ondragend: () => (dragged = undefined),
      },
      badge ? h('small', {}, badge) : icon(field.kind),
      h('span', {}, field.name),
    );
    return button;
  }

  function takeDrops(target: HTMLElement, shelf?: Shelf): HTMLElement {
    target.addEventListener(
      'dragover',
      (event) => target.classList.toggle('over', !!dragged) && event.preventDefault(),
    );
    target.addEventListener('dragleave', () => target.classList.remove('over'));
    target.addEventListener('drop', () => {
      target.classList.remove('over');
      if (!dragged) return;
      const { field, from } = dragged;
      dragged = undefined;
      if (shelf) apply(put(placement, field, shelf, from), field, shelf);
      else if (from) apply(remove(placement, from), field);
    });
    return target;
  }

  takeDrops(tray);
  work.watch(
    ({ vseed }) => {
      placement = placementOf(vseed);
      const fields = fieldsOf(vseed.dataset);
      const fieldOf = ({ id, field: column }: Placed['entry']): Field =>
        fields.find((field) => field.id === id) ?? {
          id,
          name: /^__Mea(Id|Name)__$/.test(id) ? 'Measure name' : id,
          kind: fields.find((field) => field.id === column)?.kind ?? 'text',
        };
      const shelfOf = (shelf: Shelf): HTMLElement => {
        const chips = placement.placed
          .filter((one) => one.shelf === shelf)
          .map((one) => chip(fieldOf(one.entry), one));
        const parts = [h('span', {}, shelf.name), h('div', {}, ...chips)];
        return takeDrops(
          h('div', { class: 'shelf', role: 'group', 'aria-label': shelf.name }, ...parts),
          shelf,
        );
      };
      fill(
        tray,
        ...fields.map((field) => chip(field)),
        fields.length === 0 && h('p', { class: 'empty' }, 'The dataset has no fields yet.'),
      );
      fill(rack, ...placement.channels.shelves.map(shelfOf));
    },
    ({ vseed }) => [vseed],
  );
  return element;
}
