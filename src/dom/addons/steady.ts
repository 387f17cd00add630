import type { ChartModel } from '../../../builders/model/index.js';
import { baseAxis } from '../../../builders/shared/panels.js';
import { plainText } from '../../data/columns.js';
import type { Options } from '../../document/types/options.js';
import type { VSeed } from '../../document/types/vseed.js';
import type { Addon, Live } from '../addon.js';
import type { Compiled } from '../compilation.js';
import { groupOf, othersIn } from './group.js';
import { placesOf } from './places.js';
import { sharedBy } from './shared.js';

/** A chart's series, by names that other charts use too. */
interface Legend {
  /** The fields that make the series. */
  fields: string;
  /** Each series' id in this chart, in the order of the palette. */
  ids: Map<string, string>;
  /** One measure and no more, which alone is no reason to leave the first colour. */
  isLone: boolean;
}

function legendOf(compiled: Compiled): Legend | undefined {
  const { colorItems, interaction } = compiled.model;
  if (!interaction || colorItems.length === 0) return undefined;
  const places = placesOf(compiled);
  const series = colorItems.map((item, index) => ({ ...item, ...interaction.seriesAt(index) }));
  const dimensions = Object.keys(series[0].dimensions);
  const byMeasure = dimensions.length === 0 || new Set(series.map(({ measure }) => measure)).size > 1;
  const placeOf = (color: string): number => compiled.ui.theme.colorScheme.indexOf(color) >>> 0;
  const nameOf = ({ dimensions: values, measure }: (typeof series)[number]): string =>
    JSON.stringify([Object.values(values).map(plainText), byMeasure && measure]);
  return {
    fields: JSON.stringify([dimensions.map((id) => places.field(id).field ?? id), byMeasure]),
    ids: new Map(
      series.toSorted((a, b) => placeOf(a.color) - placeOf(b.color)).map((one) => [nameOf(one), one.id]),
    ),
    isLone: dimensions.length === 0 && series.length === 1,
  };
}

/** The names of a chart's categories, where their order comes from the rows. */
function categoriesOf(compiled: Compiled): string[] | undefined {
  const { panels, interaction } = compiled.model;
  const [panel, places] = [panels[0], placesOf(compiled)];
  const id = interaction?.categoryFields[0];
  if (id === undefined || panel?.kind !== 'cartesian' || panels.length > 1) return undefined;
  const [axis, { timeUnit, bin }] = [baseAxis(panel), places.field(id)];
  return axis.kind === 'band' && !timeUnit && !bin ? axis.labels : undefined;
}

const seriesOf = ({ colorItems }: ChartModel): string[] | undefined =>
  colorItems.length > 1 ? colorItems.map(({ id }) => id) : undefined;

/** In a linked chart a series has the colour that it has in the others, and nothing changes places under their filters. */
export function attach(live: Live): Addon {
  const shared = sharedBy(live);
  let legend: Legend | undefined;
  let orders: Partial<Record<'sort' | 'sortLegend', string[]>> = {};

  /** With a name that no series has in the places of the others' series. */
  function domain(): string[] {
    const names = (legend && groupOf(live)?.palettes.get(legend.fields)) ?? [];
    if (legend?.isLone && !names.some((name) => legend!.ids.has(name))) return [];
    return names.map((name) => legend!.ids.get(name) ?? `\0${name}`);
  }

  function learn(compiled: Compiled): void {
    const [found, group] = [legendOf(compiled), groupOf(live)];
    if (!found || !group) return;
    // A series that a filter has removed is remembered, which spares a second pass when it comes back.
    legend =
      legend?.fields === found.fields ? { ...found, ids: new Map([...legend.ids, ...found.ids]) } : found;
    const names = group.palettes.get(found.fields) ?? [];
    const known = new Set(names);
    const added = found.isLone ? [] : [...found.ids.keys()].filter((name) => !known.has(name));
    group.palettes.set(found.fields, [...names, ...added]);
    if (added.length > 0) for (const other of othersIn(group, live)) sharedBy(other).recolor?.();
  }

  let used: string[] = [];
  shared.recolor = () => legend?.isLone && used.length === 0 && domain().length > 0 && live.redraw();

  function steadied(vseed: VSeed): VSeed {
    const own = vseed as Options;
    const added: Options = {};
    used = domain();
    if (used.length > 0 && !own.color?.domain) added.color = { ...own.color, domain: used };
    for (const key of ['sort', 'sortLegend'] as const)
      if (shared.isNarrowed && orders[key] && !own[key] && !own.topN)
        added[key] = { customOrder: orders[key] };
    return Object.keys(added).length > 0 ? ({ ...vseed, ...added } as VSeed) : vseed;
  }

  return {
    async compile(vseed, next) {
      if (!groupOf(live) || !vseed) return next(vseed);
      const compiled = await next(steadied(vseed));
      if (!compiled) return undefined;
      if (!shared.isNarrowed) orders = { sort: categoriesOf(compiled), sortLegend: seriesOf(compiled.model) };
      learn(compiled);
      const wanted = domain();
      const isRight = compiled.model.colorItems.every(({ id }) => wanted.indexOf(id) === used.indexOf(id));
      return isRight ? compiled : next(steadied(vseed));
    },
  };
}
