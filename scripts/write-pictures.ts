// Draws the manual's pictures from the examples. Run it with `npm run pictures`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chartTypes } from '../src/index.js';
import { renderPNG } from '../src/node/index.js';

const folder = new URL('../docs/pictures/', import.meta.url);

async function draw(
  example: string,
  picture: string,
  width: number,
  height: number,
  scale: number,
): Promise<void> {
  const vseed = JSON.parse(readFileSync(new URL(`../examples/${example}.json`, import.meta.url), 'utf8'));
  writeFileSync(new URL(`${picture}.png`, folder), await renderPNG(vseed, { width, height, scale }));
}

mkdirSync(folder, { recursive: true });
await draw('line-annotated', 'readme', 760, 280, 2);
for (const type of chartTypes) await draw(type, type, 560, 380, 1);
