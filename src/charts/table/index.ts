import { reportUnreadable } from '../../data/misreads.js';
import type { TableDefinition } from '../definition.js';
import { listBody } from './list.js';
import { resolveTableModel } from './model.js';
import { assignSides, pivotBody } from './pivot.js';

export const table: TableDefinition = {
  name: 'table',
  titles: ['Table', '表格'],
  withoutMeasure: 'show',
  resolveModel(input) {
    reportUnreadable(input.fields, input.source, input.report, ' of totals');
    return resolveTableModel({ ...input, chart: table, bodyOf: listBody });
  },
};

/** Nests its dimensions as headers, and combines the rows of each cell. */
export const pivotTable: TableDefinition = {
  name: 'pivotTable',
  titles: ['Pivot table', '透视表'],
  stubsOf: (input) => assignSides(input).row,
  resolveModel(input) {
    reportUnreadable(input.fields, input.source, input.report);
    return resolveTableModel({ ...input, chart: pivotTable, bodyOf: pivotBody });
  },
};
