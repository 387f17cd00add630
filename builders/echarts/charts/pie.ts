import type { PieSeriesOption } from 'echarts';
import { centerShapes, labelShapes, pieFitOf, withoutNeedlessLegend } from '../../layout/pie-fit.js';
import { LEADER } from '../../layout/slice-callouts.js';
import type { PiePanel } from '../../model/index.js';
import { marksOf } from '../../shared/panels.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addShapes } from '../custom-series.js';
import type { PanelBuilder } from '../drawing.js';
import { insideLabel, labelOption } from '../labels.js';
import { seriesMotion } from '../motion.js';
import { sliceOptions } from '../paint.js';
import { placementOf } from '../placement.js';

const percent = (fraction: number): string => `${Number((fraction * 100).toFixed(2))}%`;

export const pie: PanelBuilder<PiePanel> = (panel, drawing) => {
  const { slices, labelLayout } = panel;
  const fit = pieFitOf(panel, drawing.model, drawing.layout);
  const box = placementOf(panel, drawing);
  const labels = slices[0]?.marks.labels;
  const label = labels && {
    ...labelOption(labels, (dataIndex) => fit.labels.get(slices[dataIndex])?.text ?? ''),
    position: fit.outside ? 'outside' : 'inside',
    alignTo: labelLayout === 'arc' ? 'none' : labelLayout,
    edgeDistance: -fit.margin,
    distanceToLabelLine: LEADER.gap,
    overflow: 'none',
  };
  drawing.addSeries(
    {
      type: 'pie',
      id: `slices ${panel.row}.${panel.column}`,
      ...box,
      left: box.left + fit.margin,
      right: box.right + fit.margin,
      center: [percent(fit.center.x), percent(fit.center.y)],
      radius: [percent(panel.innerRadius), percent(panel.outerRadius)],
      // ECharts counts its angles anticlockwise.
      startAngle: -panel.startAngle,
      endAngle: -panel.endAngle,
      showEmptyCircle: false,
      stillShowZeroSum: false,
      ...seriesMotion(drawing, panel, marksOf(panel)),
      animationType: drawing.model.motion.appear?.effect === 'scale' ? 'scale' : 'expansion',
      ...sliceOptions(panel.look),
      label: label ?? { show: false },
      labelLine: { show: fit.outside, length: LEADER.radial, length2: LEADER.level },
      labelLayout: { hideOverlap: labels?.hideOverlap ?? true },
      avoidLabelOverlap: labels?.hideOverlap ?? true,
      data: slices.map((slice) => {
        const { marks, index, color } = slice;
        const own = !fit.callouts && fit.labels.get(slice);
        return {
          id: `${marks.id}.${index}`,
          name: drawing.names[marks.colorIndex] ?? marks.tooltipAt(index).title,
          value: marks.values[index],
          itemStyle: { color },
          // A width of its own stops ECharts from cutting a label at the pie's box.
          label: !own
            ? { show: false }
            : fit.outside
              ? { width: own.width - (labels!.background ? 6 : 0) }
              : insideLabel(labels!, { color, opacity: 1 }),
          ...(!own && { labelLine: { show: false } }),
        };
      }),
    } as PieSeriesOption,
    (dataIndex) => ({ panel, marks: slices[dataIndex].marks, index: slices[dataIndex].index }),
  );
  if (fit.callouts) addShapes('labels', 3, panel, drawing, (rect) => labelShapes(panel, fit, rect));
  if (panel.center) addShapes('center', 3, panel, drawing, (rect) => centerShapes(panel, fit, rect));
};

export const draw: DrawChart = (model, context) =>
  drawPanels(pie)(withoutNeedlessLegend(model, context), context);
