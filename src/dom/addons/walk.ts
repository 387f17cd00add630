import type { ChartModel, Marks, Panel, Series } from '../../../builders/model/index.js';
import { type MarkRef, marksOf } from '../../../builders/shared/panels.js';
import { clamp, range } from '../../../builders/shared/utils.js';

const isDrawn = ({ marks, index }: MarkRef): boolean => !Number.isNaN(marks.values[index]);

const refsOf = (panel: Panel, marks: Marks): MarkRef[] =>
  range(0, marks.count)
    .map((index) => ({ panel, marks, index }))
    .filter(isDrawn);

/** Where a mark is along the base axis, or else in its run. */
function positionOf({ marks, index }: MarkRef): number {
  const { positions, categories } = marks as Partial<Series>;
  return (positions ?? categories)?.[index] ?? index;
}

/** A panel's marks, in the lines that the arrows move along. */
function tracksOf(panel: Panel): MarkRef[][] {
  if (panel.kind === 'pie') return [panel.slices.map(({ marks, index }) => ({ panel, marks, index }))];
  const runs = marksOf(panel).map((marks) => refsOf(panel, marks));
  const all = runs.flat();
  // With no axis, or with a colour for each category, the runs are no series to move between.
  const isOneTrack =
    runs.every(({ length }) => length <= 1) && new Set(all.map(positionOf)).size === all.length;
  if ('runs' in panel) return [all];
  return (isOneTrack ? [all] : runs).map((track) => track.sort((a, b) => positionOf(a) - positionOf(b)));
}

/** The order in which keys go through a drawing's marks: along a series, and from one series or panel to the next. */
export class Walk {
  readonly #tracks: MarkRef[][];
  #track = 0;
  /** -1 before the first move. */
  #place = -1;

  constructor(
    readonly model: ChartModel,
    last?: Walk,
  ) {
    this.#tracks = model.panels.flatMap(tracksOf).filter(({ length }) => length > 0);
    if (!last?.mark || this.#tracks.length === 0) return;
    this.#track = Math.min(last.#track, this.#tracks.length - 1);
    this.#place = Math.min(last.#place, this.#tracks[this.#track].length - 1);
  }

  get mark(): MarkRef | undefined {
    return this.#tracks[this.#track]?.[this.#place];
  }

  along(steps: number): void {
    const length = this.#tracks[this.#track]?.length ?? 0;
    this.#place = this.#place < 0 && Number.isFinite(steps) ? 0 : clamp(this.#place + steps, 0, length - 1);
  }

  across(step: number): void {
    const { mark } = this;
    if (!mark || this.#tracks.length < 2) return this.along(step);
    this.#track = (this.#track + step + this.#tracks.length) % this.#tracks.length;
    const distances = this.#tracks[this.#track].map((one) => Math.abs(positionOf(one) - positionOf(mark)));
    this.#place = distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
  }
}
