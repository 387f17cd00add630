import { clamp, memoize } from '../../builders/shared/utils.js';
import type { NumberFormatting, NumberType, NumFormat } from '../document/types/formats.js';

export type FormatNumber = (value: number) => string;

// Making an Intl formatter costs more than a whole small build.
const formatters = new Map<string, Intl.NumberFormat>();

export function lazyIntl(locale: string, options: Intl.NumberFormatOptions): FormatNumber {
  let formatter: Intl.NumberFormat | undefined;
  return (value) => {
    if (!formatter) {
      const key = locale + JSON.stringify(options);
      if (formatters.size > 500) formatters.clear();
      formatter =
        formatters.get(key) ?? new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
      formatters.set(key, formatter);
    }
    return formatter.format(value);
  };
}

export function expandFormat(format: NumFormat | NumberType | undefined): NumFormat {
  return typeof format === 'string' ? { type: format } : (format ?? {});
}

/** The format in force, or undefined when numbers are shown compactly or raw. */
export function explicitFormat({ autoFormat, numFormat }: NumberFormatting): NumFormat | undefined {
  const format = expandFormat(numFormat);
  return autoFormat !== true && Object.keys(format).length > 0 ? format : undefined;
}

/** `unformatted` writes the numbers of a document that gives no format. Default: in full. */
export function numberFormatter(
  formatting: NumberFormatting,
  locale: string,
  unformatted = fullFormatter(locale),
): FormatNumber {
  const format = explicitFormat(formatting);
  if (format) return customFormatter(format, locale);
  // Fifteen digits drop the dust that sums leave, as in 0.30000000000000004.
  return formatting.autoFormat === false
    ? (value) => String(Number.isInteger(value) ? value : Number(value.toPrecision(15)))
    : formatting.autoFormat
      ? autoFormatter(locale)
      : unformatted;
}

/** Every digit of a number that was written down. One that never ends, as a mean may not, is rounded. */
export function fullFormatter(locale: string): FormatNumber {
  const whole = lazyIntl(locale, { maximumFractionDigits: 0 });
  const written = lazyIntl(locale, { maximumSignificantDigits: 14 });
  const endless = lazyIntl(locale, {
    maximumFractionDigits: 2,
    maximumSignificantDigits: 4,
    roundingPriority: 'morePrecision',
  });
  const extreme = autoFormatter(locale);
  return (value) => {
    const size = Math.abs(value);
    if (size >= 1e18 || size < 1e-7) return extreme(value);
    if (Number.isInteger(value)) return whole(value);
    return (Number(value.toPrecision(14)) === Number(value.toPrecision(11)) ? written : endless)(value);
  };
}

interface CompactUnit {
  power: number;
  write(digits: string): string;
}

const compactUnits = memoize((locale: string) =>
  memoize((power: number): CompactUnit => {
    // Twice the power, as some languages word a single million differently.
    const text = lazyIntl(locale, { notation: 'compact', numberingSystem: 'latn', useGrouping: false })(
      2 * 10 ** power,
    );
    const number = /\d+/.exec(text)?.[0] ?? '2';
    return { power: power + 1 - number.length, write: (digits) => text.replace(number, digits) };
  }),
);

/** The locale's unit for a power of ten: thousands for 4 in English, and tens of thousands in Chinese. */
export const compactUnit = (power: number, locale: string): CompactUnit => compactUnits(locale)(power);

export function autoFormatter(locale: string): FormatNumber {
  const compact = lazyIntl(locale, { notation: 'compact', maximumFractionDigits: 2 });
  // Two decimals would show 0.004 as 0, and no locale has a compact unit for 1e20.
  const small = lazyIntl(locale, { maximumSignificantDigits: 2 });
  const extreme = lazyIntl(locale, { notation: 'scientific', maximumFractionDigits: 2 });
  return (value) => {
    const size = Math.abs(value);
    if (size === 0) return compact(0);
    return (size >= 1e18 || size < 1e-7 ? extreme : size < 0.01 ? small : compact)(value);
  };
}

export function shareFormatter(locale: string): FormatNumber {
  const usual = lazyIntl(locale, { style: 'percent', maximumFractionDigits: 1 });
  const small = lazyIntl(locale, { style: 'percent', maximumSignificantDigits: 1 });
  return (share) => (Math.abs(share) < 0.001 ? small : usual)(share);
}

/** What a format multiplies a value by before it shows it. */
export function scaleOf({ type = 'number', ratio }: NumFormat): number {
  return type === 'percent' ? 100 : type === 'permille' ? 1000 : type === 'scientific' ? 1 : 1 / (ratio || 1);
}

export function customFormatter(format: NumFormat, locale: string): FormatNumber {
  const {
    type = 'number',
    prefix = '',
    symbol = '',
    suffix = '',
    fractionDigits,
    currency,
    compact,
  } = format;
  const significant = Math.round(format.significantDigits ?? 0);
  const isFree = fractionDigits === undefined && significant === 0;
  const isBrief = compact || type === 'bytes';
  const style: Intl.NumberFormatOptions = {
    notation: type === 'scientific' ? type : compact && type !== 'bytes' ? 'compact' : 'standard',
    useGrouping: format.thousandSeparator ?? true,
    roundingMode: format.roundingMode,
    ...(currency && { style: 'currency', currency }),
  };
  const decimals = Math.round(fractionDigits ?? 2);
  const digits = lazyIntl(locale, {
    ...style,
    ...(isFree && isBrief
      ? { maximumSignificantDigits: 3 }
      : // A currency knows its own decimals.
        !(isFree && currency) && {
          minimumFractionDigits: decimals,
          maximumFractionDigits: decimals,
          roundingPriority: format.roundingPriority,
        }),
    ...(significant > 0 && { minimumSignificantDigits: significant, maximumSignificantDigits: significant }),
  });
  const small = lazyIntl(locale, { ...style, maximumSignificantDigits: 2 });
  const write =
    type === 'duration'
      ? durationFormatter(locale)
      : type === 'bytes'
        ? bytesFormatter(digits)
        : (value: number) =>
            (isFree && type !== 'scientific' && Math.abs(value) > 1e-12 && Math.abs(value) < 0.005
              ? small
              : digits)(value);
  const sign = type === 'percent' ? '%' : type === 'permille' ? '‰' : '';
  const scale = scaleOf(format);
  const isMoney = /\p{Sc}\s*$/u.test(prefix);
  return (value) => {
    // Scaling leaves dust (0.07 × 100 is 7.000000000000001), which `ceil` would round up.
    const text = write(scale === 1 ? value : Number((value * scale).toPrecision(15)));
    const minus = (isMoney && /^\p{Cf}*[-−]/u.exec(text)?.[0]) || '';
    return minus + prefix + text.slice(minus.length) + sign + symbol + suffix;
  };
}

function bytesFormatter(digits: FormatNumber): FormatNumber {
  return (bytes) => {
    const power = clamp(Math.floor(Math.log10(Math.abs(bytes) * 1.0005) / 3), 0, 5);
    return `${digits(bytes / 1000 ** power)} ${['', ...'kMGTP'][power]}B`;
  };
}

const SECONDS = { day: 86_400, hour: 3600, minute: 60, second: 1, millisecond: 0.001 };

/** Seconds in their two largest units, as in `1h 5m`. */
function durationFormatter(locale: string): FormatNumber {
  const units = Object.entries(SECONDS).map(([unit, length]) => ({
    length,
    write: lazyIntl(locale, { style: 'unit', unit, unitDisplay: 'narrow', maximumSignificantDigits: 6 }),
  }));
  return (seconds) => {
    const size = Math.abs(seconds);
    const place = units.findIndex(({ length }) => size >= length);
    const { length, write } = units.at(size ? place : 3)!;
    if (size < 60) return write(Number((seconds / length).toPrecision(3)));
    const next = units[place + 1];
    const total = Math.round(size / next.length) * next.length;
    const rest = (total % length) / next.length;
    return write(Math.sign(seconds) * Math.floor(total / length)) + (rest ? ` ${next.write(rest)}` : '');
  };
}
