import type { CartesianPanel, ChartModel, LineSeries, Panel } from '../model/index.js';
import { READABLE, strengthen } from '../shared/color.js';
import { lineHeight, type Size, textSize, wrap } from '../shared/text.js';
import { clamp, sum } from '../shared/utils.js';
import type { Rect } from './canvas.js';
import { fractionOf, projector } from './geometry.js';
import { resized } from './restyle.js';
import { noteSize, type Shape } from './shapes.js';
import { spreadApart } from './spread-apart.js';

/** From the end of the longest line to the text. */
const GAP = 10;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

const hasSeveralLines = (panel: Panel): panel is CartesianPanel & { series: LineSeries[] } =>
  panel.kind === 'cartesian' &&
  !panel.horizontal &&
  !panel.frame.y2 &&
  panel.series.length > 1 &&
  panel.series.every(({ mark, labels }) => mark === 'line' && !labels?.requested);

/** The rightmost mark that the axis shows, or -1. */
function endOf({ ends, positions }: LineSeries, { frame: { x } }: CartesianPanel): number {
  return ends[x.inverse ? 'findIndex' : 'findLastIndex'](
    (end, i) => !Number.isNaN(end) && Math.abs(fractionOf(x, positions[i]) - 0.5) < 0.501,
  );
}

/** Several lines are labelled only at their ends: with names in place of a legend, and with values, as far as those fit. */
export function labelEnds(model: ChartModel, room: Size): ChartModel {
  const { colorItems, facets, surface } = model;
  let { legend } = model;
  const panels = model.panels.map((panel) => {
    if (!hasSeveralLines(panel)) return panel;
    const lines: LineSeries[] = panel.series;
    const font = lines[0].labels?.style ?? legend?.text;
    const series = lines.map((line) => (line.band ? line : { ...line, labels: undefined }));
    if (!font) return { ...panel, series };

    const mayName =
      legend?.optional &&
      model.panels.length === 1 &&
      lines.length === colorItems.length &&
      new Set(lines.map(({ colorIndex }) => colorIndex)).size === lines.length;
    const names = mayName ? lines.map(({ colorIndex }) => oneLine(colorItems[colorIndex].alias)) : undefined;
    const ends = lines.map((line) => endOf(line, panel));
    // A note on a last point needs the room beside it.
    const isNoted = panel.annotations.some(
      (note) =>
        'spot' in note &&
        note.kind !== 'total' &&
        lines.some(({ positions }, i) => positions[ends[i]] === note.spot.x),
    );
    if (isNoted) return { ...panel, series };
    const values = lines.map(({ band, labels }, i) =>
      oneLine((!band && ends[i] >= 0 && labels?.textAt(ends[i])) || ''),
    );
    /** The texts, if they take no more than these shares of the panel's room. */
    const fit = (texts: string[] | undefined, across: number, down: number, style = font) =>
      texts?.every((text) => textSize(text, style).width <= (room.width / facets.columns) * across) &&
      sum(texts.map((text) => textSize(text, style).height)) <= (room.height / facets.rows - 40) * down
        ? { texts, style }
        : undefined;
    const inTwoLines = (name: string): string => {
      const parts = wrap(name, room.width * 0.28, font);
      return parts.length === 2 && parts.join(' ') === name ? parts.join('\n') : name;
    };
    const named =
      fit(
        names?.map((name, i) => `${name} ${values[i]}`),
        0.28,
        1,
      ) ??
      fit(names, 0.28, 1) ??
      // In a crowd of names, it would be hard to see where each one ends.
      fit(lines.length <= 8 ? names?.map(inTwoLines) : undefined, 0.28, 0.6) ??
      fit(names, 0.38, 1) ??
      fit(names, 0.42, 1, resized(font, font.fontSize - 2));
    if (named) legend = undefined;
    // A legend needs room too.
    const chosen = named ?? fit(values, 0.18, 0.4);
    return {
      ...panel,
      series: series.map((line, i) => {
        const text = chosen?.texts[i].trim();
        if (!text) return line;
        const style = { ...chosen!.style, color: strengthen(line.color, surface, READABLE) };
        return { ...line, endLabel: { text, style } };
      }),
    };
  });
  return { ...model, panels, legend };
}

/** The end labels in a column, each as near its line as the others allow, with a leader where that is not beside it. */
export function endShapes(panel: CartesianPanel, plot: Rect): Shape[] {
  const project = projector(panel, plot);
  const ends = panel.series
    .flatMap((line) => {
      const index = line.mark === 'line' && line.endLabel ? endOf(line, panel) : -1;
      if (index < 0) return [];
      const { endLabel, positions, ends, starts, color } = line as LineSeries;
      // A layer of a stack is named at its middle.
      const y = (ends[index] + (starts?.[index] ?? ends[index])) / 2;
      const point = project({ x: positions[index], y });
      return { note: endLabel!, color, x: point.x, y: clamp(point.y, plot.y, plot.y + plot.height) };
    })
    .sort((a, b) => a.y - b.y);
  if (ends.length === 0) return [];
  const step = lineHeight(ends[0].note.style);
  const boxes = ends.map(({ y, note }) => ({ y, height: noteSize(note).height + 0.1 }));
  const middles = spreadApart(boxes, plot.y - step / 2, plot.y + plot.height);
  const x = Math.max(...ends.map((end) => end.x)) + GAP;
  return ends.flatMap(({ note, color, ...end }, i): Shape[] => {
    const y = middles[i];
    const size = noteSize(note);
    const label: Shape = { kind: 'note', note, box: { x, y: y - size.height / 2, ...size }, flush: 'left' };
    if (Math.abs(y - end.y) < step / 2 && x - end.x < 2 * GAP) return [label];
    const points = [end, { x: x - GAP + 1, y: end.y }, { x: x - 2, y }];
    return [{ kind: 'polyline', points, stroke: { color, width: 0.75, dash: [1, 2] } }, label];
  });
}
