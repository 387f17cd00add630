import { readdirSync, readFileSync } from 'node:fs';
import { catalog, chartGroups, type Shelf, typesIn } from '../../src/charts/catalog.js';
import { definitions } from '../../src/charts/generated/definitions.js';
import { chartTypes } from '../../src/charts/generated/names.js';
import type { MeasureChannel } from '../../src/document/types/fields.js';
import type { ChartType } from '../../src/document/types/vseed.js';
import { type KeyRow, optionSections, keyTable } from '../option-reference.js';
import { inProject } from '../sandbox-worker.js';
import {
  blocks,
  code,
  fence,
  GENERATED,
  type Generated,
  generatedPage,
  listed,
  pageFile,
  readPage,
  table,
  titleOf,
} from './markdown.js';
import { typeNotes } from './type-notes.js';

const SHOWN_ROWS = 3;
/** An option that more types have is no mark of any one of them. */
const MOST_OWNERS = 16;
/** The keys inside an option are listed too where this few types have it. */
const MOST_OWNERS_TO_OPEN = 6;
/** Channels that the playground has no shelf for. */
const FURTHER_CHANNELS: Partial<Record<MeasureChannel, string>> = {
  min: 'Lower end',
  q1: 'First quartile',
  median: 'Median',
  q3: 'Third quartile',
  max: 'Upper end',
  outliers: 'Outliers',
  x0: 'Start',
  x1: 'End',
};
const DATA_KEYS = ['chartType', 'dataset', 'dimensions', 'measures'];

const readJSON = <Value>(path: string): Value => JSON.parse(readFileSync(inProject(path), 'utf8'));
const exampleOf = (name: string): Record<string, unknown> => readJSON(`examples/${name}.json`);
const typeLink = (type: ChartType): string => `[${catalog[type].label}](${type}.md)`;

/** An example's picture, which the site draws live. */
function picture(name: string): string {
  const { title, chartType } = exampleOf(name);
  return `![${title ?? catalog[chartType as ChartType].label}](../pictures/${name}.png)`;
}

/** An example's document with only its first rows, a field or a row on each line. */
function abridged(name: string): string {
  const inline = (value: unknown): string =>
    JSON.stringify(value, null, 1)
      .replace(/\[\n */g, '[')
      .replace(/\n *\]/g, ']')
      .replace(/\n */g, ' ');
  const write = (value: unknown, indent: string, key = ''): string => {
    if (typeof value !== 'object' || !value || (inline(value) + key + indent).length < 76)
      return inline(value);
    const inner = `${indent}  `;
    if (!Array.isArray(value)) {
      const lines = Object.entries(value).map(
        ([own, part]) => `${inner}"${own}": ${write(part, inner, own)}`,
      );
      return `{\n${lines.join(',\n')}\n${indent}}`;
    }
    const shown = ['dataset', 'rows'].includes(key) ? value.slice(0, SHOWN_ROWS) : value;
    const rest = shown.length < value.length ? `\n${inner}// ${value.length} rows in all` : '';
    return `[\n${shown.map((item) => inner + (key === 'dataset' ? inline(item) : write(item, inner))).join(',\n')}${rest}\n${indent}]`;
  };
  return blocks(
    fence('jsonc', write(exampleOf(name), '')),
    `The whole document is [${name}.json](../../examples/${name}.json).`,
  );
}

function channels(type: ChartType): string {
  const { shelves } = catalog[type].shelving;
  const definition = definitions[type];
  const extra = 'channels' in definition ? (definition.channels.extra ?? []) : [];
  const further = extra.flatMap((measure): Shelf | [] => {
    const name = FURTHER_CHANNELS[measure];
    return name && !shelves.some((shelf) => shelf.measure === measure) ? { name, measure } : [];
  });
  const rows = [...shelves, ...further].map(({ name, dimension, measure }) => [
    name,
    ...[dimension, measure].map((encoding) => (encoding ? code(encoding) : '')),
  ]);
  return blocks(
    'To put a field on a channel yourself, set its `encoding`. [The data model](../data-model.md) explains channels.',
    table(['Channel', 'Encoding of a dimension', 'Encoding of a measure'], rows),
  );
}

function options(type: ChartType, keysByType: Record<string, string[]>): string {
  const sections = optionSections('../');
  const owners = ({ key }: KeyRow): number =>
    chartTypes.filter((one) => keysByType[one].includes(key)).length;
  const all = sections
    .get('Document')!
    .rows.filter(({ key }) => keysByType[type].includes(key) && !DATA_KEYS.includes(key));
  const own = all.filter((row) => owners(row) <= MOST_OWNERS).sort((a, b) => owners(a) - owners(b));
  const opened = own.flatMap((row) => {
    const parts = owners(row) <= MOST_OWNERS_TO_OPEN && row.shape ? sections.get(row.shape)!.rows : [];
    return [row, ...parts.map((part) => ({ ...part, key: `${row.key}.${part.key}` }))];
  });
  const shared = all.filter((row) => !own.includes(row)).map(({ key, link }) => `[${code(key)}](${link})`);
  return blocks(
    keyTable(opened),
    `${own.length > 0 ? 'It also takes' : 'It has no options of its own, and takes'} these, which many types share: ${listed(shared)}.`,
  );
}

function typePage(type: ChartType, keysByType: Record<string, string[]>): Generated {
  const { label, group } = catalog[type];
  const { purpose, needs, guides } = typeNotes[type];
  const variants = readdirSync(inProject('examples'))
    .filter((file) => file.startsWith(`${type}-`) && file.endsWith('.json'))
    .map((file) => file.slice(0, -5))
    .sort();
  const others = typesIn(group).filter((other) => other !== type);
  return generatedPage(
    `types/${type}`,
    label,
    picture(type),
    `${purpose} Its \`chartType\` is ${code(type)}.`,
    '## Data',
    needs,
    abridged(type),
    '## Channels',
    channels(type),
    '## Options',
    options(type, keysByType),
    variants.length > 0 && '## More examples',
    ...variants.flatMap((name) => [picture(name), abridged(name)]),
    '## See also',
    [
      ...guides.map((page) => `- [${titleOf(page)}](../${page}.md)`),
      `- Related types: ${listed(others.map(typeLink))}`,
    ].join('\n'),
  );
}

/** The page of all types: its own opening, and then a gallery. */
function galleryPage(): Generated {
  const cell = (type?: ChartType): string =>
    type
      ? `[![${typeNotes[type].purpose}](pictures/${type}.png)<br>${catalog[type].label}](types/${type}.md) ${code(type)}`
      : '';
  const sections = chartGroups.map((group) => {
    const types = typesIn(group);
    const rows = types.flatMap((type, i) => (i % 3 ? [] : [[type, types[i + 1], types[i + 2]].map(cell)]));
    return blocks(`## ${group}`, table(['', '', ''], rows));
  });
  const [before, , after] = readPage('chart-types').split(/^<!-- (?:Generated|End).* -->$/m);
  return [
    pageFile('chart-types'),
    before + blocks(GENERATED, ...sections, '<!-- End of the gallery. -->') + after,
  ];
}

export function typePages(): Generated[] {
  const keys = Object.entries(readJSON<Record<string, string>>('src/tools/type-keys.generated.json'));
  const keysByType = Object.fromEntries(keys.map(([type, names]) => [type, names.split(' ')]));
  return [galleryPage(), ...chartTypes.map((type) => typePage(type, keysByType))];
}
