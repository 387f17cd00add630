import assert from 'node:assert/strict';
import { figure, median, ms, printHead, printRow, verdict } from './measure.js';
import { withPage } from './paint.js';

const [ROWS, STEPS, TARGET_MS] = [200_000, 30, 50];

/** A real drag over the first of three linked charts. A step lasts from the pointer's event until all are painted. */
export const benchLinking = () =>
  withPage(async (page) => {
    const box = await page.evaluate((count) => window.mountLinked(count), ROWS);
    const xAt = (step) => box.x + box.width * (0.15 + (0.8 * step) / STEPS);
    const y = box.y + box.height / 2;
    await page.mouse.move(xAt(0), y);
    await page.mouse.down();
    const steps = [];
    for (let step = 1; step <= STEPS; step++) {
      await page.mouse.move(xAt(step), y);
      steps.push(await page.evaluate(() => window.linkedStep));
    }
    await page.mouse.up();
    const { totals, expected } = await page.evaluate(() => window.linkedTotals());
    assert.deepEqual(totals, [expected, expected], 'The linked charts do not show the rows in the brush.');
    assert.equal(new Set(steps.map(({ shown }) => shown)).size, STEPS, 'Some step changed nothing.');

    const times = steps.map(({ time }) => time);
    printHead('Three linked charts follow a brush', 'First step', 'Slowest later', 'Median', 'Target', '');
    const typical = median(times);
    printRow(
      `${figure(ROWS)} rows`,
      ms(times[0]),
      ms(Math.max(...times.slice(1))),
      ms(typical),
      ms(TARGET_MS),
      verdict(typical, TARGET_MS),
    );
  }, 'linked-page');
