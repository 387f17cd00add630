import type { TableCell, TableHeader } from '../../../builders/model/index.js';
import { isMeasureName } from '../../data/fields.js';
import { listHeaders } from './list.js';
import { pivotBody } from './pivot.js';
import type { TableBody, TableSetting } from './setting.js';

const headerAt = (header: TableHeader | undefined, level: number): TableHeader | undefined =>
  header && header.level > level ? headerAt(header.parent, level) : header;

/** A sparkline gathers rows, so its list has a line for each group. The cells are those of a pivot with no columns. */
export function groupedListBody(setting: TableSetting): TableBody {
  const { fields, options, tableStyle: look } = setting;
  const dimensions = fields.dimensions.filter(({ id }) => !isMeasureName(id));
  const count = dimensions.length;
  const headers = listHeaders(dimensions, setting);
  const showGrandTotals =
    typeof options.totals === 'object' ? options.totals.row?.showGrandTotals : Boolean(options.totals);

  function asList(pivot: TableBody): TableBody {
    const nameCell = (row: number, column: number): TableCell => {
      const header = headerAt(pivot.rowHeaders[row], column)!;
      if (header.total) return { text: column === 0 ? header.text : '', value: null, style: look.total };
      const value = pivot.headerOrigin(header).dimensions[dimensions[column].id];
      return { text: header.text, value, style: look.body };
    };
    const cell: TableBody['cell'] = (row, column) =>
      column < count ? nameCell(row, column) : pivot.cell(row, column - count);
    return {
      ...pivot,
      ...headers,
      pivot: false,
      stubs: [],
      rowHeaders: [],
      cell,
      value: (row, column) => (column < count ? cell(row, column).value : pivot.value(row, column - count)),
      origin: (row, column) =>
        column < count ? pivot.headerOrigin(pivot.rowHeaders[row]) : pivot.origin(row, column - count),
      headerOrigin({ start, children }) {
        const origin = pivot.headerOrigin(pivot.columns[Math.max(0, start - count)]);
        return start < count || children.length > 0 ? { ...origin, measure: undefined } : origin;
      },
      editor: () => undefined,
      sorted: (column, descending) => asList(pivot.sorted(column, descending)),
    };
  }
  return asList(
    pivotBody({
      ...setting,
      fields: { ...fields, dimensions: dimensions.map((field) => ({ ...field, encoding: 'row' })) },
      options: { ...options, totals: showGrandTotals && { row: { showGrandTotals } }, indicatorsAsCol: true },
    }),
  );
}
