// `FUZZ=20000 npx vitest run tests/node/fuzz.test.ts` tries more documents, and `FUZZ_FROM` starts at another seed.
import { expect, test } from 'vitest';
import { ChartfoldError, chartTypes } from '../../src/index.js';
import { renderHTML, renderPNG, renderSVG } from '../../src/node/index.js';
import { pngSize } from '../support/images.js';
import { untidyDocument } from './untidy-documents.js';

const [from, count] = [Number(process.env.FUZZ_FROM ?? 0), Number(process.env.FUZZ ?? chartTypes.length)];
const seeds = Array.from({ length: count }, (_, i) => from + i);
const size = { width: 320, height: 240 };

/** A refusal has to be a planned one: `not-drawn` is how an unforeseen error is passed on. */
function refusal(error: unknown): undefined {
  if (!(error instanceof ChartfoldError) || error.diagnostics.some(({ code }) => code === 'not-drawn'))
    throw error;
}

test.each(seeds)('the untidy document of seed %i is drawn or refused', async (seed) => {
  const vseed = untidyDocument(seed);
  const svg = await renderSVG(vseed, size).catch(refusal);
  const png = await renderPNG(vseed, size).catch(refusal);
  const html = await renderHTML(vseed, size).catch(refusal);
  expect(svg ?? '').not.toMatch(/NaN|Infinity|∞/);
  expect(png && pngSize(png)).toEqual(svg && size);
  if (svg) expect(html).toMatch(/<\/html>\n$/);
});
