import { CELL_PADDING, pictureRect } from '../../../builders/layout/table-fit.js';
import { barRects, type GridCell } from '../../../builders/layout/table-grid.js';
import type { CellPicture, CellStyle, TableStyle } from '../../../builders/model/index.js';
import { flatten } from '../../../builders/shared/color.js';
import { svgParts } from '../../../builders/shared/svg-parts.js';
import { lineHeight, lineWidth, type Size } from '../../../builders/shared/text.js';
import { create, setAttributes, type Styles } from '../nodes.js';

export const px = (length: number): string => `${length}px`;

export const fontOf = ({ fontWeight, fontSize, fontFamily }: CellStyle): string =>
  `${fontWeight} ${fontSize}px ${fontFamily}`;

/** Where a cell is drawn, and in how much room. */
export interface CellPlace extends Size {
  look: TableStyle;
  /** The opaque colour behind the table. */
  surface: string;
  /** Its height is final, so text that needs more is shortened. */
  fixed: boolean;
  /** For a row header that stays in view, its distance from the left. */
  stuckAt?: number;
  /** The corner of the part that scrolls, where the text of a long header waits. */
  inset: { top: number; left: number };
  /** The way that it sorts, if it does. */
  sort?: 'none' | 'ascending' | 'descending';
}

/** Room for the sign of a sorted column. */
export const SIGN_WIDTH = 14;

export function cellElement(cell: GridCell, place: CellPlace): HTMLTableCellElement {
  const { style, role, text, rowSpan, columnSpan } = cell;
  const { look, stuckAt, sort } = place;
  const isHeader = role !== 'body' && text !== '' && (role !== 'corner' || sort !== undefined);
  const element = create(isHeader ? 'th' : 'td', {
    boxSizing: 'border-box',
    position: stuckAt === undefined ? 'relative' : 'sticky',
    left: px(stuckAt ?? 0),
    zIndex: stuckAt === undefined ? '0' : '1',
    // The rule on the right takes a pixel.
    padding: `0 ${CELL_PADDING - 1}px 0 ${CELL_PADDING}px`,
    border: `solid ${look.ruleColor}`,
    borderWidth: '0 1px 1px 0',
    font: fontOf(style),
    lineHeight: px(lineHeight(style)),
    color: style.color,
    backgroundColor:
      style.background === 'transparent' && role === 'body' ? '' : flatten(style.background, place.surface),
    textAlign: cell.align,
    verticalAlign: 'middle',
  });
  if (style.border) element.style.boxShadow = `inset 0 0 0 ${style.border.width}px ${style.border.color}`;
  if (isHeader) element.scope = role === 'rowHeader' ? 'row' : 'col';
  if (rowSpan > 1) element.rowSpan = rowSpan;
  if (columnSpan > 1) element.colSpan = columnSpan;
  if (cell.bar) element.append(...barElements(cell, place));
  if (cell.picture) element.append(pictureElement(cell.picture, place));
  if (cell.whole) {
    Object.assign(element.style, { whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' });
    element.append(text);
    return element;
  }

  const label = labelElement(cell, place);
  if (lineWidth(text, style) > place.width - 2 * CELL_PADDING) element.title = text;
  if (role === 'rowHeader' && rowSpan > 1) {
    const gap = px((look.rowHeight - 1 - lineHeight(style)) / 2);
    element.style.verticalAlign = 'top';
    Object.assign(label.style, {
      position: 'sticky',
      top: px(place.inset.top),
      padding: '0',
      margin: '0',
      borderBlock: `${gap} solid transparent`,
    });
  } else if (role === 'columnHeader' && cell.align === 'center' && columnSpan > 1) {
    const left = px(place.inset.left + CELL_PADDING);
    Object.assign(label.style, {
      position: 'sticky',
      left,
      right: px(CELL_PADDING),
      width: 'fit-content',
      margin: 'auto',
    });
  }
  if (sort && sort !== 'none') element.ariaSort = sort;
  element.append(sort && isHeader ? sortButton(label, cell, sort) : label);
  if (sort && isHeader) element.style.cursor = 'pointer';
  return element;
}

function labelElement({ text, style }: GridCell, { look, fixed, height }: CellPlace): HTMLElement {
  const lines = !look.wrap ? 1 : fixed ? Math.floor((height - 2) / lineHeight(style)) : Infinity;
  const flow: Styles =
    lines <= 1
      ? {
          display: 'block',
          whiteSpace: 'nowrap',
          textOverflow: 'ellipsis',
          maxHeight: fixed ? px(height - 1) : '',
        }
      : {
          display: '-webkit-box',
          webkitBoxOrient: 'vertical',
          webkitLineClamp: fixed ? String(lines) : '',
          whiteSpace: 'pre-line',
          overflowWrap: 'anywhere',
          margin: fixed ? '0' : `${Math.min(5, (look.rowHeight - 1 - lineHeight(style)) / 2)}px 0`,
        };
  const label = create('span', { overflow: 'hidden', ...flow });
  label.textContent = text;
  return label;
}

function sortButton(label: HTMLElement, { align }: GridCell, sort: CellPlace['sort']): HTMLElement {
  const button = create(
    'button',
    {
      all: 'unset',
      outline: 'revert',
      display: 'flex',
      flexDirection: align === 'right' ? 'row-reverse' : 'row',
      alignItems: 'center',
      gap: '4px',
      width: '100%',
    },
    { type: 'button' },
  );
  // A shape, not a character, so that the header's text is its name alone.
  const sign = create('span', {
    flex: 'none',
    width: '8px',
    height: '6px',
    backgroundColor: 'currentColor',
    clipPath: sort === 'ascending' ? 'polygon(50% 0, 100% 100%, 0 100%)' : 'polygon(0 0, 100% 0, 50% 100%)',
  });
  button.append(label, ...(sort === 'none' ? [] : [sign]));
  return button;
}

function pictureElement(picture: CellPicture, place: CellPlace): Element {
  const { x, width, height } = pictureRect(picture, place);
  const make = (tag: string, attributes: Record<string, string | number>): SVGElement => {
    const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
    setAttributes(element, attributes);
    return element;
  };
  const svg = make('svg', { width, height, role: 'img', 'aria-label': picture.description });
  Object.assign(svg.style, { position: 'absolute', left: px(x), top: `calc(50% - ${px(height / 2)})` });
  svg.append(
    ...svgParts(picture.shapes({ x: 0, y: 0, width, height })).map(({ tag, attributes }) =>
      make(tag, attributes),
    ),
  );
  return svg;
}

function barElements({ bar, value }: GridCell, { look, width, height }: CellPlace): HTMLElement[] {
  const share = (length: number, of: number): string => `${(100 * length) / of}%`;
  return barRects(bar!, value as number, look.bar, { width, height }).map((rect) =>
    create('span', {
      position: 'absolute',
      zIndex: '-1',
      left: share(rect.x, width),
      top: share(rect.y, height),
      width: share(rect.width, width),
      height: share(rect.height, height),
      backgroundColor: rect.color,
      opacity: String(rect.opacity),
    }),
  );
}
