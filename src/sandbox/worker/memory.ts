const pageBytes = 65_536;
/** The least that QuickJS is compiled to accept. */
const initialPages = 256;
const largeBytes = 64 * 1024 * 1024;

/** The memory limit itself. QuickJS's own limit misses some allocations; this maximum cannot be passed. */
export class CappedMemory extends WebAssembly.Memory {
  /** Whether the last request for more was refused. The allocator retries with less before it gives up. */
  isExhausted = false;

  constructor(maxBytes: number) {
    super({ initial: initialPages, maximum: Math.floor(maxBytes / pageBytes) });
  }

  get isLarge(): boolean {
    return this.buffer.byteLength > largeBytes;
  }

  override grow(pages: number): number {
    this.isExhausted = true;
    const before = super.grow(pages);
    this.isExhausted = false;
    return before;
  }

  /** A copy, less the zeros at the end, which are most of it. */
  save(): Uint8Array {
    const words = new Int32Array(this.buffer);
    let end = words.length;
    while (words[end - 1] === 0) end--;
    return new Uint8Array(this.buffer).slice(0, end * Int32Array.BYTES_PER_ELEMENT);
  }

  restore(saved: Uint8Array): void {
    new Uint8Array(this.buffer).fill(0, saved.length).set(saved);
  }
}
