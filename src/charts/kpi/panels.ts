import type { MarkItem, Panel, TooltipLine } from '../../../builders/model/index.js';
import { memoize } from '../../../builders/shared/utils.js';
import type { MeasureField } from '../../data/fields.js';
import type { Language } from '../../format/language.js';
import { explicitFormat } from '../../format/number.js';
import { byGroup, type ChartContext } from '../../resolve/context.js';
import { measureReader } from '../../resolve/marks/fields.js';
import { type Member, resolveItems } from '../../resolve/marks/items.js';
import { changeOf, figureFormatter, toneColor, toneOf } from '../common/change.js';
import { shareOfTarget, targetOf } from '../common/goals.js';
import { nameOf } from '../common/named-series.js';
import { say } from '../common/say.js';
import { needsTexts } from '../common/scene-parts.js';
import { type Steps, stepsOf } from '../common/series-in-time.js';
import { sparkOf } from '../sparkline/panels.js';
import { changeBeside } from './fields.js';
import { heightOfFigures, layOutFigures } from './layout.js';
import type { Figure, Figures } from './model.js';
import { reachedIn } from './open-period.js';

const CHINESE_UNITS = {
  year: '年',
  quarter: '季度',
  month: '月',
  week: '周',
  day: '天',
  hour: '小时',
  minute: '分钟',
};

function earlierBy(offset: number | keyof typeof CHINESE_UNITS, language: Language): string {
  return typeof offset === 'number'
    ? say(language, `${offset} periods earlier`, `${offset}期前`)
    : say(language, `${offset === 'hour' ? 'an' : 'a'} ${offset} earlier`, `一${CHINESE_UNITS[offset]}前`);
}

/** The change on the period before, or on the one that the measure's window names. */
function resolveChange(
  { data, index, value }: Member,
  steps: Steps,
  context: ChartContext,
): Figure['change'] {
  const { reshaped, language } = context;
  const measure = data.measure!;
  const own = changeBeside(measure, context.fields);
  const before = own
    ? value - measureReader(own, reshaped.source)(data, index)
    : (data.values[index - 1] ?? NaN);
  const change = changeOf([before, value], measure, context, own && own.numFormat !== 'percent');
  if (!change) return undefined;
  const { offset = 1 } = own?.window ?? {};
  const then =
    offset === 1 && index > 0 ? steps.textAt(data.categories[index - 1]) : earlierBy(offset, language);
  return { ...change, against: say(language, `vs ${then}`, `较${then}`) };
}

function resolveTarget(member: Member, isComplete: boolean, context: ChartContext): Figure['target'] {
  const { language } = context;
  const [value, measure] = [targetOf(member, context), member.data.measure!];
  if (Number.isNaN(value + member.value)) return undefined;
  const isMet = toneOf(member.value - value, measure, context) !== 'bad';
  const share = shareOfTarget(member.value, value, measure);
  const goal = figureFormatter(measure, language.locale)(value);
  const side = Math.sign(member.value - value) + 1;
  const text =
    share === undefined || !addsUp(measure)
      ? say(
          language,
          `${['Under', 'On', 'Over'][side]} target of ${goal}`,
          `${['低于', '达到', '高于'][side]}目标${goal}`,
        )
      : say(language, `${language.share(share)} of target ${goal}`, `目标${goal}的${language.share(share)}`);
  return {
    value,
    text,
    isMet,
    share,
    color: toneColor(isComplete ? (isMet ? 'good' : 'bad') : 'neutral', context),
  };
}

/** Whether more rows make it larger, so that a part of a period cannot be judged against a whole one. */
const addsUp = (measure: MeasureField): boolean =>
  (measure.aggregate === 'sum' || measure.aggregate === 'count') &&
  explicitFormat(measure)?.type !== 'percent';

type Facts = Omit<Figure, keyof MarkItem>;

function resolveFacts(
  member: Member,
  steps: Steps,
  reached: string | undefined,
  context: ChartContext,
): Facts {
  const { reshaped, language } = context;
  const { data, index, value } = member;
  const measure = data.measure!;
  const isFair = !reached || !addsUp(measure);
  const text = Number.isNaN(value) ? '–' : figureFormatter(measure, language.locale)(value);
  const target = resolveTarget(member, isFair, context);
  if (reshaped.encoding.category.length === 0 || Number.isNaN(value)) return { value, text, target };

  const change = resolveChange(member, steps, context);
  const period = steps.textAt(data.categories[index]);
  return {
    value,
    text,
    target,
    period: {
      text: reached ? say(language, `${period}, incomplete`, `${period}（未完整）`) : period,
      isComplete: !reached,
    },
    change:
      change && (isFair ? change : { ...change, tone: 'neutral', color: toneColor('neutral', context) }),
    trend:
      data.values.length > 2
        ? { ...sparkOf(data, steps, context), isOpen: reached !== undefined }
        : undefined,
  };
}

function tooltipLines(
  { change, target }: Facts,
  reached: string | undefined,
  member: Member,
  { language, format }: ChartContext,
): TooltipLine[] {
  const write = format(member.data.measure!);
  return [
    change && { name: change.against, value: `${write(member.value - change.difference)} (${change.text})` },
    target && { name: say(language, 'Target', '目标'), value: write(target.value) },
    reached && { name: say(language, 'Data up to', '数据截至'), value: reached },
  ].flatMap((line) => line || []);
}

/** A figure for each series: its only value, or its latest. */
export function kpiPanels(context: ChartContext): Panel[] {
  const { reshaped, theme } = context;
  const { category } = reshaped.channels;
  return byGroup(context, (facets, group) => {
    const keys = reshaped.categories.get(group)!;
    const steps = stepsOf(keys, context);
    const everySeries = facets.flatMap(({ allSeries }) => allSeries);
    const isDated = (place: number): boolean => !category.values(keys[place]).includes(null);
    const latest = keys.findLastIndex((_, place) => isDated(place));
    const reachedAt = memoize((place: number) =>
      place === latest ? reachedIn(place, steps, everySeries, context) : undefined,
    );

    return facets.map((facet): Panel => {
      const cards = facet.series.map((data) => {
        const last = data.values.findLastIndex(
          (value, i) => !Number.isNaN(value) && isDated(data.categories[i]),
        );
        const index = Math.max(last, 0);
        const member = {
          data,
          index,
          value: last < 0 ? NaN : data.values[index],
          key: keys[data.categories[index]],
        };
        const reached = reachedAt(data.categories[index]);
        const facts = resolveFacts(member, steps, reached, context);
        const lines = tooltipLines(facts, reached, member, context);
        return {
          facts,
          name: nameOf(data, context),
          title: facts.period?.text ?? '',
          members: [member],
          lines,
        };
      });
      const { named, runs } = resolveItems(cards, { role: 'figure' }, facet, context);
      const figures = cards.map(({ facts }, i): Figure => ({ ...named[i], ...facts }));
      const panel: Figures = {
        ...context.grid.place(facet, !reshaped.channels.color.hasMeasure),
        kind: 'kpi',
        figures,
        runs,
        strong: { color: theme.textPrimary, fontSize: 14, fontWeight: 600 },
        quiet: { color: theme.textSecondary, fontSize: 13, fontWeight: 400 },
        ruleColor: theme.borderColor,
        layOut: ({ plot, isShown }) => layOutFigures({ ...panel, figures: figures.filter(isShown) }, plot),
        crowding: needsTexts(figures.length, 'figures', 2),
        heightAt: (width) => heightOfFigures(panel, width),
      };
      return panel;
    });
  });
}
