import type { CartesianPanel, Series } from '../model/index.js';
import type { Drawing, Part, Row } from './drawing.js';
import type { View } from './view.js';

export interface SeriesContext<Kind extends Series> {
  /** Of the VChart series, and of its data. */
  id: string;
  panel: CartesianPanel;
  drawing: Drawing;
  /** The panel less what the legend hides. */
  shown(view: View): CartesianPanel;
  /** The model's series that a row belongs to. */
  seriesOf(row: Row): Kind;
  /** A mark's row, with its `x` and `y`. */
  rowsOf(series: Kind): Row[];
  /** Adds a series on the right region and axes. A second one needs a `name` of its own. */
  add(series: Part & { type: string }, rows: Row[], name?: string): void;
}

/** Draws series of the model that are of one kind, on one axis and in one stack, as one VChart series. */
export type SeriesBuilder<Kind extends Series> = (bundle: Kind[], context: SeriesContext<Kind>) => void;

/** Past this many marks, what costs time for each is left out. */
export const MANY = 2000;

/** Series that one VChart series can draw, which is far quicker than one each. */
export function bundlesOf<Kind extends Series>(series: readonly Kind[]): Map<string, Kind[]> {
  const bundles = new Map<string, Kind[]>();
  for (const one of series) {
    const mark = one.mark === 'line' && one.area ? 'area' : one.mark;
    const key = [mark, one.secondary && 'right', one.floating ? 'floating' : one.stack]
      .filter(Boolean)
      .join(' ');
    if (!bundles.has(key)) bundles.set(key, []);
    bundles.get(key)!.push(one);
  }
  return bundles;
}
