import type { Rect } from '../layout/canvas.js';
import type { Point } from '../layout/geometry.js';
import type { Shape } from '../layout/shapes.js';
import type { Size } from '../shared/text.js';
import type { CartesianPanel } from './panels.js';
import type { Caption, Fill, Stroke } from './style.js';

/** A place in a panel, in axis positions. */
export interface Spot {
  x: number;
  y: number;
  /** `y` is on the right-hand axis. */
  secondary?: boolean;
  /** Which of the bars side by side in its category it is on. */
  slot?: number;
}

export interface Note extends Caption {
  /** Absent: whatever suits the place. */
  align?: 'left' | 'center' | 'right';
  baseline?: 'top' | 'middle' | 'bottom';
  box?: Fill & { stroke: Stroke; radius: number; padding: number };
}

/** A panel's plot in pixels. */
export interface PlotView {
  panel: CartesianPanel;
  plot: Rect;
  project(spot: Spot): Point;
}

/** Draws one kind of annotation for any renderer. It comes with the annotation, so a kind that is not used weighs nothing. */
export interface Painter<Kind> {
  /** Its note is where it would like to be. */
  shapes(annotation: Kind, view: PlotView): Shape[];
  /** The room that a note asks for outside the plot. Default: none, and it is moved inside. */
  roomFor?(note: Rect, annotation: Kind, plot: Size): Rect | undefined;
  /** Whether a shape lies under the marks. Default: over them. */
  isUnder?(shape: Shape, panel: CartesianPanel): boolean;
  /** Its note means nothing once moved, so it takes its place first. */
  isFixed?: boolean;
}

interface Annotated {
  painter: Painter<this>;
  /** Its entry in the document, such as `annotationPoint[1]`. */
  path: string;
  note?: Note;
}

export interface PointAnnotation extends Annotated {
  kind: 'point';
  spot: Spot;
  color: string;
  offset: readonly [x: number, y: number];
}

export interface EndSymbol {
  shape: 'triangle' | 'arrow' | 'circle' | 'square' | 'diamond';
  size: number;
}

/** A line across the plot. */
export interface RuleAnnotation extends Annotated {
  kind: 'rule';
  /** The axis that `at` is on: `y` gives a horizontal line. */
  axis: 'x' | 'y';
  at: number;
  stroke: Stroke;
  along: 'start' | 'middle' | 'end';
  outside: boolean;
  startSymbol?: EndSymbol;
  endSymbol?: EndSymbol;
}

export interface AreaAnnotation extends Annotated {
  kind: 'area';
  /** Absent: the whole axis. On a band axis, the first and last category, both covered whole. */
  x?: readonly [number, number];
  y?: readonly [number, number];
  padding: number;
  fill: Fill;
  stroke: Stroke;
  radius: number;
  /** Where the note sits: 0 is left or top, 1 is right or bottom. */
  noteAt: readonly [x: number, y: number];
}

export interface DifferenceAnnotation extends Annotated {
  kind: 'difference';
  from: Spot;
  to: Spot;
  /** The furthest position on the value axis of any mark between the two, which the connector has to clear. */
  crest: number;
  stroke: Stroke;
}

/** A fitted line. Its note sits at its end. */
export interface CurveAnnotation extends Annotated {
  kind: 'curve';
  xs: number[];
  ys: number[];
  stroke: Stroke;
  shadow?: { color: string; blur: number; x: number; y: number };
  band?: Fill & { lows: number[]; highs: number[] };
}

/** The band from one funnel stage to the next. Each spot is a stage's right end; its left end mirrors it. */
export interface ConversionAnnotation extends Annotated {
  kind: 'conversion';
  from: Spot;
  to: Spot;
  color: string;
}

/** A stack's total, just past its end. */
export interface TotalAnnotation extends Annotated {
  kind: 'total';
  spot: Spot;
  negative: boolean;
  note: Note;
}

/** A line under the marks, from one to another. No entry of the document makes it, so its path is empty. */
export interface LinkAnnotation extends Annotated {
  kind: 'link';
  from: Spot;
  to: Spot;
  stroke: Stroke;
}

/** Circles of some round values, which say what the size of a point means. */
export interface SizeKeyAnnotation extends Annotated {
  kind: 'sizeKey';
  /** The measure's name. */
  note: Note;
  entries: { diameter: number; text: string }[];
}

export type Annotation =
  | SizeKeyAnnotation
  | LinkAnnotation
  | PointAnnotation
  | RuleAnnotation
  | AreaAnnotation
  | DifferenceAnnotation
  | CurveAnnotation
  | ConversionAnnotation
  | TotalAnnotation;
