import { json, jsonParseLinter } from '@codemirror/lang-json';
import { type Diagnostic as Underline, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Diagnostic, VSeed } from 'chartfold';
import { fitsEditor, rowCount } from '../data/table.js';
import { formatJson } from '../export/json.js';
import { drawing } from '../studio/drawing.js';
import { counted, h, messageOf } from '../ui/dom.js';
import { Signal } from '../ui/signal.js';
import { nameAfter } from '../work/naming.js';
import { change, complete, openings, work } from '../work/store.js';
import { errorsIn, isObject } from '../work/work.js';
import { assistance } from './assistance.js';
import { codeBasics, replaceText, typed } from './code.js';
import { locate, placesIn } from './json-places.js';

const PAUSE_MS = 200;

/** Why the editor's text is not the chart that is shown. */
const textErrors = new Signal<Diagnostic[]>([]);

function textOf({ dataset, ...rest }: VSeed): string {
  return formatJson(fitsEditor(dataset) ? { ...rest, dataset } : rest);
}

/** The document that a text stands for. One with no `dataset` keeps the rows that are loaded. */
function read(text: string): { vseed?: VSeed; errors: Diagnostic[] } {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const message = `This is not valid JSON: ${messageOf(error).replace(/ in JSON at position \d+/, '')}.`;
    return { errors: [{ severity: 'error', code: 'bad-json', path: '', message }] };
  }
  const { dataset } = work.value.vseed;
  const keepsRows =
    isObject(value) &&
    (!('dataset' in value) ||
      (fitsEditor(dataset) && JSON.stringify(value.dataset) === JSON.stringify(dataset)));
  const vseed = keepsRows ? { ...(value as object), dataset } : value;
  const errors = errorsIn(vseed);
  return { vseed: errors.length === 0 ? (vseed as VSeed) : undefined, errors };
}

function underlines(view: EditorView): Underline[] {
  const errors = textErrors.value;
  if (errors[0]?.code === 'bad-json') return jsonParseLinter()(view);
  const places = placesIn(view.state.doc.toString());
  return (errors.length > 0 ? errors : drawing.value.diagnostics).map(({ severity, code, path, message }) => {
    const { from, to } = locate(places, path, code === 'unknown-key');
    return { from, to, severity, message };
  });
}

export function documentEditor(): HTMLElement {
  const code = h('div', { class: 'code' });
  const footnote = h('p', { class: 'footnote' });
  const failure = h('p', { class: 'text-error', role: 'status' });
  let timer: number | undefined;

  function take(text: string): void {
    const { vseed, errors } = read(text);
    textErrors.value = errors;
    if (!vseed) return;
    // Many rows that were pasted in leave the text.
    const movesOut = vseed.dataset !== work.value.vseed.dataset && !fitsEditor(vseed.dataset);
    complete({ name: nameAfter(work.value, vseed), vseed, text: movesOut ? undefined : text });
  }
  function onType(text: string): void {
    change({ text });
    clearTimeout(timer);
    timer = window.setTimeout(() => take(text), PAUSE_MS);
  }
  const extensions = [codeBasics('Document'), json(), assistance, typed(onType)];
  const view = new EditorView({ parent: code });

  openings.watch(() => {
    const { text, vseed } = work.value;
    clearTimeout(timer);
    view.setState(EditorState.create({ doc: text ?? textOf(vseed), extensions }));
    if (text !== undefined) take(text);
  });
  work.watch(
    ({ text, vseed }) => {
      footnote.textContent = fitsEditor(vseed.dataset)
        ? 'Ctrl+Space lists keys. Point at one to read about it.'
        : `The dataset’s ${counted(rowCount(vseed.dataset), 'row')} stay out of this text.`;
      if (text !== undefined) return;
      clearTimeout(timer);
      replaceText(view, textOf(vseed));
      textErrors.value = [];
    },
    ({ text, vseed }) => [text, vseed],
  );
  const underline = (): void => view.dispatch(setDiagnostics(view.state, underlines(view)));
  textErrors.watch(([error]) => {
    underline();
    failure.textContent = error
      ? `${error.path && `${error.path}: `}${error.message} The last good chart is shown.`
      : '';
  });
  drawing.watch(underline, ({ diagnostics }) => [diagnostics]);
  return h('div', { class: 'tool' }, code, failure, footnote);
}
