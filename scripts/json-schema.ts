import type { Schema } from 'ts-json-schema-generator';
import type { Plugin } from 'vite';
import { schemaOf } from './schema.js';

/** What `chartfold/schema.json` holds. */
export function documentSchema(): Schema {
  const { $schema, definitions: all = {} } = schemaOf(
    'AnyVSeed',
    'FileDataset',
    'TableDataset',
    'SQLDataset',
  );
  const { AnyVSeed, ...definitions } = all as Record<string, Schema>;
  const { dataset, ...properties } = AnyVSeed.properties as Record<string, Schema>;
  // Tool calls need an object at the root, not a reference to one.
  const schema = {
    $schema,
    title: 'chartfold document',
    ...AnyVSeed,
    description: 'A chart, declared: its type, its rows, the fields to show, and options.',
    properties: {
      $schema: { type: 'string', description: 'The path of this schema, for editors.' },
      ...properties,
      dataset: {
        description: `${dataset.description} On the command line and with a database, also \`{ file }\`, \`{ table }\` or \`{ sql }\`.`,
        anyOf: [
          { $ref: dataset.$ref },
          ...['File', 'Table', 'SQL'].map((kind) => ({ $ref: `#/definitions/${kind}Dataset` })),
        ],
      },
    },
    definitions,
  };
  return JSON.parse(JSON.stringify(schema, (_, node: unknown) => portable(node))) as Schema;
}

/** Strict validators refuse a format that they do not know, as ours are, and a list of types. */
function portable(node: unknown): unknown {
  if (typeof node !== 'object' || node === null || Array.isArray(node)) return node;
  const copy: Schema = { ...node };
  if (typeof copy.format === 'string') delete copy.format;
  if (!Array.isArray(copy.type)) return copy;
  const { type, ...rest } = copy;
  return { ...rest, anyOf: type.map((one) => ({ type: one })) };
}

export function shipSchema(): Plugin {
  return {
    name: 'ship-schema',
    generateBundle() {
      const source = `${JSON.stringify(documentSchema(), null, 1)}\n`;
      this.emitFile({ type: 'asset', fileName: 'schema.json', source });
    },
  };
}
