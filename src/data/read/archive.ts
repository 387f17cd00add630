import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { ChartfoldError, type Report } from '../../diagnostics.js';
import { enforceBytes } from './messages.js';

/** Small enough that one piece cannot unpack to more than about 16 MB. */
const PIECE = 16_384;

/** What to do with the elements of a part. Names come without their namespace prefix. */
export interface Visitor {
  open?(name: string, attributes: () => Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(name: string): void;
  progress?(share: number): void;
}

/** The XML parts of a workbook. Each is parsed as it unpacks, so none is ever in memory whole. */
export class Archive {
  readonly #bytes: Uint8Array;
  readonly #report: Report;
  readonly #sizes = new Map<string, number>();
  #unpacked = 0;

  constructor(bytes: Uint8Array, report: Report) {
    this.#bytes = bytes;
    this.#report = report;
    this.#guard(() =>
      unzipSync(bytes, { filter: ({ name, originalSize }) => !this.#sizes.set(name, originalSize) }),
    );
    this.#enforce([...this.#sizes.values()].reduce((sum, size) => sum + size, 0));
  }

  has(path: string): boolean {
    return this.#sizes.has(path);
  }

  read(path: string, visitor: Visitor): void {
    const parser = parserFor(visitor);
    const decoder = new TextDecoder();
    let [size, done] = [0, false];
    const unzip = new Unzip((file) => {
      if (file.name !== path) return;
      file.ondata = (error, data, final) => {
        if (error) throw error;
        // The sizes that an archive declares may be false.
        this.#enforce((this.#unpacked += data.length));
        if ((size += data.length) > this.#sizes.get(path)!) throw new Error(`${path} is larger than it says`);
        parser.write(decoder.decode(data, { stream: !final }));
        visitor.progress?.(size / this.#sizes.get(path)!);
        done = final;
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    this.#guard(() => {
      for (let at = 0; at < this.#bytes.length && !done; at += PIECE) {
        unzip.push(this.#bytes.subarray(at, at + PIECE), at + PIECE >= this.#bytes.length);
      }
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
      if (error instanceof ChartfoldError) throw error;
      const cause = (error as Error).message.split('\n')[0];
      this.#report.fail(
        'broken-file',
        '',
        `The workbook is damaged or incomplete (${cause}). Save or download it again.`,
      );
    }
  }
}

function parserFor(visitor: Visitor): Parser {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  return new Parser()
    .on('openTag', (name, attributes, decode) =>
      visitor.open?.(local(name), () => {
        const [written, decoded]: Record<string, string>[] = [attributes(), {}];
        for (const key in written) decoded[local(key)] = decode(written[key]);
        return decoded;
      }),
    )
    .on('text', (text, decode) => visitor.text?.(decode(text)))
    .on('cdata', (text) => visitor.text?.(text))
    .on('closeTag', (name) => visitor.close?.(local(name)));
}
