import type { ISpec } from '@visactor/vchart';
import type { BuildContext } from '../layout/canvas.js';
import { layoutChart } from '../layout/chart.js';
import { layoutPlayer } from '../layout/player-layout.js';
import type { ChartModel, Panel } from '../model/index.js';
import { addCaptions, addHeaders } from './captions.js';
import { Drawing, type PanelBuilder, type Part } from './drawing.js';
import { addInteraction } from './interaction.js';
import { addLegend } from './legend.js';
import { isAnimated } from './motion.js';
import { addPatterns } from './patterns.js';
import { gridLayout } from './placement.js';
import { addFrameName, joinFrames } from './player.js';
import { tooltipSpec } from './tooltip.js';

/** Translates a model into a VChart spec. */
export type DrawChart = (model: ChartModel, context: BuildContext) => ISpec;

/** Draws a chart whose panels one builder makes, with a region for each. */
export const drawPanels =
  <Kind extends Panel>(addPanel: PanelBuilder<Kind>): DrawChart =>
  (model, context) =>
    drawFrames(model, context, addPanel as PanelBuilder<Panel>);

function drawFrames(model: ChartModel, context: BuildContext, addPanel: PanelBuilder<Panel>): ISpec {
  const { player } = model;
  const layout = layoutChart(model, context, layoutPlayer);
  const drawings = (player?.frames ?? [layout.model]).map(({ panels }, index) => {
    const drawing = drawChart(new Drawing({ ...layout.model, panels }, context, layout), addPanel);
    if (player) addFrameName(player, index, drawing);
    dropUndefined(drawing.spec);
    return drawing;
  });
  return (player ? joinFrames(player, drawings) : drawings[0].spec) as unknown as ISpec;
}

function drawChart(drawing: Drawing, addPanel: PanelBuilder<Panel>): Drawing {
  const { spec, model } = drawing;
  Object.assign(spec, {
    background: model.background,
    padding: 0,
    theme: { fontFamily: model.fontFamily },
    animation: isAnimated(model),
  });
  for (const panel of model.panels) addPanel(panel, drawing);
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
