import { catalog } from '#catalog';
import { h } from '../ui/dom.js';
import { glyph, icon } from '../ui/icons.js';
import { openFile, openSample, openText } from './open.js';
import { samples } from './samples.js';

/** A drop zone and the sample tables. `onPick` is called as soon as something is chosen. */
export function dataPicker(onPick?: () => void): HTMLElement {
  const input = h('input', {
    type: 'file',
    hidden: true,
    accept: '.csv,.tsv,.txt,.json,.jsonl,.ndjson,.xlsx,.parquet,.arrow,.feather,.gz',
  });
  input.addEventListener('change', () => {
    const [file] = input.files!;
    input.value = '';
    if (!file) return;
    onPick?.();
    void openFile(file);
  });
  const zone = h(
    'button',
    { class: 'drop-zone', onclick: () => input.click() },
    icon('upload'),
    h(
      'span',
      {},
      h('strong', {}, 'Drop, paste or pick a file'),
      h('small', {}, 'CSV, Excel or JSON. Nothing is uploaded.'),
    ),
  );
  const cards = samples.map((sample) => {
    const onclick = (): void => {
      onPick?.();
      void openSample(sample);
    };
    const words = h('span', {}, h('strong', {}, sample.name), h('small', {}, sample.about));
    return h('button', { class: 'sample', onclick }, glyph(catalog[sample.chartType].glyph), words);
  });
  return h('div', { class: 'picker' }, zone, input, ...cards);
}

export function dataDialog(): HTMLDialogElement {
  const close = (): void => dialog.close();
  const text = h('textarea', {
    rows: 5,
    required: true,
    spellcheck: 'false',
    placeholder: 'city,visitors\nLisbon,420\nOslo,310',
  });
  const onsubmit = (): void => void openText(text.value);
  const dialog = h(
    'dialog',
    { 'aria-labelledby': 'open-title', closedby: 'any' },
    h(
      'div',
      { class: 'spread' },
      h('h2', { id: 'open-title' }, 'Open data'),
      h('button', { class: 'button quiet', 'aria-label': 'Close', onclick: close }, icon('close')),
    ),
    dataPicker(close),
    h(
      'form',
      { method: 'dialog', onsubmit },
      h('label', {}, 'Or paste rows here', text),
      h('button', { class: 'button primary' }, 'Chart these rows'),
    ),
  );
  return dialog;
}

/** Opens what is dropped anywhere on the page, or pasted outside a text field. */
export function acceptDropsAndPastes(onPick: () => void): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  const showTarget = (isShown: boolean): boolean => document.body.classList.toggle('dropping', isShown);
  addEventListener('dragover', (event) => showTarget(hasFiles(event)) && event.preventDefault());
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? showTarget(false));
  // It captures, or the editor would take the file in as text.
  addEventListener(
    'drop',
    (event) => {
      showTarget(false);
      const file = event.dataTransfer?.files[0];
      // The report's page keeps the files that are dropped on it.
      if (!file || document.body.dataset.page === 'report') return;
      event.preventDefault();
      event.stopPropagation();
      onPick();
      void openFile(file);
    },
    { capture: true },
  );
  addEventListener('paste', ({ target, clipboardData, defaultPrevented }) => {
    if (defaultPrevented || (target instanceof Element && target.closest('input, textarea, .cm-editor')))
      return;
    // A spreadsheet copies a picture of the cells beside their text.
    const [text, file] = [clipboardData?.getData('text/plain'), clipboardData?.files[0]];
    if (!text && !file) return;
    onPick();
    void (text && (!file || text.includes('\n')) ? openText(text) : openFile(file!));
  });
}
