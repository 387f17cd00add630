import { isInPlot } from '../../../builders/layout/canvas.js';
import { barMetrics } from '../../../builders/layout/geometry.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { BarSeries, CartesianPanel, Painter, PointAnnotation } from '../../../builders/model/index.js';
import { paintAt, spotOf } from '../../../builders/shared/series.js';
import { clamp, groupBy } from '../../../builders/shared/utils.js';
import { quote } from '../../diagnostics.js';
import { resolveAnnotations } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import { barMark } from '../../resolve/marks/bar.js';
import type { Layer } from '../../resolve/marks/layers.js';
import { resolveSeries, resolveSlots } from '../../resolve/marks/series.js';
import { bandScale } from '../../resolve/scales/band.js';
import { limitRows } from '../common/row-by-row.js';
import { say } from '../common/say.js';
import { isDated } from './ends.js';
import { type Lane, lanesOf } from './ranges.js';
import { dateRanges, numberRanges, type RangeScale } from './scale.js';

const mark = barMark({ horizontal: true });

const diamond: Painter<PointAnnotation> = {
  shapes({ spot, color }, { panel, plot, project }) {
    const { x, y } = project(spot);
    const reach = clamp(barMetrics(panel, plot).thickness / 2, 2, 4);
    const points = [
      { x: x - reach, y },
      { x, y: y - reach * 1.5 },
      { x: x + reach, y },
      { x, y: y + reach * 1.5 },
    ];
    return isInPlot(plot, { x, y }) ? [{ kind: 'polygon', points, fill: solid(color) }] : [];
  },
};

/** A bar of no length, such as a milestone, or of too little to be seen, is marked by a diamond. */
function milestones(series: BarSeries, { scale: { axis } }: RangeScale): PointAnnotation[] {
  const least = axis.kind === 'log' ? 0 : (axis.max - axis.min) / 1000;
  return [...series.ends.keys()]
    .filter((i) => series.lengths[i] <= least)
    .map((i) => ({
      kind: 'point',
      painter: diamond,
      path: '',
      spot: spotOf(series, i, true),
      color: paintAt(series.bar, i).color,
      offset: [0, 0],
    }));
}

/** Gives a series the text of ranges, where it has that of their ends. */
function wordRanges(
  series: BarSeries,
  { data, starts }: Lane,
  words: RangeScale,
  context: ChartContext,
): BarSeries {
  const { reshaped, language, options } = context;
  const { labels, tooltipAt } = series;
  const [start] = reshaped.plan.on('x0');
  const ends = data.values;
  const isOwnText =
    options.label?.showValue !== false &&
    reshaped.plan.on('label').length + reshaped.encoding.label.length === 0;
  const names = start ? [start.alias, data.measure!.alias] : [language.words.least, language.words.greatest];
  return {
    ...series,
    facing: new Int8Array(series.count).fill(1),
    lengths: series.ends.map((end, i) => end - series.starts![i]),
    labels:
      labels && isOwnText
        ? { ...labels, textAt: (i) => labels.textAt(i) && words.rangeText(starts[i], ends[i]) }
        : labels,
    tooltipAt(i) {
      const { title, lines } = tooltipAt(i);
      const [own, ...rest] = lines;
      const color = reshaped.channels.color.real.filter(
        (field) => !reshaped.encoding.category.includes(field),
      );
      return {
        title,
        lines: [
          { name: names[0], value: words.valueText(starts[i]), color: own.color },
          { name: names[1], value: words.valueText(ends[i]) },
          { name: say(language, 'Length', '跨度'), value: words.lengthText(Math.abs(ends[i] - starts[i])) },
          ...color.map((field) => ({
            name: field.alias,
            value: reshaped.channels.color.text(data.colorKey, field),
          })),
          ...rest,
        ],
      };
    },
  };
}

/** About how much of the axis a label takes. With less room before the next bar, the labels go inside theirs. */
const LABEL_SHARE = 0.25;

/** The least distance from one bar to the next in its lane. */
function leastGapIn(lanes: readonly Lane[]): number {
  const bars = lanes.flatMap(({ data, starts, lane }) =>
    Array.from(starts, (start, i) => ({
      place: `${data.categories[i]} ${lane}`,
      ends: [start, data.values[i]],
    })),
  );
  let least = Infinity;
  for (const own of groupBy(bars, ({ place }) => place).values()) {
    const edges = own.flatMap(({ ends }) => ends).sort((a, b) => a - b);
    for (let i = 2; i < edges.length; i += 2) least = Math.min(least, edges[i] - edges[i - 1]);
  }
  return least;
}

/** Says what is amiss, where the measures cannot give bars. */
function lackOf(
  lanes: readonly Lane[],
  dated: readonly boolean[],
  { reshaped }: ChartContext,
): string | undefined {
  if (dated.includes(true) && dated.includes(false))
    return 'A range bar needs two dates or two numbers, and has one of each. For a start and a length, work the end out in a column of its own.';
  const hasLength = lanes.some(({ data, starts }) => starts.some((start, i) => start !== data.values[i]));
  if (reshaped.plan.on('x0').length === 0 && !hasLength)
    return 'A range bar needs a start and an end: two measures, two columns of dates, or several rows of one measure to a category.';
  return lanes.length === 0 ? 'A range bar needs a start and an end, and no row has both.' : undefined;
}

export function rangePanels(context: ChartContext): CartesianPanel[] {
  const { reshaped, options, facets, dataset, grid, report } = context;
  const { plan, channels } = reshaped;
  if (reshaped.encoding.rows === 'samples' && plan.on('x0').length > 0)
    limitRows(context, 'Filter them, or give the two measures an "aggregate".');
  const measures = [...plan.on('x0'), plan.plotted[0]];
  const dated = measures.map((measure) => isDated(measure, dataset));
  const everyLane = facets.flatMap((facet) => lanesOf({ ...facet, series: facet.allSeries }, context));
  const lack = lackOf(everyLane, dated, context);
  if (lack) {
    report.warn('unsuitable-data', 'measures', lack);
    return [];
  }
  if (dated[0] && everyLane.some(({ data, starts }) => starts.some((start, i) => start > data.values[i]))) {
    const message = `Some rows have ${quote(measures[0].id)} after ${quote(measures[1].id)}. Their bars run between the two dates all the same.`;
    report.warn('bad-value', measures[0].path, message);
  }

  const values = Float64Array.from(everyLane.flatMap(({ data, starts }) => [...starts, ...data.values]));
  const words = dated[0] ? dateRanges(values, context) : numberRanges(values, measures, context);
  const x = words.scale;
  const keys = reshaped.categories.get(plan.groups[0])!;
  const y = bandScale({ channel: channels.category, keys, options: options.yAxis ?? {} }, context);
  const frame = { x: x.axis, y: y.axis };

  return facets.map((facet): CartesianPanel => {
    const lanes = lanesOf(facet, context);
    const labelPosition = leastGapIn(lanes) < (x.axis.max - x.axis.min) * LABEL_SHARE ? 'inside' : 'outside';
    const layers = lanes.map(({ data, starts, lane }): Layer => ({
      data,
      mark,
      secondary: false,
      slot: lane,
      takesSlot: true,
      floating: true,
      starts: starts.map((start, i) => Math.min(start, data.values[i])),
      ends: starts.map((start, i) => Math.max(start, data.values[i])),
      marks: { labelPosition },
    }));
    const series = resolveSeries(
      layers,
      { facet, categoryCount: keys.length, scaleOf: () => x },
      context,
    ).map((one, i) => wordRanges(one as BarSeries, lanes[i], words, context));
    return {
      ...grid.place(facet, false),
      kind: 'cartesian',
      frame,
      horizontal: true,
      hover: 'mark',
      slots: resolveSlots(layers, mark, context),
      series,
      annotations: [
        ...series.flatMap((one) => milestones(one, words)),
        ...resolveAnnotations({ facet, x, y, horizontal: true, layers, series }, context),
      ],
    };
  });
}
