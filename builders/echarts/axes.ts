import type { XAXisComponentOption } from 'echarts';
import type { AxisName, AxesPanel, PlacedAxis } from '../layout/axes-fit.js';
import { LEAST_FONT } from '../layout/restyle.js';
import type { Axis, BandAxis, Crosshair, LinearAxis } from '../model/index.js';
import { lineHeight, shorten } from '../shared/text.js';
import type { Component, Drawing } from './drawing.js';
import { defuse } from './finish.js';
import { easingOf } from './motion.js';
import { fontOf, lineStyleOf } from './paint.js';
import { placementOf } from './placement.js';

export interface AxisIndexes {
  xAxisIndex: number;
  yAxisIndex: number;
  /** The right-hand axis, where there is one. */
  y2AxisIndex?: number;
}

/** Adds a panel's grid and its axes. */
export function addAxes(panel: AxesPanel, drawing: Drawing): AxisIndexes {
  const gridIndex = drawing.add('grid', {
    ...placementOf(panel, drawing),
    outerBoundsMode: 'none',
  } as Component<'grid'>);
  const add = (name: AxisName): number => {
    const option = { gridIndex, ...axisOption(panel, name, drawing) };
    return name === 'x' ? drawing.add('xAxis', option) : drawing.add('yAxis', option as Component<'yAxis'>);
  };
  return { xAxisIndex: add('x'), yAxisIndex: add('y'), y2AxisIndex: panel.frame.y2 && add('y2') };
}

function axisOption(panel: AxesPanel, name: AxisName, drawing: Drawing): XAXisComponentOption {
  const { plot, axesFits, canvas } = drawing.layout;
  const axis = panel.frame[name]!;
  const fit = axesFits.get(panel)!.axes[name]!;
  const { label, line, tick, grid, title, animation } = axis;
  const isBase =
    panel.kind === 'cartesian' && panel.hover === 'category' && name === (panel.horizontal ? 'y' : 'x');
  const own = axis.kind === 'band' ? bandParts(axis, fit, canvas.known) : linearParts(axis, fit);
  const length = name === 'x' ? plot.width : plot.height;
  const titleText =
    title && fit.labelled && length > title.style.fontSize * 2
      ? shorten(title.text, length + 8, title.style)
      : undefined;
  return {
    position: name === 'y2' ? 'right' : undefined,
    ...own,
    // ECharts counts categories from the bottom up.
    inverse: axis.inverse !== (axis.kind === 'band' && name !== 'x'),
    // The line along the categories is the line that bars stand on.
    axisLine: { show: line !== undefined, onZero: isBase, lineStyle: line && lineStyleOf(line) },
    axisTick: {
      show: tick !== undefined,
      inside: tick?.inside,
      length: tick?.size,
      lineStyle: tick && { color: tick.color },
      ...own.axisTick,
    },
    splitLine: { show: grid !== undefined, lineStyle: grid && lineStyleOf(grid) },
    axisLabel:
      label && fit.labelled
        ? {
            ...fontOf(label),
            fontSize: fit.fontSize ?? label.fontSize,
            margin: fit.labelGap,
            rotate: -fit.angle || 0,
            ...own.axisLabel,
          }
        : { show: false },
    name: titleText && defuse(titleText),
    ...(titleText && {
      nameLocation: 'middle',
      nameGap: fit.titleGap,
      nameMoveOverlap: false,
      nameTextStyle: fontOf(title!.style),
    }),
    ...flatTitleParts(fit, axis.inverse, name === 'y2'),
    axisPointer: pointerOption(axis, fit.labelled, isBase),
    ...(animation && {
      animationDurationUpdate: animation.duration,
      animationEasingUpdate: animation.easing && easingOf(animation.easing),
    }),
  } as XAXisComponentOption;
}

function flatTitleParts({ flatTitle }: PlacedAxis, inverse: boolean, onRight: boolean): object | undefined {
  if (!flatTitle) return undefined;
  const { text, style, up, out } = flatTitle;
  return {
    name: defuse(text),
    nameLocation: inverse ? 'start' : 'end',
    nameGap: up,
    nameRotate: 0,
    nameMoveOverlap: false,
    nameTextStyle: {
      ...fontOf(style),
      align: onRight ? 'right' : 'left',
      padding: onRight ? [0, -out, 0, 0] : [0, 0, 0, -out],
    },
  };
}

type Parts = Record<string, unknown> & { axisLabel: object; axisTick: object };

function bandParts(
  { labels, ids, padded, fitting, label, above }: BandAxis,
  { stride, limit, fontSize }: PlacedAxis,
  isSized: boolean,
): Parts {
  // ECharts can pick the stride for the true size, but it measures labels before they are shortened.
  const interval = !isSized && stride > 1 && !limit && fitting.gap <= 8 ? 'auto' : stride - 1;
  return {
    type: 'category',
    data: labels.map(defuse),
    ...(ids && rankedParts(labels, ids)),
    boundaryGap: padded,
    axisTick: { alignWithLabel: true },
    axisLabel: {
      interval,
      hideOverlap: fitting.hide && !(isSized && stride === 1 && fontSize === LEAST_FONT),
      // Wider than half the gap, as ECharts has it, labels that fill their bands would hide each other.
      textMargin: [0, Math.max(0, fitting.gap / 2 - 1)],
      ...(!fitting.hide && { showMinLabel: true, showMaxLabel: true }),
      ...(limit?.cut
        ? { formatter: limit.cut }
        : limit && { width: limit.width, overflow: limit.wrap ? 'break' : 'truncate', ellipsis: '…' }),
      ...((limit?.wrap || limit?.cut) && { lineHeight: lineHeight({ ...label!, fontSize: fontSize! }) }),
      ...(above && {
        inside: true,
        margin: 0,
        verticalAlign: 'bottom',
        padding: [0, 0, above, 0],
        hideOverlap: false,
      }),
    },
  };
}

/** A category keeps its index in the data, and only the order changes, so that its label slides with its bar. */
function rankedParts(labels: readonly string[], ids: readonly number[]): object {
  const data = new Array<string>(ids.reduce((most, id) => Math.max(most, id), 0) + 1).fill('');
  ids.forEach((id, place) => (data[id] = defuse(labels[place])));
  return { data, categorySortInfo: { ordinalNumbers: ids }, max: Math.max(0, ids.length - 1) };
}

export function linearParts(
  { kind, min, max, logBase }: LinearAxis,
  { ticks }: Pick<PlacedAxis, 'ticks'>,
): Parts {
  const customValues = ticks.map(({ at }) => at);
  return {
    type: kind === 'linear' ? 'value' : kind,
    min,
    max,
    logBase: kind === 'log' ? logBase : undefined,
    // Else bars would hang from 1.
    startValue: kind === 'log' ? min : undefined,
    containShape: false,
    // The ticks are given, and ECharts' own choice of a step fails on very small ranges.
    interval: kind === 'linear' ? max - min : undefined,
    axisTick: { customValues },
    axisLabel: {
      customValues,
      hideOverlap: true,
      // ECharts rounds the values that it passes.
      formatter: (value: number) =>
        ticks.reduce((best, tick) => (Math.abs(tick.at - value) < Math.abs(best.at - value) ? tick : best))
          .text,
    },
  };
}

function pointerOption(
  axis: Axis,
  labelled: boolean,
  triggersTooltip: boolean,
): XAXisComponentOption['axisPointer'] {
  const crosshair: Crosshair | undefined = axis.crosshair;
  // Only categories have a width to shade; a bin shades its own.
  const type =
    !crosshair || (crosshair.shape === 'band' && axis.kind !== 'band' && !triggersTooltip)
      ? 'none'
      : crosshair.shape === 'band' && axis.kind === 'band'
        ? 'shadow'
        : 'line';
  if (!crosshair && !triggersTooltip) return undefined;
  return {
    show: true,
    type,
    triggerTooltip: triggersTooltip,
    triggerEmphasis: triggersTooltip && crosshair?.shape === 'line',
    snap: triggersTooltip,
    lineStyle: crosshair && {
      color: crosshair.color,
      width: crosshair.shape === 'band' ? 12 : 1,
      type: crosshair.shape === 'band' ? 'solid' : [4, 3],
    },
    shadowStyle: crosshair && { color: crosshair.color },
    label:
      crosshair?.label && labelled
        ? {
            show: true,
            color: crosshair.label.color,
            backgroundColor: crosshair.label.background,
            padding: [3, 6],
            margin: 4,
            // ECharts misnames the category under the pointer once their order has changed, but not its data.
            formatter:
              axis.kind === 'band'
                ? axis.ids && (({ seriesData }) => seriesData[0]?.name ?? '')
                : ({ value }) => axis.textAt(Number(value)),
          }
        : { show: false },
  };
}
