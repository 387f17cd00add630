import { isMeasureName } from '../../data/fields.js';
import { isChinese } from '../../format/words.js';
import type { ChartContext } from '../context.js';
import { Extent } from '../scales/extent.js';

/** One sentence for a reader who cannot see the chart. */
export function describe(
  { chart, reshaped, facets, language, options, format }: ChartContext,
  isEmpty: boolean,
): string {
  const chinese = isChinese(language.locale);
  const name = chart.titles[Number(chinese)];
  const lead = options.title ? `${options.title}${chinese ? '：' : ': '}` : '';
  if (isEmpty) return chinese ? `${lead}${name}，${language.words.noData}。` : `${lead}${name} with no data.`;

  const { encoding, plan } = reshaped;
  const list = (fields: readonly { alias: string }[]): string =>
    [...new Set(fields.map(({ alias }) => alias))].join(chinese ? '、' : ', ');
  const measures = list(
    plan.groups.flatMap(({ across, measures }) => (across ? [across, ...measures] : measures)),
  );
  const by = list(
    [
      ...encoding.category,
      ...encoding.color,
      ...encoding.detail,
      ...encoding.row,
      ...encoding.column,
      ...encoding.player,
    ].filter(({ id }) => !isMeasureName(id)),
  );
  const extent = new Extent();
  // A range means something only for one measure whose values are drawn as they are.
  if (plan.plotted.length === 1 && encoding.rows !== 'samples' && !plan.groups[0].across) {
    for (const { series } of facets) for (const { values } of series) extent.addAll(values);
  }
  const [low, high] = extent.min < extent.max ? [extent.min, extent.max].map(format(plan.plotted[0])) : [];
  if (chinese)
    return `${lead}${name}，${by && `按${by}`}显示${measures}${low ? `，从${low}到${high}` : ''}。`;
  return `${lead}${name} of ${measures}${by && ` by ${by}`}${low ? `, from ${low} to ${high}` : ''}.`;
}
