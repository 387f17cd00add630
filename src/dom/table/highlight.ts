import type { TableStyle } from '../../../builders/model/index.js';
import type { Sheet, ShownCell } from './sheet.js';

export interface Spot {
  x: number;
  y: number;
}

const inRow = ({ y, rowSpan }: ShownCell, spot: Spot): boolean => y <= spot.y && spot.y < y + rowSpan;
const inColumn = ({ x, columnSpan }: ShownCell, spot: Spot): boolean =>
  x <= spot.x && spot.x < x + columnSpan;

function hoverColor(
  cell: ShownCell,
  hovered: ShownCell | undefined,
  { hover }: TableStyle,
): string | undefined {
  if (!hovered) return undefined;
  if (cell === hovered) return cell.role === 'body' ? hover.cell : hover.header;
  if (hovered.role !== 'body') return undefined;
  if (cell.role === 'body') return inRow(cell, hovered) ? hover.line : undefined;
  return inRow(cell, hovered) || inColumn(cell, hovered) ? hover.headerLine : undefined;
}

/** Tints the hovered cell with its row and its headers, and those that the chart's selection holds; outlines the current one.
 * Tints lie over a cell's own fill. */
export function highlight(
  { cells, table: { look } }: Sheet,
  isHeld: (cell: ShownCell) => boolean,
  hovered?: ShownCell,
  selected?: Spot,
): void {
  for (const [{ style }, cell] of cells) {
    const isSelected = cell.x === selected?.x && cell.y === selected.y;
    const tint = isSelected || isHeld(cell) ? look.selected.background : hoverColor(cell, hovered, look);
    if (!tint && !style.backgroundImage) continue;
    style.backgroundImage = tint ? `linear-gradient(${tint}, ${tint})` : '';
    style.outline = isSelected ? `2px solid ${look.selected.border}` : '';
    style.outlineOffset = '-2px';
  }
}
