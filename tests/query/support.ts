import { marksOf } from '../../builders/shared/panels.js';
import { Builder } from '../../src/index.js';

export const orders = [
  { at: '2030-01-05T10:00:00Z', region: 'East', buyer: 'ann', revenue: 100, 'unit cost': 60 },
  { at: '2030-01-31T23:30:00Z', region: 'West', buyer: 'bo', revenue: 60, 'unit cost': 45 },
  { at: '2030-02-03T09:00:00Z', region: 'East', buyer: 'ann', revenue: 200, 'unit cost': 120 },
  { at: '2030-02-20T12:00:00Z', region: 'North', buyer: 'cy', revenue: 40, 'unit cost': 10 },
  { at: '2030-04-02T12:00:00Z', region: 'West', buyer: 'cy', revenue: 140, 'unit cost': 105 },
  { at: '2030-04-09T12:00:00Z', region: 'South', buyer: 'cy', revenue: 10, 'unit cost': 5 },
  { at: '2031-01-10T12:00:00Z', region: 'East', buyer: 'di', revenue: 320, 'unit cost': 192 },
];

export const revenue = { id: 'revenue', aggregate: 'sum' };
export const margin = { id: 'margin', formula: 'sum(revenue - [unit cost]) / sum(revenue)' };
export const in2030 = { field: 'at', operator: '=', value: 2030 };

/** Builds a column chart of the orders, unless the document says otherwise, and reads back what it shows. */
export function ask(document: object) {
  const builder = new Builder({ chartType: 'column', dataset: orders, timeZone: 'UTC', ...document } as any);
  const model: any = builder.buildAdvanced();
  builder.buildSpec(model);
  const runs = model.panels.flatMap(marksOf);
  const { table } = model;
  const data = runs.map((run: any) => Array.from({ length: run.count }, (_, i) => run.datumAt(i)));
  return {
    model,
    runs,
    data,
    /** Each series' values, with null for a gap. */
    values: data.map((own: any[]) => own.map(({ value }) => (Number.isNaN(value) ? null : value))),
    labels: model.panels[0]?.frame?.x.labels,
    series: builder.getColorItems().map(({ alias }) => alias),
    cells:
      table &&
      Array.from({ length: table.rowCount }, (_, row) =>
        table.columns.map((_column: unknown, column: number) => table.value(row, column)),
      ),
    codes: builder.diagnostics.map(({ code }) => code),
    diagnostics: builder.diagnostics,
  };
}
