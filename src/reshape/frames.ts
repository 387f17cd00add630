import { spread } from '../../builders/shared/text.js';
import { measureAll, naturalRanks } from '../data/compare.js';
import type { DimensionField } from '../data/fields.js';
import { indexesWhere } from '../data/grouping.js';
import { type Source, subset } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';

/** Every frame is a chart of its own, and at a second each these already take minutes. */
export const MOST_FRAMES = 300;

/** The indexes of some values in playing order: numbers and dates ascend, and names keep their order. */
export function playOrder(values: readonly unknown[]): number[] {
  const indexes = [...values.keys()];
  if (!measureAll(values)) return indexes;
  const ranks = naturalRanks(values);
  return indexes.sort((a, b) => ranks[a] - ranks[b]);
}

/** The rows of the frames that are played: all, or an even spread of too many. */
export function selectFrames(source: Source, { id, path }: DimensionField, report: Report): Source {
  const { codes, values } = source.dimension(id);
  if (values.length <= MOST_FRAMES) return source;
  report.warn(
    'too-many-frames',
    path,
    `${quote(id)} has ${values.length} values, so ${MOST_FRAMES} of them are played, evenly spread. Encode a coarser dimension as "player".`,
  );
  const order = playOrder(values);
  const played = new Set(spread(order.length, MOST_FRAMES).map((place) => order[place]));
  return subset(
    source,
    indexesWhere(source.count, (row) => played.has(codes[row])),
  );
}
