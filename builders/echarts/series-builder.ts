import type { SeriesOption } from 'echarts';
import type { ChartLayout } from '../layout/chart.js';
import type { CartesianPanel, Series } from '../model/index.js';
import type { Drawing } from './drawing.js';

/** From this many marks in a series on, ECharts' fast paths are worth what they leave out. */
export const MANY = 2000;

export interface SeriesContext {
  panel: CartesianPanel;
  drawing: Drawing;
  /** The keys that every mark type takes: identity, axes, stack and motion. */
  common: { id: string; name?: string; xAxisIndex: number; yAxisIndex: number; stack?: string };
  /** How many marks the whole panel has. */
  crowd: number;
  /** The only categories to draw, where the series is thinned. */
  kept?: Int32Array;
  /** Adds an ECharts series that draws this one's marks, and gives its index. */
  add(option: SeriesOption, markOf: (dataIndex: number) => number): number;
}

export type SeriesBuilder<Kind extends Series> = (series: Kind, context: SeriesContext) => void;

export interface MarkBuilder<Kind extends Series> {
  add: SeriesBuilder<Kind>;
  /** Whether some of a dense series' marks can stand for the rest. */
  mayThin?(series: Kind, panel: CartesianPanel, layout: ChartLayout): boolean;
}
