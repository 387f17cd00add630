import type { CellEditor } from '../builders/model/index.js';
import { listOf } from '../builders/shared/utils.js';
import { heldValue } from '../builders/vchart/charts/table.js';
import { addEditors, type EditorClasses, type EditorRegistry } from '../builders/vchart/table-editors.js';
import { compile } from './compile.js';
import { isTable as declaresColumns, listOfRows, rowsOf } from './data/dataset.js';
import { readNumber } from './data/numbers.js';
import { quote, Report } from './diagnostics.js';
import type { Row } from './document/types/dataset.js';
import type { AnyVSeed, VSeed } from './document/types/vseed.js';
import { intl } from './format/intl.js';
import { fullKit } from './full-kit.js';

interface Typed {
  chartType?: unknown;
}

/** Whether the document builds options for VTable's `ListTable`. */
export const isTable = (vseed: Typed): boolean => vseed?.chartType === 'table';

/** Whether the document builds options for VTable's `PivotTable`. */
export const isPivotTable = (vseed: Typed): boolean => vseed?.chartType === 'pivotTable';

/** Whether the document builds options for either kind of table, and so not a VChart spec. */
export const isVTable = (vseed: Typed): boolean => isTable(vseed) || isPivotTable(vseed);

/** Gives VTable the editors that an `editable` table names. Call it once, with `@visactor/vtable-editors`. */
export function registerEditors(register: EditorRegistry, editors: EditorClasses): void {
  addEditors(register, editors, (text) => Number.isFinite(readNumber(text)));
}

/** What VTable's `change_cell_value` event holds. */
export interface CellEdit {
  /** The cell's column in the table. */
  col: number;
  /** The cell's row in the table. */
  row: number;
  /** What was entered. */
  changedValue: unknown;
  /** The position of the row among the table's records. */
  recordIndex?: number | number[];
}

/** A copy of the document with the edited cells changed in its dataset. Throws a `ChartfoldError` for an edit that it cannot hold. */
export function applyEdit<Document extends VSeed | AnyVSeed>(
  vseed: Document,
  edits: CellEdit | readonly CellEdit[],
): Document {
  const { table } = compile(vseed, { kit: fullKit, locale: intl.getLocale() }, new Report());
  const { dataset } = vseed;
  const declared = declaresColumns(dataset) ? dataset : undefined;
  const rows: unknown[] = [...(listOfRows(dataset) ?? rowsOf(dataset))];
  for (const { col, row, changedValue, recordIndex } of listOf(edits)) {
    const y = typeof recordIndex === 'number' ? recordIndex : row - (table?.levels.length ?? 0);
    const x = col - (table?.stubs.length ?? 0);
    const editor = table?.columns[x] && y >= 0 && y < table.rowCount ? table.editor(y, x) : undefined;
    if (!editor)
      return refuse(
        `The cell in column ${col} of row ${row} is not one editable value of the dataset. Totals, and cells that combine rows, cannot be edited.`,
      );
    const { index, field } = editor;
    const [old, value] = [rows[index], readEdit(changedValue, editor, table!.value(y, x))];
    if (!Array.isArray(old)) rows[index] = { ...(old as Row), [field]: value };
    else
      rows[index] = Object.assign([...old], {
        [declared!.columns.findIndex(({ key }) => key === field)]: value,
      });
  }
  return { ...vseed, dataset: declared ? { ...declared, rows } : rows };
}

const refuse = (message: string): never => new Report().fail('bad-edit', 'applyEdit', message);

/** Editors give text. The value keeps the type that its column has. */
function readEdit(typed: unknown, { kind, field, choices }: CellEditor, old: unknown): unknown {
  const text = String(typed ?? '');
  if (text === String(heldValue(old) ?? '')) return old;
  if (!text.trim()) return null;
  if (kind === 'number') {
    const number = readNumber(text);
    return Number.isFinite(number)
      ? number
      : refuse(`${quote(text)} is not a number, which ${quote(field)} needs.`);
  }
  if (old instanceof Date && !Number.isNaN(Date.parse(text))) return new Date(text);
  return choices?.find((choice) => String(heldValue(choice)) === text) ?? text;
}
