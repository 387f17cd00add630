import type { FontWeight, PatternName } from '../../themes/values.js';

export interface TextStyle {
  color: string;
  fontSize: number;
  fontWeight: FontWeight;
  /** The document has set the size, so the layout may not shrink it. */
  fixed?: boolean;
}

export interface Caption {
  text: string;
  style: TextStyle;
}

export interface Stroke {
  color: string;
  /** 0 draws nothing. */
  width: number;
  /** Dash and gap lengths; empty is solid. */
  dash: readonly number[];
}

export interface Fill {
  color: string;
  /** Of the fill alone, not of the outline. */
  opacity: number;
}

export interface Texture {
  name: Exclude<PatternName, 'solid'>;
  ink: string;
}

/** What tells a series apart without colour: one of these, by the kind of its marks. */
export interface Pattern {
  texture?: Texture;
  /** Its lines already have it. */
  dash?: Stroke['dash'];
  /** One of the DSL's `shapeType` names. */
  symbol?: string;
}

/** Top-left, top-right, bottom-right, bottom-left, as seen on the screen. */
export type Radii = readonly [number, number, number, number];

export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Pixels, or a share of some other length. */
export type Length = { pixels: number } | { share: number };

/**
 * A style that most marks of a series share. `at` is absent when all do, and otherwise
 * returns `base` itself for those that do, so that identity tells the exceptions.
 */
export interface Varied<Style> {
  base: Style;
  at?: (index: number) => Style;
}

export interface BarPaint extends Fill {
  visible: boolean;
  stroke: Stroke;
  radii: Radii;
  /** Clear at the base, full at the tip. */
  gradient: boolean;
}

export interface PointPaint extends Fill {
  /** Undefined leaves it to the layout: shown, unless the line is dense. */
  visible: boolean | undefined;
  size: number;
  /** The document has set the size, so the layout may not shrink it. */
  fixed?: boolean;
  stroke: Stroke;
}

export interface LinePaint extends Stroke {
  visible: boolean;
  opacity: number;
  smooth: boolean;
  /** The document has set the width, so the layout may not thin it. */
  fixed?: boolean;
}

export interface AreaPaint extends Fill {
  visible: boolean;
  gradient: boolean;
}

export interface BoxPaint extends Fill {
  visible: boolean;
  stroke: Stroke;
  radii: Radii;
  medianColor: string;
  whiskerColor: string;
}
