import { wordsOf } from '../../data/detect.js';
import type { MeasureField } from '../../data/fields.js';
import { reportUnknownField } from '../../data/misreads.js';
import { readNumber } from '../../data/numbers.js';
import { explicitFormat } from '../../format/number.js';
import { figureOf } from '../../reshape/aggregate.js';
import { groupByParent, type GroupRules, type MeasureGrouping } from '../../reshape/measures.js';
import { measureAt, rowsAt } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import { measureReader } from '../../resolve/marks/fields.js';
import type { Member } from '../../resolve/marks/items.js';

const namesTarget = ({ id, encoding }: MeasureField): boolean =>
  !encoding && /^(?:\w+ )?(?:target|goal|quota)$|^(?:budget|plan|目标值?)$/.test(wordsOf(id));

/** The measure that holds the others' target: the one encoded so, else the one of two that is named as one. */
function targetAmong(measures: readonly MeasureField[]): MeasureField | undefined {
  const plain = measures.filter(({ encoding }) => !encoding || encoding === 'value');
  const named = plain.filter(namesTarget);
  return (
    measures.find(({ encoding }) => encoding === 'target') ??
    (plain.length === 2 && named.length === 1 ? named[0] : undefined)
  );
}

/** Plots every measure but those that are targets. */
export const besideTargets =
  (rules?: GroupRules): MeasureGrouping =>
  (request) => {
    const { measures, fields } = request;
    const target = targetAmong(fields.measures);
    const rest = measures.filter(
      (one) => one !== target && !measures.some((other) => other.target === one.id),
    );
    return groupByParent({ ...request, measures: rest.length > 0 ? rest : measures }, rules);
  };

/** A mark's target, or NaN. A column of targets is combined over the mark's rows as its value is. */
export function targetOf(
  { data, index }: Member,
  { options, fields, reshaped, report }: ChartContext,
): number {
  const measure = measureAt(data, index);
  const { source } = reshaped;
  const given = measure.target ?? options.target ?? options.gauge?.target;
  if (typeof given === 'number') return given;
  if (given !== undefined && !source.has(given)) {
    const number = readNumber(given);
    const path = measure.target === undefined ? 'target' : `${measure.path}.target`;
    if (Number.isNaN(number)) reportUnknownField(given, path, 'there is no target', source, report);
    return number;
  }
  const field =
    given === undefined
      ? targetAmong(fields.measures)
      : (fields.measures.find(({ id }) => id === given) ?? { id: given, aggregate: undefined });
  if (!field || field.id === measure.id) return NaN;
  const { id, aggregate = measure.aggregate === 'count' ? undefined : measure.aggregate } = field;
  return figureOf({ id, aggregate }, source)(rowsAt(data, index));
}

export const isHigherBetter = (
  { higherIsBetter }: MeasureField,
  { options }: Pick<ChartContext, 'options'>,
): boolean => higherIsBetter ?? options.higherIsBetter ?? true;

/** The end of a mark's scale, as a gauge is given it, or NaN. */
export function maxOf({ data, index }: Member, { options, reshaped }: ChartContext): number {
  const [max] = reshaped.plan.on('max');
  return options.gauge?.max ?? (max ? measureReader(max, reshaped.source)(data, index) : NaN);
}

/** How much of its target a value is. There is none below zero, and a percentage of a percentage would be misread. */
export const shareOfTarget = (value: number, target: number, measure: MeasureField): number | undefined =>
  target > 0 && value >= 0 && value / target < 1e6 && explicitFormat(measure)?.type !== 'percent'
    ? value / target
    : undefined;
