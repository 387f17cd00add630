import type { BuildContext } from '../layout/canvas.js';
import type { ChartModel, Panel } from '../model/index.js';
import { lineHeight } from '../shared/text.js';
import { Drawing, type PanelBuilder } from './drawing.js';
import { finishOption } from './finish.js';
import { addGridLines } from './grid-lines.js';
import { addLegend } from './legend.js';
import { isAnimated, timings } from './motion.js';
import { fontOf } from './paint.js';
import { addPatterns } from './patterns.js';
import { tooltipOptions } from './tooltip.js';

/** Translates a model into an ECharts option. */
export type DrawChart = (model: ChartModel, context: BuildContext) => Drawing;

/** Draws a chart whose panels one builder makes. */
export const drawPanels =
  <Kind extends Panel>(addPanel: PanelBuilder<Kind>): DrawChart =>
  (model, context) =>
    drawChart(new Drawing(model, context), eachPanel(addPanel));

export const eachPanel =
  <Kind extends Panel>(addPanel: PanelBuilder<Kind>) =>
  (drawing: Drawing): void =>
    drawing.model.panels.forEach((panel) => addPanel(panel as Kind, drawing));

/** What every chart has, round the body that its type adds. */
export function drawChart(drawing: Drawing, addBody: (drawing: Drawing) => void): Drawing {
  const { option, model } = drawing;
  Object.assign(option, {
    backgroundColor: model.background,
    textStyle: { fontFamily: model.fontFamily },
    aria: { enabled: true, label: { description: model.description } },
    animation: isAnimated(model),
    ...timings(model),
    // Times in the model are wall clocks, which no zone may shift.
    useUTC: true,
  });
  addBody(drawing);
  addPatterns(drawing);
  addGridLines(drawing);
  addLegend(drawing);
  addCaptions(drawing);
  finishOption(Object.assign(option, tooltipOptions(drawing)));
  return drawing;
}

function addCaptions(drawing: Drawing): void {
  const { captions, inner } = drawing.layout;
  for (const { text, style, side, offset } of captions) {
    drawing.add('title', {
      text,
      left: inner.left,
      top: 'auto',
      [side]: offset,
      padding: 0,
      textStyle: { ...fontOf(style), lineHeight: lineHeight(style) },
    });
  }
  const { message } = drawing.model;
  if (message)
    drawing.add('title', {
      text: message.text,
      left: 'center',
      top: 'middle',
      textStyle: fontOf(message.style),
    });
}
