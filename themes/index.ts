import { dark } from './dark.js';
import { editorial } from './editorial.js';
import { highContrast } from './high-contrast.js';
import { light } from './light.js';
import { print } from './print.js';

export const builtInThemes = { light, dark, editorial, highContrast, print };
