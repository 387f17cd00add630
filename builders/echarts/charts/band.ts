import type { LineSeriesOption } from 'echarts';
import type { LineSeries } from '../../model/index.js';
import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { lines } from '../lines.js';
import { fadeOf } from '../paint.js';
import type { MarkBuilder, SeriesContext } from '../series-builder.js';
import { seriesItems } from '../series-items.js';

/** ECharts' areas start at zero, so a band lies on an unseen line. A stream's layers share one, and close up when one is hidden. */
function addBand(series: LineSeries, { panel, drawing, common, kept }: SeriesContext): void {
  const { id, line, band } = series;
  const { categories, positions, lows, highs, paint, stream } = band!;
  const add = (part: string, values: Float64Array, own: LineSeriesOption): void => {
    const placed = { ...series, count: values.length, categories, positions, values, lengths: values };
    drawing.addSeries({
      ...common,
      type: 'line',
      id: `${id} ${part}`,
      stack: stream ?? `${id} band`,
      stackStrategy: 'all',
      universalTransition: undefined,
      z: 2,
      silent: true,
      tooltip: { show: false },
      emphasis: { disabled: true },
      symbol: 'none',
      smooth: line.smooth,
      lineStyle: { opacity: 0 },
      data: seriesItems(placed, panel, values, kept).values,
      ...own,
    } as LineSeriesOption);
  };
  if (!stream || series === panel.series[0]) add('floor', lows, { name: undefined });
  add(
    'band',
    highs.map((high, i) => high - lows[i]),
    {
      itemStyle: { color: series.color },
      areaStyle: {
        color: paint.gradient ? fadeOf({ ...paint, opacity: 1 }, 'top') : paint.color,
        opacity: paint.visible ? paint.opacity : 0,
      },
    },
  );
}

const linesWithBands: MarkBuilder<LineSeries> = {
  ...lines,
  add(series, context) {
    lines.add(series, context);
    if (series.band) addBand(series, context);
  },
};

export const draw: DrawChart = drawPanels(cartesian({ line: linesWithBands }));
