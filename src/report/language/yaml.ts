import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { parseLeniently } from '../../data/read/json.js';
import { Report } from '../../diagnostics.js';

/** A mistake in YAML or JSON. Its line is counted from 1 in that text. */
export class YamlError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** YAML would take a bare `{{ name }}` for a map inside a map. */
const withValuesQuoted = (text: string): string =>
  text
    .replace(
      /^([ \t]*(?:- )?\w+: +)(\{\{.*\}\}.*|[^\s"'[{|>#].*\{\{.*\}\}.*)$/gm,
      (_, key: string, rest: string) => key + JSON.stringify(rest.trim()),
    )
    .replace(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<=[:,[] ?)\{\{[^{}\n]*\}\}(?= *[,\]}])/g, (part) =>
      part.startsWith('{') ? JSON.stringify(part) : part,
    );

/** JSON is read as such, which is quicker, and forgives the comments and commas that YAML would misread. */
function asJson(text: string): unknown {
  if (!/^\s*\{\s*(?:"|\/\/)/.test(text)) return undefined;
  try {
    return parseLeniently(text, 1, new Report());
  } catch {
    return undefined;
  }
}

/** The value of some YAML or JSON, with the line of each key of its first two levels, as in `data.orders`. */
export function readYaml(text: string): { value: unknown; lines: Map<string, number> } {
  const lines = new Map<string, number>();
  const json = asJson(text);
  if (json !== undefined) return { value: json, lines };

  const lineCounter = new LineCounter();
  const document = parseDocument(withValuesQuoted(text), {
    lineCounter,
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  });
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  const [error] = document.errors;
  if (error) {
    const hint = error.code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put a text that holds ": " in quotes.' : '';
    throw new YamlError(`${error.message}.${hint}`, lineAt(Math.min(error.pos[0], text.trimEnd().length)));
  }
  const note = (node: unknown, prefix: string): void => {
    for (const { key, value } of isMap(node) ? node.items : []) {
      if (!isScalar(key)) continue;
      lines.set(prefix + String(key.value), lineAt(key.range?.[0]));
      if (!prefix) note(value, `${String(key.value)}.`);
    }
  };
  note(document.contents, '');
  try {
    const value: unknown = document.toJS({ maxAliasCount: 1000 });
    // An alias may name what it is part of, and all that follows takes a value to have an end.
    if (text.includes('*')) JSON.stringify(value);
    return { value, lines };
  } catch (cause) {
    throw new YamlError(`${(cause as Error).message.split('\n')[0]}.`, 1);
  }
}
