import { light } from './light.js';
import type { ThemeTokens } from './tokens.js';

/** For low vision, projectors and sunlight: black text, larger and bolder, and marks that all stand out from white. */
export const highContrast: ThemeTokens = {
  colorScheme: ['#0038b8', '#d66f00', '#111111', '#1c9ad6', '#8f1230', '#7d857d'],
  linearColorScheme: ['#e3eeff', '#3d7fe0', '#00164d'],
  positiveColor: '#0038b8',
  negativeColor: '#c74e00',
  backgroundColor: '#ffffff',
  surfaceColor: '#ffffff',
  textPrimary: '#000000',
  textSecondary: '#1a1a1a',
  borderColor: '#949494',
  axisGridColor: '#c4c4c4',
  axisLineColor: '#000000',
  tooltipBackgroundColor: '#ffffff',
  tooltipBorderColor: '#000000',
  fontFamily: light.fontFamily,
  axisFontSize: 14,
  legendFontSize: 14,
  labelFontSize: 13,
  tooltipFontSize: 14,
  tableHeaderFontSize: 14,
  tableBodyFontSize: 14,
  annotationLabelFontSize: 14,
  dataLabelFontWeight: 700,
  axisTitleFontWeight: 700,
  lineWidth: 3,
};
