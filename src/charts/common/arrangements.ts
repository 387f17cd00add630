import { isMeasureName, MEASURE_ID } from '../../data/fields.js';
import type { DimensionChannel } from '../../document/types/fields.js';
import {
  type DimensionPool,
  type Dimensions,
  distinct,
  firstOf,
  type MarkChannels,
  shaping,
} from '../../reshape/encoding.js';
import type { ChartDefinition, Hooks } from '../definition.js';

/** The first dimension, or the one on `channel`, gives the categories, and the rest give the colour. */
export function byCategory(
  channel: DimensionChannel,
  { listed, explicit, on, onOrLike, name, nameIfNeeded }: DimensionPool,
): MarkChannels {
  const category = firstOf(onOrLike(channel), listed.slice(0, 1), name);
  const rest = explicit ? on('color') : listed.slice(1).filter(({ id }) => id !== MEASURE_ID);
  const placed = !explicit && category[0].id === MEASURE_ID;
  return { category, color: firstOf([...rest, ...(placed ? [] : nameIfNeeded)], name), detail: on('detail') };
}

/** A tooltip is titled by the category, and names each series in it. */
export const seriesTooltip: ChartDefinition['tooltipFields'] = ({ category, color, detail }) => ({
  title: category,
  series: [...color, ...detail],
});

/** All dimensions together name a part of a whole. */
export function byParts({
  listed,
  explicit,
  on,
  onOrLike,
  name,
  nameIfNeeded,
  multi,
}: DimensionPool): MarkChannels {
  const color = firstOf([...(explicit ? onOrLike('color') : listed), ...nameIfNeeded], name);
  return { category: [...color, ...on('detail'), ...(multi ? name : [])], color, detail: [], sparse: true };
}

/** What slices and stages share. */
export const partsOfWhole: Hooks<'arrange' | 'sorts' | 'domain' | 'labelFields'> = {
  arrange: byParts,
  // The parts are the categories and the legend at once, so either sort orders both.
  sorts: ({ sort, sortLegend }) => ({ category: sort ?? sortLegend, color: sortLegend ?? sort }),
  domain: 'positive',
  // A part has no axis to name it, so there the measure's name counts as well.
  labelFields: ({ category }) => category.filter(({ id }) => isMeasureName(id)),
};

/** Each dimension is a level of a hierarchy, and the first gives the colour. */
export function byLevels({ listed, on, name, multi }: DimensionPool): MarkChannels {
  const levels = firstOf(on('hierarchy'), shaping(listed), name);
  return {
    category: [...levels, ...on('detail'), ...(multi ? name : [])],
    color: firstOf(on('color'), levels.slice(0, 1)),
    detail: [],
    sparse: true,
  };
}

/** A link's source, and the dimensions that could be its target. */
export function linkEnds({ listed, on }: DimensionPool): [source: Dimensions, rest: Dimensions] {
  const free = shaping(listed).filter(({ encoding }) => encoding !== 'target');
  const plain = free.filter(({ encoding }) => encoding !== 'color' && encoding !== 'detail');
  const source = firstOf(on('source'), firstOf(plain, free).slice(0, 1));
  const others = (fields: Dimensions): Dimensions =>
    fields.filter(({ id }) => !source.some((one) => one.id === id));
  return [source, firstOf(others(plain), others(free))];
}

export function linked(ends: Dimensions[], color: Dimensions, detail: Dimensions): MarkChannels {
  const stages = ends.map(distinct).filter(({ length }) => length > 0);
  return { stages, category: stages.flat(), color, detail, sparse: true };
}
