import { didYouMean, quote, type Report } from '../diagnostics.js';
import { isEntries } from '../document/conform.js';
import type { DatabaseDataset } from '../document/types/dataset.js';
import { shortName, tableNamesIn } from './database.js';
import type { Origin, TableName, Value } from './engine.js';
import { fail } from './errors.js';
import { filesOf } from './files.js';
import type { Session } from './session.js';
import type { Allowed } from './types.js';

/** The rows that a document names, and their columns. Only these names ever get into a statement. */
export interface Relation extends Origin {
  columns: Map<string, Value>;
}

const KEYS = ['table', 'sql', 'file'] as const;

/** An object of columns may have one named "table" too, which is then a list. */
export const isInDatabase = (dataset: unknown): dataset is DatabaseDataset =>
  isEntries(dataset) && KEYS.some((key) => key in dataset && typeof dataset[key] !== 'object');

export async function openRelation(dataset: unknown, session: Session, report: Report): Promise<Relation> {
  const { dialect } = session.engine;
  const origins = await originsOf(dataset, session, report);
  for (const [i, { from, ordinal }] of origins.entries()) {
    const isLast = i === origins.length - 1;
    // An older engine may lack the column that numbers the rows, and a table may have one of its own by that name.
    const select = `SELECT t.*${ordinal && !isLast ? `, ${ordinal} AS chartfold_row` : ''} FROM ${from}`;
    const described = await (isLast
      ? session.describe(select)
      : session.describe(select).catch(() => undefined));
    const own = described?.filter(([name]) => name !== 'chartfold_row');
    if (
      !own ||
      (!isLast && own.some(([name]) => ordinal?.match(/(?<=t\.)\w+/g)?.includes(name.toLowerCase())))
    )
      continue;
    const columns = new Map(
      own.map(([name, type]) => [name, dialect.read(`t.${dialect.quote(name)}`, type)]),
    );
    return { from, ordinal, columns };
  }
  throw new Error('An engine gave no origin.');
}

async function originsOf(dataset: unknown, session: Session, report: Report): Promise<Origin[]> {
  const { engine, options } = session;
  const named = isEntries(dataset) ? KEYS.filter((key) => (dataset[key] ?? undefined) !== undefined) : [];
  if (!isEntries(dataset) || named.length !== 1)
    return fail('bad-dataset', 'dataset', 'It must be one of { table }, { sql } and { file }.');
  const [key] = named;
  const [text, path] = [dataset[key], `dataset.${key}`];
  if (typeof text !== 'string' || text.trim() === '' || text.includes('\0'))
    return fail('bad-dataset', path, `${quote(text)} is not ${key === 'sql' ? 'a SELECT' : 'a name'}.`);
  const delimiter = key === 'file' && typeof dataset.delimiter === 'string' ? dataset.delimiter : undefined;
  for (const [other, value] of Object.entries(dataset))
    if (other !== key && (value ?? undefined) !== undefined && !(other === 'delimiter' && delimiter))
      report.warn(
        'unknown-key',
        `dataset.${other}`,
        `${quote(other)} means nothing to a database, so it is skipped.`,
      );

  const { tables, files, sql }: Allowed = options.allow ?? { tables: true, files: engine.isForFiles };
  const refuse = (option: string): never =>
    fail(
      'not-allowed',
      path,
      `A document may not have { ${key} } here. The caller of \`query\` can pass { allow: { ${option} } }.`,
    );
  // The line break ends a last comment.
  if (key === 'sql')
    return sql === true ? engine.origins(`(${text.replace(/[\s;]+$/, '')}\n)`) : refuse('sql: true');
  if (key === 'file') {
    if (!engine.fileOrigins) return fail('bad-dataset', path, 'Only DuckDB reads files. Name a { table }.');
    if (!files) return refuse('files: folder');
    const paths = await filesOf(text, files === true ? undefined : files, session);
    return engine.fileOrigins(paths, { delimiter }, session);
  }
  if (!tables) return refuse('tables: [names]');
  const table = findTable(text, tableNamesIn(await session.look(engine.catalog)), tables);
  const parts = table.isVisible ? [table.name] : [...table.schema.split('.'), table.name];
  return engine.origins(parts.map(engine.dialect.quote).join('.'), table);
}

/** A table that is not allowed gets the same answer as one that does not exist. */
function findTable(wanted: string, catalog: TableName[], allowed: true | readonly string[]): TableName {
  const namesOf = (table: TableName): string[] => [shortName(table), `${table.schema}.${table.name}`];
  const open = catalog.filter((table) =>
    allowed === true ? !table.isSystem : [allowed].flat().some((name) => namesOf(table).includes(name)),
  );
  const found =
    open.find((table) => namesOf(table).includes(wanted)) ??
    open.find((table) => namesOf(table).some((name) => name.toLowerCase() === wanted.toLowerCase()));
  if (found) return found;
  const names = open.map(shortName).sort();
  const listed = names.length > 0 ? ` There are ${names.slice(0, 12).map(quote).join(', ')}.` : '';
  const problem = `There is no table ${quote(wanted)}${allowed === true ? '' : ' among those that are allowed'}.`;
  return fail(
    allowed === true ? 'unknown-table' : 'not-allowed',
    'dataset.table',
    problem + (didYouMean(wanted, names) || listed),
  );
}
