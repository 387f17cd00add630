import { marksOf } from '../../builders/shared/panels.js';
import { modelWithout } from './pipeline.js';

/** Rows from lists of cells, under the given keys. */
export const rowsOf = (keys: string, ...rows: unknown[][]) =>
  rows.map((row) => Object.fromEntries(keys.split(' ').map((key, i) => [key, row[i]])));

/** The model of a document, with some series switched off. */
export const modelOf = (vseed: object, ...hidden: string[]): any => modelWithout(vseed, hidden);

/** Every mark of a document, by the title of its tooltip. */
export function marksByTitle(vseed: object, ...hidden: string[]) {
  const runs = (modelOf(vseed, ...hidden).panels as any[]).flatMap(marksOf);
  const marks = runs.flatMap((run) =>
    Array.from({ length: run.count }, (_, i) => ({ ...run.datumAt(i), ...run.tooltipAt(i) })),
  );
  return Object.fromEntries(marks.map((mark) => [mark.title, mark]));
}

export const valuesByTitle = (vseed: object, ...hidden: string[]) =>
  Object.fromEntries(Object.values(marksByTitle(vseed, ...hidden)).map(({ title, value }) => [title, value]));
