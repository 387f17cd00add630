import { fileURLToPath } from 'node:url';
import type { Schema } from 'ts-json-schema-generator';
import { schemaOf } from './schema.js';

export const REFERENCE_FILE = fileURLToPath(new URL('../docs/options.md', import.meta.url));

const INTRODUCTION = `# Option reference

Generated from the documented types in \`src/document/types\` by \`npm run generate\`.

A document may carry any of these keys: one that belongs to another chart type is kept quietly. \`null\` means absent.
Sizes are in pixels and times in milliseconds. "One or a list" takes a single entry or an array of them.`;

const nameOf = ({ $ref = '' }: Schema): string => decodeURIComponent($ref.split('/').pop() ?? '');

/** The reference as Markdown: a table for the document, then one for each shape in the order that they are met. */
export function referenceText(): string {
  const definitions = schemaOf('AnyVSeed').definitions as Record<string, Schema>;
  const sections = new Map<string, Schema>([['Document', definitions.AnyVSeed]]);
  const link = (title: string, node: Schema): string => {
    if (!sections.has(title)) sections.set(title, node);
    return `[${title}](#${title.toLowerCase().replace(/[^\w-]/g, '')})`;
  };

  const typeOf = (node: Schema, place: string): string => {
    if (node.$ref) {
      const target = definitions[nameOf(node)];
      if (target.properties) return link(nameOf(node).replace(/<.*/, ''), target);
      if (target.format === 'selector') return '[selectors](styling.md#selectors)';
      return target.format?.startsWith('color') ? 'colour' : typeOf(target, place);
    }
    if (node.properties) return link(place, node);
    if (node.enum || node.const !== undefined)
      return (node.enum ?? [node.const]).map((value) => `\`${value}\``).join(', ');
    if (node.type === 'array') return `list of ${typeOf(node.items as Schema, place)}`;
    if (!node.anyOf) return [node.type ?? 'any'].flat().join(' or ');
    const choices = [...new Set(node.anyOf.map((choice) => typeOf(choice as Schema, place)))];
    return choices.length === 2 && choices[1] === `list of ${choices[0]}`
      ? `${choices[0]}, one or a list`
      : choices.join(' or ');
  };

  const texts = [INTRODUCTION];
  // Sections that a table links to are added while this runs.
  for (const [title, { description, properties = {}, required = [] }] of sections) {
    const rows = Object.entries(properties as Record<string, Schema>)
      .sort(([a], [b]) => Number(required.includes(b)) - Number(required.includes(a)) || (a < b ? -1 : 1))
      .map(([key, node]) => {
        const meaning = `${required.includes(key) ? '**Required.** ' : ''}${node.description ?? ''}`
          .replace(/\s*\n\s*/g, ' ')
          .replaceAll('|', '\\|');
        return `| \`${key}\` | ${typeOf(node, `${title}.${key}`)} | ${meaning} |`;
      });
    texts.push(
      `## ${title}`,
      ...(description ? [description] : []),
      ['| Key | Takes | Meaning |', '| --- | --- | --- |', ...rows].join('\n'),
    );
  }
  return `${texts.join('\n\n')}\n`;
}
