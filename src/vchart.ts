export * from './common.js';
export { Builder, updateSpec, type VChartSpec } from './vchart-builder.js';
