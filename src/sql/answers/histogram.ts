import { groupBy, sum } from '../../../builders/shared/utils.js';
import { edgesOf } from '../../charts/histogram/bins.js';
import { isMeasureName } from '../../data/fields.js';
import type { Distribution } from '../../data/source.js';
import type { VSeed } from '../../document/types/vseed.js';
import { keysSet } from '../../features/features.js';
import { restatedFields } from '../../node/page/restate.js';
import { withLeaves } from '../../node/page/survey.js';
import { numberOf } from '../compile/cells.js';
import type { Question } from '../question.js';
import type { PlainRow } from '../sample.js';
import { documentOf } from './document.js';
import { rowOf } from './grouped.js';
import { fetchGroups, identityOf } from './groups.js';
import { dimensionKeys, otherColumns, withRecency } from './keys.js';
import { fetchSpread, samplesIn, shapingOf, tellOfSpread } from './samples.js';
import { cellCheck } from './warnings.js';

/** A row for each bin of each series, which has the middle of the bin and stands for a count of samples. */
export async function answerHistogram(question: Question): Promise<VSeed> {
  const { plan, sql, session, input } = question;
  const { bind } = sql;
  const { keys: all, shown = [] } = await withRecency(await dimensionKeys(question), question);
  const shaping = shapingOf(question);
  const others = otherColumns(question).keys;
  const keys = [...shaping.map((place) => all[place]), ...others.values()];
  const names = [...shaping.map((place) => plan.dimensions[place].id), ...others.keys()];
  const numbers = plan.measures.map((measure) => sql.number(measure.input!));
  const check = cellCheck(question);
  const spans = numbers.flatMap((x) => [`min(${x})`, `max(${x})`, `count(${x})`, `max(${x} - floor(${x}))`]);
  const groups = await fetchGroups(
    { keys, figures: [], extras: [...spans, ...check.extras], where: shown },
    question,
  );
  check.report(groups.map(({ extras }) => extras.slice(spans.length)));

  // A series keeps its place in the legend by a first row with no sample.
  const rows: PlainRow[] = groups.map((group) => rowOf(group, names, keys));
  const counts = rows.map(() => 0);
  const distributions: Record<string, Distribution> = {};
  const columns = plan.measures.map(({ id }) =>
    plan.dimensions.some((one) => one.id === id) ? `${id} (bin)` : id,
  );
  for (const [i, { id, path }] of plan.measures.entries()) {
    const filled = groups
      .map(({ extras }) => extras.slice(4 * i, 4 * i + 4).map(numberOf))
      .filter(([, , count]) => count > 0);
    if (filled.length === 0) continue;
    const extent = {
      min: filled.reduce((least, [min]) => Math.min(least, min), Infinity),
      max: filled.reduce((most, [, max]) => Math.max(most, max), -Infinity),
      count: sum(filled.map(([, , count]) => count)),
      whole: filled.every(([, , , fraction]) => fraction === 0),
    };
    const edges = edgesOf(extent, input);
    const last = edges.length - 2;
    const place = `floor((${numbers[i]} - ${bind(edges[0])}) / ${bind((edges[last + 1] - edges[0]) / (last + 1))} + 1e-9)`;
    const bin = {
      kind: 'number',
      sql: `CASE WHEN ${place} > ${last} THEN ${last} ELSE ${place} END`,
    } as const;
    const hasCurves = keysSet(input.options, ['kdeRegressionLine', 'ecdfRegressionLine']).length > 0;
    const bins = await fetchGroups(
      {
        keys: [...keys, bin],
        figures: [],
        where: [...shown, `${numbers[i]} IS NOT NULL`],
        isLast: !hasCurves && i === numbers.length - 1,
      },
      question,
    );
    const share = Math.min(1, session.maxRows / extent.count);
    const spreads = hasCurves
      ? await fetchSpread(samplesIn(numbers[i], keys, shown, question), keys, () => bind(share), question)
      : undefined;
    if (spreads && share < 1) tellOfSpread(path, question);
    const samples: Distribution['samples'] = rows.map(() => null);
    for (const [identity, own] of groupBy(bins, ({ cells }) => identityOf(cells.slice(0, -1))))
      for (const group of own) {
        const at = Math.max(0, group.cells.at(-1) as number);
        rows.push({ ...rowOf(group, names, keys), [columns[i]]: (edges[at] + edges[at + 1]) / 2 });
        counts.push(group.count);
        samples.push((group === own[0] && spreads?.get(identity)) || null);
      }
    distributions[id] = { extent, counts, samples: spreads && samples };
  }
  const changes = plan.measures.map(({ id }, i) => ({
    field: columns[i] === id ? undefined : columns[i],
    formula: undefined,
  }));
  const fields = restatedFields(
    question,
    all.map(({ declaration }) => declaration),
    changes,
    false,
  );
  // What only a tooltip would name has no one value in a bin.
  const dimensions = withLeaves(fields.dimensions, (field) =>
    isMeasureName(field.id) || names.includes(field.id) ? [field] : [],
  );
  return documentOf(
    {
      ...fields,
      dimensions,
      columns: [...names, ...columns],
      rows,
      answer: { rows: 'single', distributions },
    },
    question,
  );
}
