// Font libraries load a whole file. Choosing among a machine's fonts needs three small tables of each, so those are read here.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { lazy } from '../../builders/shared/utils.js';

/** One face of a TrueType or OpenType file. */
export interface Face {
  file: string;
  /** Its place in a collection. */
  index: number;
  family: string;
  weight: number;
  /** Neither italic, condensed nor expanded. */
  isUpright: boolean;
  /** How far a character moves the pen, in ems. Undefined where the face lacks it. */
  advance(code: number): number | undefined;
}

type Read = (offset: number, length: number) => Buffer;
type Tables = Map<string, [offset: number, length: number]>;

const NEEDED = ['name', 'OS/2', 'cmap', 'head', 'hhea', 'hmtx'];
/** The rasteriser draws outlines only, and a colour font's are blank. */
const COLORED = ['CBDT', 'sbix', 'COLR'];

/** A damaged font is as good as none, so any failure gives undefined. */
function reading<Result>(file: string, use: (read: Read) => Result): Result | undefined {
  let handle: number | undefined;
  try {
    const opened = (handle = openSync(file, 'r'));
    const { size } = fstatSync(opened);
    return use((offset, length) => {
      const bytes = Buffer.alloc(Math.min(length, size - offset));
      readSync(opened, bytes, 0, bytes.length, offset);
      return bytes;
    });
  } catch {
    return undefined;
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** The faces of a font file, or of a collection, that can be drawn. */
export function facesIn(file: string): Face[] {
  const faces = reading(file, (read) => {
    const header = read(0, 12);
    const list = header.toString('latin1', 0, 4) === 'ttcf' && read(12, header.readUInt32BE(8) * 4);
    const starts = list ? Array.from({ length: list.length / 4 }, (_, i) => list.readUInt32BE(i * 4)) : [0];
    return starts.flatMap((start, index) => faceOf(file, index, tablesAt(start, read), read) ?? []);
  });
  return faces ?? [];
}

function tablesAt(start: number, read: Read): Tables {
  const records = read(start + 12, read(start + 4, 2).readUInt16BE() * 16);
  const tables: Tables = new Map();
  for (let at = 0; at < records.length; at += 16)
    tables.set(records.toString('latin1', at, at + 4), [
      records.readUInt32BE(at + 8),
      records.readUInt32BE(at + 12),
    ]);
  return tables;
}

function faceOf(file: string, index: number, tables: Tables, read: Read): Face | undefined {
  const has = (tag: string): boolean => tables.has(tag);
  if (!NEEDED.every(has) || !['glyf', 'CFF ', 'CFF2'].some(has) || COLORED.some(has)) return undefined;
  const family = familyIn(read(...tables.get('name')!));
  if (!family) return undefined;
  const style = read(...tables.get('OS/2')!);
  const advances = lazy(
    () => reading(file, (again) => advancesIn((tag) => again(...tables.get(tag)!))) ?? (() => undefined),
  );
  return {
    file,
    index,
    family,
    weight: style.readUInt16BE(4),
    isUpright: style.readUInt16BE(6) === 5 && (style.readUInt16BE(62) & 0x201) === 0,
    advance: (code) => advances()(code),
  };
}

/** The typographic family, or else the plain one, in English where there is a choice. */
function familyIn(names: Buffer): string | undefined {
  let [best, highest]: [string | undefined, number] = [undefined, 0];
  for (let i = 0; i < names.readUInt16BE(2); i++) {
    const [platform, , language, id, length, offset] = [0, 2, 4, 6, 8, 10].map((field) =>
      names.readUInt16BE(6 + i * 12 + field),
    );
    const rank = (id === 16 ? 8 : 4) + (language === 0x409 ? 2 : 0) + (platform === 1 ? 0 : 1);
    if ((id !== 1 && id !== 16) || rank <= highest) continue;
    const start = names.readUInt16BE(4) + offset;
    const bytes = Buffer.from(names.subarray(start, start + length));
    [best, highest] = [platform === 1 ? bytes.toString('latin1') : bytes.swap16().toString('utf16le'), rank];
  }
  return best;
}

function advancesIn(table: (tag: string) => Buffer): Face['advance'] {
  const glyphOf = glyphsIn(table('cmap'));
  const em = table('head').readUInt16BE(18);
  const metrics = table('hmtx');
  const last = Math.min(table('hhea').readUInt16BE(34), metrics.length >> 2) - 1;
  return (code) => {
    const glyph = last < 0 ? 0 : glyphOf(code);
    return glyph ? metrics.readUInt16BE(Math.min(glyph, last) * 4) / em : undefined;
  };
}

/** From a character to its glyph, or 0. Format 12 has all of Unicode, and format 4 the first 65,536. */
function glyphsIn(cmap: Buffer): (code: number) => number {
  const short = (at: number): number => (cmap[at] << 8) | cmap[at + 1];
  const long = (at: number): number => short(at) * 0x10000 + short(at + 2);
  const starts = Array.from({ length: short(2) }, (_, i) => 4 + i * 8)
    .filter((at) => short(at) === 0 || (short(at) === 3 && short(at + 2) !== 0))
    .map((at) => long(at + 4));
  const full = starts.find((at) => short(at) === 12);
  if (full !== undefined) {
    const count = long(full + 12);
    return (code) => {
      const range = firstReaching(code, count, (i) => long(full + 20 + i * 12));
      const first = long(full + 16 + range * 12);
      return range < count && first <= code ? long(full + 24 + range * 12) + code - first : 0;
    };
  }
  const basic = starts.find((at) => short(at) === 4);
  if (basic === undefined) return () => 0;
  const count = short(basic + 6) / 2;
  return (code) => {
    const range = firstReaching(code, count, (i) => short(basic + 14 + i * 2));
    const column = (index: number): number => basic + 16 + (index * count + range) * 2;
    const [first, delta, offset] = [short(column(1)), short(column(2)), short(column(3))];
    if (range === count || first > code) return 0;
    const glyph = offset ? short(column(3) + offset + (code - first) * 2) : code;
    return glyph && (glyph + delta) & 0xffff;
  };
}

/** The first of some sorted ranges that ends at or after a character. */
function firstReaching(code: number, count: number, endOf: (range: number) => number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (endOf(middle) < code) low = middle + 1;
    else high = middle;
  }
  return low;
}
