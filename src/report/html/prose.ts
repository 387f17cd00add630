import type { Carrier } from '../carry.js';
import { type Composition, type Fault, isFault } from '../compose.js';
import { dataUrl } from '../images.js';
import type { Block, Inline, InlineStyle } from '../model.js';
import { valueHtml } from './answers.js';
import { element, open, text } from './markup.js';

const TAGS: Partial<Record<InlineStyle, string>> = {
  strong: 'strong',
  em: 'em',
  strike: 's',
  underline: 'u',
};

/** Browsers pass over blanks and control characters in a scheme. */
export const isSafeLink = (href: string): boolean => {
  const scheme = /^([^/?#:]*):/.exec(href)?.[1];
  return scheme === undefined || /^(?:https?|mailto|tel)$/i.test(scheme);
};

/** The words of some inlines, for a title or an anchor. */
export function plainOf(inlines: readonly Inline[], { values }: Pick<Composition, 'values'>): string {
  const plain = (inline: Inline): string => {
    const value = values.get(inline);
    if (value) return isFault(value) ? '' : plain(value.answer);
    if ('children' in inline) return inline.children.map(plain).join('');
    return 'text' in inline
      ? inline.text
      : inline.kind === 'image'
        ? inline.alt
        : inline.kind === 'break'
          ? ' '
          : '';
  };
  return inlines.map(plain).join('').replace(/\s+/g, ' ').trim();
}

/** Writes running text. */
export class Prose {
  /** The footnotes that have been met and not yet listed. An article has none, as they stand in its margin. */
  notes: { number: number; blocks: Block[] }[] = [];

  constructor(
    private readonly composition: Composition,
    private readonly carrier: Carrier | undefined,
  ) {}

  fault({ line, message }: Fault, tag = 'div'): string {
    return element(
      tag,
      { class: 'fault', role: 'alert' },
      element('b', {}, text(`${this.composition.findings.fileName}:${line}`)),
      ' ',
      text(message),
    );
  }

  write(inlines: readonly Inline[] = []): string {
    return inlines.map((inline) => this.#inline(inline)).join('');
  }

  #inline(inline: Inline): string {
    const { values, region } = this.composition;
    switch (inline.kind) {
      case 'code':
        return element('code', {}, text(inline.text));
      case 'break':
        return '<br>';
      case 'styled': {
        const tag = TAGS[inline.style];
        return element(
          tag ?? 'span',
          { class: !tag && inline.style, title: inline.hint },
          this.write(inline.children),
        );
      }
      case 'link': {
        const { href, title, children } = inline;
        return isSafeLink(href)
          ? element('a', { href, title }, this.write(children))
          : this.write(children) + text(` (${href})`);
      }
      case 'image':
        return this.#image(inline);
      case 'note':
        return this.#note(inline);
      case 'value': {
        const value = values.get(inline)!;
        if (isFault(value)) return this.fault(value, 'span');
        return element(
          'span',
          { class: 'value', 'data-part': this.carrier?.add(value) },
          valueHtml(value.answer, region.locale),
        );
      }
      default:
        return valueHtml(inline, region.locale);
    }
  }

  #image(inline: Inline & { kind: 'image' }): string {
    const { src, alt, title } = inline;
    const image = this.composition.images.get(inline);
    if (image && isFault(image)) return this.fault(image, 'span');
    if (!image && !src.startsWith('data:image/'))
      return this.write([{ kind: 'link', href: src, children: [{ kind: 'text', text: alt || src }] }]);
    return open('img', { src: image ? dataUrl(image) : src, alt: alt || true, title });
  }

  #note({ number, blocks }: Inline & { kind: 'note' }): string {
    const mark = element(
      'sup',
      { class: 'mark' },
      element('a', { href: `#note-${number}`, role: 'doc-noteref' }, String(number)),
    );
    if (!blocks) return mark;
    // Only running text can stand inside a paragraph.
    if (this.composition.layout !== 'article' || blocks.some(({ kind }) => kind !== 'paragraph')) {
      this.notes.push({ number, blocks });
      return mark;
    }
    const content = blocks.map((block) => this.write('content' in block ? block.content : [])).join('<br>');
    return (
      mark +
      element(
        'span',
        { class: 'sidenote', id: `note-${number}`, role: 'note' },
        element('sup', {}, String(number)),
        ' ',
        content,
      )
    );
  }
}
