import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rolldown } from 'rolldown';
import type { Plugin } from 'vite';
import type { Assets } from '../src/report/host.js';
import { inProject, licence, writeIfChanged } from './sandbox-worker.js';

const assetsFile = 'src/report/assets.generated.json';
const SERIF = '@fontsource/source-serif-4';

/** Files with a table of lazy imports, whose keys are what a page has to need for each to be carried. */
const LOADER_TABLES = ['src/charts/generated/loaders.ts', 'src/dom/echarts/parts.ts', 'src/dom/modules.ts'];

/** The same for other lazy imports. One that is named nowhere is always carried. `never` is needed by no page. */
const NEEDED_FOR: [RegExp, string][] = [
  [/src\/report\/page\/(charts|figures|formulas)\.ts$/, '$1'],
  [/src\/dom\/echarts\/(brush|zoom|loop)(?:er)?\.ts$/, '$1'],
  [/src\/dom\/(pager)\.ts$/, '$1'],
  [/src\/dom\/addons\/(drill|selection|toolbar)\.ts$/, '$1'],
  [/src\/dom\/addons\/(?:image|csv)\.ts$/, 'toolbar'],
  [/src\/dom\/addons\/(?:loading|stream|link|query|steady|story)\.ts$/, 'never'],
  [/src\/dom\/echarts\/(?:morph|without-canvas)\.ts$/, 'never'],
];

/** A report's script in chunks, ECharts included, so that each page can take only those that it needs. */
async function bundleReport(): Promise<Assets> {
  const tabled = new Map<string, string[]>();
  const build = await rolldown({
    input: { main: inProject('src/report/page/main.ts') },
    platform: 'browser',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    plugins: [
      {
        name: 'report-script',
        async buildStart() {
          for (const file of LOADER_TABLES.map(inProject))
            for (const [, key, value] of readFileSync(file, 'utf8').matchAll(
              /^ {2}(\w+): (?:async )?\(\) =>(.*(?:\n {4}.*)*)/gm,
            ))
              for (const [, path] of value.matchAll(/import\('(.+?)'\)/g)) {
                const id = path.startsWith('.')
                  ? join(dirname(file), path.replace(/\.js$/, '.ts'))
                  : (await this.resolve(path, file, { kind: 'dynamic-import' }))!.id;
                tabled.set(id, [...(tabled.get(id) ?? []), key]);
              }
        },
        resolveId: (id) => (id.endsWith('/run-filters.js') ? '\0sandbox' : null),
        load: (id) => (id === '\0sandbox' ? 'throw new Error("Filters do not run in a report.");' : null),
      },
    ],
  });
  const { output } = await build.generate({
    format: 'cjs',
    minify: true,
    minifyInternalExports: true,
    chunkFileNames: '[hash].js',
  });
  await build.close();

  const needOf = (id: string): string[] | undefined => {
    const path = id.replaceAll('\\', '/');
    const [pattern, need] = NEEDED_FOR.find(([one]) => one.test(path)) ?? [];
    return tabled.get(id) ?? (pattern && [pattern.exec(path)![0].replace(pattern, need!)]);
  };
  const chunks = output.filter((chunk) => chunk.type === 'chunk');
  const packages = new Set(
    chunks.flatMap(({ moduleIds }) =>
      moduleIds.flatMap((id) => /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1] ?? []),
    ),
  );
  const notices = [
    `chartfold\n${readFileSync(inProject('LICENSE'), 'utf8')}`,
    readFileSync(inProject('node_modules/echarts/NOTICE'), 'utf8'),
    ...[...packages, SERIF].sort().map((name) => `${name}\n${licence(name)}`),
  ];
  const faces = [
    [400, 'normal'],
    [600, 'normal'],
    [400, 'italic'],
  ] as const;
  return {
    chunks: Object.fromEntries(
      chunks.map(({ fileName, code, imports, dynamicImports, facadeModuleId }) => [
        fileName,
        {
          code,
          imports,
          lazyImports: dynamicImports,
          neededFor: facadeModuleId ? needOf(facadeModuleId) : undefined,
        },
      ]),
    ),
    serif: faces.map(([weight, style]) => ({
      weight,
      style,
      data: readFileSync(
        inProject(`node_modules/${SERIF}/files/source-serif-4-latin-${weight}-${style}.woff2`),
        'base64',
      ),
    })),
    notices: notices.join('\n'),
  };
}

/** Writes the script and the fonts of reports beside the source, where tests find them, and adds them to dist/. */
export function reportAssets(): Plugin {
  return {
    name: 'report-assets',
    buildStart: async () => writeIfChanged(inProject(assetsFile), JSON.stringify(await bundleReport())),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: assetsFile, source: readFileSync(inProject(assetsFile)) });
    },
  };
}
