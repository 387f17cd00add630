import { Parser } from 'saxen';
import type { Report } from '../../diagnostics.js';
import { damaged, enforceBytes } from './messages.js';
import { zipEntries, type ZipEntry } from './zip.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** What to do with the elements of a part. Names come without their namespace prefix. */
export interface Visitor {
  open?(name: string, attributes: () => Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(name: string): void;
  progress?(share: number): void;
}

/** The XML parts of a workbook. Each is parsed as it unpacks, so none is ever in memory whole. */
export class Archive {
  readonly #report: Report;
  readonly #parts = new Map<string, ZipEntry>();
  #unpacked = 0;

  constructor(bytes: Uint8Array, report: Report) {
    this.#report = report;
    this.#guard(() => {
      for (const entry of zipEntries(bytes)) this.#parts.set(partName(entry.name), entry);
    });
    this.#enforce([...this.#parts.values()].reduce((sum, { size }) => sum + size, 0));
  }

  has(path: string): boolean {
    return this.#parts.has(partName(path));
  }

  read(path: string, visitor: Visitor): void {
    const parser = parserFor(visitor);
    const part = this.#parts.get(partName(path));
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let [size, done] = [0, false];
    this.#guard(() => {
      part?.unpack((data, final) => {
        // The sizes that an archive declares may be false.
        this.#enforce((this.#unpacked += data.length));
        if ((size += data.length) > part.size) throw new Error(`${path} is larger than it says`);
        if (size > 0)
          parser.write((decoder ??= new TextDecoder(encodingOf(data))).decode(data, { stream: !final }));
        visitor.progress?.(size / part.size);
        done = final;
      });
      if (!done) throw new Error(`${path} is missing or cut short`);
      parser.end();
    });
  }

  #enforce(bytes: number): void {
    enforceBytes(bytes, 'Unpacked, the workbook is', this.#report);
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      damaged('workbook', error, this.#report);
    }
  }
}

/** One spelling for the name of a part, whatever its letter case, slashes, escapes, `./` and `../`. */
export function partName(path: string): string {
  const steps: string[] = [];
  for (const step of path.replaceAll('%20', ' ').toLowerCase().split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** XML starts with a byte-order mark or with `<`. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The parser's own decoder cuts a character above U+FFFF to 16 bits. */
function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi,
    (whole, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name!] ?? whole),
  );
}

function parserFor(visitor: Visitor): Parser {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  return new Parser()
    .on('openTag', (name, attributes) =>
      visitor.open?.(local(name), () => {
        const [written, decoded]: Record<string, string>[] = [attributes(), {}];
        for (const key in written) decoded[local(key)] = decode(written[key]);
        return decoded;
      }),
    )
    .on('text', (text) => visitor.text?.(decode(text)))
    .on('cdata', (text) => visitor.text?.(text))
    .on('closeTag', (name) => visitor.close?.(local(name)));
}
