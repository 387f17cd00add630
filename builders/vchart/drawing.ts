import type { BuildContext } from '../layout/canvas.js';
import { type ChartLayout, layoutChart } from '../layout/chart.js';
import type { ChartModel, Marks, Panel } from '../model/index.js';
import { entryNames } from '../shared/names.js';
import type { MarkRef } from '../shared/panels.js';
import { type MarkContext, type View, viewer } from './view.js';

/** A piece of a VChart spec. */
export type Part = Record<string, unknown>;

/** The data of one mark, which VChart also hands to event listeners. */
export interface Row extends Part {
  /** The id of its run of marks, and its place there. A break in a line has the index -1. */
  run: string;
  index: number;
  /** Its entry in the legend. */
  series?: string;
  value: number | null;
}

export type PanelBuilder<Kind extends Panel> = (panel: Kind, drawing: Drawing) => void;

type Listed = 'data' | 'region' | 'series' | 'axes' | 'crosshair' | 'legends' | 'scales' | 'customMark';

export const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);

/** A VChart spec in the making, and the way back from its data to the model. */
export class Drawing {
  readonly spec: Part & Partial<Record<Listed, Part[]>> = { type: 'common', series: [] };

  /** The name of each entry of the legend. */
  readonly names: string[];
  /** The track of the grid that each region and axis lies in. */
  readonly places: { modelId: string; col: number; row: number }[] = [];
  /** The chart as it is now, from within one of VChart's callbacks. */
  readonly viewOf: (context: MarkContext) => View;
  readonly #runs = new Map<string, { panel: Panel; marks: Marks }>();

  constructor(
    readonly model: ChartModel,
    readonly context: BuildContext,
    readonly layout: ChartLayout = layoutChart(model, context),
  ) {
    this.names = entryNames(model.colorItems);
    this.viewOf = viewer(model, this.layout, this.names);
  }

  /** Adds a part, and gives its index. */
  add(kind: Listed, part: Part): number {
    return (this.spec[kind] ??= []).push(part) - 1;
  }

  /** Adds a series with its data. Its `id` must be the same from one build to the next, for updates to animate. */
  addSeries(series: Part & { id: string }, values: object[]): number {
    this.add('data', { id: series.id, values });
    return this.add('series', { dataId: series.id, select: false, ...series });
  }

  /** Makes the rows of a run of marks. Tooltips and the legend work for any series whose data starts from these. */
  rowMaker(panel: Panel, marks: Marks): (index: number) => Row {
    this.#runs.set(marks.id, { panel, marks });
    const series = this.names[marks.colorIndex];
    return (index) => ({ run: marks.id, index, series, value: orNull(marks.values[index] ?? NaN) });
  }

  markOf({ run, index }: Row): MarkRef | undefined {
    const found = this.#runs.get(run);
    return found && index >= 0 ? { ...found, index } : undefined;
  }

  /** A mark's style. VChart asks for one attribute at a time, so each row's are worked out together and kept. */
  encode<Datum = Row>(keys: readonly string[], attributesOf: (row: Datum, view: View) => Part): Part {
    let last: { row: Datum; view: View; attributes: Part } | undefined;
    const encoder = (key: string) => (row: Datum, context: MarkContext) => {
      const view = this.viewOf(context);
      if (last?.row !== row || last.view !== view) last = { row, view, attributes: attributesOf(row, view) };
      return last.attributes[key];
    };
    return Object.fromEntries(keys.map((key) => [key, encoder(key)]));
  }
}
