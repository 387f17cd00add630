import type { Note, Series, Stroke } from '../../../builders/model/index.js';
import { flatten, inkOn } from '../../../builders/shared/color.js';
import { listOf } from '../../document/conform.js';
import { mergeBeneath } from '../../document/merge.js';
import type { AnnotationDefaults, AnnotationLine, NoteOptions } from '../../document/types/annotations.js';
import type { Layer } from '../layers.js';
import { dashOf } from '../look.js';
import type { Scale } from '../scales/scale.js';
import type { Scene, VisiblePane } from '../scene.js';

/** A panel, as annotations see it. */
export interface Plot {
  pane: VisiblePane;
  x: Scale;
  y: Scale;
  horizontal: boolean;
  /** `layers[i]` became `series[i]`. */
  layers: readonly Layer[];
  series: readonly Series[];
}

type Entry<Kind extends keyof AnnotationDefaults> = NonNullable<AnnotationDefaults[Kind]>;

const entryLists = new WeakMap<Scene['options'], Map<string, unknown>>();

/** The document's annotations of one kind, over the theme's defaults. Every panel and frame gets the same objects. */
export function annotationEntries<Kind extends keyof AnnotationDefaults>(
  kind: Kind,
  scene: Scene,
): readonly Entry<Kind>[] {
  const { options } = scene;
  if (options[kind] === undefined) return [];
  const lists = entryLists.get(options) ?? entryLists.set(options, new Map()).get(options)!;
  if (!lists.has(kind))
    lists.set(
      kind,
      listOf<object>(options[kind]).map((entry) => mergeBeneath<object>(options.annotation?.[kind], entry)),
    );
  return lists.get(kind) as Entry<Kind>[];
}

export function noteOf(entry: NoteOptions, { look }: Scene): Note | undefined {
  const text = listOf(entry.text).join('\n');
  if (!text.trim()) return undefined;
  const color = entry.textBackgroundColor ?? look.annotationTextBackgroundColor ?? look.textSecondary;
  const opacity = entry.textBackgroundOpacity ?? look.annotationTextBackgroundOpacity ?? 1;
  const borderColor = entry.textBackgroundBorderColor ?? look.annotationTextBackgroundBorderColor;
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
              look.annotationTextBackgroundBorderWidth ??
              (borderColor ? 1 : 0),
            dash: [],
          },
          radius: entry.textBackgroundBorderRadius ?? look.annotationTextBackgroundBorderRadius ?? 3,
          padding: entry.textBackgroundPadding ?? look.annotationTextBackgroundPadding ?? 3,
        };
  return {
    text,
    style: {
      color:
        entry.textColor ??
        look.annotationTextColor ??
        (box ? inkOn(flatten(color, look.surfaceColor, opacity)) : look.textPrimary),
      fontSize: entry.textFontSize ?? look.annotationLabelFontSize ?? 12,
      fontWeight: entry.textFontWeight ?? look.annotationLabelFontWeight ?? 400,
    },
    align: entry.textAlign,
    baseline: entry.textBaseline,
    box,
  };
}

export function strokeOf(
  entry: Pick<AnnotationLine, 'lineColor' | 'lineWidth' | 'lineStyle' | 'lineDash'>,
  { look }: Scene,
): Stroke {
  const width = entry.lineWidth ?? 1;
  const themeDash = look.annotationLineDash ?? dashOf(look.annotationLineStyle, width);
  return {
    color: entry.lineColor ?? look.annotationLineColor ?? look.textSecondary,
    width,
    dash: entry.lineDash ?? (entry.lineStyle ? dashOf(entry.lineStyle, width) : themeDash),
  };
}
