import type { Panel } from '../../../builders/model/index.js';
import { clamp, spread } from '../../../builders/shared/utils.js';
import { indexesWhere, pick } from '../../data/grouping.js';
import type { SeriesData } from '../../reshape/series-data.js';
import { byGroup, type ChartContext } from '../../resolve/context.js';
import { resolveItems } from '../../resolve/marks/items.js';
import { scaleText } from '../../resolve/scales/axis-style.js';
import { labelStyle } from '../../resolve/text/labels.js';
import { changeOf, figureFormatter } from '../common/change.js';
import { inkOf, nameOf } from '../common/named-series.js';
import { needsTexts } from '../common/scene-parts.js';
import { type Steps, stepsOf } from '../common/series-in-time.js';
import { layOutSparklines } from './layout.js';
import type { Sparklines, SparkRow } from './model.js';
import { rangeOf, type Spark } from './spark.js';

/** The lines of a chart share about so many points that can be hovered. All of their values are drawn. */
const HOVERED = 2000;

const TYPES: Record<string, Spark['type']> = { area: 'area', column: 'bar' };

/** A series along its steps. `scaled` has the values that its scale takes in. */
export function sparkOf(
  data: SeriesData,
  { positions }: Steps,
  context: ChartContext,
  scaled = data.values,
): Spark {
  const { options } = context;
  const type = TYPES[data.measure?.chartType ?? ''] ?? options.sparkline?.type ?? 'line';
  const kept = indexesWhere(
    data.values.length,
    (i) => options.missing !== 'connect' || !Number.isNaN(data.values[i]),
  );
  return {
    type,
    positions: pick(positions, pick(data.categories, kept)),
    values: pick(data.values, kept),
    span: [positions[0], positions.at(-1)!],
    range: rangeOf([scaled], type),
    color: inkOf(data, context),
  };
}

export function sparklinePanels(context: ChartContext): Panel[] {
  const { reshaped, options, language } = context;
  const seriesCount = context.facets.reduce((count, { series }) => count + series.length, 0);
  const most = clamp(Math.floor(HOVERED / seriesCount), 2, 400);
  const value = labelStyle(context, 'outside')?.style;
  const labels = value && {
    name: { ...scaleText(context), fontSize: value.fontSize },
    value: { ...value, fontWeight: 600 },
  };

  return byGroup(context, (facets, group) => {
    const keys = reshaped.categories.get(group)!;
    const steps = stepsOf(keys, context);
    const columns = facets.flatMap(({ series }) => series.map(({ values }) => values));
    const shared =
      options.independentScales === false ? Float64Array.from(rangeOf(columns, 'line')) : undefined;

    return facets.map((facet): Panel => {
      const drawn = facet.series.flatMap((data) => {
        const filled = indexesWhere(data.values.length, (i) => !Number.isNaN(data.values[i]));
        const members = spread(filled.length, most).map((i) => {
          const index = filled[i];
          return { data, index, value: data.values[index], key: keys[data.categories[index]] };
        });
        return members.length > 0 ? { data, members } : [];
      });
      const { named, runs } = resolveItems(
        drawn.flatMap(({ data, members }) =>
          members.map((member) => ({ name: steps.textAt(data.categories[member.index]), members: [member] })),
        ),
        { role: 'point' },
        facet,
        context,
      );
      const marks = named.values();
      const lines = drawn.map(({ data, members }): SparkRow => {
        const [first, last] = [members[0].value, members.at(-1)!.value];
        return {
          name: nameOf(data, context),
          text: figureFormatter(data.measure!, language.locale)(last),
          change: members.length > 1 ? changeOf([first, last], data.measure!, context) : undefined,
          spark: sparkOf(data, steps, context, shared),
          points: members.map(({ index }) => ({
            mark: marks.next().value!,
            position: steps.positions[data.categories[index]],
          })),
        };
      });
      const panel: Sparklines = {
        ...context.grid.place(facet, !reshaped.channels.color.hasMeasure),
        kind: 'sparkline',
        lines,
        labels,
        ends: [steps.textAt(0), steps.textAt(keys.length - 1)],
        runs,
        layOut: ({ plot, isShown }) =>
          layOutSparklines({ ...panel, lines: lines.filter(({ points }) => isShown(points[0].mark)) }, plot),
        crowding: labels && needsTexts(lines.length, 'sparklines'),
        heightAt: (width) => (lines.length > 1 ? lines.length * 36 + 16 : clamp(width / 4, 16, 120)),
      };
      return panel;
    });
  });
}
