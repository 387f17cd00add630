import { escapeHtml } from '../shared/tooltip-html.js';
import { editorName } from './charts/table.js';

interface EditStart {
  value: unknown;
  col: number;
  row: number;
  table: {
    getBodyColumnDefine(col: number, row: number): { editorChoices?(at: EditStart): unknown[] | undefined };
  };
}

/** The module `@visactor/vtable-editors`, as far as it is used. */
export interface EditorClasses {
  InputEditor: new () => object;
  DateInputEditor: new () => object;
  ListEditor: new (config: { values: string[] }) => object;
}

/** VTable's `register`. */
export interface EditorRegistry {
  editor(name: string, editor: never): unknown;
}

export function addEditors(
  register: EditorRegistry,
  { InputEditor, DateInputEditor, ListEditor }: EditorClasses,
  isNumber: (text: string) => boolean,
): void {
  const config = { values: [] as string[] };
  const list = new ListEditor(config) as { onStart(at: EditStart): void };
  const start = list.onStart.bind(list);
  list.onStart = (at) => {
    const choices = at.table.getBodyColumnDefine(at.col, at.row).editorChoices?.(at) ?? [];
    // VTable writes the choices into the page as HTML. An empty cell has to be able to stay so.
    const [value, ...values] = [at.value ?? '', ...choices].map((one) => escapeHtml(String(one)));
    config.values = values.includes(value) ? values : [value, ...values];
    start({ ...at, value });
  };
  const editors = {
    text: new InputEditor(),
    number: Object.assign(new InputEditor(), {
      validateValue: (text: string = '') => !text.trim() || isNumber(text),
    }),
    date: new DateInputEditor(),
    list,
  };
  for (const [kind, editor] of Object.entries(editors))
    register.editor(editorName(kind as keyof typeof editors), editor as never);
}
