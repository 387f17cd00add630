import { selectPlaced } from '../../reshape/narrow.js';
import { sequenceOf } from '../../reshape/sequence.js';
import { besideTargets } from '../common/goals.js';
import { namedSeries, seriesBeside, sortsSeries } from '../common/named-series.js';
import { say } from '../common/say.js';
import { freeIn, inTimeOrder, timeAmong } from '../common/series-in-time.js';
import type { ChartDefinition } from '../definition.js';
import { adapt, CHANGE_CHANNEL } from './fields.js';
import { kpiPanels } from './panels.js';

/** So many figures are read out. */
const TOLD = 6;

/** A large figure for each measure. A dimension of time picks the latest period, and any other gives more figures. */
export const kpi: ChartDefinition = {
  name: 'kpi',
  titles: ['Key figures', '指标卡'],
  adapt,
  channels: { value: ['value'], extra: ['target', CHANGE_CHANNEL] },
  groupMeasures: besideTargets(),
  arrange(pool) {
    const plain = freeIn(pool).filter(({ encoding }) => encoding !== 'color' && encoding !== 'detail');
    return seriesBeside(timeAmong(plain, pool.source), pool);
  },
  selectDated: (selection) =>
    sequenceOf(selection.encoding.category, selection)?.kind === 'dates'
      ? selectPlaced('time', 'dimensions', selection)
      : undefined,
  sorts: sortsSeries,
  naturalOrder: inTimeOrder,
  resolve: kpiPanels,
  ...namedSeries,
  summarize: (panels, { language }) =>
    panels
      .flatMap((panel) => (panel.kind === 'kpi' ? panel.figures : []))
      .slice(0, TOLD)
      .map(({ name, text, period, change, target }) => {
        const facts = [text, period?.text, change && `${change.text} ${change.against}`, target?.text].filter(
          Boolean,
        );
        return say(language, `${name}: ${facts.join(', ')}.`, `${name}：${facts.join('，')}。`);
      })
      .join(' '),
};
