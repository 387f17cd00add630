import names from 'color-name';
import { clamp } from './utils.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [r: number, g: number, b: number, a: number];

const FUNCTION =
  /^(rgb|hsl)a?\(\s*(?:(\S+?)\s*,\s*(\S+?)\s*,\s*(\S+?)\s*(?:,\s*(\S+?)\s*)?|(\S+)\s+(\S+)\s+([^\s/]+)\s*(?:\/\s*(\S+)\s*)?)\)$/;
const AMOUNT = /^([-+]?\d*\.?\d+(?:e[-+]?\d+)?)(%|deg|g?rad|turn)?$/;
const DEGREES: Record<string, number | undefined> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const LONGEST = 100;

/** A CSS name, hex, `rgb()` or `hsl()` colour. The libraries that read these bring three times the weight. */
export function parseColor(color: string): Rgba | undefined {
  const text = color.trim().toLowerCase();
  if (text === 'transparent') return [0, 0, 0, 0];
  if (Object.hasOwn(names, text)) return [...names[text as keyof typeof names], 1];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const pairs = text
      .slice(1)
      .replace(/./g, text.length < 6 ? '$&$&' : '$&')
      .match(/../g)!;
    const [r, g, b, a = 255] = pairs.map((pair) => parseInt(pair, 16));
    // The shortest decimal that stands for the same byte.
    const short = Math.round(a / 2.55) / 100;
    return [r, g, b, Math.round(short * 255) === a ? short : Math.round(a / 0.255) / 1000];
  }

  const [, space, ...parts] = (text.length <= LONGEST && FUNCTION.exec(text)) || [];
  if (!space) return undefined;
  const [first, second, third, alpha = '1'] = parts.filter(Boolean);
  const rgb =
    space === 'rgb'
      ? [first, second, third].map((part) => amountOf(part, 255))
      : fromHsl(first, second, third);
  const rgba = [...rgb.map((part) => Math.round(part + 1e-9)), Math.round(amountOf(alpha, 1) * 1000) / 1000];
  return rgba.some(Number.isNaN) ? undefined : (rgba as unknown as Rgba);
}

/** A number, or a percentage of `full`, held between 0 and that. */
function amountOf(text: string, full: number): number {
  const [, digits, unit] = AMOUNT.exec(text) ?? [];
  return clamp(unit === '%' ? (+digits! * full) / 100 : unit ? NaN : +digits!, 0, full);
}

function fromHsl(hue: string, saturation: string, lightness: string): number[] {
  const [, digits, unit = 'deg'] = AMOUNT.exec(hue) ?? [];
  const twelfths = (((+digits! * DEGREES[unit]!) % 360) + 360) / 30;
  const light = amountOf(lightness, 100) / 100;
  const reach = (amountOf(saturation, 100) / 100) * Math.min(light, 1 - light);
  return [0, 8, 4].map((start) => {
    const place = (start + twelfths) % 12;
    return 255 * (light - reach * clamp(Math.min(place - 3, 9 - place), -1, 1));
  });
}
