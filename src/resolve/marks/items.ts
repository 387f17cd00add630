import type { Labels, MarkItem, Marks, TooltipLine } from '../../../builders/model/index.js';
import { mix } from '../../../builders/shared/color.js';
import { groupBy } from '../../../builders/shared/utils.js';
import { addsUp, figureOf } from '../../reshape/aggregate.js';
import { measureAt, rowsAt, type SeriesData } from '../../reshape/series-data.js';
import { type ChartContext, isDrawn, type VisibleFacet } from '../context.js';
import { resolveMarks } from './marks.js';

/** One mark of a series. */
export interface Member {
  data: SeriesData;
  index: number;
  value: number;
  /** Its key in the category channel. */
  key: number;
}

/** A mark that stands for one or more members: a branch of a tree, a node, a link. */
export interface MarkGroup {
  name: string;
  /** For the tooltip. Default: the name. */
  title?: string;
  /** What its tooltip says after its value. */
  lines?: TooltipLine[];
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

/** The marks of a facet that have a value to draw, in category order. */
export function membersOf({ series, group }: VisibleFacet, { reshaped, chart }: ChartContext): Member[] {
  const keys = reshaped.categories.get(group)!;
  const members: Member[] = [];
  for (const data of series) {
    data.values.forEach((value, index) => {
      if (isDrawn(value, chart)) members.push({ data, index, value, key: keys[data.categories[index]] });
    });
  }
  return members.sort((a, b) => a.data.categories[a.index] - b.data.categories[b.index]);
}

/** The groups as a series of their own, so that labels, selectors and tooltips treat them like any mark. */
function seriesOf(markGroups: readonly MarkGroup[], { reshaped }: ChartContext): SeriesData {
  const starts = new Int32Array(markGroups.length + 1);
  const rows: number[] = [];
  markGroups.forEach(({ members }, i) => {
    for (const { data, index } of members) for (const row of rowsAt(data, index)) rows.push(row);
    starts[i + 1] = rows.length;
  });
  const order = Int32Array.from(rows);
  const buckets = Int32Array.from(markGroups.keys());
  const measures = markGroups.map(({ members: [{ data, index }] }) => measureAt(data, index));
  const values = Float64Array.from(markGroups, ({ members, size = totalOf(members) }, i) => {
    // A sum of means is no mean, so such a value is taken from the rows again.
    return addsUp(measures[i]) || isMixed(members)
      ? size
      : figureOf(measures[i], reshaped.source)(order.subarray(starts[i], starts[i + 1]));
  });
  const table = { order, starts, categories: buckets, partitions: buckets };
  return { colorKey: -1, detailKey: 0, categories: buckets, values, buckets, measures, table };
}

const isMixed = (members: readonly Member[]): boolean =>
  new Set(members.map(({ data, index }) => measureAt(data, index))).size > 1;

export interface ItemsRequest {
  /** Tells these marks from the others of the facet. */
  role: string;
  labelPosition?: Labels['position'];
  /** What shares are of. Absent: there are none to show. */
  total?: number;
}

/** Turns groups into marks, in the same order, and into a run for each colour. */
export function resolveItems(
  markGroups: readonly MarkGroup[],
  { role, labelPosition, total }: ItemsRequest,
  facet: VisibleFacet,
  context: ChartContext,
): { named: MarkItem[]; runs: Marks[] } {
  const { colors, theme, language } = context;
  const neutral = mix(theme.textSecondary, theme.surfaceColor, 0.25);
  const colorOf = ({ data, index }: Member): string => colors.each(data)?.(index) ?? colors.of(data);
  const entries = markGroups.map((markGroup, place) => {
    const { name, members, size = totalOf(members), colored = members, shade } = markGroup;
    const [first] = colored;
    const own = colorOf(first);
    const isOneSeries = colored.every(({ data }) => data.colorKey === first.data.colorKey);
    const color = isOneSeries && colored.every((member) => colorOf(member) === own) ? own : neutral;
    return {
      markGroup,
      place,
      colorKey: isOneSeries ? first.data.colorKey : -1,
      mark: { name: name.replace(/\s*[\r\n]\s*/g, ' '), size, color: shade?.(color) ?? color },
    };
  });
  const named = new Array<MarkItem>(entries.length);
  const runs = [...groupBy(entries, ({ colorKey }) => colorKey)].map(([colorKey, run]) => {
    const own = run.map(({ markGroup }) => markGroup);
    const data = { ...seriesOf(own, context), colorKey };
    const plain = resolveMarks(context, facet, data, {
      labelPosition,
      color: colorKey < 0 ? neutral : colors.of(data),
      colorAt: (i) => run[i].mark.color,
      moreLines: (i) => own[i].lines ?? [],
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
