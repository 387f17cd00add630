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
    if (values instanceof Float64Array) this.#addColumn(values);
    else for (let i = 0; i < values.length; i++) this.add(values[i]);
    return this;
  }

  /** Columns are long, and a loop that sees only one kind of array is several times as quick. */
  #addColumn(values: Float64Array): void {
    let [min, max] = [Infinity, -Infinity];
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value < min) min = value;
      if (value > max) max = value;
    }
    if (min < this.min) this.min = min;
    if (max > this.max) this.max = max;
    for (let i = 0; this.whole && i < values.length; i++) this.whole = !(Math.floor(values[i]) < values[i]);
  }
}
