import type { Color } from './values.js';

export interface MapOptions {
  /** The regions of a map: `world`, `usStates`, or a name given to `registerMap`. Default: the one that the rows fit best. */
  map?: string;
  /** What a map's view holds. Default `data`. */
  mapFit?: 'data' | 'whole';
  /** The colour of a map's regions that have no data. Default: a faint grey. */
  noDataColor?: Color;
}

export interface DiagramOptions {
  /** The way that a tree or a flow diagram runs. Only a tree can be `radial`. Default: the one that fits best. */
  direction?: 'topDown' | 'leftToRight' | 'radial';
}

export interface FishboneOptions {
  /** The text at a fishbone's head. Default: the one value of the first dimension, else the measure's name. */
  effect?: string;
}

export interface VennOptions {
  /** Whether a set's given size holds its overlaps with others, or leaves them out. Default `inclusive`. */
  overlaps?: 'inclusive' | 'exclusive';
}
