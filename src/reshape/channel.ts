import { plainText } from '../data/columns.js';
import { type DimensionField, isMeasureName, MEASURE_ID, type MeasureField } from '../data/fields.js';
import { crossGroupings, type Grouping } from '../data/grouping.js';
import type { Source } from '../data/source.js';

/** What channels are read from. */
export interface Folded {
  source: Source;
  measures: readonly Pick<MeasureField, 'id' | 'alias'>[];
  /** The text of each of a dimension's distinct values. */
  texts(field: DimensionField): readonly string[];
}

/**
 * Some dimensions, unfolded into one. Each distinct tuple of their values has an integer key, in first-seen
 * order; where the measure's name is among them, each tuple has one key for each measure.
 */
export class Channel {
  readonly grouping: Grouping;
  readonly hasMeasure: boolean;
  /** The dimensions that are columns. */
  readonly real: readonly DimensionField[];
  /** The number of keys. */
  readonly size: number;
  readonly #stride: number;
  readonly #folded: Folded;

  constructor(
    readonly fields: readonly DimensionField[],
    folded: Folded,
  ) {
    this.real = fields.filter(({ id }) => !isMeasureName(id));
    this.hasMeasure = this.real.length < fields.length;
    this.grouping = crossGroupings(
      this.real.map(({ id }) => folded.source.dimension(id)),
      folded.source.count,
    );
    this.#stride = this.hasMeasure ? folded.measures.length : 1;
    this.#folded = folded;
    this.size = this.grouping.firstRows.length * this.#stride;
  }

  keyAt(row: number, measure: number): number {
    return this.hasMeasure ? this.grouping.codes[row] * this.#stride + measure : this.grouping.codes[row];
  }

  /** The key's tuple without its measure. */
  groupOf(key: number): number {
    return Math.floor(key / this.#stride);
  }

  measureOf(key: number): number {
    return key % this.#stride;
  }

  /** Where a dimension's value in the key stands among its distinct values. */
  codeOf(key: number, { id }: DimensionField): number {
    if (isMeasureName(id)) return this.measureOf(key);
    return this.#folded.source.dimension(id).codes[this.grouping.firstRows[this.groupOf(key)]];
  }

  /** A dimension's distinct raw values. */
  valuesOf({ id }: DimensionField): readonly unknown[] {
    const { source, measures } = this.#folded;
    return isMeasureName(id)
      ? measures.map((measure) => (id === MEASURE_ID ? measure.id : measure.alias))
      : source.dimension(id).values;
  }

  values(key: number): unknown[] {
    return this.fields.map((field) => this.valuesOf(field)[this.codeOf(key, field)]);
  }

  text(key: number, field: DimensionField): string {
    const code = this.codeOf(key, field);
    return isMeasureName(field.id) ? this.#folded.measures[code].alias : this.#folded.texts(field)[code];
  }

  /** For display only: two keys may read alike. */
  label(key: number, separator = '-'): string {
    const { fields } = this;
    if (fields.length === 1) return this.text(key, fields[0]);
    // A stand-in takes the place of all the dimensions that it gathers, and is named once.
    const values = this.values(key);
    const named = fields.filter((_, i) => typeof values[i] !== 'symbol' || values.indexOf(values[i]) === i);
    return named.map((field) => this.text(key, field)).join(separator);
  }

  labels(keys: readonly number[]): string[] {
    if (this.fields.length !== 1 || this.hasMeasure) return keys.map((key) => this.label(key));
    // With one column, a key is the code of its value.
    const texts = this.#folded.texts(this.fields[0]);
    return keys.map((key) => texts[key]);
  }

  /** The raw values, joined. */
  id(key: number, separator = '-'): string {
    return this.values(key)
      .map((value) => (typeof value === 'symbol' ? value.description : plainText(value)))
      .join(separator);
  }
}
