import { playedDimension, racing } from '../../features/races/index.js';
import { keysInPlayOrder } from '../../reshape/order.js';
import { lineMark } from '../../resolve/marks/line.js';
import { bandScale } from '../../resolve/scales/band.js';
import { alongAxis } from '../common/along-axis.js';
import { byParts } from '../common/arrangements.js';
import type { ChartDefinition } from '../definition.js';
import { growingFrames } from './frames.js';

const still = alongAxis({
  mark: lineMark(),
  stacking: 'none',
  // The line's head stays on the edge of the plot.
  baseScale: (request, context) => bandScale({ ...request, padded: false }, context),
});

/** A line plays its own categories, and grows along them. */
export const raceLine: ChartDefinition = {
  name: 'raceLine',
  titles: ['Line race', '动态折线图'],
  ...racing(still, { framing: growingFrames, channel: 'category' }),
  pickPlayed: (dimensions) => playedDimension(dimensions, ['color'], 'xAxis'),
  arrange: (pool) =>
    pool.played.length > 0
      ? { category: pool.played, color: byParts(pool).color, detail: pool.on('detail'), player: [] }
      : still.arrange(pool),
  naturalOrder: keysInPlayOrder,
};
