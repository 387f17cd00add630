import {
  centerShapes,
  labelShapes,
  type PieFit,
  pieFitOf,
  withoutNeedlessLegend,
} from '../../layout/pie-fit.js';
import { LEADER } from '../../layout/slice-callouts.js';
import type { PiePanel, Slice } from '../../model/index.js';
import { lineHeight, type Size } from '../../shared/text.js';
import { HIDDEN } from '../axes.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addShapes, LAYERS } from '../custom-marks.js';
import type { Drawing, PanelBuilder, Part, Row } from '../drawing.js';
import { seriesMotion } from '../motion.js';
import { fontOf, sliceMark } from '../paint.js';
import { addRegion, idOf } from '../placement.js';

const pie: PanelBuilder<PiePanel> = (panel, drawing) => {
  const { slices, innerRadius, outerRadius, startAngle, endAngle } = panel;
  const fit = pieFitOf(panel, drawing.model, drawing.layout);
  const sliceOf = ({ slice }: Row): Slice | undefined => slices[slice as number];
  drawing.addSeries(
    {
      type: 'pie',
      id: idOf(panel, 'slices'),
      regionId: addRegion(panel, drawing),
      categoryField: 'key',
      valueField: 'value',
      startAngle,
      endAngle,
      innerRadius,
      outerRadius,
      layoutRadius: ({ width, height }: Size) => Math.max(1, Math.min(width - 2 * fit.margin, height) / 2),
      centerX: ({ width }: Size) => fit.margin + (width - 2 * fit.margin) * fit.center.x,
      centerY: ({ height }: Size) => height * fit.center.y,
      ...seriesMotion('pie', panel, drawing),
      pie: sliceMark(
        panel.look,
        { fill: (row: Row) => sliceOf(row)?.color },
        { outerRadius: outerRadius * 1.04 },
      ),
      label: sliceLabels(panel, fit, sliceOf, drawing),
    },
    slices.map(({ marks, index }, slice) => ({
      ...drawing.rowMaker(panel, marks)(index),
      key: `${marks.id}.${index}`,
      slice,
    })),
  );
  if (fit.callouts)
    addShapes(idOf(panel, 'labels'), LAYERS.text, drawing, (view) =>
      labelShapes(panel, fit, view.plotOf(panel)),
    );
  if (panel.center)
    addShapes(idOf(panel, 'center'), LAYERS.text, drawing, (view) =>
      centerShapes(panel, fit, view.plotOf(panel)),
    );
};

function sliceLabels(
  { slices, labelLayout }: PiePanel,
  { labels, outside, callouts }: PieFit,
  sliceOf: (row: Row) => Slice | undefined,
  { model }: Drawing,
): Part {
  const look = slices[0]?.marks.labels;
  if (!look || callouts || labels.size === 0) return HIDDEN;
  const { style, background, halo, haloInside, hideOverlap } = look;
  const textOf = (row: Row): string | undefined => labels.get(sliceOf(row)!)?.text;
  const outline = outside || haloInside ? halo : undefined;
  return {
    visible: true,
    position: outside ? 'outside' : 'inside-center',
    // The slice under a label is what the pointer means.
    interactive: false,
    animation: look.animate ? undefined : false,
    rotate: false,
    smartInvert: false,
    coverEnable: !hideOverlap,
    overlap: hideOverlap && !outside ? { hideOnHit: true, clampForce: false, strategy: [] } : false,
    spaceWidth: LEADER.gap,
    layout: { align: labelLayout, strategy: hideOverlap ? 'priority' : 'none', tangentConstraint: false },
    line: {
      visible: outside,
      line1MinLength: LEADER.radial,
      line2MinLength: LEADER.level,
    },
    dataFilter: (items: { data: Row }[]) => items.filter(({ data }) => textOf(data)),
    formatMethod: (_: unknown, row: Row) => textOf(row)?.split('\n') ?? '',
    style: {
      ...fontOf(style),
      ...(!outside && { fill: (row: Row) => look.inkOn(sliceOf(row)?.color ?? model.surface) }),
      lineHeight: lineHeight(style) - 1,
      stroke: outline?.color ?? false,
      lineWidth: outline?.width ?? 0,
      background,
      boundsPadding: outside ? [2, 0] : 0,
      // A number is never cut short.
      ellipsis: false,
      maxLineWidth: 1e5,
    },
  };
}

export const draw: DrawChart = (model, context) =>
  drawPanels(pie)(withoutNeedlessLegend(model, context), context);
