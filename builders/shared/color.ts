import type { BarPaint } from '../model/index.js';
import { parseColor, type Rgba } from './parse-color.js';

const parsed = new Map<string, Rgba | undefined>();

function parse(color: string): Rgba | undefined {
  if (parsed.has(color)) return parsed.get(color);
  if (parsed.size > 2000) parsed.clear();
  const rgba = parseColor(color);
  parsed.set(color, rgba);
  return rgba;
}

const channels = (color: string): Rgba => parse(color) ?? [0, 0, 0, 1];

function write([r, g, b, a]: readonly number[]): string {
  const rgb = [Math.round(r), Math.round(g), Math.round(b)];
  if (a < 1) return `rgba(${rgb.join(',')},${Number(a.toFixed(3))})`;
  return `#${((rgb[0] << 16) + (rgb[1] << 8) + rgb[2]).toString(16).padStart(6, '0')}`;
}

/** The colour in a form that every renderer reads, or undefined when the text is no colour. */
export function readColor(text: string): string | undefined {
  const color = text.trim();
  const rgba = /^[\w#(),.%/ -]+$/.test(color) ? parse(color) : undefined;
  return rgba && (/^(#?\w+|rgba?\([\d., ]+,[\d., ]+\))$/.test(color) ? color : write(rgba));
}

export function withOpacity(color: string, opacity: number): string {
  if (opacity >= 1) return color;
  const [r, g, b, a] = channels(color);
  return write([r, g, b, a * opacity]);
}

/** `amount` of the way from one colour to another. */
export function mix(from: string, to: string, amount: number): string {
  const target = channels(to);
  return write(channels(from).map((part, i) => part + (target[i] - part) * amount));
}

/** The colour at a share, from 0 to 1, of the way along some evenly spaced stops. */
export function colorAlong(stops: readonly string[], share: number): string {
  const place = share * (stops.length - 1);
  const stop = Math.min(Math.floor(place), stops.length - 2);
  return mix(stops[stop], stops[stop + 1], place - stop);
}

/** What the eye sees of a translucent colour on an opaque one. */
export function flatten(color: string, behind: string, opacity = 1): string {
  const [r, g, b, a] = channels(color);
  return mix(behind, write([r, g, b, 1]), a * opacity);
}

function luminance(color: string): number {
  const [r, g, b] = channels(color).map((part) =>
    part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(a: string, b: string): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export const READABLE = 4.5;

/** The colour, made deeper (or on a dark surface, paler) in its own hue until it has the contrast. */
export function strengthen(color: string, surface: string, ratio: number): string {
  const rgb = channels(color).slice(0, 3);
  const isDark = luminance(surface) < 0.18;
  let result = color;
  for (let step = 1; step <= 40 && contrast(result, surface) < ratio; step++) {
    // A power keeps a pale colour vivid, where black alone would make it grey.
    const deepened = rgb.map((part) => 255 * (part / 255) ** (isDark ? 1 : 1 + step / 14));
    result = mix(write([...deepened, 1]), isDark ? '#ffffff' : '#000000', step / (isDark ? 40 : 90));
  }
  return result;
}

/** `preferred` where it is readable on the fill, else white or black: one of those always is. */
export function inkOn(fill: string, preferred = '#ffffff'): string {
  return [preferred, '#ffffff', '#14181f'].find((ink) => contrast(ink, fill) >= READABLE) ?? '#000000';
}

/** What lies under a label in the middle of a bar, where a gradient is half way. */
export const fillAtMiddle = (paint: BarPaint): BarPaint =>
  paint.gradient ? { ...paint, opacity: paint.opacity / 2 } : paint;
