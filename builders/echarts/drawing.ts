import type { EChartsOption, SeriesOption } from 'echarts';
import type { BuildContext } from '../layout/canvas.js';
import { type ChartLayout, layoutChart } from '../layout/chart.js';
import type { ChartModel, Panel } from '../model/index.js';
import { entryNames } from '../shared/names.js';
import type { MarkRef } from '../shared/panels.js';

export type { MarkRef };

/** From an ECharts data index to the mark that it draws; undefined for a spacer or a break in a line. */
export type MarkLookup = (dataIndex: number, dataType?: string) => MarkRef | undefined;

type Listed =
  'grid' | 'xAxis' | 'yAxis' | 'polar' | 'angleAxis' | 'radiusAxis' | 'visualMap' | 'legend' | 'title';
export type Component<Kind extends keyof EChartsOption> = Exclude<
  NonNullable<EChartsOption[Kind]>,
  unknown[]
>;

export type PanelBuilder<Kind extends Panel> = (panel: Kind, drawing: Drawing) => void;

/** An ECharts option in the making, and the way back from its series to the model. */
export class Drawing {
  readonly option: EChartsOption & { series: SeriesOption[] } = { series: [] };
  /** In a race, the drawing of each frame. Their `markAt` holds while that frame is shown. */
  frames?: readonly Drawing[];
  readonly model: ChartModel;
  readonly names: string[];
  /** The panels whose series are drawn from only some of their marks. */
  readonly thinned = new Set<Panel>();
  #lookups: (MarkLookup | undefined)[] = [];

  constructor(
    model: ChartModel,
    readonly context: BuildContext,
    readonly layout: ChartLayout = layoutChart(model, context),
  ) {
    this.model = model.player ? model : layout.model;
    this.names = entryNames(model.colorItems);
  }

  /** Drawing less than every mark takes a known size. A race needs them all, to move from one to the next. */
  get mayThin(): boolean {
    return this.layout.canvas.known && !this.context.keepsPoints && !this.model.player;
  }

  /** Adds a component, and gives its index. */
  add<Kind extends Listed>(kind: Kind, component: Component<Kind>): number {
    const option = this.option as Record<string, unknown[] | undefined>;
    return (option[kind] ??= []).push(component) - 1;
  }

  addSeries(series: SeriesOption, lookup?: MarkLookup): number {
    this.#lookups.push(lookup);
    return this.option.series.push(series) - 1;
  }

  /** Puts the series in the order of a longer list, whose entries stand in for those that are missing. */
  arrangeSeries(blanks: readonly SeriesOption[]): void {
    const { series, visualMap } = this.option;
    const indexes = new Map(series.map(({ id }, index) => [id, index]));
    const sources = blanks.map(({ id }) => indexes.get(id) ?? -1);
    this.option.series = sources.map((source, i) => series[source] ?? blanks[i]);
    this.#lookups = sources.map((source) => this.#lookups[source]);
    for (const map of [visualMap ?? []].flat())
      if (typeof map.seriesIndex === 'number') map.seriesIndex = sources.indexOf(map.seriesIndex);
  }

  /** `dataType` tells the links of a sankey or a graph from its nodes. */
  markAt(seriesIndex: number, dataIndex: number, dataType?: string): MarkRef | undefined {
    return this.#lookups[seriesIndex]?.(dataIndex, dataType);
  }
}
