import type { CellOrigin, TableModel, TableStyle } from '../../../builders/model/index.js';
import type { DimensionField, MeasureField } from '../../data/fields.js';
import { datasetIndexes, type Source } from '../../data/source.js';
import type { FormatNumber } from '../../format/number.js';
import type { ChartInput } from '../../resolve/context.js';
import type { TableDefinition } from '../definition.js';
import type { Pictured } from './cell-pictures.js';

export interface TableInput extends ChartInput {
  chart: TableDefinition;
  /** The dimension that each measure's sparklines run along. It is no longer among the fields. */
  overs: ReadonlyMap<MeasureField, DimensionField>;
  /** Makes the headers and the cells. */
  bodyOf(setting: TableSetting): TableBody;
}

/** What a list and a pivot are both made from. */
export interface TableSetting extends TableInput {
  tableStyle: TableStyle;
  format(measure: MeasureField): FormatNumber;
  /** The text of a dimension's value in a row. */
  textOf(field: DimensionField): (row: number) => string;
  /** Undefined for a measure whose cells hold plain numbers. */
  picturesOf(measure: MeasureField): Pictured | undefined;
  widthOf(field: DimensionField | MeasureField | undefined): number | undefined;
}

/** The part of the model in which a list and a pivot differ. */
export type TableBody = Omit<TableModel, 'look' | 'editable' | 'hasPictures' | 'moreText' | 'sorted'> & {
  sorted(column: number, descending: boolean): TableBody;
};

export function rawValue(source: Source, id: string, row: number): unknown {
  const { values, codes } = source.dimension(id);
  return values[codes[row]];
}

/** `dimensions` are those that all of the rows agree on. */
export function originOf(
  source: Source,
  rows: Iterable<number>,
  dimensions: readonly DimensionField[],
  measure?: MeasureField,
  value?: unknown,
): CellOrigin {
  const list = [...rows];
  return {
    rowIndexes: datasetIndexes(source, list),
    dimensions: Object.fromEntries(dimensions.map(({ id }) => [id, rawValue(source, id, list[0])])),
    measure: measure?.id,
    value: measure && typeof value === 'number' ? value : undefined,
  };
}
