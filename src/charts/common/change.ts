import { READABLE, strengthen } from '../../../builders/shared/color.js';
import type { MeasureField } from '../../data/fields.js';
import { explicitFormat, type FormatNumber, lazyIntl, numberFormatter } from '../../format/number.js';
import type { Styling } from '../../resolve/context.js';
import { isHigherBetter } from './goals.js';
import { say } from './say.js';

export type Tone = 'good' | 'bad' | 'neutral';

/** How a value differs from an earlier one. */
export interface Change {
  /** In the measure's own units. */
  difference: number;
  /** With its sign: a percentage, or the difference where that would mean nothing. */
  text: string;
  /** `▲`, `▼`, or nothing for no change. */
  arrow: string;
  tone: Tone;
  /** The tone, strong enough for text. */
  color: string;
}

export function toneColor(tone: Tone, { theme, options }: Styling): string {
  if (tone === 'neutral') return theme.textSecondary;
  const key = tone === 'good' ? 'positiveColor' : 'negativeColor';
  return strengthen(options.color?.[key] ?? theme[key], theme.surfaceColor, READABLE);
}

export const toneOf = (difference: number, measure: MeasureField, setting: Styling): Tone =>
  difference === 0 ? 'neutral' : difference > 0 === isHigherBetter(measure, setting) ? 'good' : 'bad';

/** For a number that is read by itself: in full up to a million, and with no more decimals than can matter. */
export function figureFormatter(measure: MeasureField, locale: string): FormatNumber {
  const whole = lazyIntl(locale, { maximumFractionDigits: 0 });
  const rounded = lazyIntl(locale, {
    maximumFractionDigits: 2,
    maximumSignificantDigits: 3,
    roundingPriority: 'morePrecision',
  });
  const compact = numberFormatter({ autoFormat: true }, locale);
  return numberFormatter(measure, locale, (value) => {
    const size = Math.abs(value);
    return (size >= 1e6 || size < 0.01 ? compact : size >= 1000 ? whole : rounded)(value);
  });
}

/** Undefined where either value is missing. `isAbsolute` gives the difference, where a percentage would do. */
export function changeOf(
  [before, after]: readonly [number, number],
  measure: MeasureField,
  setting: Styling,
  isAbsolute = false,
): Change | undefined {
  const { language } = setting;
  const isDust = Math.abs(after - before) <= Math.abs(before) * 1e-12;
  const difference = isDust ? 0 : after - before;
  if (Number.isNaN(difference)) return undefined;
  const size = Math.abs(difference);
  const share = size / Math.abs(before);
  // A percentage of a percentage would be misread, so those differ by points.
  const text =
    explicitFormat(measure)?.type === 'percent'
      ? `${lazyIntl(language.locale, size < 0.001 ? { maximumSignificantDigits: 1 } : { maximumFractionDigits: 1 })(size * 100)} ${say(language, 'pp', '个百分点')}`
      : isAbsolute || !(share < 1e6)
        ? figureFormatter(measure, language.locale)(size)
        : language.share(share);
  const [sign, arrow] = difference > 0 ? ['+', '▲'] : difference < 0 ? ['-', '▼'] : ['', ''];
  const tone = toneOf(difference, measure, setting);
  return { difference, text: sign + text, arrow, tone, color: toneColor(tone, setting) };
}
