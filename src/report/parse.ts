import { overLimit } from '../limits.js';
import { translators } from './dialects/index.js';
import type { Findings } from './findings.js';
import { readFrontMatter, splitFrontMatter } from './language/front-matter.js';
import { MarkdownReader } from './language/markdown.js';
import type { Reading } from './language/translator.js';
import { type Outline, reportLimits } from './model.js';

/** From a report's text, in our language or in a dialect, to its settings and blocks. */
export async function parseReport(
  given: string,
  findings: Findings,
  readText: Reading['readText'],
): Promise<Outline> {
  if (given.length > reportLimits.characters)
    findings.fail(
      1,
      'limit',
      overLimit(given.length, 'characters', reportLimits.characters, 'Move rows into a data file.'),
    );
  const text = given.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  const parts = splitFrontMatter(text);
  const reading: Reading = {
    ...parts,
    text,
    fileName: findings.file,
    findings,
    readText,
    blocks: (markdown, line, syntax) => new MarkdownReader(findings, syntax).blocks(markdown, line),
    inlines: (markdown, line, syntax) => new MarkdownReader(findings, syntax).inlines(markdown, line),
    outline(syntax) {
      const head = readFrontMatter(parts.frontMatter ?? '', findings);
      return { ...head, blocks: head.blocks.concat(reading.blocks(parts.body, parts.bodyLine, syntax)) };
    },
  };
  for (const translate of translators) {
    const outline = await translate(reading);
    if (outline) return outline;
  }
  return reading.outline();
}
