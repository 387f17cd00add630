import type { Panel } from '../../../builders/model/index.js';
import { contrast, mix, READABLE } from '../../../builders/shared/color.js';
import type { ChartContext } from '../../resolve/context.js';
import { membersOf, resolveItems } from '../../resolve/marks/items.js';
import { layOutWords } from './layout.js';
import type { WordCloud } from './model.js';

export function wordCloudPanels(context: ChartContext): Panel[] {
  const { options, reshaped, theme, report } = context;
  const most = Math.floor(options.maxWords ?? 200);
  // Here a mark is text, so a pale colour deepens until it can be read.
  const shade = (color: string): string =>
    [0, 0.15, 0.3, 0.45, 0.6, 0.8]
      .map((amount) => (amount > 0 ? mix(color, theme.textPrimary, amount) : color))
      .find((ink) => contrast(ink, theme.surfaceColor) >= READABLE) ?? theme.textPrimary;
  return context.facets.map((facet): WordCloud => {
    const members = membersOf(facet, context).sort((a, b) => b.value - a.value);
    if (members.length > most && options.maxWords === undefined) {
      const message = `Only the largest ${most} of ${members.length} words are drawn. Set "maxWords" to choose how many.`;
      report.warn('too-many-marks', 'maxWords', message);
    }
    const words = members
      .slice(0, most)
      .map((member) => ({ name: reshaped.channels.category.label(member.key), members: [member], shade }));
    const { named, runs } = resolveItems(words, { role: 'word' }, facet, context);
    return {
      ...context.grid.place(facet, true),
      kind: 'cloud',
      words: named,
      runs,
      layOut: ({ plot, isShown }) => layOutWords(named.filter(isShown), plot),
      crowding(items) {
        const message = `There is room for ${items().length} of ${named.length} words. Draw the chart larger, or lower "maxWords".`;
        return items().length < named.length ? { path: 'maxWords', message } : undefined;
      },
    };
  });
}
