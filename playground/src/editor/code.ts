import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Annotation, EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup, minimalSetup } from 'codemirror';

const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.propertyName, color: 'var(--ink)' },
    { tag: tags.string, color: 'var(--code-string)' },
    { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-number)' },
    { tag: tags.keyword, color: 'var(--code-keyword)' },
    { tag: [tags.comment, tags.punctuation], color: 'var(--ink-soft)' },
  ]),
);

const named = (label: string): Extension =>
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });

export const codeBasics = (label: string): Extension => [
  basicSetup,
  highlighting,
  named(label),
  EditorView.lineWrapping,
];

const fromCode = Annotation.define<true>();

/** Calls back with the text after each change that the user made. */
export const typed = (onType: (text: string) => void): Extension =>
  EditorView.updateListener.of(({ transactions, state }) => {
    if (transactions.some((one) => one.docChanged && !one.annotation(fromCode))) onType(state.doc.toString());
  });

/** Changes only the part that differs, so that the cursor and the scroll position stay. */
export function replaceText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old === text) return;
  const shortest = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < shortest && old[from] === text[from]) from++;
  while (tail < shortest - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const changes = { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
  view.dispatch({ changes, annotations: fromCode.of(true) });
}

/** Shows code that cannot be edited. Returns the function that sets its text. */
export function codeViewer(parent: HTMLElement, label: string): (text: string) => void {
  const extensions = [minimalSetup, highlighting, named(label), javascript(), EditorState.readOnly.of(true)];
  const view = new EditorView({ parent, extensions });
  return (text) => replaceText(view, text);
}
