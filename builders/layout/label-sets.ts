import type { CartesianPanel, Series } from '../model/index.js';
import { spotOf } from '../shared/series.js';
import type { Size } from '../shared/text.js';
import { type Canvas, overlaps, type Rect } from './canvas.js';
import { projector } from './geometry.js';
import type { PlacedLabel } from './label-plan.js';
import { barRect } from './mark-shapes.js';
import { rectBetween } from './shapes.js';

/** A line is followed in so many boxes from one point to the next. */
const PIECES = 8;

/** Boxes that cover a series' bars or its line. */
function footprint(series: Series, panel: CartesianPanel, plot: Rect): Rect[] {
  if (series.count > 600) return [plot];
  const project = projector(panel, plot);
  return [...series.ends.keys()].flatMap((i) => {
    if (series.mark === 'bar') return barRect(series, i, panel, plot);
    if (series.mark !== 'line' || i === 0) return [];
    const [from, to] = [i - 1, i].map((index) => project(spotOf(series, index, panel.horizontal)));
    const at = (piece: number) => ({
      x: from.x + ((to.x - from.x) * piece) / PIECES,
      y: from.y + ((to.y - from.y) * piece) / PIECES,
    });
    return Array.from({ length: PIECES }, (_, piece) => rectBetween(at(piece), at(piece + 1)));
  });
}

/**
 * Labels that the document did not ask for are shown all or not at all, as a part would single marks out by chance.
 * The series of one mark type are a set. `cramped` has those with a label that had no room.
 */
export function keepWholeSets(
  plan: Map<Series, PlacedLabel[]>,
  cramped: ReadonlySet<Series>,
  panel: CartesianPanel,
  plot: Size,
  { known }: Canvas,
): void {
  const { series, frame, annotations } = panel;
  // In a race, a set would come and go from frame to frame.
  if ([frame.x, frame.y].some((axis) => axis.kind === 'band' && axis.ids)) return;
  const hasLines = series.some(({ mark }) => mark === 'line');
  const taken: Rect[] = [];
  for (const mark of new Set(series.map((one) => one.mark))) {
    const set = series.filter(
      ({ labels, ...one }) =>
        one.mark === mark && labels?.hideOverlap && !labels.requested && !labels.trailing,
    );
    const placed = set.flatMap((one) => plan.get(one) ?? []);
    if (placed.length === 0) continue;
    const boxes = placed.flatMap(({ box }) => box ?? []);
    const liesOnAnother = (own: Series): boolean => {
      const others = series.flatMap((other) =>
        other === own || (mark === 'bar' && other.mark === mark) || (other.mark === 'line' && other.band)
          ? []
          : footprint(other, panel, { x: 0, y: 0, ...plot }),
      );
      return plan.get(own)!.some(({ box }) => others.some((other) => !box || overlaps(box, other)));
    };
    const isBroken =
      set.some((one) => cramped.has(one) || !plan.has(one)) ||
      // At a guessed size, bars are judged again when they are drawn.
      ((known || mark !== 'bar') &&
        boxes.some((box, i) => [...taken, ...boxes.slice(0, i)].some((other) => overlaps(box, other)))) ||
      (hasLines && set.some(liesOnAnother));
    if (isBroken) for (const one of set) plan.delete(one);
    else {
      taken.push(...boxes);
      if (known && annotations.length === 0) for (const label of placed) label.isClear = true;
    }
  }
}
