/** What keeps a schema from being one that every provider's tool calls take. */
export function faultsOf(schema: any, path = ''): string[] {
  const KNOWN = ['type', 'description', 'enum', 'minimum', 'maximum', 'items', 'properties', 'required'];
  const own = [
    typeof schema.type !== 'string' && 'has no one type',
    schema.type === 'array' && !schema.items && 'has no items',
    schema.description?.length >= 2000 && 'has a long description',
    schema.enum?.some((value: unknown) => typeof value !== 'string') && 'lists what is not text',
    schema.required?.some((key: string) => !schema.properties[key]) && 'requires a key that it lacks',
    ...Object.keys(schema).map((key) => !KNOWN.includes(key) && `has ${key}`),
  ];
  return [
    ...own.filter(Boolean).map((fault) => `${path} ${fault}`),
    ...(schema.items ? faultsOf(schema.items, `${path}[]`) : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, part]) =>
      key.includes('$') ? `${path} has ${key}` : faultsOf(part, `${path}.${key}`),
    ),
  ];
}
