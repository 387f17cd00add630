export type { Fit } from './fit.js';
export { logisticFit } from './logistic.js';
export { lowessFit } from './lowess.js';
export { polynomialFit } from './polynomial.js';
