import type { Row } from '../document/types/dataset.js';
import type { Batch, Failure, SpecialCell } from './types.js';

// Small batches spare the sandbox from holding all the text beside all the rows.
const batchSize = 1000;
// A large dataset takes seconds, during which the page must stay alive.
const rowsBetweenPauses = 50 * batchSize;

/** The rows as batches of JSON, unless they plainly do not fit in `maxBytes`. */
export async function encodeRows(
  rows: readonly Row[],
  maxBytes: number,
  signal?: AbortSignal,
): Promise<string[] | Failure> {
  const batches: string[] = [];
  let size = 0;
  for (let start = 0; start < rows.length; start += batchSize) {
    if (start > 0 && start % rowsBetweenPauses === 0) await new Promise((resume) => setTimeout(resume));
    if (signal?.aborted) return { cause: 'aborted' };
    const specialCells: SpecialCell[] = [];
    const plainRows = Array.from(rows.slice(start, start + batchSize), (row, index) =>
      toPlainRow(row, (...cell) => specialCells.push([index, ...cell])),
    );
    const text = JSON.stringify([plainRows, specialCells] satisfies Batch);
    size += text.length;
    if (size > maxBytes) return { cause: 'data-size' };
    batches.push(text);
  }
  return batches;
}

type SetAside = (key: string, type: SpecialCell[2], text: string) => void;

function toPlainRow(row: Row | undefined, setAside: SetAside): Record<string, unknown> {
  const plain = { ...row };
  for (const key of Object.keys(plain)) {
    const cell = plain[key];
    if (cell === null || typeof cell === 'string' || typeof cell === 'boolean' || Number.isFinite(cell))
      continue;
    plain[key] = null;
    if (cell instanceof Date) setAside(key, 'date', String(cell.getTime()));
    else if (typeof cell === 'object') plain[key] = toPlainObject(cell);
    else if (typeof cell === 'number') setAside(key, 'number', String(cell));
    else if (typeof cell !== 'bigint') setAside(key, 'undefined', '');
    // Arithmetic that mixes BigInt with numbers throws, so it stays BigInt only where digits would be lost.
    else if (Number.isSafeInteger(Number(cell))) plain[key] = Number(cell);
    else setAside(key, 'bigint', String(cell));
  }
  return plain;
}

function toPlainObject(cell: object): unknown {
  try {
    return JSON.parse(
      JSON.stringify(cell, (_, value: unknown) => (typeof value === 'bigint' ? Number(value) : value)),
    );
  } catch {
    return null; // It refers to itself.
  }
}
