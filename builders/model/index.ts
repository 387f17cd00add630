export type * from './annotations.js';
export type * from './axes.js';
export type * from './chart.js';
export type * from './interaction.js';
export type * from './marks.js';
export type * from './panels.js';
export type * from './series.js';
export type * from './style.js';
