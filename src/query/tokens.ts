import { quote } from '../diagnostics.js';

export interface Token {
  /** A `column` is a name in brackets, which is never a keyword. */
  type: 'number' | 'text' | 'name' | 'column' | 'sign' | 'end';
  text: string;
  /** Its offset in the formula. */
  at: number;
}

/** A mistake in a formula. */
export class FormulaError extends Error {
  constructor(problem: string, at?: number) {
    super(at === undefined ? problem : `At character ${at + 1}, ${problem}`);
  }
}

const PATTERNS: [Token['type'], RegExp][] = [
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy],
  ['name', /[\p{L}_$][\p{L}\p{M}\p{N}_$.]*/uy],
  ['text', /'(?:[^']|'')*'|"(?:[^"]|"")*"/y],
  ['column', /\[(?:[^\]]|\]\])*\]/y],
  ['sign', /<=|>=|<>|!=|==|&&|\|\||[-+*/%^<>=!(),]/y],
];

/** Inside quotes or brackets, the closing mark is written twice. */
const unquote = (text: string): string => text.slice(1, -1).replaceAll(text.at(-1)!.repeat(2), text.at(-1)!);

export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < formula.length;) {
    if (/\s/.test(formula[at])) {
      at++;
      continue;
    }
    const found = PATTERNS.find(([, pattern]) => Object.assign(pattern, { lastIndex: at }).test(formula));
    if (!found) {
      const problem = `'"[`.includes(formula[at]) ? 'is never closed' : 'has no meaning in a formula';
      throw new FormulaError(`${quote(formula[at])} ${problem}.`, at);
    }
    const [type, { lastIndex: end }] = found;
    const text = formula.slice(at, end);
    tokens.push({ type, text: type === 'text' || type === 'column' ? unquote(text) : text, at });
    at = end;
  }
  return [...tokens, { type: 'end', text: '', at: formula.length }];
}

/** A column's name as a formula has to write it. */
export const nameInFormula = (name: string): string =>
  /^(?!(?:and|or|not|true|false|null)$)[a-z_]\w*$/i.test(name) ? name : `[${name.replaceAll(']', ']]')}]`;
