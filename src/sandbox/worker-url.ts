/** The worker is one script with no imports, so bundlers need only copy it, as they would an image. */
export function workerUrl(): URL {
  const { href } = new URL('./worker.generated.js', import.meta.url);
  // Before version 8, Vite's dev server moves this module to its cache and leaves the worker behind.
  const moved = href.replace('/node_modules/.vite/deps/', '/node_modules/chartfold/dist/src/sandbox/');
  // Turbopack gives only a path.
  return new URL(moved, globalThis.location?.href);
}
