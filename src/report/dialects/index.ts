import type { Translator } from '../language/translator.js';

/** Asked in turn, before a file is read by our own rules. */
export const translators: readonly Translator[] = [];
