import type { ColorItem, ColorRamp } from '../../../builders/model/index.js';
import { colorAlong, mix } from '../../../builders/shared/color.js';
import { uniqueNamer } from '../../../builders/shared/names.js';
import { clamp } from '../../../builders/shared/utils.js';
import type { MeasureField } from '../../data/fields.js';
import { quote } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import { autoFormatter, numberFormatter } from '../../format/number.js';
import { placeFinder } from '../../reshape/order.js';
import type { SeriesData } from '../../reshape/series-data.js';
import type { Setting } from '../context.js';
import { measureReader } from '../marks/fields.js';
import { Extent } from './extent.js';
import { expand, resolveRamp } from './ramp.js';

/** How a chart type takes colours. */
export interface ColorRules {
  /** `positiveColor` and `negativeColor` paint a lone series by the sign of each mark. */
  bySign?: boolean;
  /** A measure's ramp is not used (`none`), or may fade into the background (`full`), as cells that tile a plot can. */
  ramp?: 'none' | 'full';
  /** Whether all series take the first colour, as another one would say nothing that the chart does not. */
  isUniform?(setting: Setting): boolean;
  /** False keeps a theme's patterns off its marks. */
  patterns?: boolean;
  /** By colour key: the higher, the earlier in the palette. Default: first-seen order. */
  priorities?(setting: Setting): ArrayLike<number> | undefined;
}

export interface ColorScale {
  items: ColorItem[];
  /** Each item's key in the colour channel. */
  keys: readonly number[];
  /** Each item's place in the theme's schemes. */
  places: readonly number[];
  ramp?: ColorRamp;
  /** A series' entry in `items`, or -1. */
  indexOf(data: SeriesData): number;
  of(data: SeriesData): string;
  /** Each mark's colour, where a measure or the sign sets it. */
  each(data: SeriesData): ((index: number) => string) | undefined;
}

export function resolveColors(setting: Setting, hidden: ReadonlySet<string>): ColorScale {
  const { reshaped, chart, options, theme, report } = setting;
  const own = expand(options.color?.colorScheme);
  const palette = (place: number): string =>
    own.length > 0 ? own[place % own.length] : themeColor(theme.colorScheme, place);
  const [shade, ...unused] =
    chart.channels.value[0] === 'color' ? reshaped.plan.plotted.slice(0, 1) : reshaped.plan.on('color');
  for (const { path, id } of unused)
    report.warn(
      'not-applicable',
      path,
      `Only one measure can set the colour, so ${quote(id)} is only in the tooltip.`,
    );
  if (shade && chart.color?.ramp !== 'none') return continuous(shade, setting);

  const channel = reshaped.channels.color;
  const present = new Set(reshaped.facets.flatMap(({ series }) => series.map(({ colorKey }) => colorKey)));
  const keys = channel.fields.length > 0 ? reshaped.colorKeys.filter((key) => present.has(key)) : [];
  const places = chart.color?.isUniform?.(setting)
    ? new Map(keys.map((key) => [key, 0]))
    : palettePlaces(keys, setting);
  const unique = uniqueNamer();
  const items = keys.map((key): ColorItem => {
    const id = unique(channel.id(key));
    const isOther = channel.values(key).some((value) => typeof value === 'symbol');
    const color =
      isOther && channel.fields.length === channel.real.length
        ? mix(theme.textSecondary, theme.surfaceColor, 0.5)
        : palette(places.get(key)!);
    return { id, alias: channel.label(key), color, hidden: hidden.has(id) };
  });
  applyMapping(items, setting);

  const { positiveColor, negativeColor } = options.color ?? {};
  const bySign = chart.color?.bySign && items.length === 1 && (positiveColor ?? negativeColor) !== undefined;
  if (bySign) items[0].color = positiveColor ?? items[0].color;
  const indexes = new Map(keys.map((key, index) => [key, index]));
  const indexOf = (data: SeriesData): number => indexes.get(data.colorKey) ?? -1;
  const of = (data: SeriesData): string => items[indexOf(data)]?.color ?? palette(0);
  return {
    items,
    keys,
    places: keys.map((key) => places.get(key)!),
    indexOf,
    of,
    each: (data) =>
      bySign ? (i) => (data.values[i] < 0 ? (negativeColor ?? theme.negativeColor) : of(data)) : undefined,
  };
}

/** Past the end of the theme's colours come lighter and darker rounds of them, so series stay apart. */
function themeColor(scheme: readonly string[], place: number): string {
  const color = scheme[place % scheme.length];
  const round = Math.floor(place / scheme.length) % 3;
  return round === 0 ? color : mix(color, round === 1 ? '#000000' : '#ffffff', 0.35);
}

/** First-seen order, so that sorting the legend moves no colour; `color.domain` goes before it. */
function palettePlaces(keys: readonly number[], setting: Setting): Map<number, number> {
  const { options, reshaped, chart } = setting;
  const priorities = chart.color?.priorities?.(setting);
  const domain = options.color?.domain ?? [];
  const placeOf = domain.length > 0 ? placeFinder(domain, reshaped.channels.color) : () => -1;
  const taken = new Set<number>();
  let next = domain.length;
  return new Map(
    keys
      .toSorted((a, b) => (priorities && priorities[b] - priorities[a]) || a - b)
      .map((key) => {
        const listed = placeOf(key);
        const place = listed < 0 || taken.has(listed) ? next++ : listed;
        taken.add(place);
        return [key, place];
      }),
  );
}

function applyMapping(items: ColorItem[], { options, report }: Setting): void {
  const mapping = options.color?.colorMapping;
  if (!mapping || items.length === 0) return;
  const names = Object.keys(mapping);
  const known = new Set(items.flatMap(({ id, alias }) => [id, alias]));
  const partial = names.filter((name) => name && !known.has(name)).sort((a, b) => b.length - a.length);
  const places = new Map(names.map((name, place) => [name, place]));
  const placeOf = (name: string): number => places.get(name) ?? names.length;
  const chosen = items.map(
    ({ id, alias }): string | undefined =>
      names[Math.min(placeOf(id), placeOf(alias))] ??
      partial.find((name) => alias.includes(name) || id.includes(name)),
  );
  chosen.forEach((name, i) => name !== undefined && (items[i].color = mapping[name]));
  if (names.length > 0 && chosen.every((name) => name === undefined)) {
    report.warn(
      'no-match',
      pathOf(mapping),
      `No series is named by these keys. The first series is ${quote(items[0].alias)}.`,
    );
  }
}

function continuous(measure: MeasureField, setting: Setting): ColorScale {
  const { reshaped, chart, theme, language } = setting;
  const isPlotted = chart.channels.value[0] === 'color';
  const read = measureReader(measure, reshaped.source);
  const valueAt = (data: SeriesData, i: number): number => (isPlotted ? data.values[i] : read(data, i));
  const extent = new Extent();
  for (const { series } of reshaped.facets) {
    for (const data of series) for (let i = 0; i < data.values.length; i++) extent.add(valueAt(data, i));
  }
  const { min, max, stops } = resolveRamp(extent.isEmpty ? { min: 0, max: 1 } : extent, setting);
  const colorOf = (value: number): string =>
    Number.isNaN(value)
      ? theme.axisLineColor
      : colorAlong(stops, max > min ? clamp((value - min) / (max - min), 0, 1) : 1);
  const beyond = (value: number): string =>
    value === min && extent.min < min ? '≤ ' : value === max && extent.max > max ? '≥ ' : '';
  const names = (isPlotted ? reshaped.plan.plotted : [measure]).map(({ alias }) => alias);
  // An axis names each of many measures already.
  const title = names.length > 2 ? language.words.value : names.join(' & ');
  const format = numberFormatter(measure, language.locale, autoFormatter(language.locale));
  const middle = colorOf((min + max) / 2);
  return {
    items: [],
    keys: [],
    places: [],
    ramp: { title, min, max, stops, textAt: (value) => beyond(value) + format(value) },
    indexOf: () => -1,
    of: () => middle,
    each: (data) => (i) => colorOf(valueAt(data, i)),
  };
}
