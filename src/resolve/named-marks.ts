import type { Labels, Marks, NamedMark } from '../../builders/model/index.js';
import { mix } from '../../builders/shared/color.js';
import { aggregate, measureValues } from '../reshape/aggregate.js';
import { measureAt, rowsAt, type Strand } from '../reshape/strand.js';
import { resolveMarks } from './marks.js';
import type { Scene, VisiblePane } from './scene.js';

/** One mark of a strand. */
export interface Member {
  strand: Strand;
  index: number;
  value: number;
  /** Its key in the category channel. */
  key: number;
}

/** A mark that stands for one or more members: a branch of a tree, a node, a link. */
export interface Gathering {
  name: string;
  /** For the tooltip. Default: the name. */
  title?: string;
  members: readonly Member[];
  /** Default: the sum of the members. */
  size?: number;
  /** The members that give it its colour, if they agree. Default: all of them. */
  colored?: readonly Member[];
  /** Changes that colour. */
  shade?(color: string): string;
}

export const totalOf = (members: readonly Member[]): number =>
  members.reduce((sum, { value }) => sum + value, 0);

/** The marks of a pane that have a value to draw, in category order. */
export function membersOf({ strands, group }: VisiblePane, { shape, spec }: Scene): Member[] {
  const keys = shape.categories.get(group)!;
  const members: Member[] = [];
  for (const strand of strands) {
    strand.values.forEach((value, index) => {
      if (spec.positive ? value > 0 : !Number.isNaN(value))
        members.push({ strand, index, value, key: keys[strand.categories[index]] });
    });
  }
  return members.sort((a, b) => a.strand.categories[a.index] - b.strand.categories[b.index]);
}

/** The items by key, in first-seen order. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The gatherings as a strand of their own, so that labels, selectors and tooltips treat them like any mark. */
function strandOf(gatherings: readonly Gathering[], { shape }: Scene): Strand {
  const starts = new Int32Array(gatherings.length + 1);
  const rows: number[] = [];
  gatherings.forEach(({ members }, i) => {
    for (const { strand, index } of members) for (const row of rowsAt(strand, index)) rows.push(row);
    starts[i + 1] = rows.length;
  });
  const order = Int32Array.from(rows);
  const runs = Int32Array.from(gatherings.keys());
  const measures = gatherings.map(({ members: [{ strand, index }] }) => measureAt(strand, index));
  const values = Float64Array.from(gatherings, ({ members, size = totalOf(members) }, i) => {
    const { aggregate: how = 'sum' } = measures[i];
    // A sum of means is no mean, so such a value is taken from the rows again.
    return how === 'sum' || how === 'count' || isMixed(members)
      ? size
      : aggregate(measureValues(measures[i], shape.source), order.subarray(starts[i], starts[i + 1]), how);
  });
  const table = { order, starts, categories: runs, partitions: runs };
  return { colorKey: -1, detailKey: 0, categories: runs, values, runs, measures, table };
}

const isMixed = (members: readonly Member[]): boolean =>
  new Set(members.map(({ strand, index }) => measureAt(strand, index))).size > 1;

export interface NamingRequest {
  /** Tells these marks from the others of the pane. */
  role: string;
  labelPosition?: Labels['position'];
  /** What shares are of. Absent: there are none to show. */
  total?: number;
}

/** Turns gatherings into marks, in the same order, and into a run for each colour. */
export function nameMarks(
  gatherings: readonly Gathering[],
  { role, labelPosition, total }: NamingRequest,
  pane: VisiblePane,
  scene: Scene,
): { named: NamedMark[]; runs: Marks[] } {
  const { colors, look, language } = scene;
  const neutral = mix(look.textSecondary, look.surfaceColor, 0.25);
  const colorOf = ({ strand, index }: Member): string => colors.each(strand)?.(index) ?? colors.of(strand);
  const entries = gatherings.map((gathering, place) => {
    const { name, members, size = totalOf(members), colored = members, shade } = gathering;
    const [first] = colored;
    const own = colorOf(first);
    const isOneSeries = colored.every(({ strand }) => strand.colorKey === first.strand.colorKey);
    const color = isOneSeries && colored.every((member) => colorOf(member) === own) ? own : neutral;
    return {
      gathering,
      place,
      colorKey: isOneSeries ? first.strand.colorKey : -1,
      mark: { name: name.replace(/\s*[\r\n]\s*/g, ' '), size, color: shade?.(color) ?? color },
    };
  });
  const named = new Array<NamedMark>(entries.length);
  const runs = [...groupBy(entries, ({ colorKey }) => colorKey)].map(([colorKey, run]) => {
    const own = run.map(({ gathering }) => gathering);
    const strand = { ...strandOf(own, scene), colorKey };
    const plain = resolveMarks(scene, pane, strand, {
      labelPosition,
      color: colorKey < 0 ? neutral : colors.of(strand),
      colorAt: (i) => run[i].mark.color,
      nameAt: (i) => run[i].mark.name,
      shares: total === undefined ? undefined : run.map(({ mark }) => mark.size / total),
    });
    const marks: Marks = {
      ...plain,
      id: `${plain.id}.${role}`,
      tooltipAt(i) {
        const content = plain.tooltipAt(i);
        if (isMixed(own[i].members)) content.lines[0].name = language.words.total;
        return { ...content, title: own[i].title ?? own[i].name };
      },
      datumAt(i) {
        const datum = plain.datumAt(i);
        return { ...datum, rowIndexes: [...new Set(datum.rowIndexes)] };
      },
    };
    run.forEach(({ place, mark }, index) => (named[place] = { marks, index, ...mark }));
    return marks;
  });
  return { named, runs };
}
