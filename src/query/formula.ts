import { didYouMean, quote } from '../diagnostics.js';
import {
  type Aggregation,
  aggregationsOf,
  type Expression,
  type FunctionName,
  type Operation,
  partsOf,
} from './plan.js';
import { FormulaError, nameInFormula, type Token, tokenize } from './tokens.js';

/** `parts` counts what is left once the fields that a formula names are written out. */
export const formulaLimits = { length: 2000, depth: 32, parts: 1000 };

/** What a formula may name. */
export interface Names {
  all: readonly string[];
  /** Undefined when there is no such column or field. */
  find(name: string): Expression | undefined;
}

const NOT = 3;
const SIGN = 7;

/** Each operator, and how tightly it binds. */
const OPERATORS = new Map<string, [Operation, number]>([
  ['or', ['or', 1]],
  ['||', ['or', 1]],
  ['and', ['and', 2]],
  ['&&', ['and', 2]],
  ['=', ['=', 4]],
  ['==', ['=', 4]],
  ['!=', ['!=', 4]],
  ['<>', ['!=', 4]],
  ['<', ['<', 4]],
  ['<=', ['<=', 4]],
  ['>', ['>', 4]],
  ['>=', ['>=', 4]],
  ['+', ['+', 5]],
  ['-', ['-', 5]],
  ['*', ['*', 6]],
  ['/', ['/', 6]],
  ['%', ['%', 6]],
  ['^', ['^', 8]],
]);

/** The fewest and the most values that each function takes. */
const FUNCTIONS: Record<FunctionName, [number, number]> = {
  if: [2, 3],
  coalesce: [1, Infinity],
  abs: [1, 1],
  round: [1, 2],
  log: [1, 2],
  sqrt: [1, 1],
  concat: [1, Infinity],
  date: [3, 3],
};

const AGGREGATES = 'sum mean avg min max count countDistinct median stdev first last'.split(' ');

const LITERALS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

export const aggregation = (name: string, input?: Expression): Aggregation => ({
  kind: 'aggregate',
  name: (name === 'avg' ? 'mean' : name) as Aggregation['name'],
  ...(input && { input }),
});

const call = (name: Operation, ...inputs: Expression[]): Expression => ({ kind: 'call', name, inputs });

/** Reads a formula, and throws a `FormulaError` at its first mistake. Nothing in it is run. */
export function parseFormula(formula: string, names: Names): Expression {
  if (formula.length > formulaLimits.length)
    throw new FormulaError(`It has ${formula.length} characters, and the limit is ${formulaLimits.length}.`);
  return new Parser(tokenize(formula), names).parse();
}

class Parser {
  #next = 0;
  #depth = 0;
  #namedParts = 0;
  #isInAggregate = false;
  /** The first name that stands for one row's value outside any aggregate. */
  #loose: Token | undefined;

  constructor(
    private readonly tokens: Token[],
    private readonly names: Names,
  ) {}

  parse(): Expression {
    const expression = this.#expression(0);
    if (this.#token.type !== 'end') this.#refuse('an operator');
    if (this.#loose && aggregationsOf(expression).length > 0) {
      const { text, at } = this.#loose;
      const fix = `Put it in one too, as in sum(${nameInFormula(text)}).`;
      throw new FormulaError(`${quote(text)} is one row's value beside an aggregate. ${fix}`, at);
    }
    return expression;
  }

  get #token(): Token {
    return this.tokens[this.#next];
  }

  /** The next token as a sign or a keyword. */
  get #word(): string {
    const { type, text } = this.#token;
    return type === 'sign' || type === 'name' ? text.toLowerCase() : '';
  }

  #takes(word: string): boolean {
    if (this.#word !== word) return false;
    this.#next++;
    return true;
  }

  #refuse(wanted: string): never {
    const { type, text, at } = this.#token;
    const isSecondWord = type === 'name' && this.tokens[this.#next - 1]?.type === 'name';
    const hint = isSecondWord ? ' Write a name that has spaces in brackets, as [unit cost].' : '';
    const found = type === 'end' ? 'the formula ends' : `there is ${quote(text)}`;
    throw new FormulaError(`${wanted} is expected, but ${found}.${hint}`, at);
  }

  /** Reads on while the operators bind more tightly than `power`. */
  #expression(power: number): Expression {
    let left = this.#operand();
    for (let next; (next = OPERATORS.get(this.#word)) && next[1] > power;) {
      const [name, own] = next;
      const { at } = this.#token;
      this.#next++;
      left = call(name, left, name === '^' ? this.#nested(SIGN) : this.#expression(own));
      if (own === 4 && OPERATORS.get(this.#word)?.[1] === own)
        throw new FormulaError('comparisons cannot be chained. Join them with "and".', at);
    }
    return left;
  }

  #nested(power: number): Expression {
    if (++this.#depth > formulaLimits.depth)
      throw new FormulaError(`it is nested over the limit of ${formulaLimits.depth} deep.`, this.#token.at);
    const expression = this.#expression(power);
    this.#depth--;
    return expression;
  }

  #operand(): Expression {
    if (this.#takes('not') || this.#takes('!')) return call('not', this.#nested(NOT));
    if (this.#takes('-')) return call('negate', this.#nested(SIGN));
    if (this.#takes('+')) return this.#nested(SIGN);
    if (this.#takes('(')) {
      const inner = this.#nested(0);
      return this.#takes(')') ? inner : this.#refuse('")"');
    }
    const [token, word] = [this.#token, this.#word];
    if (token.type === 'sign' || token.type === 'end') this.#refuse('a value');
    this.#next++;
    if (token.type === 'text') return { kind: 'literal', value: token.text };
    if (token.type === 'number') {
      if (Number.isFinite(+token.text)) return { kind: 'literal', value: +token.text };
      throw new FormulaError(`${token.text} is too large a number.`, token.at);
    }
    if (LITERALS.has(word)) return { kind: 'literal', value: LITERALS.get(word)! };
    return token.type === 'name' && this.#takes('(') ? this.#call(token) : this.#name(token);
  }

  #name(token: Token): Expression {
    const { text, at } = token;
    const found = this.names.find(text);
    if (!found) {
      const { all } = this.names;
      const spaced = all.find((name) => name.startsWith(`${text} `));
      const fix = spaced
        ? ` Did you mean ${nameInFormula(spaced)}?`
        : didYouMean(text, all) || ` The rows have ${all.slice(0, 12).map(quote).join(', ')}.`;
      throw new FormulaError(`no row has ${quote(text)}.${fix}`, at);
    }
    if ((this.#namedParts += partsOf(found).length) > formulaLimits.parts)
      throw new FormulaError(`the fields that it names have over ${formulaLimits.parts} parts in all.`, at);
    const isAggregated = aggregationsOf(found).length > 0;
    if (isAggregated && this.#isInAggregate)
      throw new FormulaError(`${quote(text)} is aggregated already. Name it outside the aggregate.`, at);
    if (!isAggregated && !this.#isInAggregate && partsOf(found).some(({ kind }) => kind === 'column'))
      this.#loose ??= token;
    return found;
  }

  #call({ text, at }: Token): Expression {
    const lower = text.toLowerCase();
    const known = [...AGGREGATES, ...Object.keys(FUNCTIONS)];
    const name = /^p[1-9]\d?$/.test(lower) ? lower : known.find((one) => one.toLowerCase() === lower);
    if (!name) {
      const fix = didYouMean(text, known) || ` Use one of ${known.join(', ')}, or p1 to p99.`;
      throw new FormulaError(`${quote(text)} is not a function.${fix}`, at);
    }
    const isAggregate = !(name in FUNCTIONS);
    if (isAggregate && this.#isInAggregate)
      throw new FormulaError(`${name}() is inside another aggregate, which takes each row's value.`, at);

    if (isAggregate) this.#isInAggregate = true;
    const inputs: Expression[] = [];
    if (name === 'count') this.#takes('*');
    if (this.#word !== ')')
      do inputs.push(this.#nested(0));
      while (this.#takes(','));
    if (!this.#takes(')')) this.#refuse('")"');
    if (isAggregate) this.#isInAggregate = false;

    const [least, most] = isAggregate ? [Number(name !== 'count'), 1] : FUNCTIONS[name as FunctionName];
    if (inputs.length < least || inputs.length > most) {
      const wanted = least === most ? least : most === Infinity ? `${least} or more` : `${least} or ${most}`;
      throw new FormulaError(
        `${name}() takes ${wanted} value${most > 1 ? 's' : ''}, not ${inputs.length}.`,
        at,
      );
    }
    return isAggregate ? aggregation(name, inputs[0]) : call(name as FunctionName, ...inputs);
  }
}
