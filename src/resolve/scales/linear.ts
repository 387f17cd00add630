import type { LinearAxis } from '../../../builders/model/index.js';
import type { MeasureField } from '../../data/fields.js';
import { readNumber } from '../../data/numbers.js';
import { quote } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import type { LinearAxis as AxisOptions } from '../../document/types/axes.js';
import type { Interval } from '../../features/custom-distribution.js';
import { reportMissing } from '../../features/features.js';
import type { Setting } from '../context.js';
import { type AxisRole, axisStyle } from './axis-style.js';
import type { Extent } from './extent.js';
import type { Scale } from './scale.js';
import { type TickFormat, tickFormat } from './tick-format.js';
import {
  ceilTo,
  clockStep,
  type Domain,
  floorTo,
  logDomain,
  multiplesWithin,
  roundStep,
  tidy,
  tightStep,
} from './ticks.js';

export interface LinearScale extends Scale<LinearAxis> {
  position(value: number): number;
  /** The same for a column; the column itself when positions are the values. */
  positions(values: Float64Array): Float64Array;
}

export interface ScaleRequest extends AxisRole {
  options: AxisOptions;
  extent: Extent;
  measures: readonly MeasureField[];
  /** The values are shares. */
  percent?: boolean;
  /** The axis's key in the document, where a limit far past 100% is worth a warning. */
  path?: string;
  /** Marks grow from the low end, which therefore must be below the least of them. */
  grounded?: boolean;
  /** The marks are lines, which need no zero where it would flatten them. */
  fitted?: boolean;
  /** The range of the marks, where `extent` holds more than them. */
  marks?: Pick<Extent, 'min' | 'max'>;
  /** About how many steps the axis has room for. */
  steps: number;
  /** Ticks to use instead of round ones. */
  ticks?: number[];
}

/** What a domain must cover, before it is rounded. */
export interface Span {
  min: number;
  max: number;
  /** Whether each end may be rounded outwards. */
  round: [boolean, boolean];
  leastStep: number;
  format: TickFormat;
  intervals: Interval[];
}

export function linearScale(request: ScaleRequest, setting: Setting): LinearScale {
  const span = spanOf(request, setting);
  return scaleOf(domainOf(span, request), span, request, setting);
}

/** Warns of each bound that leaves marks beyond it. */
export function reportCut(
  options: AxisOptions,
  [low = -Infinity, high = Infinity]: (number | undefined)[],
  { min, max }: Pick<Extent, 'min' | 'max'>,
  textOf: (position: number) => string,
  { report }: Setting,
): void {
  const warn = (end: string, bound: number, reached: number): void => {
    const message = `The data reaches ${textOf(reached)}, so marks are cut off at ${textOf(bound)}. Move or remove "${end}" to show them whole.`;
    if (tidy(bound) !== tidy(reached)) report.warn('cut-off', pathOf(options, end), message);
  };
  if (min < low) warn('min', low, min);
  if (max > high) warn('max', high, max);
}

export function spanOf(
  { options, extent, marks = extent, measures, percent = false, path, grounded, fitted, steps }: ScaleRequest,
  setting: Setting,
): Span {
  const { features, language, report } = setting;
  const top = Math.max(extent.max, -extent.min);
  const fillsHalf = extent.max - extent.min >= ceilTo(top, tightStep(0, top, steps)) / 2;
  // A level line has no range of its own to show.
  const { log, logBase = 10, nice = true, zero = !fitted || fillsHalf || extent.min >= extent.max } = options;
  let [low, high] = (['min', 'max'] as const).map((end) => {
    if (typeof (options[end] ?? true) === 'boolean') return undefined;
    const bound = readNumber(options[end]);
    if (bound > (log ? 0 : -Infinity)) return bound;
    const problem =
      bound <= 0 ? `A log axis cannot reach ${bound}` : `${quote(options[end])} is not a number`;
    report.warn('bad-value', pathOf(options, end), `${problem}, so this end is taken from the data.`);
  });
  if (low !== undefined && high !== undefined && low >= high) {
    report.warn(
      'bad-value',
      pathOf(options, 'min'),
      `${low} is not below max (${high}), so both are skipped. To flip the axis, set "inverse".`,
    );
    low = high = undefined;
  }
  reportCut(options, [low, high], marks, (value) => String(tidy(value)), setting);
  if (options.customDistribution?.length && !features.customDistribution)
    reportMissing('customDistribution', pathOf(options, 'customDistribution'), report);
  const intervals = features.customDistribution?.readIntervals(options, report) ?? [];
  const covered = [
    ...(extent.isEmpty ? [log ? 1 : 0, log ? logBase : 1] : [extent.min, extent.max]),
    ...intervals.flatMap((one) => [one.low, one.high]),
  ];
  const reachesZero = (end: 'min' | 'max'): number[] => (zero && !log && options[end] !== true ? [0] : []);
  let min = low ?? Math.min(...covered, ...reachesZero('min'));
  let max = high ?? Math.max(...covered, ...reachesZero('max'));
  // The shortest bar must keep some length where the axis does not start at zero.
  if (grounded && min > 0 && low === undefined && options.min !== true)
    min = log ? min / 1.2 : Math.max(0, min - (max - min) / 20);

  if (max - min <= Math.abs(max) * 1e-11) {
    const centre = low ?? high ?? max;
    const reach = Math.abs(centre) / 10 || 1;
    min = low ?? (log ? centre / logBase : centre === 0 && high === undefined ? 0 : centre - reach);
    max = high ?? (log ? centre * logBase : centre + reach);
  }
  const furthest = Math.abs(min) > Math.abs(max) ? min : max;
  if (percent && path && Math.abs(furthest) >= 2)
    report.warn(
      'bad-value',
      pathOf(options) || path,
      `A limit or a line takes this axis of shares to ${furthest}, where 1 is 100%. For ${furthest}%, write ${tidy(furthest / 100)}.`,
    );
  const format = tickFormat(options, measures, percent, language.locale);
  return {
    min,
    max,
    round: [
      nice && low === undefined && options.min !== true,
      nice && high === undefined && options.max !== true,
    ],
    leastStep: Math.max(format.leastStep, extent.whole && !percent && max - min >= 1 ? 1 : 0),
    format,
    intervals,
  };
}

export function domainOf(
  { min, max, round, leastStep, format }: Span,
  { options, steps, ticks, fitted }: ScaleRequest,
): Domain {
  if (options.log) return logDomain(min, max, options.logBase ?? 10, round, steps + 4);
  const raw = Math.max((max - min) / (steps + 1), leastStep);
  const tight = fitted && round[0] && round[1] ? tightStep(min, max, steps) : 0;
  const step = format.second
    ? clockStep(raw / format.second) * format.second
    : tight > leastStep
      ? tight
      : roundStep(raw);
  const [from, to] = [round[0] ? floorTo(min, step) : min, round[1] ? ceilTo(max, step) : max];
  const chosen = ticks?.filter((tick) => tick >= from && tick <= to) ?? multiplesWithin(from, to, step);
  return { min: from, max: to, ticks: chosen.length > 0 ? chosen : [from, to] };
}

export function scaleOf(domain: Domain, span: Span, request: ScaleRequest, setting: Setting): LinearScale {
  const { format, intervals } = span;
  const { log, logBase = 10 } = request.options;
  const distribution =
    intervals.length > 0
      ? setting.features.customDistribution!.distribute(domain, intervals, request.steps, format.leastStep)
      : undefined;
  const position = distribution?.position ?? ((value: number): number => value);
  const values = distribution?.ticks ?? domain.ticks;
  const shared = format.forTicks(values);
  const ticks = values.map((value) => ({
    at: position(value),
    text: (log ? format.forTicks([value]) : shared)(value),
  }));
  return {
    axis: {
      kind: log ? 'log' : 'linear',
      ...axisStyle(request.options, request, setting),
      min: position(domain.min),
      max: position(domain.max),
      logBase,
      // Of ticks that a coarse format makes alike, the roundest is the one that the text is true of.
      ticks: ticks.filter((tick, i) =>
        ticks.every((other, j) => other.text !== tick.text || j === i || isRounder(values[i], values[j])),
      ),
      ticksWithin: distribution
        ? undefined
        : (min, max) =>
            scaleOf(domainOf({ ...span, min, max, round: [false, false] }, request), span, request, setting)
              .axis.ticks,
      textAt: (at) => format.forValues(distribution ? distribution.value(at) : at),
    },
    position,
    positions: (column) => (distribution ? column.map(position) : column),
    locate(value) {
      const number = readNumber(value);
      return log && number <= 0 ? NaN : position(number);
    },
  };
}

function isRounder(a: number, b: number): boolean {
  const digits = (value: number): number => (value === 0 ? 0 : Math.abs(value).toExponential().indexOf('e'));
  return (digits(a) - digits(b) || Math.abs(b) - Math.abs(a) || a - b) < 0;
}
