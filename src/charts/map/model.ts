import type { MarkItem, PanelBase, Scene } from '../../../builders/model/index.js';

/** Longitude, then latitude. */
type Position = number[];

/** A region or a point. */
export interface PlaceMark extends MarkItem {
  at: Position;
  /** The id of the region that it shades. Absent: it is a dot. */
  region?: string;
  /** A shorter name. */
  code?: string;
  /** Its size against the greatest, where a measure sizes the dots. */
  weight?: number;
}

export interface Route extends MarkItem {
  ends: [Position, Position];
  /** It joins two points, and takes the shortest way over the globe. Between regions it stays on the map. */
  isTravelled: boolean;
  /** Its size against the greatest, where sizes differ. */
  weight?: number;
}

export interface MapPanel extends PanelBase, Scene {
  kind: 'map';
  /** The name of its map. */
  map: string;
  places: PlaceMark[];
  routes: Route[];
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    map: MapPanel;
  }
}
