import type { Annotation } from './annotations.js';
import type { Axes, BandAxis, LinearAxis } from './axes.js';
import type { Marks } from './marks.js';
import type { Graph, Sankey, Scene } from './scene.js';
import type { BarSeries, LineSeries, Series } from './series.js';
import type { Caption, Length, Stroke } from './style.js';

export interface PanelBase {
  /** Its place in the grid of panels. */
  row: number;
  column: number;
  /** Its row and column values, for tooltips. Empty in a plain chart. */
  name: string;
  /** Shown above it. */
  caption?: Caption;
  /** A renderer draws all of its colours as one series, so the renderer's legend cannot reach them. */
  isOneSeries?: boolean;
}

/** How bars or boxes share a category. */
export interface Slots {
  count: number;
  /** The share of a category that is left empty. */
  categoryGap: number;
  /** Between two bars; a share is of a bar. */
  gap: Length;
  /** A share is of the category. */
  maxWidth: Length;
}

export interface CartesianPanel extends PanelBase {
  kind: 'cartesian';
  /** Its axes. */
  frame: Axes;
  /** The base axis is y, and values run along x. */
  horizontal: boolean;
  /** Hovering picks a whole category, or one mark. */
  hover: 'category' | 'mark';
  slots: Slots;
  /** In drawing order. */
  series: Series[];
  annotations: Annotation[];
  /** The frame with its value axes fitted to a range of categories, for a zoom. */
  refit?(first: number, last: number): Axes;
}

export interface HeatmapRow extends Marks {
  /** Its category on the y axis. */
  y: number;
  /** Each cell's category on the x axis. */
  categories: Int32Array;
  colorAt(index: number): string;
}

export interface HeatmapPanel extends PanelBase {
  kind: 'heatmap';
  frame: { x: BandAxis; y: BandAxis; y2?: undefined };
  rows: HeatmapRow[];
  cell: { stroke: Stroke; radius: number; hoverShadow: string };
}

export interface SliceStyle {
  stroke: Stroke;
  radius: number;
  hover: 'enlarge' | 'opacity' | 'none';
}

export interface Slice {
  marks: Marks;
  index: number;
  color: string;
  /** Of the panel's total. */
  share: number;
  /** A briefer label, for when the whole one has no room. */
  briefLabel(): string;
}

export interface PiePanel extends PanelBase {
  kind: 'pie';
  slices: Slice[];
  /** The marks that the slices belong to. */
  runs: Marks[];
  look: SliceStyle;
  /** Fractions of the radius that there is room for. */
  innerRadius: number;
  outerRadius: number;
  /** Degrees clockwise from three o'clock. */
  startAngle: number;
  endAngle: number;
  labelLayout: 'arc' | 'labelLine' | 'edge';
  /** A label's two lines may become one, where that makes room for all. */
  mayJoinLines?: boolean;
  center?: { title?: Caption; subtitle?: Caption; subtitleOpacity: number; gap: number };
}

/** Categories run clockwise from the top. Bars make a rose, and lines a radar. */
export interface PolarPanel extends PanelBase {
  kind: 'polar';
  angle: BandAxis;
  radius: LinearAxis;
  series: (BarSeries | LineSeries)[];
  look: SliceStyle;
}

export type SankeyPanel = PanelBase & Sankey;
export type GraphPanel = PanelBase & Graph;

/** By `kind`. A chart type with a panel of its own adds it here from its own folder, with `declare module`. */
export interface PanelKinds {
  cartesian: CartesianPanel;
  heatmap: HeatmapPanel;
  pie: PiePanel;
  polar: PolarPanel;
  sankey: SankeyPanel;
  graph: GraphPanel;
}

export type Panel = PanelKinds[keyof PanelKinds];

export type ScenePanel = Extract<Panel, Scene>;
