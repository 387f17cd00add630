import { catalog, chartGroups, typesIn } from '../charts/catalog.js';
import { chartTypes } from '../charts/generated/names.js';
import { fail } from '../cli/messages.js';
import { didYouMean, quote, Report } from '../diagnostics.js';
import { type Entries, isEntries } from '../document/conform.js';
import { forgive } from '../document/forgive.js';
import type { ChartType } from '../document/types/vseed.js';
import { documentKeys, formsOf, objectIn, type Shape } from '../tools/shapes.js';
import typeKeys from '../tools/type-keys.generated.json' with { type: 'json' };
import type { Answer, Call } from './call.js';
import { type Manual, readManual, type Section } from './manual.js';

const MOST_PROSE = 2000;
const MOST_PAGE = 9000;

const bare = (name: string): string => name.toLowerCase().replace(/[\W_]/g, '').replace(/s$/, '');
const keysOf = (type: ChartType): string[] => (typeKeys as Record<string, string>)[type].split(' ');
const typesWith = (key: string): ChartType[] => chartTypes.filter((type) => keysOf(type).includes(key));
const fenced = (value: unknown): string => `\`\`\`json\n${JSON.stringify(value)}\n\`\`\``;

export async function describe({ given }: Call): Promise<Answer> {
  return { text: describeTopic(given.topic?.trim() ?? '', readManual()) };
}

export function describeTopic(topic: string, manual: Manual): string {
  if (['', 'topic', 'charttype', 'type'].includes(bare(topic)) && !/[^\p{ASCII}]/u.test(topic))
    return topics(manual);
  const { chartType } = forgive({ chartType: topic }, new Report());
  const type = chartTypes.find((name) => name === chartType);
  const path = pathTo(topic);
  // "formulas" and "reports" are topics of the manual, and "formula" is a key.
  const isKey = path?.at(-1) === topic.split('.').at(-1);
  const text =
    (type && typeText(type, manual)) ??
    (isKey ? undefined : pageText(topic, manual)) ??
    (path && keyText(path, manual));
  const names = [
    ...chartTypes,
    ...Object.keys(documentKeys()),
    ...manual.sections.map(({ page }) => page),
    'formulas',
  ];
  return (
    text ??
    fail(
      'unknown-topic',
      'topic',
      `${quote(topic)} is not a topic.${didYouMean(topic, names)} With no topic, all are listed.`,
    )
  );
}

function topics({ sections }: Manual): string {
  return [
    'Chart types:',
    ...chartGroups.map((group) => `- ${group}: ${typesIn(group).join(', ')}`),
    `Keys: ${Object.keys(documentKeys()).sort().join(', ')}. A part of one is named as in "measures.window".`,
    `Pages: formulas, ${[...new Set(sections.map(({ page }) => page))].join(', ')}`,
  ].join('\n');
}

function typeText(type: ChartType, manual: Manual): string {
  const { label, group, shelving } = catalog[type];
  const encodings = (kind: 'dimension' | 'measure'): string =>
    shelving.shelves
      .flatMap((shelf) => (shelf[kind] ? `${shelf[kind]} (${shelf.name.toLowerCase()})` : []))
      .join(', ') || 'none';
  const isOwn = (key: string): boolean => typesWith(key).length <= 6;
  const keys = keysOf(type);
  return [
    `# ${type}: ${label} (${group})`,
    proseOn(type, manual),
    `"encoding" of a dimension: ${encodings('dimension')}.\n"encoding" of a measure: ${encodings('measure')}.`,
    keys
      .filter(isOwn)
      .map((key) => keyLine(key, documentKeys()[key]))
      .join('\n'),
    `Keys, each a topic too: ${keys.filter((key) => !isOwn(key)).join(', ')}.`,
    `An example, with only a few of its rows. Do not reuse them as data.\n${fenced(manual.examples[type])}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A section that is headed by a name, and then the paragraphs and table rows that speak of it. */
function proseOn(name: string, { sections }: Manual): string {
  const code = `\`${name}\``;
  const headed = sections
    .filter(({ heading }) => heading.includes(code))
    .flatMap(({ text }) => text.split('\n\n'));
  const mentions = sections.flatMap(({ text }) =>
    text
      .replace(/^```[^]*?^```/gm, '')
      .split('\n\n')
      .flatMap((part) =>
        /^[|-]/.test(part)
          ? part.split(/\n(?=[|-])/).filter((row) => row.split('|', 2).join().includes(code))
          : part,
      )
      .filter((part) => part.includes(code)),
  );
  let length = 0;
  const parts = [...new Set([...headed, ...mentions.sort((a, b) => a.indexOf(code) - b.indexOf(code))])];
  return parts.filter((part) => (length += part.length) <= MOST_PROSE).join('\n\n');
}

/** The keys that lead to a topic, from the top of a document or else from one level down, fields first. */
function pathTo(topic: string): string[] | undefined {
  const steps = topic.replace(/\[\d*\]/g, '').split('.');
  const follow = (names: string[]): string[] | undefined => {
    let properties: Record<string, Shape> | undefined = documentKeys();
    const path: string[] = [];
    for (const name of names) {
      const keys: string[] = Object.keys(properties ?? {});
      const key = keys.find((own) => own === name) ?? keys.find((own) => bare(own) === bare(name));
      if (!key) return undefined;
      path.push(key);
      properties = objectIn(properties![key])?.properties;
    }
    return path;
  };
  const parents = ['measures', 'dimensions', ...Object.keys(documentKeys())];
  return follow(steps) ?? parents.map((parent) => follow([parent, ...steps])).find(Boolean);
}

function formText(shape: Shape): string {
  const texts = formsOf(shape).map(({ type, enum: values, items, format, pattern }) => {
    if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
    if (items) return `list of ${formText(items).replace(/^(.* \| .*)$/, '($1)')}`;
    return format?.startsWith('color') ? 'colour' : pattern ? `text like /${pattern}/` : type;
  });
  return [...new Set(texts)].join(' | ');
}

const keyLine = (key: string, shape: Shape, isRequired = false): string =>
  `- ${key}${isRequired ? ' (required)' : ''}: ${formText(shape)}. ${shape.description ?? ''}`.trimEnd();

function keyText(path: string[], manual: Manual): string {
  const shape = path
    .slice(1)
    .reduce((parent, key) => objectIn(parent)!.properties![key], documentKeys()[path[0]]);
  const { properties = {}, required = [], description } = objectIn(shape) ?? {};
  const types = typesWith(path[0]);
  const others = chartTypes.filter((type) => !types.includes(type));
  return [
    `# ${keyLine(path.join('.'), shape).slice(2)}`,
    description,
    others.length > 0 &&
      (others.length < types.length
        ? `For every type but ${others.join(', ')}.`
        : `For ${types.join(', ')}.`),
    Object.entries(properties)
      .map(([key, part]) => keyLine(key, part, required.includes(key)))
      .join('\n'),
    proseOn(path.at(-1)!, manual),
    `Example:\n${exampleOf(path, manual)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

const holds = (value: unknown, [key, ...rest]: string[]): boolean =>
  key === undefined
    ? value !== undefined
    : [value].flat().some((one) => isEntries(one) && holds(one[key], rest));

/** From an example, else from a sample of the manual, else made from the key's shape. */
function exampleOf(path: string[], { examples, sections }: Manual): string {
  const example = Object.values(examples).find((document) => holds(document, path));
  if (example) return fenced({ chartType: example.chartType, [path[0]]: example[path[0]] });
  const [sample] = sections
    .flatMap(({ text }) => text.match(/^```(?:json|js)\n[^]*?^```/gm) ?? [])
    .filter((code) => code.length < 900 && path.every((key) => new RegExp(`\\b${key}"?: `).test(code)))
    .sort((a, b) => a.length - b.length);
  return (
    sample ??
    fenced({
      chartType: typesWith(path[0])[0],
      ...(outlineOf({ type: 'object', properties: documentKeys() }, path) as Entries),
    })
  );
}

function outlineOf(shape: Shape, [next, ...rest]: string[]): unknown {
  const forms = formsOf(shape);
  const { properties, required = [] } = objectIn(shape) ?? {};
  if (!properties) {
    const [{ type, enum: values, items, format, minimum, maximum }] = forms;
    if (items) return [outlineOf(items, [])];
    const text = format?.startsWith('color') ? '#d1495b' : '…';
    return (
      values?.[0] ??
      { string: text, number: Math.min(maximum ?? 2, Math.max(minimum ?? 2, 2)), boolean: true }[
        type as string
      ] ??
      {}
    );
  }
  const keys = [...required, next ?? Object.keys(properties)[0]];
  const entry = Object.fromEntries(
    keys.map((key) => [key, outlineOf(properties[key], key === next ? rest : [])]),
  );
  return forms.every(({ items }) => items) ? [entry] : entry;
}

/** A page by its name, or a section by its heading. What would make it too long is left as further topics. */
function pageText(topic: string, { sections }: Manual): string | undefined {
  const [name, part] = topic.split('#');
  const inPage = sections.filter(({ page }) => bare(page) === bare(name));
  const scope = inPage.length > 0 ? inPage : sections;
  const start =
    inPage.length > 0 && !part ? 0 : scope.findIndex(({ heading }) => bare(heading) === bare(part ?? name));
  if (start < 0) return undefined;
  const end = scope.findIndex(({ level }, i) => i > start && level <= scope[start].level);
  const all = scope.slice(start, end < 0 ? undefined : end);
  let length = 0;
  const shown = all.filter(({ text }, i) => (length += text.length) <= MOST_PAGE || i === 0);
  const topicOf = ({ page, heading }: Section): string =>
    JSON.stringify(`${page}#${heading.replaceAll('`', '')}`);
  const texts = shown.map(({ level, heading, text }) => `${'#'.repeat(level)} ${heading}\n\n${text}`);
  if (shown.length < all.length)
    texts.push(`Further topics: ${all.slice(shown.length).map(topicOf).join(', ')}.`);
  // A section that only lists its parts gets an example from the rest of its page.
  const samples = sections
    .filter(({ page }) => page === all[0].page)
    .flatMap(({ text }) => text.match(/^```\w*\n[^]*?^```/gm) ?? []);
  const sample =
    !texts.join().includes('```') && samples.find((code) => code.toLowerCase().includes(bare(part ?? name)));
  return [...texts, ...(sample ? [`Example:\n${sample}`] : [])].join('\n\n');
}
