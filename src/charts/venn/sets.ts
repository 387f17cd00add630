/** Reads sets from rows of set and member, from given overlaps, or from a column of yes and no for each. */
import { groupBy, sum } from '../../../builders/shared/utils.js';
import { type DimensionField, isMeasureName } from '../../data/fields.js';
import { quote } from '../../diagnostics.js';
import { type DimensionPool, firstOf, type MarkChannels, shaping } from '../../reshape/encoding.js';
import { firstRowAt } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import type { Member } from '../../resolve/marks/items.js';
import { cellOf, isUnnamed } from '../common/outline.js';

const YES = /^(?:true|yes|y|1)$/i;
const areFlags = (values: readonly unknown[]): boolean =>
  values.every((cell) => isUnnamed(cell) || /^(?:true|false|yes|no|y|n|1|0)$/i.test(String(cell)));

/** The sets come first among the categories, and give the colours. */
export function bySets({ listed, on, source }: DimensionPool): MarkChannels {
  const free = shaping(listed).filter(({ id }) => !isMeasureName(id));
  const valuesOf = ({ id }: DimensionField): readonly unknown[] => source.dimension(id).values;
  const flags = free.filter((field) => areFlags(valuesOf(field)));
  if (flags.length > 1) return { category: flags, color: [], detail: [], sparse: true };
  const fewest = free.filter((field) => [2, 3].includes(valuesOf(field).length));
  const set = firstOf(on('color'), fewest, free).slice(0, 1);
  const others = free.filter((field) => !set.includes(field));
  const member = firstOf(
    on('detail'),
    others.toSorted((a, b) => valuesOf(b).length - valuesOf(a).length).slice(0, 1),
  );
  return { category: [...set, ...member], color: set, detail: [], sparse: true };
}

/** What lies in just these sets. */
export interface Part {
  names: string[];
  size: number;
  members: Member[];
}

const alike = <One extends { names: string[] }>(all: readonly One[]): One[][] => [
  ...groupBy(all, ({ names }) => JSON.stringify(names.toSorted())).values(),
];
const merged = (parts: readonly Part[]): Part[] =>
  alike(parts).map((own) => ({
    names: own[0].names,
    size: sum(own.map(({ size }) => size)),
    members: own.flatMap(({ members }) => members),
  }));

/** Each member counts once. A value that is the same in all of a member's sets is its own; others add up. */
function partsByMember(members: readonly Member[], context: ChartContext): Part[] {
  const { channels, plan } = context.reshaped;
  const [set, ...naming] = channels.category.fields;
  const named = members.filter((member) => !isUnnamed(cellOf(member, set, context)));
  const each = [
    ...groupBy(named, ({ key }) =>
      naming.map((field) => channels.category.codeOf(key, field)).join(),
    ).values(),
  ];
  const isCount = plan.plotted[0].alias === context.language.words.count;
  const isOwn = each.every((own) => own.every(({ value }) => value === own[0].value));
  return merged(
    each.map((own) => ({
      names: [...new Set(own.map(({ key }) => channels.category.text(key, set)))],
      size: isCount ? 1 : isOwn ? own[0].value : sum(own.map(({ value }) => value)),
      members: own,
    })),
  );
}

/** "A & B" is an overlap where A or B has a row too; "R&D" is a name. */
function givenParts(members: readonly Member[], context: ChartContext): Part[] {
  const { channels, source } = context.reshaped;
  const cellsOf = (member: Member): string[] =>
    channels.category.fields.flatMap((field) => {
      const cell = source.cell(firstRowAt(member.data, member.index), field.id);
      if (Array.isArray(cell)) return cell.map(String);
      return isUnnamed(cellOf(member, field, context)) ? [] : channels.category.text(member.key, field);
    });
  const known = new Set(members.flatMap(cellsOf));
  const split = (text: string): string[] => {
    const ways = [/∩/, / & /, /&/, /,/, /\+/, /\|/, /;/, /\//, / and /i].map((joint) =>
      text.split(joint).map((name) => name.trim()),
    );
    const count = (names: string[]): number =>
      names.length > 1 ? names.filter((name) => known.has(name)).length : 0;
    return ways.find((names) => count(names) === names.length) ?? ways.find(count) ?? [text];
  };
  return merged(
    members.map((member) => ({
      names: [...new Set(cellsOf(member).flatMap(split))],
      size: member.value,
      members: [member],
    })),
  );
}

/** Takes each overlap out of the sets that hold it. Undefined where the numbers cannot all be true. */
function exclusive(given: Part[], { report, reshaped, format }: ChartContext): Part[] | undefined {
  const parts: Part[] = [];
  for (const part of given.toSorted((a, b) => a.names.length - b.names.length).reverse()) {
    const within = sum(
      parts.flatMap(({ names, size }) => (part.names.every((name) => names.includes(name)) ? size : [])),
    );
    if (within > part.size * (1 + 1e-9)) {
      const [measure] = reshaped.plan.plotted;
      const [own, shared] = [part.size, within].map(format(measure));
      const message = `${quote(part.names.join(' & '))} holds ${own}, which is less than the ${shared} that it shares with other sets. If each number leaves the overlaps out, set "overlaps" to "exclusive".`;
      return void report.warn('unsuitable-data', measure.path, message);
    }
    parts.push({ ...part, size: part.size - within > part.size * 1e-9 ? part.size - within : 0 });
  }
  return parts.reverse();
}

/** Undefined where the rows do not describe sets, which a warning then says. */
export function partsOf(members: readonly Member[], context: ChartContext): Part[] | undefined {
  const { channels, encoding } = context.reshaped;
  const { fields } = channels.category;
  if (fields.length > 1 && encoding.color.length === 0) {
    const namesOf = (member: Member): string[] =>
      fields.flatMap((field) => (YES.test(String(cellOf(member, field, context))) ? field.alias : []));
    return merged(
      members.map((member) => ({ names: namesOf(member), size: member.value, members: [member] })),
    );
  }
  // Two columns of sets give an overlap in each row that fills both.
  const [first, second] = fields.map((field) =>
    channels.category.valuesOf(field).filter((cell) => !isUnnamed(cell)),
  );
  const isPaired = second && new Set([...first, ...second]).size <= Math.max(first.length, second.length);
  if (second && !isPaired) return partsByMember(members, context);
  const given = givenParts(members, context).filter(({ names }) => names.length > 0);
  // So many are refused later, and would take the square of their number here.
  return context.options.overlaps === 'exclusive' || given.length > 7 ? given : exclusive(given, context);
}
