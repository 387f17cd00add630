import { selfNaming } from '../common/self-naming.js';
import type { ChartDefinition } from '../definition.js';
import { adaptToMap, byPlaces, isCoordinate } from './fields.js';
import { rowsOnMap } from './locate.js';
import type { Outlines } from './outlines/at-hand.js';
import { mapPanels } from './panels.js';

export const mapWith = (outlines: Outlines): ChartDefinition => ({
  name: 'map',
  titles: ['Map', '地图'],
  defaults: { label: { labelFontSize: 11 } },
  load: outlines.load,
  adapt: adaptToMap,
  channels: selfNaming.channels,
  arrange: byPlaces,
  selectRows: (selection) => rowsOnMap(outlines, selection),
  color: selfNaming.color,
  resolve: (context) => mapPanels(outlines, context),
  tooltipFields: ({ category }) => ({ title: category.filter((field) => !isCoordinate(field)), series: [] }),
  // The key or the ramp names it.
  namesMeasure: ({ reshaped: { plan }, options, language }) =>
    plan.plotted[0].alias === language.words.count ||
    (plan.plotted[0].encoding === 'size' && options.legend?.enable !== false),
});
