import { spread } from '../../builders/shared/utils.js';
import { autoFormatter, compactUnit, type FormatNumber, fullFormatter, lazyIntl } from './number.js';

/** Up to this many values are compared one by one. In a larger set, it is enough that half of them read apart. */
const COMPARED = 30;

const magnitude = (value: number): number => Math.floor(Math.log10(value) + 1e-12);

/**
 * One unit and one precision for numbers that are read together: three significant digits for the largest, and more
 * where different values would read alike. `exact` rounds nothing, as ticks need.
 */
export function setFormatter(
  columns: readonly ArrayLike<number>[],
  locale: string,
  exact = false,
): FormatNumber {
  const most = Math.ceil(3000 / columns.length);
  const sample = columns.flatMap((column) => spread(column.length, most).map((i) => column[i] || 0));
  const largest = sample.reduce((size, value) => Math.max(size, Math.abs(value)), 0);
  const full = fullFormatter(locale);
  if (largest < 1e-7 || largest >= 1e15)
    return largest ? lazyIntl(locale, { notation: 'scientific', maximumFractionDigits: 2 }) : full;

  // Sums leave dust, which is no difference to show.
  const top = magnitude(Number(largest.toPrecision(3)));
  const rounded = (values: Iterable<number>, power: number): Set<number> =>
    new Set([0, ...[...values].map((value) => Math.sign(value) * Math.round(Math.abs(value) / 10 ** power))]);
  // A value a thousand times smaller than the largest is not worth giving them all more digits.
  const compared = exact ? sample : sample.filter((value) => Math.abs(value) * 1000 >= largest);
  const values = [...rounded(compared, top - 12)].map((steps) => steps * 10 ** (top - 12));
  const isWhole = (power: number): boolean =>
    values.every((value) => Math.abs(value / 10 ** power - Math.round(value / 10 ** power)) < 1e-4);
  const apart = values.length > COMPARED ? values.length / 2 : values.length;
  // The power of ten of the last digit that is shown, and of the last that is not 0 in every value.
  let last = top < 4 ? Math.min(top - 2, 0) : top - 2;
  while (last > top - 9 && !isWhole(last) && (exact || rounded(values, last).size < apart)) last--;
  let needed = last;
  while (needed < top && isWhole(needed + 1)) needed++;

  // Past two decimals, a smaller unit or none is easier to read. Millions and up take a third, to keep the unit of their axis.
  const areClose = top >= 6 && values.every((value) => !value || Math.abs(value) * 10 >= 10 ** top);
  const unit = [top, top - 3]
    .filter((power, i) => power >= (i ? 6 : 4))
    .map((power) => compactUnit(power, locale))
    .find(({ power }, i) => power - needed <= (i ? 1 : areClose ? 3 : 2));
  const shift = unit?.power ?? 0;
  const decimals = Math.max(0, shift - last);
  const digits = lazyIntl(locale, {
    minimumFractionDigits: Math.max(0, shift - needed),
    maximumFractionDigits: decimals,
  });
  const alone = autoFormatter(locale);
  return (value) => {
    if (Math.abs(value) < 10 ** (top - 12)) return full(0);
    const scaled = value / 10 ** shift;
    // It would read as zero, so it takes a unit of its own.
    if (Math.abs(scaled) < 0.5 * 10 ** -decimals) return alone(value);
    return unit ? unit.write(digits(scaled)) : digits(scaled);
  };
}
