import { h } from './dom.js';
import { icon } from './icons.js';

export interface Question {
  label: string;
  value?: string;
  placeholder?: string;
  /** Makes it a list to choose from. */
  choices?: readonly string[];
}

/** Asks for some values in a dialog. `submit` gives the reason why they will not do, or nothing to close it. */
export function prompt(
  title: string,
  questions: readonly Question[],
  submit: (answers: string[]) => string | undefined,
): void {
  const controls = questions.map(({ value, placeholder, choices }) => {
    const control = choices
      ? h('select', {}, ...choices.map((choice) => h('option', {}, choice)))
      : h('input', { placeholder, required: true, spellcheck: 'false', autocomplete: 'off' });
    if (value !== undefined) control.value = value;
    return control;
  });
  const problem = h('p', { role: 'alert' });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    problem.textContent = submit(controls.map(({ value }) => value.trim())) ?? '';
    if (!problem.textContent) dialog.close();
  };
  const dialog: HTMLDialogElement = h(
    'dialog',
    { class: 'prompt', 'aria-label': title, closedby: 'any', onclose: () => dialog.remove() },
    h(
      'div',
      { class: 'spread' },
      h('h2', {}, title),
      h(
        'button',
        { class: 'button quiet', 'aria-label': 'Close', onclick: () => dialog.close() },
        icon('close'),
      ),
    ),
    h(
      'form',
      { onsubmit },
      ...questions.map(({ label }, i) => h('label', {}, label, controls[i])),
      problem,
      h('button', { class: 'button primary' }, 'Apply'),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  controls.at(-1)!.focus();
}
