// The files of MDV, and those written from the guide to it that models have read.

import { readTable } from '../../data/read/read-table.js';
import { readNumber } from '../../data/numbers.js';
import { didYouMean, quote } from '../../diagnostics.js';
import { type Entries, isEntries } from '../../document/conform.js';
import type { NumFormat } from '../../document/types/formats.js';
import { Findings } from '../findings.js';
import { attributesOf } from '../language/attributes.js';
import { readFrontMatter } from '../language/front-matter.js';
import type { Fence, Reading, Syntax } from '../language/translator.js';
import { readYaml } from '../language/yaml.js';
import type { Block, Outline, Settings } from '../model.js';
import { type FoundFence, mapProse } from './fences.js';
import { attempt, fields, signedChange, titled, writtenTable } from './figures.js';
import { readStyles } from './mdv-styles.js';
import { columnIn, keysOf, readJson, refuse, type Rows, rowsOfCsv, rowsOfObjects, textOf } from './rows.js';

const THEMES = new Map<string, Settings>([
  ['minimal', {}],
  ['report', {}],
  ['slide', { theme: 'dark' }],
  ['dashboard', { layout: 'dashboard' }],
  ['slides', { layout: 'slides' }],
]);

const CHART_TYPES = new Map(
  Object.entries({
    bar: 'column',
    line: 'line',
    area: 'area',
    pie: 'pie',
    donut: 'donut',
    scatter: 'scatter',
  }),
);

/** A longer table of named data scrolls. */
const MOST_WRITTEN_ROWS = 200;

const isBlock = ({ language, info, body }: Omit<Fence, 'line'>): boolean =>
  language === 'chart'
    ? attributesOf(info).has('type') || attributesOf(info).has('x')
    : language === 'stat' || (language === 'table' && !/^\s*\{/.test(body));

export const isMdv = ({ fileName, frontMatter = '' }: Reading, fences: readonly FoundFence[]): boolean =>
  /\.mdv$/i.test(fileName) ||
  fences.some(isBlock) ||
  /^styles:|^theme: *["']?(?:minimal|report|slide)["']? *$/m.test(frontMatter);

function ownKeys(frontMatter: string): { own: Entries; lines?: Map<string, number> } {
  try {
    const { value, lines } = readYaml(frontMatter);
    return { own: isEntries(value) ? value : {}, lines };
  } catch {
    return { own: {} }; // Our own reading of it has the message.
  }
}

/** `shared` has the hooks of the dialects that may stand in any Markdown. */
export async function mdvOutline(
  reading: Reading,
  fences: readonly FoundFence[],
  shared: Syntax,
): Promise<Outline> {
  const { frontMatter = '', findings } = reading;
  const { own, lines } = ownKeys(frontMatter);
  const look = THEMES.get(textOf(own.theme));
  const taken = new RegExp(String.raw`^(?:styles${look ? '|theme' : ''}):.*(?:\n(?:[ \t].*|$))*`, 'gm');
  const head = readFrontMatter(
    lines ? frontMatter.replace(taken, (part) => part.replace(/.+/g, '')) : frontMatter,
    findings,
  );
  const styles = readStyles(own.styles, (lines?.get('styles') ?? 0) + 1, findings);
  const named = await namedRows(head.settings.data ?? {}, fences, reading);

  const body = mapProse(reading.body.split('\n'), fences, (line) =>
    /^\s*<!--.*-->\s*$/.test(line) ? '' : line,
  );
  const blocks = reading.blocks(body.join('\n'), reading.bodyLine, {
    ...shared,
    fence: (fence) =>
      isBlock(fence) ? attempt(fence.line, () => blockOf(fence, named, reading)) : shared.fence?.(fence),
    container: ({ info, blocks: inner, line }) =>
      styles.has(info) ? [{ kind: 'box', line, style: styles.get(info)!, blocks: inner }] : undefined,
  });
  // MDV's title is that of the window, so a file that wants one on the page starts with a heading.
  const hasHeading = blocks[0]?.kind === 'heading' && blocks[0].level === 1 && look?.layout !== 'slides';
  return {
    ...head,
    settings: { ...look, ...(hasHeading && { header: false }), ...head.settings },
    blocks: head.blocks.concat(blocks),
  };
}

/** The rows of each entry of `data` that a block names. One that cannot be read is left for the report to tell of. */
async function namedRows(
  data: Entries,
  fences: readonly FoundFence[],
  reading: Reading,
): Promise<Map<string, Rows>> {
  const named = new Map<string, Rows>();
  for (const name of new Set(
    fences.filter(isBlock).flatMap(({ info }) => attributesOf(info).get('data') ?? []),
  )) {
    const path = data[name];
    if (typeof path !== 'string') continue;
    try {
      const text = await reading.readText(path);
      // Figures are shown as they are written, so text is not typed.
      named.set(
        name,
        /\.csv$/i.test(path) && text.split('\n', 1)[0].includes(',')
          ? rowsOfCsv(text, 1, new Findings(path))
          : await readTable(text, { fileName: path }),
      );
    } catch {
      continue;
    }
  }
  return named;
}

function blockOf(
  { language, info, body, line }: Fence,
  named: Map<string, Rows>,
  { findings }: Reading,
): Block {
  const attributes = attributesOf(info);
  const [name, title] = [attributes.get('data'), attributes.get('title')];
  const isJson = attributes.get('format') === 'json' || /^\s*\[\s*\{/.test(body);
  const data =
    name !== undefined
      ? named.get(name)
      : isJson
        ? rowsOfObjects(readJson(body, line + 1))
        : rowsOfCsv(body, line + 1, findings);
  if (language === 'chart') {
    const height = parseInt(attributes.get('height') ?? '', 10);
    const document = { ...documentOf(attributes, data), dataset: name ?? data };
    return {
      kind: 'chart',
      line,
      ...titled(title),
      height: height >= 100 && height <= 2000 ? height : undefined,
      document,
    };
  }
  if (language === 'stat')
    return cardsOf(
      data ??
        refuse('unknown-dataset', `The data ${quote(name)} cannot be read. Name its file under "data".`),
      line,
    );

  const keys = attributes
    .get('columns')
    ?.split(',')
    .map((key) => key.trim());
  if (data && (name === undefined || data.rows.length <= MOST_WRITTEN_ROWS))
    return writtenTable(
      line,
      data,
      title,
      keys?.map((key) => columnIn(data, key, 'columns')),
    );
  return {
    kind: 'chart',
    line,
    ...titled(title),
    document: { chartType: 'table', dataset: name, dimensions: keys && fields(...keys) },
  };
}

function cardsOf(data: Rows, line: number): Block {
  const find = (name: string): string | undefined => keysOf(data).find((key) => key.toLowerCase() === name);
  const [label, value] = ['label', 'value'].map((name) => columnIn(data, find(name) ?? name, 'stat'));
  const cards = data.rows.map((row) => {
    const delta = textOf(row[find('delta') ?? 'delta']).trim();
    const isSigned = /^[-+−]?\s?\p{Sc}?\.?\d/u.test(delta);
    const sign = !/[1-9]/.test(delta) ? 0 : /^[-−]/.test(delta) ? -1 : 1;
    return {
      label: textOf(row[label]),
      value: textOf(row[value]),
      ...(isSigned ? { change: signedChange(sign, delta) } : { note: delta || undefined }),
    };
  });
  return { kind: 'cards', line, cards };
}

/** MDV shows decimals only where there are some. */
function formatOf(name: string | undefined, cells: unknown[] | undefined): NumFormat | undefined {
  const isWhole = (scale: number): boolean =>
    !!cells?.every((cell) => !(Number((readNumber(cell) * scale).toFixed(6)) % 1));
  if (name === 'percent') return { type: name, fractionDigits: isWhole(100) ? 0 : 1 };
  if (name !== 'currency' && name !== 'thousands' && name !== 'number') return undefined;
  return { ...(name === 'currency' && { currency: 'USD' }), fractionDigits: isWhole(1) ? 0 : 2 };
}

function documentOf(attributes: Map<string, string>, data: Rows | undefined): Entries {
  const type = attributes.get('type');
  const names = [...CHART_TYPES.keys()];
  const own =
    CHART_TYPES.get(type ?? '') ??
    refuse(
      'unknown-chart-type',
      `${type ? `${quote(type)} is not a type` : 'It has no "type"'}.${didYouMean(type ?? '', names) || ` Use ${names.join(', ')}.`}`,
    );
  const isPie = own === 'pie' || own === 'donut';
  const column = (role: string, other: string): string => {
    const given = attributes.get(role) ?? attributes.get(other);
    return data
      ? columnIn(data, given, role)
      : (given ?? refuse('missing-key', `It needs ${quote(role)}, the name of a column.`));
  };
  const [x, y] = isPie
    ? [column('label', 'x'), column('value', 'y')]
    : [column('x', 'label'), column('y', 'value')];
  const series = attributes.has('series') && !isPie ? column('series', 'series') : undefined;
  const measure = {
    id: y,
    numFormat: formatOf(
      attributes.get('yFormat'),
      data?.rows.map((row) => row[y]),
    ),
  };
  const isOn = (flag: string): boolean => attributes.has(flag) && attributes.get(flag) !== 'false';
  const color =
    attributes.has('color') && !series && !isPie ? { colorScheme: [attributes.get('color')] } : undefined;
  if (own === 'scatter')
    return {
      chartType: own,
      dimensions: series && [{ id: series, encoding: 'color' }],
      measures: [{ id: x }, measure],
      color,
    };
  return {
    chartType: isPie && isOn('donut') ? 'donut' : own === 'column' && series ? 'columnParallel' : own,
    dimensions: fields(x, series),
    measures: [measure],
    pointStyle: isOn('points') ? { pointVisible: true } : undefined,
    color,
  };
}
