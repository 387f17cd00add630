import { escapeHtml } from '../../builders/shared/tooltip-html.js';
import { sum } from '../../builders/shared/utils.js';
import { type Font, hasGlyph, runsOf } from './fonts.js';
import { emsOf, parseFont } from './measure.js';

/** An SVG whose texts name the very faces that draw them. */
export interface Typeset {
  svg: string;
  fontFiles: string[];
  /** The characters that no face has. */
  missing: string[];
}

const TEXT = /<text ([^>]*)>([^<]*)<\/text>/g;
const STYLE = / ?style="([^"]*)"/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
const SHARE_BEFORE_ANCHOR: Record<string, number> = { middle: 0.5, end: 1 };

const unescape = (xml: string): string =>
  xml.replace(/&(#?\w+);/g, (all, name: string) => ENTITIES[name] ?? all);

/** ECharts writes either each property or the `font` shorthand. */
function fontOf(style: string): Font & { size: number } {
  const property = (name: string): string | undefined => new RegExp(`${name}:([^;]*)`).exec(style)?.[1];
  return parseFont(
    property('font') ??
      `${property('font-weight')} ${property('font-size')} ${property('font-family') ?? ''}`,
  );
}

/** resvg loses letters where it has to change fonts within a text, so each run becomes a text of its own. */
export function typeset(source: string, locale: string): Typeset {
  const [fontFiles, missing] = [new Set<string>(), new Set<string>()];
  const svg = source.replace(TEXT, (_, attributes: string, xml: string) => {
    const font = fontOf(unescape(STYLE.exec(attributes)?.[1] ?? ''));
    const runs = runsOf(unescape(xml).replace(/\u200b|\u200c+$/g, ''), { ...font, locale });
    const widths = runs.map((run) => emsOf(run) * font.size);
    const before = SHARE_BEFORE_ANCHOR[/text-anchor="(\w+)"/.exec(attributes)?.[1] ?? ''] ?? 0;
    let left = Number(/ x="([^"]*)"/.exec(attributes)?.[1] ?? 0) - sum(widths) * before;
    const shared = attributes.replace(STYLE, '').replace(/ (?:x|xml:space)="[^"]*"/g, '');
    const space = runs.length > 1 || attributes.includes('xml:space') ? ' xml:space="preserve"' : '';
    const texts = runs.map(({ text, face }, i) => {
      fontFiles.add(face.file);
      for (const one of text) if (one.trim() && !hasGlyph(face, one)) missing.add(one);
      const x = left + widths[i] * before;
      left += widths[i];
      const weight = Math.min(900, Math.max(100, Math.round(face.weight / 100) * 100));
      const look = `font-size="${font.size}" font-weight="${weight}" font-family="'${escapeHtml(face.family)}'"`;
      return `<text ${shared} x="${x}" ${look}${space}>${escapeHtml(text)}</text>`;
    });
    return texts.join('');
  });
  return { svg, fontFiles: [...fontFiles], missing: [...missing] };
}
