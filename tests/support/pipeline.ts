import { canvasOf } from '../../builders/layout/canvas.js';
import * as modules from '../../src/charts/generated/echarts.js';
import { compile } from '../../src/compile.js';
import { Report } from '../../src/diagnostics.js';
import { fullKit } from '../../src/full-kit.js';

/** A document's model, without the series that have some ids. */
export const modelWithout = (vseed: unknown, hidden: string[] = [], locale = 'en-US') =>
  compile(vseed, { kit: fullKit, locale, hidden: new Set(hidden) }, new Report());

/** A model's ECharts drawing, which knows the way back from its series to the marks. */
export const drawECharts = (model: any, context: any = { canvas: canvasOf({}), warn() {} }) =>
  modules[model.chartType as keyof typeof modules].draw(model, context);
