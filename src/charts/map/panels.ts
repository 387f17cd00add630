import { mix } from '../../../builders/shared/color.js';
import { groupBy, sum } from '../../../builders/shared/utils.js';
import { quote } from '../../diagnostics.js';
import { autoFormatter, numberFormatter } from '../../format/number.js';
import { type ChartContext, keepDrawable, type VisibleFacet } from '../../resolve/context.js';
import { type MarkGroup, type Member, membersOf, resolveItems, totalOf } from '../../resolve/marks/items.js';
import { scaleText } from '../../resolve/scales/axis-style.js';
import { limitDrawn } from '../common/crowding.js';
import { isTally, withoutValues } from '../common/tally.js';
import { type Look, layOutMap } from './layout.js';
import { type Locator, locatorOf, type Site } from './locate.js';
import type { MapPanel } from './model.js';
import type { Outlines } from './outlines/at-hand.js';
import { type Outline, viewerOf } from './projection.js';

/** The rows at a site, or on the route between two. */
interface Located extends MarkGroup {
  from: Site;
  to?: Site;
}

const titleOf = ({ name, at }: Site): string => name || `${at[1]}, ${at[0]}`;

function locateMembers(facet: VisibleFacet, { locate }: Locator, context: ChartContext): Located[] {
  return membersOf(facet, context).flatMap((member) => {
    const [from, end] = locate(member.key) ?? [];
    if (!from) return [];
    const to = end?.key === from.key ? undefined : end;
    const title = to ? `${titleOf(from)} → ${titleOf(to)}` : titleOf(from);
    return { from, to, members: [member], name: to ? title : from.name, title };
  });
}

/** A region has one colour, so of several series it takes that of the greatest. */
function winners(regions: Located[], { reshaped, report }: ChartContext): Located[] {
  return [...groupBy(regions, ({ from }) => from.key).values()].map((rivals) => {
    const [first] = rivals.sort((a, b) => totalOf(b.members) - totalOf(a.members));
    if (rivals.length > 1) {
      const [{ id, path }] = reshaped.encoding.color;
      const message = `${quote(first.name)} has several values of ${quote(id)}, and shows only the greatest. Encode it as "column" for a map of each.`;
      report.warn('repeated-rows', path, message);
    }
    return first;
  });
}

/** The ends of routes are marks too, so that they are named. Each holds the routes that meet there. */
function withEnds(places: Located[], routes: readonly Located[]): Located[] {
  const taken = new Set(places.map(({ from }) => from.key));
  const ends = routes.flatMap(({ from, to, members }) => [from, to!].map((site) => ({ site, members })));
  const sites = groupBy(
    ends.filter(({ site }) => !taken.has(site.key)),
    ({ site }) => site.key,
  );
  const added = [...sites.values()].map((own): Located => {
    const [{ site }] = own;
    return {
      from: site,
      name: site.name,
      title: titleOf(site),
      members: own.flatMap(({ members }): readonly Member[] => members),
    };
  });
  return [...places, ...added];
}

/** One map for each facet, all with the same view and the same scale of sizes. */
export function mapPanels(outlines: Outlines, context: ChartContext): MapPanel[] {
  const { reshaped, options, theme, colors } = context;
  limitDrawn(
    'places and routes',
    sum(context.facets.flatMap(({ series }) => series.map(({ values }) => values.length))),
    context,
  );
  const locator = locatorOf(reshaped.channels.category, outlines, context);
  if (!locator) return [];
  const { atlas } = locator;
  const corners = sum(
    [...atlas.lands.values()].flatMap(({ polygons }) =>
      polygons.flatMap(({ coordinates }) => coordinates.map(({ length }) => length)),
    ),
  );
  limitDrawn(
    'corners of outlines in all panels',
    corners * context.facets.length,
    context,
    'Use fewer panels, or simpler outlines.',
  );

  const [measure] = reshaped.plan.plotted;
  const hasSizes = measure.encoding === 'size';
  const facets = context.facets.map((facet) => ({
    ...facet,
    series: hasSizes
      ? facet.series.map((data) => keepDrawable(data, (value) => value >= 0, 'no size is negative', context))
      : facet.series,
  }));
  const located = facets.map((facet) => locateMembers(facet, locator, context));
  locator.reportLost();
  const all = located.flat();
  if (all.length === 0) return [];

  const hasRoutes = all.some(({ to }) => to);
  const shades = !hasSizes && !hasRoutes && all.every(({ from }) => from.land);
  const isBare = isTally(context);
  const sized = hasSizes && !isBare ? all.filter(({ to }) => !!to === hasRoutes) : [];
  const greatest = sized.reduce((most, { members }) => Math.max(most, totalOf(members)), 0);
  const weightOf = (size: number): number | undefined => (greatest > 0 ? size / greatest : undefined);

  const lands = all.flatMap(({ from, to }) => [from.land ?? [], to?.land ?? []].flat());
  const others = all.map(({ from, to }): Outline =>
    to
      ? { type: from.land ? 'MultiPoint' : 'LineString', coordinates: [from.at, to.at] }
      : { type: 'Point', coordinates: from.at },
  );
  const viewer = viewerOf(atlas, { lands: [...new Set(lands)], others }, options.mapFit === 'whole');
  const { locale } = context.language;
  const showsKey = options.legend?.enable !== false;
  const look: Look = {
    atlas,
    viewer,
    ground: options.noDataColor ?? mix(theme.surfaceColor, theme.textSecondary, shades ? 0.16 : 0.14),
    keyText: { ...scaleText(context), fontSize: 11 },
    noData: showsKey && shades ? context.language.words.noData : undefined,
    sizes:
      showsKey && greatest > 0
        ? { title: measure.alias, greatest, format: numberFormatter(measure, locale, autoFormatter(locale)) }
        : undefined,
    mostWeight: Math.max(
      ...located.map((own) => sum(own.map(({ members }) => weightOf(totalOf(members)) ?? 0))),
    ),
    mostMarks: located.reduce((most, { length }) => Math.max(most, length), 0),
  };

  const labelling =
    isBare || hasRoutes || (shades && !colors.ramp && measure.alias === context.language.words.count)
      ? withoutValues(context)
      : context;
  return facets.map((facet, i) => {
    const routes = located[i].filter(({ to }) => to);
    const own = located[i].filter(({ to }) => !to);
    const places = shades ? winners(own, context) : withEnds(own, routes);
    const dots = resolveItems(places, { role: 'place', labelPosition: 'outside' }, facet, labelling);
    const lines = resolveItems(routes, { role: 'route' }, facet, context);
    const panel: MapPanel = {
      ...context.grid.place(facet, true),
      kind: 'map',
      map: locator.map,
      runs: [...dots.runs, ...lines.runs],
      places: places.map(({ from: { at, land, code } }, place) => {
        const mark = dots.named[place];
        return {
          ...mark,
          at,
          code,
          region: shades ? land!.id : undefined,
          weight: hasRoutes ? undefined : weightOf(mark.size),
        };
      }),
      routes: routes.map(({ from, to }, place) => ({
        ...lines.named[place],
        ends: [from.at, to!.at],
        isTravelled: !from.land,
        weight: weightOf(lines.named[place].size),
      })),
      layOut: (view) => layOutMap(panel, look, view, i === facets.length - 1),
      heightAt: (width) => width * Math.min(1, Math.max(0.45, viewer.aspect)) + 24,
      hasGround: true,
    };
    return panel;
  });
}
