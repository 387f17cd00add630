import type { Datum } from './marks.js';

export interface BrushPaint {
  opacity: number;
  /** Absent: the mark keeps its own outline. */
  stroke?: { color: string; width: number };
}

/** Selecting marks by a drag. */
export interface Brush {
  shape: 'rect' | 'x' | 'y' | 'polygon';
  /** A new drag adds to the selection. */
  multiple: boolean;
  removeOnClick: boolean;
  inside: BrushPaint;
  outside: BrushPaint;
  /** Of the shape that a drag draws. */
  color: string;
}

/** A part of the base axis, as fractions of its length. */
export interface Span {
  start: number;
  end: number;
}

/** What only a chart that can react makes use of. */
export interface Interaction {
  brush?: Brush;
  /** What a chart that zooms shows first. */
  zoom?: Span;
  /** Set by a live chart whose rows have grown or been filtered: a zoom stays on the data that it shows. */
  continues?: boolean;
  /** The ids of the dimensions that name a category, with those that name its panel. */
  categoryFields: string[];
  /** What an entry of `colorItems` stands for. */
  seriesAt(colorIndex: number): Pick<Datum, 'dimensions'> & Partial<Pick<Datum, 'measure'>>;
}
