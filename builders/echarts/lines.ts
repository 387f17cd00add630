import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { ChartLayout } from '../layout/chart.js';
import { type Direction, growthOf } from '../layout/geometry.js';
import { isUnbroken, shownPoints } from '../layout/line-points.js';
import type { CartesianPanel, LinearAxis, LineSeries } from '../model/index.js';
import { fadeOf, lineStyleOf } from './paint.js';
import { pointAt, pointItems, pointLabels, pointOptions } from './points.js';
import { MANY, type MarkBuilder, type SeriesBuilder, type SeriesContext } from './series-builder.js';
import { flatItems, seriesItems, withItems } from './series-items.js';

export function lineOptions({ line, area, split, count }: LineSeries, fadeTo: Direction): LineSeriesOption {
  // A split is painted by a visual map, which a colour of the line's own would beat.
  const own = <Color>(color: Color): Color | undefined => (split ? undefined : color);
  return {
    type: 'line',
    symbol: 'circle',
    smooth: line.smooth,
    lineStyle: {
      opacity: line.visible ? line.opacity : 0,
      ...lineStyleOf(line),
      color: own(line.color),
      // Among hundreds of corners none can be made out, and round ones are slow to paint.
      join: count > 200 ? 'bevel' : 'round',
    },
    areaStyle: area?.visible
      ? {
          color: own(area.gradient ? fadeOf({ ...area, opacity: 1 }, fadeTo) : area.color),
          opacity: area.opacity,
        }
      : undefined,
    emphasis: { itemStyle: { opacity: 1 } },
  };
}

function hasSymbolsOf(series: LineSeries, panel: CartesianPanel, { plot, axesFits }: ChartLayout): boolean {
  const labelled = axesFits.get(panel)!.labels.get(series)?.length ?? 0;
  return series.count <= 100 || labelled > series.count / 2 || shownPoints(series, panel, plot).baseShown;
}

function isEven({ count, positions }: LineSeries, { frame: { x } }: CartesianPanel): boolean {
  const step = x.kind === 'band' ? 1 : (x.stops?.step ?? 0);
  return positions[count - 1] - positions[0] < count * step * 2;
}

const addLine: SeriesBuilder<LineSeries> = (series, context) => {
  const { panel, drawing, common, add, kept } = context;
  const { plot, axesFits } = drawing.layout;
  const { point, ends, count, stack } = series;
  const placed = axesFits.get(panel)!.labels.get(series) ?? [];
  const { baseShown, isShown } = shownPoints(series, panel, plot);

  const hasSymbols = hasSymbolsOf(series, panel, drawing.layout);
  const dense = hasSymbols ? undefined : flatItems(series, panel, kept);
  const data = dense ?? seriesItems(series, panel, series.lengths, kept);
  const isWhole = isUnbroken(series);
  // ECharts thins by index, which loses peaks beside a gap, and where points are far from evenly spaced.
  const isSampled =
    !drawing.mayThin && !hasSymbols && count > MANY && !stack && isWhole && isEven(series, panel);
  if (isSampled) drawing.thinned.add(panel);
  const { labelAt, ...labels } = pointLabels(series, hasSymbols ? placed : undefined, data.markOf);
  const seriesIndex = add(
    {
      z: series.area ? 2 : 3,
      ...common,
      ...lineOptions(
        series,
        growthOf(
          panel,
          ends.every((end) => !(end > 0)),
          series.secondary,
        ),
      ),
      ...labels,
      ...pointOptions(point.base, baseShown),
      showSymbol: hasSymbols,
      showAllSymbol: true,
      ...(isSampled && { sampling: 'minmax' }),
      data: withItems(data, hasSymbols ? pointItems(series, labelAt, isShown, baseShown) : undefined),
      ...dense?.flat,
    } as LineSeriesOption,
    data.markOf,
  );
  if (!hasSymbols && (point.at || placed.length > 0 || !isWhole)) addStandouts(series, isShown, context);

  if (series.split) addSplit(series, seriesIndex, context);
};

export const lines: MarkBuilder<LineSeries> = {
  add: addLine,
  mayThin: (series, panel, layout) => !hasSymbolsOf(series, panel, layout),
};

/** A dense line draws no symbols, so the few points that must be seen are a series of their own. */
function addStandouts(
  series: LineSeries,
  isShown: (index: number) => boolean,
  { panel, drawing, common, add }: SeriesContext,
): void {
  const placed = drawing.layout.axesFits.get(panel)!.labels.get(series) ?? [];
  const labelled = new Set(placed.map(({ index }) => index));
  const marks: number[] = [];
  for (let i = 0; i < series.count; i++)
    if (!Number.isNaN(series.ends[i]) && (isShown(i) || labelled.has(i))) marks.push(i);
  if (marks.length === 0) return;
  const markOf = (dataIndex: number): number => marks[dataIndex];
  const { labelAt, ...labels } = pointLabels(series, placed, markOf);
  const values = marks.map((i) => [series.positions[i], series.ends[i]]);
  const { name, xAxisIndex, yAxisIndex } = common;
  add(
    {
      type: 'scatter',
      id: `${series.id} points`,
      name,
      xAxisIndex,
      yAxisIndex,
      z: 4,
      tooltip: { show: false },
      ...labels,
      ...pointOptions(series.point.base, true),
      data: withItems(
        { values, markOf },
        pointItems(series, labelAt, (index) => pointAt(series, index).visible ?? true, true),
      ),
    } as ScatterSeriesOption,
    markOf,
  );
}

function addSplit({ split }: LineSeries, seriesIndex: number, { panel, drawing }: SeriesContext): void {
  const { at, above, below } = split!;
  const { min, max, kind } = panel.frame.y as LinearAxis;
  const reach = max - min;
  drawing.add('visualMap', {
    type: 'piecewise',
    show: false,
    seriesIndex,
    dimension: 1,
    // Open-ended pieces break ECharts' line gradient.
    pieces: [
      { gte: kind === 'log' ? min / 2 : min - reach, lt: at, color: below },
      { gte: at, lte: max + reach, color: above },
    ],
    outOfRange: { color: above },
  });
}
