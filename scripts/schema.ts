import { fileURLToPath } from 'node:url';
import { createGenerator, type Schema } from 'ts-json-schema-generator';
import { lazy } from '../builders/shared/utils.js';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const RULES_FILE = fromRoot('src/document/rules.generated.json');

export const THEME_RULE_FILE = fromRoot('src/document/theme-rule.generated.json');

const generator = lazy(() =>
  createGenerator({
    path: fromRoot('src/document/types/*.ts'),
    tsconfig: fromRoot('tsconfig.json'),
    skipTypeCheck: true,
    sortProps: false,
  }),
);

/** The JSON Schema of some of the DSL's types, with their doc comments as descriptions. */
export function schemaOf(...types: string[]): Schema {
  const schemas = types.map((type) => structuredClone(generator().createSchema(type)));
  return { ...schemas[0], definitions: Object.assign({}, ...schemas.map(({ definitions }) => definitions)) };
}

/** A schema node as the runtime check wants it: no prose, and a bare name for a reference or a plain type. */
function toRule(node: Schema): unknown {
  if (node.$ref) return decodeURIComponent(node.$ref.split('/').pop() ?? '');
  if (node.format === 'selector') return { type: 'selector' };
  const limits = { min: node.minimum, max: node.maximum, pattern: node.pattern, format: node.format };
  if (Array.isArray(node.type) && !node.enum) return { anyOf: node.type };
  if (node.anyOf) return { anyOf: node.anyOf.map((choice) => toRule(choice as Schema)) };
  const names = node.enum ?? (node.const === undefined ? undefined : [node.const]);
  if (names) return { type: typeof names[0], enum: names };
  if (node.type === 'array') return { type: 'array', items: toRule(node.items as Schema) };
  if (node.type !== 'object') {
    return Object.values(limits).some((limit) => limit !== undefined)
      ? { type: node.type, ...limits }
      : node.type;
  }
  const keys = Object.entries(node.properties ?? {}).map(([key, value]) => [key, toRule(value as Schema)]);
  const open = typeof node.additionalProperties === 'object';
  return {
    type: 'object',
    ...(open ? { items: toRule(node.additionalProperties as Schema) } : { keys: Object.fromEntries(keys) }),
    required: node.required,
    format: node.format,
  };
}

/** The text of the rules file, one definition a line. */
export function rulesText(): string {
  const { definitions = {} } = schemaOf('Options', 'Dimension', 'Measure', 'Column', 'Theme');
  const lines = Object.entries(definitions)
    .filter(([name]) => !['Selector', 'Condition', 'Theme'].includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, node]) => `"${name}": ${JSON.stringify(toRule(node as Schema))}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** The rule for a theme stands apart, as only an app that registers one needs it. */
export function themeRuleText(): string {
  return `${JSON.stringify(toRule(schemaOf('Theme').definitions!.Theme as Schema))}\n`;
}
