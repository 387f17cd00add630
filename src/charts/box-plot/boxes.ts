import type { BoxPaint, BoxSeries, Placed, TooltipLine } from '../../../builders/model/index.js';
import { paintAt } from '../../../builders/shared/series.js';
import { listOf } from '../../../builders/shared/utils.js';
import { readNumber } from '../../data/numbers.js';
import { datasetIndexes } from '../../data/source.js';
import { quote } from '../../diagnostics.js';
import type { BoxPlotStyle } from '../../document/types/marks.js';
import { measureValues, sortedSamples } from '../../reshape/aggregate.js';
import { firstRowAt, measureAt, rowsAt, type SeriesData } from '../../reshape/series-data.js';
import type { ChartContext, Setting } from '../../resolve/context.js';
import type { MarkType } from '../../resolve/marks/layers.js';
import { placeLayer, styledOf } from '../../resolve/marks/series.js';
import { matchEntries, paintMarks, type Styled } from '../../resolve/style/entries.js';
import { outline, pointPaint, radiiOf } from '../../resolve/style/paints.js';
import { type BoxValues, summarize } from '../../stats/quantiles.js';

const PARTS = ['max', 'q3', 'median', 'q1', 'min'] as const;

export function whiskersOf({
  options: { whiskers = 1.5 },
  report,
}: Pick<ChartContext, 'options' | 'report'>): number | [number, number] {
  if (typeof whiskers === 'number' && whiskers >= 0) return whiskers;
  const [low, high] = listOf(whiskers);
  if (low < 0.25 && high > 0.75) return [low, high];
  report.warn(
    'bad-value',
    'whiskers',
    'It must be a number from 0, or [low, high] with low under 0.25 and high over 0.75. 1.5 is used.',
  );
  return 1.5;
}

/** One box for each mark, from its samples or from the quartiles that its row gives. The mark's value becomes the median. */
function summarizeBoxes(
  data: SeriesData,
  isLog: boolean,
  context: ChartContext,
): { data: SeriesData; ends: Float64Array; boxes: (BoxValues | undefined)[] } {
  const { reshaped, report } = context;
  const { plan, source } = reshaped;
  const isQuartile = PARTS.some((part) => part === data.measure?.encoding);
  const missing = PARTS.filter((part) => plan.on(part).length === 0);
  if (isQuartile && missing.length > 0) {
    report.warn(
      'missing-channel',
      'measures',
      `Given boxes need measures encoded ${missing.join(', ')} too, so ${quote(data.measure!.id)} is read as raw samples.`,
    );
  }
  const isDrawable = (value: number, path: string): boolean => {
    if (isLog && value <= 0)
      report.warn(
        'undrawable-value',
        path,
        `A log axis shows only values above 0, so ${value} and values like it are left out.`,
      );
    return isLog ? value > 0 : !Number.isNaN(value);
  };

  const given = (i: number): BoxValues | undefined => {
    const [row, { path }] = [firstRowAt(data, i), measureAt(data, i)];
    if (rowsAt(data, i).length > 1)
      report.warn(
        'repeated-rows',
        path,
        'Several rows give the same box, and quartiles cannot be combined, so the first is drawn. Give the dimension that tells them apart a channel.',
      );
    const [max, q3, median, q1, min] = PARTS.map((part) => source.measure(plan.on(part)[0].id).values[row]);
    const outliers = plan
      .on('outliers')
      .flatMap(({ id }) => listOf(source.cell(row, id)).map(readNumber))
      .filter((value) => isDrawable(value, path));
    if ([max, q3, median, q1, min].every((value) => isDrawable(value, path)))
      return { min, q1, median, q3, max, outliers };
    report.warn(
      'missing-value',
      path,
      `Row ${source.datasetIndex(row)} lacks one of the five values of a box, so boxes like it are left out.`,
    );
  };
  const sampled = (i: number): BoxValues | undefined => {
    const { id, path } = measureAt(data, i);
    const answered = source.distributions?.[id]?.boxes;
    if (answered) return answered[datasetIndexes(source, rowsAt(data, i))[0]] ?? undefined;
    const all = sortedSamples(measureValues({ id }, source), rowsAt(data, i));
    const samples = isLog ? all.filter((value) => isDrawable(value, path)) : all;
    return samples.length > 0 ? summarize(samples, whiskersOf(context)) : undefined;
  };
  const boxes = Array.from(data.buckets, (_, i) =>
    isQuartile && missing.length === 0 ? given(i) : sampled(i),
  );
  const medians = Float64Array.from(boxes, (box) => box?.median ?? NaN);
  return { data: { ...data, values: medians }, ends: medians, boxes };
}

function boxLines(
  box: BoxValues | undefined,
  data: SeriesData,
  index: number,
  { language, format }: ChartContext,
): TooltipLine[] {
  if (!box) return [];
  const text = format(measureAt(data, index));
  const lines: TooltipLine[] = PARTS.map((part) => ({ name: language.words[part], value: text(box[part]) }));
  const listed = box.outliers.slice(0, 5).map(text).join(', ') + (box.outliers.length > 5 ? ', …' : '');
  return listed ? [...lines, { name: language.words.outlier, value: listed }] : lines;
}

function boxParts(
  boxes: readonly (BoxValues | undefined)[],
  data: SeriesData,
  styled: Styled,
  position: (value: number) => number,
  context: ChartContext,
): Omit<BoxSeries, keyof Placed | 'mark' | 'slot'> {
  const { options, selections } = context;
  return {
    box: paintMarks(matchEntries(options.boxPlotStyle, styled, selections), styled, (entry, color) =>
      boxPaint(entry, color, context),
    ),
    boxes: boxes.map((box, i) => {
      if (!box) return undefined;
      const measure = measureAt(data, i);
      const points: Styled = {
        count: box.outliers.length,
        color: styled.colorAt?.(i) ?? styled.color,
        matches: (matcher, j) => matcher.row(firstRowAt(data, i), measure, box.outliers[j]),
      };
      const paints = paintMarks(
        matchEntries(options.outlierStyle, points, selections),
        points,
        (entry, color) => pointPaint(entry, color, { size: 6, opacity: 0.8 }, context),
      );
      const [max, q3, median, q1, min] = PARTS.map((part) => position(box[part]));
      return {
        min,
        q1,
        median,
        q3,
        max,
        outliers: box.outliers.map((value, j) => ({
          at: position(value),
          paint: paintAt(paints, j),
        })),
      };
    }),
  };
}

function boxPaint(entry: BoxPlotStyle, color: string, { theme }: Setting): BoxPaint {
  const edge = entry.boxBorderColor ?? entry.boxColor ?? color;
  return {
    visible: entry.boxVisible ?? true,
    color: entry.boxColor ?? color,
    opacity: entry.boxColorOpacity ?? (entry.boxColor ? 1 : 0.35),
    stroke: outline(edge, entry.boxBorderWidth ?? 1.5, undefined, edge, entry.boxBorderOpacity),
    radii: radiiOf(entry.boxCornerRadius ?? 2),
    medianColor: entry.medianBorderColor ?? theme.textPrimary,
    whiskerColor: entry.whiskerBorderColor ?? edge,
  };
}

export const boxMark: MarkType = {
  name: 'box',
  summarize: summarizeBoxes,
  spacing: ({ options }) => ({
    categoryGap: 0.35,
    gap: options.boxGapInGroup ?? '25%',
    maxWidth: options.boxMaxWidth ?? 56,
  }),
  resolve(layer, placement, context) {
    const { data, boxes, slot } = layer;
    const parts = boxParts(
      boxes!,
      data,
      styledOf(layer, context),
      placement.scaleOf(layer).position,
      context,
    );
    const placed = placeLayer(layer, placement, parts.box, context, {
      // Five numbers to a box are for the tooltip; the median is labelled on request.
      labelPosition: context.options.label?.enable ? 'outside' : undefined,
      moreLines: (i) => boxLines(boxes![i], data, i, context),
    });
    return { ...placed, mark: 'box', slot, ...parts };
  },
};
