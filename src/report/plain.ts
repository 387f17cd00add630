// A report as plain Markdown, with its figures written out and its charts as pictures.

import type { TableModel } from '../../builders/model/index.js';
import { cardsOf } from './answers/cards.js';
import { geometryOf } from './arrange.js';
import { type Composition, type Fault, isFault } from './compose.js';
import { readFragment, selectionText } from './data/selection.js';
import { faultOf } from './findings.js';
import type { Host } from './host.js';
import { changeText } from './html/answers.js';
import { contentsOf } from './html/blocks.js';
import { isSafeLink, plainOf } from './html/prose.js';
import { sparkDocument } from './html/spark.js';
import { lineageOf, shownRows } from './html/table.js';
import type { Alignment, Block, BlockOf, Card, Inline, InlineStyle } from './model.js';
import { Stills } from './stills.js';
import { sayIn } from './words.js';

/** A report as plain Markdown, with its charts as pictures. */
export interface PlainReport {
  /** The text, with its values filled in. */
  markdown: string;
  /** The files that the Markdown names, to be saved beside it. */
  pictures: { name: string; content: Uint8Array }[];
}

const MARKS: Partial<Record<InlineStyle, string>> = { strong: '**', em: '*', strike: '~~', term: '**' };
const RULES = { left: ':--', center: ':-:', right: '--:' };
const ALERTS = { note: 'NOTE', tip: 'TIP', warning: 'WARNING', danger: 'CAUTION' };

const escaped = (text: string): string =>
  text.replace(/[\\`*[\]<>|~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|\{(?=\{)/gu, '\\$&');
/** Text from the data, which cannot start a block of its own. */
const datum = (text: string): string => escaped(text.replace(/\s*[\r\n]\s*/g, ' '));
const unblocked = (text: string): string =>
  text.replace(/^(?:[#=:]|[-+](?=[ -]))/gm, '\\$&').replace(/^(\d+)([.)] )/gm, '$1\\$2');
const prefixed = (text: string, first: string, rest = ' '.repeat(first.length)): string =>
  text
    .split('\n')
    .map((line, i) => ((i === 0 ? first : rest) + line).replace(/^([> ]*?) +$/, '$1'))
    .join('\n');
const ticksFor = (text: string, least: number): string =>
  '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
const target = (path: string): string =>
  path.replace(/[\s()<>]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`);

function tableOf(head: string[], rows: string[][], align: (Alignment | undefined)[]): string {
  const rule = head.map((_, i) => (align[i] ? RULES[align[i]] : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ').replaceAll('\n', ' ')} |`).join('\n');
}

function dataTable(table: TableModel): string {
  const { stubs, columns, rowHeaders } = table;
  const { body, foot, more } = shownRows(table);
  const head = [
    ...stubs.map(({ text }) => text),
    ...columns.map((column) =>
      lineageOf(column)
        .map(({ text }) => text)
        .filter(Boolean)
        .join(' · '),
    ),
  ];
  const rows = [...body, ...foot].map((row) => [
    ...stubs.map(
      (_, level) => lineageOf(rowHeaders[row]).find((header) => header.level === level)?.text ?? '',
    ),
    ...columns.map((_, column) => table.cell(row, column).text),
  ]);
  const align = [
    ...stubs.map(() => undefined),
    ...columns.map(({ numeric }) => (numeric ? ('right' as const) : undefined)),
  ];
  return (
    tableOf(
      head.map(datum),
      rows.map((row) => row.map(datum)),
      align,
    ) + (more > 0 ? `\n\n${table.moreText(more, 0)}` : '')
  );
}

const cardList = (cards: readonly Card[]): string =>
  cards
    .map(({ label, value, note, change, against, target: goal }) => {
      const details = [note, change && [changeText(change), against].filter(Boolean).join(' '), goal?.text]
        .filter(Boolean)
        .join('; ');
      return `- ${unblocked(datum(label))}: **${datum(value)}**${details && ` (${datum(details)})`}`;
    })
    .join('\n');

class PlainWriter {
  readonly pictures: PlainReport['pictures'] = [];
  readonly notes: string[] = [];
  readonly #stills: Stills;

  constructor(
    private readonly composition: Composition,
    private readonly stem: string,
    host: Host,
  ) {
    this.#stills = new Stills(host, composition.findings);
  }

  #picture(alt: string, content: string | Uint8Array, extension = 'svg'): string {
    const name = `${this.stem}-${this.pictures.length + 1}.${extension}`;
    this.pictures.push({
      name,
      content: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    });
    return `![${datum(alt)}](${target(encodeURI(name).replace(/[#?]/g, encodeURIComponent))})`;
  }

  #fault({ line, message }: Fault): string {
    return `**${datum(`${this.composition.findings.fileName}:${line}`)}** ${datum(message)}`;
  }

  inlines(inlines: readonly Inline[] = []): string {
    return inlines.map((inline) => this.#inline(inline)).join('');
  }

  #inline(inline: Inline): string {
    const { values, images, themes } = this.composition;
    switch (inline.kind) {
      case 'text':
        return escaped(inline.text);
      case 'code': {
        const edge = ticksFor(inline.text, 1);
        return edge.length > 1 ? `${edge} ${inline.text} ${edge}` : edge + inline.text + edge;
      }
      case 'break':
        return '\\\n';
      case 'styled':
        return [MARKS[inline.style], this.inlines(inline.children), MARKS[inline.style]].join('');
      case 'link':
        return isSafeLink(inline.href)
          ? `[${this.inlines(inline.children)}](${target(inline.href)})`
          : this.inlines(inline.children) + datum(` (${inline.href})`);
      case 'image': {
        const image = images.get(inline);
        if (!image) return `![${datum(inline.alt)}](${target(inline.src)})`;
        return isFault(image) ? this.#fault(image) : this.#picture(inline.alt, image.bytes, image.extension);
      }
      case 'note':
        if (inline.blocks)
          this.notes[inline.number] = prefixed(this.blocks(inline.blocks), `[^${inline.number}]: `, '    ');
        return `[^${inline.number}]`;
      case 'value': {
        const value = values.get(inline)!;
        return isFault(value)
          ? this.#fault(value)
          : value.answer.kind === 'text'
            ? datum(value.answer.text)
            : this.#inline(value.answer);
      }
      case 'change':
        return datum(changeText(inline));
      case 'spark':
        return this.#picture(inline.label, sparkDocument(inline.spark, themes.light.tokens.colorScheme[0]));
    }
  }

  blocks(blocks: readonly Block[], between = '\n\n'): string {
    return blocks
      .map((block) => this.#block(block))
      .filter(Boolean)
      .join(between);
  }

  #block(block: Block): string {
    switch (block.kind) {
      case 'paragraph':
        return unblocked(this.inlines(block.content));
      case 'heading':
        return `${'#'.repeat(block.level)} ${this.inlines(block.content).replaceAll('\n', ' ')}`;
      case 'list': {
        const { items, start, tight } = block;
        const between = tight ? '\n' : '\n\n';
        return items
          .map((item, i) =>
            prefixed(this.blocks(item, between), start === undefined ? '- ' : `${start + i}. `),
          )
          .join(between);
      }
      case 'quote':
      case 'aside':
        return prefixed(this.blocks(block.blocks), '> ', '> ');
      case 'callout':
        return prefixed(
          `[!${ALERTS[block.type]}]\n${block.title ? `**${this.inlines(block.title)}**\n\n` : ''}${this.blocks(block.blocks)}`,
          '> ',
          '> ',
        );
      case 'code': {
        const fence = ticksFor(block.text, 3);
        return `${fence}${block.language ?? ''}\n${block.text.replace(/\n$/, '')}\n${fence}`;
      }
      case 'rule':
        return '***';
      case 'contents':
        return this.contents();
      case 'table':
      case 'chart':
      case 'cards':
        return [
          block.title && `**${this.inlines(block.title)}**`,
          unblocked(this.inlines(block.subtitle)),
          this.#figure(block),
          unblocked(this.inlines(block.caption)),
        ]
          .filter(Boolean)
          .join('\n\n');
      case 'row':
        return this.blocks(block.cells.flatMap(({ blocks }) => blocks));
      case 'box':
        return this.blocks(block.blocks);
      case 'fault':
        return `> ${this.#fault(block)}`;
      default:
        return '';
    }
  }

  contents(): string {
    const { entries, top } = contentsOf(this.composition.blocks);
    return entries
      .map(
        ([{ level, content }, anchor]) =>
          `${level > top ? '  ' : ''}- [${datum(plainOf(content, this.composition))}](#${anchor})`,
      )
      .join('\n');
  }

  #figure(block: BlockOf<'chart' | 'cards' | 'table'>): string {
    const cells = (row: Inline[][]): string[] => row.map((cell) => this.inlines(cell));
    if (block.kind === 'table') return tableOf(cells(block.head), block.rows.map(cells), block.align);
    if (block.kind === 'cards') return cardList(block.cards);
    const { figures, findings } = this.composition;
    const asked = figures.get(block)!;
    if (isFault(asked)) return this.#block(asked);
    const { model, question } = asked;
    if (model.table) return dataTable(model.table);
    if (question.kind === 'cards') return cardList(cardsOf(model));
    try {
      const width = geometryOf('article', false, false).text;
      const size = { width, height: block.height ?? this.#stills.heightOf(asked, width) };
      return this.#picture(
        model.description,
        this.#stills.draw(asked, size, { backgroundColor: model.surface }),
      );
    } catch (error) {
      const fault = faultOf(error, block.line);
      findings.add('error', fault.line, fault.code, fault.message);
      return this.#block(fault);
    }
  }
}

/** `stem` starts the name of each picture. */
export function plainReport(composition: Composition, stem: string, host: Host): PlainReport {
  const { heading, blocks, filters, region, settings } = composition;
  const writer = new PlainWriter(composition, stem, host);
  const [title, subtitle, author, date] = [heading.title, heading.subtitle, heading.author, heading.date].map(
    (part) => writer.inlines(part),
  );
  const state = selectionText(filters, readFragment('', filters), region.locale);
  const parts = [
    title && `# ${title}`,
    unblocked(subtitle),
    unblocked([author, date].filter(Boolean).join(' · ')),
    state && `${sayIn(region.locale)('filters')}: ${datum(state)}`,
    settings.toc && !blocks.some(({ kind }) => kind === 'contents') && writer.contents(),
    writer.blocks(blocks),
  ];
  return {
    markdown: `${[...parts, ...writer.notes].filter(Boolean).join('\n\n')}\n`,
    pictures: writer.pictures,
  };
}
