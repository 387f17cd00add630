import type { BarSeriesOption, LabelLayoutOptionCallback } from 'echarts';
import { LABEL_DISTANCE, type PlacedLabel } from '../layout/label-plan.js';
import type { Fill, Labels } from '../model/index.js';
import { lineHeight, type Size } from '../shared/text.js';
import { fontOf } from './paint.js';

type FullLabel = NonNullable<BarSeriesOption['label']>;

/** The keys that the labels of every series type share. */
export type LabelOption = Omit<FullLabel, 'position' | 'rotate' | 'rich' | 'formatter'> & {
  position?: PlacedLabel['side'];
  formatter?: (params: { dataIndex: number }) => string;
};

/** The text comes from a function, because a string would be read as a template. */
export function labelOption(labels: Labels, textAt: (dataIndex: number) => string): LabelOption {
  const { style, background, halo } = labels;
  return {
    show: true,
    formatter: ({ dataIndex }) => textAt(dataIndex),
    ...fontOf(style),
    lineHeight: lineHeight(style) - 1,
    distance: LABEL_DISTANCE,
    opacity: 1,
    backgroundColor: background,
    padding: background ? [1, 3] : undefined,
    borderRadius: background ? 2 : undefined,
    textBorderColor: halo?.color ?? 'transparent',
    textBorderWidth: halo?.width ?? 0,
  };
}

/** What changes for a label that sits on its mark. */
export function insideLabel(labels: Labels, { color, opacity }: Fill): LabelOption {
  return {
    position: 'inside',
    color: labels.inkOn(color, opacity),
    ...(!labels.haloInside && { textBorderWidth: 0 }),
  };
}

export interface SeriesLabels {
  label?: LabelOption;
  labelLayout?: { hideOverlap: boolean } | LabelLayoutOptionCallback;
  /** What one mark's label has apart from the series', if anything. */
  labelAt(index: number): LabelOption | undefined;
}

export interface LabelRequest {
  labels: Labels | undefined;
  placed: readonly PlacedLabel[] | undefined;
  fillAt(index: number): Fill;
  /** The labels are beside their points, but on a fill all the same. */
  onFill?: boolean;
  /** From a data index to a mark's. */
  markOf?: (dataIndex: number) => number;
  /** Judges a label again once ECharts knows the true sizes. */
  fits?: (label: Size, mark: Size, inside: boolean) => boolean;
}

export function seriesLabels({
  labels,
  placed,
  fillAt,
  markOf = (index) => index,
  onFill,
  fits,
}: LabelRequest): SeriesLabels {
  if (!labels || !placed?.length) return { labelAt: () => undefined };
  const byMark = new Map(placed.map((label) => [label.index, label]));
  const styleOf = ({ side, index, align }: PlacedLabel): LabelOption => ({
    ...((side === 'inside' || onFill) && insideLabel(labels, fillAt(index))),
    position: side,
    ...(align && { align, padding: [1, 3] }),
  });
  const shared = labelOption(labels, (dataIndex) => byMark.get(markOf(dataIndex))?.text ?? '');
  const usual = styleOf({ ...placed[0], align: undefined });
  const hideOverlap = labels.hideOverlap && !placed[0].isClear;
  const judge: LabelLayoutOptionCallback = ({ dataIndex = 0, rect, labelRect }) => {
    const inside = byMark.get(markOf(dataIndex))?.side === 'inside';
    const size = { width: labelRect.width, height: labelRect.height - 1 };
    // A layout cannot hide a label, but no width leaves nothing of it to draw.
    return fits!(size, rect, inside) ? { hideOverlap } : { width: 0 };
  };
  const isJudged = fits && hideOverlap && !labels.background;
  return {
    label: Object.assign({}, shared, usual, isJudged && { overflow: 'truncate' as const, ellipsis: '' }),
    labelLayout: isJudged ? judge : { hideOverlap },
    labelAt(index) {
      const own = byMark.get(index);
      if (!own) return { show: false };
      const appearance = styleOf(own);
      const isUsual =
        appearance.position === usual.position && appearance.color === usual.color && !appearance.align;
      return isUsual
        ? undefined
        : { color: shared.color, textBorderWidth: shared.textBorderWidth, ...appearance };
    },
  };
}
