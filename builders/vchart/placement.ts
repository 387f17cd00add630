import { fixedLength, type Track } from '../layout/panel-grid.js';
import type { Panel } from '../model/index.js';
import type { Drawing, Part } from './drawing.js';

/** A name for a part of a panel. */
export const idOf = ({ row, column }: Panel, part: string): string => `${part} ${row}.${column}`;

/** Puts a region or an axis on a panel's plot, or so many tracks away from it. */
export function place(modelId: string, panel: Panel, drawing: Drawing, across = 0, down = 0): void {
  const [column, row] = drawing.layout.grid.trackOf(panel);
  // The first track is the margin.
  drawing.places.push({ modelId, col: column + 1 + across, row: row + 1 + down });
}

/** Adds the region that fills a panel's plot, and gives its id. */
export function addRegion(panel: Panel, drawing: Drawing, options: Part = {}): string {
  const id = idOf(panel, 'plot');
  drawing.add('region', { id, ...options });
  place(id, panel, drawing);
  return id;
}

/** The layout's tracks, between two margins that hold the captions and the legend. */
export function gridLayout({ layout: { area, grid }, places }: Drawing): Part {
  const columns = [area.left, ...grid.columns, area.right];
  const rows = [area.top, ...grid.rows, area.bottom];
  const sizes = (tracks: Track[]): Part[] => {
    const fixed = fixedLength(tracks);
    // In a chart too small for its gutters, they shrink rather than leave the plots less than nothing.
    const scale = (length: number): number => Math.min(1, (length * 0.99) / fixed);
    return tracks.flatMap((track, index) =>
      track === undefined ? [] : { index, size: (length: number) => track * scale(length) },
    );
  };
  return {
    type: 'grid',
    col: columns.length,
    row: rows.length,
    colWidth: sizes(columns),
    rowHeight: sizes(rows),
    elements: places,
  };
}
