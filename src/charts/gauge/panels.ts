import type { SceneItem } from '../../../builders/layout/scene.js';
import type { Panel } from '../../../builders/model/index.js';
import { clamp } from '../../../builders/shared/utils.js';
import { autoFormatter, expandFormat, numberFormatter } from '../../format/number.js';
import type { PlottedMeasure } from '../../reshape/measures.js';
import { byGroup, type ChartContext, type VisibleFacet } from '../../resolve/context.js';
import { measureReader } from '../../resolve/marks/fields.js';
import { type Member, membersOf, resolveItems } from '../../resolve/marks/items.js';
import { scaleText } from '../../resolve/scales/axis-style.js';
import { Extent } from '../../resolve/scales/extent.js';
import { ceilTo, floorTo, roundStep } from '../../resolve/scales/ticks.js';
import { layOutGauge } from './layout.js';
import type { Dial, Gauge } from './model.js';

type Range = readonly [min: number, max: number];

/** Round ends that take in zero, every value, the target and the bands. Shares run to 100%. */
function roundRange(
  measure: PlottedMeasure,
  facets: readonly VisibleFacet[],
  { options }: ChartContext,
): Range {
  const { min = 0, max = 0, target = 0, bands = [] } = options.gauge ?? {};
  const extent = new Extent().addAll([0, min, max, target, ...bands.map(({ to }) => to)]);
  for (const { allSeries } of facets) for (const { values } of allSeries) extent.addAll(values);
  if (extent.min === extent.max || expandFormat(measure.numFormat).type === 'percent') extent.add(1);
  // A full dial reads as a goal that is met, so a value alone never ends one.
  const isGiven = bands.some(({ to }) => to === extent.max) || extent.max === 1 || extent.max === 100;
  const step = roundStep(extent.max / 5 - extent.min / 5);
  return [floorTo(extent.min, step), isGiven ? extent.max : ceilTo(extent.max * 1.001, step)];
}

/** The document's ends, else those of a dial's own measures, else the round ones. */
function rangeOf(
  { data, index, value }: Member,
  round: Range,
  { options, reshaped, report }: ChartContext,
): Range {
  const [min, max] = (['min', 'max'] as const).map((end, i) => {
    const [extra] = reshaped.plan.on(end);
    const own = options.gauge?.[end] ?? (extra ? measureReader(extra, reshaped.source)(data, index) : NaN);
    return Number.isNaN(own) ? round[i] : own;
  });
  if (min >= max) {
    report.warn('bad-value', 'gauge', `A dial cannot run from ${min} to ${max}, so round ends are used.`);
    return round;
  }
  if (value < min || value > max) {
    const message = `${value} is off a dial that runs from ${min} to ${max}, so its arc stops at the end.`;
    report.warn('out-of-range', 'gauge', message);
  }
  return [min, max];
}

function crowdingOf(
  { dials, runs }: Gauge,
  items: () => SceneItem[],
): { path: string; message: string } | undefined {
  const isLabelled = runs[0]?.labels?.selective === false;
  if (!isLabelled || dials.length < 2 || items().some(({ texts }) => texts.length > 0)) return undefined;
  const message = `${dials.length} dials are too small to be read. Draw the chart larger, or set "topN".`;
  return { path: 'dimensions', message };
}

/** A dial for each category. */
export function gaugePanels(context: ChartContext): Panel[] {
  const { reshaped, options, theme, report } = context;
  const { category } = reshaped.channels;
  const { target } = options.gauge ?? {};
  const bands = options.gauge?.bands?.toSorted((a, b) => a.to - b.to) ?? [];
  return byGroup(context, (facets, { measures: [measure] }) => {
    const round = roundRange(measure, facets, context);
    const { locale } = context.language;
    const format = numberFormatter(measure, locale, autoFormatter(locale));
    return facets.map((facet): Panel => {
      const members = membersOf(facet, context);
      const markGroups = members.map((member) => ({
        name: category.label(member.key),
        members: [member],
        shade: (own: string) => bands.find(({ to }) => member.value <= to)?.color ?? own,
      }));
      const { named, runs } = resolveItems(
        markGroups,
        { role: 'dial', labelPosition: 'outside' },
        facet,
        context,
      );
      const dials = members.map((member, i): Dial => {
        const [min, max] = rangeOf(member, round, context);
        const at = (value: number): number => clamp((value - min) / (max - min), 0, 1);
        const hasTarget = target !== undefined && target >= min && target <= max;
        if (target !== undefined && !hasTarget)
          report.warn('out-of-range', 'gauge.target', `${target} is off the dial, so it is not marked.`);
        return {
          ...named[i],
          from: at(0),
          to: at(member.value),
          ends: [format(min), format(max)],
          target: hasTarget ? { at: at(target), text: format(target) } : undefined,
          bands: bands.map(({ to, color }, band) => ({
            from: at(bands[band - 1]?.to ?? min),
            to: at(to),
            color,
          })),
        };
      });
      const gauge: Gauge = {
        ...context.grid.place(facet, !category.hasMeasure),
        kind: 'gauge',
        dials,
        runs,
        text: scaleText(context),
        trackColor: theme.borderColor,
        targetColor: theme.textPrimary,
        layOut: ({ plot, isShown }) => layOutGauge({ ...gauge, dials: dials.filter(isShown) }, plot),
        crowding: (items) => crowdingOf(gauge, items),
        hasGround: true,
        isRound: true,
      };
      return gauge;
    });
  });
}
