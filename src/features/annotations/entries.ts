import type { Note, Stroke } from '../../../builders/model/index.js';
import { flatten, inkOn } from '../../../builders/shared/color.js';
import { listOf } from '../../../builders/shared/utils.js';
import { mergeBeneath } from '../../document/merge.js';
import type { AnnotationDefaults, AnnotationLine, NoteOptions } from '../../document/types/annotations.js';
import type { ChartContext } from '../../resolve/context.js';
import { dashOf } from '../../resolve/style/theme.js';

type Entry<Kind extends keyof AnnotationDefaults> = NonNullable<AnnotationDefaults[Kind]>;

const entryLists = new WeakMap<ChartContext['options'], Map<string, unknown>>();

/** The document's annotations of one kind, over the theme's defaults. Every panel and frame gets the same objects. */
export function annotationEntries<Kind extends keyof AnnotationDefaults>(
  kind: Kind,
  context: ChartContext,
): readonly Entry<Kind>[] {
  const { options } = context;
  if (options[kind] === undefined) return [];
  const lists = entryLists.get(options) ?? entryLists.set(options, new Map()).get(options)!;
  if (!lists.has(kind))
    lists.set(
      kind,
      listOf<object>(options[kind]).map((entry) => mergeBeneath<object>(options.annotation?.[kind], entry)),
    );
  return lists.get(kind) as Entry<Kind>[];
}

export function noteOf(entry: NoteOptions, { theme }: ChartContext): Note | undefined {
  const text = listOf(entry.text).join('\n');
  if (!text.trim()) return undefined;
  const color = entry.textBackgroundColor ?? theme.annotationTextBackgroundColor ?? theme.textSecondary;
  const opacity = entry.textBackgroundOpacity ?? theme.annotationTextBackgroundOpacity ?? 1;
  const borderColor = entry.textBackgroundBorderColor ?? theme.annotationTextBackgroundBorderColor;
  const box =
    entry.textBackgroundVisible === false
      ? undefined
      : {
          color,
          opacity,
          stroke: {
            color: borderColor ?? color,
            width:
              entry.textBackgroundBorderWidth ??
              theme.annotationTextBackgroundBorderWidth ??
              (borderColor ? 1 : 0),
            dash: [],
          },
          radius: entry.textBackgroundBorderRadius ?? theme.annotationTextBackgroundBorderRadius ?? 3,
          padding: entry.textBackgroundPadding ?? theme.annotationTextBackgroundPadding ?? 3,
        };
  return {
    text,
    style: {
      color:
        entry.textColor ??
        theme.annotationTextColor ??
        (box ? inkOn(flatten(color, theme.surfaceColor, opacity)) : theme.textPrimary),
      fontSize: entry.textFontSize ?? theme.annotationLabelFontSize ?? 12,
      fontWeight: entry.textFontWeight ?? theme.annotationLabelFontWeight ?? 400,
    },
    align: entry.textAlign,
    baseline: entry.textBaseline,
    box,
  };
}

export function strokeOf(
  entry: Pick<AnnotationLine, 'lineColor' | 'lineWidth' | 'lineStyle' | 'lineDash'>,
  { theme }: ChartContext,
): Stroke {
  const width = entry.lineWidth ?? 1;
  const themeDash = theme.annotationLineDash ?? dashOf(theme.annotationLineStyle, width);
  return {
    color: entry.lineColor ?? theme.annotationLineColor ?? theme.textSecondary,
    width,
    dash: entry.lineDash ?? (entry.lineStyle ? dashOf(entry.lineStyle, width) : themeDash),
  };
}
