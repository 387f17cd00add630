import type { ChartType } from '../../document/types/vseed.js';
import { racing } from '../../features/races/index.js';
import { barMark } from '../../resolve/marks/bar.js';
import { bandScale } from '../../resolve/scales/band.js';
import { alongAxis } from '../common/along-axis.js';
import type { ChartDefinition } from '../definition.js';
import { rankedFrames } from './frames.js';

function rankedBars(
  name: ChartType,
  titles: ChartDefinition['titles'],
  horizontal: boolean,
): ChartDefinition {
  const still = alongAxis({
    mark: barMark({ horizontal }),
    stacking: 'stack',
    horizontal,
    baseScale: (request, context) => bandScale({ ...request, ranked: true }, context),
  });
  return {
    name,
    titles,
    defaults: { player: { maxCount: 10 }, [horizontal ? 'xAxis' : 'yAxis']: { nice: false } },
    ...racing({ ...still, color: { bySign: true } }, { framing: rankedFrames, rests: true }),
    arrange(pool) {
      const { explicit, listed, nameIfNeeded } = pool;
      const channels = still.arrange(pool);
      // Racing bars take a colour each, so that the eye can follow them.
      return explicit || listed.length === 0
        ? channels
        : { ...channels, color: [...listed, ...nameIfNeeded] };
    },
    // Ranks have no place on a time axis.
    selectDated: undefined,
  };
}

export const raceBar = rankedBars('raceBar', ['Bar race', '动态条形图'], true);
export const raceColumn = rankedBars('raceColumn', ['Column race', '动态柱状图'], false);
