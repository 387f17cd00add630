import { annotationLayers } from '../layout/annotation-layers.js';
import { endShapes } from '../layout/end-labels.js';
import { thinSeries } from '../layout/thinning.js';
import type { CartesianPanel, Series } from '../model/index.js';
import { countOf } from '../shared/panels.js';
import { addAxes } from './axes.js';
import { addShapes } from './custom-series.js';
import type { Drawing, PanelBuilder } from './drawing.js';
import { seriesMotion } from './motion.js';
import type { MarkBuilder } from './series-builder.js';

/** By the marks that a chart type has. */
type MarkBuilders = { [Mark in Series['mark']]?: MarkBuilder<Extract<Series, { mark: Mark }>> };

const builderOf = ({ mark }: Series, builders: MarkBuilders): MarkBuilder<Series> =>
  builders[mark] as MarkBuilder<Series>;

/** The categories that each dense series is drawn from. */
function keptCategories(
  panel: CartesianPanel,
  builders: MarkBuilders,
  { mayThin, layout }: Drawing,
): Map<Series, Int32Array> {
  if (!mayThin) return new Map();
  return thinSeries(
    panel,
    layout.plotRect(panel),
    (series) => builderOf(series, builders).mayThin?.(series, panel, layout) ?? false,
  );
}

export const cartesian =
  (builders: MarkBuilders): PanelBuilder<CartesianPanel> =>
  (panel, drawing) => {
    const { xAxisIndex, yAxisIndex, y2AxisIndex = yAxisIndex } = addAxes(panel, drawing);
    const thinned = keptCategories(panel, builders, drawing);
    if (thinned.size > 0) drawing.thinned.add(panel);
    const crowd = countOf(panel.series);
    for (const series of panel.series) {
      builderOf(series, builders).add(series, {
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
    if (panel.series.some((series) => 'endLabel' in series))
      addShapes('ends', 5, panel, drawing, (plot) => endShapes(panel, plot));
    if (panel.annotations.length === 0) return;
    const { spill } = drawing.layout.axesFits.get(panel)!;
    addShapes('under', 1, panel, drawing, (plot) => annotationLayers(panel, plot, spill).under);
    addShapes('over', 6, panel, drawing, (plot) => annotationLayers(panel, plot, spill).over);
  };
