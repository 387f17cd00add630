import type { Panel } from '../../../builders/model/index.js';
import { contrast, mix, READABLE } from '../../../builders/shared/color.js';
import { memoize } from '../../../builders/shared/utils.js';
import { wordsOf } from '../../data/detect.js';
import { quote } from '../../diagnostics.js';
import { explicitFormat } from '../../format/number.js';
import type { PlottedMeasure } from '../../reshape/measures.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';
import { type Member, resolveItems, totalOf } from '../../resolve/marks/items.js';
import { scaleText } from '../../resolve/scales/axis-style.js';
import { labelStyle } from '../../resolve/text/labels.js';
import { figureFormatter } from '../common/change.js';
import { maxOf, targetOf } from '../common/goals.js';
import { nameOf, onlyMember } from '../common/named-series.js';
import { say } from '../common/say.js';
import { needsTexts } from '../common/scene-parts.js';
import { layOutLiquids } from './layout.js';
import type { Liquids, Vessel } from './model.js';

const isFilled = ({ value }: Member): boolean => !Number.isNaN(value);

/** 1 or 100 where a measure's values are shares already, by their format, their name or their size. */
function unitOf(measure: PlottedMeasure, { facets }: ChartContext): number | undefined {
  const { type, suffix = '', symbol = '' } = explicitFormat(measure) ?? {};
  const series = facets.flatMap(({ allSeries }) => allSeries).filter((data) => data.measure === measure);
  const areWithin = (most: number): boolean => series.every(({ values }) => !(values[0] > most));
  if (type === 'percent' || type === 'permille') return 1;
  if ((suffix + symbol + measure.alias).includes('%')) return 100;
  if (areWithin(1)) return 1;
  return /\b(?:percent|percentage|pct)\b/.test(wordsOf(measure.id)) && areWithin(100) ? 100 : undefined;
}

export function liquidPanels(context: ChartContext): Panel[] {
  const { reshaped, theme, language, report } = context;
  const unitFor = memoize((measure: PlottedMeasure) => unitOf(measure, context));
  const label = labelStyle(context, 'inside')?.style;
  const fillOf = memoize((color: string): string => {
    const tints = [0.55, 0.45, 0.35, 0.25].map((amount) => mix(theme.surfaceColor, color, amount));
    return (
      tints.find((tint) => contrast(label?.color ?? theme.textPrimary, tint) >= READABLE + 1) ?? tints.at(-1)!
    );
  });

  /** Each value is a share of its target or its `max`; else it is one already; else it is one of its measure's total. */
  function sharesOf({ series, allSeries }: VisibleFacet) {
    const partsOf = memoize((measure: PlottedMeasure) => {
      const parts = allSeries
        .map(onlyMember)
        .filter((member) => member.data.measure === measure && isFilled(member));
      return parts.length > 1 ? totalOf(parts) : NaN;
    });
    return series
      .map(onlyMember)
      .filter(isFilled)
      .map((member) => {
        const measure = member.data.measure!;
        const given = [targetOf(member, context), maxOf(member, context)].find((whole) => whole > 0);
        const unit = given === undefined ? unitFor(measure) : undefined;
        const whole = given ?? unit ?? partsOf(measure);
        const [part, of] = [member.value, whole].map(figureFormatter(measure, language.locale));
        const share = member.value / whole;
        const text = unit && explicitFormat(measure) ? part : language.share(share);
        return {
          member,
          share,
          text,
          note: unit ? '' : say(language, `${part} of ${of}`, `${part} / ${of}`),
        };
      });
  }

  const all = context.facets.map(sharesOf);
  const hasShare = ({ share }: { share: number }): boolean => share < 1e6;
  const lacking = all.flat().find((one) => !hasShare(one));
  if (lacking) {
    const { id, path } = lacking.member.data.measure!;
    const fix =
      'Give a "target" that it is a part of, or a value from 0 to 1, or a dimension that divides a total.';
    report.warn(
      'unsuitable-data',
      path,
      `A liquid chart needs a share, and ${quote(id)} holds ${lacking.member.value}. ${fix}`,
    );
    if (!all.flat().some(hasShare)) return [];
  }

  return context.facets.map((facet, place): Panel => {
    const shares = all[place].filter(hasShare);
    const groups = shares.map(({ member, text, note }) => ({
      name: nameOf(member.data, context),
      title: '',
      members: [member],
      lines: note ? [{ name: language.words.share, value: `${text} (${note})` }] : [],
    }));
    const { named, runs } = resolveItems(groups, { role: 'vessel' }, facet, context);
    const vessels = shares.map(({ share, text, note }, i): Vessel => ({
      ...named[i],
      share,
      text,
      note,
      fill: fillOf(named[i].color),
    }));
    const panel: Liquids = {
      ...context.grid.place(facet, !reshaped.channels.color.hasMeasure),
      kind: 'liquid',
      vessels,
      runs,
      label,
      text: scaleText(context),
      layOut: ({ plot, isShown }) => layOutLiquids({ ...panel, vessels: vessels.filter(isShown) }, plot),
      crowding: label && needsTexts(vessels.length, 'circles', 2),
    };
    return panel;
  });
}
