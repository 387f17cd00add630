import { plainText } from '../../data/columns.js';
import { isMeasureName } from '../../data/fields.js';
import { quote } from '../../diagnostics.js';
import { type MarkGroup, type Member, membersOf } from './items.js';
import type { ChartContext, VisibleFacet } from '../context.js';

/** Its ends are places among the names. */
export interface Edge {
  source: number;
  target: number;
  members: Member[];
}

export interface Network {
  names: string[];
  edges: Edge[];
}

/** Whether links have both ends. If not, a warning says what the chart needs. */
export function hasEnds({ reshaped: { encoding }, chart, report }: ChartContext): boolean {
  const { stages } = encoding;
  if (stages.length > 1) return true;
  const only = stages[0]?.find(({ id }) => !isMeasureName(id));
  report.warn(
    'unsuitable-data',
    'dimensions',
    `A ${chart.titles[0].toLowerCase()} needs two dimensions, one for where each link starts and one for where it ends, and has ${only ? `only ${quote(only.id)}` : 'none'}. Add one, or use a type such as "bar".`,
  );
  return false;
}

/** The links from each stage to the next. With two stages, a name is one node on whichever side it stands. */
export function networkOf(facet: VisibleFacet, context: ChartContext): Network {
  const { encoding, channels } = context.reshaped;
  const { stages } = encoding;
  const { category } = channels;
  const names: string[] = [];
  const places = new Map<string, number>();
  const nodeOf = ({ key }: Member, stage: number): number => {
    const fields = stages[stage];
    const values = fields.map((field) => category.valuesOf(field)[category.codeOf(key, field)]);
    const identity = JSON.stringify([
      stages.length > 2 && stage,
      values.map((value) => [typeof value, typeof value === 'symbol' || plainText(value)]),
    ]);
    if (!places.has(identity))
      places.set(identity, names.push(fields.map((field) => category.text(key, field)).join('-')) - 1);
    return places.get(identity)!;
  };
  const edges = new Map<string, Edge>();
  for (const member of membersOf(facet, context)) {
    const path = stages.map((_, stage) => nodeOf(member, stage));
    path.slice(1).forEach((target, stage) => {
      const key = [path[stage], target, member.data.colorKey, member.data.detailKey].join();
      if (!edges.get(key)?.members.push(member))
        edges.set(key, { source: path[stage], target, members: [member] });
    });
  }
  return { names, edges: [...edges.values()] };
}

export function linkGroups({ names, edges }: Network, joint = '→'): MarkGroup[] {
  return edges.map(({ source, target, members }) => ({
    name: `${names[source]} ${joint} ${names[target]}`,
    members,
  }));
}

/** What flows into each node and out of it. It takes the colour of what leaves it, else of what arrives. */
export function nodeGroups(
  { names, edges }: Network,
  sizeOf: (into: Member[], out: Member[]) => number,
): MarkGroup[] {
  const [into, out] = [0, 1].map(() => names.map((): Member[] => []));
  for (const { source, target, members } of edges) {
    for (const member of members) {
      out[source].push(member);
      if (target !== source) into[target].push(member);
    }
  }
  return names.map((name, i) => ({
    name,
    members: [...new Set([...into[i], ...out[i]])],
    size: sizeOf(into[i], out[i]),
    colored: out[i].length > 0 ? out[i] : into[i],
  }));
}

export const linkOpacity = ({ options }: ChartContext): number => options.linkOpacity ?? 0.4;
