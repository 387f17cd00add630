import type { CustomSeriesOption, LineSeriesOption, SeriesOption } from 'echarts';
import type { Element } from '../../../builders/echarts/custom-series.js';
import type { Drawing, MarkRef } from '../../../builders/echarts/drawing.js';
import { MANY } from '../../../builders/echarts/series-builder.js';
import type { Brush, BrushPaint, Series } from '../../../builders/model/index.js';
import { isEntries } from '../../document/conform.js';

/** The keys of a series, or of one of its items, that a brush changes. */
interface Styled {
  itemStyle?: { opacity?: number };
  label?: object;
}

type AnySeries = LineSeriesOption & Pick<CustomSeriesOption, 'renderItem'> & { large?: boolean };

/** Opacities multiply, so what is unseen stays so. */
function restyled<Own extends Styled>(own: Own, { opacity, stroke }: BrushPaint, usual = 1): Own {
  return {
    ...own,
    itemStyle: {
      ...own.itemStyle,
      opacity: (own.itemStyle?.opacity ?? usual) * opacity,
      ...(stroke && { borderColor: stroke.color, borderWidth: stroke.width }),
    },
    label: { ...own.label, opacity },
    labelLine: { ...(own as { labelLine?: object }).labelLine, lineStyle: { opacity } },
  };
}

/** The same for the shapes of a custom series. */
function redrawn(element: Element, appearance: BrushPaint): Element {
  const { children, textContent } = element as { children?: Element[]; textContent?: Element };
  if (children) return { ...element, children: children.map((child) => redrawn(child, appearance)) };
  const style = element.style as { fill?: unknown; opacity?: number } | undefined;
  const stroke = style?.fill !== 'none' && element.type !== 'text' && appearance.stroke;
  return {
    ...element,
    style: {
      ...style,
      opacity: (style?.opacity ?? 1) * appearance.opacity,
      ...(stroke && { stroke: stroke.color, lineWidth: stroke.width }),
    },
    ...(textContent && { textContent: redrawn(textContent, appearance) }),
  };
}

/** The selected stretches of a line, or points of a large scatter series, drawn once more over the faded whole. */
function overlay(series: AnySeries, marks: Series, flags: Uint8Array, appearance: BrushPaint): AnySeries {
  const isLine = marks.mark === 'line';
  const data: (number[] | null)[] = [];
  flags.forEach((flag, i) => {
    const isBroken = isLine && !marks.bridges && marks.categories[i] - marks.categories[i - 1] > 1;
    if (flag && isLine && data.length > 0 && (!flags[i - 1] || isBroken)) data.push(null);
    if (flag) data.push([marks.positions[i], marks.ends[i]]);
  });
  const { type, xAxisIndex, yAxisIndex, lineStyle, smooth, large, symbol, symbolSize } = series;
  return {
    ...{ type, xAxisIndex, yAxisIndex, lineStyle, smooth, large, symbol, symbolSize },
    id: `${series.id} selected`,
    z: 3,
    silent: true,
    tooltip: { show: false },
    showSymbol: false,
    itemStyle: restyled(series, appearance).itemStyle,
    data: data.map((point) => point ?? [null, null]),
  } as AnySeries;
}

/** The series of a drawing, with the brush's styles on the marks inside and outside a selection. */
export function brushedSeries(
  all: readonly SeriesOption[],
  drawing: Drawing,
  selection: BrushSelection,
  { inside, outside }: Pick<Brush, 'inside' | 'outside'>,
): SeriesOption[] {
  const overlays: AnySeries[] = [];
  const isSelected = (mark: MarkRef | undefined): boolean =>
    !!mark && selection.get(mark.marks.id)?.[mark.index] === 1;
  const fade = <Style extends { opacity?: number }>(style: Style): Style => ({
    ...style,
    opacity: (style.opacity ?? 1) * outside.opacity,
  });
  const styled = (all as AnySeries[]).map((series, seriesIndex): AnySeries => {
    const { data = [], renderItem, lineStyle, areaStyle } = series;
    const markAt = (dataIndex: number): MarkRef | undefined => drawing.markAt(seriesIndex, dataIndex);
    const firstIndex = data.findIndex((_, dataIndex) => markAt(dataIndex));
    const first = firstIndex < 0 ? undefined : markAt(firstIndex);
    // The band between two lines has no marks of its own.
    if (!first) return areaStyle ? { ...series, areaStyle: fade(areaStyle) } : series;
    if (renderItem) {
      return {
        ...series,
        renderItem(params, api) {
          const element = renderItem(params, api) as unknown as Element | undefined;
          return (element &&
            redrawn(element, isSelected(markAt(params.dataIndex)) ? inside : outside)) as never;
        },
      };
    }
    const isLine = series.type === 'line';
    const isLarge = series.large === true && (series.type as string) === 'scatter';
    const flags = selection.get(first.marks.id);
    if (flags && first.panel.kind === 'cartesian' && (isLine || isLarge))
      overlays.push(overlay(series, first.marks as Series, flags, inside));
    const faded = {
      ...restyled(series, outside),
      ...(isLine && { lineStyle: fade(lineStyle ?? {}) }),
      ...(areaStyle && { areaStyle: fade(areaStyle) }),
    };
    if (isLarge || series.showSymbol === false) return faded;
    const usual = series.itemStyle?.opacity;
    const items = data.map((item, dataIndex) => {
      const isIn = isSelected(markAt(dataIndex));
      if (!isIn && !isEntries(item)) return item;
      const own = (isEntries(item) ? item : { value: item }) as Styled;
      if (!isIn) return restyled(own, outside, usual);
      // The series now has the outline of the marks outside.
      const { borderColor, borderWidth = 0 } = series.itemStyle ?? {};
      // A point that is selected by itself has no stretch of line to show it.
      const isLone = isLine && [dataIndex - 1, dataIndex + 1].every((other) => !isSelected(markAt(other)));
      const itemStyle = { borderColor, borderWidth, ...own.itemStyle, ...(isLone && { opacity: 1 }) };
      return restyled({ ...own, itemStyle }, inside, usual);
    });
    return {
      ...faded,
      large: false,
      ...(items.length > MANY && { progressive: 0 }),
      data: items,
    } as AnySeries;
  });
  return [...styled, ...overlays] as SeriesOption[];
}

/** By the id of a run of marks: 1 for each that is selected. */
export type BrushSelection = ReadonlyMap<string, Uint8Array>;
