// resvg runs as WebAssembly, where a panic or a lack of memory is an exception. In a native module it ends the process.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type * as Engine from '@resvg/resvg-wasm';
import { lazy } from '../../builders/shared/utils.js';
import { Report } from '../diagnostics.js';

/** WebAssembly never gives memory back, so an engine that has needed more than about this is not kept. */
const KEPT_BYTES = 32 * 1024 * 1024;
const CLIP = /<clipPath id="([^"]*)">([^]*?)<\/clipPath>/g;
const GROUP = /<g clip-path="url\(#([^)]*)\)">|<g[ >]|<\/g>(?:\n<g clip-path="url\(#([^)]*)\)">)?/g;
/** resvg panics on a clipped group that lies far outside the picture. This unseen dot keeps a part of each inside. */
const TETHER = '<path d="M0 0h1v1z" fill-opacity="0"/>';

const compiled = lazy(async () =>
  WebAssembly.compile(
    await readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')),
  ),
);

/** The package holds one instance for good, so each engine is a copy of it, outside the cache of modules. */
async function startEngine(): Promise<typeof Engine> {
  const require = createRequire(import.meta.url);
  const path = require.resolve('@resvg/resvg-wasm');
  const callers = require.cache[path];
  delete require.cache[path];
  const engine = require(path) as typeof Engine;
  if (callers) require.cache[path] = callers;
  else delete require.cache[path];
  await engine.initWasm(compiled());
  return engine;
}

let idle: typeof Engine | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** An SVG as a PNG, with text in the given fonts and no others. Pictures take turns, so that one engine serves all. */
export function rasterize(svg: string, fontFiles: readonly string[], zoom: number): Promise<Uint8Array> {
  const png = queue.then(() => draw(svg, fontFiles, zoom));
  queue = png.catch(() => undefined);
  return png;
}

async function draw(svg: string, fontFiles: readonly string[], zoom: number): Promise<Uint8Array> {
  const fontBuffers = await Promise.all(fontFiles.map((file) => readFile(file)));
  const engine = idle ?? (await startEngine());
  idle = undefined;
  try {
    const picture = new engine.Resvg(withFewLayers(svg), {
      font: { fontBuffers },
      fitTo: { mode: 'zoom', value: zoom },
    });
    const image = picture.render();
    const png = Buffer.from(image.asPng());
    if (image.width * image.height * 4 + svg.length * 10 <= KEPT_BYTES) idle = engine;
    image.free();
    picture.free();
    return png;
  } catch (error) {
    const fix = 'Ask for a smaller picture, or for SVG.';
    return new Report().fail('not-drawn', '', `The chart could not be turned into pixels (${error}). ${fix}`);
  }
}

/** Each clipped group is painted on a layer as large as the plot, so neighbours that are clipped alike become one. */
function withFewLayers(svg: string): string {
  const shapes = new Map([...svg.matchAll(CLIP)].map(([, id, shape]) => [id, shape]));
  const open: (string | undefined)[] = [];
  return svg.replace(GROUP, (tags: string, first?: string, next?: string) => {
    const closes = tags.startsWith('</');
    const closed = closes ? open.pop() : undefined;
    const id = first ?? next;
    const shape = id && shapes.get(id);
    if (id || !closes) open.push(shape);
    if (!id) return tags;
    return closed && closed === shape ? '' : tags + TETHER;
  });
}
