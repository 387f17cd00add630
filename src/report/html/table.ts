import type { CellStyle, TableCell, TableHeader, TableModel } from '../../../builders/model/index.js';
import { svgParts } from '../../../builders/shared/svg-parts.js';
import { clamp, range } from '../../../builders/shared/utils.js';
import { reportLimits } from '../model.js';
import { type Attributes, classes, css, element, text } from './markup.js';

export interface Sorting {
  /** Counted from the first stub. */
  column: number;
  descending: boolean;
}

/** The headers from the top of the tree down to a leaf. */
export const lineageOf = (header: TableHeader): TableHeader[] => [
  ...(header.parent ? lineageOf(header.parent) : []),
  header,
];

/** The rows that are written: the first, and the grand totals. */
export function shownRows({ rowCount, footerCount }: TableModel): {
  body: number[];
  foot: number[];
  more: number;
} {
  const count = rowCount - footerCount;
  const shown = Math.min(count, reportLimits.tableRows);
  return { body: range(0, shown), foot: range(count, rowCount), more: count - shown };
}

/** Only what sets a cell apart is written. The rest is the page's own look. */
function ownStyle(style: CellStyle, { look }: TableModel): string {
  const differs = <Key extends keyof CellStyle>(key: Key): CellStyle[Key] | undefined =>
    style[key] === look.body[key] || style[key] === look.total[key] ? undefined : style[key];
  const [background, size] = [differs('background'), differs('fontSize')];
  return css({
    background,
    color: background ? style.color : differs('color'),
    'font-weight': style.fontWeight !== look.body.fontWeight && style.fontWeight,
    'font-size': size && `${size}px`,
  });
}

function barHtml({ bar, value }: TableCell): string {
  if (!bar || typeof value !== 'number') return '';
  const [from, to] = [0, value]
    .map((at) => clamp((at - bar.min) / (bar.max - bar.min || 1), 0, 1) * 100)
    .sort((a, b) => a - b);
  const style = css({
    left: `${from.toFixed(1)}%`,
    width: `${(to - from).toFixed(1)}%`,
    background: bar.color,
    opacity: bar.opacity,
  });
  return element('span', { class: 'bar', style });
}

const PICTURE = { x: 0, y: 0, width: 96, height: 18 };

function contentHtml({ text: written, picture }: TableCell): string {
  if (!picture) return text(written);
  const shapes = svgParts(picture.shapes(PICTURE)).map(({ tag, attributes }) => element(tag, attributes));
  const svg = element(
    'svg',
    { width: PICTURE.width, height: PICTURE.height, role: 'img', 'aria-label': picture.description },
    ...shapes,
  );
  return element('span', { class: 'pictured' }, svg, text(written));
}

const spans = (rows: number, columns: number) => ({
  rowspan: rows > 1 && rows,
  colspan: columns > 1 && columns,
});

function headHtml({ levels, stubs, columns }: TableModel, sorting: Sorting | false | undefined): string {
  const headers = [...new Set(columns.flatMap(lineageOf))];
  const sortable = (label: string, column: number, attributes: Attributes): string => {
    if (!label) return element('td', attributes);
    const order = sorting && sorting.column === column && (sorting.descending ? 'descending' : 'ascending');
    const content =
      sorting === false
        ? text(label)
        : element('button', { type: 'button', 'data-column': column }, text(label));
    return element('th', { scope: 'col', ...attributes, 'aria-sort': order }, content);
  };
  const rows = levels.map((_, level) => {
    const corner = level > 0 ? [] : stubs.map((stub, i) => sortable(stub.text, i, spans(levels.length, 1)));
    const own = headers
      .filter((header) => header.level === level)
      .map(({ text: label, children, depth, span, start }) =>
        children.length > 0
          ? element(label ? 'th' : 'td', { class: 'group', ...spans(depth, span) }, text(label))
          : sortable(label, stubs.length + start, {
              class: columns[start].numeric && 'right',
              ...spans(depth, span),
            }),
      );
    return element('tr', {}, ...corner, ...own);
  });
  return element('thead', {}, ...rows);
}

/** A list or a pivot, whole, in the page's own look. `sorting`: false leaves out the buttons that sort. */
export function tableHtml(table: TableModel, sorting?: Sorting | false): string {
  const { body, foot, more } = shownRows(table);
  const rowHtml = (row: number, end: number): string => {
    const lineage = table.rowHeaders[row] ? lineageOf(table.rowHeaders[row]) : [];
    const headers = lineage
      .filter(({ start }) => start === row)
      .map((header) =>
        element(
          'th',
          { scope: 'row', ...spans(Math.min(header.span, end - row), header.depth) },
          text(header.text),
        ),
      );
    const cells = table.columns.map(({ numeric }, column) => {
      const cell = table.cell(row, column);
      return element(
        'td',
        { class: classes(numeric && 'right', cell.bar && 'barred'), style: ownStyle(cell.style, table) },
        barHtml(cell),
        contentHtml(cell),
      );
    });
    return element('tr', { class: lineage.some(({ total }) => total) && 'total' }, ...headers, ...cells);
  };
  const part = (name: string, rows: number[]): string | false =>
    rows.length > 0 && element(name, {}, rows.map((row) => rowHtml(row, rows.at(-1)! + 1)).join('\n'));
  return (
    element('table', {}, headHtml(table, sorting), part('tbody', body), part('tfoot', foot)) +
    (more > 0 ? element('p', { class: 'more' }, text(table.moreText(more, 0))) : '')
  );
}
