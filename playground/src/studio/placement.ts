import type { Dimension, Measure, VSeed } from 'chartfold';
import { type Shelving, type Shelf, catalog } from '#catalog';
import { type Field, fieldsOf } from '../data/table.js';
import { isObject } from '../work/work.js';

export const MEASURE_NAME = '__MeaName__';

type Role = 'dimension' | 'measure';
type Entry = Omit<Dimension & Measure, 'encoding' | 'children'> & { encoding?: string; children?: Entry[] };

/** An entry of `dimensions` or `measures`, and the shelf that it shows on. */
export interface Placed {
  role: Role;
  entry: Entry;
  shelf: Shelf;
}

export interface Placement {
  channels: Shelving;
  lists: Record<Role, Entry[]>;
  placed: Placed[];
}

const entriesOf = (list: unknown): Entry[] =>
  Array.isArray(list) ? list.filter((entry) => isObject(entry) && typeof entry.id === 'string') : [];

const leavesOf = (list: Entry[]): Entry[] =>
  list.flatMap((entry) =>
    entriesOf(entry.children).length > 0 ? leavesOf(entriesOf(entry.children)) : entry,
  );

/** Where each field is, by its `encoding` or else by the defaults of the chart type. */
export function placementOf(vseed: VSeed): Placement {
  const { shelving: channels } = catalog[vseed.chartType];
  const lists = { dimension: entriesOf(vseed.dimensions), measure: entriesOf(vseed.measures) };
  const taken = new Set(leavesOf([...lists.dimension, ...lists.measure]).map(({ id }) => id));
  const free = fieldsOf(vseed.dataset).filter(({ id }) => !taken.has(id));
  const placed = (['dimension', 'measure'] as const).flatMap((role) => {
    if (lists[role].length === 0)
      lists[role] = free
        .filter(({ kind }) => (kind === 'number') === (role === 'measure'))
        .map(({ id }) => ({ id }));
    return place(leavesOf(lists[role]), role, channels);
  });
  return { channels, lists, placed };
}

function place(entries: Entry[], role: Role, channels: Shelving): Placed[] {
  const shelfOf = (channel?: string): Shelf | undefined =>
    channel === undefined ? undefined : channels.shelves.find((shelf) => shelf[role] === channel);
  // Once a dimension names a channel, no other takes the colour unasked.
  const isExplicit =
    role === 'dimension' && entries.some(({ encoding }) => encoding && encoding !== 'player');
  const defaults = channels[`${role}s`].map((channel, i) =>
    isExplicit && i > 0 && channel === 'color' ? 'tooltip' : channel,
  );
  const open = defaults.filter((channel) => !entries.some(({ encoding }) => encoding === channel));
  return entries.map((entry) => ({
    role,
    entry,
    shelf: shelfOf(entry.encoding) ?? shelfOf(open.shift() ?? defaults.at(-1))!,
  }));
}

export type Lists = Record<'dimensions' | 'measures', Entry[]>;

/** The lists with every field pinned to its shelf, so that no edit moves the others. */
function rewrite(
  { lists, placed, channels }: Placement,
  replace: (one: Placed) => Placed[],
  added: Placed[] = [],
): Lists {
  const pin = ({ role, entry, shelf }: Placed): Entry => {
    const isOnlyValue = role === 'measure' && channels.measures.every((channel) => channel === shelf.measure);
    return { ...entry, encoding: isOnlyValue ? undefined : shelf[role] };
  };
  const walk = (list: Entry[]): Entry[] =>
    list.flatMap((entry) => {
      const leaf = placed.find((one) => one.entry === entry);
      if (leaf) return replace(leaf).map(pin);
      const children = walk(entriesOf(entry.children));
      return children.length > 0 ? { ...entry, children } : [];
    });
  const [dimensions, measures] = (['dimension', 'measure'] as const).map((role) => [
    ...walk(lists[role]),
    ...added.filter((one) => one.role === role).map(pin),
  ]);
  // An empty list would mean every column.
  if (dimensions.length === 0) dimensions.push({ id: MEASURE_NAME });
  if (measures.length === 0) {
    const { id, field } = placed.find(({ entry }) => entry.id !== MEASURE_NAME)?.entry ?? placed[0].entry;
    const isColumn = placed.every(({ entry }) => entry.id !== id || entry.formula === undefined);
    measures.push(
      isColumn ? { id: field ?? id, alias: ROWS, aggregate: 'count' } : { id: ROWS, formula: 'count()' },
    );
  }
  return { dimensions, measures };
}

const ROWS = 'Rows';

const isStandIn = ({ id, encoding, alias, aggregate, formula }: Entry): boolean =>
  (id === MEASURE_NAME && !encoding) ||
  (id === ROWS && formula === 'count()') ||
  (alias === ROWS && aggregate === 'count');

/** Puts a field on a shelf, taking it from where it was. Text that is put among the values is counted. */
export function put(placement: Placement, field: Field, shelf: Shelf, from?: Placed): Lists {
  const wanted = from?.role ?? (field.kind === 'number' ? 'measure' : 'dimension');
  const role = shelf[wanted] ? wanted : shelf.measure ? 'measure' : 'dimension';
  const like = placement.placed.find((one) => one.role === 'measure' && one.entry.aggregate !== 'count');
  const aggregate =
    role === 'dimension' ? undefined : field.kind === 'number' ? like?.entry.aggregate : 'count';
  const entry = from?.role === role ? from.entry : { id: field.id, aggregate };
  const isReplaced = (one: Placed): boolean =>
    one === from ||
    (one.shelf === shelf && one.entry.id === field.id) ||
    (one.role === role && isStandIn(one.entry) && (role === 'dimension' || one.shelf === shelf));
  return rewrite(placement, (one) => (isReplaced(one) ? [] : [one]), [{ role, entry, shelf }]);
}

export const remove = (placement: Placement, target: Placed): Lists =>
  rewrite(placement, (one) => (one === target ? [] : [one]));

export const amend = (placement: Placement, target: Placed, keys: Partial<Entry>): Lists =>
  rewrite(placement, (one) => [one === target ? { ...one, entry: { ...one.entry, ...keys } } : one]);

/** Adds a measure that is worked out, among the values. */
export function addFormula(placement: Placement, id: string, formula: string): Lists {
  const { shelves, measures } = placement.channels;
  const shelf = shelves.find(({ measure }) => measure === measures.at(-1))!;
  const keep = (one: Placed): Placed[] => (one.role === 'measure' && isStandIn(one.entry) ? [] : [one]);
  return rewrite(placement, keep, [{ role: 'measure', entry: { id, formula }, shelf }]);
}

export function combine(placement: Placement, target: Placed, aggregate: Measure['aggregate']): Lists {
  // An alias such as "Mean price" would no longer be true.
  const { alias, aggregate: old } = target.entry;
  const namesOld =
    old &&
    String(alias)
      .toLowerCase()
      .startsWith(old === 'count' ? 'rows' : old);
  const entry = { ...target.entry, aggregate, alias: namesOld && old !== aggregate ? undefined : alias };
  return rewrite(placement, (one) => [one === target ? { ...one, entry } : one]);
}
