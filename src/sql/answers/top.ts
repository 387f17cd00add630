import { isMeasureName } from '../../data/fields.js';
import { typeOf } from '../../data/meaning.js';
import { Report } from '../../diagnostics.js';
import { assignDimensions } from '../../reshape/encoding.js';
import { planMeasures } from '../../reshape/measures.js';
import type { RowSelection } from '../../reshape/reshape.js';
import { allOf, anyOf, type Cell, isAmong } from '../compile/cells.js';
import { plainKey, type SqlKey } from '../compile/keys.js';
import type { Question } from '../question.js';
import { fetchGroups } from './groups.js';

/** Up to this many categories are all fetched, as the kind of their axis may depend on each of them. */
const FEW = 24;
const MOST_KEPT = 1000;

/** What `topN` leaves out, as one category. */
export interface Gathering {
  /** The keys, with NULL in the ranked ones for the rest. */
  keys: SqlKey[];
  /** True for the rest. */
  flag: SqlKey;
  /** The cells that stand for it, by dimension. */
  rest: Record<string, Cell>;
}

/** The channels that a chart gives the fields. Undefined for a table. */
export function selectionOf({ chart, sampled }: Question): RowSelection | undefined {
  if ('resolveModel' in chart) return undefined;
  const { fields, source, language } = sampled;
  const report = new Report();
  const plan = planMeasures(fields, chart, source, report);
  const multi = plan.groups.some(({ measures }) => measures.length > 1);
  const encoding = assignDimensions(fields, chart, multi, language.words.measureName, source);
  return { ...sampled, report, plan, encoding };
}

/** The ids of the dimensions that `topN` ranks. None where it does not apply. */
function rankedIds({ chart }: Question, selection: RowSelection): string[] {
  const { encoding, options } = selection;
  if ('resolveModel' in chart || encoding.player.length > 0) return [];
  const [categories, colors] = [encoding.category, encoding.color].map((fields) =>
    fields.flatMap(({ id }) => (isMeasureName(id) ? [] : id)),
  );
  const series = colors.filter((id) => !categories.includes(id));
  const isTimed = chart.selectDated?.(selection) !== undefined;
  const { of = isTimed || chart.ranksSeries?.(selection) ? 'series' : 'categories' } = options.topN!;
  if (of === 'series' && series.length > 0) return series;
  return isTimed || options.topN!.of === 'series' ? [] : categories;
}

/** The places of the dimensions that the database can rank. None where `topN` is left to the chart. */
export function rankedPlaces(keys: readonly SqlKey[], question: Question): number[] {
  const { plan, layout, input, options } = question;
  const { topN } = input.options;
  const selection = topN && !options.page && topN.count <= MOST_KEPT && selectionOf(question);
  if (!selection) return [];
  const places = rankedIds(question, selection).map((id) =>
    plan.dimensions.findIndex((one) => one.id === id),
  );
  const isPlain = (place: number): boolean =>
    !keys[place].steps && !keys[place].declaration.timeUnit && !plan.dimensions[place].last;
  // Most windows tell each category of the rest from the next.
  const isAlong = places.some((place) => layout.along.includes(place)) || layout.along.length === 0;
  const needsEach = isAlong && plan.measures.some(({ window }) => window && window.type !== 'runningTotal');
  return places.every(isPlain) && !needsEach ? places : [];
}

/** Ranks in the database. Undefined where all categories are to be fetched: if there are `few`, or the chart must rank them. */
export async function gatherRest(
  keys: readonly SqlKey[],
  shown: readonly string[],
  question: Question,
  few = FEW,
): Promise<Gathering | undefined> {
  const places = rankedPlaces(keys, question);
  if (places.length === 0) return undefined;
  const { plan, layout, sql, session, input } = question;
  const [topN, { language }, selection] = [input.options.topN!, input, selectionOf(question)!];
  const ids = places.map((place) => plan.dimensions[place].id);
  const ranked = places.map((place) => keys[place]);
  const figures = selection.plan.plotted.map(({ id }) =>
    sql.number(plan.measures.find((one) => one.id === id)!.figure),
  );
  if (figures.length === 0) return undefined;
  const total =
    figures.length === 1
      ? figures[0]
      : `CASE WHEN coalesce(${figures.join(', ')}) IS NOT NULL THEN ${figures.map((one) => `coalesce(${one}, 0)`).join(' + ')} END`;
  const count = Math.floor(topN.count);
  const least = Math.max(few, count + Number(topN.other !== false));
  // Rows with no date are not on a time axis, and so count for nothing.
  const isTimed = !('resolveModel' in question.chart) && question.chart.selectDated?.(selection);
  const placed = isTimed ? layout.along.map((place) => `${keys[place].sql} IS NOT NULL`) : [];
  const leaders = await fetchGroups(
    {
      keys: ranked,
      figures: [],
      where: [...shown, ...placed],
      order: [`${total} DESC NULLS LAST`],
      limit: least + 4,
    },
    question,
  );
  if (leaders.length <= least) return undefined;

  const name = (typeof topN.other === 'string' && topN.other) || language.words.other;
  const isNamesake = (cells: Cell[]): boolean =>
    cells.every((cell) => typeof cell === 'string' && cell.trim().toLowerCase() === name.toLowerCase());
  const rivals = leaders
    .map(({ cells }) => cells)
    .filter((cells) => topN.other === false || !isNamesake(cells));
  const kept = rivals.slice(0, count);
  const next = leaders.find(({ cells }) => !kept.includes(cells))!.cells;
  const among = (key: SqlKey, cells: Cell[]): string => isAmong(key, cells, sql.dialect, session);
  const isKept =
    ranked.length === 1
      ? among(ranked[0], kept.flat())
      : anyOf(kept.map((cells) => allOf(ranked.map((key, i) => among(key, [cells[i]])))));
  // A word among numbers or dates would change their axis.
  const areNames = ids.every((id, i) => ranked[i].kind === 'text' && typeOf(id, selection.source) === 'text');
  return {
    keys: keys.map((key, place) =>
      places.includes(place) ? { ...key, sql: `CASE WHEN ${isKept} THEN ${key.sql} END` } : key,
    ),
    flag: plainKey({ kind: 'boolean', sql: sql.dialect.double(`CASE WHEN ${isKept} THEN 0 ELSE 1 END`) }),
    rest: Object.fromEntries(ids.map((id, i) => [id, areNames && !kept.some(isNamesake) ? name : next[i]])),
  };
}
