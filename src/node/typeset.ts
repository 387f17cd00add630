import { escapeHtml } from '../../builders/shared/tooltip-html.js';
import { clamp, sum } from '../../builders/shared/utils.js';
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
/** A word in one of the scripts from Devanagari to Myanmar, or in Khmer. */
const SYLLABIC = /((?:[\u0900-\u109f\u1780-\u17ff]\p{Cf}*)+)/u;
const MOST_TO_AN_EM = 10;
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

/** Of a line far longer than the picture, the part round its anchor. resvg would take seconds to lay out the rest. */
function inReach(line: string, before: number, ems: number): string {
  const most = Math.ceil(ems * MOST_TO_AN_EM);
  if (line.length <= most) return line;
  const characters = [...line];
  const from = Math.max(0, Math.floor((characters.length - most) * before));
  return characters.slice(from, from + most).join('');
}

/**
 * resvg loses letters where it has to change fonts within a text, so each run becomes a text of its own.
 * `reach` is the picture's diagonal.
 */
export async function typeset(source: string, locale: string, reach = Infinity): Promise<Typeset> {
  const shaper = SYLLABIC.test(source) ? await import('./shape.js') : undefined;
  const [fontFiles, missing] = [new Set<string>(), new Set<string>()];
  const svg = source.replace(TEXT, (_, attributes: string, xml: string) => {
    const attribute = (name: string): string =>
      new RegExp(`(?:^| )${name}="([^"]*)"`).exec(attributes)?.[1] ?? '';
    const font = fontOf(unescape(attribute('style')));
    const before = SHARE_BEFORE_ANCHOR[attribute('text-anchor')] ?? 0;
    const line = inReach(unescape(xml), before, reach / font.size);
    const runs = runsOf(line.replace(/\u200b|(?<!\u200c)\u200c+$/g, ''), {
      ...font,
      locale,
    }).flatMap(({ text, face }) =>
      text.split(SYLLABIC).flatMap((part) => (part ? { text: part, face } : [])),
    );
    const outlines = runs.map((run) => (SYLLABIC.test(run.text) ? shaper!.outlineOf(run) : undefined));
    const widths = runs.map((run, i) => (outlines[i]?.ems ?? emsOf(run)) * font.size);
    let right = Number(attribute('x')) - sum(widths) * before;
    const shared = attributes.replace(/(?:^| )(?:x|xml:space|style)="[^"]*"/g, '');
    const space = runs.length > 1 || attribute('xml:space') ? ' xml:space="preserve"' : '';
    const texts = runs.map(({ text, face }, i) => {
      for (const one of text) if (one.trim() && !hasGlyph(face, one)) missing.add(one);
      const left = right;
      right += widths[i];
      const halo = attribute('stroke') ? Number(attribute('stroke-width') || 1) : 0;
      if (outlines[i])
        return `<g ${shared}>${outlines[i].draw(left, Number(attribute('y')), font.size, halo)}</g>`;
      fontFiles.add(face.file);
      const weight = clamp(Math.round(face.weight / 100) * 100, 100, 900);
      const look = `font-size="${font.size}" font-weight="${weight}" font-family="'${escapeHtml(face.family)}'"`;
      return `<text ${shared} x="${left + widths[i] * before}" ${look}${space}>${escapeHtml(text)}</text>`;
    });
    return texts.join('');
  });
  return { svg, fontFiles: [...fontFiles], missing: [...missing] };
}
