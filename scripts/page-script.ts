import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type OutputChunk, type Plugin as RolldownPlugin, rolldown } from 'rolldown';
import type { Plugin } from 'vite';
import { pageExtras } from '../src/node/page/extras.js';
import { inProject, licence, writeIfChanged } from './sandbox-worker.js';

/** Stands for every module of ECharts where all of it is in a variable, with each part registered. */
export const ECHARTS_STAND_IN = 'module.exports = { ...echarts, use() {} };';

/** A page holds all of the installed ECharts as a script of its own, and its filters have run already. */
const STAND_INS = {
  '\0echarts': ECHARTS_STAND_IN,
  '\0sandbox': 'throw new Error("Filters do not run in an exported page.");',
};

/** Takes the place of each of some modules, which an earlier script of the page has put in a variable. */
const leavingOut = (modules: readonly string[]): RolldownPlugin => ({
  name: 'extras',
  resolveId(id, importer = '') {
    const file = resolve(importer, '..', id).replace(/\.js$/, '.ts');
    const own = modules.find((module) => module === id || resolve(inProject(module)) === file);
    return own ? `\0extra${modules.indexOf(own)}` : null;
  },
  load: (id) =>
    id.startsWith('\0extra')
      ? `module.exports = chartfoldExtras[${JSON.stringify(modules[Number(id.slice(6))])}];`
      : null,
});

/** That earlier script. */
async function bundleExtras(modules: readonly string[]): Promise<string> {
  const entry = inProject('src/node/page/extras.entry.js');
  const imports = modules.map(
    (module, i) =>
      `import * as m${i} from ${JSON.stringify(module.startsWith('src/') ? inProject(module) : module)};`,
  );
  const code = `${imports.join('')} globalThis.chartfoldExtras = { ${modules.map((module, i) => `${JSON.stringify(module)}: m${i}`)} };`;
  const build = await rolldown({
    input: entry,
    platform: 'browser',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? code : null),
      },
    ],
  });
  const { output } = await build.generate({ format: 'iife', minify: true });
  await build.close();
  return withNotices(output[0]);
}

/** A script for a page that holds ECharts already, and the modules `without` where it needs them. */
export async function bundlePage(entry: string, without: readonly string[] = []): Promise<string> {
  const build = await rolldown({
    input: inProject(entry),
    platform: 'browser',
    plugins: [
      leavingOut(without),
      {
        name: 'stand-ins',
        resolveId: (id) =>
          /^echarts(?:\/|$)/.test(id) ? '\0echarts' : id.endsWith('/run-filters.js') ? '\0sandbox' : null,
        load: (id) => STAND_INS[id as keyof typeof STAND_INS],
      },
    ],
  });
  const { output } = await build.generate({ format: 'iife', minify: true, codeSplitting: false });
  await build.close();
  return withNotices(output[0]);
}

/** A bundle under the licences of all that it holds. */
export function withNotices({ code, moduleIds }: OutputChunk): string {
  const packages = new Set(
    moduleIds.flatMap((id) => /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1] ?? []),
  );
  const notices = [
    `chartfold\n${readFileSync(inProject('LICENSE'), 'utf8')}`,
    ...[...packages].map((name) => `${name}\n${licence(name)}`),
  ];
  return `/*!\n${notices.join('\n').replaceAll('*/', '* /')}*/\n${code}`;
}

/** Writes the scripts of exported pages beside the source, where tests find them, and adds them to dist/. */
export function pageScript(): Plugin {
  const scripts = new Map([
    [
      'src/node/page.generated.js',
      () => bundlePage('src/node/page/main.ts', Object.values(pageExtras).flat()),
    ],
    ...Object.entries(pageExtras).map(
      ([type, modules]) => [`src/node/page-${type}.generated.js`, () => bundleExtras(modules)] as const,
    ),
  ]);
  return {
    name: 'page-script',
    async buildStart() {
      for (const [file, bundle] of scripts) writeIfChanged(inProject(file), await bundle());
    },
    generateBundle() {
      for (const fileName of scripts.keys())
        this.emitFile({ type: 'asset', fileName, source: readFileSync(inProject(fileName)) });
    },
  };
}
