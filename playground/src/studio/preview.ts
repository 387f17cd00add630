const DEEPEST = 12;

/** A spec or an event as plain data that is short enough to read: functions are named, and long lists are cut. */
export function preview(value: unknown, most = 24, depth = DEEPEST): unknown {
  if (typeof value === 'function') return 'ƒ()';
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Event) return undefined;
  if (depth === 0) return '…';
  const inner = (part: unknown): unknown => preview(part, most, depth - 1);
  if (!Array.isArray(value) && !ArrayBuffer.isView(value))
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
  const list = value as unknown[];
  const shown = Array.from(list.slice(0, most), inner);
  return list.length > most ? [...shown, `… ${list.length - most} more`] : shown;
}
