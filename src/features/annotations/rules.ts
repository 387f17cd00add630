import type { EndSymbol, RuleAnnotation } from '../../../builders/model/index.js';
import { listOf } from '../../../builders/shared/utils.js';
import { quote } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import type {
  AnnotationHorizontalLine,
  AnnotationVerticalLine,
  LineValue,
} from '../../document/types/annotations.js';
import type { Scalar } from '../../document/types/values.js';
import type { Plot } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import { filterData } from '../../resolve/selection/selections.js';
import { annotationEntries, noteOf, strokeOf } from './entries.js';
import { rulePainter } from './shapes.js';
import { statisticOf } from './statistic.js';

type Rule = AnnotationHorizontalLine & AnnotationVerticalLine;
type AxisName = 'x' | 'y';

const rulesOn = (axis: AxisName, context: ChartContext): readonly Rule[] =>
  annotationEntries(axis === 'x' ? 'annotationVerticalLine' : 'annotationHorizontalLine', context);

function valuesOf(rule: Rule, axis: AxisName, context: ChartContext): readonly LineValue[] {
  const { report } = context;
  const { dynamicFilter: filter } = rule;
  const value = (filter && (filterData(filter, context) ?? filter.fallback)) ?? rule[`${axis}Value`];
  if (value === undefined && !filter)
    report.warn(
      'missing-key',
      pathOf(rule),
      `It needs "${axis}Value" or a "dynamicFilter", so it is skipped.`,
    );
  return listOf<LineValue>(value);
}

/** The values of all lines on an axis, which it widens to include. */
export const ruleValues = (axis: AxisName, context: ChartContext): Scalar[] =>
  rulesOn(axis, context).flatMap((rule) =>
    valuesOf(rule, axis, context).filter((value) => typeof value !== 'object'),
  );

export function ruleAnnotations(plot: Plot, context: ChartContext): RuleAnnotation[] {
  return (['x', 'y'] as const).flatMap((axis) =>
    rulesOn(axis, context).flatMap((rule) =>
      valuesOf(rule, axis, context).flatMap((given): RuleAnnotation | [] => {
        const found = typeof given === 'object' ? statisticOf(given, axis, plot, context) : { value: given };
        if (!found) return [];
        const { value } = found;
        const { axis: own, locate } = plot[axis];
        const at = locate(value);
        if (Number.isNaN(at) || (own.kind !== 'band' && (at < own.min || at > own.max))) {
          const wanted = {
            band: 'one of the categories',
            time: 'a date',
            linear: 'a number',
            log: 'a number above 0',
          }[own.kind];
          const problem = Number.isNaN(at)
            ? `is not ${wanted} on the ${axis} axis`
            : `is beyond the ${axis} axis's min or max`;
          context.report.warn(
            'no-match',
            pathOf(rule, `${axis}Value`),
            `${quote(value)} ${problem}, so its line is skipped.`,
          );
          return [];
        }
        if (rule.splitLine) split(plot, rule, at, context);
        const { textPosition = 'insideEnd' } = rule;
        const stroke = strokeOf(rule, context);
        const symbol = (end: 'start' | 'end'): EndSymbol | undefined =>
          rule[`${end}SymbolVisible`]
            ? { shape: rule[`${end}SymbolType`] ?? 'triangle', size: rule[`${end}SymbolSize`] ?? 8 }
            : undefined;
        return {
          kind: 'rule',
          painter: rulePainter,
          path: pathOf(rule),
          axis,
          at,
          stroke: rule.lineVisible === false ? { ...stroke, width: 0 } : stroke,
          note: noteOf({ ...found, ...rule }, context),
          along: textPosition.endsWith('Start') ? 'start' : textPosition.endsWith('End') ? 'end' : 'middle',
          outside: textPosition.startsWith('outside'),
          startSymbol: symbol('start'),
          endSymbol: symbol('end'),
        };
      }),
    ),
  );
}

function split(
  { series, facet }: Plot,
  rule: Rule,
  at: number,
  { options, theme, report }: ChartContext,
): void {
  const lines = series.filter((one) => one.mark === 'line');
  if (lines.length !== 1 || lines[0].secondary) {
    if (facet.allSeries.length > 0)
      report.warn(
        'not-applicable',
        pathOf(rule, 'splitLine'),
        'It recolours a single line or area on the left axis, and this chart has none or several.',
      );
    return;
  }
  const own = typeof rule.splitLine === 'object' ? rule.splitLine : {};
  const [above, below] = (['positiveColor', 'negativeColor'] as const).map(
    (key) => own[key] ?? options.color?.[key] ?? theme[key],
  );
  lines[0].split = { at, above, below };
}
