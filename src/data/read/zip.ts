import { Inflate } from 'fflate';

/** Small enough that one piece cannot unpack to more than about 16 MB. */
const PIECE = 16_384;
const [END, END_64, ENTRY] = [0x06054b50, 0x06064b50, 0x02014b50];
/** Stands for a number that is in the Zip64 field instead. */
const TOO_LARGE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

export interface ZipEntry {
  name: string;
  /** What the archive says that it unpacks to. */
  size: number;
  unpack(onData: (data: Uint8Array, final: boolean) => void): void;
}

/** The files of an archive, by its central directory. A search from the start would also find those of an archive within. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  const lastOf = (signature: number, from: number): number => {
    for (let at = from; at >= Math.max(0, from - 2 ** 16); at--) if (word(at) === signature) return at;
    throw new Error('its list of parts is missing');
  };

  const end = lastOf(END, bytes.length - 22);
  const entries: ZipEntry[] = [];
  let at = word(end + 16) === TOO_LARGE ? long(lastOf(END_64, end) + 48) : word(end + 16);
  while (word(at) === ENTRY) {
    const [method, extras] = [short(at + 10), at + 46 + short(at + 28)];
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
    let wide = extras;
    while (wide < extras + short(at + 30) && short(wide) !== 1) wide += 4 + short(wide + 2);
    const [size, packedSize, header] = [word(at + 24), word(at + 20), word(at + 42)].map((value) =>
      value === TOO_LARGE ? long((wide += 8) - 4) : value,
    );
    entries.push({
      name,
      size,
      unpack(onData) {
        if (method !== STORED && method !== DEFLATED) throw new Error(`${name} is packed in an unknown way`);
        const start = header + 30 + short(header + 26) + short(header + 28);
        const inflate = method === DEFLATED ? new Inflate(onData) : { push: onData };
        pushInPieces(bytes.subarray(start, start + packedSize), inflate);
      },
    });
    at = extras + short(at + 30) + short(at + 32);
  }
  return entries;
}

export function pushInPieces(
  bytes: Uint8Array,
  stream: { push(data: Uint8Array, final: boolean): void },
): void {
  for (let at = 0; at < bytes.length; at += PIECE)
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
}
