import { readdirSync, readFileSync } from 'node:fs';
import { renderPNG } from '../src/node/index.js';
import { inProject } from './sandbox-worker.js';

export interface Picture {
  name: string;
  file: string;
  draw(): Promise<Uint8Array>;
}

const pictureOf = (name: string, example: string, size = { width: 560, height: 380, scale: 1 }): Picture => ({
  name,
  file: inProject(`docs/pictures/${name}.png`),
  draw: () => renderPNG(JSON.parse(readFileSync(inProject(`examples/${example}.json`), 'utf8')), size),
});

/** The manual's pictures, which are also what the tests hold each example's drawing to. */
export const pictures: Picture[] = [
  pictureOf('readme', 'line-annotated', { width: 760, height: 280, scale: 2 }),
  ...readdirSync(inProject('examples'))
    .filter((file) => file.endsWith('.json'))
    .map((file) => pictureOf(file.slice(0, -5), file.slice(0, -5))),
];
