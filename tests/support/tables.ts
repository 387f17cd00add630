import type { TableModel } from '../../builders/model/index.js';
import { Builder } from '../../src/index.js';

export const orders = [
  { region: 'West', city: 'Reno', year: 2024, sales: 10, price: 1 },
  { region: 'West', city: 'Reno', year: 2025, sales: 20, price: 2 },
  { region: 'East', city: 'Troy', year: 2024, sales: 5, price: 9 },
  { region: 'West', city: 'Bend', year: 2024, sales: 40, price: 6 },
  { region: 'East', city: 'Erie', year: 2025, sales: -15, price: null },
];

export const list = (options = {}): any => ({
  chartType: 'table',
  dataset: orders,
  dimensions: [{ id: 'region' }, { id: 'city' }],
  measures: [{ id: 'sales', alias: 'Sales' }, { id: 'price' }],
  ...options,
});

export const pivot = (options = {}): any => ({
  chartType: 'pivotTable',
  dataset: orders,
  dimensions: [
    { id: 'region', encoding: 'row' },
    { id: 'city', encoding: 'row' },
    { id: 'year', encoding: 'column' },
  ],
  measures: [{ id: 'sales', alias: 'Sales', aggregate: 'sum' }],
  ...options,
});

export const numbered = (length: number, options = {}): any => ({
  chartType: 'table',
  dataset: Array.from({ length }, (_, i) => ({ name: `Row ${i}`, n: i })),
  measures: [{ id: 'n', autoFormat: false }],
  ...options,
});

const pathOf = (header: any): string => (header.parent ? `${pathOf(header.parent)}/` : '') + header.text;

/** Each row as a line of text, after its headers. */
export const linesOf = (table: TableModel): string[] =>
  Array.from({ length: table.rowCount }, (_, row) =>
    [
      ...(table.rowHeaders[row] ? [pathOf(table.rowHeaders[row])] : []),
      ...table.columns.map((_, column) => table.cell(row, column).text),
    ].join('|'),
  );

export function tableOf(vseed: any) {
  const builder = new Builder(vseed);
  const table = builder.buildAdvanced().table!;
  return {
    table,
    heads: table.columns.map(pathOf),
    lines: linesOf(table),
    warnings: builder.diagnostics.map(({ code, path }) => `${code} ${path}`),
  };
}
