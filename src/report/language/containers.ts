import { didYouMean, quote } from '../../diagnostics.js';
import type { Findings } from '../findings.js';
import type { Block, CalloutType, Inline } from '../model.js';
import { Attributes, attributesOf } from './attributes.js';
import type { Container } from './translator.js';

const CALLOUTS = new Map<string, CalloutType>([
  ['note', 'note'],
  ['info', 'note'],
  ['callout', 'note'],
  ['important', 'note'],
  ['tip', 'tip'],
  ['success', 'tip'],
  ['warning', 'warning'],
  ['caution', 'warning'],
  ['danger', 'danger'],
  ['error', 'danger'],
]);

const NAMES = [
  'columns',
  'row',
  'col',
  'column',
  'aside',
  'sidenote',
  'wide',
  'toc',
  'pagebreak',
  ...CALLOUTS.keys(),
];

/** Pandoc's `{.callout-note}` is read as `note`. */
function split(info: string): [name: string, rest: string] {
  const [, name, rest] = /^\.?(?:callout-)?(\S*)\s*(.*)$/.exec(
    info.replace(/^\{(?!\{)(.*)\}$/, '$1').trim(),
  )!;
  return [name.toLowerCase(), rest];
}

/** It holds nothing, so it needs no closing line. */
export const isVoid = (info: string): boolean => ['toc', 'pagebreak'].includes(split(info)[0]);

/** What a paragraph of this text alone stands for. */
export const loneBlock = (text: string): 'pageBreak' | 'contents' | undefined =>
  /^\\(?:newpage|pagebreak)$/.test(text)
    ? 'pageBreak'
    : /^\[\[?toc\]\]?$/i.test(text)
      ? 'contents'
      : undefined;

/** A quote that starts with `[!NOTE]` or the like, as on GitHub. */
export function alertOf([first, ...rest]: Block[], line: number): Block | undefined {
  if (first?.kind !== 'paragraph' || first.content[0]?.kind !== 'text') return undefined;
  const type = CALLOUTS.get(/^\[!(\w+)\]$/.exec(first.content[0].text)?.[1].toLowerCase() ?? '');
  const content = first.content.slice(2);
  return (
    type && {
      kind: 'callout',
      line,
      type,
      blocks: content.length > 0 ? [{ ...first, content }, ...rest] : rest,
    }
  );
}

export function containerBlocks(
  { info, blocks, line }: Container,
  inlines: (text: string, line: number) => Inline[],
  findings: Findings,
): Block[] {
  const [name, rest] = split(info);
  const placing = (): Attributes['placing'] =>
    new Attributes(rest.replace(/^\d+$/, 'span=$&'), ['span', 'wide'], line, findings).placing;
  if (CALLOUTS.has(name)) {
    const hasKeys = /^(?:type|title|span)=/.test(rest);
    const attributes = new Attributes(hasKeys ? rest : '', ['type', 'title', 'span', 'wide'], line, findings);
    const title = hasKeys ? attributes.text('title') : rest;
    const type = CALLOUTS.get(attributesOf(rest).get('type') ?? name) ?? 'note';
    return [
      {
        kind: 'callout',
        line,
        type,
        title: title ? inlines(title, line) : undefined,
        blocks,
        ...attributes.placing,
      },
    ];
  }
  switch (name) {
    case 'columns':
    case 'row':
      return [
        {
          kind: 'row',
          line,
          cells: blocks.map((block) => ({ span: block.span, blocks: [block] })),
          ...placing(),
        },
      ];
    case 'col':
    case 'column':
    case 'wide':
      return [{ kind: 'box', line, style: {}, blocks, ...placing(), ...(name === 'wide' && { wide: true }) }];
    case 'aside':
    case 'sidenote':
      return [{ kind: 'aside', line, blocks }];
    case 'toc':
    case 'pagebreak':
      return [{ kind: name === 'toc' ? 'contents' : 'pageBreak', line }];
    default: {
      const hint =
        didYouMean(name, NAMES) ||
        ' Use columns, col, note, tip, warning, danger, aside, wide, toc or pagebreak.';
      findings.warn(
        line,
        'bad-container',
        `${quote(name)} is not a container, so its content is shown plainly.${hint}`,
      );
      return [{ kind: 'box', line, style: {}, blocks }];
    }
  }
}
