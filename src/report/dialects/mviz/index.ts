// The dashboards of mviz. It scans lines, so rules and rows are found here, and only prose is read as Markdown.

import { clamp, sum } from '../../../../builders/shared/utils.js';
import { didYouMean, quote } from '../../../diagnostics.js';
import { faultOf } from '../../findings.js';
import type { Reading, Syntax } from '../../language/translator.js';
import { type Block, COLUMNS, type Outline, type Settings } from '../../model.js';
import type { FoundFence } from '../fences.js';
import { titled } from '../figures.js';
import { refuse } from '../rows.js';
import { charts } from './charts.js';
import { components } from './components.js';
import { readSpec } from './spec.js';

type Size = readonly [columns: number, rows: number];

const SIZES = new Map<string, Size>([
  ...['big_value', 'delta', 'sparkline', 'empty_space'].map((type): [string, Size] => [type, [4, 2]]),
  ...['alert', 'note', 'text', 'table', 'textarea', 'xmr'].map((type): [string, Size] => [type, [16, 6]]),
  ['calendar', [16, 4]],
  ['heatmap', [16, 8]],
  ['dumbbell', [12, 6]],
]);

/** A unit is 32 pixels there, and our charts hold their legend and their axis titles too. */
const heightOf = (units: number): number => clamp(units * 32 + 80, 160, 2000);

const SIZE = /\bsize=(?:\[\s*(\d+)\s*,\s*(\d+)\s*\]|(auto))/;
const TYPES = [...charts.keys(), ...components.keys()];

const isSized = ({ info }: FoundFence): boolean => SIZE.test(info) || /\bfile=/.test(info);

/** `text`, `mermaid` and `table` mean something else where they hold no JSON. */
const isBlock = (fence: FoundFence): boolean =>
  isSized(fence) ||
  (fence.language === 'text'
    ? /^\s*\{[^]*"content"/.test(fence.body)
    : TYPES.includes(fence.language) && /^\s*\{/.test(fence.body));

const isMisspelt = ({ language, body }: FoundFence): boolean =>
  !TYPES.includes(language) && /^\s*\{/.test(body) && didYouMean(language, TYPES) !== '';

/** The type of a file that is one block, written as JSON. */
const loneType = (text: string): string | undefined =>
  /^\s*\{/.test(text)
    ? TYPES.find((type) =>
        new RegExp(String.raw`"type"\s*:\s*"${type}"`).test(text.replace(/\[[^[\]]*\]/g, '')),
      )
    : undefined;

export const isMviz = ({ frontMatter = '', text }: Reading, fences: readonly FoundFence[]): boolean =>
  fences.some((fence) => TYPES.includes(fence.language) && isBlock(fence)) ||
  /^(?:continuous|embed):/m.test(frontMatter) ||
  loneType(text) !== undefined;

/** Lines of `key: value`, which need not be YAML. */
function readSettings({ frontMatter = '', findings }: Reading): {
  settings: Settings;
  isContinuous: boolean;
} {
  const given = new Map<string, string>();
  frontMatter.split('\n').forEach((line, i) => {
    const [, key, value] = /^\s*(\w+)\s*:(.*)$/.exec(line) ?? [];
    if (!key) return;
    given.set(key, value.trim().replace(/^(["'])(.*)\1$/, '$2'));
    if (!['title', 'theme', 'continuous', 'orientation', 'print', 'embed'].includes(key))
      findings.warn(
        i + 2,
        'unknown-key',
        `${quote(key)} is not a key of mviz's front matter, so it is skipped.`,
      );
  });
  const isOn = (key: string): boolean => /^(?:true|yes|1)$/i.test(given.get(key) ?? '');
  const settings: Settings = {
    layout: 'dashboard',
    paper: 'letter',
    title: given.get('title') || undefined,
    theme: given.get('theme') || undefined,
    orientation: given.get('orientation') === 'landscape' ? 'landscape' : 'portrait',
    ...(isOn('embed') && { header: false }),
  };
  return { settings, isContinuous: isOn('continuous') };
}

/** A block with its columns. Those of one that is `auto` are only a wish. */
interface Placed {
  block: Block;
  span: number;
  isAuto: boolean;
}

async function place(fence: FoundFence, line: number, reading: Reading, syntax: Syntax): Promise<Placed> {
  const { language: type, info, body } = fence;
  const [, columns, units, auto] = SIZE.exec(info) ?? [];
  let [span, rows] = columns
    ? [clamp(Number(columns), 1, COLUMNS), Number(units)]
    : (SIZES.get(type) ?? [8, 5]);
  const placed = (block: Block): Placed => ({ block, span, isAuto: auto !== undefined });
  try {
    if (!TYPES.includes(type))
      refuse(
        'unknown-chart-type',
        `${quote(type)} is not a block of mviz.${didYouMean(type, TYPES) || ` Use ${TYPES.join(', ')}.`}`,
      );
    const spec = await readSpec(
      body,
      /\bfile=(.*)$/
        .exec(info.replace(SIZE, ''))?.[1]
        .trim()
        .replace(/^"(.*)"$/, '$1'),
      line,
      reading,
    );
    const component = components.get(type);
    if (component) return placed(component(spec, line, (text) => reading.blocks(text, line, syntax)));
    const document = charts.get(type)!(spec);
    if (auto) {
      const count = (spec.data as unknown[]).length;
      span = count <= 4 ? span : Math.max(span, count <= 8 ? 12 : COLUMNS);
      rows = Math.max(rows, count > 12 ? 8 : count > 6 ? 6 : 0);
    }
    return placed({ kind: 'chart', line, ...titled(spec.title), height: heightOf(rows), document });
  } catch (error) {
    return placed(faultOf(error, line));
  }
}

/** Automatic blocks share what the others leave. What does not fit goes on in a further row. */
function rowsOf(neighbours: readonly Placed[], { findings }: Reading): Block[] {
  const automatic = neighbours.filter(({ isAuto }) => isAuto).length;
  const left = COLUMNS - sum(neighbours.map(({ span, isAuto }) => (isAuto ? 0 : span)));
  const rows: (Block & { kind: 'row' })[] = [];
  let free = 0;
  for (const { block, span: wished, isAuto } of neighbours) {
    const span = isAuto && neighbours.length > 1 ? Math.max(4, Math.floor(left / automatic)) : wished;
    if (span > free) {
      if (rows.length === 1)
        findings.warn(
          block.line,
          'no-room',
          `The row is over ${COLUMNS} columns wide, so this block starts a new one.`,
        );
      rows.push({ kind: 'row', line: block.line, cells: [] });
      free = COLUMNS;
    }
    rows.at(-1)!.cells.push({ span, blocks: [block] });
    free -= span;
  }
  return rows;
}

export async function mvizOutline(
  reading: Reading,
  found: readonly FoundFence[],
  syntax: Syntax,
): Promise<Outline> {
  const { settings, isContinuous } = readSettings(reading);
  const lines = reading.body.split('\n');
  const lone = loneType(reading.text);
  const fences = new Map(
    (lone
      ? [{ language: lone, info: 'size=[16,10]', body: reading.body, first: 0, last: lines.length }]
      : found
    ).map((fence) => [fence.first, fence]),
  );

  const parts: Block[][] = [];
  let [neighbours, prose] = [[] as Placed[], 0];
  const flush = (end: number): void => {
    if (neighbours.length > 0) parts.push(rowsOf(neighbours, reading));
    if (end > prose)
      parts.push(reading.blocks(lines.slice(prose, end).join('\n'), reading.bodyLine + prose, syntax));
    neighbours = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const [fence, line] = [fences.get(at), reading.bodyLine + at];
    const rule = /^(?:-{3,}|\*{3,}|_{3,}|(={3,}))$/.exec(lines[at].trim());
    const isOwn = fence && (isBlock(fence) || fence.language === 'empty_space' || isMisspelt(fence));
    if (isOwn) {
      if (at > prose) flush(at);
      neighbours.push(await place(fence, line, reading, syntax));
    } else if (rule && !fence) {
      flush(at);
      parts.push([{ kind: rule[1] ? 'pageBreak' : 'rule', line }]);
    }
    at = fence?.last ?? at;
    if (isOwn || rule) prose = at + 1;
  }
  flush(lines.length);
  return withTitle(settings, parts.flat(), isContinuous);
}

/** A heading that opens the file is its title, unless it has another. Each later one of that level starts a printed page. */
function withTitle(settings: Settings, all: Block[], isContinuous: boolean): Outline {
  const isTop = (block?: Block): block is Block & { kind: 'heading' } =>
    block?.kind === 'heading' && block.level === 1;
  const [first] = all;
  const [only, ...more] = isTop(first) ? first.content : [];
  const opening =
    only?.kind === 'text' && more.length === 0 && settings.header !== false ? only.text : undefined;
  const title = settings.title ?? opening;
  const blocks = all.flatMap((block, i): Block[] => {
    if (i === 0) return opening !== undefined && opening === title ? [] : [block];
    return isTop(block) && !isContinuous && all[i - 1].kind !== 'pageBreak'
      ? [{ kind: 'pageBreak', line: block.line }, block]
      : [block];
  });
  return { settings: { ...settings, title }, blocks };
}
