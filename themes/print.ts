import { light } from './light.js';
import type { ThemeTokens } from './tokens.js';

/** For one ink. Dark and light greys alternate, and patterns tell series apart where a copier flattens them. */
export const print: ThemeTokens = {
  colorScheme: ['#4d4d4d', '#b5b5b5', '#757575', '#1a1a1a', '#949494', '#333333'],
  patternScheme: ['solid', 'rising', 'dots', 'horizontal', 'falling', 'checks', 'vertical'],
  linearColorScheme: ['#f0f0f0', '#8c8c8c', '#1a1a1a'],
  positiveColor: '#1a1a1a',
  negativeColor: '#949494',
  backgroundColor: '#ffffff',
  surfaceColor: '#ffffff',
  textPrimary: '#000000',
  textSecondary: '#404040',
  borderColor: '#dedede',
  axisLineColor: '#737373',
  tooltipBackgroundColor: '#ffffff',
  fontFamily: light.fontFamily,
};
