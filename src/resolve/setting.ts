import type { Fields } from '../data/fields.js';
import type { Report } from '../diagnostics.js';
import type { ChartTypeSpec } from '../document/chart-types.js';
import type { Options } from '../document/types/options.js';
import type { Language } from '../format/language.js';
import type { Shape } from '../reshape/reshape.js';
import type { Look } from './look.js';

/** What resolving starts from: the reshaped data, and the document merged over its theme. */
export interface Setting {
  spec: ChartTypeSpec;
  options: Options;
  look: Look;
  language: Language;
  fields: Fields;
  shape: Shape;
  report: Report;
}
