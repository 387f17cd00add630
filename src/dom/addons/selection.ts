import type { SeriesOption } from 'echarts';
import type { Drawing } from '../../../builders/echarts/drawing.js';
import type { CellOrigin, Datum } from '../../../builders/model/index.js';
import type { MarkRef } from '../../../builders/shared/panels.js';
import { Report } from '../../diagnostics.js';
import type { FilterEntry, Filter } from '../../document/types/selectors.js';
import { type Addon, type Live } from '../addon.js';
import type { Compiled } from '../compilation.js';
import { brushedSeries } from '../echarts/brush-style.js';
import type { Hit } from '../echarts/pointer.js';
import type { ChartEvents, EventName, MarkEvent, SelectEvent } from '../events.js';
import { isSame } from '../same.js';
import { brushChoice, type Choice, exactChoice, placeName, testOf } from './choice.js';
import { clickedPlace, isAdding } from './clicks.js';
import { filterOf } from './filters.js';
import { selectorTest } from './matching.js';
import { type Item, type Place, placesOf } from './places.js';
import { sharedBy } from './shared.js';

const FADED = { inside: { opacity: 1 }, outside: { opacity: 0.2 } };

export const attach = (live: Live): Addon => new Selection(live);

/** The marks that the reader or the program has chosen. */
class Selection implements Addon {
  restyle: Addon['restyle'];
  /** Undefined while nothing is selected. */
  #holds: ((item: Item) => boolean) | undefined;
  /** What was clicked, by name. */
  #picks = new Map<string, Place>();
  /** What the program chose. It is tried again on each drawing's marks. */
  #selector: Filter | undefined;
  #tried: { compiled: Compiled; given: unknown } | undefined;
  #filter: FilterEntry[] = [];
  /** The click that is being handled has removed a brush. */
  #wasBrushed = false;

  constructor(private readonly live: Live) {
    const { root } = live.stage;
    const shared = sharedBy(live);
    shared.clearSelection = () => this.#holds && this.#choose([]);
    shared.isSelected = (ref) => !!live.compiled && !!this.#holds?.(placesOf(live.compiled).at(ref));
    root.addEventListener(
      'keydown',
      ({ key }) => key === 'Escape' && this.#isSelectable && shared.clearSelection!(),
    );
    root.addEventListener('pointerdown', () => (this.#wasBrushed = !!this.#brusher?.selection), true);
  }

  drawn(): void {
    const { compiled, toSelect, compilation } = this.live;
    if (!compiled) return;
    this.live.toSelect = undefined;
    if (toSelect === null || (Array.isArray(toSelect) && toSelect.length === 0)) {
      if (this.#holds || this.#selector !== undefined) this.#choose([]);
      return;
    }
    // A host that hands an event's filter back says nothing new.
    const isNew = toSelect !== undefined && !(this.#holds && isSame(toSelect, this.#filter));
    if (isNew) [this.#selector, this.#picks] = [toSelect, new Map()];
    if (this.#selector === undefined || (!isNew && this.#tried?.compiled === compiled)) return;

    const [places, report] = [placesOf(compiled), new Report()];
    const test = selectorTest(this.#selector, places, compilation.rows!.source, report);
    const matched = places.all.filter(test);
    // Marks that a link has filtered out are still selected, or two charts could filter each other for ever.
    const isOwnChange = isNew || this.#tried?.given !== compilation.vseed;
    if (isOwnChange && matched.length === 0 && report.diagnostics.length === 0)
      report.warn('no-match', 'select', 'No mark matches this selector, so none is selected.');
    this.live.chart.diagnostics.push(...report.diagnostics);
    this.#tried = { compiled, given: compilation.vseed };
    this.#show(matched.length > 0 || !isOwnChange ? test : undefined);
    const filter = filterOf(exactChoice(matched.map(({ place }) => place)), places);
    if (isNew || (isOwnChange && !isSame(filter, this.#filter))) this.#publish(filter, true);
  }

  clicked(hit: Hit, event: Event): void {
    const { compiled } = this.live;
    if (!compiled || !this.#isSelectable) return;
    const place = clickedPlace(hit, placesOf(compiled));
    if (this.#wasBrushed && event.type === 'click' && compiled.model.interaction?.brush?.removeOnClick)
      return;
    if (place) this.#toggle(place, event);
    else if (hit.category.length > 0 && this.#holds && !isAdding(event)) this.#choose([]);
  }

  heard<Name extends EventName>(name: Name, make: () => ChartEvents[Name]): void {
    const { compiled } = this.live;
    if (!compiled?.model.table || !this.#isSelectable || (name !== 'click' && name !== 'dimensionClick'))
      return;
    const cell = make() as MarkEvent;
    this.#toggle(placesOf(compiled).cell(cell).place, cell.event);
  }

  brushed(marks: readonly MarkRef[] | undefined, isDone: boolean): void {
    const { compiled, stage } = this.live;
    if (!compiled || !this.#isSelectable) return;
    const places = placesOf(compiled);
    const touched = marks?.map((ref) => places.at(ref)) ?? [];
    this.#choose(brushChoice(touched, places.of(stage.view!.parts!.view.drawing.model), places), {
      isDone,
      isBrush: true,
    });
  }

  holds(origin: () => CellOrigin): boolean {
    const { compiled } = this.live;
    return !!compiled && !!this.#holds?.(placesOf(compiled).cell(origin()));
  }

  get #isSelectable(): boolean {
    return sharedBy(this.live).isSelectable;
  }

  get #brusher() {
    return this.live.stage.view?.parts?.brusher;
  }

  #toggle(place: Place, event: Event): void {
    if (sharedBy(this.live).drilledBy === event || Object.keys(place).length === 0) return;
    const name = placeName(place);
    let picks = new Map(this.#picks);
    if (!isAdding(event)) picks = new Map(picks.size === 1 && picks.has(name) ? [] : [[name, place]]);
    else {
      if (picks.size === 0) for (const item of this.#items()) picks.set(placeName(item.place), item.place);
      if (!picks.delete(name)) picks.set(name, place);
    }
    this.#choose(exactChoice([...picks.values()]), { picks });
  }

  #choose(choice: Choice, { picks = new Map<string, Place>(), isDone = true, isBrush = false } = {}): void {
    const [test, { compiled }] = [testOf(choice), this.live];
    [this.#picks, this.#selector] = [picks, undefined];
    this.#show(choice.length > 0 ? ({ place }) => test(place) : undefined, isBrush);
    this.#publish(compiled ? filterOf(choice, placesOf(compiled)) : [], isDone);
  }

  /** A brush styles the marks itself, for as long as it is there. */
  #show(holds: ((item: Item) => boolean) | undefined, isBrush = false): void {
    this.#holds = holds;
    this.restyle = holds && ((series, drawing) => this.#faded(series, drawing));
    if (isBrush) return;
    this.#brusher?.clear();
    // ECharts may still be handling a click.
    queueMicrotask(() => this.live.stage.view?.restyle());
  }

  #faded(series: SeriesOption[], drawing: Drawing): SeriesOption[] {
    const { compiled } = this.live;
    if (!compiled) return series;
    const flags = new Map<string, Uint8Array>();
    for (const item of placesOf(compiled).of(drawing.model)) {
      if (!this.#holds!(item)) continue;
      const { marks, index } = item.ref!;
      if (!flags.has(marks.id)) flags.set(marks.id, new Uint8Array(marks.count));
      flags.get(marks.id)![index] = 1;
    }
    // A chart with nothing left of its selection, as after a drill, would look switched off.
    if (flags.size === 0) return series;
    return brushedSeries(series, drawing, flags, drawing.model.interaction?.brush ?? FADED);
  }

  #publish(filter: FilterEntry[], isDone: boolean): void {
    this.#filter = filter;
    sharedBy(this.live).narrow('selection', filter, isDone);
    if (isDone) this.live.emit('select', () => this.#event(filter));
  }

  #items(): Item[] {
    const [{ compiled, stage }, holds] = [this.live, this.#holds];
    if (!compiled || !holds) return [];
    const places = placesOf(compiled);
    const frame = compiled.model.player && stage.view?.parts?.view.drawing.model;
    return (frame ? places.of(frame) : places.all).filter(holds);
  }

  #event(filter: FilterEntry[]): SelectEvent {
    const rowAt = (index: number) => this.live.compiled!.rowAt(index);
    const marks = this.#items().map(({ origin }) => ({
      ...(origin as Datum),
      rows: origin.rowIndexes.map(rowAt),
    }));
    const indexes = Int32Array.from(new Set(marks.flatMap(({ rowIndexes }) => rowIndexes))).sort();
    return { marks, rows: Array.from(indexes, rowAt), filter: structuredClone(filter) };
  }
}
