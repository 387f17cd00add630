import { type Ui, controlStyles } from './ui.js';
import { create, type Styles } from './nodes.js';

const PLACES: Record<'unseen' | 'focused' | 'table', Styles> = {
  unseen: { position: 'absolute', margin: '8px', clipPath: 'inset(50%)' },
  focused: { position: 'absolute', margin: '8px', clipPath: 'none' },
  table: { position: 'static', margin: '8px 8px 0', clipPath: 'none' },
};

/** The button that swaps a chart for a table of its data, and back. Over a chart it is unseen until it has the focus. */
export class TableSwitch {
  readonly element = create(
    'button',
    { top: '0', right: '0', zIndex: '1', flex: 'none', alignSelf: 'flex-end' },
    { type: 'button' },
  );
  #showsTable = false;

  constructor(onSwitch: (toTable: boolean) => void) {
    this.element.onclick = () => onSwitch(!this.#showsTable);
    this.element.onfocus = this.element.onblur = () => this.#place();
  }

  show(showsTable: boolean, ui: Ui): void {
    this.#showsTable = showsTable;
    this.element.textContent = ui.say(showsTable ? 'showChart' : 'showTable');
    Object.assign(this.element.style, controlStyles(ui));
    this.#place();
  }

  #place(): void {
    const isFocused = this.element.matches(':focus');
    Object.assign(this.element.style, PLACES[this.#showsTable ? 'table' : isFocused ? 'focused' : 'unseen']);
  }
}
