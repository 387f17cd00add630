const MOST_REMEMBERED = 20_000;

/** Does the work once for each value. A column that proves to have too many values is no longer looked up. */
export function remembering<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (known.size >= MOST_REMEMBERED) return work(key);
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = work(key)));
    return value;
  };
}
