export * from './common.js';
export { Builder, updateSpec } from './echarts-builder.js';
