import type { Rect } from '../layout/canvas.js';
import type { NoteShape, Shape } from '../layout/shapes.js';
import type { Datum } from './marks.js';
import type { Length, TextStyle } from './style.js';

export interface CellStyle extends TextStyle {
  fontFamily: string;
  /** May be `transparent`. */
  background: string;
  /** Present where it differs from the table's rules. */
  border?: { color: string; width: number };
}

/** A node in the tree of column headers, or in that of row headers. Each leaf heads one column or row. */
export interface TableHeader {
  text: string;
  /** The header row (or, for a row header, the column) that it starts in, and how many of them it takes. */
  level: number;
  depth: number;
  /** The first column (or row) that it heads, and how many. */
  start: number;
  span: number;
  parent?: TableHeader;
  children: readonly TableHeader[];
  /** The id of the measure that it names. */
  measure?: string;
  /** It heads totals. */
  total: boolean;
}

export interface TableColumn extends TableHeader {
  /** In a list, the id of its dimension or measure. */
  field?: string;
  /** It holds a measure. */
  numeric: boolean;
  width?: number;
}

/** A row of column headers, or a column of row headers (a stub). */
export interface TableLevel {
  /** The id and the name of its dimension. */
  id?: string;
  text: string;
  width?: number;
}

export interface CellBar {
  /** The values at the ends of the track. */
  min: number;
  max: number;
  color: string;
  /** Low enough for the cell's text to be read on it. The mark at its tip is not faded. */
  opacity: number;
}

/** A sparkline or a pair, to the left of a cell's text. */
export interface CellPicture {
  /** For a screen reader. */
  description: string;
  /** The room that it leaves to the text, which is the same down a column. */
  textWidth: number;
  shapes(rect: Rect): Exclude<Shape, NoteShape>[];
}

export interface TableCell {
  text: string;
  /** A measure's number, or a dimension's raw value; null when there is none. */
  value: unknown;
  style: CellStyle;
  bar?: CellBar;
  picture?: CellPicture;
}

/** What a cell or a header stands for, in the document's terms. */
export type CellOrigin = Pick<Datum, 'rowIndexes' | 'dimensions'> & Partial<Datum>;

export interface CellEditor {
  kind: 'text' | 'number' | 'date' | 'list';
  /** The dataset's row and the field that an edit changes. */
  index: number;
  field: string;
  /** The raw values of a list. */
  choices?: readonly unknown[];
}

export interface TableStyle {
  header: CellStyle;
  rowHeader: CellStyle;
  body: CellStyle;
  total: CellStyle;
  ruleColor: string;
  /** Of the line that says what is left out. */
  note: TextStyle;
  hover: { cell: string; line: string; header: string; headerLine: string };
  selected: { border: string; background: string };
  rowHeight: number;
  headerHeight: number;
  /** `grow`: with wrapped text. `fill`: to the table's height. */
  heights: 'fixed' | 'grow' | 'fill';
  wrap: boolean;
  /** Which columns share spare width: `free` ones have no width of their own. `fit` also shrinks all of them. */
  stretch: 'none' | 'free' | 'all' | 'fit';
  bar: {
    height: Length;
    /** Top, right, bottom, left. */
    padding: readonly Length[];
    markWidth: number;
    markInside: boolean;
    leftwards: boolean;
    axisColor: string;
  };
}

/** A list or a pivot. Cells are made when they are asked for, so a long table costs little. */
export interface TableModel {
  pivot: boolean;
  look: TableStyle;
  levels: readonly TableLevel[];
  stubs: readonly TableLevel[];
  columns: readonly TableColumn[];
  /** The leaves of the row headers. Empty without stubs. */
  rowHeaders: readonly TableHeader[];
  rowCount: number;
  /** How many of the last rows are grand totals, which stay in view. */
  footerCount: number;
  editable: boolean;
  hasPictures: boolean;
  cell(row: number, column: number): TableCell;
  /** The cell's value alone, which is quicker. */
  value(row: number, column: number): unknown;
  origin(row: number, column: number): CellOrigin;
  headerOrigin(header: TableHeader): CellOrigin;
  /** Undefined for a cell that cannot be edited, such as a total. */
  editor(row: number, column: number): CellEditor | undefined;
  /** The same table with its rows ordered by a column, counted from the first stub. Groups stay together. */
  sorted(column: number, descending: boolean): TableModel;
  /** Says how many rows and columns are not shown. */
  moreText(rows: number, columns: number): string;
}
