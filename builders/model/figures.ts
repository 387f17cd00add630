import type { Marks } from './marks.js';
import type { Stroke, TextStyle } from './style.js';

/** A mark that no axis names, so that it carries its own name. */
export interface NamedMark {
  marks: Marks;
  index: number;
  /** On one line. Its label starts with this, unless names are switched off. */
  name: string;
  color: string;
  /** What its area or thickness stands for. For a mark that holds others, their sum. */
  size: number;
}

/** The panels below have no axes. */
interface Axisless {
  /** The runs that their marks belong to. */
  runs: Marks[];
}

export interface Branch extends NamedMark {
  children: Branch[];
}

export interface Tree extends Axisless {
  kind: 'tree';
  form: 'tiles' | 'rings' | 'circles';
  roots: Branch[];
}

/** Its ends are places among the nodes. */
export interface Link extends NamedMark {
  source: number;
  target: number;
}

/** Every link runs to a later column: a name that a cycle comes back to has a second node. */
export interface Sankey extends Axisless {
  kind: 'sankey';
  nodes: (NamedMark & { column: number })[];
  links: Link[];
  columns: number;
  /** Nodes keep their order in a column, rather than move to untangle the links. */
  ordered: boolean;
  linkOpacity: number;
}

export interface Graph extends Axisless {
  kind: 'graph';
  /** `x` and `y` run from 0 to 1, and so does `weight`, which is the node's size against the greatest. */
  nodes: (NamedMark & { x: number; y: number; weight: number })[];
  links: (Link & { weight: number })[];
  directed: boolean;
  linkOpacity: number;
}

export interface Cloud extends Axisless {
  kind: 'cloud';
  /** Largest first. */
  words: NamedMark[];
}

export interface Calendar extends Axisless {
  kind: 'calendar';
  /** By the number of days since 1970. */
  days: Map<number, NamedMark>;
  /** One block of weeks for each year: its first and last day. */
  years: { name: string; from: number; to: number }[];
  /** From January. */
  monthNames: string[];
  /** From the top row, which is the day of the week that `firstDay` counts from Sunday. */
  dayNames: string[];
  firstDay: number;
  text: TextStyle;
  emptyColor: string;
  cell: { stroke: Stroke; radius?: number; hoverShadow: string };
}

/** Places on a dial run from 0 to 1. */
export interface Dial extends NamedMark {
  /** Where its arc starts, which is at zero if the dial has one, and ends. */
  from: number;
  to: number;
  /** The values at the two ends. */
  ends: readonly [string, string];
  target?: { at: number; text: string };
  bands: { from: number; to: number; color: string }[];
}

export interface Gauge extends Axisless {
  kind: 'gauge';
  dials: Dial[];
  text: TextStyle;
  trackColor: string;
  targetColor: string;
}
