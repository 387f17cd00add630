import type { AxisFit } from '../layout/axis-fit.js';
import type { AxisName, AxesPanel } from '../layout/axes-fit.js';
import type { Shape } from '../layout/shapes.js';
import type { Axis, BandAxis, LinearAxis, Stroke, Tick } from '../model/index.js';
import { isLinked } from '../shared/panels.js';
import { lineHeight, shorten, wrap } from '../shared/text.js';
import { addShapes, LAYERS } from './custom-marks.js';
import type { Drawing, Part } from './drawing.js';
import { addLogLines, logLabels } from './log-axis.js';
import { fontOf, strokeOf } from './paint.js';
import { idOf, place } from './placement.js';
import type { View } from './view.js';

export const HIDDEN = { visible: false };

const SIDES = {
  x: { orient: 'bottom', across: 0, down: 1 },
  y: { orient: 'left', across: -1, down: 0 },
  y2: { orient: 'right', across: 1, down: 0 },
};

export const lineOf = (stroke: Stroke | undefined): Part =>
  stroke?.width ? { visible: true, style: { ...strokeOf(stroke), strokeOpacity: 1 } } : HIDDEN;

const isBaseOf = (panel: AxesPanel, name: AxisName): boolean =>
  panel.kind === 'cartesian' && panel.hover === 'category' && name === (panel.horizontal ? 'y' : 'x');

/** Adds a panel's axes and its crosshair. `seriesIds` says which series each axis measures. */
export function addAxes(
  panel: AxesPanel,
  drawing: Drawing,
  seriesIds: Partial<Record<AxisName, string[]>> = {},
): void {
  for (const name of ['x', 'y', 'y2'] as const) {
    const axis = panel.frame[name];
    if (!axis) continue;
    const { orient, across, down } = SIDES[name];
    const id = idOf(panel, name);
    const index = drawing.add('axes', {
      id,
      orient,
      regionId: idOf(panel, 'plot'),
      seriesId: seriesIds[name],
      ...axisParts(panel, name, drawing),
    });
    place(id, panel, drawing, across, down);
    addFlatTitle(panel, name, drawing);
    if (axis.kind === 'log') addLogLines(axis, name, panel, drawing);
    const pointer = pointerOf(axis, drawing.layout.axesFits.get(panel)!.axes[name]!.labelled);
    if (!pointer) continue;
    drawing.add('crosshair', {
      xField: HIDDEN,
      yField: HIDDEN,
      [name === 'x' ? 'xField' : 'yField']: { ...pointer, bindingAxesIndex: [index] },
      ...(isBaseOf(panel, name) && isLinked(drawing.model) && { trigger: [], linkedAxis: id }),
    });
  }
}

function addFlatTitle(panel: AxesPanel, name: AxisName, drawing: Drawing): void {
  const { flatTitle: note } = drawing.layout.axesFits.get(panel)!.axes[name]!;
  if (!note) return;
  const shapesIn = (view: View): Shape[] => {
    const { x, y, width } = view.plotOf(panel);
    const height = lineHeight(note.style);
    const box = { x: x - note.out, y: y - note.up - height, width: width + 2 * note.out, height };
    return [{ kind: 'note', note, box, flush: name === 'y' ? 'left' : 'right' }];
  };
  addShapes(idOf(panel, `${name} title`), LAYERS.text, drawing, shapesIn, 'nothing');
}

function axisParts(panel: AxesPanel, name: AxisName, drawing: Drawing): Part {
  const { layout } = drawing;
  const axis = panel.frame[name]!;
  const fit = layout.axesFits.get(panel)!.axes[name]!;
  const { line, tick, grid, title, animation } = axis;
  const label = axis.label && { ...axis.label, fontSize: fit.fontSize ?? axis.label.fontSize };
  const above = axis.kind === 'band' && axis.above;
  const isBase = isBaseOf(panel, name);
  const { ticks, formatMethod, ...scale } =
    axis.kind === 'band' ? bandScale({ ...axis, label }, fit) : linearScale(axis, fit.ticks);
  const length = name === 'x' ? layout.plot.width : layout.plot.height;
  const tickReach = tick && !tick.inside && axis.kind !== 'log' ? tick.size : 0;
  const isLabelled = label && fit.labelled && (fit.depth > 0 || above);
  return {
    ...scale,
    // VChart counts categories from the bottom up.
    inverse: axis.inverse !== (axis.kind === 'band' && name !== 'x'),
    hasDimensionTooltip: isBase,
    // The line along the categories is the line that bars stand on.
    domainLine: { ...lineOf(line), ...(isBase && zeroOf(panel, name, drawing)) },
    grid: axis.kind === 'log' ? HIDDEN : lineOf(grid),
    tick: {
      ...ticks,
      visible: tick !== undefined && axis.kind !== 'log',
      inside: tick?.inside,
      tickSize: tick?.size,
      style: tick && { stroke: tick.color },
    },
    label: isLabelled
      ? {
          visible: true,
          formatMethod,
          dataFilter: axis.kind === 'log' ? () => logLabels(axis, name, fit.ticks) : undefined,
          space: above ? 0 : fit.labelGap - tickReach,
          inside: Boolean(above),
          autoLimit: false,
          autoRotate: false,
          // The chart may turn out smaller than it was laid out for.
          autoHide: axis.kind !== 'band' || (axis.fitting.hide && !layout.canvas.known),
          style: {
            ...fontOf(label),
            lineHeight: fit.limit?.wrap || fit.limit?.cut ? lineHeight(label) : label.fontSize,
            angle: fit.angle,
            ...(above && { dy: -above - label.fontSize / 2 }),
          },
        }
      : HIDDEN,
    title:
      title && fit.labelled && !fit.flatTitle && length > title.style.fontSize * 2
        ? {
            visible: true,
            text: shorten(title.text, length + 8, title.style),
            space: 8,
            padding: 0,
            style: { ...fontOf(title.style), lineHeight: lineHeight(title.style), maxLineWidth: 1e5 },
          }
        : HIDDEN,
    ...(animation && { animation: true, animationUpdate: animation }),
  };
}

/** VChart knows the other axis by its index. It comes straight after an x axis, and straight before a y axis. */
function zeroOf({ frame }: AxesPanel, name: AxisName, { spec }: Drawing): Part {
  const other = frame[name === 'x' ? 'y' : 'x'];
  const crosses = other.kind === 'linear' && other.min <= 0 && other.max >= 0;
  return { onZero: crosses, onZeroAxisIndex: (spec.axes?.length ?? 0) + (name === 'x' ? 1 : -1) };
}

interface Scale extends Part {
  ticks: Part;
  formatMethod(value: number): string | string[];
}

/** Categories go by their place, as two may read alike. */
export function bandScale(
  { labels, ids, padded, label }: BandAxis,
  { stride, limit }: Pick<AxisFit, 'stride' | 'limit'>,
): Scale {
  return {
    type: 'band',
    domain: ids ?? [...labels.keys()],
    paddingInner: padded ? 0 : 1,
    paddingOuter: 0,
    sampling: false,
    ticks: { tickStep: stride },
    formatMethod(category) {
      const text = labels[ids ? ids.indexOf(category) : category] ?? '';
      if (!limit) return text.split('\n');
      if (limit.cut) return limit.cut(text).split('\n');
      return limit.wrap ? wrap(text, limit.width, label!, 3) : shorten(text, limit.width, label!);
    },
  };
}

/** Times are numbers too: the model has already chosen their ticks and their text. */
export function linearScale({ kind, min, max, logBase }: LinearAxis, ticks: readonly Tick[]): Scale {
  return {
    type: kind === 'log' ? 'log' : 'linear',
    base: kind === 'log' ? logBase : undefined,
    min,
    max,
    nice: false,
    zero: false,
    sampling: false,
    ticks: { tickMode: () => ticks.map(({ at }) => at) },
    formatMethod: (value) => ticks.find(({ at }) => at === value)?.text ?? '',
  };
}

function pointerOf(axis: Axis, labelled: boolean): Part | undefined {
  if (!axis.crosshair) return undefined;
  const { shape, color, label } = axis.crosshair;
  const line =
    shape === 'band'
      ? {
          type: 'rect',
          width: axis.kind === 'band' && axis.padded ? '100%' : 12,
          style: { fill: color, opacity: 1 },
        }
      : { type: 'line', width: 1, style: { stroke: color, lineDash: [4, 3], opacity: 1 } };
  return {
    visible: true,
    line: { visible: true, ...line },
    label:
      label && labelled
        ? {
            visible: true,
            formatMethod: (at: number) => (axis.kind === 'band' ? axis.labels[at] : axis.textAt(Number(at))),
            style: { fill: label.color },
            labelBackground: { padding: [3, 6], style: { fill: label.background } },
          }
        : HIDDEN,
  };
}
