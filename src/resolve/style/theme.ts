import { contrast, flatten, mix, READABLE } from '../../../builders/shared/color.js';
import { builtInThemes } from '../../../themes/index.js';
import type { ThemeTokens } from '../../../themes/tokens.js';
import type { StrokeStyle } from '../../../themes/values.js';
import type { Options } from '../../document/types/options.js';

/** The theme's tokens as they apply to one document. `surfaceColor` is the opaque colour behind the marks. */
export type ResolvedTheme = ThemeTokens &
  Required<Pick<ThemeTokens, 'surfaceBackgroundColor' | 'axisLineColor'>>;

export function resolveTheme(theme: ThemeTokens, options: Options): ResolvedTheme {
  const { backgroundColor = theme.backgroundColor, fontFamily = theme.fontFamily } = options;
  const surfaceColor = flatten(backgroundColor, theme.surfaceColor);
  const tokens = { ...theme, backgroundColor, surfaceColor, fontFamily };
  if (options.backgroundColor !== undefined) Object.assign(tokens, inksFor(surfaceColor, theme));
  return {
    surfaceBackgroundColor: mix(surfaceColor, tokens.textSecondary, 0.1),
    axisLineColor: mix(tokens.borderColor, tokens.textSecondary, 0.45),
    ...tokens,
  };
}

/** A document may paint a background that the theme's text was not made for. */
function inksFor(surface: string, theme: ThemeTokens): Partial<ThemeTokens> {
  if (contrast(theme.textSecondary, surface) >= READABLE) return {};
  const isDark = contrast('#fff', surface) > contrast('#000', surface);
  const { textPrimary, textSecondary, tooltipBackgroundColor } = builtInThemes[isDark ? 'dark' : 'light'];
  const readable = (ink: string): string =>
    contrast(ink, surface) >= READABLE ? ink : isDark ? '#fff' : '#000';
  return {
    textPrimary: readable(textPrimary),
    textSecondary: readable(textSecondary),
    borderColor: mix(surface, textPrimary, 0.15),
    tooltipBackgroundColor,
  };
}

/** Keeps the layout from shrinking text whose size the document gives. */
export const fixedBy = (size: unknown): { fixed: true } | undefined =>
  size === undefined ? undefined : { fixed: true };

const SOLID: readonly number[] = [];

export function dashOf(style: StrokeStyle | undefined, width: number): readonly number[] {
  const unit = Math.max(width, 1);
  return style === 'dashed' ? [unit * 2 + 2, unit + 2] : style === 'dotted' ? [unit, unit + 1] : SOLID;
}
