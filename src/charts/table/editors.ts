import type { CellEditor } from '../../../builders/model/index.js';
import { memoize } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { DAY } from '../../data/dates.js';
import type { DimensionField, MeasureField } from '../../data/fields.js';
import type { TableSetting } from './setting.js';

type Field = DimensionField | MeasureField;

const MOST_CHOICES = 12;

const isDay = (value: unknown): boolean =>
  value instanceof Date ? +value % DAY === 0 : /^\d{4}-\d\d-\d\d$/.test(plainText(value));

/** Finds the editor of a field in one source row. */
export function editorFinder({
  source,
  fields,
}: TableSetting): (field: Field, row: number) => CellEditor | undefined {
  const choose = memoize((field: Field): Pick<CellEditor, 'kind' | 'choices'> | undefined => {
    if (field.editor === 'none') return undefined;
    const isMeasure = fields.measures.includes(field as MeasureField);
    if (isMeasure && !field.editor) return { kind: 'number' };
    const values = source.dimension(field.id).values.filter((value) => value !== null);
    const all = (test: (value: unknown) => boolean): boolean => values.length > 0 && values.every(test);
    // A few names that repeat are a set to choose from.
    const isSet = values.length > 1 && values.length <= Math.min(MOST_CHOICES, source.count / 2);
    const kind =
      field.editor ??
      (all(isDay) ? 'date' : all((value) => typeof value === 'number') ? 'number' : isSet ? 'list' : 'text');
    return { kind, choices: kind === 'list' ? values : undefined };
  });
  return (field, row) => {
    const editor = choose(field);
    return editor && { ...editor, index: source.datasetIndex(row), field: field.id };
  };
}
