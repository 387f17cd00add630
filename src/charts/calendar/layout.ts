import type { Rect } from '../../../builders/layout/canvas.js';
import { bestColumns, labelOn, type SceneItem, type SceneText } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { MarkItem } from '../../../builders/model/index.js';
import { lineHeight, lineWidth, textSize } from '../../../builders/shared/text.js';
import type { Calendar } from './model.js';

const DAY = 86_400_000;
const LARGEST_DAY = 56;
const SMALLEST_APART = 3;
const GAP = 12;

/** A block for each year, in which a column is a week. */
export function layOutCalendar(calendar: Calendar, plot: Rect): SceneItem[] {
  const { years, days, monthNames, dayNames, firstDay, text: style, cell, emptyColor } = calendar;
  // Day 0 was a Thursday.
  const weekOf = (day: number): number => Math.floor((day + 4 - firstDay) / 7);
  const rowOf = (day: number): number => day + 4 - firstDay - weekOf(day) * 7;
  const weeks = Math.max(...years.map(({ from, to }) => weekOf(to) - weekOf(from) + 1));
  const bold = { ...style, fontWeight: 600 };
  const left = Math.max(lineWidth('0000', bold), ...dayNames.map((name) => lineWidth(name, style))) + 6;
  const line = lineHeight(style);
  const fit = (top: number, left: number, gap: number): [number, number] =>
    bestColumns(years.length, (columns, rows) =>
      Math.min(
        LARGEST_DAY,
        ((plot.width + gap) / columns - gap - left) / weeks,
        ((plot.height + gap) / rows - gap - top) / 7,
      ),
    );
  // With many years the months go unnamed, and with very many the years too.
  const margins = [
    [line + 3, left, GAP],
    [0, left, 4],
    [0, 0, 1],
  ] as const;
  const [top, indent, gap] = margins.find(
    ([t, l, g], i) => fit(t, l, g)[1] >= [SMALLEST_APART, line / 7, -Infinity][i],
  )!;
  const [columns, size] = fit(top, indent, gap);
  const step = Math.max(size, 0.1);
  const block = { width: indent + weeks * step + gap, height: top + 7 * step + gap };
  const origin = {
    x: plot.x + (plot.width + gap - columns * block.width) / 2 + indent,
    y: plot.y + (plot.height + gap - Math.ceil(years.length / columns) * block.height) / 2 + top,
  };

  // Only the short numbers would single out days by chance, so all are labelled or none.
  const labelOf = ({ marks, index }: MarkItem): string => marks.labels?.textAt(index) ?? '';
  const isLabelled = [...days.values()].every((mark) => {
    const { labels } = mark.marks;
    const { width, height } = labels ? textSize(labelOf(mark), labels.style) : { width: 0, height: 0 };
    return !labels?.hideOverlap || Math.max(width, height) <= step - 4;
  });
  const stroke = { ...cell.stroke, width: step < SMALLEST_APART ? 0 : Math.min(cell.stroke.width, step / 6) };
  const monthStride = Math.ceil(
    (Math.max(...monthNames.map((name) => lineWidth(name, style))) + 4) / (step * 4),
  );
  const items: SceneItem[] = [];
  years.forEach(({ name, from, to }, i) => {
    const [x, y] = [
      origin.x + (i % columns) * block.width,
      origin.y + Math.floor(i / columns) * block.height,
    ];
    const beside = (text: string, down: number): SceneText => ({
      text,
      style,
      x: x - 6,
      y: y + down,
      align: 'right',
    });
    const texts: SceneText[] = indent ? [{ ...beside(name, top ? -top / 2 : step * 3.5), style: bold }] : [];
    const stride = step >= line ? 1 : 2;
    if (top && step * 2 >= line)
      texts.push(
        ...dayNames.map((day, row) => beside(day, (row + 0.5) * step)).filter((_, row) => row % stride === 0),
      );
    const empty = { color: emptyColor, opacity: 0.35 };
    // Days too small to have gaps between them are one ground, so that a year costs only the days that have a value.
    const isSeamless = step < SMALLEST_APART;
    if (isSeamless) {
      const [last, head, tail] = [weekOf(to) - weekOf(from), rowOf(from), rowOf(to) + 1];
      const outline = [
        [0, head],
        [1, head],
        [1, 0],
        [last + 1, 0],
        [last + 1, tail],
        [last, tail],
        [last, 7],
        [0, 7],
      ];
      const points = outline.map(([across, down]) => ({ x: x + across * step, y: y + down * step }));
      items.push({ shape: { kind: 'polygon', points, fill: empty }, texts: [] });
    }
    for (let day = from; day <= to; day++) {
      if (isSeamless && !days.has(day)) continue;
      const rect = {
        x: x + (weekOf(day) - weekOf(from)) * step,
        y: y + rowOf(day) * step,
        width: step,
        height: step,
      };
      const [mark, date] = [days.get(day), new Date(day * DAY)];
      const fill = mark ? solid(mark.color) : empty;
      const middle = { x: rect.x + step / 2, y: rect.y + step / 2, align: 'center' } as const;
      items.push({
        mark,
        shape: { kind: 'rect', rect, fill, stroke, radii: cell.radius ?? Math.min(3, step / 6) },
        texts: mark && isLabelled ? labelOn(mark, labelOf(mark), middle) : [],
      });
      if (date.getUTCDate() > 1) continue;
      const text = monthNames[date.getUTCMonth()];
      const start = rect.x + (rowOf(day) > 0 && day > from ? step : 0);
      if (
        top &&
        date.getUTCMonth() % monthStride === 0 &&
        start + lineWidth(text, style) <= x + weeks * step + gap
      )
        texts.push({ text, style, x: start, y: y - top / 2, align: 'left' });
    }
    items.push({ texts });
    // A line runs between months, round the corner of the week that they share.
    for (let day = from + 1; day <= to && step >= 5; day++) {
      if (new Date(day * DAY).getUTCDate() > 1) continue;
      const [week, row] = [weekOf(day) - weekOf(from), rowOf(day)];
      const corners = [
        [week, 7],
        [week, row],
        ...(row > 0
          ? [
              [week + 1, row],
              [week + 1, 0],
            ]
          : []),
      ];
      const points = corners.map(([across, down]) => ({ x: x + across * step, y: y + down * step }));
      items.push({
        shape: {
          kind: 'polyline',
          points,
          stroke: { ...stroke, width: stroke.width + Math.min(3, step / 6) },
        },
        texts: [],
      });
    }
  });
  return items;
}
