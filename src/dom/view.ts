import type { ECharts } from 'echarts/core';
import type { BuildContext } from '../../builders/layout/canvas.js';
import type { ChartModel, Datum, TableModel } from '../../builders/model/index.js';
import type { VSeed } from '../document/types/vseed.js';
import type { Live } from './addon.js';
import type { Parts } from './echarts/view.js';
import type { Mark } from './events.js';
import type { Modules } from './modules.js';
import type { Ui } from './ui.js';

/** What a mounted chart lends to the view that draws it. */
export interface ViewHost extends Pick<Live, 'emit' | 'addons' | 'use'> {
  /** The view's own: empty, positioned, and as large as the chart. It is removed with the view. */
  element: HTMLElement;
  /** Adds the dataset's rows to a datum of the model. */
  markOf(datum: Datum): Mark;
  /** Draws the chart again without the series that have these ids. */
  hide(ids: ReadonlySet<string>): void;
}

/** One drawing. */
export interface Showing {
  /** The same object as last time when only the size has changed. */
  model: ChartModel;
  vseed: VSeed;
  /** The code that was loaded for the document. */
  modules: Modules;
  /** Whether the marks stand for other data than last time: not after a change of size or colour scheme. */
  isNew: boolean;
  /** The element's size, and where warnings go. */
  context: BuildContext;
  ui: Ui;
  /** Aborted once a later drawing is asked for. */
  signal: AbortSignal;
}

/** A way to show a model in an element. One `show` ends before the next starts. */
export interface View {
  show(showing: Showing): void | Promise<void>;
  /** Styles the marks again, after a change of selection. */
  restyle(): void;
  /** Releases whatever removing the element would not. */
  dispose(): void;
  readonly instance?: ECharts;
  /** Present once ECharts has drawn. */
  readonly parts?: Parts;
  /** A table, in the order that the reader has chosen. */
  readonly table?: TableModel;
}

export type CreateView = (host: ViewHost) => View;
