/** Trees that draw every name, whether or not it has a value, in the order of the rows. */
import { groupBy, sum } from '../../../builders/shared/utils.js';
import { type DimensionField, isMeasureName } from '../../data/fields.js';
import { type DimensionPool, firstOf, type MarkChannels, shaping } from '../../reshape/encoding.js';
import { groupByParent } from '../../reshape/measures.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';
import type { MarkGroup, Member } from '../../resolve/marks/items.js';
import type { Hooks } from '../definition.js';
import { limitDrawn } from './crowding.js';
import { selfNaming } from './self-naming.js';
import { isTally } from './tally.js';

export interface Topic extends MarkGroup {
  /** Its parent's place in the list, which is before its own; -1 for a root. */
  parent: number;
}

export const isUnnamed = (cell: unknown): boolean => cell === null || cell === '';

/** A facet's marks in category order, with those that have no value. */
export function allMembers({ series, group }: VisibleFacet, { reshaped }: ChartContext): Member[] {
  const keys = reshaped.categories.get(group)!;
  return series
    .flatMap((data) =>
      Array.from(data.values, (value, index) => ({ data, index, value, key: keys[data.categories[index]] })),
    )
    .sort((a, b) => a.data.categories[a.index] - b.data.categories[b.index]);
}

/** The sum of the values that there are, or NaN. */
export const sizeOf = (members: readonly Member[]): number =>
  members.some(({ value }) => !Number.isNaN(value)) ? sum(members.map(({ value }) => value || 0)) : NaN;

export const cellOf = (
  { key }: Member,
  field: DimensionField,
  {
    reshaped: {
      channels: { category },
    },
  }: ChartContext,
): unknown => category.valuesOf(field)[category.codeOf(key, field)];

export function limitNames(context: ChartContext): void {
  const { facets, reshaped } = context;
  limitDrawn(
    'names',
    sum(facets.flatMap(({ series }) => series.map(({ values }) => values.length))),
    context,
  );
  limitDrawn('levels', reshaped.encoding.category.length, context, 'Declare fewer dimensions.');
}

/** A topic for each value of each level. A path ends where nothing more is named. */
export function topicsByLevel(members: readonly Member[], context: ChartContext): Topic[] {
  const { category } = context.reshaped.channels;
  const topics: Topic[] = [];
  const grow = (own: readonly Member[], levels: readonly DimensionField[], parent: number): void => {
    const [field, ...deeper] = levels;
    const named = own.filter(
      (member) => parent < 0 || levels.some((level) => !isUnnamed(cellOf(member, level, context))),
    );
    for (const group of groupBy(named, ({ key }) => category.codeOf(key, field)).values()) {
      const name = category.text(group[0].key, field);
      const title = parent < 0 ? name : `${topics[parent].title} / ${name}`;
      const place = topics.push({ name, title, parent, members: group, size: sizeOf(group) }) - 1;
      if (deeper.length > 0) grow(group, deeper, place);
    }
  };
  grow(members, category.fields, -1);
  return topics;
}

/** Each dimension is a level. The first that has several values gives the colour. */
export function byTopics({ listed, on, name, source }: DimensionPool): MarkChannels {
  const real = shaping(listed).filter(({ id }) => !isMeasureName(id));
  const levels = firstOf(
    on('hierarchy'),
    real.filter(({ encoding }) => encoding !== 'color'),
    real,
    name,
  );
  const branching = levels.filter(({ id }) => !isMeasureName(id) && source.dimension(id).values.length > 1);
  return { category: levels, color: firstOf(on('color'), branching.slice(0, 1)), detail: [], sparse: true };
}

/** What diagrams share. Values are only written on them, so any will do, and none is needed. */
export const diagram: Hooks<
  'withoutMeasure' | 'channels' | 'groupMeasures' | 'color' | 'hidesLegend' | 'namesMeasure'
> = {
  withoutMeasure: 'count',
  channels: selfNaming.channels,
  color: selfNaming.color,
  groupMeasures: (request) => groupByParent(request, { sideBySide: true, apart: true }),
  hidesLegend: ({ options, colors, reshaped: { encoding } }) =>
    !options.legend && !colors.ramp && encoding.color.every((field) => encoding.category.includes(field)),
  namesMeasure: isTally,
};
