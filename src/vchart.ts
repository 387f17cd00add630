export * from './common.js';
export { Builder, updateSpec, type VChartSpec } from './vchart-builder.js';
export { applyEdit, type CellEdit, isPivotTable, isTable, isVTable, registerEditors } from './vtable.js';
