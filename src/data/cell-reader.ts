import type { Row } from '../document/types/dataset.js';

/** From this many rows on, reading them is most of a build. */
const MANY_ROWS = 2000;
const OWN_SITES = 11;

/** The keys that have a read of their own below: the first that any large dataset was asked for. */
const sites: string[] = [];

/**
 * Reads one key of each row. An engine makes `row[key]` as quick as `row.sales` only at a place in the code that always
 * sees the same key, and `new Function` is barred under a strict Content Security Policy. So the cases are alike on purpose.
 */
export function cellReader(rows: readonly object[], key: string): (index: number) => unknown {
  if (rows.length >= MANY_ROWS && sites.length < OWN_SITES && !sites.includes(key)) sites.push(key);
  const site = rows.length >= MANY_ROWS ? sites.indexOf(key) : -1;
  return (index) => {
    const row = rows[index] as Row | undefined;
    // prettier-ignore
    switch (site) {
      case 0: return row?.[key];
      case 1: return row?.[key];
      case 2: return row?.[key];
      case 3: return row?.[key];
      case 4: return row?.[key];
      case 5: return row?.[key];
      case 6: return row?.[key];
      case 7: return row?.[key];
      case 8: return row?.[key];
      case 9: return row?.[key];
      case 10: return row?.[key];
      default: return row?.[key];
    }
  };
}
