import type { TextStyle } from './style.js';

/** A mark in the user's terms. */
export interface Datum {
  /** Positions in the dataset of the rows behind the mark. */
  rowIndexes: number[];
  /** The raw value of each dimension that those rows agree on. */
  dimensions: Record<string, unknown>;
  /** The measure's id. */
  measure: string;
  value: number;
}

export interface TooltipLine {
  name: string;
  value: string;
  /** A swatch, on the line that gives the mark's own value. */
  color?: string;
}

export interface TooltipContent {
  title: string;
  /** What the values are, where the lines name series rather than measures. */
  heading?: string;
  /** The mark's own value comes first; the rest are its other fields. */
  lines: TooltipLine[];
}

export interface Labels {
  /** `auto`: inside where it fits, else outside. */
  position: 'inside' | 'outside' | 'auto';
  /** Outside labels go after their points instead of above them. */
  trailing?: boolean;
  /** The document asks for these labels, so density alone does not remove them. */
  requested: boolean;
  /** Only some marks were picked for a label. */
  selective: boolean;
  /** Whether labels go when they collide or do not fit. */
  hideOverlap: boolean;
  animate: boolean;
  /** The style beside a mark. */
  style: TextStyle;
  background?: string;
  halo?: { color: string; width: number };
  /** Whether the halo is kept on a label inside its mark. */
  haloInside: boolean;
  /** The text's colour on a mark of the given fill. */
  inkOn(fill: string, opacity?: number): string;
  /** Empty for a mark with no label. Lines are separated by `\n`. */
  textAt(index: number): string;
}

/** A run of marks, held as columns. Text is made on demand, so a million marks cost no strings. */
export interface Marks {
  /** Unique in the chart, and the same from one build to the next. */
  id: string;
  /** Its entry in `ChartModel.colorItems`, or -1. */
  colorIndex: number;
  color: string;
  count: number;
  /** In the measure's own units. NaN is a gap. */
  values: Float64Array;
  labels?: Labels;
  tooltipAt(index: number): TooltipContent;
  datumAt(index: number): Datum;
}
