import { quote, Report } from '../diagnostics.js';
import type { Host } from './host.js';

export interface Embedded {
  bytes: Uint8Array;
  type: string;
  extension: string;
}

const MOST_BYTES = 20_000_000;

/** By what a file starts with, so that nothing but a picture or a font is ever copied into a page. */
const KINDS: [start: RegExp, type: string, extension: string][] = [
  [/^\x89PNG/, 'image/png', 'png'],
  [/^\xff\xd8\xff/, 'image/jpeg', 'jpg'],
  [/^GIF8/, 'image/gif', 'gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp', 'webp'],
  [/^.{4}ftypavi[fs]/s, 'image/avif', 'avif'],
  [/^(?:\xef\xbb\xbf)?\s*(?:<[?!][^>]*>\s*)*<svg[\s>]/, 'image/svg+xml', 'svg'],
  [/^wOF2/, 'font/woff2', 'woff2'],
  [/^wOFF/, 'font/woff', 'woff'],
  [/^OTTO/, 'font/otf', 'otf'],
  [/^\0.\0\0/, 'font/ttf', 'ttf'],
];

export function base64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

export const dataUrl = ({ bytes, type }: Embedded): string => `data:${type};base64,${base64(bytes)}`;

export async function readEmbedded(path: string, kind: 'image' | 'font', host: Host): Promise<Embedded> {
  const bytes = await host.readFile(path);
  if (bytes.length > MOST_BYTES)
    new Report().fail('limit', '', `${quote(path)} is over the limit of ${MOST_BYTES / 1e6} MB.`);
  const start = String.fromCharCode(...bytes.subarray(0, 2048));
  const found = KINDS.find(([pattern, type]) => type.startsWith(kind) && pattern.test(start));
  const wanted =
    kind === 'image'
      ? 'a PNG, JPEG, GIF, WebP, AVIF or SVG image'
      : 'a WOFF2, WOFF, OpenType or TrueType font';
  const [, type, extension] = found ?? new Report().fail('bad-file', '', `${quote(path)} is not ${wanted}.`);
  return { bytes, type, extension };
}
