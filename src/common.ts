// What the entry of every renderer exports.

export type { ChartModel } from '../builders/model/index.js';
export type { ThemeTokens } from '../themes/tokens.js';
export { recommend, type Recommendation, type RecommendOptions } from './advice/recommend.js';
export { validate } from './advice/validate.js';
export type { BuildOptions, ColorItem } from './builder.js';
export type {} from './charts/generated/panels.js';
export { registerMap, type RegisterMapOptions } from './charts/map/register.js';
export { ChartfoldError, type Diagnostic } from './diagnostics.js';
export { chartTypes } from './charts/generated/names.js';
export {
  registerTheme,
  registerTheme as registerCustomTheme,
  registerTheme as registerTokenTheme,
} from './document/register-theme.js';
export type {
  AnnotationArea,
  AnnotationDifferenceLine,
  AnnotationHorizontalLine,
  AnnotationPoint,
  AnnotationVerticalLine,
} from './document/types/annotations.js';
export type { Axis } from './document/types/axes.js';
export type { Page, Sort } from './document/types/data-options.js';
export type { Dataset, Row } from './document/types/dataset.js';
export type { Dimension, Measure } from './document/types/fields.js';
export type { NumFormat, TimeFormat } from './document/types/formats.js';
export type { Label, Legend, Tooltip } from './document/types/guides.js';
export type { Brush, Zoom } from './document/types/interaction.js';
export type { AreaStyle, BarStyle, LineStyle, PieStyle, PointStyle } from './document/types/marks.js';
export type { Options } from './document/types/options.js';
export type { Selector } from './document/types/selectors.js';
export type { Theme } from './document/types/theme.js';
export type { AnyVSeed, ChartType, VSeed } from './document/types/vseed.js';
export { intl } from './format/intl.js';
export { foldMeasures, unfoldDimensions } from './reshape/views.js';
export type { PrepareOptions } from './sandbox/types.js';
export { toolSchema, type ToolSchema, type ToolSchemaOptions } from './tools/tool-schema.js';

/** Does nothing, as nothing needs registering. It lets code written for VSeed run unchanged. */
export function registerAll(): void {}
