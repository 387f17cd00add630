import { reportUnreadable } from '../../data/misreads.js';
import type { ChartInput } from '../../resolve/context.js';
import type { TableDefinition } from '../definition.js';
import { adapt } from './cell-lists.js';
import { overOf } from './cell-pictures.js';
import { groupedListBody } from './grouped-list.js';
import { listBody } from './list.js';
import { resolveTableModel } from './model.js';
import { assignSides, pivotBody } from './pivot.js';
import type { TableInput } from './setting.js';

type Input = ChartInput & Pick<TableInput, 'overs'>;

/** Takes the dimensions that sparklines run along out of the headers. */
function withoutOvers(input: ChartInput): Input {
  const { measures, dimensions } = input.fields;
  const overs: Input['overs'] = new Map(
    measures.flatMap((measure) => {
      const over = overOf(measure, input);
      return over ? [[measure, over] as const] : [];
    }),
  );
  const rest = dimensions.filter((field) => ![...overs.values()].includes(field));
  return { ...input, overs, fields: { measures, dimensions: rest } };
}

export const table: TableDefinition = {
  name: 'table',
  titles: ['Table', '表格'],
  withoutMeasure: 'show',
  adapt,
  resolveModel(input) {
    reportUnreadable(input.fields, input.source, input.report, ' of totals');
    const own = withoutOvers(input);
    return resolveTableModel({
      ...own,
      chart: table,
      bodyOf: own.overs.size > 0 ? groupedListBody : listBody,
    });
  },
};

/** Nests its dimensions as headers, and combines the rows of each cell. */
export const pivotTable: TableDefinition = {
  name: 'pivotTable',
  titles: ['Pivot table', '透视表'],
  adapt,
  stubsOf: (input) => assignSides(input).row,
  resolveModel(input) {
    reportUnreadable(input.fields, input.source, input.report);
    return resolveTableModel({ ...withoutOvers(input), chart: pivotTable, bodyOf: pivotBody });
  },
};
