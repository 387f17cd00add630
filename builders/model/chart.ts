import type { FontWeight } from '../../themes/values.js';
import type { Interaction } from './interaction.js';
import type { Panel } from './panels.js';
import type { Player } from './player.js';
import type { Caption, Insets, Pattern, Stroke, TextStyle } from './style.js';
import type { TableModel } from './table.js';

export interface ColorItem {
  id: string;
  alias: string;
  color: string;
  /** Switched off in the legend: it keeps its entry, and has no marks. */
  hidden: boolean;
}

export interface ColorRamp {
  /** The measure's name. */
  title: string;
  min: number;
  max: number;
  /** Evenly spaced, blended in RGB. */
  stops: readonly string[];
  textAt(value: number): string;
}

export type Side = 'top' | 'right' | 'bottom' | 'left';

export interface Legend {
  /** Absent: wherever the layout finds best. */
  place?: { side: Side; align: 'start' | 'middle' | 'end' };
  /** The most rows or columns before it scrolls. Absent: as the layout finds best. */
  maxLines?: number;
  /** The document does not ask for it, so names on the marks may take its place. */
  optional: boolean;
  /** In a picture, where nobody can turn a page. */
  unpaged?: boolean;
  text: TextStyle;
  /** One of the DSL's `shapeType` names. */
  shape: string;
  outlined: boolean;
  interactive: boolean;
  pagerColor: string;
  /** Also the colour of a hidden entry. */
  pagerDisabledColor: string;
  railColor: string;
  /** Present when the ramp has handles. */
  handleColor?: string;
}

export interface TooltipStyle {
  background: string;
  border: Stroke;
  radius: number;
  padding: readonly number[];
  fontSize: number;
  lineHeight: number;
  lineSpace: number;
  titleColor: string;
  keyColor: string;
  valueColor: string;
  valueWeight: FontWeight;
  /** The last line of a list that was cut short. */
  moreText(count: number): string;
}

/** A header over `span` rows or columns of panels, from `start`. */
export interface Header {
  text: string;
  start: number;
  span: number;
}

/** The grid of panels. A plain chart is 1 × 1 with no headers. */
export interface Facets {
  rows: number;
  columns: number;
  /** One list for each dimension, outermost first. */
  rowHeaders: Header[][];
  columnHeaders: Header[][];
  title?: Caption;
  header: TextStyle & { background: string; hoverBackground?: string; ruleColor: string };
  outline: Stroke & { radius: number };
  minPanel: { width: number; height: number };
  /** Present where one dimension makes the panels, and they may wrap: into `columns`, or as the layout finds best. */
  wrap?: { columns?: number };
}

export interface Phase {
  duration: number;
  easing: string;
  /** Absent: the mark's natural motion. */
  effect?: string;
  color?: string;
}

/** Each phase is absent when it is off. */
export interface Motion {
  appear?: Phase;
  update?: Phase;
  morph: boolean;
  loop?: { interval: number; phase?: Phase; atmosphere?: { effect: string; easing: string; color?: string } };
}

/**
 * A chart with every decision made, ready for any renderer. `chartType`, `description` and `colorItems`
 * are stable; the rest is for `buildSpec` and may change from one release to the next.
 */
export interface ChartModel {
  chartType: string;
  /** One sentence for screen readers. */
  description: string;
  /** The series of the legend. Empty when colour is continuous, or unused. */
  colorItems: ColorItem[];
  ramp?: ColorRamp;
  /** By the colour of the marks that have them. Absent unless the theme has patterns. */
  patterns?: ReadonlyMap<string, Pattern>;
  background: string;
  /** The opaque colour behind the marks. */
  surface: string;
  fontFamily: string;
  title?: Caption;
  subtitle?: Caption;
  /** Names the measure, where nothing else does. */
  heading?: Caption;
  source?: Caption;
  /** Shown in the middle, such as "No data". */
  message?: Caption;
  padding: Insets;
  legend?: Legend;
  tooltip?: TooltipStyle;
  /** Present when hovering a category shows it in every panel. */
  linkage?: { tooltip: boolean };
  motion: Motion;
  /** Absent where there are no marks to act on, as in a table. */
  interaction?: Interaction;
  facets: Facets;
  panels: Panel[];
  /** Present in a race. */
  player?: Player;
  /** Takes the place of panels in a `table` or a `pivotTable` that has rows. */
  table?: TableModel;
}
