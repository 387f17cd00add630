import { spread } from '../../../builders/shared/utils.js';
import { indexesWhere } from '../../data/grouping.js';
import { type Source, subset } from '../../data/source.js';
import { quote } from '../../diagnostics.js';
import { playOrder } from '../../reshape/order.js';
import type { RowSelection } from '../../reshape/reshape.js';

/** Every frame is a chart of its own, and at a second each these already take minutes. */
export const MOST_FRAMES = 300;

/** The rows of the frames that are played: all, or an even spread of too many. */
export function selectFrames({ source, encoding, report }: RowSelection): Source {
  if (encoding.player.length === 0) return source;
  const [{ id, path }] = encoding.player;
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
