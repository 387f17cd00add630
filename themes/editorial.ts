import { light } from './light.js';
import type { ThemeTokens } from './tokens.js';

/** For a chart inside an article: slim marks, muted colours, and rules that all but vanish. */
export const editorial: ThemeTokens = {
  colorScheme: ['#2b4a66', '#d07c59', '#8fb8c9', '#8c3b35', '#d1b56a', '#5f857d', '#c7b4ad', '#6b5b95'],
  linearColorScheme: ['#f0ebe0', '#8aa9b8', '#22405c'],
  positiveColor: '#2b4a66',
  negativeColor: '#c2603a',
  backgroundColor: '#fffdf8',
  surfaceColor: '#fffdf8',
  textPrimary: '#26221d',
  textSecondary: '#6f685e',
  borderColor: '#ebe6db',
  axisGridColor: '#f5f1e8',
  axisLineColor: '#d6cfc0',
  tooltipBackgroundColor: '#fffdf8',
  fontFamily: light.fontFamily,
  axisFontSize: 11,
  labelFontSize: 11,
  lineWidth: 1.25,
  barMaxWidth: 18,
};
