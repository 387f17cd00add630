import type { ChartType } from '../document/types/vseed.js';
import type { ChartGroup } from './common/catalog-entry.js';
import { catalog } from './generated/catalog.js';
import { chartTypes } from './generated/names.js';

export { catalog };
export type { Shelf, Shelving } from './common/shelves.js';

export { type ChartGroup, chartGroups } from './common/catalog-entry.js';

export const typesIn = (group: ChartGroup): ChartType[] =>
  chartTypes.filter((type) => catalog[type].group === group);
