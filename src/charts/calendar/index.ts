import { type DimensionPool, type MarkChannels, shaping } from '../../reshape/encoding.js';
import { groupByParent } from '../../reshape/measures.js';
import { selfNaming } from '../common/self-naming.js';
import type { ChartDefinition } from '../definition.js';
import { holdsDays, selectDays } from './days.js';
import { calendarPanels } from './panels.js';

/** The first dimension that holds dates gives the days. */
function byDays({ source, listed, on }: DimensionPool): MarkChannels {
  const dates = [...on('xAxis'), ...shaping(listed)].find((field) => holdsDays(field, source));
  // With no dates there are no marks for rows to fall on, so none repeats another.
  return {
    category: dates ? [dates] : [],
    color: [],
    detail: [],
    sparse: true,
    rows: dates ? 'repeats' : 'samples',
  };
}

export const calendar: ChartDefinition = {
  name: 'calendar',
  titles: ['Calendar', '日历图'],
  defaults: { label: { showDimension: false } },
  ...selfNaming,
  channels: { value: ['color'] },
  groupMeasures: (request) => groupByParent(request, { apart: true }),
  arrange: byDays,
  selectDated: ({ source, encoding, language, report }) =>
    selectDays(source, encoding.category[0], language.timeZone, report),
  domain: undefined,
  resolve: calendarPanels,
};
