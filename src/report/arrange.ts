// Where blocks stand: in rows, on slides, and how wide.

import { sum } from '../../builders/shared/utils.js';
import { type Block, type Cell, COLUMNS, type Layout } from './model.js';

/** In pixels, at the size that the stills are drawn for. */
export interface Geometry {
  /** The whole page inside its margins, and the column of text. */
  page: number;
  text: number;
  gap: number;
  /** What a figure's frame takes of its width. */
  frame: number;
  /** The width of a drawing on a phone. */
  phone: number;
}

export const SLIDE = { width: 1120, height: 630, side: 64, top: 44, foot: 52 };

export function geometryOf(layout: Layout, isPaper: boolean, isLandscape: boolean): Geometry {
  const slide = SLIDE.width - 2 * SLIDE.side;
  if (layout === 'slides') return { page: slide, text: slide, gap: 40, frame: 0, phone: 342 };
  if (layout === 'article')
    return { page: isPaper ? 880 : 960, text: isPaper ? 640 : 680, gap: 28, frame: 0, phone: 350 };
  const page = isPaper && !isLandscape ? 900 : 1240;
  return { page, text: page, gap: 16, frame: 38, phone: 328 };
}

/** The spans of some cells, in as many rows as they need. */
export function rowsOf(cells: readonly Cell[]): Required<Cell>[][] {
  const rows: Cell[][] = [];
  const least = ({ span }: Cell): number => span ?? 3;
  for (const cell of cells) {
    const last = rows.at(-1);
    if (last && sum([...last, cell].map(least)) <= COLUMNS) last.push(cell);
    else rows.push([cell]);
  }
  return rows.map((row) => {
    const share = (COLUMNS - sum(row.map(({ span }) => span ?? 0))) / row.filter(({ span }) => !span).length;
    return row.map(({ span = share, blocks }) => ({ span, blocks }));
  });
}

export const widthOf = (span: number, width: number, gap: number): number =>
  ((width + gap) * span) / COLUMNS - gap;

/** Neighbours that have a span become rows. So do those that `pairs` names, two at a time. */
export function withRows(blocks: readonly Block[], pairs: (block: Block) => boolean): Block[] {
  const spanned = [...blocks];
  for (let i = 1; i < spanned.length; i++) {
    const both = spanned.slice(i - 1, i + 1);
    if (both.every((block) => !block.span && !block.wide && pairs(block)))
      spanned.splice(
        i - 1,
        2,
        ...both.map((block) => ({
          kind: 'box' as const,
          line: block.line,
          span: COLUMNS / 2,
          style: {},
          blocks: [block],
        })),
      );
  }
  const arranged: Block[] = [];
  let open: (Block & { kind: 'row' }) | undefined;
  for (const block of spanned) {
    if (!block.span) open = undefined;
    else if (!open) arranged.push((open = { kind: 'row', line: block.line, wide: block.wide, cells: [] }));
    if (open) open.cells.push({ span: block.span, blocks: [block] });
    else arranged.push(block);
  }
  return arranged;
}

/** A rule or a page break starts a slide. With none, each heading of the first two levels does. */
export function slidesOf(blocks: readonly Block[]): Block[][] {
  const isBreak = ({ kind }: Block): boolean => kind === 'rule' || kind === 'pageBreak';
  const byHeadings = !blocks.some(isBreak);
  const slides: Block[][] = [[]];
  for (const block of blocks) {
    if (isBreak(block) || (byHeadings && block.kind === 'heading' && block.level <= 2)) slides.push([]);
    if (!isBreak(block)) slides.at(-1)!.push(block);
  }
  return slides.filter((slide) => slide.length > 0);
}
