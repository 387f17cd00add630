import type { Axis, ChartModel, Marks, Panel, PiePanel, Series, TextStyle } from '../model/index.js';
import { countOf } from '../shared/panels.js';
import type { Size } from '../shared/text.js';
import { memoize } from '../shared/utils.js';
import type { Canvas } from './canvas.js';

/** Text is never made smaller than this. */
export const LEAST_FONT = 9;

export const isSmall = ({ width, height, known }: Canvas): boolean => known && (width < 420 || height < 280);

/** A style at a smaller size, unless the document has set its own. */
export const resized = <Style extends TextStyle>(style: Style, size: number): Style =>
  style.fixed ? style : { ...style, fontSize: Math.min(style.fontSize, Math.max(LEAST_FONT, size)) };

const smaller = <Style extends TextStyle>(style: Style): Style =>
  resized(style, Math.round(style.fontSize * 0.85));

/** The panels with other axes. Those that shared an axis still do. */
export function mapAxes(panels: readonly Panel[], change: (axis: Axis) => Axis): Panel[] {
  const changed = memoize((axis: Axis | undefined) => axis && change(axis));
  return panels.map((panel) => {
    if (!('frame' in panel)) return panel;
    const { x, y, y2 } = panel.frame;
    return { ...panel, frame: { x: changed(x), y: changed(y), y2: changed(y2) } } as Panel;
  });
}

export const restyleLabels = <Run extends Marks>(
  runs: Run[],
  change: (style: TextStyle) => TextStyle,
): Run[] =>
  runs.map((run) =>
    run.labels ? { ...run, labels: { ...run.labels, style: change(run.labels.style) } } : run,
  );

function shrinkSlices(panel: PiePanel): PiePanel {
  const runs = restyleLabels(panel.runs, smaller);
  const copies = new Map(panel.runs.map((run, i) => [run, runs[i]]));
  return {
    ...panel,
    runs,
    slices: panel.slices.map((slice) => ({ ...slice, marks: copies.get(slice.marks)! })),
  };
}

/** Thinner lines and smaller points, where the panels are too small for so many at the usual weight. */
export function lightenMarks(model: ChartModel, room: Size): ChartModel {
  const { columns, rows } = model.facets;
  const panels = model.panels.map((panel) => {
    if (panel.kind !== 'cartesian') return panel;
    const pixelsEach = room.width / columns / countOf(panel.series);
    const lighten = (series: Series): Series => {
      if (series.mark === 'line' && !series.line.fixed && pixelsEach < 2) {
        const { width } = series.line;
        const thinner = Math.max(
          Math.min(1, width),
          width * (pixelsEach < 0.3 ? 0.5 : pixelsEach < 0.7 ? 0.625 : 0.75),
        );
        return { ...series, line: { ...series.line, width: thinner } };
      }
      if (series.mark !== 'point' || series.sizes || series.point.at || series.point.base.fixed)
        return series;
      // Points may cover about a ninth of the room.
      const most = Math.max(3, Math.round(Math.sqrt((pixelsEach * room.height) / rows / 9)));
      const { base } = series.point;
      return most < base.size ? { ...series, point: { base: { ...base, size: most } } } : series;
    };
    return { ...panel, series: panel.series.map(lighten) };
  });
  return { ...model, panels };
}

/** The chart in the smaller type of a phone or a tile. */
export function shrinkText(model: ChartModel): ChartModel {
  const { legend, facets } = model;
  const caption = <Text extends { style: TextStyle }>(text: Text | undefined): Text | undefined =>
    text && { ...text, style: smaller(text.style) };
  return {
    ...model,
    title: caption(model.title),
    subtitle: caption(model.subtitle),
    heading: caption(model.heading),
    source: caption(model.source),
    legend: legend && { ...legend, text: smaller(legend.text) },
    facets: { ...facets, title: caption(facets.title), header: smaller(facets.header) },
    panels: mapAxes(model.panels, (axis) => ({
      ...axis,
      label: axis.label && smaller(axis.label),
      title: caption(axis.title),
    })).map((panel) =>
      panel.kind === 'cartesian'
        ? { ...panel, series: restyleLabels(panel.series, smaller) }
        : panel.kind === 'heatmap'
          ? { ...panel, rows: restyleLabels(panel.rows, smaller) }
          : panel.kind === 'pie'
            ? shrinkSlices(panel)
            : panel,
    ),
  };
}
