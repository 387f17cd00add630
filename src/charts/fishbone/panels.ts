import { isMeasureName } from '../../data/fields.js';
import { reportSummedRates } from '../../data/misreads.js';
import { isChinese } from '../../format/words.js';
import type { ChartContext } from '../../resolve/context.js';
import { resolveItems } from '../../resolve/marks/items.js';
import { crowdingOf, penOf } from '../common/boxes.js';
import { allMembers, limitNames, sizeOf, topicsByLevel } from '../common/outline.js';
import { isTally, withoutValues } from '../common/tally.js';
import { fishboneHeight, layOutFishbone } from './layout.js';
import type { Bone, Fishbone } from './model.js';

export function fishbonePanels(context: ChartContext): Fishbone[] {
  const { reshaped, options, language, theme, report } = context;
  const { category } = reshaped.channels;
  if (isMeasureName(category.fields[0].id)) {
    report.warn(
      'unsuitable-data',
      'dimensions',
      'A fishbone diagram needs a dimension of groups and one of their causes, and has none.',
    );
    return [];
  }
  limitNames(context);
  const namesEffect =
    category.fields.length > 1 &&
    category.valuesOf(category.fields[0]).length === 1 &&
    (category.fields.length > 2 || options.effect === undefined);
  const isBare = isTally(context);
  const effectWord = isChinese(language.locale) ? '结果' : 'Effect';
  const pen = penOf(context);
  return context.facets.flatMap((facet): Fishbone | [] => {
    const members = allMembers(facet, context);
    if (members.length === 0) return [];
    reportSummedRates(facet.group.measures, 'a parent', { ...context, source: reshaped.source });
    const topics = topicsByLevel(members, context);
    const [measure] = facet.group.measures;
    const own = namesEffect
      ? topics[0].name
      : measure.alias === language.words.count
        ? effectWord
        : measure.alias;
    const head = {
      name: options.effect ?? own,
      members,
      size: sizeOf(members),
      shade: () => theme.textPrimary,
    };
    const below = topics.slice(Number(namesEffect));
    const { named, runs } = resolveItems(
      [head, ...below],
      { role: 'cause', labelPosition: 'outside', total: head.size },
      facet,
      isBare ? withoutValues(context) : context,
    );
    const [effect, ...marks] = named;
    const bones: Bone[] = [];
    const depths = new Map<number, number>();
    below.forEach(({ parent }, i) => {
      const depth = (depths.get(parent) ?? -2) + 1;
      depths.set(i + Number(namesEffect), depth);
      if (depth < 0) bones.push({ ...marks[i], causes: [] });
      else bones.at(-1)!.causes.push({ ...marks[i], depth });
    });
    return {
      ...context.grid.place(facet, true),
      kind: 'fishbone',
      isOneSeries: true,
      effect,
      bones,
      runs,
      layOut: ({ plot }) => layOutFishbone({ effect, bones }, plot, pen, language.words.more),
      heightAt: (width) => fishboneHeight({ effect, bones }, width, pen),
      crowding: (items) =>
        crowdingOf([effect, ...bones, ...bones.flatMap(({ causes }) => causes)], items(), 'filter the rows'),
      hasGround: true,
    };
  });
}
