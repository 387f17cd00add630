import themeRule from './theme-rule.generated.json' with { type: 'json' };
import { builtInThemes } from '../../themes/index.js';
import type { ThemeTokens } from '../../themes/tokens.js';
import { chartTypes } from '../charts/generated/names.js';
import { quote, Report } from '../diagnostics.js';
import { conform, isEntries } from './conform.js';
import { mergeOptions } from './merge.js';
import { themeRegistry, unknownTheme } from './themes.js';
import type { Options } from './types/options.js';
import type { Theme } from './types/theme.js';
import type { ChartType } from './types/vseed.js';

/** A theme with nothing left to inherit. */
export type FullTheme = ThemeTokens & { config: Record<ChartType, Options> };

export type ThemeFactory = (builtIn: { lightTheme: FullTheme; darkTheme: FullTheme }) => Theme;

function copyOf(tokens: ThemeTokens): FullTheme {
  const config = Object.fromEntries(chartTypes.map((type) => [type, {}])) as FullTheme['config'];
  // jsdom has no `structuredClone`.
  return { ...(JSON.parse(JSON.stringify(tokens)) as ThemeTokens), config };
}

/**
 * Makes a theme that documents can name. It takes tokens, options by chart type under `config`, or a function
 * of the built-in themes that returns either. The theme is copied, with what it inherits, at this call.
 */
export function registerTheme(name: string, theme: Theme | ThemeFactory): void {
  const report = new Report();
  if (typeof name !== 'string' || !name)
    report.fail('bad-theme', '', `A theme's name is text, not ${quote(name)}.`);
  const path = `theme(${name})`;
  const given =
    typeof theme === 'function'
      ? theme({ lightTheme: copyOf(builtInThemes.light), darkTheme: copyOf(builtInThemes.dark) })
      : theme;
  if (!isEntries(given))
    report.fail('bad-theme', path, `A theme is an object of tokens or { config }, not ${quote(given)}.`);

  const {
    baseTheme = 'light',
    extends: parentName = baseTheme,
    config,
    ...tokens
  } = conform<Theme>(given, themeRule, path, report) ?? {};
  const parent =
    themeRegistry.get(parentName) ??
    report.fail('unknown-theme', `${path}.extends`, unknownTheme(parentName));
  for (const scheme of ['colorScheme', 'linearColorScheme'] as const) {
    if (tokens[scheme]?.length !== 0) continue;
    report.warn(
      'bad-value',
      `${path}.${scheme}`,
      `It holds no colour, so that of ${quote(parentName)} is used.`,
    );
    delete tokens[scheme];
  }
  themeRegistry.set(name, {
    tokens: { ...parent.tokens, ...tokens },
    config: Object.fromEntries(
      chartTypes.map((type) => [type, mergeOptions(parent.config[type], config?.[type])]),
    ),
    diagnostics: [...parent.diagnostics, ...report.diagnostics],
  });
}
