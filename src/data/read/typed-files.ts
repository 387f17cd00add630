import type { Report } from '../../diagnostics.js';
import { plainText } from '../columns.js';
import { clockText, isoText } from './date-text.js';
import { namedTable } from './header.js';
import { unpackLz4Frame } from './lz4.js';
import { enforceBytes, enforceSize, unlessDamaged } from './messages.js';
import type { Cell, RawColumn, RawTable } from './types.js';

/** What a file's schema says of a column, where its values do not. */
interface Schema {
  /** Its times are moments, not readings of a wall clock. */
  instant?: boolean;
  /** Its numbers have 32 bits, so that 0.1 comes as 0.10000000149. */
  single?: boolean;
  /** Its numbers are times of day or durations, with so many to the second. */
  perSecond?: number;
  duration?: boolean;
}

const PER_SECOND = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };

export function readParquet(bytes: Uint8Array, report: Report): Promise<RawTable> {
  const libraries = Promise.all([import('hyparquet'), import('hyparquet-compressors')]);
  return libraries.then(([{ parquetMetadata, parquetRead, parquetSchema }, { compressors }]) =>
    unlessDamaged('Parquet file', report, async () => {
      const file = new Uint8Array(bytes).buffer;
      const metadata = parquetMetadata(file);
      const fields = parquetSchema(metadata).children.map(({ element }) => element);
      const count = Number(metadata.num_rows);
      enforceSize(count, fields.length, report);
      const chunks = new Map(fields.map(({ name }) => [name, new Array<unknown>(count).fill(null)]));
      await parquetRead({
        file,
        metadata,
        compressors,
        onChunk({ columnName, columnData, rowStart }) {
          const values = chunks.get(columnName)!;
          for (let i = 0; i < columnData.length; i++) values[rowStart + i] = columnData[i];
        },
      });
      return namedTable(
        fields.flatMap(({ name, type, converted_type: converted, logical_type: logical }) =>
          columnsOf(name, chunks.get(name)!, {
            instant:
              logical?.type === 'TIMESTAMP' ? logical.isAdjustedToUTC : converted?.startsWith('TIMESTAMP'),
            single: type === 'FLOAT',
            perSecond: logical?.type === 'TIME' ? PER_SECOND[logical.unit] : undefined,
          }),
        ),
      );
    }),
  );
}

export async function readArrow(bytes: Uint8Array, report: Report): Promise<RawTable> {
  const [arrow, { decompressZstd }] = await Promise.all([
    import('@uwdata/flechette'),
    import('hyparquet-compressors'),
  ]);
  const { CompressionType, Precision, Type } = arrow;
  return unlessDamaged('Arrow file', report, () => {
    let unpacked = 0;
    // The codecs are the library's global state, so an app's own are kept, and ours are taken away again.
    const lacking = [
      { type: CompressionType.LZ4_FRAME, unpack: unpackLz4Frame },
      { type: CompressionType.ZSTD, unpack: (packed: Uint8Array) => decompressZstd(packed) },
    ].filter(({ type }) => !arrow.getCompressionCodec(type));
    for (const { type, unpack } of lacking) {
      const decode = (packed: Uint8Array, size: number): Uint8Array => {
        enforceBytes((unpacked += size), 'Unpacked, the file is', report);
        return unpack(packed, size);
      };
      arrow.setCompressionCodec(type, { decode, encode: (plain) => plain });
    }
    try {
      // Typed arrays need an aligned start, which a copy has.
      const aligned = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
      const table = arrow.tableFromIPC(aligned, { useDate: true, useBigInt: true });
      enforceSize(table.numRows, table.numCols, report);
      return namedTable(
        table.schema.fields.flatMap(({ name, type }, i) =>
          columnsOf(name, [...table.getChildAt(i)], {
            instant: type.typeId === Type.Timestamp && Boolean(type.timezone),
            single: type.typeId === Type.Float && type.precision !== Precision.DOUBLE,
            perSecond:
              type.typeId === Type.Time || type.typeId === Type.Duration ? 1000 ** type.unit : undefined,
            duration: type.typeId === Type.Duration,
          }),
        ),
      );
    } finally {
      for (const { type } of lacking) arrow.setCompressionCodec(type, null as never);
    }
  });
}

/** A column of records becomes one for each of their keys, as in JSON. */
function columnsOf(key: string, values: unknown[], schema: Schema): RawColumn[] {
  const first = values.find((value) => value != null);
  if (first && Object.getPrototypeOf(first) === Object.prototype) {
    const inner = (name: string): unknown[] =>
      values.map((value) => (value as Record<string, unknown> | null)?.[name]);
    const names = Object.keys(first);
    const isUniform = values.every((value) => !value || Object.keys(value).join() === names.join());
    if (isUniform)
      return names.flatMap((name) => columnsOf(`${key}.${name}`, inner(name), { instant: true }));
  }
  const hasClock =
    first instanceof Date && values.some((value) => value && +(value as Date) % 86_400_000 !== 0);
  const toCell = (value: unknown): Cell => {
    if (value == null || Number.isNaN(value)) return null;
    if (value instanceof Date)
      return schema.instant ? `${isoText(+value, true)}Z` : isoText(+value, hasClock);
    if (schema.perSecond) return clockText(Number(value) / schema.perSecond);
    if (typeof value === 'number') return schema.single ? +value.toPrecision(7) : value;
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (typeof value === 'string') return value.trim() || null;
    if (typeof value === 'boolean') return value;
    return plainText(ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value);
  };
  return [{ key, cells: values.map(toCell), elapsed: schema.duration }];
}
