import type { Schema } from 'ts-json-schema-generator';
import { inProject } from './sandbox-worker.js';
import { schemaOf } from './schema.js';

const byLine = (entries: [string, unknown][]): string =>
  `{\n${entries.map(([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`).join(',\n')}\n}\n`;

/** References become bare names, and what says nothing to a reader goes. */
function shortened(key: string, value: unknown): unknown {
  if (key === '$ref') return decodeURIComponent((value as string).split('/').pop()!);
  if (key === 'description' && typeof value === 'string') return value.replace(/\s*\n\s*/g, ' ');
  return key === 'additionalProperties' && value === false ? undefined : value;
}

/** The documented types as `toolSchema` and the MCP server read them: each definition, and the keys of each chart type. */
export function referenceFiles(): [path: string, text: string][] {
  const { VSeed, ...definitions } = schemaOf('AnyVSeed', 'VSeed').definitions as Record<string, Schema>;
  const shapes = Object.entries(definitions)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, node]): [string, unknown] => [name, JSON.parse(JSON.stringify(node, shortened))]);
  const keys = (VSeed.anyOf as Schema[]).map(({ properties }): [string, string] => [
    (properties!.chartType as Schema).const as string,
    Object.keys(properties!).sort().join(' '),
  ]);
  return [
    [inProject('src/tools/shapes.generated.json'), byLine(shapes)],
    [inProject('src/tools/type-keys.generated.json'), byLine(keys)],
  ];
}
