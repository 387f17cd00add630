import { fill, h } from './dom.js';

export interface Control<Value> {
  element: HTMLElement;
  show(value: Value): void;
}

/** A labelled list of choices, each a value and its name. A value that is not among them is shown as it is. */
export function select(
  label: string,
  choices: Record<string, string>,
  onChoose: (value: string) => void,
): Control<string> {
  const list = h('select', { 'aria-label': label, onchange: () => onChoose(list.value) });
  return {
    element: h('label', { class: 'select' }, h('span', {}, label), list),
    show(value) {
      const all = Object.hasOwn(choices, value) ? choices : { ...choices, [value]: value };
      fill(list, ...Object.entries(all).map(([key, name]) => h('option', { value: key }, name)));
      list.value = value;
    },
  };
}

/** A row of buttons, of which one is pressed. */
export function segments<Value extends string>(
  label: string,
  choices: Record<Value, string>,
  onChoose: (value: Value) => void,
): Control<Value> {
  const values = Object.keys(choices) as Value[];
  const buttons = values.map((value) => h('button', { onclick: () => onChoose(value) }, choices[value]));
  return {
    element: h('div', { class: 'segments', role: 'group', 'aria-label': label }, ...buttons),
    show: (value) => buttons.forEach((button, i) => (button.ariaPressed = String(values[i] === value))),
  };
}
