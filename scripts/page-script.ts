import { readFileSync } from 'node:fs';
import { type OutputChunk, rolldown } from 'rolldown';
import type { Plugin } from 'vite';
import { inProject, licence, writeIfChanged } from './sandbox-worker.js';

const pageFile = 'src/node/page.generated.js';

/** Stands for every module of ECharts where all of it is in a variable, with each part registered. */
export const ECHARTS_STAND_IN = 'module.exports = { ...echarts, use() {} };';

/** A page holds all of the installed ECharts as a script of its own, and its filters have run already. */
const STAND_INS = {
  '\0echarts': ECHARTS_STAND_IN,
  '\0sandbox': 'throw new Error("Filters do not run in an exported page.");',
};

/** A script for a page that holds ECharts already. */
export async function bundlePage(entry = 'src/node/page/main.ts'): Promise<string> {
  const build = await rolldown({
    input: inProject(entry),
    platform: 'browser',
    plugins: [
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

/** Writes the script of exported pages beside the source, where tests find it, and adds it to dist/. */
export function pageScript(): Plugin {
  return {
    name: 'page-script',
    buildStart: async () => writeIfChanged(inProject(pageFile), await bundlePage()),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: pageFile, source: readFileSync(inProject(pageFile)) });
    },
  };
}
