import type { DimensionField } from '../../data/fields.js';
import { Report } from '../../diagnostics.js';
import { conform } from '../../document/conform.js';
import type { Dimension } from '../../document/types/fields.js';
import type { DimensionTimeUnit } from '../../document/types/query.js';
import type { FilterEntry } from '../../document/types/selectors.js';
import type { VSeed } from '../../document/types/vseed.js';
import { valueTexts } from '../../format/language.js';
import { isPeriodUnit } from '../../query/periods.js';
import type { Addon, Live } from '../addon.js';
import type { MarkEvent } from '../events.js';
import { isSame } from '../same.js';
import { Breadcrumb } from './breadcrumb.js';
import { isCycle } from './choice.js';
import { clickedPlace, isAdding } from './clicks.js';
import { columnsOf } from './columns.js';
import { filterOf, withFilter } from './filters.js';
import { type Place, placesOf } from './places.js';
import { sharedBy } from './shared.js';

/** A value that has been opened. */
interface Step {
  /** Its dimension's place in the document. */
  index: number;
  value: unknown;
  text: string;
  filter: FilterEntry[];
}

/** A dimension at each of its levels, from the top. Empty for one that has none. */
function levelsOf(given: Dimension, isColumn: (name: string) => boolean): Dimension[] {
  // Compiling reports what is wrong with it.
  const { levels, ...top } = conform<Dimension>(given, 'Dimension', '', new Report()) ?? { id: '' };
  if (!levels?.length) return [];
  const isUnit = (level: unknown): level is DimensionTimeUnit =>
    isPeriodUnit(level as string) || isCycle(level);
  // The list may start with the top level itself.
  const [first] = levels;
  const all: Dimension[] = [
    !top.timeUnit && isUnit(first) && first !== top.id && !isColumn(first)
      ? { ...top, timeUnit: first }
      : top,
  ];
  for (const level of levels) {
    const { id, field, formula, alias, timeUnit } = all.at(-1)!;
    const { encoding } = top;
    if (typeof level !== 'string') all.push({ encoding, ...level });
    else if (timeUnit && isUnit(level)) {
      if (level !== timeUnit) all.push({ id, field, formula, alias, encoding, timeUnit: level });
    } else if (level !== id) all.push({ id: level, encoding });
  }
  return all;
}

/** Dimensions with `levels`: a click opens a value, and a breadcrumb leads back. */
export function attach(live: Live): Addon {
  const shared = sharedBy(live);
  let path: Step[] = [];
  let levels: Dimension[][] = [];
  /** The path that the marks on the page stand for. A second click before the next level comes opens nothing. */
  let [compiledPath, shownPath] = [path, path];
  const depthOf = (index: number): number => path.filter((step) => step.index === index).length;
  const filter = (): FilterEntry[] => path.flatMap((step) => step.filter);
  const breadcrumb = new Breadcrumb(live, (length) => go(path.slice(0, length)));

  function go(to: Step[]): void {
    path = to;
    shared.clearSelection?.();
    live.redraw();
    shared.narrow('drill', filter());
    live.emit('drill', () => ({ path: path.map(({ value }) => value), filter: structuredClone(filter()) }));
  }

  function open(place: Place | undefined, event: Event): void {
    const { compiled } = live;
    if (!place || !compiled || isAdding(event)) return;
    if (path !== shownPath) return void (shared.drilledBy = event);
    const index = levels.findIndex((own, i) => depthOf(i) < own.length - 1 && own[depthOf(i)].id in place);
    if (index < 0) return;
    const dimension = levels[index][depthOf(index)];
    const value = place[dimension.id];
    const text = valueTexts(dimension as DimensionField, [value], compiled.ui.language)[0];
    shared.drilledBy = event;
    go([
      ...path,
      { index, value, text, filter: filterOf([[{ id: dimension.id, values: [value] }]], placesOf(compiled)) },
    ]);
  }

  live.stage.root.addEventListener(
    'keydown',
    ({ key }) => key === 'Backspace' && path.length > 0 && go(path.slice(0, -1)),
  );
  return {
    compile(vseed, next) {
      const declared: readonly Dimension[] = Array.isArray(vseed?.dimensions) ? vseed.dimensions : [];
      // Of a table that is elsewhere, a list that starts with "year" is taken for units.
      const isColumn = (name: string): boolean => columnsOf(live, vseed)?.has(name) ?? name !== 'year';
      const [before, after] = [levels, (levels = declared.map((own) => levelsOf(own, isColumn)))];
      if (path.some(({ index }) => !isSame(before[index], after[index]))) go([]);
      breadcrumb.show(path.map(({ text }) => text));
      compiledPath = path;
      if (levels.every(({ length }) => length === 0)) return next(vseed);
      const dimensions = declared.map((own, i) =>
        depthOf(i) > 0
          ? levels[i][depthOf(i)]
          : levels[i][0]?.timeUnit
            ? { timeUnit: levels[i][0].timeUnit, ...own }
            : own,
      );
      return next(withFilter({ ...vseed, dimensions } as VSeed, filter()));
    },
    drawn: () => (shownPath = compiledPath),
    clicked: (hit, event) => open(live.compiled && clickedPlace(hit, placesOf(live.compiled)), event),
    heard(name, make) {
      if (!live.compiled?.model.table || (name !== 'click' && name !== 'dimensionClick')) return;
      const { dimensions, event } = make() as MarkEvent;
      open(dimensions, event);
    },
  };
}
