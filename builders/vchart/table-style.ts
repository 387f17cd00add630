import { CELL_PADDING } from '../layout/table-fit.js';
import type { CellStyle, ChartModel, Length, TableCell, TableStyle } from '../model/index.js';
import { flatten, withOpacity } from '../shared/color.js';
import { lineHeight } from '../shared/text.js';

export type Part = Record<string, unknown>;

/** What VTable passes to callbacks. */
export interface CellArguments {
  col: number;
  row: number;
  table: { getCellOriginRecord(col: number, row: number): Part | undefined };
}

const lengthOf = (length: Length): number | string =>
  'pixels' in length ? length.pixels : `${length.share * 100}%`;

/** Fills are made opaque, as frozen cells lie over others. */
export function styleOf(style: CellStyle, textAlign: string, { surface, table }: ChartModel): Part {
  const { color, fontSize, fontWeight, fontFamily, border } = style;
  return {
    color,
    fontSize,
    fontWeight,
    fontFamily,
    textAlign,
    lineHeight: lineHeight(style),
    bgColor: flatten(style.background, surface),
    borderColor: border?.color ?? table!.look.ruleColor,
    borderLineWidth: border?.width ?? 1,
  };
}

export function barStyleOf({ bar }: TableCell, { bar: look }: TableStyle): Part {
  if (!bar) return { showBar: false };
  const color = withOpacity(bar.color, bar.opacity);
  return {
    showBar: true,
    barColor: color,
    barPositiveColor: color,
    barNegativeColor: color,
    barBgColor: 'transparent',
    barAxisColor: bar.min < 0 && bar.max > 0 ? look.axisColor : 'transparent',
    barHeight: lengthOf(look.height),
    barBottom: 0,
    barPadding: look.padding.map(lengthOf),
    barRightToLeft: look.leftwards,
    showBarMark: look.markWidth > 0,
    barMarkWidth: look.markWidth,
    barMarkInBar: look.markInside,
    barMarkPositiveColor: bar.color,
    barMarkNegativeColor: bar.color,
  };
}

export function themeOf(model: ChartModel, cellAt: (at: CellArguments) => TableCell): Part {
  const { header, rowHeader, body, hover, selected, ruleColor, rowHeight, headerHeight, note, heights } =
    model.table!.look;
  const part = (style: CellStyle, height: number): Part => {
    // VTable finds a row's height from its text and this padding.
    const gap = heights === 'fixed' ? 1 : (height - lineHeight(style)) / 2;
    return { ...styleOf(style, 'left', model), padding: [gap, CELL_PADDING, gap, CELL_PADDING] };
  };
  const tinted = (style: CellStyle, tint: string): string =>
    flatten(tint, flatten(style.background, model.surface));
  const headers = (style: CellStyle, height: number): Part => ({
    ...part(style, height),
    hover: { cellBgColor: tinted(style, hover.header), inlineRowBgColor: tinted(style, hover.headerLine) },
  });
  // A tint lies over the cell's own fill, so that its text can still be read.
  const overCell = (tint: string) => (at: CellArguments) => {
    const { levels, stubs } = model.table!;
    return tinted(at.row < levels.length || at.col < stubs.length ? header : cellAt(at).style, tint);
  };
  const bodyStyle = {
    ...part(body, rowHeight),
    hover: { cellBgColor: overCell(hover.cell), inlineRowBgColor: overCell(hover.line) },
  };
  return {
    underlayBackgroundColor: model.background,
    defaultStyle: bodyStyle,
    bodyStyle,
    bottomFrozenStyle: bodyStyle,
    headerStyle: headers(header, headerHeight),
    cornerHeaderStyle: headers(header, headerHeight),
    rowHeaderStyle: { ...headers(rowHeader, rowHeight), textStick: 'vertical' },
    cornerLeftBottomCellStyle: headers(header, rowHeight),
    frameStyle: { borderColor: ruleColor, borderLineWidth: 1 },
    selectionStyle: {
      cellBorderColor: selected.border,
      cellBgColor: selected.background,
      cellBorderLineWidth: 2,
    },
    scrollStyle: { visible: 'focus', hoverOn: true, scrollSliderColor: withOpacity(note.color, 0.5) },
  };
}

/** VTable has one title, so the source follows the subtitle. */
export function titleOf({ title, subtitle, source, fontFamily }: ChartModel): Part | undefined {
  const under = [subtitle, source].flatMap((caption) => caption ?? []);
  const textStyle = ({ color, fontSize, fontWeight } = (title ?? under[0]).style): Part => ({
    fill: color,
    fontSize,
    fontWeight,
    fontFamily,
  });
  if (!title && under.length === 0) return undefined;
  return {
    orient: 'top',
    align: 'left',
    padding: [8, CELL_PADDING, 10, CELL_PADDING],
    text: title?.text ?? '',
    textStyle: textStyle(),
    ...(under.length > 0 && {
      subtext: under.map(({ text }) => text).join(' · '),
      subtextStyle: textStyle(under[0].style),
    }),
  };
}
