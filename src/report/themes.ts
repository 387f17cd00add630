import { contrast } from '../../builders/shared/color.js';
import type { ThemeTokens } from '../../themes/tokens.js';
import { decode } from '../data/read/decode.js';
import { Report } from '../diagnostics.js';
import type { Entries } from '../document/conform.js';
import { registerTheme } from '../document/register-theme.js';
import { findTheme, type RegisteredTheme, themeRegistry } from '../document/themes.js';
import type { Theme } from '../document/types/theme.js';
import { faultOf, type Findings } from './findings.js';
import type { Host } from './host.js';
import { readYaml } from './language/yaml.js';
import type { Layout, Outline } from './model.js';

export type Scheme = 'light' | 'dark';

export interface Themes extends Record<Scheme, RegisteredTheme> {
  /** The one that is drawn. */
  first: Scheme;
  /** With a script, the page starts as the reader's system asks. */
  followsSystem: boolean;
}

/** A slide is read from afar. */
const LARGE: Partial<ThemeTokens> = {
  axisFontSize: 15,
  labelFontSize: 15,
  legendFontSize: 15,
  tooltipFontSize: 14,
  lineWidth: 2.5,
};

let lent = 0;

/** Documents find a theme by name, so one is registered while some work lasts. */
export async function withTheme<Result>(
  theme: RegisteredTheme,
  work: (name: string) => Promise<Result>,
): Promise<Result> {
  const name = `report ${++lent}`;
  themeRegistry.set(name, theme);
  return work(name).finally(() => themeRegistry.delete(name));
}

async function readTheme(given: string | Entries, host: Host, report: Report): Promise<RegisteredTheme> {
  if (typeof given === 'string' && !/\.(?:json|ya?ml)$/i.test(given)) return findTheme(given, report);
  const theme =
    typeof given === 'string'
      ? readYaml(await decode(await host.readFile(given), undefined, report)).value
      : given;
  const name = typeof given === 'string' ? given : 'in front matter';
  const before = themeRegistry.get(name);
  registerTheme(name, theme as Theme);
  const found = findTheme(name, report);
  if (before) themeRegistry.set(name, before);
  else themeRegistry.delete(name);
  return found;
}

const schemeOf = ({ tokens }: RegisteredTheme): Scheme =>
  contrast(tokens.surfaceColor, '#ffffff') > contrast(tokens.surfaceColor, '#000000') ? 'dark' : 'light';

/** The report's theme, and its counterpart for the switch. */
export async function readThemes(
  { settings, lines }: Outline,
  layout: Layout,
  host: Host,
  findings: Findings,
): Promise<Themes> {
  const usual = { light: layout === 'article' ? 'editorial' : 'light', dark: 'dark' };
  const read = async (key: 'theme' | 'darkTheme', otherwise: string): Promise<RegisteredTheme> => {
    const [given = 'auto', line, report] = [settings[key], lines?.get(key) ?? 1, new Report()];
    try {
      return await readTheme(given === 'auto' ? otherwise : given, host, report);
    } catch (error) {
      const { code, message } = faultOf(error, line);
      findings.warn(line, code, `${key}: ${message} The ${otherwise} theme is used.`);
      return findTheme(otherwise, report);
    } finally {
      findings.adopt(line, report.diagnostics);
    }
  };
  const main = await read('theme', usual.light);
  const first = schemeOf(main);
  const other = first === 'dark' ? findTheme(usual.light, new Report()) : await read('darkTheme', usual.dark);
  const fitted = ({ tokens, config }: RegisteredTheme): RegisteredTheme => ({
    tokens: {
      ...tokens,
      ...(layout === 'slides' && LARGE),
      backgroundColor: 'transparent',
      fontFamily: main.tokens.fontFamily,
    },
    config,
    diagnostics: [],
  });
  const [light, dark] = (first === 'light' ? [main, other] : [other, main]).map(fitted);
  return { light, dark, first, followsSystem: (settings.theme ?? 'auto') === 'auto' };
}
