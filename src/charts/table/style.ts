import type { CellStyle, TableStyle } from '../../../builders/model/index.js';
import { flatten, inkOn, withOpacity } from '../../../builders/shared/color.js';
import { lineHeight } from '../../../builders/shared/text.js';
import { lengthOf } from '../../resolve/style/paints.js';
import type { TableInput } from './setting.js';

export function resolveTableStyle({ options, theme }: TableInput): TableStyle {
  const accent = theme.accentColor ?? theme.colorScheme[0];
  const readableOn = (fill: string): string => inkOn(flatten(fill, theme.surfaceColor), theme.textPrimary);
  const bodyInk = options.bodyFontColor ?? theme.tableBodyFontColor;
  const bodyFill = options.bodyBackgroundColor ?? 'transparent';
  const headerFill =
    options.headerBackgroundColor ?? theme.tableHeaderBackgroundColor ?? theme.surfaceBackgroundColor;
  const body: CellStyle = {
    color: bodyInk ?? readableOn(bodyFill),
    background: bodyFill,
    fontSize: options.bodyFontSize ?? theme.tableBodyFontSize ?? 12,
    fontWeight: 400,
    fontFamily: options.bodyFontFamily ?? theme.fontFamily,
  };
  const header: CellStyle = {
    color: options.headerFontColor ?? theme.tableHeaderFontColor ?? readableOn(headerFill),
    background: headerFill,
    fontSize: options.headerFontSize ?? theme.tableHeaderFontSize ?? 12,
    fontWeight: 700,
    fontFamily: options.headerFontFamily ?? theme.fontFamily,
  };
  const totalFill = flatten(theme.textSecondary, flatten(bodyFill, theme.surfaceColor), 0.06);
  const heightFor = (given: number | undefined, font: CellStyle, spare: number): number =>
    Math.max(given ?? lineHeight(font) + spare, lineHeight(font) + 2);
  const { widthMode, heightMode = 'autoHeight', autoFillWidth, barPadding = [] } = options;
  const [top = '15%', right = barPadding[0] ?? 4, bottom = top, left = right] = barPadding;
  return {
    header,
    rowHeader: { ...header, fontWeight: 400 },
    body,
    total: { ...body, color: bodyInk ?? readableOn(totalFill), background: totalFill, fontWeight: 700 },
    ruleColor:
      options.borderColor ?? theme.tableBorderColor ?? flatten(theme.textSecondary, theme.borderColor, 0.08),
    note: { color: theme.textSecondary, fontSize: 12, fontWeight: 400 },
    hover: {
      cell:
        options.hoverBodyBackgroundColor ?? theme.tableHoverBodyBackgroundColor ?? withOpacity(accent, 0.16),
      line:
        options.hoverBodyInlineBackgroundColor ??
        theme.tableHoverBodyInlineBackgroundColor ??
        withOpacity(accent, 0.07),
      header:
        options.hoverHeaderBackgroundColor ??
        theme.tableHoverHeaderBackgroundColor ??
        flatten(theme.textSecondary, flatten(headerFill, theme.surfaceColor), 0.2),
      headerLine:
        options.hoverHeaderInlineBackgroundColor ??
        theme.tableHoverHeaderInlineBackgroundColor ??
        flatten(theme.textSecondary, flatten(headerFill, theme.surfaceColor), 0.1),
    },
    selected: {
      border: options.selectedBorderColor ?? theme.tableSelectedBorderColor ?? accent,
      background:
        options.selectedBackgroundColor ?? theme.tableSelectedBackgroundColor ?? withOpacity(accent, 0.1),
    },
    rowHeight: heightFor(options.rowHeight, body.fontSize > header.fontSize ? body : header, 14),
    headerHeight: heightFor(options.headerRowHeight, header, 16),
    heights: ({ standard: 'fixed', autoHeight: 'grow', adaptive: 'fill' } as const)[heightMode],
    wrap: options.autoWrapText ?? true,
    stretch:
      widthMode === 'adaptive'
        ? 'fit'
        : autoFillWidth === undefined
          ? 'free'
          : autoFillWidth
            ? 'all'
            : 'none',
    bar: {
      height: lengthOf(options.barHeight ?? '100%'),
      padding: [top, right, bottom, left].map((side) => lengthOf(side)),
      markWidth: options.barMarkWidth ?? (options.barMarkInBar === undefined ? 0 : 2),
      markInside: options.barMarkInBar ?? false,
      leftwards: options.barRightToLeft ?? false,
      axisColor: options.barAxisColor ?? theme.axisLineColor,
    },
  };
}
