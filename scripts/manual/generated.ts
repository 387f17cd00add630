import { apiPages } from './api-pages.js';
import { diagnosticsPage } from './diagnostics-page.js';
import { llmsText } from './llms.js';
import type { Generated } from './markdown.js';
import { readApi } from './read-api.js';
import { typePages } from './type-pages.js';

/** The generated part of the manual. It comes a page at a time, since llms.txt reads the pages that were written before it. */
export function* generatedPages(api = readApi()): Generator<Generated> {
  yield* typePages();
  yield* apiPages(api);
  yield diagnosticsPage();
  yield llmsText();
}
