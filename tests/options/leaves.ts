import rules from '../../src/document/rules.generated.json' with { type: 'json' };

export interface Leaf {
  keys: string[];
  /** Values of each type that the key takes. */
  samples: unknown[];
}

function choicesOf(rule: any): any[] {
  if (typeof rule === 'string') return rule in rules ? choicesOf((rules as any)[rule]) : [{ type: rule }];
  return rule.anyOf?.flatMap(choicesOf) ?? [rule];
}

function samplesOf(rule: any): unknown[] {
  if (rule.enum) return rule.enum;
  if (rule.type === 'boolean') return [true, false];
  if (rule.type === 'number')
    return rule.max <= 1 ? [0.37] : [9, 3, 700].filter((n) => !(n > rule.max || n < rule.min));
  if (rule.type === 'array')
    return choicesOf(rule.items)
      .flatMap(samplesOf)
      .map((item) => [item, item]);
  if (rule.type !== 'string' || rule.pattern) return [];
  return [rule.format === 'font' ? 'Georgia' : rule.format ? '#c2185b' : 'Sample'];
}

/** Every key under a rule that holds a value rather than more keys. */
export function leavesOf(rule: any, keys: string[] = []): Leaf[] {
  const choices = choicesOf(rule);
  const entries = choices.flatMap((choice) => (choice.type === 'array' ? choicesOf(choice.items) : choice));
  const object = entries.find((choice) => choice.keys);
  // Filters have tests of their own, and a group's children are fields again.
  if (object && (object.format === 'filter' || keys.at(-1) === 'children')) return [{ keys, samples: [] }];
  const samples = choices.flatMap(samplesOf);
  const inner = Object.entries(object?.keys ?? {}).flatMap(([key, own]) => leavesOf(own, [...keys, key]));
  return object && samples.length === 0 ? inner : [{ keys, samples }, ...inner];
}

/** A copy with the value set. A list on the way stands for its first entry. */
export function withValue(target: any, [key, ...rest]: string[], value: unknown): any {
  if (Array.isArray(target)) return [withValue(target[0], [key, ...rest], value), ...target.slice(1)];
  const inner = typeof target?.[key] === 'object' ? target[key] : undefined;
  return { ...target, [key]: rest.length > 0 ? withValue(inner, rest, value) : value };
}
