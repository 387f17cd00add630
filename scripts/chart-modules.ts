import { existsSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { type ChartEntry, chartList } from '../src/charts/list.js';
import { inProject } from './sandbox-worker.js';

// Bundlers follow only imports that are written out, so each way to gather the chart types is a generated file.

type Renderer = 'echarts' | 'vchart';

const entries = Object.entries<ChartEntry>(chartList);
const HEAD = '// Generated from ../list.ts by `npm run generate`.';
const CHART_TYPE = "import type { ChartType } from '../../document/types/vseed.js';";

const lines = (write: (type: string, entry: ChartEntry) => string): string =>
  [...new Set(entries.map(([type, entry]) => write(type, entry)))].filter(Boolean).join('\n');

const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
const drawingFile = (renderer: Renderer, entry: ChartEntry): string =>
  `'../../../builders/${renderer}/charts/${entry[renderer]}.js'`;
const drawName = (renderer: Renderer, entry: ChartEntry): string => camelCase(`draw-${entry[renderer]}`);
const drawImports = (renderer: Renderer): string =>
  lines(
    (_, entry) => `import { draw as ${drawName(renderer, entry)} } from ${drawingFile(renderer, entry)};`,
  );

/** Imports each type's value from one file of its folder. */
function folderImports(file: string, local = (type: string): string => type): string {
  return lines((_, { folder }) => {
    const types = entries.flatMap(([type, entry]) => (entry.folder === folder ? type : []));
    const names = types.map((type) => (local(type) === type ? type : `${type} as ${local(type)}`));
    return `import { ${names.join(', ')} } from '../${folder}/${file}.js';`;
  });
}

const sources = (): Record<string, string> => ({
  names: `${CHART_TYPE}

    /** The name of every chart type. */
    export const chartTypes: readonly ChartType[] = Object.freeze([${lines((type) => `'${type}',`)}]);`,

  definitions: `${CHART_TYPE}
    import type { AnyDefinition } from '../definition.js';
    ${folderImports('index')}

    export const definitions: Record<ChartType, AnyDefinition> = {\n${lines((type) => `${type},`)}};`,

  catalog: `${CHART_TYPE}
    import type { CatalogEntry } from '../common/catalog-entry.js';
    ${folderImports('catalog')}

    export const catalog: Record<ChartType, CatalogEntry> = {\n${lines((type) => `${type},`)}};`,

  panels: `// The kinds of panel that chart types declare, for users of the \`ChartModel\` type.
    ${lines((_, { folder }) => (existsSync(inProject(`src/charts/${folder}/model.ts`)) ? `export type {} from '../${folder}/model.js';` : ''))}`,

  echarts: `${drawImports('echarts')}
    import type { ChartModule } from '../../create-builder.js';
    ${folderImports('index', (type) => `${type}Chart`)}

    ${lines((type, entry) => `export const ${type}: ChartModule = { name: '${type}', chart: ${type}Chart, draw: ${drawName('echarts', entry)} };`)}`,

  vchart: `import type { DrawChart } from '../../../builders/vchart/chart.js';
    ${drawImports('vchart')}
    ${CHART_TYPE}

    export const vchartDrawings: Record<ChartType, DrawChart> = {\n${lines((type, entry) => `${type}: ${drawName('vchart', entry)},`)}};`,

  loaders: `import type { DrawChart } from '../../../builders/echarts/chart.js';
    ${CHART_TYPE}
    import type { AnyDefinition } from '../definition.js';

    /** Loads a type's folder and its ECharts drawing side by side. */
    type Loader<Type extends ChartType> = () => [Promise<Record<Type, AnyDefinition>>, Promise<{ draw: DrawChart }>];

    export const tableTypes: readonly ChartType[] = [${lines((type, { isTable }) => (isTable ? `'${type}',` : ''))}];

    // prettier-ignore
    export const loaders: { [Type in ChartType]: Loader<Type> } = {
${lines((type, entry) => `  ${type}: () => [import('../${entry.folder}/${entry.whole ?? 'index'}.js'), import(${drawingFile('echarts', entry)})],`)}
};`,
});

const formatted = async (filepath: string, text: string): Promise<[string, string]> => [
  filepath,
  await format(text, { ...(await resolveConfig(filepath)), filepath }),
];

/** The path and the text of each file in `src/charts/generated`. */
export const chartModules = (): Promise<[path: string, text: string][]> =>
  Promise.all(
    Object.entries(sources()).map(([name, text]) =>
      formatted(inProject(`src/charts/generated/${name}.ts`), `${HEAD}\n${text}`),
    ),
  );
