import type { VSeed } from 'chartfold';

const files = import.meta.glob<VSeed>('../../../examples/*.json', { eager: true, import: 'default' });

/** Every document in `examples/`, by its file's name. */
export const examples = new Map(
  Object.entries(files).map(([path, vseed]) => [path.slice(path.lastIndexOf('/') + 1, -5), vseed]),
);
