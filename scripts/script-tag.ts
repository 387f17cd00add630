import { readFileSync } from 'node:fs';
import { rolldown } from 'rolldown';
import type { Plugin } from 'vite';
import { ECHARTS_STAND_IN } from './page-script.js';
import { inProject, licence } from './sandbox-worker.js';

const read = (path: string): string => readFileSync(inProject(path), 'utf8');

const STAND_INS: Record<string, string | undefined> = {
  '\0echarts': ECHARTS_STAND_IN,
  '\0worker-url': `let url;
    export const workerUrl = () =>
      (url ??= new URL(URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }))));`,
};

/** A script with no charset of its own is read in that of its page. */
const toAscii = (code: string): string =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * One script that holds chartfold, ECharts and the sandbox's worker, and sets one global. The last two are minified
 * already, and are pasted in as they are, which keeps the build quick.
 */
export async function bundleScriptTag(): Promise<string> {
  const build = await rolldown({
    input: inProject('src/script-tag.ts'),
    platform: 'browser',
    plugins: [
      {
        name: 'stand-ins',
        resolveId: (id) =>
          /^echarts(?:\/|$)/.test(id) ? '\0echarts' : id.endsWith('/worker-url.js') ? '\0worker-url' : null,
        load: (id) => STAND_INS[id],
      },
    ],
  });
  const { output } = await build.generate({
    format: 'iife',
    name: 'own',
    minify: true,
    codeSplitting: false,
  });
  await build.close();
  const [{ code, moduleIds }] = output;
  const packages = new Set(
    moduleIds.flatMap((id) => /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1] ?? []),
  );
  const notices = [
    `chartfold\n${read('LICENSE')}`,
    `${read('node_modules/echarts/NOTICE')}\n${licence('echarts')}`,
    ...[...packages, 'zrender'].map((name) => `${name}\n${licence(name)}`),
    'The licences of what the worker holds are in THIRD-PARTY-NOTICES.txt, beside this file.\n',
  ];
  // With `exports` and `module` of its own, ECharts sets no global and ignores a page's AMD loader.
  return toAscii(`/*!\n${notices.join('\n').replaceAll('*/', '* /')}*/
(function () {
var echarts = {}, workerSource = ${JSON.stringify(read('src/sandbox/worker.generated.js'))};
(function (exports, module) {\n${read('node_modules/echarts/dist/echarts.min.js')}\n})(echarts, {});
${code}
globalThis.chartfold = { ...own, echarts };
})();
`);
}

/** Adds the script to dist/. */
export function scriptTag(): Plugin {
  return {
    name: 'script-tag',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'chartfold.min.js', source: await bundleScriptTag() });
    },
  };
}
