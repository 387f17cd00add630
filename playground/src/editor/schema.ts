import schema from 'chartfold/schema.json';
import type { Path } from './json-places.js';

export interface SchemaNode {
  $ref?: string;
  type?: string;
  description?: string;
  enum?: unknown[];
  const?: unknown;
  anyOf?: SchemaNode[];
  items?: SchemaNode;
  properties?: Record<string, SchemaNode>;
  definitions?: Record<string, SchemaNode>;
}

/** A node, what it refers to, and each of its alternatives. */
function expand(node: SchemaNode | undefined): SchemaNode[] {
  if (!node) return [];
  const target = node.$ref && schema.definitions![decodeURIComponent(node.$ref.split('/').pop()!)];
  return [node, ...(target ? [target] : (node.anyOf ?? [])).flatMap(expand)];
}

/** Everything that the schema allows at a path. */
function nodesAt(path: Path): SchemaNode[] {
  return path.reduce<SchemaNode[]>(
    (nodes, step) =>
      nodes.flatMap(({ items, properties = {} }) =>
        expand(
          typeof step === 'number' ? items : Object.hasOwn(properties, step) ? properties[step] : undefined,
        ),
      ),
    [schema],
  );
}

export const keysAt = (path: Path): string[] => [
  ...new Set(nodesAt(path).flatMap(({ properties = {} }) => Object.keys(properties))),
];

export const valuesAt = (path: Path): unknown[] => [
  ...new Set(
    nodesAt(path).flatMap(
      (node) => node.enum ?? node.const ?? (node.type === 'boolean' ? [true, false] : []),
    ),
  ),
];

export const typesAt = (path: Path): string[] => [
  ...new Set(nodesAt(path).flatMap(({ type }) => type ?? [])),
];

export const descriptionAt = (path: Path): string | undefined =>
  nodesAt(path).find(({ description }) => description)?.description;
