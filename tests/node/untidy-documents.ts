import { chartTypes } from '../../src/charts/generated/names.js';
import rules from '../../src/document/rules.generated.json' with { type: 'json' };

const nested = (depth: number, wrap: (inner: unknown) => unknown): unknown =>
  Array.from({ length: depth }).reduce(wrap, 1);

const FIELDS = ['name', 'group', 'day', 'value', 'other'];
const NUMBERS = [
  0, 1, 2, -1, 0.5, 7, 40, 100, -250, 1e4, 1e9, -1e15, 8e14, 1e-9, 1e289, 1e308, -1e308, 5e-324,
];
const TEXTS = [
  '',
  ' ',
  'a',
  'b',
  'नमस्ते',
  '北京 CO₂',
  '</text>&"',
  '{a|b}',
  '__proto__',
  '\0\ud800',
  '12',
  '50%',
  'word '.repeat(300),
];
const DAYS = [
  '2024-02-29',
  '2024-03-01',
  '2023-12-31T23:59:59Z',
  '0001-01-01',
  '9999-12-31',
  '2024',
  8.64e15,
];
const ODDITIES = [
  null,
  true,
  [],
  {},
  { toString: null },
  [{ toString: 1, valueOf: 1 }],
  nested(20_000, (inner) => [inner]),
  nested(20_000, (inner) => ({ children: [inner] })),
];
const FORMATS: Record<string, string[]> = {
  color: ['red', '#0000', 'transparent'],
  colors: ['red,blue'],
  font: ['serif', 'No Such Font'],
};

/**
 * A document that JSON could hold, the same for each seed. Its options are drawn from the DSL's rules, so most pass
 * the check and reach the drawing, and new ones join by themselves.
 */
export function untidyDocument(seed: number): any {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const random = (): number => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x6d2b79f5) | 0;
    return (state >>> 0) / 2 ** 32;
  };
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
  const some = <Item>(most: number, make: (i: number) => Item): Item[] =>
    Array.from({ length: 1 + Math.floor(random() * most) }, (_, i) => make(i));
  const anything = (): unknown => pick(pick<unknown[]>([NUMBERS, TEXTS, DAYS, ODDITIES]));

  function selector(): unknown {
    const operator = pick(['=', '>', 'between', 'in', '!=']);
    const field = random() < 0.9 ? pick(FIELDS) : anything();
    return pick([
      anything(),
      { [pick(FIELDS)]: anything() },
      { field },
      { field, operator, value: some(2, anything) },
    ]);
  }

  function obeying(rule: any, depth = 0): unknown {
    if (random() < 0.03 || depth > 8) return anything();
    if (typeof rule === 'string') return obeying((rules as any)[rule] ?? { type: rule }, depth);
    if (rule.anyOf) return obeying(pick(rule.anyOf), depth);
    if (rule.enum) return pick(rule.enum);
    if (rule.type === 'selector') return selector();
    if (rule.type === 'boolean') return random() < 0.7;
    if (rule.type === 'number')
      return Math.min(rule.max ?? Infinity, Math.max(rule.min ?? -Infinity, pick(NUMBERS)));
    if (rule.type === 'string') return pick(FORMATS[rule.format] ?? pick<unknown[]>([FIELDS, TEXTS, DAYS]));
    if (rule.type === 'array') return some(3, () => obeying(rule.items, depth + 1));
    if (!rule.keys) return { [pick(FIELDS)]: obeying(rule.items, depth + 1) };
    // Filter code has limits and tests of its own, and takes a thread to start.
    const names = Object.keys(rule.keys).filter((key) => key !== 'dynamicFilter');
    const keys: string[] = [
      ...(rule.required ?? []),
      ...some(depth ? 4 : Math.ceil(names.length / 4), () => pick(names)),
    ];
    return Object.fromEntries(keys.map((key) => [key, obeying(rule.keys[key], depth + 1)]));
  }

  const untidiness = pick([0, 0.05, 0.3]);
  const cell = (usual: unknown): unknown => (random() < untidiness ? anything() : usual);
  const number = pick([() => Math.round(random() * 100), () => pick(NUMBERS), () => 10 ** (random() * 16)]);
  const fields = (rule: string, ids: string[]): unknown[] =>
    ids
      .filter(() => random() < 0.7)
      .map((id) => ({ ...(random() < 0.3 && (obeying(rule, 1) as object)), id }));
  return {
    ...(obeying({ ...(rules as any).Options }) as object),
    chartType: chartTypes[seed % chartTypes.length],
    dataset: some(12, (i) => ({
      name: cell(`N${i % 5}`),
      group: cell(pick(['a', 'b'])),
      day: cell(`2024-03-1${i % 4}`),
      value: cell(number()),
      other: cell(number()),
    })),
    dimensions: fields(
      'Dimension',
      pick([
        ['name', 'group'],
        ['day', 'group'],
        ['day', 'name', 'group'],
      ]),
    ),
    measures: fields('Measure', ['value', 'other']),
  };
}
