import { defineElement } from './element.js';

export type { ChartFoldElement, ChartFoldEventMap } from './element.js';
export type {
  AnnotationEvent,
  ChartErrorEvent,
  ChartEvents,
  DimensionEvent,
  EventName,
  EventQuery,
  LegendEvent,
  Mark,
  MarkEvent,
  MarksEvent,
  StepEvent,
  ZoomEvent,
} from './events.js';
export { mount, type MountedChart, type MountOptions } from './mount.js';

defineElement();
