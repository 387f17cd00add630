import { type Diagnostic, type Theme, validate, type VSeed } from 'chartfold';

export type Renderer = 'echarts' | 'vchart';

export interface Filter {
  type: 'row-with-field' | 'value';
  code: string;
}

/** All that the studio shows, and a reload keeps. */
export interface Work {
  /** Where the rows are from. */
  name: string;
  /** The last document that could be drawn. */
  vseed: VSeed;
  /** The editor's text as it was typed, which may be broken. Absent: the document, formatted. */
  text?: string;
  renderer: Renderer;
  /** The theme that is registered as `custom`. */
  tokens?: Theme;
  filter?: Filter;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const DEEPEST = 40;

const nestsWithin = (value: unknown, depth: number): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth > 0 && Object.values(value).every((part) => nestsWithin(part, depth - 1)));

/** Why no chart can be made of a value. The library skips unknown keys, but the editor has to print them. */
export function errorsIn(vseed: unknown): Diagnostic[] {
  const error = (code: string, path: string, message: string): Diagnostic[] => [
    { severity: 'error', code, path, message },
  ];
  if (!nestsWithin(vseed, DEEPEST)) return error('too-deep', '', `It is nested more than ${DEEPEST} deep.`);
  // The studio's controls read `chartType` themselves, so it has to be in its own form.
  const errors = validate(vseed)
    .filter(
      ({ severity, code, path }) => severity === 'error' || (code === 'loose-form' && /type$/i.test(path)),
    )
    .map((found): Diagnostic => ({ ...found, severity: 'error' }));
  if (errors.length > 0) return errors;
  const { dataset } = vseed as { dataset: unknown };
  return Array.isArray(isObject(dataset) ? dataset.rows : dataset)
    ? []
    : error('bad-dataset', 'dataset', 'Give a list of rows, or { columns, rows }.');
}

/** Makes work of what came from a link, a file or storage, none of which is trusted. */
export function readWork(value: unknown): Work {
  const { name, vseed, text, renderer, tokens, filter } = isObject(value)
    ? value
    : ({} as Record<string, unknown>);
  const [error] = errorsIn(vseed);
  if (error) throw new Error(error.path ? `${error.path}: ${error.message}` : error.message);
  return {
    name: typeof name === 'string' && name ? name.slice(0, 80) : 'Untitled',
    vseed: vseed as VSeed,
    renderer: renderer === 'vchart' ? renderer : 'echarts',
    text: typeof text === 'string' ? text : undefined,
    tokens:
      isObject(tokens) && nestsWithin(tokens, DEEPEST)
        ? { ...tokens, extends: tokens.extends === 'dark' ? 'dark' : 'light' }
        : undefined,
    filter:
      isObject(filter) && typeof filter.code === 'string'
        ? { type: filter.type === 'value' ? 'value' : 'row-with-field', code: filter.code }
        : undefined,
  };
}
