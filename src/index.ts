export { ChartfoldError, type Diagnostic } from './diagnostics.js';
