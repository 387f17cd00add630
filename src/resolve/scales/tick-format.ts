import type { MeasureField } from '../../data/fields.js';
import type { NumberFormatting, NumFormat } from '../../document/types/formats.js';
import {
  autoFormatter,
  customFormatter,
  explicitFormat,
  type FormatNumber,
  numberFormatter,
  scaleOf,
} from '../../format/number.js';
import { setFormatter } from '../../format/number-set.js';
import { tidy } from './ticks.js';

export interface TickFormat {
  /** The least step that the format can show truly. */
  leastStep: number;
  /** Present for durations: the values in a second. */
  second?: number;
  forTicks(ticks: readonly number[]): FormatNumber;
  /** For any value along the axis. */
  forValues: FormatNumber;
}

const hasFixedUnit = ({ type = 'number', compact }: NumFormat): boolean =>
  !compact && ['number', 'percent', 'permille'].includes(type);

const secondOf = ({ type, ratio }: NumFormat): number | undefined =>
  type === 'duration' ? ratio || 1 : undefined;

function decimalsOf(values: readonly number[]): number {
  const places = values.map((value) => {
    const [digits, exponent] = tidy(value).toExponential().split('e');
    return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
  });
  return Math.min(20, Math.max(0, ...places));
}

/** The axis's own format; else percentages for shares; else the units that its measures agree on; else compact. */
export function tickFormat(
  axis: NumberFormatting,
  measures: readonly MeasureField[],
  percent: boolean,
  locale: string,
): TickFormat {
  const own = explicitFormat(axis);
  if (own || axis.autoFormat === false) {
    const format = numberFormatter(axis, locale);
    const hasDecimals = own && !own.significantDigits && hasFixedUnit(own);
    const leastStep = hasDecimals ? 10 ** -(own.fractionDigits ?? 2) / Math.abs(scaleOf(own)) : 0;
    return { leastStep, second: own && secondOf(own), forTicks: () => format, forValues: format };
  }
  const units = percent ? { type: 'percent' as const } : axis.autoFormat ? undefined : sharedUnits(measures);
  const exact = (format: NumFormat, ticks: readonly number[]): FormatNumber =>
    customFormatter(
      { ...format, fractionDigits: decimalsOf(ticks.map((tick) => tick * scaleOf(format))) },
      locale,
    );
  if (units)
    return {
      leastStep: 0,
      second: secondOf(units),
      forTicks: (ticks) => (hasFixedUnit(units) ? exact(units, ticks) : customFormatter(units, locale)),
      forValues: customFormatter(units, locale),
    };

  const compact = autoFormatter(locale);
  // Compact text keeps three significant digits at the least, and years read as years.
  const isCompactTrue = (tick: number): boolean =>
    Number(tick.toPrecision(3)) === tick &&
    (Math.abs(tick) < 0.01 ? Number(tick.toPrecision(2)) === tick : decimalsOf([tick]) <= 2);
  const areYears = (ticks: readonly number[]): boolean =>
    ticks.length > 1 && ticks.every((tick) => tick >= 1500 && tick <= 2200 && Number.isInteger(tick));
  return {
    leastStep: 0,
    forTicks(ticks) {
      if (areYears(ticks)) return String;
      // The ticks of a log axis come one by one, each in its own unit.
      if (!axis.autoFormat && ticks.length > 1) return setFormatter([ticks], locale, true);
      return ticks.every(isCompactTrue) ? compact : exact({}, ticks);
    },
    forValues: compact,
  };
}

function sharedUnits(measures: readonly MeasureField[]): NumFormat | undefined {
  const units = measures.map((measure) => {
    const {
      type = 'number',
      ratio = 1,
      prefix = '',
      symbol = '',
      suffix = '',
      thousandSeparator,
      compact,
      currency,
    } = explicitFormat(measure) ?? {};
    return { type, ratio, prefix, symbol, suffix, thousandSeparator, compact, currency };
  });
  const [first] = units;
  const hasUnits =
    first &&
    first.type !== 'scientific' &&
    (first.type !== 'number' || first.currency || first.prefix + first.symbol + first.suffix !== '');
  return hasUnits && units.every((unit) => JSON.stringify(unit) === JSON.stringify(first))
    ? first
    : undefined;
}
