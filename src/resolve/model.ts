import type { ChartModel, Marks, Panel } from '../../builders/model/index.js';
import { marksOf } from '../../builders/shared/panels.js';
import type { Family } from '../document/chart-types.js';
import { describe } from './description.js';
import { calendarPanels } from './families/calendar.js';
import { cartesianPanels } from './families/cartesian.js';
import { cloudPanels } from './families/cloud.js';
import { funnelPanels } from './families/funnel.js';
import { gaugePanels } from './families/gauge.js';
import { graphPanels } from './families/graph.js';
import { heatmapPanels } from './families/heatmap.js';
import { histogramPanels } from './families/histogram.js';
import { piePanels } from './families/pie.js';
import { polarPanels } from './families/polar.js';
import { hierarchySankeyPanels, sankeyPanels } from './families/sankey.js';
import { scatterPanels } from './families/scatter.js';
import { treePanels } from './families/tree.js';
import { resolveLegend, resolvePadding, resolveTitles, resolveTooltip } from './guides.js';
import { resolveInteraction } from './interaction.js';
import { isLegendRedundant } from './legend-need.js';
import { resolveMotion } from './motion.js';
import { resolvePatterns } from './patterns.js';
import { resolvePlayer } from './player.js';
import { resolveFrames } from './race.js';
import { createScene, type Scene } from './scene.js';
import type { Setting } from './setting.js';

type ChartFamily = Exclude<Family, 'table'>;

const families: Record<ChartFamily, (scene: Scene) => Panel[]> = {
  cartesian: cartesianPanels,
  scatter: scatterPanels,
  histogram: histogramPanels,
  funnel: funnelPanels,
  pie: piePanels,
  polar: polarPanels,
  heatmap: heatmapPanels,
  calendar: calendarPanels,
  tiles: treePanels('tiles'),
  rings: treePanels('rings'),
  circles: treePanels('circles'),
  sankey: sankeyPanels,
  branches: hierarchySankeyPanels,
  graph: graphPanels,
  cloud: cloudPanels,
  gauge: gaugePanels,
};

/** Makes every decision that is left: colours, scales, text, styles and annotations. */
export function resolveModel(chartType: string, setting: Setting, hidden: ReadonlySet<string>): ChartModel {
  const scene = createScene(setting, hidden);
  const { spec, shape, options, look, language, colors, report } = scene;
  const isDrawn =
    spec.positive && spec.family !== 'polar'
      ? (value: number) => value > 0
      : (value: number) => !Number.isNaN(value);
  const hasNoValue = !scene.panes.some(({ allStrands }) =>
    allStrands.some(({ values }) => values.some(isDrawn)),
  );
  // Axes still tell the reader what was asked for; an empty circle does not.
  const keepsAxes = shape.source.count > 0 && (spec.family === 'cartesian' || spec.family === 'heatmap');
  const panelsOf = families[spec.family as ChartFamily];
  const frames = hasNoValue ? undefined : resolveFrames(scene, panelsOf);
  const panels = frames?.[0].panels ?? (!hasNoValue || (keepsAxes && !spec.race) ? panelsOf(scene) : []);
  // A family that the data cannot suit says why, and makes no panels.
  const isEmpty = hasNoValue || panels.length === 0;

  if (hasNoValue)
    report.warn(
      'no-data',
      'dataset',
      shape.source.count === 0
        ? 'There are no rows to draw.'
        : 'No row holds a value that this chart can draw.',
    );
  else if (hidden.size === 0) scene.selections.reportUnmatched();
  const runs = (frames?.flatMap((frame) => frame.panels) ?? panels).flatMap(marksOf);
  adoptStyledColors(runs, scene);

  const { enable: linked = true, showTooltip = true } = options.dimensionLinkage ?? {};
  return {
    chartType,
    description: describe(scene, isEmpty),
    colorItems: colors.items,
    ramp: isEmpty ? undefined : colors.ramp,
    patterns: resolvePatterns(runs, scene),
    background: look.backgroundColor,
    surface: look.surfaceColor,
    fontFamily: look.fontFamily,
    ...resolveTitles(scene),
    message: isEmpty
      ? { text: language.words.noData, style: { color: look.textSecondary, fontSize: 14, fontWeight: 400 } }
      : undefined,
    padding: resolvePadding(scene),
    legend: isEmpty || isLegendRedundant(scene, frames !== undefined) ? undefined : resolveLegend(scene),
    tooltip: resolveTooltip(scene),
    linkage: linked && panels.length > 1 ? { tooltip: showTooltip } : undefined,
    motion: resolveMotion(scene),
    interaction: resolveInteraction(scene),
    facets: scene.grid.facets,
    panels,
    player: frames && resolvePlayer(frames, scene),
  };
}

/** A style may repaint a whole series, and its legend entry has to follow. */
function adoptStyledColors(marks: Marks[], { colors }: Scene): void {
  for (const { colorIndex, color } of marks.reverse())
    if (colorIndex >= 0) colors.items[colorIndex].color = color;
}
