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
  marks: Mark[];
  rows: Row[];
}

export interface SelectEvent extends MarksEvent {
  /** A document's `filter` that keeps the selected rows. It is empty when nothing is selected. */
  filter: FilterEntry[];
}

export interface DrillEvent {
  /** The values that were opened, from the top level down. */
  path: unknown[];
  /** A document's `filter` that keeps the rows inside them. */
  filter: FilterEntry[];
}

export interface DimensionEvent extends MarksEvent {
  /** The raw values that name the category and its panel. */
  dimensions: Record<string, unknown>;
  event: Event;
}

/** An entry of the legend. */
export interface LegendSeries {
  dimensions: Record<string, unknown>;
  /** The measure's id, unless the entry covers several. */
  measure?: string;
  hidden: boolean;
}

export interface LegendEvent extends LegendSeries {
  /** Every entry, in legend order. */
  series: LegendSeries[];
}

export interface ZoomEvent {
  /** The part that is shown, as fractions of the axis. */
  start: number;
  end: number;
  /** The raw values of the first and the last category that is shown; on an axis of numbers, its ends. */
  from: Record<string, unknown> | number;
  to: Record<string, unknown> | number;
}

/** A page, or a frame of a race. */
export interface StepEvent {
  field: string;
  value: unknown;
  index: number;
}

export interface AnnotationEvent {
  /** Its entry in the document, such as `annotationPoint[1]`. */
  path: string;
  event: Event;
}

export interface ChartErrorEvent {
  message: string;
  error: Error;
  diagnostics: Diagnostic[];
}

/** What the handlers of each event receive. */
export interface ChartEvents {
  click: MarkEvent;
  dblclick: MarkEvent;
  contextmenu: MarkEvent;
  pointerdown: MarkEvent;
  pointerup: MarkEvent;
  pointerover: MarkEvent;
  pointermove: MarkEvent;
  pointerout: MarkEvent;
  dimensionHover: DimensionEvent;
  dimensionClick: DimensionEvent;
  dimensionLeave: DimensionEvent;
  legend: LegendEvent;
  brush: MarksEvent;
  select: SelectEvent;
  drill: DrillEvent;
  zoom: ZoomEvent;
  page: StepEvent;
  frame: StepEvent;
  annotationClick: AnnotationEvent;
  error: ChartErrorEvent;
}

export type EventName = keyof ChartEvents;

// prettier-ignore
export const eventNames: readonly EventName[] = [
  'click', 'dblclick', 'contextmenu', 'pointerdown', 'pointerup', 'pointerover', 'pointermove', 'pointerout',
  'dimensionHover', 'dimensionClick', 'dimensionLeave', 'legend', 'brush', 'select', 'drill', 'zoom', 'page', 'frame', 'annotationClick', 'error',
];

export type Handler<Name extends EventName> = (event: ChartEvents[Name]) => void;

export interface EventQuery<Name extends EventName> {
  /** Only the events for which it is true get through. */
  filter?: (event: ChartEvents[Name]) => boolean;
  /** At most one call in so many milliseconds: the first event at once, and the last when the time is up. */
  throttle?: number;
  /** One call, with the last event, after so many milliseconds without another. It beats `throttle`. */
  debounce?: number;
}
