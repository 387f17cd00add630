import type { Insets } from '../model/index.js';
import type { Size } from '../shared/text.js';
import type { Point } from './geometry.js';

export interface Rect extends Size {
  x: number;
  y: number;
}

/** The size that a chart is laid out for. */
export interface Canvas extends Size {
  /** False when the size is only a guess, and the layout has to hold at others too. */
  known: boolean;
}

/** What a renderer's builders are given beside the model. */
export interface BuildContext {
  canvas: Canvas;
  /** Dense series are not thinned, though the size is known. */
  keepsPoints?: boolean;
  warn(code: string, path: string, message: string): void;
}

const USUAL: Size = { width: 800, height: 500 };

export function canvasOf({ width, height }: Partial<Size>): Canvas {
  return {
    width: width ?? USUAL.width,
    height: height ?? USUAL.height,
    known: width !== undefined && height !== undefined,
  };
}

/** The least and the most that a length may turn out to be. Ordinary sizes start at about 600 × 400. */
export const atLeast = (length: number, { known }: Canvas): number => (known ? length : length * 0.72);
export const atMost = (length: number, { known }: Canvas): number => (known ? length : length * 2);

export const noInsets = (): Insets => ({ top: 0, right: 0, bottom: 0, left: 0 });

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Whether a point is in a plot, or within a pixel of it. */
export const isInPlot = ({ x, y, width, height }: Rect, point: Point): boolean =>
  point.x >= x - 1 && point.x <= x + width + 1 && point.y >= y - 1 && point.y <= y + height + 1;
