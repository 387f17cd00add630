import type { NumberFormatting, NumberType, NumFormat } from '../document/types/formats.js';

export type FormatNumber = (value: number) => string;

// Making an Intl formatter costs more than a whole small build.
const formatters = new Map<string, Intl.NumberFormat>();

function lazyIntl(locale: string, options: Intl.NumberFormatOptions): FormatNumber {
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

export function numberFormatter(formatting: NumberFormatting, locale: string): FormatNumber {
  const format = explicitFormat(formatting);
  if (format) return customFormatter(format, locale);
  // Fifteen digits drop the dust that sums leave, as in 0.30000000000000004.
  return formatting.autoFormat === false
    ? (value) => String(Number.isInteger(value) ? value : Number(value.toPrecision(15)))
    : autoFormatter(locale);
}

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
  return { number: 1 / (ratio || 1), percent: 100, permille: 1000, scientific: 1 }[type];
}

export function customFormatter(format: NumFormat, locale: string): FormatNumber {
  const { type = 'number', ratio, prefix = '', symbol = '', suffix = '', significantDigits = 0 } = format;
  const decimals = Math.round(format.fractionDigits ?? 2);
  const significant = Math.round(significantDigits);
  const digits = lazyIntl(locale, {
    notation: type === 'scientific' ? 'scientific' : 'standard',
    useGrouping: format.thousandSeparator ?? true,
    roundingMode: format.roundingMode,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    roundingPriority: format.roundingPriority,
    ...(significant > 0 && { minimumSignificantDigits: significant, maximumSignificantDigits: significant }),
  });
  const sign = type === 'percent' ? '%' : type === 'permille' ? '‰' : '';
  const scale = scaleOf(format);
  const scaled = (value: number): number => (type === 'number' ? value / (ratio || 1) : value * scale);
  // Scaling leaves dust (0.07 × 100 is 7.000000000000001), which `ceil` would round up.
  return (value) =>
    prefix + digits(scale === 1 ? value : Number(scaled(value).toPrecision(15))) + sign + symbol + suffix;
}
