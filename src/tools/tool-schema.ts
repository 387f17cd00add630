import { listOf } from '../../builders/shared/utils.js';
import { chartTypes as allTypes } from '../charts/generated/names.js';
import { didYouMean, quote, Report } from '../diagnostics.js';
import { checkChartType } from '../document/check.js';
import type { ChartType } from '../document/types/vseed.js';
import { formsOf, objectIn, type Shape, shapeNamed } from './shapes.js';

/** What `toolSchema` puts in the schema. */
export interface ToolSchemaOptions {
  /** The types that the model may choose. Default: all. */
  chartTypes?: readonly ChartType[];
  /**
   * The keys that it may set beside `chartType`, `dimensions` and `measures`. A path such as `label.enable` gives one
   * part of a key, and one such as `measures.parentId` adds to a field. Default: `title`, `subtitle`, `filter`, `sort` and `topN`.
   */
  keys?: readonly string[];
}

/** JSON Schema with one type for each value, and no reference or union. */
export type ToolSchema = {
  type: 'object' | 'array' | 'string' | 'number' | 'boolean';
  description?: string;
  enum?: string[];
  minimum?: number;
  maximum?: number;
  items?: ToolSchema;
  properties?: Record<string, ToolSchema>;
  required?: string[];
};

const DEFAULT_KEYS = ['title', 'subtitle', 'filter', 'sort', 'topN'];

const FIELD_KEYS = {
  dimensions: ['id', 'alias', 'encoding', 'timeUnit', 'bin'],
  measures: ['id', 'alias', 'encoding', 'aggregate', 'field', 'formula', 'window', 'numFormat'],
};

/** Groups nest without end, `op` is a second name, and `result` is for `prepare()` to write. */
const LEFT_OUT = ['children', 'op', 'result'];

/** The keys that are wanted of an object, and of each of those. An empty one stands for all. */
type Wanted = Map<string, Wanted>;

/** A small schema of a document without its rows, in the plain form that tool calls take. */
export function toolSchema(options: ToolSchemaOptions = {}): ToolSchema & { type: 'object' } {
  const report = new Report();
  const types = listOf(options.chartTypes ?? allTypes).map((type) => checkChartType(type, report));
  if (types.length === 0)
    report.fail('bad-option', 'chartTypes', 'The list is empty. Name a type, or leave it out.');
  const root = shapeNamed('AnyVSeed');
  const fields = Object.entries(FIELD_KEYS).flatMap(([list, keys]) => keys.map((key) => `${list}.${key}`));
  const wanted = wantedOf(['chartType', ...fields, ...listOf(options.keys ?? DEFAULT_KEYS)], root, report);
  const { properties } = flatten({ ...root, required: [] }, wanted);
  properties!.chartType.enum = [...new Set(types)];
  return { type: 'object', properties, required: ['chartType'] };
}

function wantedOf(paths: readonly string[], root: Shape, report: Report): Wanted {
  const all: Wanted = new Map();
  for (const path of paths) {
    let [shape, wanted] = [root, all];
    for (const key of String(path).split('.')) {
      const properties = objectIn(shape)?.properties ?? {};
      const names = Object.keys(properties).filter((name) => !LEFT_OUT.includes(name));
      if (!names.includes(key))
        report.fail(
          'bad-option',
          'keys',
          `${quote(path)} is not a key of a document.${didYouMean(key, names)}`,
        );
      if (!wanted.has(key)) wanted.set(key, new Map());
      [shape, wanted] = [properties[key], wanted.get(key)!];
    }
  }
  return all;
}

/** Of several forms, the one that says the most in the fewest words. A list can also hold one entry. */
function bestOf(forms: Shape[], wanted?: Wanted): Shape {
  const has = (kind: string): boolean => forms.some(({ type }) => type === kind);
  const tests: ((form: Shape) => unknown)[] = [
    (form) => wanted?.size && form.items && objectIn(form),
    (form) => wanted?.size && form.properties,
    (form) => form.items && !(forms.length === 2 && forms[0].type === 'string'),
    (form) => form.properties === shapeNamed('Condition').properties,
    (form) => form.type === 'string' && form.enum && !has('boolean'),
    (form) => form.properties && !has('boolean') && !has('number'),
  ];
  return tests.map((test) => forms.find(test)).find(Boolean) ?? forms[0];
}

function flatten(shape: Shape, wanted?: Wanted): ToolSchema {
  const forms = formsOf(shape);
  const form = bestOf(forms, wanted);
  const { minimum, maximum, items, properties, required = [] } = form;
  const texts = forms.filter(({ type }) => type === 'string');
  const names = form.type === 'string' ? texts.flatMap((text) => (text.enum ?? []) as string[]) : [];
  // An `enum` would shut out the text that only a pattern describes.
  const open = names.length > 0 ? texts.find((text) => !text.enum) : undefined;
  const description = [
    shape.description,
    open && `One of ${names.join(', ')}, or ${open.description ?? 'other text.'}`,
  ]
    .filter(Boolean)
    .join(' ');
  const schema: ToolSchema = {
    type: form.type as ToolSchema['type'],
    ...(description && { description }),
    ...(names.length > 0 && !open && { enum: names }),
    ...(minimum !== undefined && { minimum }),
    ...(maximum !== undefined && { maximum }),
  };
  if (form.type === 'array') schema.items = flatten(items ?? {}, wanted);
  if (!properties) return schema;
  const keys = wanted?.size
    ? [...new Set([...required, ...wanted.keys()])]
    : Object.keys(properties).filter((key) => !LEFT_OUT.includes(key));
  schema.properties = Object.fromEntries(
    keys.map((key) => [key, flatten(properties[key], wanted?.get(key))]),
  );
  if (required.length > 0) schema.required = [...required];
  return schema;
}
