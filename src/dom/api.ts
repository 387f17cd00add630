import type { ECharts } from 'echarts/core';
import type { Diagnostic } from '../diagnostics.js';
import type { Row } from '../document/types/dataset.js';
import type { Filter } from '../document/types/selectors.js';
import type { AnyVSeed, VSeed } from '../document/types/vseed.js';
import type { PrepareOptions } from '../sandbox/types.js';
import type { EventName, EventQuery, Handler } from './events.js';

/** A document whose rows may be elsewhere: its `dataset` is whatever the chart's `query` understands. */
export type Question = Omit<AnyVSeed, 'dataset'> & { dataset?: unknown };

/** Gives the document to draw for one that is asked. The signal aborts when the answer is no longer wanted. */
export type Query = (
  vseed: AnyVSeed,
  context: { signal: AbortSignal },
) => Promise<VSeed | AnyVSeed> | VSeed | AnyVSeed;

/** What can change while a chart is mounted. `selectable` and `toolbar` beat the document's keys of those names. */
export interface ChartSettings {
  /** Answers each document before it is drawn, as a server or a database does. */
  query?: Query;
  /** Lets a click select a mark. */
  selectable?: boolean;
  /** Shows buttons that save the chart and its data, and that show the data as a table. */
  toolbar?: boolean;
  /** Says that rows are on their way. A chart that has none shows a placeholder. */
  loading?: boolean;
  /** Links the chart to all that have the same value here. */
  link?: string | symbol;
}

/** What `mount` takes. */
export interface MountOptions extends ChartSettings {
  /** Limits for the document's `dynamicFilter` code. */
  prepare?: Omit<PrepareOptions, 'signal'>;
}

export interface AppendOptions {
  /** How many of the last rows stay. Default: all. */
  keep?: number;
}

/** What `toImage` takes. */
export interface ImageOptions {
  /** Default `png`. */
  format?: 'png' | 'jpeg' | 'svg';
  /** Pixels of the image for each of the page. Default 2, and 1 for SVG. */
  scale?: number;
}

interface StepBase {
  /** The chart of this step, and of those inside it. Default: the one that plays. */
  chart?: MountedChart;
  /** Shown under the chart while the step lasts. */
  caption?: string;
}

/** One moment of a story. */
export interface StoryChange extends StepBase {
  /** Keys that take the place of the document's. */
  update?: Partial<Question>;
  /** The marks to select; null for none. */
  select?: Filter | null;
  /** Milliseconds until the next step. Default 2000. */
  duration?: number;
}

/** A list is a sequence. */
export type StoryStep =
  | StoryChange
  | (StepBase & { sequence: readonly StoryStep[] })
  | (StepBase & { parallel: readonly StoryStep[] })
  | readonly StoryStep[];

/** A story that is being played. Each method resolves when the charts show its effect. */
export interface Story {
  /** True at the story's end, and false when it was cancelled. It rejects for steps that have a mistake. */
  readonly finished: Promise<boolean>;
  /** Holds the story where it is. */
  pause(): Promise<void>;
  /** Goes on after a pause. */
  resume(): Promise<void>;
  /** Goes to so many milliseconds from the start. */
  seek(time: number): Promise<void>;
  /** Stops for good, and leaves the charts as they are. */
  cancel(): Promise<void>;
}

/** A chart in an element. */
export interface MountedChart {
  /** Resolves once the latest document, or its error message, is shown. It never rejects. */
  readonly ready: Promise<void>;
  /** ECharts itself. Undefined before `ready`, and while a table or an error is shown. */
  readonly instance: ECharts | undefined;
  /** What the last drawing skipped or changed, or why it failed. */
  readonly diagnostics: Diagnostic[];
  /** Shows another document. Of several overlapping updates the last wins, and all resolve when it is shown. */
  update(vseed: VSeed | AnyVSeed | Question): Promise<void>;
  /** Changes the settings that are given, and keeps the rest. */
  configure(settings: ChartSettings): Promise<void>;
  /** Selects the marks that match, and fades the rest. With no selector, nothing is selected. */
  select(selector?: Filter | null): Promise<void>;
  /** Adds rows after the dataset's, and reads only those. */
  append(rows: readonly (Row | readonly unknown[])[], options?: AppendOptions): Promise<void>;
  /** A picture of the chart as it is shown. */
  toImage(options?: ImageOptions): Promise<Blob>;
  /** The marks as they are drawn, with raw numbers. */
  toCSV(): Promise<string>;
  /** Plays steps that change the document or the selection, in place of any story that the chart is in. */
  play(steps: StoryStep): Story;
  /** Returns a function that unsubscribes. */
  on<Name extends EventName>(name: Name, handler: Handler<Name>): () => void;
  on<Name extends EventName>(name: Name, query: EventQuery<Name>, handler: Handler<Name>): () => void;
  /** Unsubscribes a handler, or all of an event's. */
  off<Name extends EventName>(name: Name, handler?: Handler<Name>): void;
  /** Takes the chart out of its element, and releases all that it holds. */
  dispose(): void;
}
