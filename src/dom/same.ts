type Parts = Record<string, unknown>;
type Written = { toJSON?(): unknown };

/** A circle is taken for a difference. */
const DEEPEST = 32;

/** An object literal of any window, or one with no prototype. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether two documents, or parts of them, say the same. The first difference ends the search. */
export function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth > DEEPEST) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [one, other] = [a, b] as unknown[][];
    if (one.length !== other.length) return false;
    return one.findIndex((item, i) => !isSame(item, other[i], depth + 1)) < 0;
  }
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isPlain(a) || !isPlain(b)) {
    // Cells from libraries for dates and decimals are known by their text. A whole table is not asked for its own.
    const text = depth > 1 && a.constructor === b.constructor && (a as Written).toJSON?.();
    return typeof text === 'string' && text === (b as Written).toJSON?.();
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isSame((a as Parts)[key], (b as Parts)[key], depth + 1))
  );
}
