import { type Grouping, groupStarts, sortByGroup } from '../data/grouping.js';

/** The rows, sorted so that those of each mark are together: a bucket. Every measure shares the one sort. */
export interface Buckets {
  order: Int32Array;
  /** Bucket `i` is `order[starts[i]]` up to `order[starts[i + 1]]`. */
  starts: Int32Array;
  /** Each bucket's category group. */
  categories: Int32Array;
  /** Partition `p` is the buckets from `partitions[p]` up to `partitions[p + 1]`. */
  partitions: Int32Array;
}

/** Sorts rows by partition, then by category. With no categories, each row is a bucket by itself. */
export function findBuckets(partition: Grouping, category: Grouping | undefined): Buckets {
  const tidy = oneRowEach(partition, category);
  if (tidy) return tidy;
  const order = sortByGroup(category!);
  return scan(partition.firstRows.length > 1 ? sortByGroup(partition, order) : order, partition, category!);
}

/** Most tidy data has one row a mark, with categories ascending, and is sorted in one pass. Undefined for any other. */
function oneRowEach({ codes, firstRows }: Grouping, category: Grouping | undefined): Buckets | undefined {
  const partitions = groupStarts(codes, firstRows.length);
  const next = partitions.slice();
  const [order, categories] = [new Int32Array(codes.length), new Int32Array(codes.length)];
  const starts = new Int32Array(codes.length + 1);
  const lasts = new Int32Array(firstRows.length).fill(-1);
  const own = category?.codes;
  for (let row = 0; row < codes.length; row++) {
    const part = codes[row];
    const code = own ? own[row] : row;
    if (code <= lasts[part]) return undefined;
    const bucket = next[part]++;
    order[bucket] = row;
    categories[bucket] = lasts[part] = code;
    starts[row + 1] = row + 1;
  }
  return { order, starts, categories, partitions };
}

function scan(order: Int32Array, partition: Grouping, category: Grouping): Buckets {
  const starts = new Int32Array(order.length + 1);
  const categories = new Int32Array(order.length);
  const partitions = new Int32Array(partition.firstRows.length + 1);
  let count = 0;
  let lastPartition = -1;
  let lastCategory = -1;
  for (let i = 0; i < order.length; i++) {
    const row = order[i];
    const code = category.codes[row];
    if (partition.codes[row] !== lastPartition) partitions[++lastPartition] = count;
    else if (code === lastCategory) continue;
    starts[count] = i;
    categories[count++] = lastCategory = code;
  }
  starts[count] = order.length;
  partitions[lastPartition + 1] = count;
  return {
    order,
    starts: starts.subarray(0, count + 1),
    categories: categories.subarray(0, count),
    partitions,
  };
}

export const isOneRowEach = ({ order, categories }: Buckets): boolean => categories.length === order.length;

export const rowsOfBucket = ({ order, starts }: Buckets, bucket: number): Int32Array =>
  order.subarray(starts[bucket], starts[bucket + 1]);
