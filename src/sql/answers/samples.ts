// What box plots, violins and histograms share: groups of samples that stay in the database.

import { isMeasureName } from '../../data/fields.js';
import { carried, type Cell, cellOf, numberOf } from '../compile/cells.js';
import type { SqlKey } from '../compile/keys.js';
import { select } from '../compile/select.js';
import type { Question } from '../question.js';
import { identityOf } from './groups.js';
import { selectionOf } from './top.js';

/** The places of the dimensions that tell one set of samples from another. */
export function shapingOf(question: Question): number[] {
  const { category, color, detail, row, column, player } = selectionOf(question)!.encoding;
  const ids = [category, color, detail, row, column, player]
    .flat()
    .flatMap(({ id }) => (isMeasureName(id) ? [] : id));
  const { plan, options } = question;
  return plan.dimensions.flatMap(({ id }, place) =>
    ids.includes(id) || id === options.page?.field ? place : [],
  );
}

/** Some samples and their keys, as a subquery. The number is its last column. */
export const samplesIn = (
  number: string,
  keys: readonly SqlKey[],
  conditions: readonly string[],
  { sql, where }: Question,
): string =>
  select({
    columns: [...keys.map((key) => carried(key, sql.dialect)), number],
    from: sql.relation.from,
    where: [...where, ...conditions, `${number} IS NOT NULL`],
    prefix: 'v',
  });

export const identityIn = (found: readonly unknown[], keys: readonly SqlKey[]): string =>
  identityOf(keys.map((key, i): Cell => cellOf(found[i], key)));

/**
 * Each group's samples in order, or an even spread of them with the least and the greatest.
 * `shareOf` gives the part of a group to keep, from the SQL of its size.
 */
export async function fetchSpread(
  samples: string,
  keys: readonly SqlKey[],
  shareOf: (size: string) => string,
  { session }: Question,
): Promise<Map<string, number[]>> {
  const names = keys.map((_, i) => `v.v${i}`);
  const [number, partition] = [
    `v.v${keys.length}`,
    names.length > 0 ? `PARTITION BY ${names.join(', ')}` : '',
  ];
  const columns = [
    ...names,
    number,
    `row_number() OVER (${partition} ORDER BY ${number})`,
    `count(*) OVER (${partition})`,
  ];
  const placed = select({ columns, from: `(${samples}) AS v`, prefix: 'w' });
  const [place, size] = [1, 2].map((offset) => `w.w${keys.length + offset}`);
  const isKept = `(${place} = 1 OR ${place} = ${size} OR floor(${place} * ${shareOf(size)}) > floor((${place} - 1) * ${shareOf(size)}))`;
  const found = await session.run(
    select({
      columns: [...names, number].map((_, i) => `w.w${i}`),
      from: `(${placed}) AS w`,
      where: [isKept],
      order: [place],
    }),
  );
  const spreads = new Map<string, number[]>();
  for (const row of found) {
    const identity = identityIn(row, keys);
    if (!spreads.has(identity)) spreads.set(identity, []);
    spreads.get(identity)!.push(numberOf(row[keys.length]));
  }
  return spreads;
}

export function tellOfSpread(path: string, { report }: Question): void {
  const message =
    'The curve is that of an even spread of the samples, and a little smoother than that of all.';
  report.add({ severity: 'info', code: 'thinned', path, message });
}
