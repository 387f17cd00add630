import generated from './shapes.generated.json' with { type: 'json' };

/** A documented type of the DSL, as JSON Schema in which a `$ref` is a bare name. */
export interface Shape {
  $ref?: string;
  description?: string;
  type?: string | string[];
  format?: string;
  pattern?: string;
  const?: unknown;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  anyOf?: Shape[];
  items?: Shape;
  properties?: Record<string, Shape>;
  additionalProperties?: Shape;
  required?: string[];
}

export const shapeNamed = (name: string): Shape => (generated as Record<string, Shape>)[name];

/** Every key of a document, whatever its type. */
export const documentKeys = (): Record<string, Shape> => shapeNamed('AnyVSeed').properties!;

/** The forms that a value may take, with no reference, union or list of types left at the top. */
export function formsOf(shape: Shape): Shape[] {
  if (shape.$ref) return formsOf(shapeNamed(shape.$ref));
  if (shape.anyOf) return shape.anyOf.flatMap(formsOf);
  const values = shape.enum ?? (shape.const === undefined ? undefined : [shape.const]);
  return [shape.type ?? 'string']
    .flat()
    .filter((type) => type !== 'null')
    .map((type) => ({ ...shape, type, enum: values?.filter((value) => typeof value === type) }));
}

/** The object that a value may be, or be a list of. */
export const objectIn = (shape: Shape): Shape | undefined =>
  formsOf(shape)
    .flatMap((form) => (form.items ? formsOf(form.items) : form))
    .find(({ properties }) => properties);
