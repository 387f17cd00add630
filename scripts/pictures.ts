import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { VSeed } from '../src/index.js';
import { renderPNG } from '../src/node/index.js';
import { inProject } from './sandbox-worker.js';

export interface Picture {
  name: string;
  file: string;
  draw(): Promise<Uint8Array>;
}

const read = (path: string): string => readFileSync(inProject(path), 'utf8');

const pictureOf = (
  name: string,
  vseed: () => VSeed,
  size = { width: 560, height: 380, scale: 1 },
): Picture => ({
  name,
  file: inProject(`docs/pictures/${name}.png`),
  draw: () => renderPNG(vseed(), size),
});

/** The document in the README's first sample. Its object literal is also YAML. */
const readmeDocument = (): VSeed => parse(/new Builder\((\{.*?\})\)\.build/s.exec(read('README.md'))![1]);

/** The manual's pictures, which are also what the tests hold each example's drawing to. */
export const pictures: Picture[] = [
  pictureOf('readme', readmeDocument, { width: 760, height: 280, scale: 2 }),
  ...readdirSync(inProject('examples'))
    .filter((file) => file.endsWith('.json'))
    .map((file) => pictureOf(file.slice(0, -5), () => JSON.parse(read(`examples/${file}`)))),
];
