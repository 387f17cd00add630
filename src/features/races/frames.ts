import type { Panel, PlayerFrame } from '../../../builders/model/index.js';
import { type Diagnostic, Report } from '../../diagnostics.js';
import type { Channel } from '../../reshape/channel.js';
import type { MeasureGroup } from '../../reshape/measures.js';
import { sliceSeries } from '../../reshape/series-data.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';

export type Resolve = (context: ChartContext) => Panel[];

/** Makes a race's frames, with `resolve` for the panels of each. */
export type Framing = (context: ChartContext, resolve: Resolve) => PlayerFrame[];

/** The frames of a race through a channel. Undefined when there is nothing to play. */
export function resolveFrames(
  framing: Framing,
  played: Channel,
  context: ChartContext,
): PlayerFrame[] | undefined {
  const { chart, reshaped, report } = context;
  const { category } = reshaped.channels;
  const hasRivals = reshaped.encoding.rows === 'points' || category.real.length > 0 || category.size > 1;
  if (played.real.length === 0 || !hasRivals) {
    report.warn(
      'missing-channel',
      'dimensions',
      played.real.length === 0
        ? 'A race needs a dimension to play through, such as a year, encoded "player". Without one the chart stands still.'
        : 'A race needs a second dimension, or several measures, to tell its rivals apart. Without them each frame has one mark.',
    );
  }
  if (played.real.length === 0) return undefined;

  // What an annotation names may be in view in only some of the frames.
  const reports: Report[] = [];
  const ids = new Map<number, number>();
  const categoryId = (key: number): number => ids.get(key) ?? ids.set(key, ids.size).size - 1;
  const frames = framing(context, (own) => {
    reports.push(new Report());
    return chart.resolve({ ...own, categoryId, report: reports.at(-1)! });
  });
  const isEverywhere = ({ code, path }: Diagnostic): boolean =>
    reports.every(({ diagnostics }) => diagnostics.some((one) => one.code === code && one.path === path));
  for (const diagnostic of reports.flatMap(({ diagnostics }) => diagnostics))
    if (diagnostic.code !== 'no-match' || isEverywhere(diagnostic)) report.add(diagnostic);
  return frames;
}

export const frameOf = (
  { reshaped: { channels } }: ChartContext,
  key: number,
  panels: Panel[],
): PlayerFrame => ({
  label: channels.player.label(key),
  value: channels.player.values(key)[0],
  panels,
});

/** A frame's facets, out of a list that holds every frame's. */
export function partOfFrame<Part>(parts: readonly Part[], key: number, { reshaped }: ChartContext): Part[] {
  const count = parts.length / reshaped.frameKeys.length;
  return parts.slice(key * count, (key + 1) * count);
}

/** All frames are resolved together, so that they share their scales. */
export function movingFrames(context: ChartContext, resolve: Resolve): PlayerFrame[] {
  const panels = resolve(context);
  return context.reshaped.frameKeys.map((key) => frameOf(context, key, partOfFrame(panels, key, context)));
}

/** The scene with only some places of each group's category axis, in the given order. */
export function narrowed(
  context: ChartContext,
  facets: VisibleFacet[],
  shown: Map<MeasureGroup, number[]>,
): ChartContext {
  const { reshaped } = context;
  const lists = new Map<string, number[]>();
  const categories = new Map<MeasureGroup, number[]>();
  const placesOf = new Map<MeasureGroup, Map<number, number>>();
  for (const [group, places] of shown) {
    const keys = places.map((place) => reshaped.categories.get(group)![place]);
    // Groups that hold the same list share an axis.
    if (!lists.has(keys.join())) lists.set(keys.join(), keys);
    categories.set(group, lists.get(keys.join())!);
    placesOf.set(group, new Map(places.map((place, i) => [place, i])));
  }
  return {
    ...context,
    reshaped: { ...reshaped, categories },
    facets: facets.map((facet) => {
      const places = placesOf.get(facet.group)!;
      const [series, allSeries] = [facet.series, facet.allSeries].map((list) =>
        list.flatMap((data) => sliceSeries(data, places) ?? []),
      );
      return { ...facet, series, allSeries };
    }),
  };
}
