import type { LineSeries } from '../../../builders/model/index.js';
import { withOpacity } from '../../../builders/shared/color.js';
import { groupBy } from '../../../builders/shared/utils.js';
import { areaEntry, positionsOf } from '../../resolve/cartesian/bands.js';
import { linkOf, marksByCategory, needsPairs, spanOf } from '../../resolve/cartesian/links.js';
import type { AxisChart } from '../../resolve/cartesian/panels.js';
import type { Layer } from '../../resolve/marks/layers.js';
import { lineMark } from '../../resolve/marks/line.js';
import { areaPaint } from '../../resolve/style/paints.js';
import { alongAxis } from '../common/along-axis.js';
import { byCategory } from '../common/arrangements.js';
import type { ChartDefinition } from '../definition.js';

/** A range area: a line for each value, and a fill from the lowest to the highest. */
const filledRange: AxisChart = {
  mark: lineMark({ denseFrom: 60 }),
  stacking: 'none',
  needs: needsPairs('A range'),
  finish(plot, context) {
    const { layers, series, facet } = plot;
    const { color, detail } = context.reshaped.channels;
    // Several measures span a range for each series. With one, the series span it between them.
    const rangeOf = ({ data }: Layer): string =>
      facet.group.measures.length > 1
        ? `${color.groupOf(data.colorKey)} ${detail.groupOf(data.detailKey)}`
        : '';
    return [...groupBy(layers.keys(), (place) => rangeOf(layers[place])).values()].flatMap((places) => {
      const members = places.map((place) => layers[place]);
      const marks = marksByCategory(layers, places);
      const spans = [...marks.values()].map((own) => spanOf(own, series));
      const edge = (end: 0 | -1): Float64Array =>
        Float64Array.from(spans, (span) =>
          span.length > 1 ? series[span.at(end)!.layer].ends[span.at(end)!.index] : NaN,
        );
      const first = series[places[0]] as LineSeries;
      const isOneColor = members.every(({ data }) => data.colorKey === members[0].data.colorKey);
      const entry = Object.assign({}, ...members.map((layer) => areaEntry(layer, context)));
      const categories = Int32Array.from(marks.keys());
      first.band = {
        categories,
        positions: positionsOf(categories, plot),
        lows: edge(0),
        highs: edge(-1),
        paint: areaPaint(entry, isOneColor ? first.color : context.theme.axisLineColor, 0.25),
      };
      // A range between two gaps has no width to fill, so it is a line.
      const joins = (i: number, other: number): boolean =>
        spans[other]?.length > 1 && (first.bridges || Math.abs(categories[i] - categories[other]) === 1);
      const appearance = { color: withOpacity(first.band.paint.color, 0.5), width: 4 };
      return spans.flatMap((span, i) =>
        span.length < 2 || joins(i, i - 1) || joins(i, i + 1)
          ? []
          : linkOf([span[0], span.at(-1)!], appearance, plot, context),
      );
    });
  },
};

export const rangeArea: ChartDefinition = {
  name: 'rangeArea',
  titles: ['Range area chart', '区间面积图'],
  defaults: { yAxis: { zero: false } },
  ...alongAxis(filledRange),
  arrange(pool) {
    const channels = byCategory('xAxis', pool);
    // The measures of a range are its edges, and share its colour.
    return { ...channels, color: channels.color.filter((field) => !pool.nameIfNeeded.includes(field)) };
  },
};
