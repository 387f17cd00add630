import type { LineSeries, Series } from '../model/index.js';
import { perView, type View } from './view.js';

export const slotOf = (series: Series): number | undefined => ('slot' in series ? series.slot : undefined);

/**
 * A panel without the series that are switched off in the legend, restacked as VChart restacks their marks, and
 * with bars closing ranks. Labels and bar widths are worked out from it.
 */
export function shownPart<Kind extends { series: Series[] }>(panel: Kind): (view: View) => Kind {
  return perView(({ hidden }) => {
    const kept = panel.series.filter(({ colorIndex }) => !hidden.has(colorIndex));
    if (kept.length === panel.series.length) return panel;
    const slots = [...new Set(kept.flatMap((one) => slotOf(one) ?? []))].sort((a, b) => a - b);
    const piles = new Map<string, number>();
    const series = restreamed(kept).map((one) => ({
      ...one,
      ...(slotOf(one) !== undefined && { slot: slots.indexOf(slotOf(one)!) }),
      ...(one.stack && !one.floating && restacked(one, piles)),
    }));
    return { ...panel, series, ...('slots' in panel && { slots: { ...panel.slots!, count: slots.length } }) };
  });
}

/** The layers that are left of a stream close up, round the same centre. */
function restreamed(series: Series[]): Series[] {
  const layers = series as LineSeries[];
  if (!layers[0]?.band?.stream) return series;
  const depthOf = ({ band }: LineSeries, place: number): number => band!.highs[place] - band!.lows[place];
  let level = layers[0].band.lows.map((_, place) =>
    layers.reduce((sum, one) => sum - depthOf(one, place) / 2, 0),
  );
  return layers.map((one) => {
    const lows = level;
    level = lows.map((low, place) => low + depthOf(one, place));
    const ends = one.ends.map((end, i) => end - one.band!.lows[one.categories[i]] + lows[one.categories[i]]);
    return { ...one, ends, band: { ...one.band!, lows, highs: level } };
  });
}

function restacked({ stack, categories, lengths }: Series, piles: Map<string, number>): Partial<Series> {
  const starts = lengths.map((length, i) => {
    const pile = `${stack} ${categories[i]} ${length < 0}`;
    const start = piles.get(pile) ?? 0;
    piles.set(pile, start + (length || 0));
    return start;
  });
  return { starts, ends: starts.map((start, i) => start + lengths[i]) };
}
