import type { Labels, LineSeries } from '../../../builders/model/index.js';
import { withOpacity } from '../../../builders/shared/color.js';
import { pick } from '../../data/grouping.js';
import type { Plot } from '../annotations/plot.js';
import type { Layer } from '../layers.js';
import { groupBy } from '../named-marks.js';
import { areaPaint } from '../paints.js';
import type { Scene } from '../scene.js';
import { styledOf } from '../series.js';
import { matchWhole } from '../styles.js';
import { needsPairs } from './dots.js';
import { byCategory, type FormRules, linkOf, spanOf } from './form.js';

function positionsOf(categories: Int32Array, { x: { axis } }: Plot): ArrayLike<number> {
  return axis.kind === 'band' ? categories : pick(axis.stops!.positions, categories);
}

const areaEntry = (layer: Layer, scene: Scene) =>
  matchWhole(scene.options.areaStyle, styledOf(layer, scene), scene.selections);

/** A range area: a line for each value, and a fill from the lowest to the highest. */
export const band: FormRules = {
  needs: needsPairs('A range'),
  finish(plot, scene) {
    const { layers, series, pane } = plot;
    const { color, detail } = scene.shape.channels;
    // Several measures span a range for each series. With one, the series span it between them.
    const rangeOf = ({ strand }: Layer): string =>
      pane.group.measures.length > 1
        ? `${color.groupOf(strand.colorKey)} ${detail.groupOf(strand.detailKey)}`
        : '';
    return [...groupBy(layers.keys(), (place) => rangeOf(layers[place])).values()].flatMap((places) => {
      const members = places.map((place) => layers[place]);
      const marks = byCategory(layers, places);
      const spans = [...marks.values()].map((own) => spanOf(own, series));
      const edge = (end: 0 | -1): Float64Array =>
        Float64Array.from(spans, (span) =>
          span.length > 1 ? series[span.at(end)!.layer].ends[span.at(end)!.index] : NaN,
        );
      const first = series[places[0]] as LineSeries;
      const isOneColor = members.every(({ strand }) => strand.colorKey === members[0].strand.colorKey);
      const entry = Object.assign({}, ...members.map((layer) => areaEntry(layer, scene)));
      const categories = Int32Array.from(marks.keys());
      first.band = {
        categories,
        positions: positionsOf(categories, plot),
        lows: edge(0),
        highs: edge(-1),
        paint: areaPaint(entry, isOneColor ? first.color : scene.look.axisLineColor, 0.25),
      };
      // A range between two gaps has no width to fill, so it is a line.
      const joins = (i: number, other: number): boolean =>
        spans[other]?.length > 1 && (first.bridges || Math.abs(categories[i] - categories[other]) === 1);
      const look = { color: withOpacity(first.band.paint.color, 0.5), width: 4 };
      return spans.flatMap((span, i) =>
        span.length < 2 || joins(i, i - 1) || joins(i, i + 1)
          ? []
          : linkOf([span[0], span.at(-1)!], look, plot, scene),
      );
    });
  },
};

/** A streamgraph: a stack of areas, centred on zero. Each mark sits in the middle of its layer. */
export const stream: FormRules = {
  linear: true,
  needs: {
    isMet: (_, categoryCount) => categoryCount > 1,
    message: 'A stream needs two or more categories to flow along, such as dates, in its first dimension.',
  },
  arrange(layers, categoryCount) {
    let level = new Float64Array(categoryCount);
    for (const { strand } of layers)
      strand.values.forEach((value, i) => (level[strand.categories[i]] -= (value || 0) / 2));
    return layers.map((layer) => {
      const { values, categories } = layer.strand;
      const lows = level;
      // Where a series has no value, its layer narrows to nothing, and those above it flow on.
      level = lows.slice();
      values.forEach((value, i) => (level[categories[i]] += value || 0));
      const ends = values.map((value, i) => lows[categories[i]] + value / 2);
      return { ...layer, ends, band: { lows, highs: level }, marks: { labelPosition: 'inside' } };
    });
  },
  finish(plot, scene) {
    (plot.series as LineSeries[]).forEach((one, i) => {
      const layer = plot.layers[i];
      const [lows, highs] = [layer.band!.lows, layer.band!.highs].map((edge) => edge.map(plot.y.locate));
      const categories = Int32Array.from(lows.keys());
      const paint = areaPaint(areaEntry(layer, scene), one.color, 1);
      one.band = {
        categories,
        positions: positionsOf(categories, plot),
        lows,
        highs,
        paint,
        stream: String(plot.pane.index),
      };
      one.color = paint.color;
      one.area = undefined;
      one.line = { ...one.line, visible: false };
      one.point = { base: { ...one.point.base, color: scene.look.surfaceColor, visible: false } };
      if (categories.length === 1) one.point.base = { ...one.point.base, color: paint.color, visible: true };
      one.labels &&= nameLabel(one, one.labels, scene);
    });
    return [];
  },
};

/** Unless the document asks for other labels, a layer is named where it stays thick for longest. */
function nameLabel(
  { band, categories, colorIndex }: LineSeries,
  labels: Labels,
  { colors, shape }: Scene,
): Labels {
  if (labels.requested || shape.encoding.label.length > 0 || colorIndex < 0) return labels;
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
