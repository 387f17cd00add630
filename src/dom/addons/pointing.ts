import { helper } from 'echarts/core';
import type { Rect } from '../../../builders/layout/canvas.js';
import { rectBetween } from '../../../builders/layout/shapes.js';
import type { Series } from '../../../builders/model/index.js';
import type { MarkRef } from '../../../builders/shared/panels.js';
import { clamp } from '../../../builders/shared/utils.js';
import { markGraphics, type ViewContext } from '../echarts/context.js';
import { markBoxes } from '../echarts/hits.js';
import { outlineOf } from '../echarts/outlines.js';

const isMark = (one: MarkRef | undefined, { marks, index }: MarkRef): boolean =>
  one?.marks.id === marks.id && one.index === index;

const graphicOf = (view: ViewContext, ref: MarkRef) =>
  markGraphics(view).find(({ mark }) => isMark(mark, ref))?.graphic;

/** Where a mark is on the canvas. Undefined for one that has no shape, such as a word that found no room. */
export function boxOf(view: ViewContext, ref: MarkRef): Rect | undefined {
  const { panel, marks, index } = ref;
  if (panel.kind === 'cartesian')
    return markBoxes(marks as Series, panel, view.drawing.layout.plotRect(panel))(index);
  const graphic = graphicOf(view, ref);
  if (!graphic) return undefined;
  const [xs, ys] = (['x', 'y'] as const).map((name) => outlineOf(graphic).map((point) => point[name]));
  return rectBetween({ x: Math.min(...xs), y: Math.min(...ys) }, { x: Math.max(...xs), y: Math.max(...ys) });
}

/** ECharts' own names for a mark. */
function itemOf(
  view: ViewContext,
  ref: MarkRef,
): { seriesIndex?: number; dataIndex?: number; dataType?: string } {
  const { drawing } = view;
  for (const [seriesIndex, { data }] of drawing.option.series.entries()) {
    for (let dataIndex = 0; dataIndex < ((data as unknown[] | undefined)?.length ?? 0); dataIndex++)
      if (isMark(drawing.markAt(seriesIndex, dataIndex), ref)) return { seriesIndex, dataIndex };
  }
  const graphic = graphicOf(view, ref);
  const { seriesIndex, dataIndex, dataType } = graphic
    ? helper.getECData(graphic)
    : ({} as Record<string, undefined>);
  return { seriesIndex, dataIndex, dataType };
}

const pointed = new WeakSet<object>();

/** Shows a mark's tooltip, or its category's, as if the pointer were on it. */
export function showTooltip(view: ViewContext, ref: MarkRef): void {
  const [{ instance, drawing }, { panel }] = [view, ref];
  hideTooltip(view);
  pointed.add(instance);
  const item = panel.kind === 'cartesian' && panel.hover === 'category' ? {} : itemOf(view, ref);
  if (item.seriesIndex !== undefined) instance.dispatchAction({ type: 'highlight', ...item });
  if (item.seriesIndex !== undefined && item.dataType !== 'edge')
    return instance.dispatchAction({ type: 'showTip', ...item });
  const [box, plot] = [boxOf(view, ref), drawing.layout.plotRect(panel)];
  if (!box) return;
  const x = clamp(box.x + box.width / 2, plot.x + 0.01, plot.x + plot.width - 0.01);
  const y = clamp(box.y + box.height / 2, plot.y + 0.01, plot.y + plot.height - 0.01);
  instance.dispatchAction({ type: 'showTip', x, y });
}

export function hideTooltip({ instance }: ViewContext): void {
  if (!pointed.delete(instance)) return;
  instance.dispatchAction({ type: 'updateAxisPointer', currTrigger: 'leave' });
  instance.dispatchAction({ type: 'downplay' });
  instance.dispatchAction({ type: 'hideTip' });
}
