/**
 * ECharts caches text widths in a plain object, so measuring a line that reads `__proto__` writes to
 * `Object.prototype`. An invisible character before it prevents that.
 */
export const defuse = (text: string): string =>
  text.includes('_') ? text.replaceAll('__proto__', '\u200b$&') : text;

type Formatter = (...parts: unknown[]) => string;

/**
 * Defuses an option's texts, and drops its undefined keys, which would hide ECharts' defaults.
 * Data is left alone, as it may be huge.
 */
export function finishOption(part: object): void {
  const entries = part as Record<string, unknown>;
  for (const key of Object.keys(entries)) {
    const value = entries[key];
    if (value === undefined) delete entries[key];
    else if (key === 'text' && typeof value === 'string') entries[key] = defuse(value);
    else if (key === 'formatter')
      entries[key] = (...parts: unknown[]) => defuse((value as Formatter)(...parts));
    else if (key !== 'data' && typeof value === 'object' && value !== null) finishOption(value);
  }
}
