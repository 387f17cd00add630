const WIDTH = 54;

/** JSON as a person would lay it out: what is short, and each row of a dataset, stays on one line. */
export function formatJson(value: unknown, indent = '', isRow = false): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = isList
    ? value.map((item) => formatJson(item, inner, isRow))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(
          ([key, item]) =>
            `${JSON.stringify(key)}: ${formatJson(item, inner, key === 'dataset' || key === 'rows')}`,
        );
  if (parts.length === 0) return isList ? '[]' : '{}';
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  const isFlat = Object.values(value).every((item) => typeof item !== 'object' || item === null);
  if (indent && isFlat && (isRow || inner.length + line.length <= WIDTH)) return line;
  return `${isList ? '[' : '{'}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${isList ? ']' : '}'}`;
}

/** The same as JavaScript, which is also safe inside a script element. */
export const formatCode = (value: unknown): string => formatJson(value).replaceAll('<', '\\u003c');
