import {
  CELL_PADDING,
  type ColumnNeed,
  sampledNeeds,
  shareWidth,
} from '../../../builders/layout/table-fit.js';
import { bodyCells, type GridCell, headCells } from '../../../builders/layout/table-grid.js';
import type { TableModel } from '../../../builders/model/index.js';
import type { Size } from '../../../builders/shared/text.js';
import { range, sum } from '../../../builders/shared/utils.js';
import { create, hasCanvas, setAttributes } from '../nodes.js';
import { cellElement, type CellPlace, fontOf, px, SIGN_WIDTH } from './cells.js';
import { ALL_ROWS, columnWindow, rowWindow, type Stretch } from './scroll-window.js';

/** A cell that is in the page. `x` and `y` are its place in the whole table. */
export interface ShownCell extends GridCell {
  /** The column that it sorts by, counted from the first stub. */
  sorts?: number;
}

export interface SortState {
  column: number;
  descending: boolean;
}

/** The `<table>` and the box that scrolls it. Of a long or wide table, only the part in view is in the page. */
export class Sheet {
  readonly scroller = create(
    'div',
    { flex: '0 1 auto', minHeight: '0', overflow: 'auto', overflowAnchor: 'none', direction: 'ltr' },
    { role: 'group', tabindex: '0' },
  );
  readonly cells = new Map<HTMLElement, ShownCell>();
  table!: TableModel;
  /** Runs after cells have been replaced. */
  onDraw = (): void => {};
  readonly #sizer = create('div');
  readonly #element = create('table', {
    tableLayout: 'fixed',
    borderCollapse: 'separate',
    borderSpacing: '0',
    display: 'table',
    margin: '0',
  });
  readonly #ruler = hasCanvas() ? create('canvas').getContext('2d') : null;
  #surface = '';
  #sort: SortState | undefined;
  #needs: ColumnNeed[] = [];
  #widths: number[] = [];
  #rowHeight = 0;
  #height = 0;
  #rows: Stretch | undefined;
  #columns: Stretch | undefined;
  #spacers: HTMLElement[] = [];

  constructor() {
    this.#sizer.append(this.#element);
    this.scroller.append(this.#sizer);
    this.scroller.addEventListener('scroll', () => this.#follow());
  }

  /** Takes another table. Its columns are measured here, and not again when it is sorted. */
  load(table: TableModel, description: string, surface: string): void {
    this.#surface = surface;
    this.#needs = sampledNeeds(table);
    this.scroller.ariaLabel = description;
    setAttributes(this.#element, {
      'aria-label': description,
      'aria-rowcount': table.levels.length + table.rowCount,
      'aria-colcount': this.#needs.length,
    });
    Object.assign(this.scroller.style, {
      boxSizing: 'border-box',
      border: `solid ${table.look.ruleColor}`,
      borderWidth: '1px 0 0 1px',
    });
  }

  /** Draws the loaded table, or a sorted version of it, in a box of at most this size. */
  draw(table: TableModel, sort: SortState | undefined, width: number, height: number): void {
    const { look, rowCount, levels } = (this.table = table);
    this.#sort = sort;
    const needs = this.#needs.map((need, x) => {
      const sign = x === sort?.column && !need.fixed ? SIGN_WIDTH : 0;
      return { ...need, least: need.least + sign, natural: need.natural + sign };
    });
    const drawWith = (scrollbars: Size): Size => {
      const { scroller } = this;
      const room = width - 1 - scrollbars.width;
      this.#height = height - 1 - scrollbars.height;
      const stretched = Math.floor((this.#height - levels.length * look.headerHeight) / rowCount);
      this.#rowHeight = Math.max(look.rowHeight, look.heights === 'fill' ? stretched : 0);
      // A table that scrolls sideways anyway gains nothing by squeezing its text.
      const scrolls = sum(needs.map(({ least }) => least)) > room;
      const widths = scrolls ? needs.map(({ natural }) => natural) : shareWidth(table, needs, room);
      this.#widths = widths.map((one) => Math.floor(one + 0.01));
      scroller.style.width = px(Math.min(width, sum(this.#widths) + 1 + scrollbars.width));
      this.#rows = this.#columns = undefined;
      this.#follow();
      return {
        width: Math.max(0, scroller.offsetWidth - scroller.clientWidth - 1),
        height: Math.max(0, scroller.offsetHeight - scroller.clientHeight - 1),
      };
    };
    // Whether there are scrollbars, and how thick, is known only once the rows are there.
    const scrollbars = drawWith({ width: 0, height: 0 });
    if (scrollbars.width + scrollbars.height > 0) drawWith(scrollbars);
  }

  /** Scrolls a body cell into view. */
  reveal(x: number, y: number): void {
    const { scroller, table } = this;
    const find = (): HTMLElement | undefined =>
      [...this.cells].find(([, cell]) => cell.x === x && cell.y === y)?.[0];
    if (!find()) {
      const share = (y - table.levels.length) / Math.max(1, table.rowCount - table.footerCount - 1);
      scroller.scrollTo?.(
        sum(this.#widths.slice(table.stubs.length, x)),
        share * (scroller.scrollHeight - scroller.clientHeight),
      );
      this.#follow();
    }
    find()?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  }

  /** Grand totals stay in view while they leave most of the room to the rest. */
  get #footerCount(): number {
    const { footerCount } = this.table;
    return footerCount * this.#rowHeight < this.#height / 3 ? footerCount : 0;
  }

  #follow(): void {
    const { table, scroller } = this;
    const { scrollTop, scrollLeft, clientWidth } = scroller;
    const stuck = table.levels.length * table.look.headerHeight + this.#footerCount * this.#rowHeight;
    const view = { scrollTop, height: Math.max(this.#rowHeight, this.#height - stuck) };
    const { rows, above, below } = rowWindow(
      table.rowCount - this.#footerCount,
      this.#rowHeight,
      view,
      this.#rows,
    );
    const edges = [0];
    this.#widths.forEach((width, x) => edges.push(edges[x] + width));
    const columns = columnWindow(edges.slice(table.stubs.length), scrollLeft, clientWidth, this.#columns);
    if (rows !== this.#rows || columns !== this.#columns)
      this.#fill((this.#rows = rows), (this.#columns = columns));
    [above, below].forEach((height, i) => {
      const spacer = this.#spacers[i];
      if (height > 0 && !spacer.firstChild) spacer.append(create('tr'));
      if (height > 0) (spacer.firstChild as HTMLElement).style.height = px(height);
      else spacer.replaceChildren();
    });
  }

  #fill(rows: Stretch, { first, end }: Stretch): void {
    const { table } = this;
    const { stubs, levels, rowCount, look } = table;
    const columns = range(first, end);
    const [top, footer] = [levels.length, rowCount - this.#footerCount];
    const inWhole = (cells: GridCell[]): ShownCell[] =>
      cells
        .sort((a, b) => a.x - b.x)
        .map((cell) => (cell.x < stubs.length ? cell : { ...cell, x: cell.x + first }));
    const parts = [
      inWhole(headCells(table, columns)),
      inWhole(bodyCells(table, range(rows.first, rows.end), columns, top + rows.first)),
      inWhole(bodyCells(table, range(footer, rowCount), columns, top + footer)),
    ];
    this.#widenFor(parts.flat());

    const widths = this.#widths;
    const focused = [...this.cells].find(([element]) => element.matches(':focus-within'))?.[1];
    this.cells.clear();
    const stuck = { position: 'sticky', zIndex: '2' };
    const head = this.#section(create('thead', { ...stuck, top: '0' }), parts[0], 0, top);
    const body = this.#section(create('tbody'), parts[1], top + rows.first, rows.end - rows.first);
    const foot = this.#section(
      create('tfoot', { ...stuck, bottom: '0', boxShadow: `0 -1px ${look.ruleColor}` }),
      parts[2],
      top + footer,
      rowCount - footer,
    );
    const shown = [
      ...widths.slice(0, stubs.length),
      ...widths.slice(stubs.length + first, stubs.length + end),
    ];
    const group = create('colgroup');
    group.append(...shown.map((width) => create('col', { width: px(width) })));
    this.#spacers = [0, 1].map(() => create('tbody', {}, { 'aria-hidden': 'true' }));
    this.#sizer.style.width = px(sum(widths));
    this.#element.style.width = px(sum(shown));
    this.#element.style.marginLeft = px(sum(widths.slice(stubs.length, stubs.length + first)));
    this.scroller.style.scrollPadding = [
      top * look.headerHeight,
      0,
      (rowCount - footer) * this.#rowHeight,
      this.#stuckWidth,
    ]
      .map(px)
      .join(' ');
    const middle = footer > ALL_ROWS ? [this.#spacers[0], body, this.#spacers[1]] : [body];
    this.#element.replaceChildren(group, head, ...middle, ...(footer < rowCount ? [foot] : []));
    if (focused) {
      const again = [...this.cells].find(([, { sorts }]) => sorts === focused.sorts)?.[0];
      (again?.querySelector('button') ?? this.scroller).focus({ preventScroll: true });
    }
    this.onDraw();
  }

  /** Widths come from a sample and an estimate, so a number may turn out to need more. */
  #widenFor(cells: readonly GridCell[]): void {
    const ruler = this.#ruler;
    let font: unknown;
    for (const { whole, style, text, x } of cells) {
      if (!whole || !ruler) continue;
      if (font !== style) [font, ruler.font] = [style, fontOf(style)];
      const width = Math.ceil(ruler.measureText(text).width) + 2 * CELL_PADDING;
      this.#widths[x] = Math.max(this.#widths[x], width);
    }
  }

  /** Row headers stay in view unless they would hide most of the rest. */
  get #stuckWidth(): number {
    const width = sum(this.#widths.slice(0, this.table.stubs.length));
    return width < parseFloat(this.scroller.style.width) * 0.6 ? width : 0;
  }

  #section(section: HTMLElement, cells: readonly ShownCell[], top: number, count: number): HTMLElement {
    const { look, levels, stubs, rowCount } = this.table;
    const [isHead, widths] = [top === 0, this.#widths];
    const height = isHead ? look.headerHeight : this.#rowHeight;
    const rows = range(top, top + count).map((y) =>
      create('tr', { height: px(height) }, { 'aria-rowindex': `${y + 1}` }),
    );
    const inset = { top: levels.length * look.headerHeight, left: this.#stuckWidth };
    const fixed = look.heights === 'fixed' || (!isHead && rowCount - this.#footerCount > ALL_ROWS);
    for (const cell of cells) {
      const { x, y, rowSpan, columnSpan } = cell;
      const isNamed = cell.role === 'columnHeader' || stubs[x]?.id !== undefined;
      if (isHead && isNamed && y + rowSpan === levels.length) cell.sorts = x;
      const isSorted = this.#sort?.column === x;
      const place: CellPlace = {
        look,
        surface: this.#surface,
        width: sum(widths.slice(x, x + columnSpan)),
        height: height * rowSpan,
        fixed,
        inset,
        stuckAt: x < stubs.length && inset.left > 0 ? sum(widths.slice(0, x)) : undefined,
        sort:
          cell.sorts === undefined
            ? undefined
            : !isSorted
              ? 'none'
              : this.#sort!.descending
                ? 'descending'
                : 'ascending',
      };
      const element = cellElement(cell, place);
      element.ariaColIndex = `${x + 1}`;
      this.cells.set(element, cell);
      rows[y - top].append(element);
    }
    section.append(...rows);
    return section;
  }
}
