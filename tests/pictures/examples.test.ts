import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pictures } from '../../scripts/pictures.js';
import { renderPNG } from '../../src/node/index.js';
import { pairs } from '../support/charts.js';
import { pngSize } from '../support/images.js';
import { differenceOf } from './difference.js';

const changed = join(import.meta.dirname, 'changed');
rmSync(changed, { recursive: true, force: true });

test.each(pictures)('$name is drawn as its picture', async ({ name, file, draw }) => {
  const { pixels, sheet } = differenceOf(readFileSync(file), await draw());
  const path = join(changed, `${name}.png`);
  if (pixels > 0) {
    mkdirSync(changed, { recursive: true });
    writeFileSync(path, sheet());
  }
  expect(pixels, `Pixels differ: see ${path}. If the change is meant, run "npm run pictures".`).toBe(0);
});

test('one bar that is a hundredth longer is a difference', async () => {
  const [before, after] = await Promise.all(
    [50, 50.5].map((b) =>
      renderPNG(
        { chartType: 'column', dataset: pairs({ a: 100, b }), label: { enable: false } },
        { width: 300, height: 200, scale: 1 },
      ),
    ),
  );
  const { pixels, sheet } = differenceOf(before, after);
  expect(pixels).toBeGreaterThan(0);
  expect(pngSize(sheet())).toEqual({ width: 900, height: 200 });
});
