import { isMeasureName } from '../../data/fields.js';
import type { Source } from '../../data/source.js';
import type { ChartType } from '../../document/types/vseed.js';
import { movingFrames } from '../../features/races/frames.js';
import { racing } from '../../features/races/index.js';
import { selectFrames } from '../../features/races/rows.js';
import { gatherRest } from '../../reshape/narrow.js';
import type { RowSelection } from '../../reshape/reshape.js';
import type { ChartDefinition } from '../definition.js';
import { donut, pie } from '../pie/index.js';

/** Shares have to stay true, so the slices that a frame has no room for are gathered. */
function selectSlices(selection: RowSelection): Source {
  const { encoding, plan, options, language } = selection;
  const [source, [played], count] = [selectFrames(selection), encoding.player, options.player?.maxCount];
  if (!played || !count || options.topN) return source;
  const category = encoding.category.filter(({ id }) => !isMeasureName(id));
  return gatherRest(source, { count }, category, plan.plotted, language.words.other, played);
}

function racingSlices(
  still: ChartDefinition,
  name: ChartType,
  titles: ChartDefinition['titles'],
): ChartDefinition {
  return {
    ...racing(still, { framing: movingFrames, rests: true }),
    name,
    titles,
    defaults: { ...still.defaults, player: { maxCount: 10 } },
    selectRows: selectSlices,
  };
}

export const racePie = racingSlices(pie, 'racePie', ['Pie race', '动态饼图']);
export const raceDonut = racingSlices(donut, 'raceDonut', ['Donut race', '动态环形图']);
