import type { Form } from '../../document/chart-types.js';
import { band, stream } from './bands.js';
import { density } from './density.js';
import { links, stems } from './dots.js';
import type { FormRules } from './form.js';
import { steps } from './steps.js';

export const forms: Record<Form, FormRules> = { steps, stems, links, band, stream, density };
