import type { Canvas } from '../../layout/canvas.js';
import { pairsOf } from '../series-items.js';

/** Any object in an option. */
export type Part = Record<string, unknown>;

export interface Serializing {
  canvas: Canvas;
  /** Reports something that JSON cannot hold. `info` is for what only hovering or motion would show. */
  lose(severity: 'warning' | 'info', path: string, message: string): void;
}

export const isPart = (value: unknown): value is Part =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A component or a list of them, as a list. */
export const partsOf = (value: unknown): Part[] => [value].flat().filter(isPart);

export const partOf = (value: unknown): Part => (isPart(value) ? value : {});

/** Takes a part's formatter away, if it is a function. */
export function takeFormatter(part: unknown): ((...given: unknown[]) => string) | undefined {
  if (!isPart(part) || typeof part.formatter !== 'function') return undefined;
  const { formatter } = part;
  delete part.formatter;
  return (...given) => String(formatter(...given) ?? '');
}

/** Templates have no escape, so an invisible character breaks up whatever looks like a placeholder. */
export const literal = (text: string): string => text.replace(/\{(?=@|\w+\})/g, '{\u200b');

export const literalHtml = (html: string): string => html.replaceAll('{', '&#123;');

/** A copy as JSON would give it. `onFunction` gives what stands in a function's place. */
export function plainCopy(
  value: unknown,
  onFunction: (path: string, work: unknown) => unknown,
  path = '',
): unknown {
  if (typeof value === 'function') return onFunction(path, value);
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number' || typeof value === 'bigint')
    return Number.isFinite(Number(value)) ? Number(value) + 0 : null;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return value.toJSON();
  // ECharts reads a cloud's points as a flat list only from a typed array.
  if (value instanceof Float64Array && path === 'series.data')
    return plainCopy(pairsOf(value), onFunction, path);
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return Array.from(value as unknown[], (item) => plainCopy(item, onFunction, path) ?? null);
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, child]) => [key, plainCopy(child, onFunction, path ? `${path}.${key}` : key)])
      .filter(([, child]) => child !== undefined),
  );
}
