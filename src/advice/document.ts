import type { Dataset } from '../document/types/dataset.js';
import type { Dimension, Measure } from '../document/types/fields.js';
import type { VSeed } from '../document/types/vseed.js';
import type { Period, Quantity } from './fields.js';
import { type Idea, isKey } from './idea.js';
import { shortEnd } from './periods.js';
import { isGeneric, type Profile } from './profile.js';
import { type Scope, scopeOf } from './scope.js';
import { titleOf } from './titles.js';

/** "Value" takes the name of the one indicator that is drawn, which the title then need not repeat. */
function namedByIndicator(quantity: Quantity, { fixed }: Scope): Quantity {
  const [indicator, name] =
    [...fixed].find(
      ([{ role, words }, name]) =>
        role === 'unit' && !/currency|unit|freq/.test(words) && /[a-z]{3}/.test(name),
    ) ?? [];
  if (!indicator || !isGeneric(quantity)) return quantity;
  fixed.set(indicator, '');
  return { ...quantity, label: name!, alias: name };
}

/** An idea as a document, in public keys alone. */
export function documentOf(idea: Idea, dataset: Dataset, profile: Profile): VSeed {
  const { chartType, by, raw, colored, options } = idea;
  const scope = scopeOf(idea, profile);
  const of = idea.of.map((quantity) => namedByIndicator(quantity, scope));
  const time = by.find((category): category is Period => 'timeOf' in category);
  const own = [...profile.periods, ...profile.categories].filter(({ id }) =>
    by.some((drawn) => drawn.id === id),
  );
  const isGrouped = time !== undefined && !own.includes(time);
  const repeats = !raw && (isGrouped || !isKey([...own, ...scope.fixed.keys()], profile));
  // In a table of figures, rows that still repeat after the filter are stray doubles.
  const areDoubles = !isGrouped && Boolean(profile.grain?.categories.length);

  // The last row of a period gives its level only where the rows are readings of one thing.
  const isOneAccount = profile.periods[0]?.size * 10 >= profile.rows;
  const isSet = idea.of === profile.set?.members;

  const measures: Measure[] = of.map(({ id, label, alias, numFormat, level, combine = 'mean' }) => {
    const aggregate = !level || !time || areDoubles ? combine : isGrouped && isOneAccount ? 'last' : 'mean';
    // The name says how rows were combined, as nothing else in the chart does.
    const isMean = repeats && aggregate === 'mean' && !areDoubles && !/^(?:avg|average|mean)\b/i.test(label);
    const name = isMean && !isSet
      ? `Mean ${(alias ?? label).replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`
      : (alias ?? (label === id ? undefined : label));
    return {
      id,
      ...(repeats && { aggregate }),
      ...(name && { alias: name }),
      ...(numFormat && { numFormat }),
    };
  });
  if (!raw && of.length === 0) {
    const id = by.some(({ id: taken }) => taken === 'rows') ? 'row count' : 'rows';
    measures.push({
      id,
      formula: 'count()',
      alias: by.some(({ answers, label }) => answers ?? label.endsWith('?')) ? 'Answers' : profile.rowName,
    });
  }
  const dimensions = by.map(({ id, dimension }): Dimension => ({
    id,
    ...(colored && { encoding: 'color' }),
    ...dimension,
  }));

  const subject = isSet && repeats && !areDoubles && measures[0].aggregate === 'mean' ? `Mean of ${idea.subject}` : idea.subject;
  const title = titleOf(
    { ...idea, subject },
    measures.map(({ alias }, i) => alias ?? of[i].label),
    scope,
  );
  const isSummed = isGrouped && measures.some(({ aggregate }) => aggregate === 'sum' || !aggregate);
  const about = of.length > 0 ? profile.about.join(', ') : '';
  const notes = [about, ...(idea.notes ?? []), ...scope.notes, isSummed && shortEnd(time)].filter(Boolean);
  return {
    chartType,
    ...(title && { title }),
    ...(notes.length > 0 && { subtitle: notes.join('. ') }),
    ...(dimensions.length > 0 && { dimensions }),
    ...(measures.length > 0 && { measures }),
    ...(scope.filter.length > 0 && { filter: scope.filter }),
    ...(scope.top && { sortLegend: { customOrder: scope.top } }),
    ...options,
    dataset,
  } as VSeed;
}
