import type { Axis } from '../../../builders/model/index.js';

/** An axis, with the way from the document's values to positions on it. */
export interface Scale<Kind extends Axis = Axis> {
  axis: Kind;
  /** Where a number, a category or a date that an option names sits; NaN when it has no place. */
  locate(value: unknown): number;
}
