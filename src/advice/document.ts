import type { Dataset } from '../document/types/dataset.js';
import type { Aggregate, Dimension, Measure } from '../document/types/fields.js';
import type { VSeed } from '../document/types/vseed.js';
import { isIndicator } from './categories.js';
import type { Period } from './fields.js';
import { type Idea, isKey } from './idea.js';
import { shortEnd } from './periods.js';
import type { Profile } from './profile.js';
import { isBalance, isGeneric } from './quantities.js';
import { type Scope, scopeOf } from './scope.js';
import { titleOf } from './titles.js';

/** "Value" takes the name of the one indicator that is drawn, which the title then need not repeat. */
function takeIndicator({ fixed }: Scope): string | undefined {
  const [indicator, name] =
    [...fixed].find(([category, name]) => isIndicator(category) && /[a-z]{3}/.test(name)) ?? [];
  if (indicator) fixed.set(indicator, '');
  return name;
}

/** How rows combine into the level of a period. Rows of one day are in order, which may be newest first. */
function levelOver({ dates, dimension }: Period, { periods, rows }: Profile): Aggregate {
  // The last row of a period gives its level only where the rows are readings of one thing.
  if (periods[0].size * 10 < rows) return 'mean';
  return dates?.descends && dates.least >= 1 && dimension?.timeUnit === 'day' ? 'first' : 'last';
}

/** An idea as a document, in public keys alone. */
export function documentOf(idea: Idea, dataset: Dataset, profile: Profile): VSeed {
  const { chartType, by, raw, colored, options } = idea;
  const scope = scopeOf(idea, profile);
  const isSet = idea.of === profile.set?.members;
  const isUnnamed = isSet ? !profile.set!.subject : idea.of.length === 1 && isGeneric(idea.of[0]);
  const indicator = isUnnamed ? takeIndicator(scope) : undefined;
  const of = indicator && !isSet ? [{ ...idea.of[0], label: indicator, alias: indicator }] : idea.of;
  const time = by.find((category): category is Period => 'timeOf' in category);
  const own = [...profile.periods, ...profile.categories].filter(({ id }) =>
    by.some((drawn) => drawn.id === id),
  );
  const isGrouped =
    time !== undefined &&
    !own.some(({ id, dimension }) => id === time.id && dimension?.timeUnit === time.dimension?.timeUnit);
  const repeats = !raw && (isGrouped || !isKey([...own, ...scope.fixed.keys()], profile));
  // In a table of figures, rows that still repeat after the filter are stray doubles.
  const areDoubles = !isGrouped && Boolean(profile.grain?.categories.length);

  const measures: Measure[] = of.map((quantity) => {
    const { id, label, alias, numFormat, level, panel, encoding, combine = 'mean' } = quantity;
    // Balances at several times never add up.
    const spansTime = time ?? (isBalance(quantity) && profile.periods[0]);
    const aggregate =
      !level || !spansTime || areDoubles ? combine : isGrouped ? levelOver(time, profile) : 'mean';
    // The name says how rows were combined, as nothing else in the chart does.
    const isMean = repeats && aggregate === 'mean' && !areDoubles && !/^(?:avg|average|mean)\b/i.test(label);
    const name =
      isMean && !isSet
        ? `Mean ${(alias ?? label).replace(/\b[A-Z](?=[a-z]{2})/g, (first) => first.toLowerCase())}`
        : (alias ?? (label === id ? undefined : label));
    return {
      id,
      ...(repeats && { aggregate }),
      ...(name && { alias: name }),
      ...(numFormat && { numFormat }),
      ...(encoding && { encoding }),
      ...(panel && { parentId: `panel ${panel}` }),
    };
  });
  if (idea.figures) measures.push(...idea.figures);
  else if (!raw && of.length === 0) {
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

  const about = isSet ? (indicator ?? idea.subject) : idea.subject;
  const isMeanOfSet = isSet && repeats && !areDoubles && measures[0].aggregate === 'mean';
  const subject = isMeanOfSet ? `Mean of ${about}` : about;
  const title = titleOf(
    { ...idea, subject },
    measures.map(({ alias }, i) => alias ?? of[i].label),
    scope,
  );
  const isSummed = isGrouped && measures.some(({ aggregate }) => aggregate === 'sum' || !aggregate);
  const caption = of.length > 0 ? [...profile.about, ...scope.units].join(', ') : '';
  const notes = [caption, ...(idea.notes ?? []), ...scope.notes, isSummed && shortEnd(time)].filter(Boolean);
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
