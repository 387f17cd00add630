import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { Plugin, Rolldown } from 'vite';
import { allPages } from '../../scripts/manual/markdown.js';
import { inProject } from '../../scripts/sandbox-worker.js';
import type { SearchEntry } from '../src/search-entry.js';
import { layOut } from './layout.js';
import { type Page, renderPage } from './render.js';

const searchEntries = ({ name, sections }: Page): SearchEntry[] =>
  sections.map(({ level, id, heading, text }) => ({
    id: `${name}.html${level > 1 ? `#${id}` : ''}`,
    page: sections[0].heading,
    heading,
    // A type is looked for by its `chartType`, which is the name of its page.
    key: level === 1 ? name.split('/').at(-1)! : '',
    text: text.trim(),
  }));

const filesIn = (folder: string): string[] =>
  readdirSync(inProject(folder), { recursive: true, encoding: 'utf8' })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => statSync(inProject(file)).isFile());

/** Adds to the build a page for each Markdown file of docs/, the text to search, and the files that pages link to. */
export function manualPages(): Plugin {
  return {
    name: 'manual-pages',
    enforce: 'post',
    generateBundle(_, bundle) {
      const emit = (fileName: string, source: string | Uint8Array): string =>
        this.emitFile({ type: 'asset', fileName, source });
      const entry = Object.values(bundle).find(
        (file) => file.type === 'chunk' && file.isEntry,
      ) as Rolldown.OutputChunk;
      const pages = new Map(allPages().map((name) => [name, renderPage(name)]));
      const site = { pages, script: entry.fileName, styles: [...entry.viteMetadata!.importedCss] };

      for (const [name, page] of pages) emit(`${name}.html`, layOut(page, site));
      emit('search.json', JSON.stringify([...pages.values()].flatMap(searchEntries)));
      emit('logo.svg', readFileSync(inProject('playground/src/logo.svg')));
      // The Markdown goes along too, as llms.txt links to it.
      for (const file of [...filesIn('docs'), ...filesIn('examples')])
        emit(file.replace(/^docs\//, ''), readFileSync(inProject(file)));
    },
  };
}
