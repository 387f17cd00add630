import type { Datum } from '../../builders/model/index.js';
import type { Diagnostic } from '../diagnostics.js';
import type { Row } from '../document/types/dataset.js';
import type { FilterEntry } from '../document/types/selectors.js';

/** A mark, in the terms of the document. */
export interface Mark extends Datum {
  /** The dataset's rows behind the mark. */
  rows: Row[];
}

/** In a table, a cell of a dimension has no `measure`, and a cell without a number has no `value`. */
export interface MarkEvent extends Omit<Mark, 'measure' | 'value'>, Partial<Pick<Mark, 'measure' | 'value'>> {
  /** The browser's event. */
  event: Event;
}

/** Some marks, and the rows behind them: each row once, in dataset order. */
export interface MarksEvent {
  /** Each mark, with its own rows. */
  marks: Mark[];
  /** The rows of all of the marks. */
  rows: Row[];
}

/** The marks that are now selected. */
export interface SelectEvent extends MarksEvent {
  /** A document's `filter` that keeps the selected rows. It is empty when nothing is selected. */
  filter: FilterEntry[];
}

/** The level that is now open. */
export interface DrillEvent {
  /** The values that were opened, from the top level down. */
  path: unknown[];
  /** A document's `filter` that keeps the rows inside them. */
  filter: FilterEntry[];
}

/** A category, with all of its marks. */
export interface DimensionEvent extends MarksEvent {
  /** The raw values that name the category and its panel. */
  dimensions: Record<string, unknown>;
  /** The browser's event. */
  event: Event;
}

/** An entry of the legend. */
export interface LegendSeries {
  /** The raw values that name the series. */
  dimensions: Record<string, unknown>;
  /** The measure's id, unless the entry covers several. */
  measure?: string;
  /** Whether it is switched off. */
  hidden: boolean;
}

/** The entry of the legend that was switched, and the state of all entries. */
export interface LegendEvent extends LegendSeries {
  /** Every entry, in legend order. */
  series: LegendSeries[];
}

/** The part of the axis that is now shown. */
export interface ZoomEvent {
  /** Where the part that is shown starts, as a fraction of the axis. */
  start: number;
  /** Where that part ends. */
  end: number;
  /** The raw values of the first category that is shown; on an axis of numbers, its lower end. */
  from: Record<string, unknown> | number;
  /** The same for the last category, or the upper end. */
  to: Record<string, unknown> | number;
}

/** A page, or a frame of a race. */
export interface StepEvent {
  /** The field that is paged or played. */
  field: string;
  /** Its value in this page or frame. */
  value: unknown;
  /** The position of that value, from 0. */
  index: number;
}

/** An annotation that was clicked. */
export interface AnnotationEvent {
  /** Its entry in the document, such as `annotationPoint[1]`. */
  path: string;
  /** The browser's event. */
  event: Event;
}

/** Why a chart could not be drawn. */
export interface ChartErrorEvent {
  /** The text that is shown in place of the chart. */
  message: string;
  /** What was thrown. */
  error: Error;
  /** The error as a diagnostic, with any others that were found. */
  diagnostics: Diagnostic[];
}

/** What the handlers of each event receive. */
export interface ChartEvents {
  /** A mark was clicked. */
  click: MarkEvent;
  /** A mark was double-clicked. */
  dblclick: MarkEvent;
  /** The context menu was asked for on a mark. */
  contextmenu: MarkEvent;
  /** The pointer was pressed on a mark. */
  pointerdown: MarkEvent;
  /** The pointer was released on a mark. */
  pointerup: MarkEvent;
  /** The pointer entered a mark. */
  pointerover: MarkEvent;
  /** The pointer moved over a mark. */
  pointermove: MarkEvent;
  /** The pointer left a mark. */
  pointerout: MarkEvent;
  /** The pointer entered a category. */
  dimensionHover: DimensionEvent;
  /** A category was clicked. */
  dimensionClick: DimensionEvent;
  /** The pointer left a category. */
  dimensionLeave: DimensionEvent;
  /** A series was switched on or off. */
  legend: LegendEvent;
  /** Marks were brushed. */
  brush: MarksEvent;
  /** The selection changed. */
  select: SelectEvent;
  /** A level was opened or left. */
  drill: DrillEvent;
  /** The axis was zoomed or panned. */
  zoom: ZoomEvent;
  /** Another page is shown. */
  page: StepEvent;
  /** A race reached another frame. */
  frame: StepEvent;
  /** An annotation was clicked. */
  annotationClick: AnnotationEvent;
  /** The chart could not be drawn. */
  error: ChartErrorEvent;
}

/** The name of an event, as `on` takes it. */
export type EventName = keyof ChartEvents;

// prettier-ignore
export const eventNames: readonly EventName[] = [
  'click', 'dblclick', 'contextmenu', 'pointerdown', 'pointerup', 'pointerover', 'pointermove', 'pointerout',
  'dimensionHover', 'dimensionClick', 'dimensionLeave', 'legend', 'brush', 'select', 'drill', 'zoom', 'page', 'frame', 'annotationClick', 'error',
];

export type Handler<Name extends EventName> = (event: ChartEvents[Name]) => void;

/** Limits when a handler is called. */
export interface EventQuery<Name extends EventName> {
  /** Only the events for which it is true get through. */
  filter?: (event: ChartEvents[Name]) => boolean;
  /** At most one call in so many milliseconds: the first event at once, and the last when the time is up. */
  throttle?: number;
  /** One call, with the last event, after so many milliseconds without another. It beats `throttle`. */
  debounce?: number;
}
