import type { Axes, Axis, Caption, CartesianPanel, HeatmapPanel, Insets, Series } from '../model/index.js';
import { lineHeight, shorten, type Size } from '../shared/text.js';
import { annotationBoxes } from './annotation-layers.js';
import { type AxisFit, fitAxis } from './axis-fit.js';
import { atLeast, type Canvas, noInsets, type Rect } from './canvas.js';
import { endShapes } from './end-labels.js';
import { type PlacedLabel, planLabels } from './label-plan.js';

export type AxesPanel = CartesianPanel | HeatmapPanel;
export type AxisName = keyof Axes;

export interface PlacedAxis extends AxisFit {
  /** False where the next panel shows the same axis, and this one needs no text. */
  labelled: boolean;
  /** From the plot's edge to the labels, and to the title. */
  labelGap: number;
  titleGap: number;
  /** A title that lies flat above the axis, so far up from the plot's corner and so far out from it. */
  flatTitle?: Caption & { up: number; out: number };
}

/** What a panel with axes needs round its plot. */
export interface AxesFit {
  axes: Partial<Record<AxisName, PlacedAxis>>;
  labels: Map<Series, PlacedLabel[]>;
  /** How far labels and notes reach out of the plot. */
  spill: Insets;
  /** The same, with the axes. */
  insets: Insets;
}

export interface AxesRoom {
  plot: Size;
  canvas: Canvas;
  /** The deepest that category labels may be, below and beside the plot. */
  most: Size;
  /** The furthest that a data label may reach out of the plot sideways. */
  mostSpill: number;
  isLabelled(name: AxisName): boolean;
  /** Shared by the panels, whose axes are often the same. */
  cache: Map<Axis, AxisFit>;
}

const SIDES = { x: 'bottom', y: 'left', y2: 'right' } as const;

export function fitAxes(
  panel: AxesPanel,
  { plot, canvas, most, mostSpill, isLabelled, cache }: AxesRoom,
): AxesFit {
  const labels =
    panel.kind === 'cartesian'
      ? planLabels(panel, plot, canvas, mostSpill)
      : new Map<Series, PlacedLabel[]>();
  const boxes = panel.kind === 'cartesian' ? annotationBoxes(panel, plot) : [];
  for (const placed of labels.values()) for (const { box } of placed) if (box) boxes.push(box);
  for (const shape of panel.kind === 'cartesian' ? endShapes(panel, { x: 0, y: 0, ...plot }) : [])
    if (shape.kind === 'note') boxes.push(shape.box);
  const spill = spillOf(boxes, plot, canvas);
  const insets = { ...spill };
  const axes: AxesFit['axes'] = {};
  for (const name of ['x', 'y', 'y2'] as const) {
    const axis = panel.frame[name];
    if (!axis) continue;
    const isX = name === 'x';
    const band = axis.kind === 'band' ? axis : undefined;
    if (!cache.has(axis))
      cache.set(
        axis,
        fitAxis(
          axis,
          isX ? 'x' : 'y',
          isX ? plot.width : plot.height,
          isX ? most.height : band?.above ? plot.width : most.width * (band?.wide ? 1.3 : 1),
          canvas,
        ),
      );
    const fit = cache.get(axis)!;
    const labelled = isLabelled(name);
    const side = SIDES[name];
    const tick = axis.tick && !axis.tick.inside ? axis.tick.size : 0;
    const labelGap = Math.max(tick + (tick ? 4 : 8), Math.ceil(spill[side]) + 3);
    const labelsEnd =
      labelled && fit.depth > 0 ? labelGap + Math.ceil(fit.depth) : Math.max(tick, spill[side]);
    const title = labelled ? axis.title : undefined;
    const isFlat = title && !title.aside && !isX && (axis.kind === 'linear' || axis.kind === 'log');
    axes[name] = { labelled, labelGap, titleGap: labelsEnd + 8, ...fit };
    insets[side] = Math.max(
      insets[side],
      title && !isFlat ? labelsEnd + 8 + lineHeight(title.style) : labelsEnd,
    );
    if (isFlat) {
      const { style } = title;
      const up = Math.ceil(Math.max(spill.top, fit.overhang[0])) + 6;
      const width = atLeast(plot.width, canvas) / (panel.frame.y2?.title ? 2 : 1) + labelsEnd - 6;
      axes[name].flatTitle = { text: shorten(title.text, width, style), style, up, out: labelsEnd };
      insets.top = Math.max(insets.top, up + lineHeight(style));
    }
    if (!labelled) continue;
    (isX ? (['left', 'right'] as const) : (['top', 'bottom'] as const)).forEach(
      (end, i) => (insets[end] = Math.max(insets[end], fit.overhang[i])),
    );
  }
  return { axes, labels, spill, insets };
}

/** A box that is near an edge at the guessed size may be over it at a smaller one. */
function spillOf(boxes: readonly Rect[], plot: Size, canvas: Canvas): Insets {
  const spill = noInsets();
  const over = (size: number, distance: number): number =>
    Math.min(size + 40, distance + size > 0 ? size - atLeast(distance + size, canvas) : -distance);
  for (const { x, y, width, height } of boxes) {
    spill.top = Math.max(spill.top, over(height, y));
    spill.left = Math.max(spill.left, over(width, x));
    spill.bottom = Math.max(spill.bottom, over(height, plot.height - y - height));
    spill.right = Math.max(spill.right, over(width, plot.width - x - width));
  }
  return spill;
}
