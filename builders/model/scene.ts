import type { Rect } from '../layout/canvas.js';
import type { SceneItem } from '../layout/scene.js';
import type { Marks } from './marks.js';

/** A mark that no axis names, so that it carries its own name. */
export interface MarkItem {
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

/** Its ends are places among the nodes. */
export interface Link extends MarkItem {
  source: number;
  target: number;
}

/** Every link runs to a later column: a name that a cycle comes back to has a second node. */
export interface Sankey extends Axisless {
  kind: 'sankey';
  nodes: (MarkItem & { column: number })[];
  links: Link[];
  columns: number;
  /** Nodes keep their order in a column, rather than move to untangle the links. */
  ordered: boolean;
  linkOpacity: number;
}

export interface Graph extends Axisless {
  kind: 'graph';
  /** `x` and `y` run from 0 to 1, and so does `weight`, which is the node's size against the greatest. */
  nodes: (MarkItem & { x: number; y: number; weight: number })[];
  links: (Link & { weight: number })[];
  directed: boolean;
  linkOpacity: number;
}

/** What a scene is laid out for. */
export interface SceneView {
  plot: Rect;
  /** The colour behind it. */
  surface: string;
  /** False for a mark that the legend has switched off, where the renderer does that itself. The rest may close ranks. */
  isShown(mark: MarkItem): boolean;
}

/** A panel that is drawn from shapes and texts in pixels, which every renderer has. Its type needs no drawing file. */
export interface Scene extends Axisless {
  layOut(view: SceneView): SceneItem[];
  /** What to say when the items show that a known size is too small. */
  crowding?(items: () => SceneItem[]): { path: string; message: string } | undefined;
  /** The height that its plot would like at some width. Default: that of any chart. */
  heightAt?(width: number): number;
  /** Some of its items are no marks. */
  hasGround?: boolean;
  /** Its marks are sectors. */
  isRound?: boolean;
  /** A hovered mark rises above its neighbours with a shadow of this colour. Default: it keeps its place. */
  hoverShadow?: string;
}
