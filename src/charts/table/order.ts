import { looselyEqual, naturalRanks } from '../../data/compare.js';
import type { DimensionField } from '../../data/fields.js';
import { reportUnknownField } from '../../data/misreads.js';
import { pathOf } from '../../document/conform.js';
import type { Sort } from '../../document/types/data-options.js';
import { aggregate, figureOf, measureValues } from '../../reshape/aggregate.js';
import type { TableSetting } from './setting.js';

/** A score for each row, and the score of a group of rows. */
export interface Ranking {
  scores: Float64Array;
  scoreOf(rows: Int32Array): number;
  descending?: boolean;
}

/** A group of rows goes by the one of them that comes first. */
const byFirst = (scores: Float64Array, descending?: boolean): Ranking => ({
  scores,
  scoreOf: (rows) => aggregate(scores, rows, descending ? 'max' : 'min'),
  descending,
});

/** The indexes of the scores in order. Ties keep their order, and what has no score goes last either way. */
export function orderByScore(scores: ArrayLike<number>, descending = false): number[] {
  const keys = Float64Array.from(scores, (score) =>
    Number.isNaN(score) ? Infinity : descending ? -score : score,
  );
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b] || 0);
}

/** Each row's place in the natural order of a column. */
export function naturalScores(id: string, { source, language }: TableSetting): Float64Array {
  const { codes, values } = source.dimension(id);
  const ranks = naturalRanks(values, language.locale);
  return Float64Array.from(codes, (code) => (values[code] === null ? NaN : ranks[code]));
}

/** What a `sort` asks of the rows. With no `orderBy`, they go by the names in `own`. */
export function rankingOf(
  { orderBy, order, customOrder }: Sort,
  own: DimensionField | undefined,
  setting: TableSetting,
): Ranking | undefined {
  const { source, fields } = setting;
  if (own && customOrder?.length) {
    const { codes, values, firstRows } = source.dimension(own.id);
    const text = setting.textOf(own);
    const places = values.map((value, code) =>
      customOrder.findIndex((name) => looselyEqual(value, name) || name === text(firstRows[code])),
    );
    return places.some((place) => place >= 0)
      ? byFirst(Float64Array.from(codes, (code) => (places[code] < 0 ? NaN : places[code])))
      : undefined;
  }
  const id = orderBy ?? own?.id ?? fields.measures[0]?.id;
  if (id === undefined || !source.has(id)) return undefined;
  const descending = order === 'desc';
  const measure = id === own?.id ? undefined : fields.measures.find((one) => one.id === id);
  return measure
    ? { scores: measureValues(measure, source), scoreOf: figureOf(measure, source, 'order'), descending }
    : byFirst(naturalScores(id, setting), descending);
}

/** The sort if it asks for anything that the rows have, else undefined, with a warning where one is due. */
export function checkSort(sort: Sort | undefined, setting: TableSetting): Sort | undefined {
  const { source, fields, report } = setting;
  if (!sort || Object.keys(sort).length === 0 || source.count === 0) return undefined;
  const { orderBy, customOrder } = sort;
  if (customOrder?.length) {
    if (fields.dimensions.some((field) => rankingOf(sort, field, setting))) return sort;
    report.warn(
      'no-match',
      pathOf(sort, 'customOrder'),
      'None of these names is in the data, so data order stands.',
    );
  } else if (orderBy === undefined || source.has(orderBy)) return sort;
  else {
    reportUnknownField(orderBy, pathOf(sort, 'orderBy'), 'data order stands', source, report);
  }
  return undefined;
}
