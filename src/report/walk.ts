import type { Block, Frame, Inline } from './model.js';

export function blocksIn(block: Block): Block[] {
  if (block.kind === 'list') return block.items.flat();
  if (block.kind === 'row') return block.cells.flatMap(({ blocks }) => blocks);
  return 'blocks' in block ? block.blocks : [];
}

const framing = ({ title, subtitle, caption }: Frame): Inline[] =>
  [title, subtitle, caption].flatMap((part) => part ?? []);

function inlinesIn(block: Block): Inline[] {
  if (block.kind === 'table') return [...framing(block), ...[block.head, ...block.rows].flat(2)];
  if (block.kind === 'callout') return block.title ?? [];
  if (block.kind === 'chart' || block.kind === 'cards') return framing(block);
  return 'content' in block ? block.content : [];
}

export interface Visitor {
  block?(block: Block): void;
  inline?(inline: Inline): void;
}

export function walkInlines(inlines: readonly Inline[], visitor: Visitor): void {
  for (const inline of inlines) {
    visitor.inline?.(inline);
    if ('children' in inline) walkInlines(inline.children, visitor);
    if (inline.kind === 'note') walk(inline.blocks ?? [], visitor);
  }
}

/** Visits everything in reading order. A block is visited before what is in it is looked up. */
export function walk(blocks: readonly Block[], visitor: Visitor): void {
  for (const block of blocks) {
    visitor.block?.(block);
    walkInlines(inlinesIn(block), visitor);
    walk(blocksIn(block), visitor);
  }
}

/** A text in which only `{{ … }}` means anything. */
export const textWithValues = (text: string, line: number): Inline[] =>
  text
    .split(/\{\{(.*?)\}\}/)
    .flatMap((part, i): Inline | [] =>
      i % 2 ? { kind: 'value', source: part.trim(), line } : part ? { kind: 'text', text: part } : [],
    );
