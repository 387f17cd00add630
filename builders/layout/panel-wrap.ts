import type { Axis, ChartModel, Panel } from '../model/index.js';
import { lineWidth, type Size, wrap as wrapText } from '../shared/text.js';
import { range } from '../shared/utils.js';
import { mapAxes, resized } from './restyle.js';

/** The pixels that an axis takes to give each of its names so many. */
export const lengthFor = (axis: Axis | undefined, step: number): number =>
  axis?.kind === 'band' && !axis.sequential ? axis.labels.length * step : 0;

/** A single row or column of panels as a grid, where the document asks for one or they would be too small to read. */
export function wrapPanels(model: ChartModel, room: Size): ChartModel {
  const { facets, panels } = model;
  const { wrap, header } = facets;
  if (!wrap || panels.length < 2) return model;
  const [names] = [...facets.rowHeaders, ...facets.columnHeaders];
  const count = names.length;
  const frame = 'frame' in panels[0] ? panels[0].frame : undefined;
  // How a panel compares with what it needs, once axes, gaps and its name have had their room.
  const ease = (columns: number): number =>
    Math.min(
      ((room.width - 40) / columns - 14) / Math.max(140, lengthFor(frame?.x, 14)),
      ((room.height - 40) / Math.ceil(count / columns) - 30) / Math.max(70, lengthFor(frame?.y, 12)),
    );
  const score = (columns: number): number => ease(columns) * (count % columns ? 0.9 : 1);
  if (!wrap.columns && ease(facets.columns) >= 1) return model;
  const columns = Math.min(
    count,
    wrap.columns ??
      range(1, count + 1).reduce((best, one) => (score(one) > score(best) ? one : best), facets.columns),
  );
  if (columns === facets.columns) return model;
  const widest = Math.max(...names.map(({ text }) => lineWidth(text, header)));
  const [width, rows] = [(room.width - 40) / columns - 22, Math.ceil(count / columns)];
  const style = resized(header, Math.floor((header.fontSize * (width - 8)) / widest));
  const textOf = (name: string): string => {
    const lines = wrapText(name, width, style, room.height / rows > 90 ? 2 : 1, (rest) => rest);
    return lines.join(' ') === name ? lines.join('\n') : name;
  };
  return {
    ...model,
    facets: {
      ...facets,
      columns,
      rows,
      rowHeaders: [],
      columnHeaders: [],
      title: undefined,
    },
    panels: panels.map((panel) => {
      const place = panel.row + panel.column;
      const caption = { text: textOf(names[place].text), style };
      return { ...panel, row: Math.floor(place / columns), column: place % columns, caption };
    }),
  };
}

const valueAxisOf = (panel: Panel): Axis | undefined =>
  panel.kind === 'cartesian' && !panel.frame.y2 ? panel.frame[panel.horizontal ? 'x' : 'y'] : undefined;

/** A measure that every panel has is named once, above them all. */
export function liftTitle(model: ChartModel): ChartModel {
  const { panels, heading } = model;
  const axes = new Set(panels.map(valueAxisOf));
  const title = [...axes][0]?.title;
  if (
    panels.length < 2 ||
    !title ||
    title.aside ||
    [...axes].some((axis) => axis?.title?.text !== title.text)
  )
    return model;
  return {
    ...model,
    heading: heading ? { ...title, text: `${title.text} · ${heading.text}` } : title,
    panels: mapAxes(panels, (axis) => (axes.has(axis) ? { ...axis, title: undefined } : axis)),
  };
}
