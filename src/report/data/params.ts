import { listOf } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { quote, Report } from '../../diagnostics.js';
import { type Entries, isEntries } from '../../document/conform.js';

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const WHOLE = new RegExp(String.raw`^(?:\$(${NAME})|\{\{\s*(?:params\.)?(${NAME})\s*\}\})$`, 'u');
const IN_TEXT = new RegExp(String.raw`\{\{\s*(?:params\.)?(${NAME})\s*\}\}`, 'gu');
/** Quoted text and bracketed names are matched too, so that they are passed over. */
const IN_FORMULA = new RegExp(String.raw`'[^']*'|"[^"]*"|\[[^\]]*\]|(?:\$|\bparams\.)(${NAME})`, 'gu');
const IN_SQL = new RegExp(String.raw`'[^']*'|"[^"]*"|\$(${NAME})`, 'gu');

const textOf = (value: unknown): string =>
  listOf(value ?? undefined)
    .map(plainText)
    .join(', ');

const quoted = (value: unknown): string =>
  typeof value === 'number'
    ? `(${value})`
    : value === null || typeof value === 'boolean'
      ? String(value)
      : `'${textOf(value).replaceAll("'", "''")}'`;

/** The values that make one of many reports from a file. */
export class Params {
  readonly values: ReadonlyMap<string, unknown>;

  /** What is `given` as text takes the type of its default. */
  constructor(
    private readonly declared: Entries,
    given: Entries,
    private readonly text: string,
  ) {
    const typed = ([name, value]: [string, unknown]): [string, unknown] => {
      const usual = declared[name];
      if (typeof value !== 'string') return [name, value];
      if (Array.isArray(usual)) return [name, value.split(',').map((part) => part.trim())];
      if (typeof usual === 'boolean') return [name, value === 'true'];
      if (typeof usual !== 'number') return [name, value];
      if (value.trim() === '' || !Number.isFinite(Number(value)))
        new Report().fail(
          'bad-param',
          `params.${name}`,
          `${quote(value)} is not a number, as its default is.`,
        );
      return [name, Number(value)];
    };
    this.values = new Map([...Object.entries(declared), ...Object.entries(given).map(typed)]);
  }

  isDeclared(name: string): boolean {
    return Object.hasOwn(this.declared, name) || this.isPlaced(name);
  }

  /** Whether the report says where it applies, by writing `$name`. */
  isPlaced(name: string): boolean {
    return this.text.split(`$${name}`).some((after, i) => i > 0 && !/^[\p{L}\p{N}_]/u.test(after));
  }

  textOf(source: string): string | undefined {
    const name = source.replace(/^(?:\$|params\.)/, '');
    return this.values.has(name) ? textOf(this.values.get(name)) : undefined;
  }

  inFormula(formula: string): string {
    return formula.replace(IN_FORMULA, (part, name?: string) =>
      name && this.values.has(name) ? quoted(this.values.get(name)) : part,
    );
  }

  /** A backslash ends a string in some engines and not in others, so no one way to quote it is safe. */
  inSql(sql: string): string {
    return sql.replace(IN_SQL, (part, name?: string) => {
      if (!name || !this.values.has(name)) return part;
      const value = this.values.get(name);
      if (/[\\\0]/.test(textOf(value)))
        new Report().fail('bad-param', `params.${name}`, 'A value in SQL cannot hold a backslash.');
      return (value === null ? [null] : listOf(value)).map(quoted).join(', ');
    });
  }

  /** A part of a document or of `data`, with each param in its place. Rows are left as they are. */
  fill<Part>(part: Part, key = ''): Part {
    if (Array.isArray(part))
      return (key === 'dataset' || key === 'rows' ? part : part.map((item) => this.fill(item, key))) as Part;
    if (isEntries(part))
      return Object.fromEntries(
        Object.entries(part).map(([own, value]) => [own, this.fill(value, own)]),
      ) as Part;
    if (typeof part !== 'string' || key === 'code') return part;
    if (key === 'formula') return this.inFormula(part) as Part;
    if (key === 'sql') return this.inSql(part) as Part;
    const [, marked, braced = marked] = WHOLE.exec(part) ?? [];
    if (this.values.has(braced)) return this.values.get(braced) as Part;
    return part.replace(IN_TEXT, (whole, name: string) => this.textOf(name) ?? whole) as Part;
  }
}
