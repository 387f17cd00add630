import { mix } from '../../../builders/shared/color.js';
import { range, sum } from '../../../builders/shared/utils.js';
import { quote } from '../../diagnostics.js';
import { isChinese } from '../../format/words.js';
import { addsUp } from '../../reshape/aggregate.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';
import { type MarkGroup, membersOf, resolveItems } from '../../resolve/marks/items.js';
import { expand } from '../../resolve/scales/ramp.js';
import { penOf } from '../common/boxes.js';
import { limitDrawn } from '../common/crowding.js';
import { errorOf, fitEllipses, TOLERANCE } from './ellipses.js';
import { layOutVenn } from './layout.js';
import type { Venn } from './model.js';
import { type Part, partsOf } from './sets.js';

const NEEDS =
  'A Venn diagram needs two or three sets: a dimension of sets and one of their members, or rows such as "A", "B" and "A & B" with a measure.';

function vennOf(
  facet: VisibleFacet,
  parts: readonly Part[],
  all: readonly string[],
  context: ChartContext,
): Venn & { total: number } {
  const { colors, theme, options, report, language } = context;
  const [measure] = facet.group.measures;
  const sizeOf = (name: string): number =>
    sum(parts.flatMap(({ names, size }) => (names.includes(name) ? size : [])));
  const names = all.filter((name) => sizeOf(name) > 0);
  const total = sum(parts.map(({ size }) => size));
  const maskOf = (part: Part): number => sum(part.names.map((name) => 1 << names.indexOf(name)));
  const shares = range(0, 1 << names.length).map(
    (mask) => (parts.find((part) => maskOf(part) === mask)?.size ?? 0) / total || 0,
  );
  const ellipses = names.length > 0 ? fitEllipses(shares) : [];
  const error = errorOf(ellipses, shares);
  if (error > TOLERANCE * 2) {
    const message = `No three ellipses were found with just these overlaps, so an area is off by ${language.share(error)} of the whole. The numbers are right.`;
    report.warn('inexact-areas', measure.path, message);
  }

  const scheme = [...expand(options.color?.colorScheme), ...theme.colorScheme];
  const colorOf = (name: string): string =>
    colors.items.find(({ alias }) => alias === name)?.color ?? scheme[all.indexOf(name) % scheme.length];
  const groups = parts.map((part): MarkGroup => {
    const own = names.filter((name) => part.names.includes(name));
    const outside = names.filter((name) => !own.includes(name));
    const blend = own.map(colorOf).reduce((mixed, color, i) => mix(mixed, color, 1 / (i + 1)));
    // A zone's size is its own, whatever its rows would give.
    const members = part.members.map((member) => ({
      ...member,
      data: { ...member.data, measure: { ...measure, aggregate: 'sum' as const } },
    }));
    const name = own.join(' ∩ ');
    const title = outside.length > 0 ? (isChinese(language.locale) ? `仅${name}` : `Only ${name}`) : name;
    return {
      name,
      title,
      members,
      size: part.size,
      shade: () => mix(blend, theme.surfaceColor, [0.62, 0.4, 0.18][own.length - 1]),
    };
  });
  const numbering = {
    ...context,
    options: { ...options, label: { showDimension: false, ...options.label } },
  };
  const { named, runs } = resolveItems(
    groups,
    { role: 'zone', labelPosition: 'inside', total },
    facet,
    numbering,
  );
  const showsTotals = options.label?.enable !== false && options.label?.showValue !== false;
  return {
    ...context.grid.place(facet, true),
    kind: 'venn',
    isOneSeries: true,
    total,
    runs,
    sets: names.map((name, i) => ({
      label: showsTotals ? `${name}\n${context.format(measure)(sizeOf(name))}` : name,
      color: colorOf(name),
      ellipse: ellipses[i],
    })),
    zones: named.map((mark, i) => ({ ...mark, mask: maskOf(parts[i]) })),
    layOut: () => [],
    hasGround: true,
  };
}

export function vennPanels(context: ChartContext): Venn[] {
  const { facets, reshaped, report, colors } = context;
  const [field] = reshaped.encoding.category;
  limitDrawn('Venn diagrams', facets.length, context, 'Use fewer panels.');
  const found = facets.map((facet) => (field ? partsOf(membersOf(facet, context), context) : []));
  if (found.includes(undefined)) return [];
  const parts = found.map((own) => own!.filter(({ names, size }) => names.length > 0 && size > 0));
  const all = [
    ...new Set(
      found.flatMap((own) =>
        own!.toSorted((a, b) => a.names.length - b.names.length).flatMap(({ names }) => names),
      ),
    ),
  ];
  const places = new Map(colors.items.map(({ alias }, place) => [alias, place]));
  all.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
  if (
    all.length > 3 ||
    all.length < (colors.items.some(({ hidden }) => hidden) ? 1 : 2) ||
    parts.flat().length === 0
  ) {
    const has = field
      ? ` ${quote(field.id)} gives ${all.length}${all.length > 3 ? '; keep three with "filter"' : ''}.`
      : '';
    report.warn('unsuitable-data', field?.path ?? 'dimensions', NEEDS + has);
    return [];
  }
  for (const { id, path } of reshaped.plan.plotted.filter(
    (measure) => measure.aggregate !== 'figure' && !addsUp(measure),
  ))
    report.warn(
      'not-applicable',
      `${path}.aggregate`,
      `Areas add up, so the figures of ${quote(id)} are summed over each zone's members.`,
    );

  const pen = penOf(context);
  const panels = facets.map((facet, i) => vennOf(facet, parts[i], all, context));
  return panels.map(({ total, ...panel }, i): Venn => {
    // The panels of a measure share one scale of areas, as far as their shapes allow.
    const peers = panels.filter((peer, j) => facets[j].group === facets[i].group && peer.total > 0);
    const sharing = peers.map((peer) => ({ sets: peer.sets, weight: Math.sqrt(peer.total / total) }));
    return {
      ...panel,
      layOut: ({ plot }) => (total > 0 ? layOutVenn(panel, sharing, plot, pen) : []),
      crowding(items) {
        const wanted =
          panel.sets.length + panel.zones.filter(({ marks, index }) => marks.labels?.textAt(index)).length;
        const lost = wanted - items().flatMap(({ texts }) => texts).length;
        return lost > 0
          ? {
              path: 'dimensions',
              message: `${lost} of ${wanted} labels have no room. Draw the chart larger.`,
            }
          : undefined;
      },
    };
  });
}
