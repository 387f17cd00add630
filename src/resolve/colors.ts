import type { ColorItem, ColorRamp } from '../../builders/model/index.js';
import { colorAlong, mix } from '../../builders/shared/color.js';
import { uniqueNamer } from '../../builders/shared/names.js';
import type { MeasureField } from '../data/fields.js';
import { quote } from '../diagnostics.js';
import { listOf, pathOf, splitColors } from '../document/conform.js';
import type { Colors } from '../document/types/guides.js';
import { numberFormatter } from '../format/number.js';
import { placeFinder } from '../reshape/order.js';
import type { Strand } from '../reshape/strand.js';
import { Extent } from './scales/extent.js';
import type { Setting } from './setting.js';
import { traitReader } from './traits.js';

export interface ColorScale {
  items: ColorItem[];
  /** Each item's key in the colour channel. */
  keys: readonly number[];
  /** Each item's place in the theme's schemes. */
  places: readonly number[];
  ramp?: ColorRamp;
  /** A strand's entry in `items`, or -1. */
  indexOf(strand: Strand): number;
  of(strand: Strand): string;
  /** Each mark's colour, where a measure or the sign sets it. */
  each(strand: Strand): ((index: number) => string) | undefined;
}

const expand = (colors: Colors | undefined): string[] => listOf(colors).flatMap(splitColors);

export function resolveColors(setting: Setting, hidden: ReadonlySet<string>): ColorScale {
  const { shape, spec, options, look, report } = setting;
  const own = expand(options.color?.colorScheme);
  const palette = (place: number): string =>
    own.length > 0 ? own[place % own.length] : themeColor(look.colorScheme, place);
  const [shade, ...unused] =
    spec.values[0] === 'color' ? shape.plan.plotted.slice(0, 1) : shape.plan.on('color');
  for (const { path, id } of unused)
    report.warn(
      'not-applicable',
      path,
      `Only one measure can set the colour, so ${quote(id)} is only in the tooltip.`,
    );
  if (shade && spec.arrangement !== 'bins') return continuous(shade, setting);

  const channel = shape.channels.color;
  const present = new Set(shape.panes.flatMap(({ strands }) => strands.map(({ colorKey }) => colorKey)));
  const keys = channel.fields.length > 0 ? shape.colorKeys.filter((key) => present.has(key)) : [];
  const places = palettePlaces(keys, setting);
  const unique = uniqueNamer();
  const items = keys.map((key): ColorItem => {
    const id = unique(channel.id(key));
    const isOther = channel.values(key).some((value) => typeof value === 'symbol');
    const color =
      isOther && channel.fields.length === channel.real.length
        ? mix(look.textSecondary, look.surfaceColor, 0.5)
        : palette(places.get(key)!);
    return { id, alias: channel.label(key), color, hidden: hidden.has(id) };
  });
  applyMapping(items, setting);

  const { positiveColor, negativeColor } = options.color ?? {};
  const bySign =
    (spec.form ? spec.form === 'stems' : spec.mark === 'bar') &&
    spec.arrangement === 'categories' &&
    items.length === 1 &&
    (positiveColor ?? negativeColor) !== undefined;
  if (bySign) items[0].color = positiveColor ?? items[0].color;
  const indexes = new Map(keys.map((key, index) => [key, index]));
  const indexOf = (strand: Strand): number => indexes.get(strand.colorKey) ?? -1;
  const of = (strand: Strand): string => items[indexOf(strand)]?.color ?? palette(0);
  return {
    items,
    keys,
    places: keys.map((key) => places.get(key)!),
    indexOf,
    of,
    each: (strand) =>
      bySign ? (i) => (strand.values[i] < 0 ? (negativeColor ?? look.negativeColor) : of(strand)) : undefined,
  };
}

/** Past the end of the theme's colours come lighter and darker rounds of them, so series stay apart. */
function themeColor(scheme: readonly string[], place: number): string {
  const color = scheme[place % scheme.length];
  const round = Math.floor(place / scheme.length) % 3;
  return round === 0 ? color : mix(color, round === 1 ? '#000000' : '#ffffff', 0.35);
}

/** First-seen order, so that sorting the legend moves no colour; `color.domain` goes before it. */
function palettePlaces(
  keys: readonly number[],
  { options, shape, spec, look }: Setting,
): Map<number, number> {
  // A race with more rivals than colours gives the distinct ones to those that lead.
  const peaks = new Float64Array(shape.channels.color.size);
  if (spec.race && keys.length > look.colorScheme.length) {
    for (const { colorKey, values } of shape.panes.flatMap(({ strands }) => strands))
      for (const value of values) if (value > peaks[colorKey]) peaks[colorKey] = value;
  }
  const domain = options.color?.domain ?? [];
  const placeOf = domain.length > 0 ? placeFinder(domain, shape.channels.color) : () => -1;
  const taken = new Set<number>();
  let next = domain.length;
  return new Map(
    keys
      .toSorted((a, b) => peaks[b] - peaks[a] || a - b)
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
  const { shape, spec, options, look, language } = setting;
  const isPlotted = spec.values[0] === 'color';
  const read = traitReader(measure, shape.source);
  const valueAt = (strand: Strand, i: number): number => (isPlotted ? strand.values[i] : read(strand, i));
  const extent = new Extent();
  for (const { strands } of shape.panes) {
    for (const strand of strands)
      for (let i = 0; i < strand.values.length; i++) extent.add(valueAt(strand, i));
  }
  const [min, max] = extent.isEmpty ? [0, 1] : [extent.min, extent.max];

  const own = expand(options.color?.linearColorScheme);
  let stops = own.length > 0 ? own : [...look.linearColorScheme];
  if (stops.length === 1) stops = [mix(look.surfaceColor, stops[0], 0.15), stops[0]];
  // Cells tile the plot and can fade into it; a mark by itself has to stand out from it.
  else if (own.length === 0 && spec.arrangement !== 'cells') stops[0] = mix(stops[0], stops[1], 0.45);
  const colorOf = (value: number): string =>
    Number.isNaN(value) ? look.axisLineColor : colorAlong(stops, max > min ? (value - min) / (max - min) : 1);
  const title = isPlotted ? shape.plan.plotted.map(({ alias }) => alias).join(' & ') : measure.alias;
  const middle = colorOf((min + max) / 2);
  return {
    items: [],
    keys: [],
    places: [],
    ramp: { title, min, max, stops, textAt: numberFormatter(measure, language.locale) },
    indexOf: () => -1,
    of: () => middle,
    each: (strand) => (i) => colorOf(valueAt(strand, i)),
  };
}
