import type { EChartsOption, SeriesOption, SetOptionOpts } from 'echarts';
import type { Drawing } from '../../../builders/echarts/drawing.js';
import type { Datum } from '../../../builders/model/index.js';
import { isEntries } from '../../document/conform.js';

// Exported from here, so that loading it by need does not bring ECharts' other features along.
export { UniversalTransition } from 'echarts/features';

export interface Built {
  drawing: Drawing;
  /** After the user's `updateSpec` steps. */
  option: EChartsOption;
}

/** Two options whose items say which marks belong together, and the instruction that morphs one into the other. */
export interface Morph {
  from: EChartsOption;
  to: EChartsOption;
  transition: SetOptionOpts['transition'];
}

/** For each series, what each of its items stands for. */
type Datums = (Datum | undefined)[][];

const seriesOf = ({ option }: Built): SeriesOption[] => [option.series ?? []].flat();

function datumsOf(built: Built): Datums {
  return seriesOf(built).map(({ type, data }, seriesIndex) =>
    // The items of a network are nodes and links, which ECharts does not morph.
    !Array.isArray(data) || type === 'sankey' || type === 'graph'
      ? []
      : data.map((_, dataIndex) => {
          const mark = built.drawing.markAt(seriesIndex, dataIndex);
          return mark?.marks.datumAt(mark.index);
        }),
  );
}

/** Names each mark after the mark of the coarser chart that holds its first row, so marks split and merge as rows do. */
function groupNamer(sides: Datums[]): (datum: Datum) => string {
  const [coarse, fine] = sides
    .map((side) => side.flat().flatMap((datum) => datum ?? []))
    .sort((a, b) => a.length - b.length);
  const holders = new Map<number, Datum[]>(fine.map(({ rowIndexes }) => [rowIndexes[0], []]));
  for (const datum of coarse) for (const row of datum.rowIndexes) holders.get(row)?.push(datum);
  const isCoarse = new Set(coarse);
  return (datum) => {
    const candidates = isCoarse.has(datum) ? [] : holders.get(datum.rowIndexes[0])!;
    const { measure, rowIndexes } =
      candidates.find((other) => other.measure === datum.measure) ?? candidates[0] ?? datum;
    return `${rowIndexes[0]} ${measure}`;
  };
}

/**
 * ECharts reuses the shapes of a series whose id stays. If they then stand for other marks, it removes them as the
 * starts of those marks' morphs, so such a series gets another id.
 */
function apartFrom(later: readonly SeriesOption[], earlier: readonly SeriesOption[]): SeriesOption[] {
  const groupsOf = ({ data }: SeriesOption): string =>
    Array.isArray(data) ? data.map((item: unknown) => isEntries(item) && item.groupId).join() : '';
  const groups = new Map(later.map((one) => [one.id, groupsOf(one)]));
  return earlier.map((one) =>
    one.universalTransition && groups.get(one.id) !== groupsOf(one)
      ? { ...one, id: `${one.id} before` }
      : one,
  );
}

/**
 * The series that morph. Where both charts list the same categories, ECharts pairs their items by order, so the
 * series that stay come first, in one order on both sides.
 */
function findersOf(
  series: readonly SeriesOption[],
  datums: Datums,
  others: readonly SeriesOption[],
): { seriesIndex: number }[] {
  const ids = new Set(others.map(({ id }) => id));
  const keyOf = (index: number): string => `${ids.has(series[index].id) ? 0 : 1} ${series[index].id}`;
  return [...series.keys()]
    .filter((index) => datums[index].some(Boolean))
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
    .map((seriesIndex) => ({ seriesIndex }));
}

export function planMorph(before: Built, after: Built): Morph | undefined {
  const sides = [before, after].map(datumsOf);
  if (!sides.every((side) => side.some((datums) => datums.some(Boolean)))) return undefined;
  const nameOf = groupNamer(sides);
  const [earlier, to] = [before, after].map((built, side) =>
    seriesOf(built).map((one, seriesIndex) => {
      const datums = sides[side][seriesIndex];
      if (!datums.some(Boolean)) return one;
      const data = (one.data as unknown[]).map((item, i) => {
        const datum = datums[i];
        return datum ? { ...(isEntries(item) ? item : { value: item }), groupId: nameOf(datum) } : item;
      });
      // ECharts fails to split a shape of no area. Only of bars and slices does the value tell that there is some.
      const isSolid =
        (one.type === 'bar' || one.type === 'pie') && datums.every((datum) => !datum || datum.value);
      const divideShape = isSolid ? 'split' : 'clone';
      // The pieces of a custom series would be left with no `zlevel`, which ECharts warns of.
      return { zlevel: 0, ...one, universalTransition: { enabled: true, divideShape }, data } as SeriesOption;
    }),
  );
  const from = apartFrom(to, earlier);
  return {
    from: { ...before.option, series: from, animation: false },
    to: { ...after.option, series: to },
    transition: {
      from: findersOf(from, sides[0], to),
      to: findersOf(to, sides[1], from),
    } as Morph['transition'],
  };
}
