import { expect } from 'vitest';
import { readTable } from '../../../src/data/index.js';
import { ChartfoldError } from '../../../src/diagnostics.js';

type Arguments = Parameters<typeof readTable>;

/** A table in a form that is short to compare: `key:type` for a column, lists for rows, and codes for notes. */
export async function brief(...input: Arguments) {
  const { columns, rows, diagnostics } = await readTable(...input);
  return {
    columns: columns.map(({ key, type }) => `${key}:${type}`),
    rows: rows.map((row) => columns.map(({ key }) => row[key])),
    notes: diagnostics.map(({ code }) => code),
  };
}

export async function refusal(...input: Arguments): Promise<string> {
  const error = await readTable(...input).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ChartfoldError);
  return error.message;
}
