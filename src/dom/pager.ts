import { looselyEqual } from '../data/compare.js';
import type { DimensionField } from '../data/fields.js';
import { indexesWhere } from '../data/grouping.js';
import { type Source, subset } from '../data/source.js';
import { Report } from '../diagnostics.js';
import { checkDocument } from '../document/check.js';
import { valueTexts } from '../format/language.js';
import type { Live } from './addon.js';
import { type Ui, controlStyles } from './ui.js';
import type { StepEvent } from './events.js';
import { create, setAttributes } from './nodes.js';

export interface Pages {
  field: string;
  alias: string;
  values: readonly unknown[];
  /** Each row's page. */
  codes: Int32Array;
  texts: readonly string[];
  /** A place in `values`, or -1. */
  current: number;
}

/** The pages of a document that asks for a pager. `turnedTo` is the reader's choice, which beats the document's. */
export function pagesOf(
  vseed: unknown,
  source: Source,
  { page, language }: Ui,
  turnedTo: StepEvent | undefined,
): Pages | undefined {
  if (!page?.pager || !source.has(page.field) || source.count === 0) return undefined;
  const { field, currentValue } = page;
  const declared = checkDocument(vseed, new Report()).dimensions.find(({ id }) => id === field);
  const { values, codes } = source.dimension(field);
  const placeOf = (wanted: unknown): number => values.findIndex((value) => looselyEqual(value, wanted));
  const chosen = !turnedTo
    ? -1
    : Object.is(values[turnedTo.index], turnedTo.value)
      ? turnedTo.index
      : placeOf(turnedTo.value);
  return {
    field,
    alias: declared?.alias || source.columns.find(({ key }) => key === field)?.label || field,
    values,
    codes,
    texts: valueTexts({ ...declared } as DimensionField, values, language),
    current: chosen >= 0 ? chosen : currentValue === undefined ? 0 : placeOf(currentValue),
  };
}

export function rowsOfPage(source: Source, { codes, current }: Pages): Source {
  return subset(
    source,
    indexesWhere(source.count, (row) => codes[row] === current),
  );
}

/** A list of the pages between two buttons. It stays in place from page to page, so it keeps the focus. */
export class Pager {
  readonly element = create(
    'div',
    { display: 'flex', justifyContent: 'center', gap: '6px', padding: '0 8px 10px', flex: 'none' },
    { role: 'group' },
  );
  readonly #list = create('select');
  readonly #buttons = [-1, 1].map((step) => ({ step, button: create('button', {}, { type: 'button' }) }));
  #pages: Pages | undefined;

  constructor({ compilation, redraw, emit }: Live) {
    const turn = (index: number): void => {
      const pages = this.#pages!;
      if (index < 0 || index >= pages.values.length) return;
      pages.current = index;
      const page = (compilation.turnedTo = { field: pages.field, value: pages.values[index], index });
      redraw();
      emit('page', () => page);
    };
    this.#list.onchange = () => turn(this.#list.selectedIndex);
    for (const { step, button } of this.#buttons) button.onclick = () => turn(this.#pages!.current + step);
    this.element.append(this.#buttons[0].button, this.#list, this.#buttons[1].button);
  }

  show(pages: Pages, ui: Ui): void {
    const { alias, texts, current } = pages;
    const list = this.#list;
    if (texts.length !== list.length || texts.some((text, i) => text !== this.#pages!.texts[i])) {
      list.replaceChildren();
      for (const text of texts) list.append(new Option(text));
    }
    this.#pages = pages;
    list.selectedIndex = current;
    Object.assign(list.style, controlStyles(ui), { minWidth: '0', textOverflow: 'ellipsis' });
    for (const named of [this.element, list]) named.ariaLabel = alias;
    for (const { step, button } of this.#buttons) {
      // A button that is `disabled` would drop the focus at the last page.
      const isEnd = texts[current + step] === undefined;
      button.textContent = step < 0 ? '‹' : '›';
      setAttributes(button, {
        'aria-label': ui.say(step < 0 ? 'previous' : 'next'),
        'aria-disabled': String(isEnd),
      });
      Object.assign(button.style, controlStyles(ui), {
        fontSize: '17px',
        opacity: isEnd ? '0.4' : '1',
        cursor: isEnd ? 'default' : 'pointer',
      });
    }
  }
}
