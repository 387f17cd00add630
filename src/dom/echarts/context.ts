import { type ECharts, type ElementEvent, helper } from 'echarts/core';
import type { Drawing, MarkRef } from '../../../builders/echarts/drawing.js';
import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import type { Mark, MarksEvent } from '../events.js';
import type { ViewHost } from '../view.js';
import { hostOf } from './internals.js';

/** Something that ECharts has drawn. */
export type Graphic = ElementEvent['target'];

/** What the parts of the ECharts view share, for as long as one instance lives. */
export interface ViewContext {
  host: ViewHost;
  instance: ECharts;
  /** The element that holds the canvas. */
  holder: HTMLElement;
  /** What is on the canvas; in a race, the current frame. */
  readonly drawing: Drawing;
  /** Aborted when the instance goes. */
  signal: AbortSignal;
}

export const contains = ({ x, y, width, height }: Rect, point: Point): boolean =>
  point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;

/** The mark that a graphic draws or labels. */
export function markOfGraphic(graphic: Graphic | undefined, { drawing }: ViewContext): MarkRef | undefined {
  for (let own = graphic; own; own = hostOf(own) ?? own.parent) {
    const { seriesIndex, dataIndex, dataType } = helper.getECData(own);
    if (seriesIndex !== undefined && dataIndex !== undefined)
      return drawing.markAt(seriesIndex, dataIndex, dataType);
  }
  return undefined;
}

/** Every shape on the canvas that is a mark, or a part of one. */
export function markGraphics(view: ViewContext): { graphic: Graphic; mark: MarkRef }[] {
  return view.instance
    .getZr()
    .storage.getDisplayList(true)
    .flatMap((graphic) => {
      const mark = graphic.type === 'tspan' || hostOf(graphic) ? undefined : markOfGraphic(graphic, view);
      return mark ? { graphic, mark } : [];
    });
}

export const userMark = ({ marks, index }: MarkRef, { host }: ViewContext): Mark =>
  host.markOf(marks.datumAt(index));

export function userMarks(refs: readonly MarkRef[], view: ViewContext): MarksEvent {
  const marks = refs.map((ref) => userMark(ref, view));
  const rows = new Map(marks.flatMap((mark) => mark.rowIndexes.map((index, i) => [index, mark.rows[i]])));
  return { marks, rows: [...rows].sort(([a], [b]) => a - b).map(([, row]) => row) };
}

/** The raw values that name a mark's category and its panel. */
export function categoryOf({ marks, index }: MarkRef, { drawing }: ViewContext): Record<string, unknown> {
  const fields = drawing.model.interaction?.categoryFields ?? [];
  return Object.fromEntries(
    Object.entries(marks.datumAt(index).dimensions).filter(([id]) => fields.includes(id)),
  );
}
