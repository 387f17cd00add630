export { type HTMLOptions, renderHTML } from './html.js';
export { type PNGOptions, renderPNG } from './png.js';
export type { RenderOptions } from './request.js';
export { renderSVG } from './svg.js';
