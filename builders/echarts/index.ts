import type { BuildContext } from '../layout/canvas.js';
import { layoutChart } from '../layout/chart.js';
import type { ChartModel, Panel } from '../model/index.js';
import { lineHeight } from '../shared/text.js';
import { cartesian } from './cartesian.js';
import { Drawing, type PanelBuilder } from './drawing.js';
import { figures } from './figures.js';
import { finishOption } from './finish.js';
import { graph, sankey } from './flows.js';
import { heatmap } from './heatmap.js';
import { addLegend } from './legend.js';
import { isAnimated, timings } from './motion.js';
import { fontOf } from './paint.js';
import { addPatterns } from './patterns.js';
import { pie } from './pie.js';
import { addPlayer, joinFrames } from './player.js';
import { polar } from './polar.js';
import { addGridLines } from './grid-lines.js';
import { addTable } from './table.js';
import { tooltipOptions } from './tooltip.js';

const panelBuilders: { [Kind in Panel['kind']]: PanelBuilder<Panel & { kind: Kind }> } = {
  cartesian,
  heatmap,
  pie,
  polar,
  tree: figures,
  cloud: figures,
  calendar: figures,
  gauge: figures,
  sankey,
  graph,
};

/** Translates a model into an ECharts option. */
export function drawECharts(model: ChartModel, context: BuildContext): Drawing {
  const { player } = model;
  if (!player) return drawChart(new Drawing(model, context));
  const layout = layoutChart(model, context);
  return joinFrames(
    player.frames.map(({ panels }, index) => {
      const drawing = new Drawing({ ...model, panels }, context, layout);
      addPlayer(player, index, drawing);
      return drawChart(drawing);
    }),
  );
}

function drawChart(drawing: Drawing): Drawing {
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
  for (const panel of model.panels) (panelBuilders[panel.kind] as PanelBuilder<Panel>)(panel, drawing);
  if (model.table) addTable(model.table, drawing);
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
