const SCALES = [1, 1e2, 1e4, 1e6, 1e9];

/** The short decimal that a result stands for, where only rounding parts them. `size` is that of the terms. */
export function withoutDust(value: number, size: number): number {
  for (let i = 0; i < SCALES.length; i++) {
    const near = Math.round(value * SCALES[i]) / SCALES[i];
    if (Math.abs(near - value) <= size * Number.EPSILON && size < 1e13) return near + 0;
  }
  return value;
}
