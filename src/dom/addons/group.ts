import type { Live } from '../addon.js';

/** Charts that are linked. */
export interface Group {
  key: string | symbol;
  /** With what brings each up to date when another's filter changes. */
  members: Map<Live, (isDone: boolean) => void>;
  /** By the fields that make the series: their names, in the order of the palette. */
  palettes: Map<string, string[]>;
}

const groups = new Map<string | symbol, Group>();

export const groupOf = ({ settings: { link } }: Live): Group | undefined =>
  link === undefined ? undefined : groups.get(link);

export const othersIn = (group: Group | undefined, live: Live): Live[] =>
  [...(group?.members.keys() ?? [])].filter((member) => member !== live);

export function join(key: string | symbol, live: Live, refresh: (isDone: boolean) => void): Group {
  const group = groups.get(key) ?? { key, members: new Map(), palettes: new Map() };
  groups.set(key, group);
  group.members.set(live, refresh);
  return group;
}

export function leave(group: Group, live: Live): void {
  group.members.delete(live);
  if (group.members.size === 0) groups.delete(group.key);
}
