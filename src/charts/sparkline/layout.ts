import type { Rect } from '../../../builders/layout/canvas.js';
import type { SceneItem, SceneText } from '../../../builders/layout/scene.js';
import { lineHeight, lineWidth, shorten } from '../../../builders/shared/text.js';
import { spread } from '../../../builders/shared/utils.js';
import { offEdges, unseenBox, widest } from '../common/scene-parts.js';
import type { Sparklines, SparkRow } from './model.js';
import { sparkProjector, sparkShapes } from './spark.js';

const GAP = 8;
/** Text never leaves a line less width than this. */
const LEAST_LINE = 60;
const LEAST_ROW = 14;

/** A column of lines, each between its name and its last value where those have room. Many lines take several columns. */
export function layOutSparklines({ lines, labels, ends }: Sparklines, given: Rect): SceneItem[] {
  const plot = offEdges(given);
  if (lines.length === 0) return [];
  const foot = labels && plot.height >= 64 && plot.width >= 160 ? lineHeight(labels.name) + 2 : 0;
  const height = plot.height - foot;
  const columns = Math.max(
    1,
    Math.min(
      Math.ceil((lines.length * 22) / Math.max(height, 22)),
      Math.floor(plot.width / 220),
      lines.length,
    ),
  );
  const rows = Math.ceil(lines.length / columns);
  const width = (plot.width - 3 * GAP * (columns - 1)) / columns;
  const step = Math.min(height / rows, Math.max(32, width / (rows > 1 ? 6 : 3)));
  const top = plot.y + (height - step * rows) / 2;

  const text = step >= LEAST_ROW ? labels : undefined;
  const spare = width - LEAST_LINE;
  const names = text
    ? Math.min(
        widest(
          lines.map(({ name }) => name),
          text.name,
        ),
        width * 0.35,
      ) + GAP
    : 0;
  const values = text
    ? widest(
        lines.map((line) => line.text),
        text.value,
      ) + GAP
    : 0;
  // Among several lines the names matter most. One line may be a word in a sentence, which names it.
  const isLone = lines.length === 1;
  const left = (isLone ? width >= 240 && names + values <= spare : names <= spare) ? names : 0;
  const right = left + values <= spare && (!isLone || width >= 160) ? values : 0;

  return lines.flatMap((line, i) => {
    const x = plot.x + Math.floor(i / rows) * (width + 3 * GAP);
    const y = top + (i % rows) * step;
    const margin = rows > 1 ? step * 0.14 : 0;
    const rect = { x: x + left, y: y + margin, width: width - left - right, height: step - 2 * margin };
    const texts: SceneText[] = [];
    const beside = { y: y + step / 2, align: 'left' } as const;
    if (text && left)
      texts.push({ ...beside, x, text: shorten(line.name, left - GAP + 0.01, text.name), style: text.name });
    if (text && right)
      texts.push({ ...beside, x: x + width, align: 'right', text: line.text, style: text.value });
    const isLowest = i % rows === rows - 1 || i === lines.length - 1;
    if (
      labels &&
      foot &&
      isLowest &&
      lineWidth(ends.join('  '), labels.name) < rect.width &&
      ends[0] !== ends[1]
    ) {
      const under = { y: y + step + foot / 2 + 1, style: labels.name };
      texts.push(
        { ...under, text: ends[0], x: rect.x, align: 'left' },
        { ...under, text: ends[1], x: rect.x + rect.width, align: 'right' },
      );
    }
    const { mark } = line.points.at(-1)!;
    return [
      ...hoverBoxes(line, rect),
      ...sparkShapes(line.spark, rect).map((shape) => ({ mark, shape, texts: [] })),
      { mark, texts },
    ];
  });
}

/** Each point is hovered through the strip of the line that is nearest to it. */
function hoverBoxes({ points, spark }: SparkRow, rect: Rect): SceneItem[] {
  const project = sparkProjector(spark, rect);
  const kept = spread(points.length, Math.max(2, Math.floor(rect.width / 3))).map((i) => points[i]);
  const xs = kept.map(({ position }) => project(position, 0).x);
  return kept.map(({ mark }, i) => {
    const from = i > 0 ? (xs[i - 1] + xs[i]) / 2 : rect.x;
    const to = i < kept.length - 1 ? (xs[i] + xs[i + 1]) / 2 : rect.x + rect.width;
    return unseenBox(mark, { ...rect, x: from, width: to - from });
  });
}
