/** Trees from rows that each name a child and its parent. */
import { groupBy } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { wordsOf } from '../../data/detect.js';
import { type DimensionField, isMeasureName } from '../../data/fields.js';
import type { Source } from '../../data/source.js';
import { quote } from '../../diagnostics.js';
import { type DimensionPool, firstOf, type MarkChannels, shaping } from '../../reshape/encoding.js';
import { rowsAt } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import { dimensionText } from '../../resolve/marks/fields.js';
import type { Member } from '../../resolve/marks/items.js';
import { linked, linkEnds } from '../common/arrangements.js';
import { cellOf, isUnnamed, sizeOf, type Topic } from '../common/outline.js';
import type { ChartDefinition } from '../definition.js';

/** A table of `id`, `parent` and `name` with no fields declared: its ids would be taken for measures. */
export const withIdsAsNames: ChartDefinition['adapt'] = ({ dimensions, measures }, { source }) => {
  const named = (pattern: RegExp) => source.columns.find(({ key }) => pattern.test(wordsOf(key)))?.key;
  const [parent, id, name] = [
    /^(?:parent|manager|boss|reports to)(?: id)?$/,
    /^(?:(?:node|employee) )?id$/,
    /\b(?:name|label|title)$/,
  ].map(named);
  if (
    dimensions.length > 0 ||
    !parent ||
    !id ||
    measures.some((measure) => [parent, id].includes(measure.id))
  )
    return {};
  if (!leadsBack(parent, id, source)) return {};
  const label = name ? [{ id: name, encoding: 'label' as const }] : [];
  return { dimensions: [{ id: parent, encoding: 'source' }, { id, encoding: 'target' }, ...label] };
};

/** Whether a column holds parents: most of its values stand in the other column too, in other rows than their own. */
function leadsBack(parent: string, child: string, source: Source): boolean {
  const [parents, children] = [parent, child].map((key) => source.dimension(key));
  const [above, below] = [parents, children].map(({ values }) =>
    values.map((cell) => (isUnnamed(cell) || typeof cell === 'symbol' ? undefined : plainText(cell))),
  );
  const known = new Set<string | undefined>();
  children.codes.forEach((code, row) => below[code] !== above[parents.codes[row]] && known.add(below[code]));
  const named = above.filter((name) => name !== undefined);
  return (
    named.length > 0 &&
    named.length <= below.length &&
    named.filter((name) => known.has(name)).length * 2 >= named.length
  );
}

/** The parent and the child, where the document encodes them or the rows show them. */
export function byParents(pool: DimensionPool): MarkChannels | undefined {
  const { on, listed, source } = pool;
  if (on('source').length + on('target').length > 0) {
    const [from, rest] = linkEnds(pool);
    const to = firstOf(on('target'), rest).slice(0, 1);
    return from.length > 0 && to.length > 0 ? linked([from.slice(0, 1), to], on('color'), []) : undefined;
  }
  if (on('hierarchy').length > 0) return undefined;
  const free = shaping(listed)
    .filter(({ id, encoding }) => !isMeasureName(id) && encoding !== 'color')
    .slice(0, 6);
  const isUnique = ({ id }: DimensionField): boolean =>
    source.dimension(id).values.length * 1.25 >= source.count;
  const pairs = free.filter(isUnique).flatMap((child) => free.map((parent) => [parent, child]));
  // With one root that is no child, and one level below it, the wrong way round would also do.
  const fewer = ([a]: DimensionField[], [b]: DimensionField[]): number =>
    source.dimension(a.id).values.length - source.dimension(b.id).values.length;
  const pair = pairs
    .sort(fewer)
    .find(([parent, child]) => parent !== child && leadsBack(parent.id, child.id, source));
  return (
    pair &&
    linked(
      pair.map((field) => [field]),
      on('color'),
      [],
    )
  );
}

interface Node {
  name: string;
  /** The rows in which it is the child. */
  members: Member[];
  parent?: Node;
}

/** A topic for each name. A second parent, or one that would close a circle, is left out with a warning. */
export function topicsByParent(members: readonly Member[], context: ChartContext): Topic[] {
  const { reshaped, report } = context;
  const [[from], [to]] = reshaped.encoding.stages;
  const nodes = new Map<string, Node>();
  const nodeOf = (member: Member, field: DimensionField): Node | undefined => {
    const cell = cellOf(member, field, context);
    if (isUnnamed(cell)) return undefined;
    const name = reshaped.channels.category.text(member.key, field);
    const key = typeof cell === 'symbol' ? name : plainText(cell);
    return nodes.get(key) ?? nodes.set(key, { name, members: [] }).get(key);
  };
  const refuse = (problem: string): void =>
    report.warn(
      'not-a-tree',
      from.path,
      `${problem} That link is left out; the type "flow" draws every link.`,
    );
  const below = new Map<Node, Member[]>();
  for (const member of members) {
    const [parent, child] = [nodeOf(member, from), nodeOf(member, to)];
    (child ?? parent)?.members.push(member);
    if (!parent || !child || parent === child || child.parent === parent) continue;
    let above: Node | undefined = parent;
    while (above && above !== child) above = above.parent;
    if (child.parent)
      refuse(
        `${quote(child.name)} is under ${quote(child.parent.name)}, and cannot be under ${quote(parent.name)} too.`,
      );
    else if (above)
      refuse(`${quote(child.name)} is above ${quote(parent.name)}, and cannot be under it too.`);
    else child.parent = parent;
    if (!below.get(parent)?.push(member)) below.set(parent, [member]);
  }

  const childrenOf = groupBy(nodes.values(), ({ parent }) => parent);
  const order = [...(childrenOf.get(undefined) ?? [])];
  for (const node of order) for (const child of childrenOf.get(node) ?? []) order.push(child);
  const places = new Map(order.map((node, place) => [node, place]));
  const [label] = reshaped.encoding.label;
  return order.map((node): Topic => {
    const own = node.members.length > 0 ? node.members : (below.get(node) ?? members.slice(0, 1));
    const [{ data, index }] = own;
    // Ids give way to a dimension that is encoded as the label. A name with no row of its own has no value.
    const hasRow = own === node.members;
    const isId = /\bid$/.test(wordsOf(to.id)) || /^\d+$/.test(node.name);
    const name =
      (hasRow && label && isId && dimensionText(rowsAt(data, index), data.measure!, label, reshaped)) ||
      node.name;
    return { name, members: own, size: hasRow ? sizeOf(own) : NaN, parent: places.get(node.parent!) ?? -1 };
  });
}
