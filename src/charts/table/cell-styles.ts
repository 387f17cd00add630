import type { CellBar, TableCell } from '../../../builders/model/index.js';
import { colorAlong, contrast, flatten, inkOn, READABLE } from '../../../builders/shared/color.js';
import { clamp, listOf, memoize } from '../../../builders/shared/utils.js';
import type { MeasureField } from '../../data/fields.js';
import { pathOf } from '../../document/conform.js';
import type { BodyCellStyle } from '../../document/types/tables.js';
import { Extent } from '../../resolve/scales/extent.js';
import type { Selections } from '../../resolve/selection/selections.js';
import type { TableSetting } from './setting.js';

/** A body cell, as selectors see it. In a list, a dimension's column stands in for `field` too. */
export type CellPainter = (
  rows: Iterable<number>,
  field: MeasureField,
  value: number,
) => Pick<TableCell, 'style' | 'bar'>;

/** The body cells that hold anything, totals aside. */
export interface BodyCells {
  fields: readonly MeasureField[];
  count: number;
  rowsAt(index: number): Iterable<number>;
  /** NaN where a cell holds no number. */
  valuesOf(field: MeasureField): Float64Array;
}

/** Applies `bodyCellStyle`, and reports the entries that match no cell. */
export function cellPainter(cells: BodyCells, selections: Selections, setting: TableSetting): CellPainter {
  const { options, theme, tableStyle } = setting;
  const plain = { style: tableStyle.body };
  const valuesOf = memoize(cells.valuesOf);
  const extentOf = memoize((field: MeasureField) => new Extent().addAll(valuesOf(field)));
  const entries = listOf(options.bodyCellStyle).map((entry) => {
    reportReversed(entry, setting);
    const matcher = selections.of(entry);
    const matches = (rows: Iterable<number>, field: MeasureField, value: number): boolean => {
      for (const row of rows) if (matcher?.row(row, field, value)) return true;
      return !matcher;
    };
    // Cells are styled on demand, so the search for one that matches has to be made now.
    cells.fields.some((field) => valuesOf(field).some((value, i) => matches(cells.rowsAt(i), field, value)));
    return { entry, matches };
  });
  if (cells.count > 0) selections.reportUnmatched();

  return (rows, field, value) => {
    const matched = entries.filter(({ matches }) => matches(rows, field, value));
    if (matched.length === 0) return plain;
    const given: BodyCellStyle = {};
    let { background } = tableStyle.body;
    for (const { entry } of matched) {
      Object.assign(given, entry);
      const isScaled = entry.enableBackgroundColorScale ?? entry.backgroundColorScale !== undefined;
      background =
        isScaled && !Number.isNaN(value)
          ? scaleColor(given, value, extentOf(field), theme.linearColorScheme)
          : (entry.backgroundColor ?? background);
    }
    const behind = flatten(background, theme.surfaceColor);
    const color =
      given.textColor ??
      (background === tableStyle.body.background
        ? tableStyle.body.color
        : inkOn(behind, tableStyle.body.color));
    const { borderColor, borderLineWidth } = given;
    const style = {
      ...tableStyle.body,
      background,
      color,
      fontSize: given.textFontSize ?? tableStyle.body.fontSize,
      border:
        (borderColor ?? borderLineWidth) === undefined
          ? undefined
          : { color: borderColor ?? tableStyle.ruleColor, width: borderLineWidth ?? 1 },
    };
    if (!given.enableProgressBar || Number.isNaN(value)) return { style };
    const { min, max } = extentOf(field);
    const own = value < 0 ? given.barNegativeColor : given.barPositiveColor;
    const bar: CellBar = {
      min: given.barMin ?? Math.min(0, min),
      max: given.barMax ?? Math.max(0, max),
      color: own ?? (value < 0 ? theme.negativeColor : theme.positiveColor),
      opacity: own ? 1 : 0.3,
    };
    while (bar.opacity > 0.25 && contrast(color, flatten(bar.color, behind, bar.opacity)) < READABLE)
      bar.opacity -= 0.1;
    return { style, bar: bar.min < bar.max ? bar : undefined };
  };
}

function scaleColor(
  { backgroundColorScale: scale = {} }: BodyCellStyle,
  value: number,
  extent: Extent,
  scheme: readonly string[],
): string {
  const { minValue = extent.min, maxValue = extent.max, minColor, maxColor } = scale;
  const stops =
    (minColor ?? maxColor) || scheme.length < 2
      ? [minColor ?? scheme[0], maxColor ?? scheme.at(-1)!]
      : scheme;
  const share =
    minValue < maxValue ? (value - minValue) / (maxValue - minValue) : 0.5 + Math.sign(value - minValue);
  return colorAlong(stops, clamp(share, 0, 1));
}

function reportReversed(entry: BodyCellStyle, { report }: TableSetting): void {
  const { barMin = NaN, barMax = NaN, backgroundColorScale: scale = {} } = entry;
  if (barMin >= barMax)
    report.warn('bad-value', pathOf(entry, 'barMin'), `${barMin} is not below "barMax", so no bar is drawn.`);
  if (scale.minValue! > scale.maxValue!) {
    report.warn(
      'bad-value',
      pathOf(scale, 'minValue'),
      `${scale.minValue} is above "maxValue", so cells get one end's colour or the other. To reverse the scale, swap its colours.`,
    );
  }
}
