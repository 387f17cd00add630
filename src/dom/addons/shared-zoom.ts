import { fractionOf } from '../../../builders/layout/geometry.js';
import type { Axis, Series, Span } from '../../../builders/model/index.js';
import { baseAxis } from '../../../builders/shared/panels.js';
import { clamp } from '../../../builders/shared/utils.js';
import { readTime } from '../../data/dates.js';
import type { Live } from '../addon.js';
import type { Zoomer } from '../echarts/zoomer.js';
import { leastSpan, positionAt } from '../zoom.js';
import { Edges, keyOf, placesOf } from './places.js';

/** A chart's base axis. */
interface Ruler {
  zoomer: Zoomer;
  axis: Axis;
  /** What the axis shows, whatever its time unit. */
  column: string;
  /** On an axis of bands, each category's value. */
  values: unknown[];
}

function rulerOf({ compiled, stage }: Live): Ruler | undefined {
  const zoomer = stage.view?.parts?.zoomer;
  if (!compiled || !zoomer?.whole) return undefined;
  const [places, axis] = [placesOf(compiled), baseAxis(zoomer.whole)];
  const first = places.all[0];
  const isAlong = ([, value]: [string, unknown]): boolean =>
    value instanceof Edges || value === (first.ref!.marks as Series).positions?.[first.ref!.index];
  const numeric =
    axis.kind === 'linear' || axis.kind === 'log'
      ? Object.entries(first?.place ?? {}).find(isAlong)
      : undefined;
  const id = numeric?.[0] ?? compiled.model.interaction!.categoryFields[0];
  if (id === undefined) return undefined;
  const values: unknown[] = [];
  if (axis.kind === 'band')
    for (const { place, ref } of places.all)
      values[(ref!.marks as Series).categories[ref!.index]] = place[id];
  const { id: declared, field = declared, formula } = places.field(id);
  return { zoomer, axis, column: formula ?? field, values };
}

const positionOf = (value: unknown, isTime: boolean): number =>
  typeof value === 'number' && !isTime ? value : (readTime(value)?.ms ?? NaN);

/** The part of one axis that shows the same as a part of another. Undefined where they have nothing in common. */
function translated({ start, end }: Span, from: Ruler, to: Ruler): Span | undefined {
  if (start <= 0 && end >= 1) return { start: 0, end: 1 };
  const isTime = from.axis.kind === 'time' || to.axis.kind === 'time';
  const count = from.axis.kind === 'band' ? from.axis.labels.length : 0;
  const shown = from.values.slice(Math.round(start * count), Math.round(end * count)).filter(() => true);
  const ends =
    from.axis.kind === 'band'
      ? [shown[0], shown.at(-1)].map((value) => positionOf(value, isTime))
      : [start, end].map((share) => positionAt(from.axis, share));
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  if (to.axis.kind !== 'band') {
    const [first, last] = [low, high].map((at) => clamp(fractionOf(to.axis, at), 0, 1));
    const length = Math.max(last - first, leastSpan(to.axis));
    return last > first
      ? { start: Math.min(first, 1 - length), end: Math.min(1, first + length) }
      : undefined;
  }
  const keys = new Set(shown.map(keyOf));
  const isShared = to.values.some((value) => keys.has(keyOf(value)));
  const inside = to.values.flatMap((value, i) => {
    const at = positionOf(value, isTime);
    return (isShared ? keys.has(keyOf(value)) : at >= low && at <= high) ? [i] : [];
  });
  const { length } = to.axis.labels;
  return inside.length > 0 ? { start: inside[0] / length, end: (inside.at(-1)! + 1) / length } : undefined;
}

/** The spans that were passed on, whose own `zoom` events must not come back. */
const echoes = new WeakSet<Span>();

/** Shows in the other charts that zoom along the same field the part that one shows. */
export function shareZoom(live: Live, others: readonly Live[]): void {
  const from = others.length > 0 ? rulerOf(live) : undefined;
  if (!from || echoes.has(from.zoomer.span)) return;
  for (const to of others.map(rulerOf)) {
    const span = to?.column === from.column && translated(from.zoomer.span, from, to);
    if (!span) continue;
    echoes.add(span);
    to.zoomer.change(span);
  }
}
