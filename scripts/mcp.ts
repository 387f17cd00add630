import { readdirSync, readFileSync } from 'node:fs';
import { rolldown } from 'rolldown';
import type { Plugin } from 'vite';
import { spread } from '../builders/shared/utils.js';
import type { Manual, Section } from '../src/mcp/manual.js';
import { typeNotes } from './manual/type-notes.js';
import { bundlePage, withNotices } from './page-script.js';
import { inProject } from './sandbox-worker.js';

const SDK = 'src/mcp/sdk';
const EXAMPLE_ROWS = 6;
/** These are for those who write programs, or repeat the documented types. */
const NOT_FOR_MODELS =
  /^(?:index|tutorial|api|diagnostics|architecture|options|performance|frameworks|small-bundles|vchart|upgrading|moving-from-vseed|playground|servers|llm|mcp)\.md$/;

const read = (path: string): string => readFileSync(inProject(path), 'utf8');
const withoutLinks = (text: string): string => text.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');

/** A page by its headings, without pictures, link targets and the padding of tables. */
function sectionsOf(file: string): Section[] {
  const sections: Section[] = [];
  let fence: string | undefined;
  for (const line of read(`docs/${file}`).split('\n')) {
    const [, marks, heading] = (!fence && /^(#+) (.*)/.exec(line)) || [];
    if (marks) sections.push({ page: file.replace(/\.md$/, ''), level: marks.length, heading, text: '' });
    else if (fence) sections.at(-1)!.text += `${line}\n`;
    else if (sections.length > 0 && !/!\[|^<!--/.test(line)) {
      const plain = withoutLinks(line);
      sections.at(-1)!.text +=
        `${line.startsWith('|') ? plain.replace(/ {2,}/g, ' ').replace(/-{4,}/g, '---') : plain}\n`;
    }
    fence = fence ? (line.startsWith(fence) ? undefined : fence) : /^`{3,}/.exec(line)?.[0];
  }
  return sections.map((section) => ({ ...section, text: section.text.trim() }));
}

/** What each type's own page says in words. Its channels and options come from the same sources as that page's. */
const typeSections = (): Section[] =>
  Object.entries(typeNotes).map(([type, { purpose, needs }]) => ({
    page: 'chart-types',
    level: 2,
    heading: `\`${type}\``,
    text: `${purpose} ${withoutLinks(needs)}`,
  }));

/** What `describe` reads. */
export function manualOf(): Manual {
  const pages = readdirSync(inProject('docs')).filter(
    (file) => file.endsWith('.md') && !NOT_FOR_MODELS.test(file),
  );
  const examples = readdirSync(inProject('examples')).filter((file) => file.endsWith('.json'));
  const fewRows = (key: string, value: unknown): unknown =>
    (key === 'dataset' || key === 'rows') && Array.isArray(value)
      ? spread(value.length, EXAMPLE_ROWS).map((row) => value[row])
      : value;
  return {
    sections: pages
      .sort()
      .flatMap((file) =>
        file === 'chart-types.md'
          ? [...sectionsOf(file).filter(({ text }) => !text.startsWith('|')), ...typeSections()]
          : sectionsOf(file),
      )
      .filter(({ heading }) => heading !== 'Renderers'),
    examples: Object.fromEntries(
      examples
        .sort()
        .map((file) => [file.replace(/\.json$/, ''), JSON.parse(read(`examples/${file}`), fewRows)]),
    ),
  };
}

async function bundleSdk(): Promise<string> {
  const build = await rolldown({ input: inProject(`${SDK}.ts`), platform: 'node' });
  const { output } = await build.generate({ format: 'esm', minify: true, codeSplitting: false });
  await build.close();
  return withNotices(output[0]);
}

/** Adds to dist/ what the MCP server needs beside its modules: the SDK, the live view and the manual. */
export function mcpFiles(): Plugin {
  return {
    name: 'mcp-files',
    apply: 'build',
    enforce: 'pre',
    resolveId: (id, importer) =>
      id === './sdk.js' && /src[\\/]mcp[\\/]/.test(importer ?? '') ? { id, external: 'absolute' } : null,
    async generateBundle() {
      const [sdk, view] = await Promise.all([bundleSdk(), bundlePage('src/mcp/view/main.ts')]);
      const files = {
        [`${SDK}.js`]: sdk,
        'src/mcp/view/main.generated.js': view,
        'src/mcp/manual.generated.json': JSON.stringify(manualOf()),
      };
      for (const [fileName, source] of Object.entries(files))
        this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
