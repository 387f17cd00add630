import type { Caption, ChartModel, Insets, Panel } from '../model/index.js';
import { atLeast, type BuildContext, type Canvas, noInsets, type Rect } from './canvas.js';
import { type AxisName, fitFrame, type FrameFit, type FramedPanel } from './frame-fit.js';
import { layoutLegend, type LegendLayout } from './legend-layout.js';
import { layoutGrid, type PanelGrid, shareOf, trackRect } from './panel-grid.js';
import { lineHeight, type Size, wrap } from '../shared/text.js';

/** Wrapped text, so far from the top or the bottom of the canvas. */
export interface PlacedCaption extends Caption {
  side: 'top' | 'bottom';
  offset: number;
}

/** Where everything goes. Lengths are from the canvas's edges, so they hold when its size changes. */
export interface ChartLayout {
  canvas: Canvas;
  captions: PlacedCaption[];
  /** The legend lies along the inside of `inner`. */
  inner: Insets;
  legend?: LegendLayout;
  /** What the grid of panels fills. */
  area: Insets;
  grid: PanelGrid;
  /** The size of each panel's plot. */
  plot: Size;
  frames: Map<Panel, FrameFit>;
  /** A panel's plot, on a canvas of the true size. */
  plotRect(panel: Panel, size?: Size): Rect;
}

export const within = ({ top, right, bottom, left }: Insets, { width, height }: Size): Rect => ({
  x: left,
  y: top,
  width: Math.max(1, width - left - right),
  height: Math.max(1, height - top - bottom),
});

export function layoutChart(model: ChartModel, { canvas, warn }: BuildContext): ChartLayout {
  const margin = Math.min(canvas.width, canvas.height * 1.3) < 480 ? 8 : 14;
  const inner = { top: margin, right: margin, bottom: margin, left: margin };
  const captions = placeCaptions(model, inner, canvas);
  const legend = layoutLegend(model, within(inner, canvas), canvas);
  const area = { ...inner };
  if (legend) area[legend.side] += legend.depth;
  for (const side of ['top', 'right', 'bottom', 'left'] as const) area[side] += model.padding[side];

  const room = within(area, canvas);
  const { grid, plot, frames } = layoutPanels(model, room, canvas);
  const { minPanel } = model.facets;
  if (
    canvas.known &&
    model.panels.length > 1 &&
    (plot.width < minPanel.width || plot.height < minPanel.height)
  ) {
    const [has, needs] = [plot, minPanel].map(
      ({ width, height }) => `${Math.floor(width)} × ${Math.floor(height)}`,
    );
    warn(
      'no-room',
      'pivotGrid',
      `Each of the ${model.panels.length} panels gets ${has} px, and needs ${needs} to be read. Draw the chart larger, or use fewer panels.`,
    );
  }
  return {
    canvas,
    captions,
    inner,
    legend,
    area,
    grid,
    plot,
    frames,
    plotRect: (panel, size = canvas) => trackRect(grid, grid.trackOf(panel), within(area, size)),
  };
}

/** Takes the captions' room out of `inner`. */
function placeCaptions(
  { title, subtitle, source }: ChartModel,
  inner: Insets,
  canvas: Canvas,
): PlacedCaption[] {
  const width = atLeast(canvas.width, canvas) - inner.left - inner.right;
  const place = (caption: Caption | undefined, side: 'top' | 'bottom', after: number): PlacedCaption[] => {
    if (!caption) return [];
    const { style } = caption;
    const lines = wrap(
      caption.text,
      width,
      style,
      Math.max(2, Math.floor(canvas.height / 5 / lineHeight(style))),
    );
    const offset = inner[side];
    inner[side] += lines.length * lineHeight(style) + after;
    return [{ text: lines.join('\n'), style, side, offset }];
  };
  return [
    ...place(title, 'top', subtitle ? 4 : 12),
    ...place(subtitle, 'top', 12),
    ...place(source, 'bottom', 10),
  ];
}

const isFramed = (panel: Panel): panel is FramedPanel => 'frame' in panel;

/** What labels need depends on the plot's size, and that on what they need; a few rounds settle it. */
function layoutPanels(
  { facets, panels }: ChartModel,
  room: Size,
  canvas: Canvas,
): Pick<ChartLayout, 'grid' | 'plot' | 'frames'> {
  const framed = panels.filter(isFramed);
  const byPlace = new Map(framed.map((panel) => [panel.row * facets.columns + panel.column, panel]));
  const neighbour = ({ row, column }: Panel, name: AxisName): FramedPanel | undefined => {
    const next = column + { x: 0, y: -1, y2: 1 }[name];
    return next < 0 || next >= facets.columns
      ? undefined
      : byPlace.get((row + Number(name === 'x')) * facets.columns + next);
  };
  const most = {
    width: Math.max(
      40,
      (room.width * 0.32) /
        (framed.some((panel) => panel.column > 0 && neighbour(panel, 'y')?.frame.y !== panel.frame.y)
          ? facets.columns
          : 1),
    ),
    height: room.height * 0.2,
  };

  const frames = new Map<Panel, FrameFit>();
  const needs = new Map<Panel, Insets>();
  let grid = layoutGrid(facets, panels, noInsets, room, canvas);
  const plotOf = ({ columns, rows }: PanelGrid): Size => ({
    width: shareOf(columns, room.width),
    height: shareOf(rows, room.height),
  });
  for (let round = 0; round < 3 && framed.length > 0; round++) {
    const [plot, cache] = [plotOf(grid), new Map()];
    let changed = false;
    for (const panel of framed) {
      const fit = fitFrame(panel, {
        plot,
        canvas,
        most,
        mostSpill: (room.width / facets.columns) * 0.3,
        cache,
        isLabelled: (name) => neighbour(panel, name)?.frame[name] !== panel.frame[name],
      });
      changed ||= (['top', 'right', 'bottom', 'left'] as const).some(
        (side) => Math.abs(fit.insets[side] - (needs.get(panel)?.[side] ?? 0)) > 1.5,
      );
      frames.set(panel, fit);
      needs.set(panel, fit.insets);
    }
    grid = layoutGrid(facets, panels, (panel) => needs.get(panel) ?? noInsets(), room, canvas);
    if (!changed) break;
  }
  return { grid, plot: plotOf(grid), frames };
}
