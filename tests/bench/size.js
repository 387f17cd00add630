import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { figure, printHead, printRow, verdict } from './measure.js';

/** Gzipped kilobytes. */
export const TARGET_KB = { lean: 80, mounted: 290 };

export const LEAN_KIT = '{ createBuilder, line, column, bar, pie, annotations }';

/**
 * What an app loads at once for some names of an entry, minified: its gzipped kilobytes, and each module's
 * length. What is imported only on demand, such as the sandbox, is not counted. `app`: the folder that it is in.
 */
export async function weigh(names, app, from = 'chartfold') {
  const input = `${app}/app.js`;
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? `export ${names} from '${from}';` : null),
  };
  const bundle = await rolldown({
    input,
    platform: 'browser',
    plugins: [entry],
    external: /^node:/,
    logLevel: 'silent',
  });
  const { output } = await bundle.generate({ minify: true });
  await bundle.close();
  const loaded = new Set([output[0]]);
  for (const { imports } of loaded)
    for (const chunk of output) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  return {
    kilobytes: [...loaded].reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000,
    modules: [...loaded]
      .flatMap(({ modules }) => Object.entries(modules))
      .filter(([, { renderedLength }]) => renderedLength > 0),
  };
}

export async function benchSize() {
  const here = fileURLToPath(new URL('.', import.meta.url));
  printHead('Minified and gzipped', 'Measured', 'Target', '');
  const [whole, builder] = [await weigh('*', here), await weigh('{ Builder }', here)];
  for (const [name, { kilobytes }, target] of [
    [
      '`chartfold/lean`: line, column, bar, pie and annotations',
      await weigh(LEAN_KIT, here, 'chartfold/lean'),
      TARGET_KB.lean,
    ],
    ['`chartfold`: `Builder`', builder],
    ['`chartfold`: every export', whole],
  ])
    printRow(
      name,
      `${kilobytes.toFixed(1)} KB`,
      ...(target ? [`${target} KB`, verdict(kilobytes, target)] : ['', '']),
    );

  const { minifySync } = await import('rolldown/experimental');
  const folders = new Map();
  for (const [path, { code }] of whole.modules) {
    const [, library, folder] =
      /.*node_modules\/([^/]+)|.*dist\/((?:src|builders)\/\w+(?=\/)|\w+)/.exec(path) ?? [];
    if (library ?? folder)
      folders.set(library ?? folder, (folders.get(library ?? folder) ?? '') + `${code}\n`);
  }
  // Apart, the folders compress less well than together, so they are given as shares of the whole.
  const weights = Array.from(folders, ([name, code]) => [
    name,
    gzipSync(minifySync('part.js', code, { compress: false, mangle: { toplevel: true } }).code).length,
  ]);
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  printHead('Folder or library', 'Share of every export');
  for (const [name, weight] of weights.sort((a, b) => b[1] - a[1]))
    printRow(`\`${name}\``, `${figure((whole.kilobytes * weight) / total)} KB`);
}
