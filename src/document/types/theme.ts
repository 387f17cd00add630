import type { ThemeTokens } from '../../../themes/tokens.js';
import type { Options } from './options.js';
import type { ChartType } from './vseed.js';

/** Tokens, options for each chart type, or both. What it leaves out comes from the theme that it extends. */
export interface Theme extends Partial<ThemeTokens> {
  /** The theme to inherit from. Default `light`. */
  extends?: string;
  /** VSeed's name for `extends`. */
  baseTheme?: string;
  /** Default options by chart type. A document's own options beat them. */
  config?: { [Type in ChartType]?: Options };
}
