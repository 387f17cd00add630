// What models write in place of the DSL's own forms. Every chart loads this file, so it is kept short.
import { listOf } from '../../builders/shared/utils.js';
import { chartTypes } from '../charts/generated/names.js';
import { readDataset } from '../data/dataset.js';
import { typeOf } from '../data/meaning.js';
import type { Source } from '../data/source.js';
import { quote, Report } from '../diagnostics.js';
import { type Entries, isEntries } from './conform.js';

/** The name of a type without what other libraries add to it, and with their words as ours. */
const stemOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\W_]|stacked|horizontal|chart|plot/g, '')
    .replace(/^(?:grouped|clustered)(.*)/, '$1parallel')
    .replace(/^(?:100|percent)(.*)/, '$1percent')
    .replace('doughnut', 'donut')
    .replace('bubble', 'scatter')
    .replace('combo', 'dualaxis');

/** A bare name, or a `field` with no `id`, as a field. */
const asField = (field: unknown): unknown =>
  typeof field === 'string'
    ? { id: field }
    : isEntries(field) && field.id == null && typeof field.field === 'string'
      ? { id: field.field, ...field, field: undefined }
      : field;

const idOf = (field: unknown): unknown => (field as Entries | null)?.id;

const fieldText = (field: unknown): string =>
  `{ "id": ${quote(idOf(field))}${(field as Entries | null)?.encoding === 'color' ? ', "encoding": "color"' : ''} }`;

/** A document's rows, under either key. */
export const datasetIn = (vseed: object): unknown => (vseed as Entries).dataset ?? (vseed as Entries).data;

/** A copy of a document in the DSL's own forms, with an `info` that names each one. */
export function forgive(vseed: Entries, report: Report): Entries {
  const document = { ...vseed };
  const tell = (path: string, form: string): void =>
    report.add({
      severity: 'info',
      code: 'loose-form',
      path,
      message: `It is read as ${form}. Use that form.`,
    });
  const set = (path: string, key: string, value: unknown): void => {
    document[key] = value;
    tell(
      path,
      `"${key}": ${Array.isArray(value) ? `[${value.slice(0, 9).map(fieldText).join(', ')}]` : quote(value)}`,
    );
  };

  for (const [loose, key] of [
    ['data', 'dataset'],
    ['type', 'chartType'],
  ]) {
    if (document[key] != null || document[loose] == null) continue;
    [document[key], document[loose]] = [document[loose], undefined];
    tell(loose, `"${key}"`);
  }
  const name = document.chartType;
  if (typeof name === 'string' && !(chartTypes as readonly string[]).includes(name)) {
    const type = chartTypes.find((own) => stemOf(own) === stemOf(name));
    if (type) set('chartType', 'chartType', type);
  }

  const fieldsAt = (key: string): unknown[] => listOf(document[key] ?? undefined).map(asField);
  const areNamed = (fields: unknown[]): boolean => fields.every((field) => typeof idOf(field) === 'string');
  const asks = (field: unknown, question: (id: string, source: Source) => boolean): boolean => {
    try {
      return question(idOf(field) as string, readDataset(document.dataset, new Report()));
    } catch {
      return false; // The rows are not here, or the build will say what is wrong with them.
    }
  };
  // Stray text in place of the list names no column, and the fields are inferred.
  const isStray = (given: unknown, [field]: unknown[]): boolean =>
    typeof given === 'string' && asks(field, (id, source) => !source.has(id));
  for (const key of ['dimensions', 'measures']) {
    const [given, fields] = [document[key], fieldsAt(key)];
    const isLoose = Array.isArray(given)
      ? fields.some((field, i) => field !== given[i])
      : given && areNamed(fields);
    if (isLoose && !isStray(given, fields)) set(key, key, fields);
  }

  const [x, y, series] = ['x', 'y', 'series'].map(fieldsAt).map((own) => (areNamed(own) ? own : []));
  const isType = (pattern: RegExp): boolean => pattern.test(document.chartType as string);
  const holdsNames = ([field]: unknown[]): boolean =>
    asks(field, (id, source) => source.has(id) && /text|date/.test(typeOf(id, source)));
  const place = (path: string, fields: unknown[], isMeasure: () => unknown): void => {
    if (fields.length === 0) return;
    const key = isMeasure() ? 'measures' : 'dimensions';
    const others = fieldsAt(key).filter((own) => !fields.some((field) => idOf(field) === idOf(own)));
    const own = fields.map((field) => ({
      ...(path === 'series' && isType(/catter/) && { encoding: 'color' }),
      ...(field as Entries),
      ...(fieldsAt(key).find((one) => idOf(one) === idOf(field)) as Entries),
    }));
    document[path] = undefined;
    set(path, key, path === 'x' ? [...own, ...others] : [...others, ...own]);
  };
  if (typeof document.chartType === 'string') {
    place('x', x, () => !isType(/heat/) && !holdsNames(x) && (isType(/catter|histo/) || holdsNames(y)));
    place('y', y, () => !holdsNames(y) && (!isType(/heat/) || series.length));
    place('series', series, () => false);
  }
  return document;
}
