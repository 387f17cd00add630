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
