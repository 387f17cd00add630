import type { Dataset, VSeed } from 'chartfold';
import { fieldsOf } from '../data/table.js';
import type { Work } from './work.js';

const titleOf = ({ title }: VSeed): string => (typeof title === 'string' ? title.trim().slice(0, 80) : '');

export const pastedName = (vseed: VSeed): string => titleOf(vseed) || 'Pasted document';

const firstRows = (dataset: Dataset): string[] =>
  (Array.isArray(dataset) ? dataset : (dataset as { rows: object[] }).rows)
    .slice(0, 50)
    .map((row) => JSON.stringify(row));

/** The heading once the editor has given a document. It names the rows, so it changes with them, and not for an edited cell. */
export function nameAfter({ name, vseed: last }: Work, vseed: VSeed): string {
  if (name === pastedName(last)) return pastedName(vseed);
  if (vseed.dataset === last.dataset) return name;
  const known = new Set(firstRows(last.dataset));
  const [before, after] = [last, vseed].map(({ dataset }) => JSON.stringify(fieldsOf(dataset)));
  const isEdit =
    firstRows(vseed.dataset).some((row) => known.has(row)) || (known.size === 1 && before === after);
  return isEdit ? name : pastedName(vseed);
}
