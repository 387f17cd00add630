import type { HeatmapPanel, HeatmapRow } from '../../../builders/model/index.js';
import { memoize } from '../../../builders/shared/utils.js';
import { byGroup, type ChartContext } from '../../resolve/context.js';
import { resolveMarks } from '../../resolve/marks/marks.js';
import { bandScale } from '../../resolve/scales/band.js';

/** Each series is a row of cells: its detail key is its place on the y axis. */
export function heatmapPanels(context: ChartContext): HeatmapPanel[] {
  const { reshaped, options, theme, colors, grid } = context;
  const { category, detail } = reshaped.channels;
  const xScaleOf = memoize((keys: number[]) =>
    bandScale({ channel: category, keys, options: options.xAxis ?? {} }, context),
  );
  const {
    stroke = theme.surfaceColor,
    lineWidth = 1,
    cornerRadius = 0,
    hoverShadowColor = theme.textSecondary,
  } = options.cell ?? {};
  const cell = {
    stroke: { color: stroke, width: lineWidth, dash: [] },
    radius: cornerRadius,
    hoverShadow: hoverShadowColor,
  };
  return byGroup(context, (facets, group) => {
    const present = new Set(facets.flatMap(({ series }) => series.map(({ detailKey }) => detailKey)));
    const rowKeys = reshaped.detailKeys.filter((key) => present.has(key));
    const places = new Map(rowKeys.map((key, place) => [key, place]));
    const frame = {
      x: xScaleOf(reshaped.categories.get(group)!).axis,
      y: bandScale({ channel: detail, keys: rowKeys, options: options.yAxis ?? {} }, context).axis,
    };
    return facets.map((facet): HeatmapPanel => ({
      ...grid.place(facet, !detail.hasMeasure),
      kind: 'heatmap',
      frame,
      cell,
      rows: facet.series.map((data): HeatmapRow => {
        const colorAt = colors.each(data)!;
        const marks = resolveMarks(context, facet, data, {
          labelPosition: 'inside',
          color: colors.of(data),
          colorAt,
        });
        return { ...marks, y: places.get(data.detailKey)!, categories: data.categories, colorAt };
      }),
    }));
  });
}
