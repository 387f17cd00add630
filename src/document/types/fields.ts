import type { NumberFormatting, NumberType, NumFormat, TimeFormat } from './formats.js';
import type { BulletOptions, CellSparkline } from './indicators.js';
import type { Aggregate, Bin, DerivedField, DimensionTimeUnit, Window } from './query.js';
import type { TableField } from './tables.js';

export type DimensionChannel =
  | 'xAxis'
  | 'yAxis'
  | 'angle'
  | 'color'
  | 'detail'
  | 'tooltip'
  | 'label'
  | 'row'
  | 'column'
  | 'player'
  | 'hierarchy'
  | 'source'
  | 'target'
  | 'longitude'
  | 'latitude'
  | 'longitude2'
  | 'latitude2';

export type MeasureChannel =
  | 'xAxis'
  | 'yAxis'
  | 'primaryYAxis'
  | 'secondaryYAxis'
  | 'angle'
  | 'radius'
  | 'size'
  | 'color'
  | 'detail'
  | 'tooltip'
  | 'label'
  | 'column'
  | 'value'
  | 'target'
  | 'min'
  | 'q1'
  | 'median'
  | 'q3'
  | 'max'
  | 'outliers'
  | 'x0'
  | 'x1'
  | 'longitude'
  | 'latitude'
  | 'longitude2'
  | 'latitude2';

export type { Aggregate };

export type SeriesType =
  'line' | 'column' | 'columnParallel' | 'columnPercent' | 'area' | 'areaPercent' | 'scatter';

/** A field that rows are grouped by. */
export interface Dimension extends DerivedField, TableField {
  /** The key in each row. `__MeaId__` or `__MeaName__` stands for the measure's name. */
  id: string;
  /** The name to show. Default: the id. */
  alias?: string;
  /** The channel that shows it. With no encodings at all, the first dimension gives the categories and the rest colour. */
  encoding?: DimensionChannel;
  /** Shows the values as dates. */
  timeFormat?: TimeFormat;
  /** Groups dates by a period or by their place in a cycle, in `timeZone` and in time order. `auto` gives about 12 to 120 periods. */
  timeUnit?: DimensionTimeUnit;
  /**
   * Keeps the last so many periods, counted from the newest row, after windows are worked out.
   * @minimum 1
   */
  last?: number;
  /** Groups numbers into ranges. */
  bin?: Bin;
  /** What a click opens in a mounted chart, one level after another: finer time units, or other columns. */
  levels?: readonly (string | DimensionLevel)[];
  /** Makes this a group of dimensions: a header band in a table. */
  children?: readonly Dimension[];
}

/** A level of a dimension that takes more than a name. */
export interface DimensionLevel {
  /** The key in each row. */
  id: string;
  /** The name to show. Default: the id. */
  alias?: string;
  /** Groups its dates. */
  timeUnit?: DimensionTimeUnit;
}

/** A field that holds numbers. */
export interface Measure extends DerivedField, NumberFormatting, TableField, BulletOptions {
  /** The key in each row. */
  id: string;
  /** The name to show. Default: the id. */
  alias?: string;
  /** The channel that shows it. Default: the chart type's value channel. */
  encoding?: MeasureChannel;
  /** An older name for `numFormat`. */
  format?: NumFormat | NumberType;
  /** How several rows that fall on one mark are combined. Default: summed, with a warning. */
  aggregate?: Aggregate;
  /** Shows a running, moving or relative figure in place of the value. */
  window?: Window;
  /** Draws a sparkline or a pair in a table's cells. Default: whether they hold lists of numbers. */
  sparkline?: boolean | CellSparkline;
  /** Measures with different parents get panels of their own. */
  parentId?: string | number;
  /** Makes this a group of measures: a panel in a chart, a header band in a table. */
  children?: readonly Measure[];
  /** How `dualAxis` draws it. Default: `column` on the primary axis, `line` on the secondary. */
  chartType?: SeriesType;
}
