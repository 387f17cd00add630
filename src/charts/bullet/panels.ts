import type { Panel } from '../../../builders/model/index.js';
import { mix } from '../../../builders/shared/color.js';
import { clamp } from '../../../builders/shared/utils.js';
import type { BulletBand } from '../../document/types/indicators.js';
import { explicitFormat } from '../../format/number.js';
import type { PlottedMeasure } from '../../reshape/measures.js';
import { byGroup, type ChartContext } from '../../resolve/context.js';
import { type Member, resolveItems } from '../../resolve/marks/items.js';
import { scaleText } from '../../resolve/scales/axis-style.js';
import { Extent } from '../../resolve/scales/extent.js';
import { linearScale } from '../../resolve/scales/linear.js';
import { labelFormat } from '../../resolve/text/label-format.js';
import { labelStyle } from '../../resolve/text/labels.js';
import { toneColor, toneOf } from '../common/change.js';
import { isHigherBetter, maxOf, shareOfTarget, targetOf } from '../common/goals.js';
import { nameOf, onlyMember } from '../common/named-series.js';
import { say } from '../common/say.js';
import { needsTexts } from '../common/scene-parts.js';
import { heightOfBullets, layOutBullets } from './layout.js';
import type { Bullet, Bullets, BulletScale } from './model.js';

function bandsOf({ bands }: PlottedMeasure, { options }: ChartContext): BulletBand[] {
  return (bands ?? options.bands ?? options.gauge?.bands ?? [])
    .map((band) => (typeof band === 'number' ? { to: band } : band))
    .sort((a, b) => a.to - b.to);
}

/** One measure's scale, from zero to its furthest value, target or band. */
function scaleOf(measure: PlottedMeasure, members: readonly Member[], context: ChartContext) {
  const { options, theme } = context;
  const bands = bandsOf(measure, context);
  const targets = members.map((member) => targetOf(member, context));
  const values = members.map(({ value }) => value);
  const given = [...bands.map(({ to }) => to), ...members.map((member) => maxOf(member, context))];
  const extent = new Extent().addAll([0, ...values, ...targets, ...given]);
  const hasTargets = !targets.some(Number.isNaN);
  const isShare =
    !hasTargets && extent.min >= 0 && (explicitFormat(measure)?.type === 'percent' || extent.max <= 1);
  if (isShare) extent.add(1);
  const isProgress = bands.length === 0 && (hasTargets || isShare) && extent.min >= 0;
  const { axis } = linearScale(
    {
      options: {
        nice: !isProgress && !given.includes(extent.max),
        ...options.xAxis,
        log: false,
        customDistribution: undefined,
      },
      extent,
      marks: new Extent().addAll(values),
      measures: [measure],
      steps: 4,
      title: '',
    },
    context,
  );
  const at = (value: number): number => clamp((value - axis.min) / (axis.max - axis.min), 0, 1);
  // The worse a band, the darker, so that they read in order without colour.
  const shadeOf = (band: number): string => {
    const badness = (isHigherBetter(measure, context) ? bands.length - band : band + 1) / bands.length;
    return mix(theme.surfaceColor, theme.textSecondary, 0.08 + 0.26 * badness);
  };
  return {
    at,
    format:
      isShare && !explicitFormat(measure) && isProgress
        ? context.language.share
        : labelFormat(context, measure, Float64Array.from([...values, ...targets])),
    trackTo: (target: number): number =>
      isProgress && target > 0 && given.every(Number.isNaN) ? at(target) : isShare ? at(1) : 1,
    bands: bands.map(({ to, color, label }, band) => ({
      from: band > 0 ? at(bands[band - 1].to) : 0,
      to: at(to),
      color: color ?? shadeOf(band),
      label,
    })),
    bandAt: (value: number): string | undefined => bands.find(({ to }) => value <= to)?.label,
    ticks: isProgress || !axis.label ? [] : axis.ticks.map((tick) => ({ at: at(tick.at), text: tick.text })),
  };
}

export function bulletPanels(context: ChartContext): Panel[] {
  const { reshaped, theme, language } = context;
  return byGroup(context, (facets, { measures }) => {
    const everyMember = facets.flatMap(({ allSeries }) => allSeries).map(onlyMember);
    const of =
      (measure: PlottedMeasure) =>
      ({ data }: Member): boolean =>
        data.measure === measure;
    const scales = measures.map((measure) => scaleOf(measure, everyMember.filter(of(measure)), context));

    return facets.map((facet): Panel => {
      const members = facet.series.map(onlyMember);
      const targets = members.map((member) => targetOf(member, context));
      const groups = members.map((member, i) => {
        const measure = member.data.measure!;
        const band = scales[measures.indexOf(measure)].bandAt(member.value);
        const lines = [
          ...(Number.isNaN(targets[i])
            ? []
            : [{ name: say(language, 'Target', '目标'), value: context.format(measure)(targets[i]) }]),
          ...(band ? [{ name: say(language, 'Band', '区间'), value: band }] : []),
        ];
        return { name: nameOf(member.data, context), title: '', members: [member], lines };
      });
      const { named, runs } = resolveItems(groups, { role: 'bullet' }, facet, context);

      const own = measures.map((measure, place): BulletScale => {
        const { at, format, trackTo, bands, ticks } = scales[place];
        const bullets = members.flatMap(({ data, value }, i): Bullet[] => {
          if (data.measure !== measure) return [];
          const goal = targets[i];
          const arrow = value > goal ? '▲ ' : value < goal ? '▼ ' : '';
          const share = shareOfTarget(value, goal, measure);
          const target = Number.isNaN(goal)
            ? undefined
            : {
                at: at(goal),
                text:
                  share === undefined
                    ? say(language, `${arrow}target ${format(goal)}`, `${arrow}目标${format(goal)}`)
                    : say(
                        language,
                        `${language.share(share)} of ${format(goal)}`,
                        `${format(goal)}的${language.share(share)}`,
                      ),
                color: toneColor(toneOf(value - goal || 0, measure, context), context),
              };
          return [
            {
              ...named[i],
              from: at(0),
              to: at(value || 0),
              text: Number.isNaN(value) ? '–' : format(value),
              target,
              track: trackTo(goal),
            },
          ];
        });
        return { bullets, bands, ticks };
      });
      const label = labelStyle(context, 'outside')?.style;
      const panel: Bullets = {
        ...context.grid.place(facet, !reshaped.channels.color.hasMeasure),
        kind: 'bullet',
        scales: own,
        runs,
        label,
        text: scaleText(context),
        trackColor: mix(theme.surfaceColor, theme.textSecondary, 0.16),
        targetColor: theme.textPrimary,
        layOut: ({ plot, isShown }) =>
          layOutBullets(
            { ...panel, scales: own.map((scale) => ({ ...scale, bullets: scale.bullets.filter(isShown) })) },
            plot,
          ),
        crowding: label && needsTexts(members.length, 'bars', 2),
        heightAt: (width) => heightOfBullets(panel, width),
        hasGround: true,
      };
      return panel;
    });
  });
}
