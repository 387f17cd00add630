/** The range of some numbers. NaN is passed over. */
export class Extent {
  min = Infinity;
  max = -Infinity;
  /** Whether they are all whole, so that ticks should be too. */
  whole = true;

  get isEmpty(): boolean {
    return this.min > this.max;
  }

  add(value: number): void {
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    if (this.whole && Math.floor(value) < value) this.whole = false;
  }

  addAll(values: ArrayLike<number>): this {
    let { min, max, whole } = this;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value < min) min = value;
      if (value > max) max = value;
      if (whole && Math.floor(value) < value) whole = false;
    }
    return Object.assign(this, { min, max, whole });
  }
}
