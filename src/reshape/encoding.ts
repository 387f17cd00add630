import type { ChartDefinition } from '../charts/definition.js';
import { type DimensionField, type Fields, isMeasureName, MEASURE_ID } from '../data/fields.js';
import type { Source } from '../data/source.js';
import type { DimensionChannel } from '../document/types/fields.js';

export type Dimensions = DimensionField[];

/** The dimensions whose values tell one mark from the next. */
export interface MarkChannels {
  category: Dimensions;
  color: Dimensions;
  /** Splits marks without a new colour. In a heatmap, it gives the rows. */
  detail: Dimensions;
  /** The ends of links, from first to last. */
  stages?: Dimensions[];
  /** Gives the panels their columns. Default: the dimensions that name that channel. */
  column?: Dimensions;
  /** Gives a race its frames. Default: the dimension that is played. */
  player?: Dimensions;
  /** Rows that fall on one mark are `repeats` (the default) or its `samples`; or each row is a mark, as `points` are. */
  rows?: 'repeats' | 'samples' | 'points';
  /** A category belongs to one series, so the marks never fill a table of categories by series. */
  sparse?: boolean;
  /** Each measure is a series of its own, even where the measures are the categories. */
  seriesPerMeasure?: boolean;
}

export interface Encoding extends Required<MarkChannels> {
  row: Dimensions;
  label: Dimensions;

  /** Every real dimension, once. */
  all: Dimensions;
}

/** What an arrangement knows when it picks channels. */
export interface DimensionPool {
  source: Source;
  measures: Fields['measures'];
  /** What a race plays, which is not among the others. */
  played: Dimensions;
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
}

export const CATEGORY_LIKE: readonly unknown[] = [
  'xAxis',
  'yAxis',
  'angle',
  'player',
  'hierarchy',
  'source',
  'target',
];

export const firstOf = (...choices: Dimensions[]): Dimensions =>
  choices.find((choice) => choice.length > 0) ?? [];

/** The dimensions that may shape marks: those that make no panels, and are not only for text. */
export const shaping = (listed: Dimensions): Dimensions =>
  listed.filter(({ encoding }) => !['row', 'column', 'tooltip', 'label'].includes(encoding!));

/** Gives each dimension its channels. `multi`: some panel plots more than one measure. */
export function assignDimensions(
  { dimensions, measures }: Fields,
  chart: ChartDefinition,
  multi: boolean,
  nameAlias: string,
  source: Source,
): Encoding {
  const played = chart.pickPlayed?.(dimensions) ?? [];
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
  const channels = chart.arrange({
    source,
    measures,
    played,
    listed,
    explicit,
    on,
    onOrLike,
    name,
    nameIfNeeded,
    multi,
  });
  const real = (fields: Dimensions): Dimensions => distinct(fields.filter(({ id }) => !isMeasureName(id)));
  return {
    category: distinct(channels.category),
    color: distinct(channels.color),
    detail: distinct(channels.detail),
    stages: channels.stages ?? [],
    row: real(on('row')),
    column: real(channels.column ?? on('column')),
    label: distinct(on('label')),
    player: channels.player ?? played,
    rows: channels.rows ?? 'repeats',
    sparse: channels.sparse ?? false,
    seriesPerMeasure: channels.seriesPerMeasure ?? false,
    all: real([...listed, ...played]),
  };
}

/** Each dimension once. The two ids of the measure's name count as one, so it is never printed twice. */
export function distinct(fields: Dimensions): Dimensions {
  const key = ({ id }: DimensionField): string => (isMeasureName(id) ? MEASURE_ID : id);
  return fields.filter((field, i) => fields.findIndex((other) => key(other) === key(field)) === i);
}
