// The numbers of a chart in words, for a reader who cannot hover.
import type { ChartModel, Marks, Panel, TableHeader, TableModel } from '../../builders/model/index.js';
import { marksOf } from '../../builders/shared/panels.js';
import { range, sum } from '../../builders/shared/utils.js';
import { shortened } from './call.js';

const MOST_MARKS = 60;
const MOST_RUNS = 12;
const MOST_ROWS = 20;
const MOST_COLUMNS = 12;

/** Keeps whole numbers and cents, and drops the dust of arithmetic. */
export const rounded = (value: number): number =>
  Number(Math.abs(value) >= 1e4 ? value.toFixed(2) : value.toPrecision(6));

/** A mark of a run, by its index. */
type Mark = readonly [marks: Marks, index: number];

const valueOf = ([marks, index]: Mark): number => marks.values[index];

/** What its tooltip says. */
function markText([marks, index]: Mark): string {
  const { title, heading, lines } = marks.tooltipAt(index);
  const parts = lines.map(({ name, value }) => `${shortened(name, 60)}: ${shortened(value, 60)}`);
  return shortened(
    [shortened(title, 80), heading, parts.join(', ')].filter(Boolean).join(' | '),
    400,
  ).replace(/\s+/g, ' ');
}

const drawnIn = (marks: Marks): Mark[] =>
  range(0, marks.count).flatMap((index) =>
    Number.isNaN(marks.values[index]) ? [] : [[marks, index] as const],
  );

function extremes(all: Mark[], isOrdered: boolean): string[] {
  if (all.length <= 4) return all.map(markText);
  const pick = (sign: number): Mark =>
    all.reduce((best, mark) => (sign * valueOf(mark) > sign * valueOf(best) ? mark : best));
  const picked = {
    highest: pick(1),
    lowest: pick(-1),
    ...(isOrdered && { first: all[0], last: all.at(-1)! }),
  };
  return Object.entries(picked).map(([name, mark]) => `${name}: ${markText(mark)}`);
}

const isAlongAxis = (panel: Panel): boolean =>
  panel.kind === 'cartesian' && panel.series.some(({ mark }) => mark !== 'point');

function panelLines(panels: readonly Panel[], { colorItems }: ChartModel): string[] {
  const runs = panels.flatMap((panel) =>
    marksOf(panel).map((marks) => ({ panel, marks, drawn: drawnIn(marks) })),
  );
  const count = sum(runs.map(({ drawn }) => drawn.length));
  if (count === 0) return ['No mark was drawn.'];
  const counted = `${count.toLocaleString('en-US')} marks`;
  if (count <= MOST_MARKS) return [`All ${counted}:`, ...runs.flatMap(({ drawn }) => drawn.map(markText))];

  const more = 'For other numbers, draw it again with a "filter" or as a "pivotTable".';
  const series = runs.filter(({ drawn }) => drawn.length > 0);
  if (series.length > 1 && series.length <= MOST_RUNS && series.every(({ panel }) => 'series' in panel)) {
    const sections = series.flatMap(({ panel, marks, drawn }) => [
      `${[panel.name, colorItems[marks.colorIndex]?.alias].filter(Boolean).join(', ') || 'Series'} (${drawn.length} marks)`,
      ...extremes(drawn, isAlongAxis(panel)).map((line) => `  ${line}`),
    ]);
    return [`${counted}, in brief. ${more}`, ...sections];
  }
  const all = series.flatMap(({ drawn }) => drawn);
  const ranked = all.toSorted((a, b) => valueOf(b) - valueOf(a));
  const ends =
    series.length === 1 && isAlongAxis(series[0].panel)
      ? ['First and last:', markText(all[0]), markText(all.at(-1)!)]
      : [];
  return [
    `${counted}, in brief. ${more}`,
    'Highest:',
    ...ranked.slice(0, 10).map(markText),
    'Lowest:',
    ...ranked.slice(-3).reverse().map(markText),
    ...ends,
  ];
}

const pathOf = ({ text, parent }: TableHeader): string => (parent ? `${pathOf(parent)} / ${text}` : text);

function tableLines(table: TableModel): string[] {
  const { rowCount, footerCount, columns, rowHeaders, stubs } = table;
  const shown = range(0, Math.min(columns.length, MOST_COLUMNS));
  const body = Math.min(rowCount - footerCount, MOST_ROWS);
  const lineOf = (stub: string | undefined, cells: string[]): string =>
    [...(stub === undefined ? [] : [stub]), ...cells]
      .map((text) => shortened(text, 60).replace(/\s+/g, ' '))
      .join(' | ');
  const left = [rowCount - footerCount - body, columns.length - shown.length];
  return [
    lineOf(
      rowHeaders.length > 0 ? stubs.map(({ text }) => text).join(' / ') : undefined,
      shown.map((column) => pathOf(columns[column])),
    ),
    ...[...range(0, body), ...range(rowCount - footerCount, rowCount)].map((row) =>
      lineOf(
        rowHeaders[row] && pathOf(rowHeaders[row]),
        shown.map((column) => table.cell(row, column).text),
      ),
    ),
    ...(left.some(Boolean) ? [`Not listed here: ${left[0]} rows and ${left[1]} columns.`] : []),
  ];
}

/** Every mark of a small chart, and the ends and extremes of a large one. */
export function drawnNumbers(model: ChartModel): string {
  if (model.table) return tableLines(model.table).join('\n');
  const frame = model.player?.frames.at(-1);
  const lines = panelLines(frame?.panels ?? model.panels, model);
  return [...(frame ? [`The last frame, ${frame.label}.`] : []), ...lines].join('\n');
}
