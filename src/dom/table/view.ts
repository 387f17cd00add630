import type { Caption, CellOrigin, ChartModel, Datum, TableModel } from '../../../builders/model/index.js';
import { contrast } from '../../../builders/shared/color.js';
import type { Size } from '../../../builders/shared/text.js';
import { clamp } from '../../../builders/shared/utils.js';
import { create, FILL } from '../nodes.js';
import type { CreateView, Showing, View, ViewHost } from '../view.js';
import { px } from './cells.js';
import { highlight, type Spot } from './highlight.js';
import { Sheet, type ShownCell, type SortState } from './sheet.js';

const PASSED_ON = ['click', 'dblclick', 'contextmenu', 'pointerdown', 'pointerup', 'pointermove'] as const;

const STEPS: Record<string, Spot | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A table as HTML: it scrolls, sorts, and reports its cells as marks. */
export const createTableView: CreateView = (host) => new TableView(host);

const namesOf = (table: TableModel | undefined): string =>
  JSON.stringify(table && [...table.stubs, ...table.columns].map(({ text }) => text));

function captionElement(caption: Caption | undefined, margin: string): HTMLElement[] {
  if (!caption) return [];
  const { color, fontSize, fontWeight } = caption.style;
  const element = create('div', {
    flex: 'none',
    margin,
    color,
    fontSize: px(fontSize),
    fontWeight: String(fontWeight),
    lineHeight: '1.2',
    overflowWrap: 'anywhere',
  });
  element.textContent = caption.text;
  return [element];
}

class TableView implements View {
  readonly #sheet = new Sheet();
  readonly #frame = create('div', { ...FILL, display: 'flex', flexDirection: 'column', overflow: 'hidden' });
  readonly #captions = [create('div'), create('div')];
  #model: ChartModel | undefined;
  #sorted!: TableModel;
  #room!: Size;
  #sort: SortState | undefined;
  #hovered: ShownCell | undefined;
  #selected: Spot | undefined;

  constructor(private readonly host: ViewHost) {
    const { scroller } = this.#sheet;
    this.#frame.append(this.#captions[0], scroller, this.#captions[1]);
    host.element.append(this.#frame);
    this.#sheet.onDraw = () => this.#highlight();
    scroller.addEventListener('click', (event) => this.#click(event));
    scroller.addEventListener('keydown', (event) => this.#press(event));
    scroller.addEventListener('pointerover', (event) => this.#hover(this.#cellAt(event), event));
    scroller.addEventListener('pointerleave', (event) => this.#hover(undefined, event));
    for (const name of PASSED_ON) {
      scroller.addEventListener(name, (event) => {
        const cell = this.#cellAt(event);
        if (cell?.role === 'body') this.#emit(name, cell, event);
      });
    }
  }

  show({ model, context: { canvas }, isNew }: Showing): void {
    const [table, [above, below]] = [model.table!, this.#captions];
    if (model !== this.#model) {
      // Fresh rows under the same headers keep the reader's order and place.
      if (namesOf(table) !== namesOf(this.#model?.table)) {
        this.#sort = undefined;
        this.#sheet.scroller.scrollTo?.(0, 0);
      }
      if (isNew) this.#selected = undefined;
      this.#model = model;
      this.#order();
      this.#sheet.load(table, model.description, model.surface);
      above.replaceChildren(
        ...captionElement(model.title, model.subtitle ? '0 0 4px' : '0 0 12px'),
        ...captionElement(model.subtitle, '0 0 12px'),
      );
      below.replaceChildren(...captionElement(model.source, '10px 0 0'));
    }
    const margin = canvas.width < 480 ? 8 : 14;
    Object.assign(this.#frame.style, {
      padding: px(margin),
      fontFamily: model.fontFamily,
      // For the scrollbars.
      colorScheme: contrast('#fff', model.surface) > contrast('#000', model.surface) ? 'dark' : 'light',
    });
    this.#room = {
      width: canvas.width - 2 * margin,
      height: canvas.height - 2 * margin - above.offsetHeight - below.offsetHeight,
    };
    this.#draw();
  }

  get table(): TableModel {
    return this.#sorted;
  }

  restyle(): void {
    this.#highlight();
  }

  /** Every listener is on an element that goes with the view. */
  dispose(): void {}

  #order(): void {
    const [table, sort] = [this.#model!.table!, this.#sort];
    this.#sorted = sort ? table.sorted(sort.column, sort.descending) : table;
    this.#hovered = undefined;
  }

  #draw(): void {
    this.#sheet.draw(this.#sorted, this.#sort, this.#room.width, this.#room.height);
  }

  #highlight(): void {
    const isHeld = (cell: ShownCell): boolean =>
      cell.role === 'body' && this.host.addons.some((addon) => addon.holds?.(() => this.#originAt(cell)));
    highlight(this.#sheet, isHeld, this.#hovered, this.#selected);
  }

  /** By the event's path, which holds even when sorting has just replaced the cell. */
  #cellAt(event: Event): ShownCell | undefined {
    return event
      .composedPath()
      .map((target) => this.#sheet.cells.get(target as HTMLElement))
      .find(Boolean);
  }

  #originAt({ x, y }: Spot): CellOrigin {
    const table = this.#sorted;
    return table.origin(y - table.levels.length, x - table.stubs.length);
  }

  #emit(name: (typeof PASSED_ON)[number] | 'pointerover' | 'pointerout', spot: Spot, event: Event): void {
    this.host.emit(name, () => ({ ...this.host.markOf(this.#originAt(spot) as Datum), event }));
  }

  #hover(cell: ShownCell | undefined, event: Event): void {
    const last = this.#hovered;
    if (cell === last) return;
    this.#hovered = cell;
    this.#highlight();
    if (last?.role === 'body') this.#emit('pointerout', last, event);
    if (cell?.role === 'body') this.#emit('pointerover', cell, event);
  }

  #click(event: Event): void {
    const cell = this.#cellAt(event);
    if (cell?.sorts !== undefined) {
      // Ascending, descending, and back to the document's order.
      const last = this.#sort?.column === cell.sorts ? this.#sort : undefined;
      this.#sort = last?.descending ? undefined : { column: cell.sorts, descending: last !== undefined };
      this.#selected = undefined;
      this.#order();
      this.#sheet.scroller.scrollTop = 0;
      this.#draw();
    } else if (cell?.role === 'body') {
      this.#selected = cell;
      this.#highlight();
    } else if (cell?.header && this.#sorted.pivot) {
      this.host.emit('dimensionClick', () => {
        const { rows, dimensions } = this.host.markOf(this.#sorted.headerOrigin(cell.header!) as Datum);
        return { rows, dimensions, marks: [], event };
      });
    }
  }

  /** Enter selects a cell, and then clicks it. Arrows move the selection; with none, they scroll. */
  #press(event: KeyboardEvent): void {
    const [{ stubs, levels, columns, rowCount }, from] = [this.#sorted, this.#selected];
    const step = STEPS[event.key];
    if (event.target !== this.#sheet.scroller || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') this.#selected = undefined;
    else if (event.key === 'Enter' && from) this.#emit('click', from, event);
    else if (event.key === 'Enter')
      this.#selected = [...this.#sheet.cells.values()].find(({ role }) => role === 'body');
    else if (step && from) {
      event.preventDefault();
      this.#selected = {
        x: clamp(from.x + step.x, stubs.length, stubs.length + columns.length - 1),
        y: clamp(from.y + step.y, levels.length, levels.length + rowCount - 1),
      };
    } else return;
    if (this.#selected) this.#sheet.reveal(this.#selected.x, this.#selected.y);
    this.#highlight();
  }
}
