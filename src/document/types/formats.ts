export type NumberType = 'number' | 'percent' | 'permille' | 'scientific' | 'duration' | 'bytes';

/**
 * An ISO 4217 code.
 * @pattern ^[A-Za-z]{3}$
 */
export type CurrencyCode = string;

/** Text = prefix + number + the type's sign + symbol + suffix. */
export interface NumFormat {
  /** `percent` multiplies by 100, `permille` by 1000. `duration` reads seconds (`1h 5m`), and `bytes` counts in thousands (`1.5 MB`). Default `number`. */
  type?: NumberType;
  /** Shortens large numbers, as in `1.23M`. Default digits: three significant ones. */
  compact?: boolean;
  /** An ISO code such as `EUR`, which brings its sign and its decimals. */
  currency?: CurrencyCode;
  /** Divides a `number`, a `duration` or `bytes` before it is shown, as in `{ ratio: 1000, symbol: 'K' }`. */
  ratio?: number;
  /** Text before the number. */
  prefix?: string;
  /** The unit that goes with `ratio`. */
  symbol?: string;
  /** Text at the very end. */
  suffix?: string;
  /** Whether digits are grouped. Default true. */
  thousandSeparator?: boolean;
  /**
   * The exact count of decimals. Default 2, and more for a value that would read as zero.
   * @minimum 0
   * @maximum 20
   */
  fractionDigits?: number;
  /**
   * The exact count of significant digits. Above 0, it beats `fractionDigits`.
   * @minimum 0
   * @maximum 21
   */
  significantDigits?: number;
  /** Which digit count wins when both are set, as in `Intl.NumberFormat`. */
  roundingPriority?: 'morePrecision' | 'lessPrecision';
  /** As in `Intl.NumberFormat`. Default `halfExpand`. */
  roundingMode?:
    | 'floor'
    | 'ceil'
    | 'expand'
    | 'trunc'
    | 'halfCeil'
    | 'halfFloor'
    | 'halfExpand'
    | 'halfTrunc'
    | 'halfEven';
}

export interface NumberFormatting {
  /** True: compact notation (`749.74K`), whatever `numFormat` says. False with no format: the raw number. Default: one unit and precision for a set of labels, and the full number in tooltips and tables. */
  autoFormat?: boolean;
  /** A number format, or just its type. */
  numFormat?: NumFormat | NumberType;
}

export type TimeUnit = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second';

/** How dates are written. */
export interface TimeFormat {
  /** The finest unit shown. It changes text only: rows are still grouped by their raw values. */
  type: TimeUnit;
}
