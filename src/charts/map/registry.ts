import type { Position } from 'geojson';
import type { ChartModel } from '../../../builders/model/index.js';
import type { Place } from '../../data/places.js';
import type {} from './model.js';

export interface Region extends Place {
  /** Each is an outer ring and its holes. */
  polygons: Position[][][];
  /** Where it lies, if it has no outline. */
  point?: Position;
}

/** The regions of each map that `registerMap` was given. They are plain data, which an exported page takes along. */
export const registeredMaps = new Map<string, Region[]>();

/** The registered map that a chart draws, if any, for a page to put in its own registry. */
export function mapsOf({ panels: [panel] }: ChartModel): [name: string, regions: Region[]][] {
  return [...registeredMaps].filter(([name]) => panel?.kind === 'map' && panel.map === name);
}
