import { type DimensionField, type Fields, isMeasureName } from '../data/fields.js';
import { indexesTo } from '../data/grouping.js';
import { memoize, type Source } from '../data/source.js';
import { reportMixedDates, reportUnreadable } from '../data/misreads.js';
import type { Report } from '../diagnostics.js';
import type { ChartTypeSpec } from '../document/chart-types.js';
import { pathOf } from '../document/conform.js';
import type { Sort } from '../document/types/data-options.js';
import type { Options } from '../document/types/options.js';
import { type Language, valueTexts } from '../format/language.js';
import { Channel } from './channel.js';
import { holdsDays, selectDays } from './days.js';
import { assignDimensions, type Encoding } from './encoding.js';
import { type Channels, foldIntoPanes, type Pane } from './fold.js';
import { playOrder, selectFrames } from './frames.js';
import { type MeasureGroup, type MeasurePlan, planMeasures } from './measures.js';
import { gatherRest, selectDated } from './narrow.js';
import { type OrderInput, orderKeys, placeMarks, placeFinder } from './order.js';
import { firstRowAt } from './strand.js';

export interface ReshapeInput {
  source: Source;
  fields: Fields;
  spec: ChartTypeSpec;
  options: Options;
  language: Language;
  report: Report;
}

/** The data, in the shape of the chart. */
export interface Shape {
  /** The rows that are drawn. */
  source: Source;
  plan: MeasurePlan;
  encoding: Encoding;
  channels: Channels;
  /** The text of each of a dimension's distinct values. */
  texts(field: DimensionField): readonly string[];
  panes: Pane[];
  /** The category keys in axis order. Groups share one list, unless measures are categories. */
  categories: Map<MeasureGroup, number[]>;
  /** The colour keys in legend order, and the detail keys in theirs. */
  colorKeys: number[];
  detailKeys: number[];
  /** The keys of a race's frames, in playing order. */
  frameKeys: number[];
  /** What ordered the categories. */
  sort?: Sort;
  /** The categories are dates, to be spaced by time. */
  timed: boolean;
}

export function reshape({ source, fields, spec, options, language, report }: ReshapeInput): Shape {
  const plan = planMeasures(fields, spec, report);
  const multi = plan.groups.some(({ measures }) => measures.length > 1);
  const encoding = assignDimensions(fields, spec, multi, language.words.measureName, (field) =>
    holdsDays(field, source),
  );
  reportUnreadable(fields, source, report);
  const [played] = encoding.player;
  if (played) source = selectFrames(source, played, report);

  const baseAxis =
    spec.family === 'cartesian' && spec.race !== 'ranks'
      ? options[spec.horizontal ? 'yAxis' : 'xAxis']
      : undefined;
  const dated =
    baseAxis?.type === 'time'
      ? selectDated(source, encoding.category, pathOf(baseAxis, 'type'), report)
      : spec.arrangement === 'days'
        ? selectDays(source, encoding.category[0], language.timeZone, report)
        : undefined;
  for (const field of encoding.all) {
    const isOrdered =
      encoding.player.includes(field) || (encoding.category.includes(field) && (dated ?? options.sort));
    if (field.timeFormat ?? isOrdered) reportMixedDates(field, source, report);
  }
  const realCategory = encoding.category.filter(({ id }) => !isMeasureName(id));
  if (options.topN && !dated)
    source = gatherRest(source, options.topN, realCategory, plan.plotted, language.words.other);
  else if (options.topN)
    report.warn('not-applicable', 'topN', '"Other" has no place among dates, so every date is drawn.');
  source = dated ?? source;
  // Shares have to stay true, so the slices that a frame has no room for are gathered.
  if (played && spec.arrangement === 'parts' && options.player?.maxCount && !options.topN) {
    const topN = { count: options.player.maxCount };
    source = gatherRest(source, topN, realCategory, plan.plotted, language.words.other, played);
  }

  const texts = memoize((field: DimensionField) =>
    valueTexts(field, source.dimension(field.id).values, language),
  );
  const channel = (name: keyof Channels): Channel =>
    new Channel(encoding[name], { source, measures: plan.plotted, texts });
  const channels = {
    category: channel('category'),
    color: channel('color'),
    detail: channel('detail'),
    row: channel('row'),
    column: channel('column'),
    player: channel('player'),
  };
  const panes = foldIntoPanes({ source, spec, channels, groups: plan.groups, report });

  const strands = panes.flatMap((pane) => pane.strands);
  const ordering = { strands, source, fields, report };
  const everyKey = ({ size }: Channel): number[] => indexesTo(size);
  // A pie's slices are its categories and its legend at once, so either sort orders both.
  const isParts = spec.arrangement === 'parts';
  const frameSort = played && sortsFrames(options.sort, channels) ? options.sort : undefined;
  const markSort = frameSort ? undefined : options.sort;
  const sort = dated ? { order: 'asc' as const } : (markSort ?? (isParts ? options.sortLegend : undefined));
  const sortLegend = options.sortLegend ?? (isParts ? markSort : undefined);
  const inPlayOrder = (one: Channel): number[] => playOrder(everyKey(one).map((key) => one.values(key)[0]));
  const frameKeys = orderKeys(inPlayOrder(channels.player), frameSort, {
    channel: channels.player,
    ...ordering,
    keyOf: (strand, i) => channels.player.keyAt(firstRowAt(strand, i), 0),
  });
  const byColor: OrderInput = { channel: channels.color, ...ordering, keyOf: (strand) => strand.colorKey };
  const byDetail: OrderInput = { channel: channels.detail, ...ordering, keyOf: (strand) => strand.detailKey };
  const byCategory: OrderInput = {
    channel: channels.category,
    ...ordering,
    keyOf: (strand, i) => strand.categories[i],
  };
  const isCells = spec.arrangement === 'cells';
  const colorKeys = orderKeys(everyKey(channels.color), isCells ? undefined : sortLegend, byColor);
  const detailKeys = orderKeys(everyKey(channels.detail), isCells ? sortLegend : undefined, byDetail);

  const categories = new Map<MeasureGroup, number[]>();
  if (spec.arrangement !== 'points') {
    const { category } = channels;
    const keys = orderKeys((spec.race === 'growth' ? inPlayOrder : everyKey)(category), sort, byCategory);
    for (const group of plan.groups) {
      const inGroup = (key: number): boolean =>
        group.measures.some(({ index }) => index === category.measureOf(key));
      categories.set(group, category.hasMeasure ? keys.filter(inGroup) : keys);
      placeMarks(
        panes.flatMap((pane) => (pane.group === group ? pane.strands : [])),
        categories.get(group)!,
        category.size,
      );
    }
  }
  const colorPlaces = new Map(colorKeys.map((key, place) => [key, place]));
  for (const pane of panes)
    pane.strands.sort((a, b) => colorPlaces.get(a.colorKey)! - colorPlaces.get(b.colorKey)!);
  return {
    source,
    plan,
    encoding,
    channels,
    texts,
    panes,
    categories,
    colorKeys,
    detailKeys,
    frameKeys,
    sort,
    timed: dated !== undefined,
  };
}

/** Whether a `sort` is for a race's frames: it names them, or there are no categories for it to order. */
function sortsFrames(sort: Sort | undefined, { player, category }: Channels): boolean {
  if (category.fields.length === 0) return true;
  if (!sort?.customOrder?.length) return sort?.orderBy === player.fields[0].id;
  const placeOf = placeFinder(sort.customOrder, player);
  return player.grouping.firstRows.some((_, key) => placeOf(key) >= 0);
}
