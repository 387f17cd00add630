import { memoize } from '../../builders/shared/utils.js';
import type { ChartDefinition } from '../charts/definition.js';
import type { Fields, MeasureField } from '../data/fields.js';
import type { Source } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import type { Options } from '../document/types/options.js';
import type { Features } from '../features/features.js';
import type { Language } from '../format/language.js';
import { type FormatNumber, numberFormatter } from '../format/number.js';
import type { FacetData } from '../reshape/fold.js';
import type { MeasureGroup } from '../reshape/measures.js';
import type { Reshaped } from '../reshape/reshape.js';
import { keepValues, type SeriesData } from '../reshape/series-data.js';
import { type PanelGrid, resolveGrid } from './guides/facets.js';
import { type ColorScale, resolveColors } from './scales/color.js';
import { Selections } from './selection/selections.js';
import type { ResolvedTheme } from './style/theme.js';

/** A checked document, merged over its theme, with its rows. */
export interface ChartInput {
  features: Features;
  options: Options;
  theme: ResolvedTheme;
  language: Language;
  fields: Fields;
  source: Source;
  report: Report;
}

/** What resolving starts from. The rows that are drawn are those of `reshaped`. */
export interface Setting extends Omit<ChartInput, 'source'> {
  chart: ChartDefinition;
  reshaped: Reshaped;
  /** The rows before any query, which `datasetIndexes` points into. */
  dataset: Source;
}

export interface VisibleFacet extends FacetData {
  /** Unique among the facets of a frame, and the same in every frame. */
  index: number;
  /** With the hidden series, which still place an annotation area. */
  allSeries: SeriesData[];
}

/** What every chart type's resolver works with. */
export interface ChartContext extends Setting {
  /** Without the series that are hidden. */
  facets: VisibleFacet[];
  colors: ColorScale;
  grid: PanelGrid;
  selections: Selections;
  format(measure: MeasureField): FormatNumber;
  /** Where categories change places from frame to frame, the number that each is known by. */
  categoryId?(key: number): number;
}

export function createContext(setting: Setting, hidden: ReadonlySet<string>): ChartContext {
  const { reshaped, chart, fields, features, language, report } = setting;
  const colors = resolveColors(setting, hidden);
  const ids = (measures: readonly MeasureField[]): Set<string> => new Set(measures.map(({ id }) => id));
  const drawable = (data: SeriesData): SeriesData =>
    chart.domain
      ? keepDrawable(data, (value) => value >= 0, 'this chart type cannot show a negative value', setting)
      : data;
  const perFrame = reshaped.facets.length / Math.max(reshaped.frameKeys.length, 1);
  return {
    ...setting,
    colors,
    facets: reshaped.facets.map((facet, index) => {
      const allSeries = facet.series.map(drawable);
      return {
        ...facet,
        index: index % perFrame,
        allSeries,
        series: allSeries.filter((data) => !colors.items[colors.indexOf(data)]?.hidden),
      };
    }),
    grid: resolveGrid(setting),
    selections: new Selections({
      source: reshaped.source,
      plotted: ids(reshaped.plan.plotted),
      numeric: ids(fields.measures),
      features,
      report,
    }),
    format: memoize((measure) => numberFormatter(measure, language.locale)),
  };
}

/** The series without the values that cannot be drawn, and a warning when there are any. */
export function keepDrawable(
  data: SeriesData,
  keep: (value: number) => boolean,
  reason: string,
  { report }: Setting,
): SeriesData {
  const [kept, dropped] = keepValues(data, keep);
  const { path, id } = data.measure ?? data.measures![0];
  if (dropped !== undefined)
    report.warn(
      'undrawable-value',
      path,
      `${quote(id)} holds ${dropped}, and ${reason}, so values like it are left out.`,
    );
  return kept;
}

/** Resolves the facets of each measure group together, as they share scales, or else each `apart`. */
export function byGroup<Panel>(
  { facets, reshaped }: ChartContext,
  resolve: (facets: VisibleFacet[], group: MeasureGroup, index: number) => Panel[],
  apart = false,
): Panel[] {
  return reshaped.plan.groups.flatMap((group, index) => {
    const own = facets.filter((facet) => facet.group === group);
    return apart ? own.flatMap((facet) => resolve([facet], group, index)) : resolve(own, group, index);
  });
}

/** Whether a value has a shape in the chart. */
export const isDrawn = (value: number, { domain }: ChartDefinition): boolean =>
  domain === 'positive' ? value > 0 : !Number.isNaN(value);

export type Styling = Pick<Setting, 'options' | 'theme' | 'language'>;
