import { readFile } from 'node:fs/promises';
import type { ChartType } from '../../document/types/vseed.js';

/**
 * The heavy modules that only one chart type needs. The script of an exported page leaves them out, and a page of that
 * type holds them in a script of their own. Paths are from the project's root.
 */
export const pageExtras: Partial<Record<ChartType, readonly string[]>> = {
  map: ['d3-geo', 'topojson-client', 'src/charts/map/outlines/data.ts'],
  flow: ['@dagrejs/dagre'],
};

/** What a page of this type runs before its own script. */
export const extraScripts = async (chartType: ChartType): Promise<string[]> =>
  pageExtras[chartType]
    ? [await readFile(new URL(`../page-${chartType}.generated.js`, import.meta.url), 'utf8')]
    : [];
