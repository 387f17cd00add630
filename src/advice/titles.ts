import type { Category, Period } from './fields.js';
import { type Idea, listed } from './idea.js';
import { stepOf } from './periods.js';
import type { Scope } from './scope.js';

/** A label in mid-sentence. Abbreviations keep their capitals. */
function nounOf({ label }: Category): string {
  const noun = label.replace(/(?<=\w)(?<!first|last) name$|^top |(?<=.{20}) \(.*\)$/i, '');
  return noun.replace(/\b(?:[A-Z][a-z]+|[A-Z]{4,})\b/g, (word) => word.toLowerCase());
}

/** What a category is called after "by". Empty where its name says nothing. */
export function byName(category: Category): string {
  const isBlank = /^(?:column \d+|unnamed.*|index|name|label|row labels|)$/.test(category.words);
  const noun = isBlank ? '' : nounOf(category);
  if (!('timeOf' in category)) return noun;
  const period = category as Period;
  const areYears = (period.dates?.least ?? 0) > 360;
  return period.dimension?.timeUnit ?? stepOf(period) ?? (areYears ? 'year' : noun.replace(/^nth /, ''));
}

function plural(noun: string): string {
  if (!/^[a-z ]+$/.test(noun) || /(?:s|geo)$/.test(noun)) return noun === 'geo' ? 'places' : noun;
  return noun.replace(/(?<![aeiou])y$/, 'ie').replace(/(?:ch|sh|x)$/, '$&e') + 's';
}

/** Says what was done: "Revenue by month, top 5 regions". */
export function titleOf(
  { by, of, top, subject, title, options }: Idea,
  measures: string[],
  scope: Scope,
): string {
  const count = scope.top
    ? (scope.top as unknown[]).length
    : options?.topN?.other === false
      ? options.topN.count
      : undefined;
  const cut = scope.top ? top!.of : count ? by[0] : undefined;
  const labels = by.map(({ label }) => label);
  const fixed = [...scope.fixed.values()].filter(Boolean);
  if (
    title === undefined &&
    measures.length > 0 &&
    [...measures, ...labels].every((name) => /^[\u4e00-\u9fff]+$/.test(name))
  ) {
    const lead = measures.join('、') + (labels.length > 0 ? `（按${labels.join('、')}）` : '');
    return [lead, ...fixed, ...(count ? [`前 ${count} 名`] : [])].join('，');
  }
  // The answers to a question are best headed by it.
  if (of.length === 0 && by.length === 1 && /[?？]$/.test(labels[0])) return labels[0];

  const what =
    subject ||
    listed(measures.length > 4 ? [...measures.slice(0, 3), `${measures.length - 3} more`] : measures);
  const kept = by.filter(({ id }) => id !== cut?.id);
  // Cohorts by the month of their age are months twice.
  const groups = kept
    .map((category, i) =>
      kept.slice(0, i).map(byName).includes(byName(category)) ? nounOf(category) : byName(category),
    )
    .filter(Boolean);
  const lead = title ?? (groups.length > 0 ? `${what} by ${listed(groups)}` : what);
  const text = [lead, ...fixed, ...(cut ? [`top ${count} ${plural(byName(cut))}`.trim()] : [])].join(', ');
  return text && text[0].toUpperCase() + text.slice(1);
}
