import type { ChartModel, Panel, Player } from '../../builders/model/index.js';
import type { DimensionField } from '../data/fields.js';
import type { Source } from '../data/source.js';
import type { CleanDocument } from '../document/check.js';
import type { MeasureChannel } from '../document/types/fields.js';
import type { AnimationEffect } from '../document/types/motion.js';
import type { Options } from '../document/types/options.js';
import type { ChartType } from '../document/types/vseed.js';
import type { Channel } from '../reshape/channel.js';
import type { DimensionPool, Encoding, MarkChannels } from '../reshape/encoding.js';
import type { Channels } from '../reshape/fold.js';
import type { MeasureGrouping } from '../reshape/measures.js';
import type { RowSelection, Sorts } from '../reshape/reshape.js';
import type { ChartContext, ChartInput } from '../resolve/context.js';
import type { ColorRules } from '../resolve/scales/color.js';

/** What takes the place of a document's own. */
export type Adapted = Partial<Pick<CleanDocument, 'dimensions' | 'measures'> & { source: Source }>;

/** What every chart type brings. */
interface Definition {
  name: ChartType;
  /** In English and in Chinese, for the description. */
  titles: readonly [string, string];
  /** Options beneath the theme's and the document's. */
  defaults?: Options;
  /** With no measure, the rows are counted, or are shown as they are. Default: a warning. */
  withoutMeasure?: 'count' | 'show';
  /** Fetches what a browser's bundle leaves out until the type is drawn. `prepare()` waits for it. */
  load?(): Promise<void>;
  /** The fields and rows that the query is to see, where the type reads a document in a way of its own. */
  adapt?(document: CleanDocument, input: Pick<ChartInput, 'source' | 'language' | 'report'>): Adapted;
}

/** A type that has no panels of marks, and makes its whole model from the rows. */
export interface TableDefinition extends Definition {
  /** The dimensions down its side, where it combines the rows of each cell. Default: it lists every row. */
  stubsOf?(input: ChartInput): DimensionField[];
  resolveModel(input: ChartInput): ChartModel;
}

/** A type that is a grid of panels. The pipeline calls its hooks in the order that they stand here. */
export interface ChartDefinition extends Definition {
  /** The measure channels that are plotted, the default first, and those that describe a mark. */
  channels: { value: readonly MeasureChannel[]; extra?: readonly MeasureChannel[] };
  /** Which measures share a panel. Default: those of one parent, with the panels one above another. */
  groupMeasures?: MeasureGrouping;
  /** The dimension that is played frame by frame, which `arrange` then finds in `pool.played`. */
  pickPlayed?(dimensions: DimensionField[]): DimensionField[];
  /** Gives the dimensions their channels. */
  arrange(pool: DimensionPool): MarkChannels;
  /** The rows to draw, where that is not all of them. */
  selectRows?(selection: RowSelection): Source;
  /** The rows that have a date, where categories are placed by time; or a number, where by that. */
  selectDated?(selection: RowSelection): Source | undefined;
  /** Whether `topN` picks among the series, as every category has to stay. It does where they are placed by time. */
  ranksSeries?(selection: RowSelection): boolean;
  /** Which of the document's sorts orders each channel. Default: `sort` the categories and `sortLegend` the colours. */
  sorts?(options: Options, channels: Channels): Sorts;
  /** The category keys before any sort, and the detail keys. Default: data order. */
  naturalOrder?(category: Channel, selection: RowSelection): number[] | undefined;
  detailOrder?(detail: Channel, selection: RowSelection): number[] | undefined;
  /** The values that have a shape. Others are left out, and negative ones with a warning. Default: all. */
  domain?: 'positive' | 'nonNegative';
  color?: ColorRules;
  /** Makes the panels. Where the data does not suit the type, it says why and makes none. */
  resolve(context: ChartContext): Panel[];
  /** The frames of a race, which take the place of `resolve`'s panels. */
  play?(context: ChartContext): Player | undefined;
  /** Whether the panels are drawn for rows that hold no value, as axes still say what was asked for. */
  drawsEmpty?: boolean;
  /** The dimensions that `label.showDimension` adds, beside those that are columns. */
  labelFields?(encoding: Encoding): DimensionField[];
  /** The dimensions that title a tooltip, and those that name its line. Default: the categories, and none. */
  tooltipFields?(encoding: Encoding): { title: DimensionField[]; series: DimensionField[] };
  /** Whether a legend would only say what the chart says already. */
  hidesLegend?(context: ChartContext): boolean;
  /** Whether its marks name their measure, so that no heading has to. */
  namesMeasure?(context: ChartContext): boolean;
  /** What its panels show, for a screen reader. It follows the usual sentence. */
  summarize?(panels: Panel[], context: ChartContext): string;
  /** The animation effects that suit its marks. Default: those of bars. */
  effects?: readonly AnimationEffect[];
  /** How one frame moves to the next. A type that has frames does not morph. */
  pace?(options: Options): { duration: number; easing: string };
  /** Whether a mounted chart can zoom along its base axis. */
  zooms?: boolean;
}

export type AnyDefinition = ChartDefinition | TableDefinition;

/** Some hooks, for definitions to share. */
export type Hooks<Key extends keyof ChartDefinition> = Pick<ChartDefinition, Key>;
