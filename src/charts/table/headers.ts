import type { TableHeader } from '../../../builders/model/index.js';
import type { Group } from '../../data/fields.js';

interface Grouped {
  groups: readonly Group[];
}

/** The header rows that some fields need: one, and one more for each layer of groups. */
export const bandDepth = (fields: readonly Grouped[]): number =>
  fields.reduce((most, { groups }) => Math.max(most, groups.length), 0) + 1;

/** The fields' own headers, under a band for each group. `leaf` is told the level that is left for a field. */
export function banded<Field extends Grouped, Header>(
  fields: readonly Field[],
  level: number,
  leaf: (field: Field, level: number) => Header,
  band: (text: string, level: number, children: Header[]) => Header,
  layer = 0,
): Header[] {
  const headers: Header[] = [];
  for (let start = 0, end = 1; start < fields.length; start = end++) {
    const group = fields[start].groups[layer];
    while (group && fields[end]?.groups[layer] === group) end++;
    headers.push(
      group
        ? band(group.alias, level, banded(fields.slice(start, end), level + 1, leaf, band, layer + 1))
        : leaf(fields[start], level),
    );
  }
  return headers;
}

/** Gives each header its place, and its depth down to its children or to the last level. Returns the leaves. */
export function placeHeaders<Header extends TableHeader>(roots: readonly Header[], levels: number): Header[] {
  const leaves: Header[] = [];
  const place = (header: TableHeader, parent?: TableHeader): void => {
    header.parent = parent;
    header.start = leaves.length;
    header.depth = (header.children[0]?.level ?? levels) - header.level;
    if (header.children.length === 0) leaves.push(header as Header);
    for (const child of header.children) place(child, header);
    header.span = leaves.length - header.start;
  };
  for (const root of roots) place(root);
  return leaves;
}

export const UNPLACED = { start: 0, span: 1, depth: 1, total: false, children: [] } as const;
