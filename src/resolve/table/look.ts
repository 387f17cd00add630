import type { CellStyle, TableLook } from '../../../builders/model/index.js';
import { flatten, inkOn, withOpacity } from '../../../builders/shared/color.js';
import { lineHeight } from '../../../builders/shared/text.js';
import { lengthOf } from '../series.js';
import type { TableInput } from './setting.js';

export function resolveTableLook({ options, look }: TableInput): TableLook {
  const accent = look.accentColor ?? look.colorScheme[0];
  const readableOn = (fill: string): string => inkOn(flatten(fill, look.surfaceColor), look.textPrimary);
  const bodyInk = options.bodyFontColor ?? look.tableBodyFontColor;
  const bodyFill = options.bodyBackgroundColor ?? 'transparent';
  const headerFill =
    options.headerBackgroundColor ?? look.tableHeaderBackgroundColor ?? look.surfaceBackgroundColor;
  const body: CellStyle = {
    color: bodyInk ?? readableOn(bodyFill),
    background: bodyFill,
    fontSize: options.bodyFontSize ?? look.tableBodyFontSize ?? 12,
    fontWeight: 400,
    fontFamily: options.bodyFontFamily ?? look.fontFamily,
  };
  const header: CellStyle = {
    color: options.headerFontColor ?? look.tableHeaderFontColor ?? readableOn(headerFill),
    background: headerFill,
    fontSize: options.headerFontSize ?? look.tableHeaderFontSize ?? 12,
    fontWeight: 700,
    fontFamily: options.headerFontFamily ?? look.fontFamily,
  };
  const totalFill = flatten(look.textSecondary, flatten(bodyFill, look.surfaceColor), 0.06);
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
      options.borderColor ?? look.tableBorderColor ?? flatten(look.textSecondary, look.borderColor, 0.08),
    note: { color: look.textSecondary, fontSize: 12, fontWeight: 400 },
    hover: {
      cell:
        options.hoverBodyBackgroundColor ?? look.tableHoverBodyBackgroundColor ?? withOpacity(accent, 0.16),
      line:
        options.hoverBodyInlineBackgroundColor ??
        look.tableHoverBodyInlineBackgroundColor ??
        withOpacity(accent, 0.07),
      header:
        options.hoverHeaderBackgroundColor ??
        look.tableHoverHeaderBackgroundColor ??
        flatten(look.textSecondary, flatten(headerFill, look.surfaceColor), 0.2),
      headerLine:
        options.hoverHeaderInlineBackgroundColor ??
        look.tableHoverHeaderInlineBackgroundColor ??
        flatten(look.textSecondary, flatten(headerFill, look.surfaceColor), 0.1),
    },
    selected: {
      border: options.selectedBorderColor ?? look.tableSelectedBorderColor ?? accent,
      background:
        options.selectedBackgroundColor ?? look.tableSelectedBackgroundColor ?? withOpacity(accent, 0.1),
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
      axisColor: options.barAxisColor ?? look.axisLineColor,
    },
  };
}
