import { listOf } from '../../../builders/shared/utils.js';
import { didYouMean, quote } from '../../diagnostics.js';
import { type Entries, isEntries } from '../../document/conform.js';
import { fault, type Findings } from '../findings.js';
import type { FilterDeclaration, Outline, Settings } from '../model.js';
import { readYaml, YamlError } from './yaml.js';

const VERSION = 1;

/** What a key takes, in words, and its value from what was written. Undefined: that will not do. */
type Rule<Value> = [wanted: string, read: (value: unknown) => Value | undefined];

const textOf = (value: unknown): string | undefined =>
  typeof value === 'object' ? undefined : String(value);

const text: Rule<string> = ['text', textOf];
const flag: Rule<boolean> = ['true or false', (value) => (typeof value === 'boolean' ? value : undefined)];
const map: Rule<Entries> = ['a map of names', (value) => (isEntries(value) ? value : undefined)];
const theme: Rule<string | Entries> = [
  'a name, a path or a map of tokens',
  (value) => (isEntries(value) ? value : textOf(value)),
];
const oneOf = <Word extends string>(...words: Word[]): Rule<Word> => [
  `one of ${words.join(', ')}`,
  (value) => words.find((word) => word === String(value).toLowerCase()),
];
const [, filterType] = oneOf('choice', 'number', 'date');

function filterOf(entry: unknown): FilterDeclaration | undefined {
  if (!isEntries(entry)) return typeof entry === 'object' ? undefined : { field: String(entry) };
  const { field, label, type, multiple, default: start, ...rest } = entry;
  if (typeof field !== 'string' || Object.keys(rest).length > 0 || (type && !filterType(type)))
    return undefined;
  return {
    field,
    label: textOf(label ?? null),
    type: filterType(type),
    multiple: multiple === true,
    default: listOf(start ?? undefined).map(String),
  };
}

const RULES: { [Key in keyof Settings]-?: Rule<Settings[Key]> } = {
  title: text,
  subtitle: text,
  author: ['text', (value) => (Array.isArray(value) ? value.join(', ') : textOf(value))],
  date: text,
  layout: oneOf('article', 'dashboard', 'slides'),
  theme,
  darkTheme: theme,
  fonts: [
    'a map of families to files',
    (value) =>
      isEntries(value) && Object.values(value).every((path) => typeof path === 'string')
        ? (value as Record<string, string>)
        : undefined,
  ],
  locale: text,
  timeZone: text,
  data: ['a map of names', (value) => (isEntries(value) ? value : { data: value })],
  params: map,
  values: map,
  filters: [
    'a list of columns, or of { field, label, type, multiple, default } with a type of choice, number or date',
    (value) => {
      const filters = listOf(value).map(filterOf);
      return filters.every((filter) => filter !== undefined) ? filters : undefined;
    },
  ],
  crossFilter: flag,
  toc: flag,
  header: flag,
  paper: oneOf('a4', 'letter'),
  orientation: oneOf('portrait', 'landscape'),
};

/** Splits a file at the end of its front matter. */
export function splitFrontMatter(file: string): {
  frontMatter: string | undefined;
  body: string;
  bodyLine: number;
} {
  const match = /^---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/.exec(file);
  // Between two rules there may as well be a slide.
  if (!match || !/^(?:["']?[\w-]+["']?[ \t]*:|\{)|^\s*$(?![^])/m.test(match[1].trim()))
    return { frontMatter: undefined, body: file, bodyLine: 1 };
  return { frontMatter: match[1], body: file.slice(match[0].length), bodyLine: match[0].split('\n').length };
}

/** The settings, and a fault where they cannot be read. */
export function readFrontMatter(frontMatter: string, findings: Findings): Outline {
  let read;
  try {
    read = readYaml(frontMatter);
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    const message = `The front matter is not valid YAML. ${error.message}`;
    return { settings: {}, blocks: [fault(error.line + 1, 'bad-front-matter', message)] };
  }
  const lines = new Map([...read.lines].map(([path, line]) => [path, line + 1]));
  const { version = VERSION, ...given } = isEntries(read.value) ? read.value : ({} as Entries);
  if (Number(version) !== VERSION) {
    const message = `The report is of version ${quote(version)}, and this chartfold reads version ${VERSION}. Update chartfold.`;
    findings.fail(lines.get('version') ?? 1, 'bad-version', message);
  }
  const settings: Entries = {};
  for (const [key, value] of Object.entries(given)) {
    const line = lines.get(key) ?? 1;
    if (!Object.hasOwn(RULES, key)) {
      const hint = didYouMean(key, Object.keys(RULES));
      findings.warn(
        line,
        'unknown-key',
        `${quote(key)} is not a key of the front matter, so it is skipped.${hint}`,
      );
    } else if (value !== null) {
      const [wanted, readValue] = RULES[key as keyof Settings];
      settings[key] = readValue(value);
      if (settings[key] === undefined)
        findings.warn(line, 'bad-value', `${key}: ${quote(value)} is skipped. It must be ${wanted}.`);
    }
  }
  return { settings, blocks: [], lines };
}
