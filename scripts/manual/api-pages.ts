import { optionSections } from '../option-reference.js';
import { entries, type Entry } from './entries.js';
import {
  anchor,
  blocks,
  code,
  fence,
  type Generated,
  generatedPage,
  listed,
  oneLine,
  table,
} from './markdown.js';
import type { ApiItem } from './read-api.js';

const HEADINGS: Record<ApiItem['kind'], string> = {
  class: 'Classes',
  function: 'Functions',
  constant: 'Constants',
  type: 'Types',
};

const isOfDocument = ({ kind, file }: ApiItem): boolean =>
  kind === 'type' && file.startsWith('src/document/types/');
const isChartModule = ({ file }: ApiItem): boolean => file === 'src/charts/generated/echarts.ts';
/** A lean kit's features are passed on whole. */
const isFeature = ({ file }: ApiItem): boolean => /^src\/(features|query)\//.test(file);
/** These parts of the model, of themes and of a kit are not written by hand. */
const isInternal = ({ name, file }: ApiItem): boolean =>
  /^(builders|themes|src\/(charts|features))\//.test(file) || name === 'ChartModule';

const OF_DOCUMENT = 'Types of a document';
const linkTo = (item: ApiItem, page = ''): string =>
  `[${code(item.name)}](${page}${anchor(isOfDocument(item) ? OF_DOCUMENT : item.name)})`;

function documentTypes(items: ApiItem[]): string {
  const shapes = optionSections();
  const rows = items.map(({ name, comment }) => [
    shapes.has(name) ? `[${code(name)}](../options.md${anchor(name)})` : code(name),
    comment,
  ]);
  return blocks(
    `## ${OF_DOCUMENT}`,
    'These describe a document or a part of one. The [option reference](../options.md) has their keys.',
    table(['Type', 'What it is'], rows),
  );
}

function describe(item: ApiItem): string {
  const { declaration, comment, file } = item;
  // The model's comment names the members that are stable.
  const members = item.members.filter(
    ({ signature }) =>
      !file.startsWith('builders/model/') ||
      !comment.includes('stable') ||
      comment.includes(code(signature.split(':')[0])),
  );
  if (isFeature(item)) return blocks(comment, 'Pass it to [`createBuilder`](#createbuilder).');
  return blocks(
    declaration && fence('typescript', declaration),
    comment,
    members
      .map((one) => `- ${code(one.signature)}${one.comment && `<br>${oneLine(one.comment)}`}`)
      .join('\n'),
  );
}

function entryPage(entry: Entry, api: Map<Entry, ApiItem[]>): Generated {
  const all = api.get(entry)!;
  const [main] = entries;
  const shared =
    entry === main ? [] : all.filter((item) => api.get(main)!.some(({ symbol }) => symbol === item.symbol));
  const own = all.filter((item) => !shared.includes(item) && !isChartModule(item) && !isOfDocument(item));
  const ofDocument = all.filter((item) => !shared.includes(item) && isOfDocument(item));
  const modules = all.filter(isChartModule);

  const seen = new Set([...api.values()].flat().map(({ symbol }) => symbol));
  const unnamed = own
    .filter((item) => !isFeature(item))
    .flatMap((item) => item.uses())
    .filter(
      (item) => !isOfDocument(item) && !isInternal(item) && !seen.has(item.symbol) && seen.add(item.symbol),
    );

  const section = (item: ApiItem): string => {
    const original = own.find(({ name, symbol }) => symbol === item.symbol && name === symbol.name) ?? item;
    const text = original === item ? describe(item) : `Another name for ${linkTo(original)}.`;
    return blocks(`### ${code(item.name)}`, text);
  };
  const group = (heading: string, items: ApiItem[], lead = ''): string =>
    items.length > 0 ? blocks(`## ${heading}`, lead, ...items.map(section)) : '';

  return generatedPage(
    entry.page,
    code(entry.name),
    entry.summary,
    ...Object.entries(HEADINGS).map(([kind, heading]) =>
      group(
        heading,
        own.filter((item) => item.kind === kind),
      ),
    ),
    ofDocument.length > 0 && documentTypes(ofDocument),
    group(
      'Types that are not exported',
      unnamed,
      'The signatures above use these names, which cannot be imported.',
    ),
    modules.length > 0 &&
      blocks(
        '## Chart types',
        `Each chart type is a module to pass to [\`createBuilder\`](#createbuilder): ${listed(modules.map(({ name }) => `[${code(name)}](../types/${name}.md)`))}.`,
      ),
    shared.length > 0 &&
      blocks(
        `## Shared with ${code(main.name)}`,
        `This entry also exports ${listed(shared.map((item) => linkTo(item, `../${main.page}.md`)))}.`,
      ),
  );
}

export function apiPages(api: Map<Entry, ApiItem[]>): Generated[] {
  const index = generatedPage(
    'api',
    'API reference',
    'The package has an entry for each job, so that a program loads only what it uses. Each page lists all that its entry exports.',
    table(
      ['Entry', 'What it does'],
      entries.map(({ name, page, summary }) => [`[${code(name)}](${page}.md)`, summary]),
    ),
    '`chartfold/schema.json` is the JSON Schema of a document. The [option reference](options.md) has the same keys as text, and [diagnostic codes](diagnostics.md) has what a call can report.',
  );
  return [index, ...entries.map((entry) => entryPage(entry, api))];
}
