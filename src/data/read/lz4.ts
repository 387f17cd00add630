/** Unpacks an LZ4 frame, as Feather files hold by default. Its blocks may refer back to earlier ones. */
export function unpackLz4Frame(input: Uint8Array, size: number): Uint8Array {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  const output = new Uint8Array(size);
  const flags = input[4];
  const [contentSize, dictionaryId, blockChecksum] = [flags & 8, (flags & 1) * 4, flags & 16 ? 4 : 0];
  let [at, written] = [7 + contentSize + dictionaryId, 0];

  const copy = (length: number): void => {
    output.set(input.subarray(at, (at += length)), written);
    written += length;
  };
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    if (nibble === 15)
      do length += view.getUint8(at);
      while (input[at++] === 255);
    return length;
  };

  for (let block; (block = view.getInt32(at, true)) !== 0; at += blockChecksum) {
    const end = (at += 4) + (block & 0x7fffffff);
    // The top bit marks a block that was left as it is.
    if (block < 0) copy(end - at);
    while (at < end) {
      const token = view.getUint8(at++);
      copy(lengthFrom(token >> 4));
      if (at >= end) break;
      const distance = view.getUint16((at += 2) - 2, true);
      const stop = Math.min(size, written + lengthFrom(token & 15) + 4);
      for (; written < stop; written++) output[written] = output[written - distance];
    }
  }
  if (written !== size) throw new Error('a block is cut short');
  return output;
}
