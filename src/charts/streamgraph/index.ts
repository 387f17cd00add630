import type { Labels, LineSeries } from '../../../builders/model/index.js';
import { areaEntry, positionsOf } from '../../resolve/cartesian/bands.js';
import type { AxisChart } from '../../resolve/cartesian/panels.js';
import type { ChartContext } from '../../resolve/context.js';
import { areaMark } from '../../resolve/marks/line.js';
import { areaPaint } from '../../resolve/style/paints.js';
import { alongAxis, linearOnly } from '../common/along-axis.js';
import { filling } from '../common/crowding.js';
import type { ChartDefinition } from '../definition.js';

/** A streamgraph: a stack of areas, centred on zero. Each mark sits in the middle of its layer. */
const centredStack: AxisChart = {
  mark: areaMark(),
  stacking: 'none',
  valueAxes: linearOnly,
  needs: {
    isMet: (_, categoryCount) => categoryCount > 1,
    message: 'A stream needs two or more categories to flow along, such as dates, in its first dimension.',
  },
  adjust(layers, categoryCount) {
    let level = new Float64Array(categoryCount);
    for (const { data } of layers)
      data.values.forEach((value, i) => (level[data.categories[i]] -= (value || 0) / 2));
    return layers.map((layer) => {
      const { values, categories } = layer.data;
      const lows = level;
      // Where a series has no value, its layer narrows to nothing, and those above it flow on.
      level = lows.slice();
      values.forEach((value, i) => (level[categories[i]] += value || 0));
      const ends = values.map((value, i) => lows[categories[i]] + value / 2);
      return { ...layer, ends, band: { lows, highs: level }, marks: { labelPosition: 'inside' } };
    });
  },
  finish(plot, context) {
    (plot.series as LineSeries[]).forEach((one, i) => {
      const layer = plot.layers[i];
      const [lows, highs] = [layer.band!.lows, layer.band!.highs].map((edge) => edge.map(plot.y.locate));
      const categories = Int32Array.from(lows.keys());
      const paint = areaPaint(areaEntry(layer, context), one.color, 1);
      one.band = {
        categories,
        positions: positionsOf(categories, plot),
        lows,
        highs,
        paint,
        stream: String(plot.facet.index),
      };
      one.color = paint.color;
      one.area = undefined;
      one.line = { ...one.line, visible: false };
      one.point = { base: { ...one.point.base, color: context.theme.surfaceColor, visible: false } };
      if (categories.length === 1) one.point.base = { ...one.point.base, color: paint.color, visible: true };
      one.labels &&= nameLabel(one, one.labels, context);
    });
    return [];
  },
};

/** Unless the document asks for other labels, a layer is named where it stays thick for longest. */
function nameLabel(
  { band, categories, colorIndex }: LineSeries,
  labels: Labels,
  { colors, reshaped }: ChartContext,
): Labels {
  if (labels.requested || reshaped.encoding.label.length > 0 || colorIndex < 0) return labels;
  const { lows, highs } = band!;
  const reach = Math.max(1, Math.round(lows.length / 12));
  const stride = Math.ceil(reach / 8);
  let [best, most] = [-1, 0];
  categories.forEach((category, index) => {
    if (category < reach || category + reach >= lows.length) return;
    const middle = (lows[category] + highs[category]) / 2;
    let room = Infinity;
    for (let near = category - reach; near <= category + reach; near += stride)
      room = Math.min(room, highs[near] - middle, middle - lows[near]);
    if (room > most) [best, most] = [index, room];
  });
  const textAt = (index: number): string => (index === best ? colors.items[colorIndex].alias : '');
  return { ...labels, textAt, requested: true, selective: true };
}

export const streamgraph: ChartDefinition = {
  name: 'streamgraph',
  titles: ['Streamgraph', '河流图'],
  defaults: {
    lineStyle: { lineSmooth: true },
    xAxis: { line: { visible: false }, grid: { visible: true } },
    yAxis: { nice: false, label: { visible: false }, grid: { visible: false } },
  },
  ...filling(alongAxis(centredStack)),
  domain: 'positive',
};
