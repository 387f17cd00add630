import type { Series, TableHeader, TableModel } from '../../../builders/model/index.js';
import { baseAxis } from '../../../builders/shared/panels.js';
import { range } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { readNumber } from '../../data/numbers.js';
import type { MountedChart } from '../api.js';
import { placeName } from './choice.js';
import { Edges, type Item, placesOf } from './places.js';
import { shownBy } from './shown.js';
import { say } from './words.js';

/** What a spreadsheet would run, after any space and in full-width signs too. A plain number is safe. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const NUMBER = /^[+-]?\d+(?:\.\d+)?$/;

function cellText(cell: unknown): string {
  if (cell === null || cell === undefined || cell !== cell) return '';
  if (typeof cell === 'number' || typeof cell === 'bigint') return String(cell);
  const given = typeof cell === 'symbol' ? cell.description! : plainText(cell);
  const text = FORMULA.test(given) && !NUMBER.test(given) ? `'${given}` : given;
  // Where lists are parted by semicolons, one in a bare cell would start another cell.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const pathOf = (header: TableHeader | undefined): TableHeader[] =>
  header ? [...pathOf(header.parent), header] : [];

function tableLines(table: TableModel): unknown[][] {
  const { stubs, columns, rowHeaders, rowCount } = table;
  const names = columns.map((column) =>
    pathOf(column)
      .map(({ text }) => text)
      .filter(Boolean)
      .join(' / '),
  );
  const lines = range(0, rowCount).map((row) => {
    const path = pathOf(rowHeaders[row]);
    const heads = stubs.map((_, level) => path.find((header) => header.level === level)?.text);
    return [...heads, ...columns.map((_, column) => table.value(row, column))];
  });
  return [[...stubs.map(({ text }) => text), ...names], ...lines];
}

/** A zoomed line keeps a point beyond each edge, and a zoomed scatter plot all of its points. */
function isInPlot({ ref, place }: Item): boolean {
  const { panel, marks, index } = ref!;
  const axis = panel.kind === 'cartesian' ? baseAxis(panel) : undefined;
  if (!axis || axis.kind === 'band' || Object.values(place).some((value) => value instanceof Edges))
    return true;
  const at = (marks as Series).positions[index];
  return at >= axis.min && at <= axis.max;
}

/** A line for each place on the chart, with a column for each dimension and each measure. */
function markLines({ compiled, compilation, stage }: Awaited<ReturnType<typeof shownBy>>): unknown[][] {
  const [places, { ui }] = [placesOf(compiled), compiled];
  const { drawing } = stage.view!.parts!.view;
  const { panels } = drawing.model;
  const along = ({ ref }: Item): number => (ref!.marks as Partial<Series>).categories?.[ref!.index] ?? 0;
  const items = places
    .of(drawing.model)
    .filter(isInPlot)
    .sort((a, b) => panels.indexOf(a.ref!.panel) - panels.indexOf(b.ref!.panel) || along(a) - along(b));
  const nameOf = (id: string): string =>
    places.field(id).alias || compilation.rows?.source.columns.find(({ key }) => key === id)?.label || id;

  // By a key of their own, as two fields may have one name.
  const [heads, measures] = [new Map<string, string>(), new Map<string, string>()];
  const [lines, open] = [[] as Map<string, unknown>[], new Map<string, Map<string, unknown>>()];
  for (const { place, origin, ref } of items) {
    const { dimensions, measure = '', value } = origin;
    const at = placeName({ ...dimensions, ...place });
    let line = open.get(at);
    if (!line || line.has(`=${measure}`)) {
      open.set(at, (line = new Map()));
      lines.push(line);
    }
    const put = (columns: Map<string, string>, key: string, name: string, cell: unknown): void => {
      columns.set(key, name);
      line.set(key, cell);
    };
    for (const [id, cell] of Object.entries(dimensions)) put(heads, `:${id}`, nameOf(id), cell);
    const [series, edges] = [ref!.marks as Series, place[measure]];
    if (edges instanceof Edges) {
      put(heads, `[${measure}`, `${nameOf(measure)} ${say('from', ui)}`, edges.low);
      put(heads, `]${measure}`, `${nameOf(measure)} ${say('to', ui)}`, edges.high);
      put(measures, `=${measure}`, ui.language.words.count, value);
    } else if (series.mark === 'box' && series.boxes[ref!.index]) {
      for (const key of ['min', 'q1', 'median', 'q3', 'max'] as const)
        put(measures, `${key}=${measure}`, `${nameOf(measure)} ${key}`, series.boxes[ref!.index]![key]);
    } else {
      const isPoint = measure in place && !(measure in dimensions);
      const numbers = Object.entries(place).filter(([id]) => !(id in dimensions) && id !== measure);
      for (const [id, cell] of [...numbers, [measure, value] as const])
        put(measures, `=${id}`, nameOf(id), cell);
      // The measures that size or colour a point.
      for (const { id, field = id, formula } of isPoint ? places.measures : [])
        if (!line.has(`=${id}`) && !formula)
          put(measures, `=${id}`, nameOf(id), readNumber(compiled.rowAt(origin.rowIndexes[0])?.[field]));
    }
  }
  const columns = [...heads, ...measures];
  return items.length === 0
    ? []
    : [columns.map(([, name]) => name), ...lines.map((line) => columns.map(([key]) => line.get(key)))];
}

export async function toCSV(chart: MountedChart): Promise<string> {
  const live = await shownBy(chart, 'toCSV');
  const { table } = live.stage.view!;
  return (table ? tableLines(table) : markLines(live))
    .map((line) => `${line.map(cellText).join(',')}\r\n`)
    .join('');
}
