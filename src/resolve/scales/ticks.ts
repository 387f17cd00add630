export interface Domain {
  min: number;
  max: number;
  /** Values, ascending. */
  ticks: number[];
}

/** Drops the dust that multiplying by a step leaves. */
export const tidy = (value: number): number => Number(value.toPrecision(14)) + 0;

/** The least of 1, 2 and 5 times a power of ten that reaches `raw`. */
export function roundStep(raw: number): number {
  const power = 10 ** Math.floor(Math.log10(raw));
  return tidy(power * ([1, 2, 5].find((factor) => factor * power >= raw * (1 - 1e-9)) ?? 10));
}

/** The same in seconds, by the clock. */
export function clockStep(raw: number): number {
  const unit = [86_400, 3600, 60].find((length) => raw > length / 2) ?? 1;
  const count = raw / unit;
  if (unit === 86_400 || raw <= 10) return roundStep(unit > 1 ? Math.max(1, count) : count) * unit;
  return unit * (unit === 3600 ? [1, 2, 3, 6, 12] : [1, 2, 5, 10, 15, 30]).find((step) => step >= count)!;
}

export const floorTo = (value: number, step: number): number => tidy(Math.floor(value / step + 1e-9) * step);
export const ceilTo = (value: number, step: number): number => tidy(Math.ceil(value / step - 1e-9) * step);

/** The step for about so many, or the next finer one where rounding outwards to it would leave much of the axis empty. */
export function tightStep(min: number, max: number, steps: number): number {
  const step = roundStep((max - min) / (steps + 1));
  const finer = roundStep(step / 2.6);
  const isLoose = ceilTo(max, step) - floorTo(min, step) > (max - min) * 1.2;
  return isLoose && max - min <= finer * steps * 1.4 ? finer : step;
}

export function multiplesWithin(min: number, max: number, step: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => tidy((first + i) * step));
}

export function logDomain(
  min: number,
  max: number,
  base: number,
  round: readonly [boolean, boolean],
  most: number,
): Domain {
  const exponent = (value: number): number => tidy(Math.log(value) / Math.log(base));
  let [low, high] = [Math.floor(exponent(min)), Math.ceil(exponent(max))];
  // Over a few decades, whole powers alone would leave the axis nearly bare.
  const factors = base === 10 && high - low <= 3 ? [1, 2, 5] : [1];
  const stride = Math.max(1, Math.ceil((high - low) / most));
  if (stride > 1) [low, high] = [floorTo(low, stride), ceilTo(high, stride)];
  const all = multiplesWithin(low, high, stride).flatMap((power) =>
    factors.map((factor) => tidy(factor * base ** power)),
  );
  const from = round[0] ? (all.findLast((tick) => tick <= min && tick > 0) ?? min) : min;
  const to = round[1] ? (all.find((tick) => tick >= max && tick < Infinity) ?? max) : max;
  const ticks = all.filter((tick) => tick >= from && tick <= to);
  return { min: from, max: to, ticks: ticks.length > 1 ? ticks : [from, to] };
}
