import type { BoxSeries, Placed, TooltipLine } from '../../builders/model/index.js';
import { paintAt } from '../../builders/shared/series.js';
import { readNumber } from '../data/numbers.js';
import { quote } from '../diagnostics.js';
import { listOf } from '../document/conform.js';
import { measureValues, sortedSamples } from '../reshape/aggregate.js';
import { firstRowAt, measureAt, rowsAt, type Strand } from '../reshape/strand.js';
import { summarize } from '../stats/quantiles.js';
import { boxPaint, pointPaint } from './paints.js';
import type { Scene } from './scene.js';
import { matchEntries, paintMarks, type Styled } from './styles.js';

export type BoxValues = ReturnType<typeof summarize>;

const PARTS = ['max', 'q3', 'median', 'q1', 'min'] as const;

function whiskersOf({ options: { whiskers = 1.5 }, report }: Scene): number | [number, number] {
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
export function summarizeBoxes(
  strand: Strand,
  isLog: boolean,
  scene: Scene,
): { strand: Strand; ends: Float64Array; boxes: (BoxValues | undefined)[] } {
  const { shape, report } = scene;
  const { plan, source } = shape;
  const isQuartile = PARTS.some((part) => part === strand.measure?.encoding);
  const missing = PARTS.filter((part) => plan.on(part).length === 0);
  if (isQuartile && missing.length > 0) {
    report.warn(
      'missing-channel',
      'measures',
      `Given boxes need measures encoded ${missing.join(', ')} too, so ${quote(strand.measure!.id)} is read as raw samples.`,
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
    const [row, { path }] = [firstRowAt(strand, i), measureAt(strand, i)];
    if (rowsAt(strand, i).length > 1)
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
    const { id, path } = measureAt(strand, i);
    const all = sortedSamples(measureValues({ id }, source), rowsAt(strand, i));
    const samples = isLog ? all.filter((value) => isDrawable(value, path)) : all;
    return samples.length > 0 ? summarize(samples, whiskersOf(scene)) : undefined;
  };
  const boxes = Array.from(strand.runs, (_, i) =>
    isQuartile && missing.length === 0 ? given(i) : sampled(i),
  );
  const medians = Float64Array.from(boxes, (box) => box?.median ?? NaN);
  return { strand: { ...strand, values: medians }, ends: medians, boxes };
}

export function boxLines(
  box: BoxValues | undefined,
  strand: Strand,
  index: number,
  { language, format }: Scene,
): TooltipLine[] {
  if (!box) return [];
  const text = format(measureAt(strand, index));
  const lines: TooltipLine[] = PARTS.map((part) => ({ name: language.words[part], value: text(box[part]) }));
  const listed = box.outliers.slice(0, 5).map(text).join(', ') + (box.outliers.length > 5 ? ', …' : '');
  return listed ? [...lines, { name: language.words.outlier, value: listed }] : lines;
}

export function boxParts(
  boxes: readonly (BoxValues | undefined)[],
  strand: Strand,
  styled: Styled,
  position: (value: number) => number,
  scene: Scene,
): Omit<BoxSeries, keyof Placed | 'mark' | 'slot'> {
  const { options, selections } = scene;
  return {
    box: paintMarks(matchEntries(options.boxPlotStyle, styled, selections), styled, (entry, color) =>
      boxPaint(entry, color, scene),
    ),
    boxes: boxes.map((box, i) => {
      if (!box) return undefined;
      const measure = measureAt(strand, i);
      const points: Styled = {
        count: box.outliers.length,
        color: styled.colorAt?.(i) ?? styled.color,
        matches: (matcher, j) => matcher.row(firstRowAt(strand, i), measure, box.outliers[j]),
      };
      const paints = paintMarks(
        matchEntries(options.outlierStyle, points, selections),
        points,
        (entry, color) => pointPaint(entry, color, { size: 6, opacity: 0.8 }, scene),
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
