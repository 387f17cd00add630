import { sum } from '../../../builders/shared/utils.js';
import { type Geometry, rowsOf, SLIDE, slidesOf, widthOf, withRows } from '../arrange.js';
import type { Composition } from '../compose.js';
import type { Alignment, Block, BlockOf, Inline } from '../model.js';
import { blocksIn, walk } from '../walk.js';
import { type Say, sayIn } from '../words.js';
import type { Figures, Room } from './figure.js';
import { classes, css, element, text } from './markup.js';
import { plainOf, type Prose } from './prose.js';

/** The headings of a report, each with its anchor. An anchor comes from the words that were typed, so it stays when the data changes. */
export function anchorsOf(blocks: readonly Block[]): Map<BlockOf<'heading'>, string> {
  const [anchors, counts] = [new Map<BlockOf<'heading'>, string>(), new Map<string, number>()];
  walk(blocks, {
    block(block) {
      if (block.kind !== 'heading') return;
      const words = plainOf(block.content, { values: new Map() })
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '');
      const anchor = words.trim().replaceAll(' ', '-') || 'section';
      const count = counts.get(anchor) ?? 0;
      counts.set(anchor, count + 1);
      anchors.set(block, count > 0 ? `${anchor}-${count}` : anchor);
    },
  });
  return anchors;
}

/** The headings of the two highest levels. One that opens the report and has no peer is its title, and is left out. */
export function contentsOf(blocks: readonly Block[]): {
  entries: [BlockOf<'heading'>, string][];
  top: number;
} {
  const all = [...anchorsOf(blocks)];
  const [opening] = blocks;
  const isTitle =
    opening?.kind === 'heading' && opening.level === 1 && all.slice(1).every(([{ level }]) => level > 1);
  const entries = isTitle ? all.slice(1) : all;
  const top = Math.min(...entries.map(([{ level }]) => level));
  return { entries: entries.filter(([{ level }]) => level <= top + 1), top };
}

/** A box that only groups one block stands for that block. */
const unboxed = (block: Block): Block =>
  block.kind === 'box' && block.blocks.length === 1 ? unboxed(block.blocks[0]) : block;

const NUMBER = /^[-+−(]?\p{Sc}?\s?\d[\d.,\s]*[%kKMB)]?$/u;

/** Writes a report's blocks. */
export class Blocks {
  readonly #anchors: Map<BlockOf<'heading'>, string>;
  readonly #say: Say;

  constructor(
    private readonly composition: Composition,
    private readonly prose: Prose,
    private readonly figures: Figures,
    private readonly geometry: Geometry,
  ) {
    this.#anchors = anchorsOf(composition.blocks);
    this.#say = sayIn(composition.region.locale);
  }

  page(): string {
    const { blocks, layout, settings } = this.composition;
    const hasContents = blocks.some(({ kind }) => kind === 'contents');
    const contents: Block[] = settings.toc && !hasContents ? [{ kind: 'contents', line: 1 }] : [];
    if (layout === 'slides')
      return [...(contents.length > 0 ? [contents] : []), ...slidesOf(blocks)]
        .map((slide) => this.#slide(slide))
        .join('\n');
    const { page, text: column } = this.geometry;
    const arranged = withRows(
      [...contents, ...blocks],
      (block) => layout === 'dashboard' && this.figures.chartIn(block) !== undefined,
    );
    const written = arranged.map((block) => this.#block(block, { width: block.wide ? page : column }));
    return [...written, this.#notes()].filter(Boolean).join('\n');
  }

  #slide(blocks: readonly Block[]): string {
    const arranged = withRows(blocks, (block) => this.figures.chartIn(block) !== undefined);
    const isDivider =
      arranged[0].kind === 'heading' &&
      (arranged.length === 1 ||
        (arranged[0].level === 1 && arranged.length === 2 && arranged[1].kind === 'paragraph'));
    const html = this.#filling(arranged, {
      width: this.geometry.page,
      height: SLIDE.height - SLIDE.top - SLIDE.foot,
    });
    return element('section', { class: classes('slide', isDivider && 'divider') }, html, this.#notes());
  }

  #hasChart(block: Block): boolean {
    return (
      this.figures.chartIn(block) !== undefined || blocksIn(block).some((inner) => this.#hasChart(inner))
    );
  }

  /** On a slide, the charts share the height that the text leaves. It is guessed, and the browser fits them to the truth. */
  #filling(blocks: readonly Block[], { width, height }: Required<Room>): string {
    const lines = (content: readonly Inline[] = [], letter: number): number =>
      Math.ceil((plainOf(content, this.composition).length * letter) / width);
    const guess = (block: Block): number => {
      if (block.kind === 'heading') return lines(block.content, 17) * 40 + 18;
      if (block.kind === 'paragraph') return lines(block.content, 10.5) * 31 + 14;
      if (block.kind === 'chart' && this.#hasChart(block))
        return (lines(block.title, 9) + lines(block.subtitle, 8) + lines(block.caption, 7)) * 26;
      if (block.kind === 'chart' || block.kind === 'cards') return 190;
      return this.#hasChart(block) ? 0 : sum(blocksIn(block).map(guess));
    };
    const share = (height - sum(blocks.map(guess))) / blocks.filter((block) => this.#hasChart(block)).length;
    return blocks
      .map((block) =>
        this.#block(block, {
          width,
          height: Number.isFinite(share) ? Math.max(180, Math.round(share)) : height,
        }),
      )
      .join('\n');
  }

  #blocks(blocks: readonly Block[], room: Room, isCell = false): string {
    const arranged = isCell && blocks.length === 1 ? blocks : withRows(blocks, () => false);
    if (this.composition.layout === 'slides' && room.height)
      return this.#filling(arranged, { ...room, height: room.height });
    return arranged
      .map((block) => this.#block(block, arranged.length > 1 ? { width: room.width } : room))
      .join('\n');
  }

  #block(block: Block, room: Room): string {
    const { prose } = this;
    const inner = { width: room.width - 40 };
    switch (block.kind) {
      case 'paragraph': {
        const [only] = block.content;
        if (block.content.length > 1 || only?.kind !== 'image' || !only.title)
          return element('p', {}, prose.write(block.content));
        return element(
          'figure',
          { class: 'picture' },
          prose.write([only]),
          element('figcaption', { class: 'caption' }, text(only.title)),
        );
      }
      case 'heading':
        return element(`h${block.level}`, { id: this.#anchors.get(block) }, prose.write(block.content));
      case 'list': {
        const item = (blocks: Block[]): string =>
          blocks
            .map((one) =>
              block.tight && one.kind === 'paragraph' ? prose.write(one.content) : this.#block(one, inner),
            )
            .join('\n');
        const items = block.items.map((blocks) => element('li', {}, item(blocks)));
        return element(
          block.start === undefined ? 'ul' : 'ol',
          { start: block.start !== 1 && block.start },
          items.join('\n'),
        );
      }
      case 'quote':
        return element('blockquote', {}, this.#blocks(block.blocks, inner));
      case 'aside': {
        const { page, text: column } = this.geometry;
        return element(
          'div',
          { class: 'sidenote', role: 'note' },
          this.#blocks(block.blocks, page > column ? { width: page - column - 40, height: 150 } : inner),
        );
      }
      case 'code':
        return (
          element(
            'pre',
            {},
            element('code', { class: block.language && `language-${block.language}` }, text(block.text)),
          ) + (block.notice ? element('p', { class: 'caption' }, text(block.notice)) : '')
        );
      case 'rule':
        return '<hr>';
      case 'pageBreak':
      case 'space':
        return element('div', { class: block.kind === 'space' ? 'space' : 'page-break' });
      case 'contents':
        return this.#contents();
      case 'table':
        return this.#table(block);
      case 'chart':
      case 'cards':
        return this.figures.write(block, room);
      case 'callout': {
        const title = block.title ? prose.write(block.title) : this.#say(block.type);
        return element(
          'div',
          { class: classes('callout', block.type, block.wide && 'wide'), role: 'note' },
          element('b', {}, title),
          this.#blocks(block.blocks, inner),
        );
      }
      case 'row':
        return this.#row(block, room);
      case 'box':
        return element(
          'div',
          { class: classes('box', block.wide && 'wide'), style: css(block.style) },
          this.#blocks(block.blocks, room),
        );
      case 'fault':
        return prose.fault(block);
    }
  }

  #row({ cells, wide }: BlockOf<'row'>, room: Room): string {
    const rows = rowsOf(cells).map((row) => {
      const widths = row.map(({ span }) => widthOf(span, room.width, this.geometry.gap));
      const wanted = row.map(({ blocks }, i) =>
        blocks.length === 1 ? this.figures.heightOf(unboxed(blocks[0]), widths[i]) : 0,
      );
      const height = room.height ?? (Math.max(...wanted) || undefined);
      const written = row.map(({ span, blocks }, i) =>
        element(
          'div',
          { class: 'cell', style: `--span:${Number(span.toFixed(4))}` },
          this.#blocks(blocks, { width: widths[i], height }, true),
        ),
      );
      return element('div', { class: classes('row', wide && 'wide') }, written.join('\n'));
    });
    return rows.join('\n');
  }

  #table(block: BlockOf<'table'>): string {
    const { head, rows, align, shades } = block;
    const holdsNumbers = (column: number): boolean => {
      const cells = rows.map((row) => plainOf(row[column] ?? [], this.composition)).filter(Boolean);
      return cells.length > 0 && cells.every((cell) => NUMBER.test(cell));
    };
    const sides = head.map(
      (_, column): Alignment => align[column] ?? (holdsNumbers(column) ? 'right' : 'left'),
    );
    const fill = (shade?: number): string =>
      css({
        background: shade && `color-mix(in srgb, var(--accent) ${Math.round(shade * 45)}%, transparent)`,
      });
    const line = (tag: string, cells: Inline[][], row = -1): string =>
      element(
        'tr',
        {},
        ...cells.map((cell, i) =>
          element(
            cell.length > 0 ? tag : 'td',
            { class: sides[i] !== 'left' && sides[i], style: fill(shades?.[row]?.[i]) },
            this.prose.write(cell),
          ),
        ),
      );
    const table = element(
      'table',
      {},
      element('thead', {}, line('th', head)),
      element('tbody', {}, rows.map((cells, row) => line('td', cells, row)).join('\n')),
    );
    const scroller = element('div', { class: 'scroll', tabindex: 0 }, table);
    return block.isData
      ? this.figures.framed(block, 'table', scroller)
      : element('div', { class: 'panel table' }, scroller);
  }

  #contents(): string {
    const { entries, top } = contentsOf(this.composition.blocks);
    const items = entries.map(([{ level, content }, anchor]) =>
      element(
        'li',
        { class: level > top && 'inner' },
        element('a', { href: `#${anchor}` }, text(plainOf(content, this.composition))),
      ),
    );
    const title = this.#say('contents');
    return items.length > 0
      ? element(
          'nav',
          { class: 'contents', 'aria-label': title },
          element('b', {}, title),
          element('ol', {}, ...items),
        )
      : '';
  }

  #notes(): string {
    const items: string[] = [];
    // A note may refer to another.
    for (let note; (note = this.prose.notes.shift());)
      items.push(
        element(
          'li',
          { id: `note-${note.number}`, value: note.number },
          this.#blocks(note.blocks, { width: this.geometry.text - 40 }),
        ),
      );
    return items.length > 0
      ? element('ol', { class: 'notes', 'aria-label': this.#say('notes') }, ...items)
      : '';
  }
}
