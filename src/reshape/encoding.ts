import { type DimensionField, type Fields, isMeasureName, MEASURE_ID } from '../data/fields.js';
import type { Arrangement, ChartTypeSpec } from '../document/chart-types.js';
import type { DimensionChannel } from '../document/types/fields.js';

type Dimensions = DimensionField[];

/** The dimensions whose values tell one mark from the next. */
interface MarkChannels {
  category: Dimensions;
  color: Dimensions;
  /** Splits marks without a new colour. In a heatmap, it gives the rows. */
  detail: Dimensions;
  /** The ends of links, from first to last. */
  stages?: Dimensions[];
}

export interface Encoding extends Required<MarkChannels> {
  row: Dimensions;
  column: Dimensions;
  label: Dimensions;
  /** Gives a race its frames. A racing line has none here, as it plays its categories. */
  player: Dimensions;
  /** Every real dimension, once. */
  all: Dimensions;
}

/** What an arrangement knows when it picks channels. */
interface Hand {
  spec: ChartTypeSpec;
  /** In document order, without the measure's name unless the document lists it. */
  listed: Dimensions;
  /** Whether any dimension names a channel, which ends the defaults. */
  explicit: boolean;
  on(channel: DimensionChannel): Dimensions;
  /** The dimensions on a channel; where there are none, those on the like channel of another chart type. */
  onOrLike(channel: DimensionChannel): Dimensions;
  /** The measure's name, as a channel by itself. */
  name: Dimensions;
  /** The same where a panel has several measures and the document has not placed their name, else empty. */
  nameIfNeeded: Dimensions;
  multi: boolean;
  holdsDays(field: DimensionField): boolean;
}

const CATEGORY_LIKE: readonly unknown[] = [
  'xAxis',
  'yAxis',
  'angle',
  'player',
  'hierarchy',
  'source',
  'target',
];

const firstOf = (...choices: Dimensions[]): Dimensions => choices.find((choice) => choice.length > 0) ?? [];

/** The dimensions that may shape marks: those that make no panels, and are not only for text. */
export const shaping = (listed: Dimensions): Dimensions =>
  listed.filter(({ encoding }) => !['row', 'column', 'tooltip', 'label'].includes(encoding!));

/** A link's source, and the dimensions that could be its target. */
function linkEnds({ listed, on }: Hand): [source: Dimensions, rest: Dimensions] {
  const free = shaping(listed).filter(({ encoding }) => encoding !== 'target');
  const plain = free.filter(({ encoding }) => encoding !== 'color' && encoding !== 'detail');
  const source = firstOf(on('source'), firstOf(plain, free).slice(0, 1));
  const others = (fields: Dimensions): Dimensions =>
    fields.filter(({ id }) => !source.some((one) => one.id === id));
  return [source, firstOf(others(plain), others(free))];
}

function linked(ends: Dimensions[], color: Dimensions, detail: Dimensions): MarkChannels {
  const stages = ends.map(distinct).filter(({ length }) => length > 0);
  return { stages, category: stages.flat(), color, detail };
}

const arrangements: Record<Arrangement, (hand: Hand) => MarkChannels> = {
  categories({ spec, listed, explicit, on, onOrLike, name, nameIfNeeded }) {
    const category = firstOf(onOrLike(spec.category), listed.slice(0, 1), name);
    const rest = explicit ? on('color') : listed.slice(1).filter(({ id }) => id !== MEASURE_ID);
    const placed = !explicit && category[0].id === MEASURE_ID;
    return {
      category,
      color: firstOf([...rest, ...(placed ? [] : nameIfNeeded)], name),
      detail: on('detail'),
    };
  },
  parts({ listed, explicit, on, onOrLike, name, nameIfNeeded, multi }) {
    const color = firstOf([...(explicit ? onOrLike('color') : listed), ...nameIfNeeded], name);
    return { category: [...color, ...on('detail'), ...(multi ? name : [])], color, detail: [] };
  },
  points: ({ on }) => ({ category: [], color: on('color'), detail: [] }),
  cells({ listed, on, name, multi }) {
    const free = listed.filter(
      ({ encoding }) => !['row', 'column', 'tooltip', 'label', 'yAxis'].includes(encoding!),
    );
    const x = firstOf(on('xAxis'), on('angle'), free.slice(0, 1), listed.slice(0, 1), name);
    const y = firstOf(
      on('yAxis'),
      free.filter((field) => !x.includes(field)),
    );
    const named = x.some(({ id }) => isMeasureName(id));
    return { category: x, color: [], detail: firstOf([...y, ...(multi && !named ? name : [])], name) };
  },
  levels({ listed, on, name, multi }) {
    const levels = firstOf(on('hierarchy'), shaping(listed), name);
    return {
      category: [...levels, ...on('detail'), ...(multi ? name : [])],
      color: firstOf(on('color'), levels.slice(0, 1)),
      detail: [],
    };
  },
  flows(hand) {
    const { on, name, multi } = hand;
    const [source, rest] = linkEnds(hand);
    const isChain = on('hierarchy').length > 1 && on('source').length + on('target').length === 0;
    const ends = isChain ? on('hierarchy').map((field) => [field]) : [source, firstOf(on('target'), rest)];
    if (multi && !ends.flat().some(({ id }) => isMeasureName(id))) ends.push([...ends.pop()!, ...name]);
    return linked(ends, firstOf(on('color'), ends[0]), on('detail'));
  },
  links(hand) {
    const [source, rest] = linkEnds(hand);
    const target = firstOf(hand.on('target'), rest.slice(0, 1));
    const color = (hand.explicit ? hand.on('color') : rest).filter((field) => !target.includes(field));
    return linked([source, target], color, hand.on('detail'));
  },
  days: ({ listed, on, holdsDays }) => ({
    category: [[...on('xAxis'), ...shaping(listed)].find(holdsDays) ?? []].flat(),
    color: [],
    detail: [],
  }),
  bins: ({ on, name }) => ({ category: [], color: firstOf(on('color'), name), detail: [] }),
};

/** The dimension that a race plays: the one that says so, else the first that can be spared. */
function playedDimension(dimensions: Dimensions, { race, arrangement }: ChartTypeSpec): Dimensions {
  if (!race) return [];
  const real = dimensions.filter(({ id }) => !isMeasureName(id));
  const on = (channel: DimensionChannel | undefined): Dimensions =>
    real.filter(({ encoding }) => encoding === channel);
  return firstOf(
    on('player'),
    race === 'growth' ? on('xAxis') : [],
    on(undefined),
    real.filter(
      ({ encoding }) =>
        CATEGORY_LIKE.includes(encoding) || (encoding === 'color' && arrangement !== 'points'),
    ),
  ).slice(0, 1);
}

/** Gives each dimension its channels. `multi`: some panel plots more than one measure. */
export function assignDimensions(
  { dimensions }: Fields,
  spec: ChartTypeSpec,
  multi: boolean,
  nameAlias: string,
  holdsDays: Hand['holdsDays'] = () => false,
): Encoding {
  const played = playedDimension(dimensions, spec);
  const listed = dimensions.filter((field) => !played.includes(field));
  const on = (channel: DimensionChannel): Dimensions => listed.filter(({ encoding }) => encoding === channel);
  const onOrLike = (channel: DimensionChannel): Dimensions =>
    firstOf(
      on(channel),
      listed.filter(({ encoding }) => CATEGORY_LIKE.includes(encoding)),
    );
  const name = [{ id: MEASURE_ID, alias: nameAlias, path: 'dimensions', groups: [] }];
  const namePlaced = listed.some(({ id, encoding }) => id === MEASURE_ID && encoding);
  const explicit = listed.some(({ encoding }) => encoding);
  const nameIfNeeded = multi && !namePlaced ? name : [];
  const hand = { spec, listed, explicit, on, onOrLike, name, nameIfNeeded, multi, holdsDays };
  const grows = spec.race === 'growth' && played.length > 0;
  const channels: MarkChannels = grows
    ? { category: played, color: arrangements.parts(hand).color, detail: on('detail') }
    : arrangements[spec.arrangement](hand);
  // The measures of a range are its edges, and share its colour.
  if (spec.form === 'band' && nameIfNeeded.length > 0)
    channels.color = channels.color.filter((field) => field !== name[0]);
  // Racing bars take a colour each, so that the eye can follow them.
  if (spec.race === 'ranks' && !explicit && listed.length > 0) channels.color = [...listed, ...nameIfNeeded];
  const real = (fields: Dimensions): Dimensions => distinct(fields.filter(({ id }) => !isMeasureName(id)));
  return {
    category: distinct(channels.category),
    color: distinct(channels.color),
    detail: distinct(channels.detail),
    stages: channels.stages ?? [],
    row: real(on('row')),
    column: real(on('column')),
    label: distinct(on('label')),
    player: grows ? [] : played,
    all: real([...listed, ...played]),
  };
}

/** Each dimension once. The two ids of the measure's name count as one, so it is never printed twice. */
function distinct(fields: Dimensions): Dimensions {
  const key = ({ id }: DimensionField): string => (isMeasureName(id) ? MEASURE_ID : id);
  return fields.filter((field, i) => fields.findIndex((other) => key(other) === key(field)) === i);
}
