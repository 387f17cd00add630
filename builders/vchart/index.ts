import type { ICommonChartSpec } from '@visactor/vchart';
import type { BuildContext } from '../layout/canvas.js';
import { layoutChart } from '../layout/chart.js';
import type { ChartModel, Panel } from '../model/index.js';
import { addCaptions, addHeaders } from './captions.js';
import { cartesian, seriesBuilders } from './cartesian.js';
import { Drawing, type PanelBuilder, type Part } from './drawing.js';
import { figures } from './figures.js';
import { heatmap } from './heatmap.js';
import { addInteraction } from './interaction.js';
import { addLegend } from './legend.js';
import { isAnimated } from './motion.js';
import { addPatterns } from './patterns.js';
import { pie } from './pie.js';
import { gridLayout } from './placement.js';
import { addFrameName, joinFrames } from './player.js';
import { polar } from './polar.js';
import { sankey } from './sankey.js';
import { tooltipSpec } from './tooltip.js';

/** A chart that has a kind of panel with no builder here is refused. */
const panelBuilders: { [Kind in Panel['kind']]?: PanelBuilder<Panel & { kind: Kind }> } = {
  cartesian,
  heatmap,
  pie,
  polar,
  tree: figures,
  cloud: figures,
  calendar: figures,
  gauge: figures,
  graph: figures,
  sankey,
};

export const canDrawVChart = ({ panels }: ChartModel): boolean =>
  panels.every(
    (panel) =>
      panel.kind in panelBuilders &&
      (panel.kind !== 'cartesian' || panel.series.every(({ mark }) => mark in seriesBuilders)),
  );

/** Translates a model into one VChart spec, with a region for each panel. */
export function drawVChart(model: ChartModel, context: BuildContext): ICommonChartSpec {
  const { player } = model;
  const layout = layoutChart(model, context);
  const drawings = (player?.frames ?? [model]).map(({ panels }, index) => {
    const drawing = drawChart(new Drawing({ ...model, panels }, context, layout));
    if (player) addFrameName(player, index, drawing);
    dropUndefined(drawing.spec);
    return drawing;
  });
  return (player ? joinFrames(player, drawings) : drawings[0].spec) as unknown as ICommonChartSpec;
}

function drawChart(drawing: Drawing): Drawing {
  const { spec, model } = drawing;
  Object.assign(spec, {
    background: model.background,
    padding: 0,
    theme: { fontFamily: model.fontFamily },
    animation: isAnimated(model),
  });
  for (const panel of model.panels) (panelBuilders[panel.kind] as PanelBuilder<Panel>)(panel, drawing);
  addPatterns(drawing);
  addHeaders(drawing);
  addLegend(drawing);
  addCaptions(drawing);
  addInteraction(drawing);
  Object.assign(spec, { layout: gridLayout(drawing), tooltip: tooltipSpec(drawing) });
  return drawing;
}

/** A key that is undefined would hide VChart's default. Data is left alone, as it may be huge. */
function dropUndefined(part: Part): void {
  for (const [key, value] of Object.entries(part)) {
    if (value === undefined) delete part[key];
    else if (key !== 'data' && key !== 'domain' && typeof value === 'object' && value !== null)
      dropUndefined(value as Part);
  }
}
