import { defineElement } from './element.js';

export type { ChartSettings, ImageOptions, MountedChart, MountOptions, Story, StoryStep } from './api.js';
export type { ChartFoldElement, ChartFoldEventMap } from './element.js';
export type {
  AnnotationEvent,
  ChartErrorEvent,
  ChartEvents,
  DimensionEvent,
  DrillEvent,
  EventName,
  EventQuery,
  LegendEvent,
  Mark,
  MarkEvent,
  MarksEvent,
  SelectEvent,
  StepEvent,
  ZoomEvent,
} from './events.js';
export { link } from './link.js';
export { mount } from './mount.js';

defineElement();
