import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { codes } from '../../scripts/manual/codes.js';
import { contents, HOME, pagesIn } from '../../scripts/manual/contents.js';
import { entries } from '../../scripts/manual/entries.js';
import { findCodes } from '../../scripts/manual/find-codes.js';
import { generatedPages } from '../../scripts/manual/generated.js';
import { allPages, readPage } from '../../scripts/manual/markdown.js';
import { readApi } from '../../scripts/manual/read-api.js';
import { inProject } from '../../scripts/sandbox-worker.js';
import { isExternal, renderPage } from '../../site/build/render.js';
import released from '../api/released.json' with { type: 'json' };

const api = readApi();

test('the generated pages are fresh (else run `npm run generate`)', () => {
  const stale = [...generatedPages(api)].filter(([path, text]) => readFileSync(path, 'utf8') !== text);
  expect(stale.map(([path]) => path)).toEqual([]);
});

test('every page is in the contents once (else add it to scripts/manual/contents.ts)', () => {
  expect([HOME, ...contents.flatMap(pagesIn)].sort()).toEqual(allPages());
});

test('every diagnostic code in the source is explained, and no other (see scripts/manual/codes.ts)', () => {
  const found = findCodes();
  expect(found).toEqual(expect.arrayContaining(released.diagnosticCodes));
  expect(Object.values(codes).flatMap(Object.keys).sort()).toEqual(found);
});

test('every export has a doc comment, and is on the page of its entry', () => {
  expect(entries.filter(({ summary }) => !summary)).toEqual([]);
  for (const [{ page }, items] of api) {
    const text = readPage(page);
    expect(items.length).toBeGreaterThan(0);
    expect(items.map(({ name }) => name).filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
    // The module of a chart type has that type's page instead.
    const bare = items.filter(({ comment, file }) => !comment && !file.includes('/generated/'));
    expect(bare.map(({ name }) => name)).toEqual([]);
  }
});

test('every link leads to a file of the site, and to a heading that is there', () => {
  const pages = new Map(allPages().map((name) => [`docs/${name}.md`, renderPage(name)]));
  const leadsSomewhere = (from: string, link: string): boolean => {
    const [path, id] = link.split('#');
    const file = path ? posix.join(posix.dirname(from), path) : from;
    const isFile = /^(docs|examples)\/.*\.\w+$/.test(file) && existsSync(inProject(file));
    return isFile && (!id || pages.get(file)!.sections.some((section) => section.id === id));
  };
  const broken = [...pages].flatMap(([file, { links }]) =>
    links
      .filter((link) => !isExternal(link) && !leadsSomewhere(file, link))
      .map((link) => `${file}: ${link}`),
  );
  expect(broken).toEqual([]);
});
