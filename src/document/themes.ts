import { builtInThemes } from '../../themes/index.js';
import type { ThemeTokens } from '../../themes/tokens.js';
import { type Diagnostic, didYouMean, quote, type Report } from '../diagnostics.js';
import type { Theme } from './types/theme.js';

export interface RegisteredTheme {
  tokens: ThemeTokens;
  config: NonNullable<Theme['config']>;
  /** Repeated by every build that uses the theme, as `registerTheme` has nowhere to show them. */
  diagnostics: Diagnostic[];
}

export const themeRegistry = new Map<string, RegisteredTheme>(
  Object.entries(builtInThemes).map(([name, tokens]) => [name, { tokens, config: {}, diagnostics: [] }]),
);

export const unknownTheme = (name: string): string =>
  `${quote(name)} is not a registered theme.${didYouMean(name, themeRegistry.keys()) || ` Use one of ${[...themeRegistry.keys()].join(', ')}.`}`;

export function findTheme(name: string | undefined, report: Report): RegisteredTheme {
  // Only a mounted chart can see the colour scheme; elsewhere `auto` is light.
  const theme = themeRegistry.get(name ?? 'light');
  if (!theme && name !== 'auto')
    report.warn('unknown-theme', 'theme', `${unknownTheme(name!)} The light theme is used.`);
  theme?.diagnostics.forEach((diagnostic) => report.add(diagnostic));
  return theme ?? themeRegistry.get('light')!;
}
