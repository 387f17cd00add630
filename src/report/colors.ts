import type { ChartModel } from '../../builders/model/index.js';
import type { VSeed } from '../document/types/vseed.js';

/** The place in a theme's palette of each series. */
export type Slots = [id: string, slot: number][];

export const withSlots = (document: VSeed, slots: Slots | undefined, palette: readonly string[]): VSeed =>
  slots
    ? ({
        ...document,
        color: {
          colorMapping: Object.fromEntries(slots.map(([id, slot]) => [id, palette[slot % palette.length]])),
        },
      } as VSeed)
    : document;

/** Gives a series one colour in all of a report's charts, as far as the palette goes. */
export class SeriesColors {
  readonly #taken = new Map<string, number>();

  constructor(private readonly palette: readonly string[]) {}

  /** Undefined where the document picks its own colours, or they tell no series apart. */
  slotsOf({ colorItems, ramp }: ChartModel, document: VSeed): Slots | undefined {
    const items = colorItems.filter(({ color }) => this.palette.includes(color));
    if (ramp || document.theme || 'color' in document || items.length < 2) return undefined;
    if (items.length > this.palette.length)
      return items.map(({ id, color }) => [id, this.palette.indexOf(color)]);
    const slots = new Map<string, number>();
    const isFree = (slot: number): boolean => ![...slots.values()].includes(slot);
    for (const { id, alias } of items) {
      const slot = this.#taken.get(alias);
      if (slot !== undefined && isFree(slot)) slots.set(id, slot);
    }
    for (const { id, alias, color } of items.filter((item) => !slots.has(item.id))) {
      const own = this.palette.indexOf(color);
      slots.set(id, isFree(own) ? own : this.palette.findIndex((_, slot) => isFree(slot)));
      if (!this.#taken.has(alias)) this.#taken.set(alias, slots.get(id)!);
    }
    return [...slots];
  }

  agree({ colorItems }: ChartModel, slots: Slots = []): boolean {
    return slots.every(
      ([id, slot]) => colorItems.find((item) => item.id === id)?.color === this.palette[slot],
    );
  }

  applied(document: VSeed, slots: Slots | undefined): VSeed {
    return withSlots(document, slots, this.palette);
  }
}
