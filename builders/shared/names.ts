/** Returns each name as it is the first time, and numbered after that: `a`, `a#2`, `a#3`. */
export function uniqueNamer(
  numbered = (name: string, n: number): string => `${name}#${n}`,
): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (counts.has(unique)) {
      counts.set(name, counts.get(name)! + 1);
      unique = numbered(name, counts.get(name)!);
    }
    counts.set(unique, 1);
    return unique;
  };
}

const INVISIBLE = '\u200b';

/** Renderers know a legend entry by its name, so entries that read alike get invisible differences. */
export function entryNames(entries: readonly { alias: string }[]): string[] {
  const unique = uniqueNamer(
    (name, n) => name + n.toString(2).replace(/./g, (bit) => (bit === '1' ? INVISIBLE : '\u200c')),
  );
  return entries.map(({ alias }) =>
    unique(alias in Object.prototype || !alias.trim() ? alias + INVISIBLE : alias),
  );
}
