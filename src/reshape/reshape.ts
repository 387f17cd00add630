import { memoize } from '../../builders/shared/utils.js';
import type { ChartDefinition } from '../charts/definition.js';
import { type DimensionField, isMeasureName } from '../data/fields.js';
import { indexesTo } from '../data/grouping.js';
import { reportMixedDates, reportSummedRates, reportUnreadable } from '../data/misreads.js';
import { readNumber } from '../data/numbers.js';
import type { Source } from '../data/source.js';
import type { Sort } from '../document/types/data-options.js';
import type { Options } from '../document/types/options.js';
import { valueTexts, withStampFormat } from '../format/language.js';
import { timelineOf } from '../format/time.js';
import type { ChartInput } from '../resolve/context.js';
import { isOneRowEach } from './buckets.js';
import { Channel } from './channel.js';
import { assignDimensions, type Encoding } from './encoding.js';
import { type Channels, type FacetData, foldIntoFacets } from './fold.js';
import { type MeasureGroup, type MeasurePlan, planMeasures } from './measures.js';
import { gatherRest } from './narrow.js';
import { keysInPlayOrder, type OrderInput, orderKeys, placeMarks } from './order.js';
import { inOrderOf, inSequence, sequenceOf } from './sequence.js';
import { firstRowAt } from './series-data.js';

/** What a chart type picks its rows by. */
export interface RowSelection extends ChartInput {
  plan: MeasurePlan;
  encoding: Encoding;
}

/** The sort that orders each channel. */
export type Sorts = Partial<Record<'category' | 'color' | 'detail' | 'player', Sort>>;

export const usualSorts = ({ sort, sortLegend }: Options): Sorts => ({ category: sort, color: sortLegend });

/** The data, in the shape of the chart. */
export interface Reshaped {
  /** The rows that are drawn. */
  source: Source;
  plan: MeasurePlan;
  encoding: Encoding;
  channels: Channels;
  /** The text of each of a dimension's distinct values. */
  texts(field: DimensionField): readonly string[];
  facets: FacetData[];
  /** The category keys in axis order. Groups share one list, unless measures are categories. */
  categories: Map<MeasureGroup, number[]>;
  /** The colour keys in legend order, and the detail keys in theirs. */
  colorKeys: number[];
  detailKeys: number[];
  /** The keys of a race's frames, in playing order. */
  frameKeys: number[];
  /** The keys of the panels' rows and columns, with dates and their names in calendar order. */
  rowKeys: number[];
  columnKeys: number[];
  /** What ordered the categories. */
  sort?: Sort;
  /** The categories are spaced truly: dates by time, or numbers by size. */
  timed: boolean;
  /** Those categories are numbers. */
  numbered: boolean;
}

/** The rows that are drawn, and whether their categories are placed by time. */
function selectRows(chart: ChartDefinition, selection: RowSelection): { source: Source; timed: boolean } {
  const { plan, encoding, options, language, report } = selection;
  const source = chart.selectRows?.(selection) ?? selection.source;
  const dated = chart.selectDated?.({ ...selection, source });
  for (const field of encoding.all) {
    const isOrdered =
      encoding.player.includes(field) || (encoding.category.includes(field) && (dated ?? options.sort));
    if (field.timeFormat ?? isOrdered) reportMixedDates(field, source, report);
  }
  const [rows, timed] = [dated ?? source, dated !== undefined];
  if (!options.topN) return { source: rows, timed };
  const real = (fields: DimensionField[]): DimensionField[] => fields.filter(({ id }) => !isMeasureName(id));
  const series = real(encoding.color).filter((field) => !encoding.category.includes(field));
  const { of = timed || chart.ranksSeries?.({ ...selection, source }) ? 'series' : 'categories' } =
    options.topN;
  const bySeries = series.length > 0 && of === 'series';
  if (options.topN.of === 'series' && !bySeries) {
    report.warn('not-applicable', 'topN.of', 'No dimension gives this chart series, so all is drawn.');
    return { source: rows, timed };
  }
  if (timed && !bySeries) {
    const message =
      '"Other" has no place on a continuous axis, and there are no series to choose from, so all is drawn.';
    report.warn('not-applicable', 'topN', message);
    return { source: rows, timed };
  }
  const ranked = bySeries ? series : real(encoding.category);
  const kept = gatherRest(rows, options.topN, ranked, plan.plotted, language.words.other);
  if (kept.isGathered) reportSummedRates(plan.plotted, '"Other"', { ...selection, source: rows });
  return { source: kept, timed };
}

export function reshape(chart: ChartDefinition, input: ChartInput): Reshaped {
  const { fields, options, language, report } = input;
  const plan = planMeasures(fields, chart, input.source, report);
  const multi = plan.groups.some(({ measures }) => measures.length > 1);
  const encoding = assignDimensions(fields, chart, multi, language.words.measureName, input.source);
  reportUnreadable(fields, input.source, report);
  const { source, timed } = selectRows(chart, { ...input, plan, encoding });

  const selection = { ...input, source, plan, encoding };
  const axisTypes = [options.xAxis?.type, options.yAxis?.type];
  const numbered =
    timed &&
    !axisTypes.includes('time') &&
    (axisTypes.includes('linear') || sequenceOf(encoding.category, selection)?.kind === 'numbers');

  const texts = memoize((field: DimensionField) => {
    const { values } = source.dimension(field.id);
    return valueTexts(
      axisTypes.includes('band')
        ? field
        : withStampFormat(field, source, language, timed && !numbered && encoding.category.includes(field)),
      values,
      language,
    );
  });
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
  const facets = foldIntoFacets({ source, encoding, channels, groups: plan.groups, report });

  const series = facets.flatMap((facet) => facet.series);
  if (encoding.rows === 'repeats' && series.length > 0 && !isOneRowEach(series[0].table))
    reportSummedRates(plan.plotted, 'a mark', selection);
  const ordering = { series, source, fields, language, report };
  const everyKey = ({ size }: Channel): number[] => indexesTo(size);
  const sorts = (chart.sorts ?? usualSorts)(options, channels);
  const sort = timed ? { order: 'asc' as const } : sorts.category;
  const frameKeys = orderKeys(keysInPlayOrder(channels.player), sorts.player, {
    channel: channels.player,
    ...ordering,
    keyOf: (data, i) => channels.player.keyAt(firstRowAt(data, i), 0),
  });
  const byColor: OrderInput = { channel: channels.color, ...ordering, keyOf: (data) => data.colorKey };
  const byDetail: OrderInput = { channel: channels.detail, ...ordering, keyOf: (data) => data.detailKey };
  const byCategory: OrderInput = {
    channel: channels.category,
    ...ordering,
    keyOf: (data, i) => data.categories[i],
  };

  const isOpen = !options.sort && !axisTypes.includes('band');
  const byCalendar = (one: Channel): number[] =>
    isOpen && !one.hasMeasure && !encoding.category.includes(one.fields[0])
      ? inSequence(one, selection)
      : everyKey(one);
  const colorKeys = orderKeys(byCalendar(channels.color), sorts.color, byColor);
  const detailKeys = orderKeys(
    chart.detailOrder?.(channels.detail, selection) ?? everyKey(channels.detail),
    sorts.detail,
    byDetail,
  );

  const categories = new Map<MeasureGroup, number[]>();
  if (encoding.rows !== 'points') {
    const { category } = channels;
    const values = timed && category.fields[0] ? category.valuesOf(category.fields[0]) : [];
    const keys = timed
      ? inOrderOf(
          numbered ? Float64Array.from(values, readNumber) : timelineOf(values, language.timeZone).positions,
        )
      : orderKeys(chart.naturalOrder?.(category, selection) ?? everyKey(category), sort, byCategory);
    for (const group of plan.groups) {
      const inGroup = (key: number): boolean =>
        group.measures.some(({ index }) => index === category.measureOf(key));
      categories.set(group, category.hasMeasure ? keys.filter(inGroup) : keys);
      placeMarks(
        facets.flatMap((facet) => (facet.group === group ? facet.series : [])),
        categories.get(group)!,
        category.size,
      );
    }
  }
  const colorPlaces = new Map(colorKeys.map((key, place) => [key, place]));
  for (const facet of facets)
    facet.series.sort((a, b) => colorPlaces.get(a.colorKey)! - colorPlaces.get(b.colorKey)!);
  return {
    source,
    plan,
    encoding,
    channels,
    texts,
    facets,
    categories,
    colorKeys,
    detailKeys,
    frameKeys,
    rowKeys: byCalendar(channels.row),
    columnKeys: byCalendar(channels.column),
    sort,
    timed,
    numbered,
  };
}
