import { dark } from './dark.js';
import { light } from './light.js';

export const builtInThemes = { light, dark };
