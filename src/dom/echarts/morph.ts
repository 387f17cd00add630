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

export function planMorph(before: Built, after: Built): Morph | undefined {
  const sides = [before, after].map(datumsOf);
  const nameOf = groupNamer(sides);
  const [from, to] = [before, after].map((built, side) => {
    const finders: { seriesIndex: number }[] = [];
    const series = seriesOf(built).map((one, seriesIndex) => {
      const datums = sides[side][seriesIndex];
      if (!datums.some(Boolean)) return one;
      finders.push({ seriesIndex });
      const data = (one.data as unknown[]).map((item, i) => {
        const datum = datums[i];
        return datum ? { ...(isEntries(item) ? item : { value: item }), groupId: nameOf(datum) } : item;
      });
      // The pieces of a custom series would be left with no `zlevel`, which ECharts warns of.
      return { zlevel: 0, ...one, universalTransition: { enabled: true }, data } as SeriesOption;
    });
    return { option: { ...built.option, series }, finders };
  });
  if (from.finders.length === 0 || to.finders.length === 0) return undefined;
  return {
    from: { ...from.option, animation: false },
    to: to.option,
    transition: { from: from.finders, to: to.finders } as Morph['transition'],
  };
}
