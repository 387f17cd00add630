/** The limits of an individuals chart, and of its moving ranges. */
export interface Limits {
  mean: number;
  lower: number;
  upper: number;
  meanRange: number;
  upperRange: number;
}

/** 3 / d₂ and D₄, for ranges of two values. */
const [VALUE_FACTOR, RANGE_FACTOR] = [2.66, 3.268];

/** Undefined for fewer than two values, which have no range. */
export function limitsOf(values: readonly number[]): Limits | undefined {
  if (values.length < 2) return undefined;
  const mean = values.reduce((total, value) => total + value, 0) / values.length;
  const ranges = values.reduce((total, value, i) => total + (i > 0 ? Math.abs(value - values[i - 1]) : 0), 0);
  const meanRange = ranges / (values.length - 1);
  const reach = VALUE_FACTOR * meanRange;
  return { mean, lower: mean - reach, upper: mean + reach, meanRange, upperRange: RANGE_FACTOR * meanRange };
}

/** Tests so many points in a row, given as sigmas from the mean. It says which of them make a signal, if they do. */
type Rule = [length: number, test: (run: number[]) => boolean[] | boolean];

const rises = (run: number[]): number[] => run.slice(1).map((point, i) => Math.sign(point - run[i]));
const agree = (signs: number[]): boolean => signs.every((sign) => sign !== 0 && sign === signs[0]);

/** At least `least` points lie further than `sigmas` from the mean, on one side. */
const mostBeyond =
  (least: number, sigmas: number): Rule[1] =>
  (run) =>
    [1, -1]
      .map((side) => run.map((point) => point * side > sigmas))
      .find((beyond) => beyond.filter(Boolean).length >= least) ?? false;

/** Lloyd Nelson's eight tests, in his order. */
const RULES: Rule[] = [
  [1, ([point]) => Math.abs(point) > 3],
  [9, (run) => agree(run.map(Math.sign))],
  [6, (run) => agree(rises(run))],
  [14, (run) => agree(rises(run).map((sign, i) => (i % 2 ? sign : -sign)))],
  [3, mostBeyond(2, 2)],
  [5, mostBeyond(4, 1)],
  [15, (run) => run.every((point) => Math.abs(point) < 1)],
  [8, (run) => run.every((point) => Math.abs(point) > 1) && !agree(run.map(Math.sign))],
];

export const NELSON_RULES = RULES.map((_, i) => i + 1);

/** For each value, the rules by which it is part of a signal, as bits from 1 for the first rule. */
export function signalsOf(
  values: readonly number[],
  { mean, upper }: Limits,
  rules: readonly number[],
): Uint8Array {
  const signals = new Uint8Array(values.length);
  const sigma = (upper - mean) / 3;
  if (!(sigma > 0)) return signals;
  // Rounding keeps a value that is on the mean, or on a limit, from falling to one side of it.
  const points = values.map((value) => Math.round(((value - mean) / sigma) * 1e9) / 1e9);
  for (const rule of rules) {
    const [length, test] = RULES[rule - 1];
    for (let start = 0; start + length <= points.length; start++) {
      const found = test(points.slice(start, start + length));
      for (let i = 0; found && i < length; i++)
        if (found === true || found[i]) signals[start + i] |= 1 << (rule - 1);
    }
  }
  return signals;
}
