import type { EndSymbol, RuleAnnotation } from '../../../builders/model/index.js';
import { quote } from '../../diagnostics.js';
import { listOf, pathOf } from '../../document/conform.js';
import type { AnnotationHorizontalLine, AnnotationVerticalLine } from '../../document/types/annotations.js';
import type { Scalar } from '../../document/types/values.js';
import type { Scene } from '../scene.js';
import { filterData } from '../selections.js';
import { annotationEntries, noteOf, type Plot, strokeOf } from './plot.js';

type Rule = AnnotationHorizontalLine & AnnotationVerticalLine;
type AxisName = 'x' | 'y';

const rulesOn = (axis: AxisName, scene: Scene): readonly Rule[] =>
  annotationEntries(axis === 'x' ? 'annotationVerticalLine' : 'annotationHorizontalLine', scene);

function valuesOf(rule: Rule, axis: AxisName, { report }: Scene): readonly Scalar[] {
  const { dynamicFilter: filter } = rule;
  const value = (filter && (filterData(filter, report) ?? filter.fallback)) ?? rule[`${axis}Value`];
  if (value === undefined && !filter)
    report.warn(
      'missing-key',
      pathOf(rule),
      `It needs "${axis}Value" or a "dynamicFilter", so it is skipped.`,
    );
  return listOf(value);
}

/** The values of all lines on an axis, which it widens to include. */
export const ruleValues = (axis: AxisName, scene: Scene): Scalar[] =>
  rulesOn(axis, scene).flatMap((rule) => valuesOf(rule, axis, scene));

export function ruleAnnotations(plot: Plot, scene: Scene): RuleAnnotation[] {
  return (['x', 'y'] as const).flatMap((axis) =>
    rulesOn(axis, scene).flatMap((rule) =>
      valuesOf(rule, axis, scene).flatMap((value): RuleAnnotation | [] => {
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
          scene.report.warn(
            'no-match',
            pathOf(rule, `${axis}Value`),
            `${quote(value)} ${problem}, so its line is skipped.`,
          );
          return [];
        }
        if (rule.splitLine) split(plot, rule, at, scene);
        const { textPosition = 'insideEnd' } = rule;
        const stroke = strokeOf(rule, scene);
        const symbol = (end: 'start' | 'end'): EndSymbol | undefined =>
          rule[`${end}SymbolVisible`]
            ? { shape: rule[`${end}SymbolType`] ?? 'triangle', size: rule[`${end}SymbolSize`] ?? 8 }
            : undefined;
        return {
          kind: 'rule',
          path: pathOf(rule),
          axis,
          at,
          stroke: rule.lineVisible === false ? { ...stroke, width: 0 } : stroke,
          note: noteOf(rule, scene),
          along: textPosition.endsWith('Start') ? 'start' : textPosition.endsWith('End') ? 'end' : 'middle',
          outside: textPosition.startsWith('outside'),
          startSymbol: symbol('start'),
          endSymbol: symbol('end'),
        };
      }),
    ),
  );
}

function split({ series, pane }: Plot, rule: Rule, at: number, { options, look, report }: Scene): void {
  const lines = series.filter((one) => one.mark === 'line');
  if (lines.length !== 1 || lines[0].secondary) {
    if (pane.allStrands.length > 0)
      report.warn(
        'not-applicable',
        pathOf(rule, 'splitLine'),
        'It recolours a single line or area on the left axis, and this chart has none or several.',
      );
    return;
  }
  const own = typeof rule.splitLine === 'object' ? rule.splitLine : {};
  const [above, below] = (['positiveColor', 'negativeColor'] as const).map(
    (key) => own[key] ?? options.color?.[key] ?? look[key],
  );
  lines[0].split = { at, above, below };
}
