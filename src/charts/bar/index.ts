import type { ChartType } from '../../document/types/vseed.js';
import { barMark } from '../../resolve/marks/bar.js';
import type { Stacking } from '../../resolve/marks/layers.js';
import { alongAxis } from '../common/along-axis.js';
import type { ChartDefinition } from '../definition.js';

function bars(
  name: ChartType,
  titles: ChartDefinition['titles'],
  stacking: Stacking,
  horizontal = false,
): ChartDefinition {
  return {
    name,
    titles,
    ...alongAxis({ mark: barMark({ horizontal }), stacking, horizontal }),
    color: { bySign: true },
  };
}

export const column = bars('column', ['Column chart', '柱状图'], 'stack');
export const columnParallel = bars('columnParallel', ['Grouped column chart', '并列柱状图'], 'group');
export const columnPercent = bars('columnPercent', ['Percent column chart', '百分比柱状图'], 'percent');
export const bar = bars('bar', ['Bar chart', '条形图'], 'stack', true);
export const barParallel = bars('barParallel', ['Grouped bar chart', '并列条形图'], 'group', true);
export const barPercent = bars('barPercent', ['Percent bar chart', '百分比条形图'], 'percent', true);
