import { annotationLayers } from '../layout/annotation-layers.js';
import { thinSeries } from '../layout/thinning.js';
import type { CartesianPanel, Series } from '../model/index.js';
import { countOf } from '../shared/panels.js';
import { cartesianFrame } from './axes.js';
import { bars } from './bars.js';
import type { Drawing, PanelBuilder } from './drawing.js';
import { hasSymbolsOf, lines } from './lines.js';
import { arePlain } from './many-bars.js';
import { seriesMotion } from './motion.js';
import { points } from './points.js';
import type { SeriesBuilder } from './series-builder.js';
import { addSketch } from './sketch.js';
import { boxes, lollipops, sketchedBars } from './sketched-marks.js';

/** ECharts starts a stack at zero, which a log axis does not have, and then draws nothing. */
const stacksOnLog = ({ frame, series }: CartesianPanel): boolean =>
  Object.values(frame).some((axis) => axis?.kind === 'log') &&
  series.some(({ mark, stack }) => mark === 'bar' && stack);

const builders: { [Mark in Series['mark']]: SeriesBuilder<Extract<Series, { mark: Mark }>> } = {
  bar: (series, context) =>
    (series.edges || stacksOnLog(context.panel) ? sketchedBars : bars)(series, context),
  line: lines,
  point: (series, context) => (series.stem ? lollipops : points)(series, context),
  box: boxes,
};

/** The categories that each dense series is drawn from. */
function keptCategories(panel: CartesianPanel, { mayThin, layout }: Drawing): Map<Series, Int32Array> {
  if (!mayThin) return new Map();
  return thinSeries(panel, layout.plotRect(panel), (series) =>
    series.mark === 'line' ? !hasSymbolsOf(series, panel, layout) : arePlain(series, panel, layout),
  );
}

export const cartesian: PanelBuilder<CartesianPanel> = (panel, drawing) => {
  const { xAxisIndex, yAxisIndex, y2AxisIndex = yAxisIndex } = cartesianFrame(panel, drawing);
  const thinned = keptCategories(panel, drawing);
  if (thinned.size > 0) drawing.thinned.add(panel);
  const crowd = countOf(panel.series);
  for (const series of panel.series) {
    (builders[series.mark] as SeriesBuilder<Series>)(series, {
      panel,
      drawing,
      common: {
        id: series.id,
        name: drawing.names[series.colorIndex],
        xAxisIndex,
        yAxisIndex: series.secondary ? y2AxisIndex : yAxisIndex,
        stack: series.stack,
        ...seriesMotion(drawing, panel, [series]),
      },
      crowd,
      kept: thinned.get(series),
      add: (option, markOf) =>
        drawing.addSeries(option, (dataIndex) =>
          markOf(dataIndex) >= 0 ? { panel, marks: series, index: markOf(dataIndex) } : undefined,
        ),
    });
  }
  if (panel.annotations.length === 0) return;
  const { spill } = drawing.layout.frames.get(panel)!;
  addSketch('under', 1, panel, drawing, (plot) => annotationLayers(panel, plot, spill).under);
  addSketch('over', 6, panel, drawing, (plot) => annotationLayers(panel, plot, spill).over);
};
