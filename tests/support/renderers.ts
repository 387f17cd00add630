import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { rolldown } from 'rolldown';
import { afterAll, beforeAll } from 'vitest';
import { launchBrowser, projectRoot } from './browser.js';
import { layoutFaults } from './draw.js';
import type { LiveOptions, Renderers } from './renderers-page.js';

declare const renderers: Renderers;

async function pageScript(): Promise<string> {
  const bundle = await rolldown({
    input: join(projectRoot, 'tests/support/renderers-page.ts'),
    // Filters are run beforehand, in Node.
    external: /run-filters/,
    logLevel: 'silent',
  });
  return (await bundle.generate({ format: 'iife' })).output[0].code;
}

/** A Chromium page with both renderers, for the tests of one file. Any complaint on its console fails the next reading. */
export function useRenderers() {
  let browser: Browser;
  let page: Page;
  const complaints: string[] = [];
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    page.on(
      'console',
      (message) => ['warning', 'error'].includes(message.type()) && complaints.push(message.text()),
    );
    page.on('pageerror', (error) => complaints.push(String(error.stack)));
    for (const script of ['echarts/dist/echarts.js', '@visactor/vchart/build/index.js'])
      await page.addScriptTag({ path: join(projectRoot, 'node_modules', script) });
    await page.addScriptTag({ content: await pageScript() });
  });
  afterAll(() => browser?.close());

  /** What VChart shows now. */
  async function read() {
    const { size, ...reading } = await page.evaluate(() => ({
      ...renderers.readVChart(),
      size: renderers.live.size,
    }));
    if (complaints.length > 0) throw new Error(`The console complained: ${complaints.splice(0).join('\n')}`);
    const { labels, shapes } = reading;
    const texts = labels.map(({ text }) => text);
    return {
      ...reading,
      texts,
      /** The first text that reads so. */
      label(text: string) {
        if (!texts.includes(text)) throw new Error(`"${text}" is not among ${JSON.stringify(texts)}`);
        return labels[texts.indexOf(text)];
      },
      /** The graphics of the series, as against those of axes, legends and notes. */
      marks: shapes.filter(({ row }) => row),
      /** Texts that leave the canvas or cover each other. */
      faults: () => layoutFaults(labels, size.width, size.height),
    };
  }

  /** Builds a document and draws it with VChart, at the page's top left corner. */
  async function draw(vseed: object, options: LiveOptions = {}) {
    await page.mouse.move(1399, 899);
    const warnings = await page.evaluate(
      ([json, options]) => renderers.drawVChart(JSON.parse(json), options),
      [JSON.stringify(vseed), options] as const,
    );
    return { ...(await read()), warnings };
  }

  /** The share of coloured pixels that differ between the last drawings of the two. */
  const mismatch = () => page.evaluate(() => renderers.colorMismatch());

  /** Draws a document with both. */
  async function drawBoth(vseed: object, options: LiveOptions = {}) {
    const echarts = await page.evaluate(
      ([json, options]) => (renderers.drawECharts(JSON.parse(json), options), renderers.readECharts()),
      [JSON.stringify(vseed), options] as const,
    );
    const vchart = await draw(vseed, options);
    return { echarts, vchart, mismatch: await mismatch() };
  }

  /** Gives the chart that is drawn the spec of another document. */
  async function update(vseed: object) {
    await page.evaluate((json) => renderers.updateVChart(JSON.parse(json)), JSON.stringify(vseed));
    return read();
  }

  return { draw, drawBoth, mismatch, update, read, page: () => page };
}

/** Each renderer has controls of its own shape, so grey keeps them out of a comparison of coloured pixels. */
export const stillPlayer = {
  autoPlay: false,
  ...Object.fromEntries(
    ['track', 'sliderHandleBorder', 'startButton', 'pauseButton', 'backwardButton', 'forwardButton'].map(
      (part) => [`${part}Color`, '#808080'],
    ),
  ),
};
