export * from './common.js';
export { Builder } from './echarts-builder.js';
export { updateSpec } from './echarts-updates.js';
