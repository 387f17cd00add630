/** Rows sorted into groups, which are numbered in first-seen order. */
export interface Grouping {
  /** Each row's group. */
  codes: Int32Array;
  /** Each group's first row. Its length is the number of groups. */
  firstRows: readonly number[];
}

/** Up to this many combinations, a table is quicker than a map. */
const TABLE_LIMIT = 1 << 22;

/** Groups rows by all of the groupings at once. */
export function crossGroupings(groupings: readonly Grouping[], rowCount: number): Grouping {
  const varied = [...new Set(groupings)].filter(({ firstRows }) => firstRows.length > 1);
  if (varied.length > 0) return varied.reduce(cross);
  return groupings[0] ?? { codes: new Int32Array(rowCount), firstRows: rowCount > 0 ? [0] : [] };
}

function cross(a: Grouping, b: Grouping): Grouping {
  const width = b.firstRows.length;
  const combinations = a.firstRows.length * width;
  const table = combinations <= TABLE_LIMIT ? new Int32Array(combinations) : undefined;
  const map = new Map<number, number>();
  const codes = new Int32Array(a.codes.length);
  const firstRows: number[] = [];
  for (let row = 0; row < codes.length; row++) {
    const pair = a.codes[row] * width + b.codes[row];
    let ordinal = table ? table[pair] : map.get(pair);
    if (!ordinal) {
      ordinal = firstRows.push(row);
      if (table) table[pair] = ordinal;
      else map.set(pair, ordinal);
    }
    codes[row] = ordinal - 1;
  }
  return { codes, firstRows };
}

/** Where each group starts once the rows are sorted by group, and where the last one ends. */
export function groupStarts(codes: Int32Array, groupCount: number): Int32Array {
  const starts = new Int32Array(groupCount + 1);
  for (let row = 0; row < codes.length; row++) starts[codes[row] + 1]++;
  for (let code = 1; code < starts.length; code++) starts[code] += starts[code - 1];
  return starts;
}

/** The rows, group by group. The sort is stable over `order`, which is row order when absent. */
export function sortByGroup({ codes, firstRows }: Grouping, order?: Int32Array): Int32Array {
  const next = groupStarts(codes, firstRows.length);
  const sorted = new Int32Array(codes.length);
  for (let i = 0; i < codes.length; i++) {
    const row = order ? order[i] : i;
    sorted[next[codes[row]]++] = row;
  }
  return sorted;
}

/** The numbers from 0 up to `count`. */
export function indexesTo(count: number): number[] {
  const indexes = new Array<number>(count);
  for (let index = 0; index < count; index++) indexes[index] = index;
  return indexes;
}

/** The indexes from 0 to `count` that pass a test. */
export function indexesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const indexes = new Int32Array(count);
  let kept = 0;
  // With no branch, rows in no order cost no wrong guesses of the processor.
  for (let index = 0; index < count; index++) {
    indexes[kept] = index;
    kept += Number(!!test(index));
  }
  return indexes.subarray(0, kept);
}

/** `column[i]` for each `i` of `indexes`. */
export function pick<Column extends Int32Array | Float64Array>(
  column: Column,
  indexes: ArrayLike<number>,
): Column {
  // One loop for both kinds of array would box every number.
  if (column instanceof Int32Array) {
    const codes = new Int32Array(indexes.length);
    for (let i = 0; i < codes.length; i++) codes[i] = column[indexes[i]];
    return codes as Column;
  }
  const numbers = new Float64Array(indexes.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = column[indexes[i]];
  return numbers as Column;
}
