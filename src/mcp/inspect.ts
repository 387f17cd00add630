import { recommend } from '../advice/recommend.js';
import { plainText } from '../data/columns.js';
import { readDataset } from '../data/dataset.js';
import { timeReader } from '../data/dates.js';
import { detectColumn } from '../data/detect.js';
import { meaningOf, totalsOf } from '../data/meaning.js';
import type { Source } from '../data/source.js';
import { Report } from '../diagnostics.js';
import { datasetIn } from '../document/forgive.js';
import type { Column, Dataset } from '../document/types/dataset.js';
import { type Answer, type Call, linesOf, shortened } from './call.js';
import { withDatabase } from './database.js';
import { rounded } from './drawn.js';
import { dataFiles, locate, readDataFile } from './files.js';

const MOST_COLUMNS = 60;
const MOST_NAMES = 300;
const MOST_CHARTS = 4;
/** A column with no more values than this has them all listed, as a filter needs their exact spelling. */
const FEW_VALUES = 12;
const COMMONEST = 5;

export async function inspectData(call: Call): Promise<Answer> {
  const { given } = call;
  if (given.table !== undefined) return inspectTable(given.table, call);
  const { path, isFolder } = await locate(given.file ?? '.');
  if (isFolder) {
    const { files, isWhole } = await dataFiles(path);
    const listsTables = call.database !== undefined && path === '.';
    return {
      text: JSON.stringify({
        files,
        tables: listsTables
          ? (await withDatabase(call, (_, database) => database.tables())).slice(0, MOST_NAMES)
          : undefined,
        note: isWhole ? undefined : 'There may be more. Give a folder as "file".',
      }),
    };
  }
  const { table, document, diagnostics } = await readDataFile({
    file: path,
    sheet: given.sheet,
    locale: given.inputLocale,
  });
  const dataset = table ?? (datasetIn(document!) as Dataset);
  return {
    text: JSON.stringify({
      ...summaryOf(dataset),
      diagnostics: diagnostics.length > 0 ? linesOf(diagnostics).split('\n') : undefined,
    }),
  };
}

async function inspectTable(table: string, call: Call): Promise<Answer> {
  const { count, columns, rows } = await withDatabase(call, ({ inspect }, ...rest) =>
    inspect({ table }, ...rest),
  );
  const note = `The columns' figures are of a random ${rows.length} rows. Do not state them; render_chart uses every row.`;
  return {
    text: JSON.stringify({
      ...summaryOf({ columns, rows }),
      rows: count,
      note: count > rows.length ? note : undefined,
    }),
  };
}

function summaryOf(dataset: Dataset): object {
  const source = readDataset(dataset, new Report());
  const rest = source.columns.slice(MOST_COLUMNS).map(({ key }) => shortened(key, 60));
  return {
    rows: source.count,
    columns: source.columns.slice(0, MOST_COLUMNS).map((column) => columnSummary(column, source)),
    otherColumns:
      rest.length > MOST_NAMES
        ? [...rest.slice(0, MOST_NAMES), `and ${rest.length - MOST_NAMES} more`]
        : rest.length > 0
          ? rest
          : undefined,
    recommended: recommend(dataset)
      .slice(0, MOST_CHARTS)
      .map(({ reason, vseed }) => ({ reason, chart: { ...vseed, dataset: undefined } })),
  };
}

function columnSummary({ key, label, type: declared }: Column, source: Source): object {
  const { codes, values } = source.dimension(key);
  const counts = new Int32Array(values.length);
  for (const code of codes) counts[code]++;
  const present = values.flatMap((value, code) =>
    value === null || value === '' ? [] : { value, count: counts[code] },
  );
  const cells = present.map(({ value }) => value);
  const type = declared ?? detectColumn(cells, key).type;
  const filled = present.reduce((total, { count }) => total + count, 0);
  const summary = {
    name: key,
    label: label === key ? undefined : label,
    type,
    meaning: meaningOf(cells, key, { type }),
    missing: source.count - filled || undefined,
    distinct: cells.length,
  };
  if (filled === 0) return summary;
  if (type === 'date') return { ...summary, ...(rangeOfDates(cells) ?? commonest(present)) };
  if (type === 'text') return { ...summary, ...commonest(present) };
  const numbers = source
    .measure(key)
    .values.filter((value) => !Number.isNaN(value))
    .sort();
  const { min, max, total } = totalsOf(numbers);
  const [middle, isRepeated] = [
    (numbers.length - 1) / 2,
    cells.length <= FEW_VALUES && cells.length * 2 <= filled,
  ];
  return {
    ...summary,
    min,
    median: rounded((numbers[Math.floor(middle)] + numbers[Math.ceil(middle)]) / 2),
    mean: rounded(total / numbers.length),
    max,
    ...(isRepeated && commonest(present)),
  };
}

function rangeOfDates(cells: unknown[]): object | undefined {
  const read = timeReader(cells);
  let [first, last]: { cell: unknown; ms: number }[] = [];
  for (const cell of cells) {
    const ms = read(cell)?.ms;
    if (ms === undefined) continue;
    if (!first || ms < first.ms) first = { cell, ms };
    if (!last || ms > last.ms) last = { cell, ms };
  }
  return first && { min: first.cell, max: last.cell };
}

/** Each value with the count of its rows. Where none repeats, two show what they are like. */
function commonest(present: { value: unknown; count: number }[]): object {
  const textOf = (value: unknown): unknown =>
    typeof value === 'number' ? value : shortened(plainText(value), 60);
  const ranked = present.toSorted((a, b) => b.count - a.count);
  if (ranked.length > FEW_VALUES && ranked[0].count === 1)
    return { examples: ranked.slice(0, 2).map(({ value }) => textOf(value)) };
  return {
    commonest: ranked
      .slice(0, ranked.length > FEW_VALUES ? COMMONEST : FEW_VALUES)
      .map(({ value, count }) => [textOf(value), count]),
  };
}
