import type { ThemeTokens } from './tokens.js';

export const light: ThemeTokens = {
  // prettier-ignore
  colorScheme: ['#3569cf', '#f59e2e', '#0f8574', '#eeacc4', '#53308f', '#6fc3ea', '#b4442b', '#97b463', '#596577', '#d9b98c'],
  linearColorScheme: ['#e6eefb', '#7ba6e6', '#1c3f94'],
  positiveColor: '#0f8574',
  negativeColor: '#d6492f',
  backgroundColor: 'transparent',
  surfaceColor: '#ffffff',
  textPrimary: '#1d232e',
  textSecondary: '#5b6472',
  borderColor: '#e4e7ec',
  tooltipBackgroundColor: '#ffffff',
  fontFamily: 'Helvetica Neue, Helvetica, Arial, sans-serif',
};
