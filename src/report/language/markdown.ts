// From markdown-it's flat tokens to the report's tree.

import type { Token } from 'markdown-it';
import { overLimit } from '../../limits.js';
import type { Findings } from '../findings.js';
import { type Alignment, type Block, type Inline, type InlineStyle, reportLimits } from '../model.js';
import { alertOf, containerBlocks, isVoid, loneBlock } from './containers.js';
import { fenceBlocks } from './fences.js';
import { blockTokens, inlineTokens, withBars } from './tokenizer.js';
import type { Container, Syntax } from './translator.js';

const STYLES: Record<string, InlineStyle> = { strong: 'strong', em: 'em', s: 'strike' };

/** A token with all that stands before its closing one. */
interface Node {
  token: Token;
  children: Node[];
}

const attribute = (token: Token, name: string): string | undefined => {
  const value = token.attrGet(name);
  return value === null ? undefined : withBars(String(value));
};

const plain = (tokens: Token[] | null): string =>
  (tokens ?? []).map(({ content, type }) => (type.endsWith('break') ? ' ' : withBars(content))).join('');

export class MarkdownReader {
  /** The footnotes that have not been placed yet, by their index. */
  #notes = new Map<unknown, Node[]>();
  #firstLine = 1;
  /** The line that has been reached. */
  #line = 1;

  constructor(
    private readonly findings: Findings,
    private readonly syntax: Syntax = {},
  ) {}

  blocks(markdown: string, line: number): Block[] {
    this.#line = this.#firstLine = line;
    const nodes = this.#nest(blockTokens(markdown, this.syntax));
    const notes = nodes.at(-1)?.token.type === 'footnote_block_open' ? nodes.pop()!.children : [];
    this.#notes = new Map(notes.map(({ token, children }) => [token.meta!.id, children]));
    return this.#blocks(nodes);
  }

  inlines(markdown: string, line: number): Inline[] {
    this.#line = line;
    return this.#inlines(this.#nest(inlineTokens(markdown, this.syntax)));
  }

  #checkDepth(depth: number, line: number): void {
    if (depth > reportLimits.depth)
      this.findings.fail(
        line,
        'limit',
        overLimit(depth, 'levels of nesting', reportLimits.depth, 'Nest less deeply.'),
      );
  }

  #nest(tokens: readonly Token[]): Node[] {
    const open: Node[][] = [[]];
    for (const token of tokens) {
      if (token.nesting < 0) {
        open.pop();
        continue;
      }
      const node = { token, children: [] };
      open.at(-1)!.push(node);
      if (token.nesting > 0) this.#checkDepth(open.push(node.children) - 1, this.#lineOf(token));
    }
    return open[0];
  }

  #lineOf({ map }: Token): number {
    return map ? this.#firstLine + map[0] : this.#line;
  }

  #blocks(nodes: readonly Node[]): Block[] {
    const open: Container[] = [{ info: '', blocks: [], line: 0 }];
    const inlines = (text: string, line: number): Inline[] => this.#reader().inlines(text, line);
    const close = (): void => {
      const container = open.pop()!;
      const blocks = this.syntax.container?.(container) ?? containerBlocks(container, inlines, this.findings);
      open.at(-1)!.blocks = open.at(-1)!.blocks.concat(blocks);
    };
    for (let i = 0; i < nodes.length; i++) {
      const { token } = nodes[i];
      const line = (this.#line = this.#lineOf(token));
      if (token.type !== 'marker') open.at(-1)!.blocks.push(...this.#block(nodes[i], line));
      else if (token.info) {
        this.#checkDepth(open.push({ info: withBars(token.info), blocks: [], line }) - 1, line);
        if (!isVoid(token.info)) continue;
        close();
        if (nodes[i + 1]?.token.type === 'marker' && !nodes[i + 1].token.info) i++;
      } else if (open.length > 1) close();
      else this.findings.warn(line, 'bad-container', 'This ":::" closes nothing, so it is skipped.');
    }
    while (open.length > 1) {
      const { info, line } = open.at(-1)!;
      this.findings.warn(
        line,
        'bad-container',
        `"::: ${info}" is never closed. End it with a line of ":::".`,
      );
      close();
    }
    return open[0].blocks;
  }

  #reader(): MarkdownReader {
    return new MarkdownReader(this.findings, this.syntax);
  }

  #block({ token, children }: Node, line: number): Block[] {
    switch (token.type) {
      case 'paragraph_open': {
        const kind = loneBlock(children[0].token.content);
        return [kind ? { kind, line } : { kind: 'paragraph', line, content: this.#content(children) }];
      }
      case 'heading_open':
        return [{ kind: 'heading', line, level: Number(token.tag[1]), content: this.#content(children) }];
      case 'bullet_list_open':
      case 'ordered_list_open': {
        const start = token.tag === 'ol' ? Number(attribute(token, 'start') ?? 1) : undefined;
        const tight = children.some((item) => item.children.some((child) => child.token.hidden));
        return [
          { kind: 'list', line, start, tight, items: children.map((item) => this.#blocks(item.children)) },
        ];
      }
      case 'blockquote_open': {
        const blocks = this.#blocks(children);
        return [alertOf(blocks, line) ?? { kind: 'quote', line, blocks }];
      }
      case 'table_open': {
        const lines = children.flatMap((part) => part.children);
        const [head, ...rows] = lines.map((row) => {
          this.#line = this.#lineOf(row.token);
          return row.children.map((cell) => this.#content(cell.children));
        });
        const align = lines[0].children.map(
          (cell) => attribute(cell.token, 'style')?.split(':')[1] as Alignment,
        );
        return [{ kind: 'table', line, head, rows, align }];
      }
      case 'fence': {
        const [, language, info] = /^\s*(\S*)\s*(.*)$/.exec(withBars(token.info))!;
        const fence = { language, info: info.trim(), body: withBars(token.content), line };
        const inlines = (text: string): Inline[] => this.#reader().inlines(text, line);
        return this.syntax.fence?.(fence) ?? fenceBlocks(fence, inlines, this.findings);
      }
      case 'code_block':
        return [{ kind: 'code', line, text: withBars(token.content) }];
      case 'hr':
        return [{ kind: 'rule', line }];
      default:
        return [];
    }
  }

  #content([{ token }]: readonly Node[]): Inline[] {
    return this.#inlines(this.#nest(token.children ?? []));
  }

  #inlines(nodes: readonly Node[]): Inline[] {
    return nodes.flatMap((node) => this.#inline(node));
  }

  #inline({ token, children }: Node): Inline | Inline[] {
    const [line, text, title] = [this.#line, withBars(token.content), attribute(token, 'title')];
    switch (token.type) {
      case 'softbreak':
      case 'hardbreak':
        this.#line++;
        return token.type === 'hardbreak' ? { kind: 'break' } : { kind: 'text', text: '\n' };
      case 'code_inline':
        return { kind: 'code', text };
      case 'value':
        this.#line += text.split('\n').length - 1;
        return { kind: 'value', source: text.trim(), line };
      case 'translated':
        return token.meta!.inlines as Inline[];
      case 'link_open':
        return { kind: 'link', href: attribute(token, 'href')!, title, children: this.#inlines(children) };
      case 'image':
        return { kind: 'image', src: attribute(token, 'src')!, alt: plain(token.children), title, line };
      case 'footnote_ref': {
        const id = token.meta!.id as number;
        const note = this.#notes.get(id);
        this.#notes.delete(id);
        const blocks = note && this.#blocks(note);
        this.#line = line;
        return { kind: 'note', number: id + 1, blocks };
      }
      default:
        if (token.nesting > 0)
          return { kind: 'styled', style: STYLES[token.tag], children: this.#inlines(children) };
        return text ? { kind: 'text', text } : [];
    }
  }
}
