import type { Caption, ChartModel, Insets, Panel, PanelBase } from '../model/index.js';
import { lineHeight, type Size, wrap } from '../shared/text.js';
import { type AxesFit, type AxesPanel, type AxisName, fitAxes } from './axes-fit.js';
import { atLeast, type BuildContext, type Canvas, noInsets, type Rect } from './canvas.js';
import { refitBars } from './bar-refit.js';
import { reportCrowding } from './crowding.js';
import { labelEnds } from './end-labels.js';
import { layoutLegend, type LegendLayout } from './legend-layout.js';
import { layoutGrid, type PanelGrid, shareOf, trackRect } from './panel-grid.js';
import { liftTitle, wrapPanels } from './panel-wrap.js';
import type { layoutPlayer, PlayerLayout } from './player-layout.js';
import { isSmall, lightenMarks, shrinkText } from './restyle.js';

/** Wrapped text, so far from the top or the bottom of the canvas. */
export interface PlacedCaption extends Caption {
  side: 'top' | 'bottom';
  offset: number;
}

/** Where everything goes. Lengths are from the canvas's edges, so they hold when its size changes. */
export interface ChartLayout {
  /** The chart as it is drawn at this size. Its panels are the ones that the layout knows. */
  model: ChartModel;
  canvas: Canvas;
  captions: PlacedCaption[];
  /** The legend lies along the inside of `inner`. */
  inner: Insets;
  legend?: LegendLayout;
  player?: PlayerLayout;
  /** What the grid of panels fills. */
  area: Insets;
  grid: PanelGrid;
  /** The size of each panel's plot. */
  plot: Size;
  /** The same on the smallest canvas that the layout has to hold at. */
  tightPlot: Size;
  axesFits: Map<Panel, AxesFit>;

  /** A panel's plot, on a canvas of the true size. */
  plotRect(panel: Panel, size?: Size): Rect;
}

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export const within = ({ top, right, bottom, left }: Insets, { width, height }: Size): Rect => ({
  x: left,
  y: top,
  width: Math.max(1, width - left - right),
  height: Math.max(1, height - top - bottom),
});

/** `placePlayer` takes the room of a race's controls out of the margins. */
export function layoutChart(
  model: ChartModel,
  { canvas, warn }: BuildContext,
  placePlayer?: typeof layoutPlayer,
): ChartLayout {
  // The frames of a race have panels of their own, and are drawn as they are.
  const first = arrange(model.player ? model : fitModel(model, canvas), canvas, placePlayer);
  const refitted = model.player ? undefined : refitBars(first);
  const layout = refitted ? arrange(refitted, canvas) : first;
  reportCrowding(layout, warn);
  return layout;
}

function marginsOf({ width, height }: Canvas): Insets {
  const size = Math.min(width, height * 1.3);
  // A chart in a line of text has no room to spare.
  const margin = size < 80 ? 0 : size < 480 ? 8 : 14;
  return { top: margin, right: margin, bottom: margin, left: margin };
}

/** Makes the choices that depend on the size: of type, of the grid, of the marks' weight, and of where series are named. */
function fitModel(given: ChartModel, canvas: Canvas): ChartModel {
  const model = liftTitle(isSmall(canvas) ? shrinkText(given) : given);
  const inner = marginsOf(canvas);
  placeCaptions(model, inner, canvas);
  const room = within(inner, canvas);
  const gridded = lightenMarks(wrapPanels(model, room), room);
  return labelEnds(gridded, { width: room.width, height: atLeast(room.height, canvas) });
}

function arrange(model: ChartModel, canvas: Canvas, placePlayer?: typeof layoutPlayer): ChartLayout {
  const inner = marginsOf(canvas);
  const captions = placeCaptions(model, inner, canvas);
  const player = model.player && placePlayer?.(model.player, inner, canvas);
  const legend = layoutLegend(model, within(inner, canvas), canvas);
  const area = { ...inner };
  if (legend) area[legend.side] += legend.depth;
  for (const side of SIDES) area[side] += model.padding[side];

  const room = within(area, canvas);
  const { grid, plot, axesFits } = layoutPanels(model, room, canvas);
  const plotRect: ChartLayout['plotRect'] = (panel, size = canvas) =>
    trackRect(grid, grid.trackOf(panel), within(area, size));
  const least = within(area, {
    width: atLeast(canvas.width, canvas),
    height: atLeast(canvas.height, canvas),
  });
  const tightPlot = { width: shareOf(grid.columns, least.width), height: shareOf(grid.rows, least.height) };

  return { model, canvas, captions, inner, legend, player, area, grid, plot, tightPlot, axesFits, plotRect };
}

/** Takes the captions' room out of `inner`. */
function placeCaptions(
  { title, subtitle, heading, source }: ChartModel,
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
    ...place(heading, 'top', 8),
    ...place(source, 'bottom', 10),
  ];
}

const hasAxes = (panel: Panel): panel is AxesPanel => 'frame' in panel;

/** What labels need depends on the plot's size, and that on what they need; a few rounds settle it. */
function layoutPanels(
  { facets, panels, player }: ChartModel,
  room: Size,
  canvas: Canvas,
): Pick<ChartLayout, 'grid' | 'plot' | 'axesFits'> {
  // A race has one layout, with room for what any of its frames needs, so that the plot stands still.
  const moments = (player?.frames ?? [{ panels }]).map((moment) => moment.panels.filter(hasAxes));
  const withAxes = moments.flat();
  const placeOf = ({ row, column }: PanelBase): number => row * facets.columns + column;
  const peers = new Map(
    moments.flatMap((own) => {
      const byPlace = new Map(own.map((panel) => [placeOf(panel), panel]));
      return own.map((panel) => [panel, byPlace]);
    }),
  );
  const neighbour = (panel: AxesPanel, name: AxisName): AxesPanel | undefined => {
    const { row, column } = panel;
    const next = column + { x: 0, y: -1, y2: 1 }[name];
    return next < 0 || next >= facets.columns
      ? undefined
      : peers.get(panel)!.get((row + Number(name === 'x')) * facets.columns + next);
  };
  const most = {
    width: Math.max(
      40,
      (room.width * (facets.columns > 1 ? 0.32 : 0.38)) /
        (withAxes.some((panel) => panel.column > 0 && neighbour(panel, 'y')?.frame.y !== panel.frame.y)
          ? facets.columns
          : 1),
    ),
    height: room.height * 0.24,
  };

  const axesFits = new Map<Panel, AxesFit>();
  let needs = new Map<number, Insets>();
  let grid = layoutGrid(facets, panels, noInsets, room, canvas);
  const plotOf = ({ columns, rows }: PanelGrid): Size => ({
    width: shareOf(columns, room.width),
    height: shareOf(rows, room.height),
  });
  for (let round = 0; round < 3 && withAxes.length > 0; round++) {
    const [plot, cache] = [plotOf(grid), new Map()];
    const earlier = needs;
    needs = new Map();
    for (const panel of withAxes) {
      const fit = fitAxes(panel, {
        plot,
        canvas,
        most,
        mostSpill: (room.width / facets.columns) * 0.3,
        cache,
        isLabelled: (name) => neighbour(panel, name)?.frame[name] !== panel.frame[name],
      });
      const need = needs.get(placeOf(panel)) ?? noInsets();
      for (const side of SIDES) need[side] = Math.max(need[side], fit.insets[side]);
      axesFits.set(panel, fit);
      needs.set(placeOf(panel), need);
    }
    const changed = [...needs].some(([place, need]) =>
      SIDES.some((side) => Math.abs(need[side] - (earlier.get(place)?.[side] ?? 0)) > 1.5),
    );
    grid = layoutGrid(facets, panels, (panel) => needs.get(placeOf(panel)) ?? noInsets(), room, canvas);
    if (!changed) break;
  }
  return { grid, plot: plotOf(grid), axesFits };
}
