export type { EChartsOption } from 'echarts';
export * from './common.js';
export { Builder } from './echarts-builder.js';
export { echartsParts, type EChartsParts } from './echarts-parts.js';
export { updateSpec } from './echarts-updates.js';
