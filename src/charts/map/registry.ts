import type { Position } from 'geojson';
import type { Place } from '../../data/places.js';

export interface Region extends Place {
  /** Each is an outer ring and its holes. */
  polygons: Position[][][];
  /** Where it lies, if it has no outline. */
  point?: Position;
}

/** The regions of each map that `registerMap` was given. They are plain data, which an exported page takes along. */
export const registeredMaps = new Map<string, Region[]>();
