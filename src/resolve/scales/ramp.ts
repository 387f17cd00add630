import type { ColorRamp } from '../../../builders/model/index.js';
import { colorAlong, mix } from '../../../builders/shared/color.js';
import { listOf, range } from '../../../builders/shared/utils.js';
import { pathOf, splitColors } from '../../document/conform.js';
import type { Colors } from '../../document/types/guides.js';
import type { Setting } from '../context.js';

export const expand = (colors: Colors | undefined): string[] => listOf(colors).flatMap(splitColors);

/** Stops are evenly spaced, so a centre that is not half way takes many. This number has many divisors. */
const FINE = 120;

/** The ends and the stops of the continuous scale for some values. */
export function resolveRamp(
  data: Pick<ColorRamp, 'min' | 'max'>,
  setting: Setting,
): Pick<ColorRamp, 'min' | 'max' | 'stops'> {
  const { options, theme, report } = setting;
  const color = options.color ?? {};
  let { min: low, max: high, center } = color;
  if ((low ?? high) !== undefined && (low ?? data.min) >= (high ?? data.max)) {
    const path = pathOf(color, low === undefined ? 'max' : 'min');
    report.warn(
      'bad-value',
      path,
      'The scale would end before it starts, so its ends are taken from the data.',
    );
    low = high = undefined;
  }
  if (center !== undefined && (center <= (low ?? -Infinity) || center >= (high ?? Infinity))) {
    report.warn(
      'bad-value',
      pathOf(color, 'center'),
      `${center} is not between min and max, so it is skipped.`,
    );
    center = undefined;
  }
  let [min, max] = [low ?? data.min, high ?? data.max];
  const own = expand(color.linearColorScheme);
  // Greys have no second hue for the other sign.
  if (own.length === 0 && min < 0 && max > 0 && !/^#(..)\1\1$/.test(theme.negativeColor)) center ??= 0;
  const stops = own.length > 0 ? own : themeStops(center !== undefined, setting);
  if (stops.length === 1) stops.unshift(mix(theme.surfaceColor, stops[0], 0.15));
  if (center === undefined) return { min, max, stops };

  // Values as far from the centre get colours as strong.
  const reach = Math.max(center - min, max - center) || 1;
  [min, max] = [low ?? center - reach, high ?? center + reach];
  const middle = (center - min) / (max - min);
  const bent = (share: number): number =>
    share < middle ? share / middle / 2 : 1 - (1 - share) / (1 - middle) / 2;
  const isEven = Math.abs(middle - 0.5) < 1e-9;
  return {
    min,
    max,
    stops: isEven ? stops : range(0, FINE + 1).map((i) => colorAlong(stops, bent(i / FINE))),
  };
}

function themeStops(diverges: boolean, { chart, options, theme }: Setting): string[] {
  const stops = [...theme.linearColorScheme];
  // A mark by itself has to stand out from the plot.
  const isAlone = chart.color?.ramp !== 'full';
  if (!diverges) return isAlone && stops.length > 1 ? stops.with(0, mix(stops[0], stops[1], 0.45)) : stops;
  const { negativeColor = theme.negativeColor, positiveColor } = options.color ?? {};
  const neutral = mix(theme.surfaceColor, theme.textSecondary, isAlone ? 0.4 : 0.1);
  const arm = (hue: string): string[] => [mix(hue, neutral, 0.35), mix(hue, theme.textPrimary, 0.3)];
  const above = positiveColor ? arm(positiveColor) : [stops[stops.length >> 1], stops.at(-1)!];
  return [...arm(negativeColor).reverse(), neutral, ...above];
}
