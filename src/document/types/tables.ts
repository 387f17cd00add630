import type { Sort } from './data-options.js';
import type { Selection } from './selectors.js';
import type { Color, FontFamily, LengthText, Pixels } from './values.js';

/** How a table shows a dimension or a measure. */
export interface TableField {
  /** The width of its columns in a table. A column is widened where a number needs it. Default `auto`. */
  width?: Pixels | 'auto';
  /** Its editor in an `editable` table, or `none`. Default: chosen from its values. */
  editor?: 'text' | 'number' | 'date' | 'list' | 'none';
}

export interface BackgroundColorScale {
  /** Default: the measure's least value. */
  minValue?: number;
  /** Default: the measure's greatest value. */
  maxValue?: number;
  /** Default: the low end of the theme's continuous scale. */
  minColor?: Color;
  /** Default: the high end of the theme's continuous scale. */
  maxColor?: Color;
}

export interface BodyCellStyle extends Selection {
  /** The cell's fill. */
  backgroundColor?: Color;
  /** Default: a colour that can be read on the fill. */
  textColor?: Color;
  /** The size of the cell's text. */
  textFontSize?: Pixels;
  /** The cell's outline. */
  borderColor?: Color;
  /** The width of that outline. */
  borderLineWidth?: Pixels;
  /** Fills each number's cell by its size. It beats `backgroundColor`. Default: whether `backgroundColorScale` is set. */
  enableBackgroundColorScale?: boolean;
  /** The ends of that scale. */
  backgroundColorScale?: BackgroundColorScale;
  /** Draws a bar from zero behind each number. */
  enableProgressBar?: boolean;
  /** Bars above zero. */
  barPositiveColor?: Color;
  /** Bars below zero. */
  barNegativeColor?: Color;
  /** The value at which the bars' track starts. Default: zero, or the measure's least value if that is lower. */
  barMin?: number;
  /** The value at which it ends. Default: the measure's greatest value, or zero if that is higher. */
  barMax?: number;
}

export interface AxisTotals {
  /** Adds a total of everything, at the end. */
  showGrandTotals?: boolean;
  /** Adds a total after each group. Default: whether `subTotalsDimensions` is set. */
  showSubTotals?: boolean;
  /** The dimensions whose values get a subtotal. Default: all but the innermost. */
  subTotalsDimensions?: readonly string[];
}

export interface PivotTotals {
  /** Rows of totals. */
  row?: AxisTotals;
  /** Columns of totals. */
  column?: AxisTotals;
}

export type Summary = 'sum' | 'avg' | 'mean' | 'median' | 'max' | 'min' | 'count';

export interface TableOptions {
  /** The order of rows. Default: data order. */
  sort?: Sort;
  /**
   * A `table` takes the kind of its summary row, and a `pivotTable` takes `{ row, column }`. True gives grand totals.
   * A total is made from the source rows, by each measure's `aggregate`.
   */
  totals?: boolean | Summary | PivotTotals;
  /** The text of a cell with no value. Default: nothing for a measure, `(null)` for a dimension. */
  emptyCellText?: string;
  /** The style of body cells; later entries win. Totals keep their own style. */
  bodyCellStyle?: BodyCellStyle | readonly BodyCellStyle[];
  /** Gives body cells an editor, in VTable. */
  editable?: boolean;
  /** `standard` (the default) uses each field's `width`, `autoWidth` the content alone, and `adaptive` scales all columns to the table's width. */
  widthMode?: 'standard' | 'adaptive' | 'autoWidth';
  /** `autoHeight` (the default) lets rows grow with their text, `standard` keeps `rowHeight`, and `adaptive` stretches rows to the table's height. */
  heightMode?: 'standard' | 'adaptive' | 'autoHeight';
  /** Whether long text wraps before it is shortened. Default true. */
  autoWrapText?: boolean;
  /** Whether spare width is shared out. Default: among the columns that have no `width`. */
  autoFillWidth?: boolean;
  /** The height of a body row. It is never less than a line of text. */
  rowHeight?: Pixels;
  /** The height of a header row. */
  headerRowHeight?: Pixels;
  /** The rules between cells. */
  borderColor?: Color;
  /** The size of body text. Default 12. */
  bodyFontSize?: Pixels;
  /** Body text. */
  bodyFontColor?: Color;
  /** Default: `fontFamily`. */
  bodyFontFamily?: FontFamily;
  /** The fill of body cells. Default: none. */
  bodyBackgroundColor?: Color;
  /** The size of header text. Default 12. */
  headerFontSize?: Pixels;
  /** Header text. */
  headerFontColor?: Color;
  /** Default: `fontFamily`. */
  headerFontFamily?: FontFamily;
  /** The fill of headers. */
  headerBackgroundColor?: Color;
  /** The cell under the pointer. */
  hoverBodyBackgroundColor?: Color;
  /** The rest of that cell's row. */
  hoverBodyInlineBackgroundColor?: Color;
  /** The header under the pointer. */
  hoverHeaderBackgroundColor?: Color;
  /** The headers in line with the pointer. */
  hoverHeaderInlineBackgroundColor?: Color;
  /** The outline of the selected cell. */
  selectedBorderColor?: Color;
  /** The fill of the selected cell. */
  selectedBackgroundColor?: Color;
  /** A progress bar's height: pixels, or a percentage of the cell inside `barPadding`. Default `100%`. */
  barHeight?: Pixels | LengthText;
  /** The space round a progress bar, in CSS order: pixels, or percentages of the cell. Default `["15%", 4]`. */
  barPadding?: readonly (Pixels | LengthText)[];
  /** The width of a mark at a progress bar's tip. Default: no mark, or 2 when `barMarkInBar` is set. */
  barMarkWidth?: Pixels;
  /** Draws that mark inside the bar, not beyond its tip. */
  barMarkInBar?: boolean;
  /** Makes progress bars grow leftwards. */
  barRightToLeft?: boolean;
  /** The line at zero, between negative and positive bars. */
  barAxisColor?: Color;
}

export interface PivotTableOptions extends TableOptions {
  /** The order of columns. Default: data order. */
  sortLegend?: Sort;
  /** Whether measures stand side by side (the default), or one under another. */
  indicatorsAsCol?: boolean;
}
