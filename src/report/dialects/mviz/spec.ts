import { type Entries, isEntries } from '../../../document/conform.js';
import { faultOf, Findings } from '../../findings.js';
import type { Reading } from '../../language/translator.js';
import { readJson, refuse, type Rows, rowsOfCsv, rowsOfLists, rowsOfObjects } from '../rows.js';

/** A block's keys, with its file read into them. */
export async function readSpec(
  body: string,
  named: string | undefined,
  line: number,
  reading: Reading,
): Promise<Entries> {
  const own = body.trim() ? readJson(body, line + 1) : {};
  if (!isEntries(own)) return refuse('bad-document', 'A block is one JSON object.');
  const file = named ?? own.file;
  const spec = { ...(typeof file === 'string' && (await readFile(file, line, reading))), ...own };
  if (!Array.isArray(spec.rows) || !Array.isArray(spec.columns) || spec.data !== undefined) return spec;
  if (!spec.rows.every(Array.isArray)) refuse('bad-dataset', 'Each of "rows" must be a list of cells.');
  const names = spec.columns.map((column: unknown) => (isEntries(column) ? column.id : column));
  return { ...spec, data: rowsOfLists(names, spec.rows).rows };
}

async function readFile(file: string, line: number, reading: Reading): Promise<Entries> {
  const text = await reading.readText(file);
  try {
    const content = /^\s*[[{]/.test(text) ? readJson(text, 1) : typed(rowsOfCsv(text, 1, new Findings(file)));
    return isEntries(content) ? content : { data: content };
  } catch (error) {
    const { code, message } = faultOf(error, line);
    return refuse(code, `${file}: ${message}`);
  }
}

/** A code with a leading zero, or too long to be exact, stays text. */
const typed = ({ rows }: Rows): Entries[] =>
  rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([key, cell]) => [
        key,
        /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/.test(String(cell)) ? Number(cell) : cell,
      ]),
    ),
  );

export function listIn({ data }: Entries): unknown[] {
  return Array.isArray(data)
    ? data
    : refuse('bad-dataset', 'It needs "data", a list, or a file, as in "file=sales.csv".');
}

/** The block's rows. A list of bare numbers is a column named `value`. */
export function rowsIn(spec: Entries): Rows {
  const list = listIn(spec);
  return rowsOfObjects(list.some(isEntries) ? list : list.map((value) => ({ value })));
}
