import type { Datum } from '../../../builders/model/index.js';
import { type DimensionField, isMeasureName, type MeasureField } from '../../data/fields.js';
import { datasetIndexes, type Source } from '../../data/source.js';
import { figureOf } from '../../reshape/aggregate.js';
import type { Reshaped } from '../../reshape/reshape.js';
import { rowsAt, type SeriesData } from '../../reshape/series-data.js';

/** Reads, mark by mark, a measure that describes marks rather than places them. */
export function measureReader(
  measure: MeasureField,
  source: Source,
): (data: SeriesData, index: number) => number {
  const figure = figureOf(measure, source);
  return (data, index) => figure(rowsAt(data, index));
}

/** The code of the value that the rows share in a dimension, or -1 when they differ. */
function sharedCode(rows: Int32Array, field: DimensionField, source: Source): number {
  const { codes } = source.dimension(field.id);
  return rows.length > 0 && rows.every((row) => codes[row] === codes[rows[0]]) ? codes[rows[0]] : -1;
}

/** A dimension's text for a mark, unless its rows differ in it. */
export function dimensionText(
  rows: Int32Array,
  measure: MeasureField,
  field: DimensionField,
  shape: Reshaped,
): string | undefined {
  return isMeasureName(field.id) ? measure.alias : shape.texts(field)[sharedCode(rows, field, shape.source)];
}

export function datumOf(
  rows: Int32Array,
  measure: MeasureField,
  value: number,
  { source, encoding }: Reshaped,
): Datum {
  const shared = encoding.all.flatMap((field) => {
    const cell = source.dimension(field.id).values[sharedCode(rows, field, source)];
    return cell === undefined ? [] : [[field.id, typeof cell === 'symbol' ? cell.description : cell]];
  });
  let rowIndexes: number[] | undefined;
  return {
    // A brush asks for the dimensions of marks that may have very many rows.
    get rowIndexes() {
      return (rowIndexes ??= datasetIndexes(source, rows));
    },
    dimensions: Object.fromEntries(shared),
    measure: measure.id,
    value,
  };
}
