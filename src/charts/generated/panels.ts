// Generated from ../list.ts by `npm run generate`.
// The kinds of panel that chart types declare, for users of the `ChartModel` type.
export type {} from '../table/model.js';
export type {} from '../calendar/model.js';
export type {} from '../hierarchy/model.js';
export type {} from '../word-cloud/model.js';
export type {} from '../gauge/model.js';
export type {} from '../kpi/model.js';
export type {} from '../sparkline/model.js';
export type {} from '../map/model.js';
export type {} from '../venn/model.js';
export type {} from '../tree/model.js';
export type {} from '../flow/model.js';
export type {} from '../fishbone/model.js';
export type {} from '../bullet/model.js';
export type {} from '../liquid/model.js';
