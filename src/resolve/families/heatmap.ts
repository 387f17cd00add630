import type { HeatmapPanel, HeatmapRow } from '../../../builders/model/index.js';
import { memoize } from '../../data/source.js';
import { resolveMarks } from '../marks.js';
import { bandScale } from '../scales/band.js';
import type { Scene } from '../scene.js';
import { byGroup } from './shared.js';

/** Each strand is a row of cells: its detail key is its place on the y axis. */
export function heatmapPanels(scene: Scene): HeatmapPanel[] {
  const { shape, options, look, colors, grid } = scene;
  const { category, detail } = shape.channels;
  const xScaleOf = memoize((keys: number[]) =>
    bandScale({ channel: category, keys, options: options.xAxis ?? {} }, scene),
  );
  const {
    stroke = look.surfaceColor,
    lineWidth = 1,
    cornerRadius = 0,
    hoverShadowColor = look.textSecondary,
  } = options.cell ?? {};
  const cell = {
    stroke: { color: stroke, width: lineWidth, dash: [] },
    radius: cornerRadius,
    hoverShadow: hoverShadowColor,
  };
  return byGroup(scene, (panes, group) => {
    const present = new Set(panes.flatMap(({ strands }) => strands.map(({ detailKey }) => detailKey)));
    const rowKeys = shape.detailKeys.filter((key) => present.has(key));
    const places = new Map(rowKeys.map((key, place) => [key, place]));
    const frame = {
      x: xScaleOf(shape.categories.get(group)!).axis,
      y: bandScale({ channel: detail, keys: rowKeys, options: options.yAxis ?? {} }, scene).axis,
    };
    return panes.map((pane): HeatmapPanel => ({
      ...grid.place(pane, !detail.hasMeasure),
      kind: 'heatmap',
      frame,
      cell,
      rows: pane.strands.map((strand): HeatmapRow => {
        const colorAt = colors.each(strand)!;
        const marks = resolveMarks(scene, pane, strand, {
          labelPosition: 'inside',
          color: colors.of(strand),
          colorAt,
        });
        return { ...marks, y: places.get(strand.detailKey)!, categories: strand.categories, colorAt };
      }),
    }));
  });
}
