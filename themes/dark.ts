import { light } from './light.js';
import type { ThemeTokens } from './tokens.js';

export const dark: ThemeTokens = {
  // prettier-ignore
  colorScheme: ['#5b8def', '#f5a831', '#0a937b', '#f9bcc6', '#7a4fc0', '#8fd6f5', '#dd6a4d', '#b9d977', '#808da1', '#e6cca6'],
  linearColorScheme: ['#22304f', '#3f72cf', '#c3dcff'],
  positiveColor: '#2fbfa8',
  negativeColor: '#f0735a',
  // Painted, so that light text is never left on a white page.
  backgroundColor: '#161a22',
  surfaceColor: '#161a22',
  textPrimary: '#eceff4',
  textSecondary: '#a5aebd',
  borderColor: '#2d3441',
  tooltipBackgroundColor: '#242a36',
  fontFamily: light.fontFamily,
};
