import type { EChartsOption } from 'echarts';
import { serialize } from '../../builders/echarts/serialize/index.js';
import type { Canvas } from '../../builders/layout/canvas.js';
import type { Report } from '../diagnostics.js';

/** Lets `build({ serializable: true })` give an option that survives JSON. */
export const serializable = {
  name: 'serializable',
  serialize: (option: EChartsOption, canvas: Canvas, report: Report): EChartsOption =>
    serialize(option, {
      canvas,
      lose: (severity, path, message) => report.add({ severity, code: 'not-serializable', path, message }),
    }),
} as const;
